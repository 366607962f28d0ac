package org.evenhand.search.internal.portfolio;

import java.util.EnumSet;
import java.util.Set;

/** Shares out the memory of a search, by each part's own estimate, and remembers the parts that got none. */
public final class MemoryPlan {
    /** The parts that can be left out. */
    public enum Part {
        BOUND,
        LOCAL_SEARCH,
        EXACT_SEARCH
    }

    private final Set<Part> omitted;
    private double spare;

    public MemoryPlan(long bytes) {
        this((double) bytes, EnumSet.noneOf(Part.class));
    }

    private MemoryPlan(double spare, Set<Part> omitted) {
        this.spare = spare;
        this.omitted = omitted;
    }

    /** Returns a plan for what is spare now, whose grants end with it. */
    MemoryPlan nested() {
        return new MemoryPlan(spare, omitted);
    }

    /** Grants a part its bytes and returns true, or notes that it is left out. */
    boolean grant(Part part, double bytes) {
        if (grantIfSpare(bytes)) {
            return true;
        }
        omitted.add(part);
        return false;
    }

    /** Grants bytes for a second task of a kind, which nobody will miss. */
    boolean grantIfSpare(double bytes) {
        if (bytes > spare) {
            return false;
        }
        spare -= bytes;
        return true;
    }

    public Set<Part> omitted() {
        return EnumSet.copyOf(omitted);
    }
}
