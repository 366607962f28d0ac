package org.evenhand.search.internal.choco.cost;

import org.evenhand.search.internal.run.Method;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.search.SearchState;
import org.chocosolver.solver.search.strategy.decision.DecisionPath;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import org.evenhand.search.internal.bound.Relaxation;
import org.evenhand.search.internal.choco.model.AllocationModel;
import org.evenhand.search.internal.flow.TopSet;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.search.internal.run.SearchContext;
import org.evenhand.verifier.Ranking;

/** A Choco model whose solutions are the fair allocations cheaper than the incumbent, with a search that can pause. */
final class CostModel {
    private static final int FEW_TIERS = 6;

    private final SearchContext context;
    private final AllocationModel model;
    private final Solver solver;
    private final CostPropagator propagator;
    private final Relaxation relaxation;
    private final Relaxation root;

    private CostModel(SearchContext context, AllocationModel model, Relaxation root) {
        this.context = context;
        this.model = model;
        this.root = root;
        List<TopSet> watched = worthWatching(context.problem(), root);
        relaxation = new Relaxation(context.incumbent(), watched);
        relaxation.follow(root);
        solver = model.model().getSolver();
        List<IntVar> counts = watched.stream().map(this::count).toList();
        Stream<IntVar> open =
                Arrays.stream(model.holds()).<IntVar>flatMap(Arrays::stream).filter(pair -> !pair.isAConstant());
        // Choco has no propagator without a variable.
        IntVar[] scope = Stream.concat(
                        Stream.concat(open, counts.stream()),
                        Stream.of(model.model().boolVar(true)))
                .toArray(IntVar[]::new);
        propagator = new CostPropagator(context, scope, model.holds(), counts, relaxation);
        model.model().post(new Constraint("CheaperThanIncumbent", propagator));
        solver.setSearch(new ShareBranching(scope, model.holds(), counts, relaxation, context.budget()));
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

    private IntVar count(TopSet set) {
        Ranking ranking = context.problem().instance().ranking(set.agent());
        BoolVar[] members = new BoolVar[ranking.tierEnd(set.lastRank() - 1)];
        Arrays.setAll(members, position -> model.holds()[set.agent()][ranking.item(position)]);
        IntVar count = model.model()
                .intVar("count", 0, Math.max(0, context.problem().quotas().maxSize(set.agent())), true);
        model.model().sum(members, "=", count).post();
        context.budget().spend(100L * members.length);
        return count;
    }

    /** Returns the model, or nothing if it is too large or time runs out. It starts from the root's multipliers. */
    static Optional<CostModel> build(SearchContext context, Relaxation root) {
        return AllocationModel.build(context.problem(), context.budget())
                .map(model -> new CostModel(context, model, root));
    }

    BoolVar[][] holds() {
        return model.holds();
    }

    /** Goes back to the root, and confines the next search. */
    void restart(CostPropagator.Confinement confinement) {
        solver.reset();
        relaxation.follow(root);
        propagator.forgetNode();
        propagator.confinement = confinement;
    }

    /** Searches on, offering each solution to the incumbent. Returns true once the whole tree is done. */
    boolean search(BooleanSupplier pause) {
        solver.removeAllStopCriteria();
        solver.addStopCriterion(model.stopCriterion(context.budget()), pause::getAsBoolean);
        while (solver.solve()) {
            context.incumbent().offer(model.allocation(), Method.CHOCO);
        }
        return solver.getSearchState() == SearchState.TERMINATED;
    }

    long nodes() {
        return solver.getNodeCount();
    }

    /** Estimates the fraction of the tree that is done, taking the two branches of each decision as equal. */
    double progress() {
        DecisionPath path = solver.getDecisionPath();
        double done = 0;
        double weight = 0.5;
        for (int depth = 1; depth < path.size(); depth++, weight /= 2) {
            done += path.getDecision(depth).hasNext() ? 0 : weight;
        }
        return done;
    }
}
