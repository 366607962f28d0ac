package org.evenhand.search.internal.choco.cost;

import org.chocosolver.solver.Solver;
import org.evenhand.search.internal.budget.Budget;
import org.evenhand.search.internal.budget.FastRandom;
import org.evenhand.search.internal.budget.Task;
import org.evenhand.search.internal.choco.guided.BundleNeighbourhoods;
import org.evenhand.search.internal.choco.model.AllocationModel;
import org.evenhand.search.internal.goal.Stage;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.search.internal.scoreboard.Incumbent;
import org.evenhand.search.internal.scoreboard.Method;
import org.evenhand.search.internal.scoreboard.SearchContext;
import org.jspecify.annotations.Nullable;

/**
 * Choco's large neighbourhood search around the incumbent, in a {@link FlowTree}. It needs no allocation to start
 * from. Once a neighbourhood has grown to the whole problem and holds
 * nothing better, the stage is proved.
 */
public final class Neighbourhoods implements Task {
    /** The dead ends at which a neighbourhood is given up: many short trees find more than a few long ones. */
    private static final int FAILS_EACH = 20;

    /** Half the claim of a tree that looks like ending in time. */
    private static final double SHARE = 2;

    /** The flow that guides these trees cannot see a cost of loads, so under one they find little and only hold up the proof. */
    private static final double BLIND_SHARE = 0.02;

    /** What the flow and its propagator keep for a pair. */
    private static final double BYTES_PER_ARC = 100;

    private final SearchContext context;
    private final boolean afresh;
    private final boolean blind;
    private final FastRandom random;
    private @Nullable AllocationModel model;
    private @Nullable BundleNeighbourhoods neighbourhoods;
    private boolean unavailable;

    /**
     * Makes the task.
     *
     * @param afresh whether to begin with a dive through the whole problem, which may take long, and may gain much
     */
    public Neighbourhoods(SearchContext context, boolean afresh, long seed) {
        this.afresh = afresh;
        this.context = context;
        Stage stage = context.stage();
        blind = stage.cost().loads() != null
                || stage.ceilings().stream().anyMatch(ceiling -> ceiling.cost().loads() != null);
        random = new FastRandom(seed);
    }

    public static double bytesFor(Problem problem) {
        return FirstSolution.bytesFor(problem) + BYTES_PER_ARC * problem.agents() * problem.items();
    }

    @Override
    public double share() {
        return unavailable ? 0 : blind ? BLIND_SHARE : SHARE;
    }

    @Override
    public void run(Budget slice) {
        if (model == null) {
            build();
        }
        if (model == null || neighbourhoods == null) {
            unavailable = true;
            return;
        }
        Incumbent incumbent = context.incumbent();
        neighbourhoods.follow(incumbent::allocation, context.hints());
        if (model.search(context.budget(), slice, found -> incumbent.offer(found, Method.CHOCO))) {
            incumbent.raiseBound(Long.MAX_VALUE, Method.CHOCO);
        }
    }

    private void build() {
        model = AllocationModel.build(context.problem(), context.budget()).orElse(null);
        if (model != null) {
            FlowTree.post(model, context, random.nextLong());
            Solver solver = model.model().getSolver();
            neighbourhoods =
                    new BundleNeighbourhoods(solver, model.holds(), context.problem(), FAILS_EACH, random.nextLong());
            neighbourhoods.install(afresh);
        }
    }
}
