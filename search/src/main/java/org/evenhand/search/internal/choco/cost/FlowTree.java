package org.evenhand.search.internal.choco.cost;

import java.util.ArrayList;
import java.util.List;
import org.chocosolver.solver.constraints.Constraint;
import org.evenhand.search.internal.choco.guided.CostsInOrder;
import org.evenhand.search.internal.choco.guided.CureBranching;
import org.evenhand.search.internal.choco.guided.FlowBound;
import org.evenhand.search.internal.choco.guided.FlowGuide;
import org.evenhand.search.internal.choco.model.AllocationModel;
import org.evenhand.search.internal.goal.Cost;
import org.evenhand.search.internal.goal.Stage;
import org.evenhand.search.internal.scoreboard.Incumbent;
import org.evenhand.search.internal.scoreboard.SearchContext;
import org.evenhand.verifier.Allocation;
import org.jspecify.annotations.Nullable;

/**
 * Bounds and branches a model by the plain flow, for the stage's cost and those around it at once. Whatever is within the
 * ceilings and cheaper than the incumbent is also lower in that sum, so a tree without a solution proves the stage.
 */
final class FlowTree {
    /** Enough for the stage of the copies to look as far as the rank sum of the default goals. */
    private static final int MOST_LATER_COSTS = 2;

    private final Incumbent incumbent;
    private final CostsInOrder costs;
    private @Nullable Allocation best;
    private long cutoff = Long.MAX_VALUE;

    private FlowTree(Incumbent incumbent) {
        this.incumbent = incumbent;
        costs = costsAround(incumbent.stage());
    }

    static void post(AllocationModel model, SearchContext context, long seed) {
        FlowTree tree = new FlowTree(context.incumbent());
        FlowGuide guide = new FlowGuide(
                model.model(), model.holds(), model.openings(), context.problem(), tree.costs, context.budget());
        model.model().post(new Constraint("CheaperThanIncumbent", new FlowBound(guide, tree::cutoff)));
        model.model().getSolver().setSearch(new CureBranching(guide, seed));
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

    @SuppressWarnings("ReferenceEquality") // A new incumbent is a new object, and equals would read it all.
    private long cutoff() {
        Allocation now = incumbent.allocation();
        if (now != null && now != best) {
            best = now;
            cutoff = costs.of(now);
        }
        return cutoff;
    }
}
