package org.evenhand.search.internal.portfolio;

import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.evenhand.search.internal.budget.Budget;
import org.evenhand.search.internal.budget.Task;

/** Shares one thread between tasks in proportion to their claims. Slices start short, so that easy cases end at once. */
final class Lane {
    /** Slices grow from the first to the longest, beyond which a task would be slow to hear of a better allocation. */
    private static final long FIRST_SLICE = 300_000;

    private static final long LONGEST_SLICE = 50_000_000;
    /** How long a lane with nothing to do sleeps before it looks again. */
    private static final long IDLE_NANOS = 500_000;

    /** A task that overran its slice, as building a model does, is not made to wait for longer than this many more. */
    private static final int MAX_SLICES_CHARGED = 4;

    private final List<Task> tasks;
    private final double[] due;

    Lane(List<Task> tasks) {
        this.tasks = List.copyOf(tasks);
        due = new double[tasks.size()];
    }

    /**
     * Runs the tasks until the budget is exhausted, or for the most part of {@code nanos} if that comes first.
     *
     * @param waits whether to wait while no task has anything to do, because another lane may change that
     */
    void run(Budget budget, long nanos, boolean waits) {
        double now = 0;
        while (!budget.exhausted() && budget.used() < nanos) {
            int next = -1;
            double share = 0;
            for (int task = 0; task < due.length; task++) {
                double claim = tasks.get(task).share();
                due[task] = Math.max(due[task], now);
                if (claim > 0 && (next < 0 || due[task] < due[next])) {
                    next = task;
                    share = claim;
                }
            }
            if (next >= 0) {
                long length = Math.min(LONGEST_SLICE, Math.max(FIRST_SLICE, budget.used() / 4));
                Budget slice = budget.slice(length);
                tasks.get(next).run(slice);
                slice.spend(FIRST_SLICE / 100);
                now = due[next];
                due[next] += Math.min(slice.used(), MAX_SLICES_CHARGED * LONGEST_SLICE) / share;
            } else if (waits) {
                LockSupport.parkNanos(IDLE_NANOS);
            } else {
                return;
            }
        }
    }
}
