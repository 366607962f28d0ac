package org.evenhand.search.internal.optimise;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.search.SearchState;
import org.chocosolver.solver.search.strategy.decision.DecisionPath;
import org.chocosolver.solver.variables.BoolVar;
import org.evenhand.search.internal.bound.Relaxation;
import org.evenhand.search.internal.core.Job;
import org.evenhand.search.internal.exact.AllocationModel;

/** A Choco model whose solutions are the fair allocations cheaper than the incumbent, with a search that can pause. */
final class CostModel {
    private final Job job;
    private final AllocationModel model;
    private final Solver solver;
    private final CostPropagator propagator;
    private final Relaxation relaxation;
    private final Relaxation root;

    private CostModel(Job job, AllocationModel model, Relaxation root) {
        this.job = job;
        this.model = model;
        this.root = root;
        relaxation = new Relaxation(job.tables(), job.incumbent());
        relaxation.follow(root);
        solver = model.model().getSolver();
        BoolVar[] scope = CostPropagator.scope(model);
        propagator = new CostPropagator(job, model, relaxation, scope);
        model.model().post(new Constraint("CheaperThanIncumbent", propagator));
        solver.setSearch(new ShareBranching(scope, model.holds(), relaxation, job.budget()));
    }

    /** Returns the model, or nothing if it is too large or time runs out. It starts from the root's multipliers. */
    static Optional<CostModel> build(Job job, Relaxation root) {
        long maxLeft = job.tables().goal.maxLeft(job.incumbent().cost());
        return AllocationModel.build(job.tables().problem, maxLeft, job.budget())
                .map(model -> new CostModel(job, model, root));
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
        solver.addStopCriterion(model.stopCriterion(job.budget()), pause::getAsBoolean);
        while (solver.solve()) {
            job.incumbent().offer(model.allocation());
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
