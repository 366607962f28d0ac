package org.evenhand.search.internal.optimise;

import org.chocosolver.solver.Solver;
import org.evenhand.search.internal.core.Budget;
import org.evenhand.search.internal.core.Job;
import org.evenhand.search.internal.core.Task;
import org.evenhand.search.internal.exact.AllocationModel;
import org.evenhand.search.internal.exact.Demands;
import org.jspecify.annotations.Nullable;

/** While no fair allocation is known, looks for any at all or proves that there is none: blind to cost, with learning. */
public final class FirstSolution implements Task {
    private final Job job;
    private final long seed;
    private @Nullable AllocationModel model;
    private boolean finished;
    private Budget current;

    public FirstSolution(Job job, long seed) {
        this.job = job;
        this.seed = seed;
        current = job.budget();
    }

    @Override
    public double share() {
        return finished || job.incumbent().allocation() != null ? 0 : 2;
    }

    @Override
    public void run(Budget slice) {
        current = slice;
        boolean found;
        if (model == null) {
            Demands demands =
                    Demands.of(job.tables().problem, job.tables().instance.totalCopies());
            model = AllocationModel.build(demands, true, job.budget()).orElse(null);
            if (model == null) {
                finished = true;
                return;
            }
            Solver solver = model.model().getSolver();
            solver.addStopCriterion(() -> current.exhausted());
            found = model.findAny(seed, job.budget()).isPresent();
        } else {
            found = model.model().getSolver().solve();
        }
        if (found) {
            job.incumbent().offer(model.allocation());
        } else if (model.provedInfeasible()) {
            job.incumbent().raiseBound(Long.MAX_VALUE);
        }
    }
}
