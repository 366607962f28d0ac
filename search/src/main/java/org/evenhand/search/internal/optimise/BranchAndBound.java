package org.evenhand.search.internal.optimise;

import java.util.function.BooleanSupplier;
import org.evenhand.search.internal.bound.Relaxation;
import org.evenhand.search.internal.core.Budget;
import org.evenhand.search.internal.core.Job;
import org.evenhand.search.internal.core.Task;
import org.jspecify.annotations.Nullable;

/**
 * Depth-first branch and bound: when the tree is done, nothing cheaper than the incumbent exists. It claims most of its
 * core while the tree looks like ending in time, and little once it does not.
 */
public final class BranchAndBound implements Task {
    private static final double HOPEFUL_SHARE = 4;
    private static final double HOPELESS_SHARE = 0.05;

    /** The estimate of progress is rough, so it is forgiven this factor. */
    private static final double OPTIMISM = 8;

    /** No verdict is passed on a tree before it has had this fraction of the budget. */
    private static final double TRIAL = 0.04;

    private static final double RESTART_BELOW = 0.25;

    private final Job job;
    private final Relaxation root;
    private final BooleanSupplier ready;
    private @Nullable CostModel model;
    private boolean unavailable;
    private long cutoffAtRoot;
    private long spentOnTree;
    private long spent;
    private double progress;

    /** Makes the task, which waits until {@code ready} says that the root relaxation has come to rest. */
    public BranchAndBound(Job job, Relaxation root, BooleanSupplier ready) {
        this.job = job;
        this.root = root;
        this.ready = ready;
    }

    @Override
    public double share() {
        if (unavailable || !ready.getAsBoolean()) {
            return 0;
        }
        double remaining = (double) job.budget().remaining();
        boolean hopeful = spent < TRIAL * remaining || spentOnTree * (1 - progress) < OPTIMISM * progress * remaining;
        return hopeful ? HOPEFUL_SHARE : HOPELESS_SHARE;
    }

    @Override
    public void run(Budget slice) {
        if (model == null) {
            model = CostModel.build(job, root).orElse(null);
            cutoffAtRoot = job.incumbent().cost();
        }
        if (model == null) {
            unavailable = true;
            return;
        }
        if (job.incumbent().cost() < cutoffAtRoot && progress < RESTART_BELOW) {
            // A lower cutoff lets the root fix far more, and leads to better first branchings.
            model.restart(cause -> {});
            cutoffAtRoot = job.incumbent().cost();
            spentOnTree = 0;
        }
        Budget rest = job.budget().slice(Math.max(slice.remaining(), slice.used()));
        if (model.search(rest::exhausted)) {
            job.incumbent().raiseBound(Long.MAX_VALUE);
        }
        spentOnTree += rest.used();
        spent += slice.used();
        progress = model.progress();
    }
}
