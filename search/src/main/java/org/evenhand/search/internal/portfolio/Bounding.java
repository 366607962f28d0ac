package org.evenhand.search.internal.portfolio;

import org.evenhand.search.internal.bound.Relaxation;
import org.evenhand.search.internal.core.Budget;
import org.evenhand.search.internal.core.Task;
import org.evenhand.search.internal.run.SearchContext;
import org.jspecify.annotations.Nullable;

/** Runs the root relaxation until it stalls, and from time to time publishes hints. */
final class Bounding implements Task {
    private static final int FIRST_LATER_HINT = 20;

    /** Beyond this fraction of the budget, the relaxation gives way to the other tasks. */
    private static final double PRIORITY_UNTIL = 0.25;

    private final SearchContext context;
    private @Nullable Relaxation relaxation;
    private volatile boolean atRest;
    private int rounds;
    private int nextHint;

    Bounding(SearchContext context) {
        this.context = context;
        // The first round is the plain flow, which may have been published already.
        nextHint = context.hints() == null ? 1 : FIRST_LATER_HINT;
    }

    /** Returns the relaxation once it has stopped for good, after which any thread may read it. */
    @Nullable
    Relaxation atRest() {
        return atRest ? relaxation : null;
    }

    /** Returns whether the relaxation has had its fair part of the budget. */
    boolean overdue() {
        Budget budget = context.budget();
        return rounds > 0 && budget.used() > PRIORITY_UNTIL / (1 - PRIORITY_UNTIL) * budget.remaining();
    }

    /** Stops the relaxation where it is. */
    void rest() {
        publish();
        atRest = true;
    }

    @Override
    public double share() {
        return atRest ? 0 : overdue() ? 0.5 : 4;
    }

    @Override
    public void run(Budget slice) {
        if (relaxation == null) {
            relaxation = new Relaxation(context.incumbent());
        }
        Relaxation root = relaxation;
        do {
            if (!root.round(context.budget())) {
                return;
            }
            context.incumbent().raiseBound(root.bound());
            if (root.stalled()) {
                rest();
            } else if (++rounds == nextHint) {
                nextHint = Math.max(FIRST_LATER_HINT, 2 * rounds);
                publish();
            }
        } while (!atRest && !slice.exhausted());
    }

    private void publish() {
        if (relaxation != null && rounds > 0 && !context.budget().exhausted()) {
            context.publish(relaxation.hints());
            context.budget().spend(5 * context.problem().pairs().count());
        }
    }
}
