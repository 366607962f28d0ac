package org.evenhand.search.internal.core;

import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Fairness;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Verifier;
import org.jspecify.annotations.Nullable;

/**
 * What an allocation must satisfy: an instance's rules, a largest envy and, for a repair that keeps sizes, each bundle's
 * size. Kept sizes bind the search only: unlike {@code maxItems}, they excuse no envy.
 */
public final class Problem {
    private final Instance instance;
    private final int maxEnvy;
    private final int @Nullable [] keptSizes;

    public Problem(Instance instance, int maxEnvy) {
        this(instance, maxEnvy, null);
    }

    public Problem(Instance instance, int maxEnvy, int @Nullable [] keptSizes) {
        this.instance = instance;
        // Nobody can envy by more than all the items, and the cap keeps sums with it from overflowing.
        this.maxEnvy = Math.min(maxEnvy, instance.itemCount());
        this.keptSizes = keptSizes;
    }

    public static Problem of(org.evenhand.search.internal.problem.Problem compiled) {
        int[] kept = null;
        for (var group : compiled.groups()) {
            if (group.origin().rule() == null) {
                kept = kept == null ? new int[compiled.agents()] : kept;
                for (int agent : group.agents().members()) {
                    kept[agent] = group.min();
                }
            }
        }
        return new Problem(compiled.instance(), compiled.maxEnvy(), kept);
    }

    /** Returns the same rules with another largest envy. The number of items or more asks for the rules alone. */
    public Problem withMaxEnvy(int envy) {
        return new Problem(instance, envy, keptSizes);
    }

    public Instance instance() {
        return instance;
    }

    public int maxEnvy() {
        return maxEnvy;
    }

    /** Returns the size that an agent's bundle must keep, or -1. */
    public int keptSize(int agent) {
        return keptSizes == null ? -1 : keptSizes[agent];
    }

    /** Returns the least size of an agent's bundle. It may exceed {@link #maxSize}, and then there is no solution. */
    public int minSize(int agent) {
        return Math.max(instance.minItems(agent), keptSize(agent));
    }

    /** Returns the greatest size of an agent's bundle. */
    public int maxSize(int agent) {
        int most = Math.min(instance.maxItems(agent), instance.itemCount());
        return keptSizes == null ? most : Math.min(most, keptSizes[agent]);
    }

    /** Returns whether an allocation has the kept sizes and passes the full check. */
    public boolean accepts(Allocation allocation) {
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            if (keptSizes != null && allocation.size(agent) != keptSizes[agent]) {
                return false;
            }
        }
        return Verifier.isFair(allocation, new Fairness(maxEnvy), 1);
    }
}
