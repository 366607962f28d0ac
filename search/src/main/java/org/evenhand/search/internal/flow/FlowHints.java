package org.evenhand.search.internal.flow;

import java.util.Arrays;
import java.util.List;
import org.evenhand.search.internal.problem.Pairs;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.search.internal.scoreboard.Hints;
import org.evenhand.verifier.Allocation;

/** Hints from a {@link LexicographicFlow}: the reduced costs of one of its costs, or more where an earlier one has a say. */
final class FlowHints implements Hints {
    /** A cost with the potentials that prove it least. */
    @SuppressWarnings("ArrayRecordComponent") // Never changed and never compared.
    record Duals(FoldedCost cost, long[] potential) {}

    /** How many units a pair is said to cost that an earlier cost rules out. */
    private static final int UNITS_IF_FROZEN = 3;

    /** The unit is a mean, which this many agents give closely enough. */
    private static final int MOST_AGENTS_SAMPLED = 2_000;

    private final Pairs pairs;
    private final Network network;
    private final List<Duals> earlier;
    private final Duals own;
    private final int part;
    private final Allocation start;
    private final double unit;

    /** Makes the hints for one part of the last of the duals. */
    FlowHints(Problem problem, Network network, List<Duals> duals, int part, Allocation start) {
        pairs = problem.pairs();
        this.network = network;
        earlier = List.copyOf(duals.subList(0, duals.size() - 1));
        own = duals.get(duals.size() - 1);
        this.part = part;
        this.start = start;
        unit = measureUnit(problem);
    }

    /** Averages the least reduced cost of a whole unit or more over the agents, or over a sample of them. */
    private double measureUnit(Problem problem) {
        long[] least = new long[Math.min(problem.agents(), MOST_AGENTS_SAMPLED)];
        for (int agent = 0; agent < least.length; agent++) {
            for (int item : pairs.items(agent)) {
                long cost = Math.round(Math.abs(inOwnUnits(agent, item)));
                if (cost > 0
                        && cost <= own.cost.part(part).mostOfPair()
                        && problem.state(agent, item) == Problem.OPEN) {
                    least[agent] = least[agent] == 0 ? cost : Math.min(least[agent], cost);
                }
            }
        }
        return Arrays.stream(least).filter(cost -> cost > 0).average().orElse(1);
    }

    private long reduced(Duals of, int agent, int item) {
        return of.cost.aboveLeast(agent, pairs.slot(agent, item))
                + of.potential[network.tail(agent, item)]
                - of.potential[network.head(agent, item)];
    }

    private double inOwnUnits(int agent, int item) {
        return (double) reduced(own, agent, item) / own.cost.weight(part);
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
        for (Duals duals : earlier) {
            long reduced = reduced(duals, agent, item);
            if (reduced != 0) {
                return Long.signum(reduced) * UNITS_IF_FROZEN * unit;
            }
        }
        double reduced = inOwnUnits(agent, item);
        boolean frozen = part > 0 && Math.abs(reduced) > own.cost.part(part).largest() / 2.0;
        return frozen ? Math.signum(reduced) * UNITS_IF_FROZEN * unit : reduced;
    }

    @Override
    public double share(int agent, int item) {
        return start.holds(agent, item) ? 1 : 0;
    }
}
