package org.evenhand.search.internal.choco.cost;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import org.evenhand.search.internal.budget.Rates;
import org.evenhand.search.internal.choco.model.AllocationModel;
import org.evenhand.search.internal.flow.TopSet;
import org.evenhand.search.internal.goal.Cost;
import org.evenhand.search.internal.goal.Loads;
import org.evenhand.search.internal.goal.Stage;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.search.internal.relaxcut.Relaxation;
import org.evenhand.search.internal.scoreboard.SearchContext;
import org.evenhand.verifier.Ranking;

/** Bounds and branches a model by relax and cut, so that its solutions are those cheaper than the incumbent. */
final class RelaxedTree {
    /** With no more tiers than this, as with grades, each tier is wide and its count is worth branching on. */
    private static final int FEW_TIERS = 6;

    private RelaxedTree() {}

    /** Returns what takes the multipliers back to the root's. Whoever resets the solver must run it. */
    static Runnable post(AllocationModel model, SearchContext context, Relaxation root) {
        List<TopSet> watched = worthWatching(context.problem(), root);
        Relaxation relaxation = new Relaxation(context.incumbent(), watched);
        relaxation.follow(root);
        Solver solver = model.model().getSolver();
        List<IntVar> counts =
                watched.stream().map(set -> count(model, context, set)).toList();
        Stream<IntVar> open =
                Arrays.stream(model.holds()).<IntVar>flatMap(Arrays::stream).filter(pair -> !pair.isAConstant());
        // Choco has no propagator without a variable.
        IntVar[] scope = Stream.concat(
                        Stream.concat(open, counts.stream()),
                        Stream.of(model.model().boolVar(true)))
                .toArray(IntVar[]::new);
        CostPropagator propagator = new CostPropagator(context, scope, model.holds(), counts, relaxation);
        model.model().post(new Constraint("CheaperThanIncumbent", propagator));
        Stage stage = context.stage();
        boundLoads(
                model, context, scope, stage.cost(), () -> context.incumbent().cost() - 1);
        stage.ceilings().forEach(ceiling -> boundLoads(model, context, scope, ceiling.cost(), ceiling::max));
        solver.setSearch(new ShareBranching(scope, model.holds(), counts, relaxation, context.budget()));
        return () -> {
            relaxation.follow(root);
            propagator.forgetNode();
        };
    }

    private static void boundLoads(
            AllocationModel model, SearchContext context, IntVar[] scope, Cost cost, LongSupplier limit) {
        Loads loads = cost.loads();
        if (loads != null) {
            LoadsBound bound = new LoadsBound(scope, model.holds(), loads, limit, context.budget());
            model.model().post(new Constraint("EvenEnough", bound));
        }
    }

    /** Returns the top sets that the root prices, and those of agents with few tiers, or else just with all goods. */
    private static List<TopSet> worthWatching(Problem problem, Relaxation root) {
        Set<TopSet> sets = new LinkedHashSet<>(root.pricedTopSets().keySet());
        for (int agent = 0; agent < problem.agents(); agent++) {
            int tiers = problem.instance().goodTiers(agent);
            for (int rank = tiers <= FEW_TIERS ? 1 : tiers; rank <= tiers; rank++) {
                sets.add(new TopSet(agent, rank));
            }
        }
        return List.copyOf(sets);
    }

    private static IntVar count(AllocationModel model, SearchContext context, TopSet set) {
        Ranking ranking = context.problem().instance().ranking(set.agent());
        BoolVar[] members = new BoolVar[ranking.tierEnd(set.lastRank() - 1)];
        Arrays.setAll(members, position -> model.holds()[set.agent()][ranking.item(position)]);
        IntVar count = model.model()
                .intVar("count", 0, Math.max(0, context.problem().quotas().maxSize(set.agent())), true);
        model.model().sum(members, "=", count).post();
        context.budget().spend(Rates.DRAW * members.length);
        return count;
    }
}
