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

    /** The cost of a forbidden pair. */
    static final float BARRED = 1e30f;

    // Each item has a row of agents to draw from: its cheapest holders, which in a repair are its first ones; those
    // that
    // the averaged flows give it to; and all, by how small their reduced cost is.
    private static final int CHEAPEST_DRAWS = 24;
    private static final int SHARE_DRAWS = 48;
    private static final int DRAWS = 128;

    /** A chain of this many items is worth undoing to hand out one more copy. */
    private static final int LEFTOVER_WORTH = 3;

    final float[][] cost;
    final float leftoverCost;

    private final int[] takers;
    private final int agents;

    /** Reads a relaxation's last round, or without one, the costs alone. */
    public Guide(Tables tables, @Nullable Relaxation relaxation, FastRandom random) {
        agents = tables.agents;
        long[] least = tables.leastCosts();
        double scale = UNIT / (relaxation == null ? nextBestCost(tables, least) : relaxation.unit());
        leftoverCost = (float) (scale * Math.min(tables.goal.leftoverCost(), LEFTOVER_WORTH * tables.goal.maxCost()));
        cost = new float[agents][tables.items];
        for (int agent = 0; agent < agents; agent++) {
            for (int item = 0; item < tables.items; item++) {
                // Where every copy is held, only differences count, and leaving the rest out keeps the floats exact.
                long above = tables.cost[agent][item] - (tables.instance.leftovers() ? 0 : least[item]);
                cost[agent][item] = tables.forbidden[agent][item] ? BARRED : (float) (scale * above);
            }
        }
        takers = new int[tables.items * DRAWS];
        double[] likely = new double[agents];
        double[] shared = new double[agents];
        double[] cheapest = new double[agents];
        for (int item = 0; item < tables.items; item++) {
            for (int agent = 0; agent < agents; agent++) {
                long above = tables.cost[agent][item] - least[item];
                double distance =
                        Math.max(0, relaxation == null ? above : relaxation.reducedCost(agent, item)) * scale / UNIT;
                double allowed = tables.forbidden[agent][item] ? 0 : 1;
                likely[agent] = allowed / (1 + distance * (relaxation == null ? 1 : distance * distance));
                shared[agent] = relaxation == null ? likely[agent] : relaxation.share(agent, item);
                cheapest[agent] = above == 0 ? allowed : 0;
            }
            draw(cheapest, item, 0, CHEAPEST_DRAWS, random);
            draw(shared, item, CHEAPEST_DRAWS, CHEAPEST_DRAWS + SHARE_DRAWS, random);
            draw(likely, item, CHEAPEST_DRAWS + SHARE_DRAWS, DRAWS, random);
        }
    }

    /** Returns by how much an item's second cheapest holder typically costs more than its cheapest. */
    private static double nextBestCost(Tables tables, long[] least) {
        long[] gap = new long[tables.items];
        for (long[] costs : tables.cost) {
            for (int item = 0; item < gap.length; item++) {
                long above = costs[item] - least[item];
                gap[item] = above > 0 && (gap[item] == 0 || above < gap[item]) ? above : gap[item];
            }
        }
        return Arrays.stream(gap).filter(above -> above > 0).average().orElse(1);
    }

    /** Systematic sampling: each agent gets its expected number of draws, to within one. */
    private void draw(double[] weights, int item, int from, int to, FastRandom random) {
        double total = 0;
        for (double weight : weights) {
            total += weight;
        }
        double stride = total / (to - from);
        double due = stride * random.unit();
        for (int k = from, agent = 0; k < to; k++, due += stride) {
            while (agent < agents - 1 && due >= weights[agent]) {
                due -= weights[agent++];
            }
            takers[item * DRAWS + k] = agent;
        }
    }

    /** Returns a likely holder of an item, and now and then anyone, so that every allocation stays in reach. */
    int taker(int item, FastRandom random) {
        int draw = random.below(DRAWS + DRAWS / 16);
        return draw < DRAWS ? takers[item * DRAWS + draw] : random.below(agents);
    }

    /** Returns one of the agents to whom an item costs least. */
    int cheapestTaker(int item, FastRandom random) {
        return takers[item * DRAWS + random.below(CHEAPEST_DRAWS)];
    }
}
