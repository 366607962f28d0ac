package org.evenhand.search.internal.flow;

import java.util.Arrays;
import java.util.List;
import org.evenhand.search.internal.goal.Cost;
import org.evenhand.search.internal.problem.Pairs;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.search.internal.run.Hints;
import org.evenhand.verifier.Allocation;

/** Hints from a {@link LexicographicFlow}: the reduced costs of its last cost, or more where an earlier one has a say. */
final class FlowHints implements Hints {
    /** A cost with the potentials that prove it least. */
    @SuppressWarnings("ArrayRecordComponent") // Never changed and never compared.
    record Duals(Cost cost, long[] potential) {}

    /** How many units a pair is said to cost that an earlier cost rules out. */
    private static final int UNITS_IF_FROZEN = 3;

    private static final int MOST_AGENTS_SAMPLED = 2_000;

    private final Pairs pairs;
    private final Network network;
    private final List<Duals> duals;
    private final Allocation start;
    private final double unit;

    FlowHints(Problem problem, Network network, List<Duals> duals, Allocation start) {
        pairs = problem.pairs();
        this.network = network;
        this.duals = List.copyOf(duals);
        this.start = start;
        unit = measureUnit(problem);
    }

    /** Averages the least reduced cost other than 0 over the agents, or over a sample of them. */
    private double measureUnit(Problem problem) {
        Duals last = duals.get(duals.size() - 1);
        long[] least = new long[Math.min(problem.agents(), MOST_AGENTS_SAMPLED)];
        for (int agent = 0; agent < least.length; agent++) {
            for (int item : pairs.items(agent)) {
                long cost = Math.abs(reduced(last, agent, item));
                if (cost > 0 && cost <= last.cost.mostOfPair() && problem.state(agent, item) == Problem.OPEN) {
                    least[agent] = least[agent] == 0 ? cost : Math.min(least[agent], cost);
                }
            }
        }
        return Arrays.stream(least).filter(cost -> cost > 0).average().orElse(1);
    }

    private long reduced(Duals of, int agent, int item) {
        return of.cost.ofSlot(agent, pairs.slot(agent, item))
                - of.cost.floor(1)
                + of.potential[network.tail(agent, item)]
                - of.potential[network.head(agent, item)];
    }

    @Override
    public Allocation start() {
        return start;
    }

    @Override
    public double unit() {
        return unit;
    }

    @Override
    public double reducedCost(int agent, int item) {
        for (int earlier = 0; earlier < duals.size() - 1; earlier++) {
            long reduced = reduced(duals.get(earlier), agent, item);
            if (reduced != 0) {
                return Long.signum(reduced) * UNITS_IF_FROZEN * unit;
            }
        }
        return (double) reduced(duals.get(duals.size() - 1), agent, item);
    }

    @Override
    public double share(int agent, int item) {
        return start.holds(agent, item) ? 1 : 0;
    }
}
