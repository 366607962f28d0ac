package org.evenhand.search.internal.local;

import java.util.Arrays;
import org.evenhand.search.internal.bound.Relaxation;
import org.evenhand.search.internal.core.FastRandom;
import org.evenhand.search.internal.core.Tables;
import org.jspecify.annotations.Nullable;

/**
 * What the relaxation has learnt, in the form that a walk uses: who is a likely holder of each item, and what each pair
 * costs. Costs are in {@link #UNIT}ths of the instance's typical difference in cost, so that one set of temperatures and
 * prices serves every instance. Immutable, and shared between walks.
 */
public final class Guide {
    /** The typical difference in cost, on the walk's scale. */
    static final int UNIT = 1024;

    /** The cost of a pair that is forbidden, or that no better allocation has. */
    static final float BARRED = 1e30f;

    private static final int DRAWS = 128;
    private static final double REACH = 1;
    private static final double PRICED = 0;
    private static final double SHARED = 0.25;
    private static final double CHEAP = 0.125;
    private static final double BAR = 0;

    /** A chain of this many items is worth undoing to hand out one more copy. */
    private static final int LEFTOVER_WORTH = 3;

    final float[][] cost;
    final float leftoverCost;

    /** For each item, {@link #DRAWS} agents, each as often as it is likely. */
    private final int[] takers;

    private final int agents;

    /**
     * Reads a relaxation's last round, or without one, the costs alone.
     *
     * @param cutoff only allocations that cost less are of interest
     */
    public Guide(Tables tables, @Nullable Relaxation relaxation, long cutoff, FastRandom random) {
        agents = tables.agents;
        double scale = UNIT
                / (relaxation == null
                        ? Math.max(1, tables.goal.maxCost() / (double) (tables.items + 1))
                        : relaxation.unit());
        leftoverCost = (float) (scale * Math.min(tables.goal.leftoverCost(), LEFTOVER_WORTH * tables.goal.maxCost()));
        cost = new float[agents][tables.items];
        takers = new int[tables.items * DRAWS];
        double[] likely = new double[agents];
        double[] shared = new double[agents];
        double[] cheapest = new double[agents];
        double tau = REACH * UNIT;
        int nShared = (int) (DRAWS * SHARED);
        int nCheap = (int) (DRAWS * CHEAP);
        for (int item = 0; item < tables.items; item++) {
            long least = Long.MAX_VALUE;
            for (int agent = 0; agent < agents; agent++) {
                least = tables.forbidden[agent][item] ? least : Math.min(least, tables.cost[agent][item]);
            }
            for (int agent = 0; agent < agents; agent++) {
                boolean barred = tables.forbidden[agent][item]
                        || (relaxation != null
                                && !tables.pinned[agent][item]
                                && BAR > 0
                                && relaxation.forced(agent, item, cutoff) < 0);
                double price = relaxation == null ? 0 : PRICED * relaxation.price(agent, item);
                cost[agent][item] = barred ? BARRED : (float) (scale * (tables.cost[agent][item] - least + price));
                double reduced =
                        relaxation == null ? tables.cost[agent][item] - least : relaxation.reducedCost(agent, item);
                double distance = Math.max(0, reduced) * scale / tau;
                likely[agent] = barred ? 0 : 1 / (1 + distance * distance * distance);
                shared[agent] = barred || relaxation == null ? likely[agent] : relaxation.share(agent, item);
                cheapest[agent] = !barred && tables.cost[agent][item] == least ? 1 : 1e-9 * likely[agent];
            }
            for (int agent = 0; agent < agents && tables.instance.leftovers(); agent++) {
                cost[agent][item] += least == Long.MAX_VALUE ? 0 : (float) (scale * least);
            }
            draw(shared, item * DRAWS, nShared, random);
            draw(cheapest, item * DRAWS + nShared, nCheap, random);
            draw(likely, item * DRAWS + nShared + nCheap, DRAWS - nShared - nCheap, random);
        }
    }

    /** Systematic sampling: each agent gets its expected number of draws, to within one. */
    private void draw(double[] weights, int from, int count, FastRandom random) {
        double stride = Arrays.stream(weights).sum() / count;
        double due = stride * random.unit();
        for (int k = 0, agent = 0; k < count; k++, due += stride) {
            while (agent < agents - 1 && due >= weights[agent]) {
                due -= weights[agent++];
            }
            takers[from + k] = agent;
        }
    }

    /** Returns a likely holder of an item, and now and then anyone, so that every allocation stays in reach. */
    int taker(int item, FastRandom random) {
        int draw = random.below(DRAWS + DRAWS / 16);
        return draw < DRAWS ? takers[item * DRAWS + draw] : random.below(agents);
    }
}
