package org.evenhand.search.internal.relaxcut;

import org.evenhand.search.internal.problem.Problem;
import org.evenhand.search.internal.scoreboard.Hints;
import org.evenhand.verifier.Allocation;

/** A copy of what a {@link Relaxation} knows after a round, which other threads can read while it goes on. */
final class RelaxationHints implements Hints {
    private final Allocation start;
    private final double unit;
    private final float[][] reducedCosts;
    private final float[][] shares;

    RelaxationHints(Problem problem, Relaxation relaxation) {
        start = relaxation.allocation();
        unit = relaxation.unit();
        reducedCosts = new float[problem.agents()][problem.items()];
        shares = new float[problem.agents()][problem.items()];
        for (int agent = 0; agent < shares.length; agent++) {
            for (int item = 0; item < shares[agent].length; item++) {
                reducedCosts[agent][item] = (float) relaxation.reducedCost(agent, item);
                shares[agent][item] = relaxation.share(agent, item);
            }
        }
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
        return reducedCosts[agent][item];
    }

    @Override
    public double share(int agent, int item) {
        return shares[agent][item];
    }
}
