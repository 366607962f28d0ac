package org.evenhand.search.internal.choco.cost;

import java.util.ArrayList;
import java.util.List;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.search.SearchState;
import org.evenhand.search.internal.choco.guided.BundleNeighbourhoods;
import org.evenhand.search.internal.choco.guided.CostsInOrder;
import org.evenhand.search.internal.choco.guided.CureBranching;
import org.evenhand.search.internal.choco.guided.FlowBound;
import org.evenhand.search.internal.choco.guided.FlowGuide;
import org.evenhand.search.internal.choco.model.AllocationModel;
import org.evenhand.search.internal.core.Budget;
import org.evenhand.search.internal.core.FastRandom;
import org.evenhand.search.internal.core.Task;
import org.evenhand.search.internal.goal.Cost;
import org.evenhand.search.internal.goal.Stage;
import org.evenhand.search.internal.run.SearchContext;
import org.evenhand.verifier.Allocation;
import org.jspecify.annotations.Nullable;

/**
 * Choco's large neighbourhood search under the plain flow, for the stage's cost and those around it at once. It needs no
 * allocation to start from, and proves nothing.
 */
public final class FlowNeighbourhoods implements Task {
    /** Many short trees found more than a few long ones. */
    private static final int FAILS_EACH = Integer.getInteger("fails", 30);

    /** Enough for the copies' stage to look as far as the rank sum of the default goals. */
    private static final int MOST_LATER_COSTS = 2;

    private final SearchContext context;
    private final FastRandom random;
    private final CostsInOrder costs;
    private @Nullable AllocationModel model;
    private @Nullable BundleNeighbourhoods neighbourhoods;
    private @Nullable Allocation best;
    private long cutoff = Long.MAX_VALUE;
    private boolean finished;

    public FlowNeighbourhoods(SearchContext context, long seed) {
        this.context = context;
        random = new FastRandom(seed);
        costs = costsAround(context.stage());
    }

    /** The later costs are left out first where the sum would be too large, and then the earliest. */
    private static CostsInOrder costsAround(Stage stage) {
        List<Cost> costs = new ArrayList<>();
        stage.ceilings().forEach(ceiling -> costs.add(ceiling.cost()));
        costs.add(stage.cost());
        int needed = costs.size();
        stage.later().stream().limit(MOST_LATER_COSTS).forEach(costs::add);
        while (costs.size() > 1 && !CostsInOrder.fit(costs)) {
            costs.remove(costs.size() > needed ? costs.size() - 1 : 0);
        }
        return new CostsInOrder(costs);
    }

    @Override
    public double share() {
        return finished ? 0 : 4;
    }

    @Override
    public void run(Budget slice) {
        if (model == null) {
            build();
        }
        if (model == null) {
            finished = true;
            return;
        }
        Solver solver = model.model().getSolver();
        solver.removeAllStopCriteria();
        solver.addStopCriterion(model.stopCriterion(context.budget()), slice::exhausted);
        follow();
        while (solver.solve()) {
            context.incumbent().offer(model.allocation());
            if (Boolean.getBoolean("dbg")) System.out.println("  " + context.budget().used() / 1000000 + " ms nodes " + solver.getNodeCount() + " lns " + solver.getRestartCount() + " cost " + context.incumbent().cost() + " rs " + org.evenhand.search.internal.goal.SumGoal.ranks(context.problem()).of(model.allocation()));
            follow();
        }
        finished = solver.getSearchState() == SearchState.TERMINATED;
    }

    private void build() {
        model = AllocationModel.build(context.problem(), context.budget()).orElse(null);
        if (model != null) {
            Solver solver = model.model().getSolver();
            FlowGuide guide = new FlowGuide(
                    model.model(), model.holds(), model.openings(), context.problem(), costs, context.budget());
            model.model().post(new Constraint("CheaperThanIncumbent", new FlowBound(guide, () -> cutoff)));
            solver.setSearch(new CureBranching(guide, random.nextLong()));
            neighbourhoods =
                    new BundleNeighbourhoods(solver, model.holds(), context.problem(), FAILS_EACH, random.nextLong());
            neighbourhoods.install(true);
        }
    }

    @SuppressWarnings("ReferenceEquality") // A new incumbent is a new object, and equals would read it all.
    private void follow() {
        Allocation now = context.incumbent().allocation();
        if (now != null && now != best) {
            best = now;
            cutoff = costs.of(now);
        }
        if (neighbourhoods != null) {
            neighbourhoods.follow(now, context.hints());
        }
    }
}
