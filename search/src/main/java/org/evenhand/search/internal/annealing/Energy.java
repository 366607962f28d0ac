package org.evenhand.search.internal.annealing;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.evenhand.search.internal.budget.Rates;
import org.evenhand.search.internal.goal.Cost;
import org.evenhand.search.internal.goal.Loads;
import org.evenhand.search.internal.problem.Pairs;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.verifier.internal.Trade;

/**
 * What simulated annealing minimises, violations aside: a weighted sum of the {@link CostLevels}. It is measured in
 * {@link #UNIT}ths of the annealed cost's typical difference, so that one set of temperatures and prices serves every
 * instance. The weights of the earlier costs are prices on their ceilings, which the walk adapts.
 */
final class Energy {
    /** The typical difference in cost, on the walk's scale. */
    static final int UNIT = 1024;

    /** The energy of a forbidden pair, or of a step that breaks a bound. */
    static final float FORBIDDEN = 1e30f;

    /** The part of the annealed cost's least step that a pair can gain or lose by the tie-break. */
    private static final double TIE_BREAK = 0.25;

    /** The first weight of an earlier cost's typical difference, in units. */
    private static final double EARLIER = 3;

    /** A weight stays within this factor of its first value, lest the other costs vanish in a float. */
    private static final double MOST_CHANGED = 1e3;

    /** What 1 of the annealed cost weighs. */
    final double scale;

    /** More than any one pair weighs. */
    final double dearestCopy;

    private final Problem problem;
    private final CostLevels levels;
    private final Pairs pairs;
    private final Cost[] costs;
    private final double[] weights;
    private final double[] firstWeights;
    private final float[][] bySlot;
    private final int[] withCountCosts;
    private double guidance = 1;
    private boolean stale;

    /** Weighs the costs, given the annealed one's typical difference. */
    Energy(Problem problem, CostLevels levels, double unit, Runnable checkpoint) {
        this.problem = problem;
        pairs = problem.pairs();
        costs = levels.costs().toArray(Cost[]::new);
        scale = UNIT / unit;
        this.levels = levels;
        weights = new double[costs.length];
        // One more copy must be worth its dearest pair, and a short chain of trades to make room for it.
        double copy = EARLIER * UNIT;
        for (int level = costs.length - 1; level >= 0; level--) {
            Cost cost = costs[level];
            if (level > levels.annealed()) {
                weights[level] = TIE_BREAK * scale / Math.max(1, range(cost));
            } else if (level == levels.annealed()) {
                weights[level] = scale;
            } else {
                weights[level] = cost.countsGaps() ? copy : EARLIER * UNIT / typicalDifference(problem, cost);
            }
            copy += weights[level] * range(cost);
        }
        dearestCopy = copy;
        firstWeights = weights.clone();
        withCountCosts = IntStream.range(0, costs.length)
                .filter(level -> costs[level].hasCountCosts())
                .toArray();
        bySlot = new float[problem.agents()][];
        Arrays.setAll(bySlot, agent -> new float[pairs.rest(agent) + 1]);
        fill(checkpoint);
    }

    /** Returns the most that one copy can change a cost by, beyond what any copy does. */
    private static double range(Cost cost) {
        return (double) (cost.mostOfPair() - cost.floor(1) + cost.steepestStep());
    }

    /** Returns by how much an item's second cheapest holder typically costs more than its cheapest. */
    static double typicalDifference(Problem problem, Cost cost) {
        Loads loads = cost.loads();
        if (loads != null) {
            return loads.typical();
        }
        if (cost.mostOfPair() - cost.floor(1) <= 1) {
            return 1;
        }
        long[] least = new long[problem.items()];
        long[] second = new long[least.length];
        Arrays.fill(least, Long.MAX_VALUE);
        Arrays.fill(second, Long.MAX_VALUE);
        for (int agent = 0; agent < problem.agents(); agent++) {
            int[] items = problem.pairs().items(agent);
            for (int slot = 0; slot < items.length; slot++) {
                long value = cost.ofSlot(agent, slot);
                int item = items[slot];
                if (value != least[item] && problem.states(agent)[slot] != Problem.FORBIDDEN) {
                    second[item] = Math.min(second[item], Math.max(value, least[item]));
                    least[item] = Math.min(least[item], value);
                }
            }
        }
        return IntStream.range(0, least.length)
                .filter(item -> second[item] < Long.MAX_VALUE)
                .mapToLong(item -> second[item] - least[item])
                .average()
                .orElse(1);
    }

    private void fill(Runnable checkpoint) {
        for (int agent = 0; agent < bySlot.length; agent++) {
            checkpoint.run();
            float[] row = bySlot[agent];
            Arrays.fill(row, 0);
            for (int level = 0; level < costs.length; level++) {
                Cost cost = costs[level];
                long floor = cost.floor(1);
                for (int slot = 0; cost.hasPairCosts() && slot < row.length; slot++) {
                    row[slot] += (float) (weights[level] * (double) (cost.ofSlot(agent, slot) - floor));
                }
            }
            byte[] states = problem.states(agent);
            for (int slot = 0; slot < row.length; slot++) {
                row[slot] = states[slot] == Problem.FORBIDDEN ? FORBIDDEN : row[slot];
            }
        }
        stale = false;
    }

    /** Returns the energy of an allocation of so many copies, given its value of each cost. */
    double of(long[] values, long handedOut) {
        double sum = 0;
        for (int level = 0; level < costs.length; level++) {
            sum += weights[level] * (double) (values[level] - costs[level].floor(handedOut));
        }
        return sum;
    }

    float ofPair(int agent, int item) {
        return bySlot[agent][pairs.slot(agent, item)];
    }

    /** Returns the energy at each of an agent's slots. The array must not be changed. */
    float[] bySlot(int agent) {
        return bySlot[agent];
    }

    /** Returns what a subject's copy number {@code count} adds, from 1. */
    double ofStep(int subject, int count) {
        double sum = 0;
        for (int level : withCountCosts) {
            sum += weights[level] * (double) costs[level].ofStep(subject, count);
        }
        return sum;
    }

    /** Returns what a trade adds by the loads of a position. */
    double ofLoads(Trade trade, Position position) {
        double sum = 0;
        for (int level = 0; level < costs.length; level++) {
            LoadSums loads = position.loads[level];
            sum += loads == null ? 0 : weights[level] * loads.guidingDelta(trade, position.seats);
        }
        return sum;
    }

    /** Multiplies the weight of an earlier cost, which never falls below its first. Pairs follow at {@link #refresh}. */
    void reweigh(int level, double factor) {
        double part = Math.max(1, Math.min(MOST_CHANGED, factor * weights[level] / firstWeights[level]));
        double weight = part * firstWeights[level];
        stale |= weight != weights[level] && costs[level].hasPairCosts();
        weights[level] = weight;
    }

    /**
     * In the stage of the copies, keeps only this part of what the later costs weigh. They lead a walk to fair ground. But
     * at their full weight it settles where the next copy would cost them more than it is worth, well short of the most.
     */
    void fadeLaterCosts(double part) {
        if (levels.own() < levels.annealed() && part != guidance) {
            for (int level = levels.own(); level < costs.length; level++) {
                double first = firstWeights[level];
                firstWeights[level] = level < levels.annealed()
                        ? EARLIER * UNIT + (first - EARLIER * UNIT) * part / guidance
                        : first * part / guidance;
                weights[level] *= firstWeights[level] / first;
            }
            guidance = part;
            stale = true;
        }
    }

    /** Brings the pairs up to date with the weights, and returns about how long that took. */
    long refresh() {
        if (!stale) {
            return 0;
        }
        fill(() -> {});
        return refreshNanos();
    }

    long refreshNanos() {
        return (Rates.STEP + Rates.LOOK_UP * costs.length) * (pairs.count() + bySlot.length);
    }
}
