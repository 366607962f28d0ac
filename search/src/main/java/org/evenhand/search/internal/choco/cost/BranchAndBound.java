package org.evenhand.search.internal.choco.cost;

import java.util.Objects;
import java.util.function.Supplier;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.search.strategy.decision.DecisionPath;
import org.evenhand.search.internal.budget.Budget;
import org.evenhand.search.internal.budget.Task;
import org.evenhand.search.internal.choco.model.AllocationModel;
import org.evenhand.search.internal.goal.Stage;
import org.evenhand.search.internal.relaxcut.Relaxation;
import org.evenhand.search.internal.scoreboard.Method;
import org.evenhand.search.internal.scoreboard.SearchContext;
import org.jspecify.annotations.Nullable;

/**
 * Depth-first branch and bound: when the tree is done, nothing cheaper than the incumbent exists. It claims most of its
 * core while the tree looks like ending in time, and little once it does not.
 */
public final class BranchAndBound implements Task {
    // Its claims on its core: twice a neighbourhood search's, or just enough to notice if the outlook changes.
    private static final double HOPEFUL_SHARE = 4;
    private static final double HOPELESS_SHARE = 0.05;

    /** The estimate of progress is rough, so it is forgiven this factor. */
    private static final double OPTIMISM = 8;

    /** No verdict is passed on a tree before it has had this fraction of the budget. */
    private static final double TRIAL = 0.04;

    /** A tree that is less far on than this loses little by starting again. */
    private static final double RESTART_BELOW = 0.25;

    private final SearchContext context;
    private final Supplier<@Nullable Relaxation> root;
    private @Nullable AllocationModel model;
    private Runnable backToRoot = () -> {};
    private boolean unavailable;
    private long cutoffAtRoot;
    private long spentOnTree;
    private long spent;
    private double progress;

    /** Makes the task, which waits until {@code root} gives the root relaxation, once that has come to rest. */
    public BranchAndBound(SearchContext context, Supplier<@Nullable Relaxation> root) {
        this.context = context;
        this.root = root;
    }

    public static double bytesFor(Stage stage) {
        return FirstSolution.bytesFor(stage.problem()) + Relaxation.bytesFor(stage);
    }

    @Override
    public double share() {
        if (unavailable || root.get() == null) {
            return 0;
        }
        double remaining = (double) context.budget().remaining();
        boolean hopeful = spent < TRIAL * remaining || spentOnTree * (1 - progress) < OPTIMISM * progress * remaining;
        return hopeful ? HOPEFUL_SHARE : HOPELESS_SHARE;
    }

    @Override
    public void run(Budget slice) {
        if (model == null) {
            model = AllocationModel.build(context.problem(), context.budget()).orElse(null);
            if (model == null) {
                unavailable = true;
                return;
            }
            backToRoot = RelaxedTree.post(model, context, Objects.requireNonNull(root.get()));
            cutoffAtRoot = context.incumbent().cost();
        }
        Solver solver = model.model().getSolver();
        if (context.incumbent().cost() < cutoffAtRoot && progress < RESTART_BELOW) {
            // A lower cutoff lets the root fix far more, and leads to better first branchings.
            solver.reset();
            backToRoot.run();
            cutoffAtRoot = context.incumbent().cost();
            spentOnTree = 0;
        }
        Budget rest = context.budget().slice(Math.max(slice.remaining(), slice.used()));
        if (model.search(context.budget(), rest, found -> context.incumbent().offer(found, Method.CHOCO))) {
            context.incumbent().raiseBound(Long.MAX_VALUE, Method.CHOCO);
        }
        spentOnTree += rest.used();
        spent += slice.used();
        progress = progress(solver.getDecisionPath());
    }

    /** Estimates the fraction of the tree that is done, taking the two branches of each decision as equal. */
    private static double progress(DecisionPath path) {
        double done = 0;
        double weight = 0.5;
        for (int depth = 1; depth < path.size(); depth++, weight /= 2) {
            done += path.getDecision(depth).hasNext() ? 0 : weight;
        }
        return done;
    }
}
