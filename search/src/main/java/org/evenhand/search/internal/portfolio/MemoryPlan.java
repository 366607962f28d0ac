package org.evenhand.search.internal.portfolio;

import java.util.EnumSet;
import java.util.Set;
import java.util.function.DoubleSupplier;
import org.evenhand.verifier.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * Shares out the memory of a search, by each part's own estimate, and remembers the parts that got none. A search that must
 * repeat under any heap can leave out no part, and is refused instead.
 */
public final class MemoryPlan {
    /** The parts that can be left out. */
    public enum Part {
        BOUND,
        LOCAL_SEARCH,
        EXACT_SEARCH
    }

    /** Later stages keep a few tables more than the first, on which the need is estimated. */
    private static final double MARGIN = 1.25;

    private static final double MEGABYTE = 1 << 20;

    /** What a search that leaves nothing out may take: a share of the heap, of which it needs so many bytes at most. */
    private record WholeOrRefused(double heapShare, DoubleSupplier need) {}

    private final double allowed;
    private final @Nullable WholeOrRefused whole;
    private final Set<Part> omitted;
    private double spare;

    /** Makes a plan that leaves out what does not fit. */
    public MemoryPlan(long bytes) {
        this((double) bytes, (double) bytes, null, EnumSet.noneOf(Part.class));
    }

    /** Makes a plan that refuses a search whose parts do not all fit these bytes, which are this share of the heap. */
    public MemoryPlan(long bytes, double heapShare, DoubleSupplier need) {
        this((double) bytes, (double) bytes, new WholeOrRefused(heapShare, need), EnumSet.noneOf(Part.class));
    }

    private MemoryPlan(double allowed, double spare, @Nullable WholeOrRefused whole, Set<Part> omitted) {
        this.allowed = allowed;
        this.spare = spare;
        this.whole = whole;
        this.omitted = omitted;
    }

    /** Returns a plan for what is spare now, whose grants end with it. */
    MemoryPlan nested() {
        return new MemoryPlan(allowed, spare, whole, omitted);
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
        if (bytes <= spare) {
            spare -= bytes;
            return true;
        }
        if (whole == null) {
            return false;
        }
        double need = MARGIN * Math.max(allowed - spare + bytes, whole.need.getAsDouble());
        long heap = (long) Math.ceil(need / whole.heapShare / MEGABYTE);
        throw new InvalidInputException(
                "To repeat exactly, this search needs a heap of " + heap + " MB, and Java's limit is "
                        + Math.round(allowed / whole.heapShare / MEGABYTE) + " MB. Raise it with JAVA_OPTS=-Xmx" + heap
                        + "m, or search with a time limit in place of an effort.",
                new OutOfMemoryError());
    }

    public Set<Part> omitted() {
        return EnumSet.copyOf(omitted);
    }
}
