package org.evenhand.search.internal.portfolio;

import java.util.function.BooleanSupplier;
import org.evenhand.search.internal.budget.Budget;
import org.evenhand.search.internal.budget.Rates;
import org.evenhand.search.internal.budget.Task;
import org.evenhand.search.internal.relaxcut.Relaxation;
import org.evenhand.search.internal.scoreboard.Method;
import org.evenhand.search.internal.scoreboard.SearchContext;
import org.jspecify.annotations.Nullable;

/** Runs the root relaxation until it stalls, and from time to time publishes hints. */
final class Bounding implements Task {
    /**
     * The hints are renewed after this many rounds, and then at each doubling, since each renewal makes the walks a
     * new guide.
     */
    private static final int FIRST_LATER_HINT = 20;

    /** Beyond this fraction of the budget, the relaxation gives way to the other tasks, unless it leads. */
    private static final double PRIORITY_UNTIL = 0.25;

    /** The relaxation leads while it has raised the stage's bound within this last part of its rounds. */
    private static final double LEADS_WITHIN = 0.25;

    /** Its claim on its core, where a walk has 1: at first, once it is overdue, and while it leads nonetheless. */
    private static final double SHARE = 4;

    private static final double SHARE_IF_OVERDUE = 0.5;
    private static final double SHARE_IF_LEADING = 16;

    private final SearchContext context;
    private final boolean sharesWithWalk;
    private @Nullable Relaxation relaxation;
    private volatile boolean atRest;
    private int rounds;
    private int roundOfLastRaise;
    private int nextHint;

    Bounding(SearchContext context, boolean sharesWithWalk) {
        this.context = context;
        this.sharesWithWalk = sharesWithWalk;
        // The first round is the plain flow, which may have been published already.
        nextHint = context.hints() == null ? 1 : FIRST_LATER_HINT;
    }

    /** Returns the relaxation once it has stopped for good, and stops it if it is overdue. Call it on this task's thread. */
    @Nullable
    Relaxation settled() {
        if (!atRest && overdue()) {
            rest();
        }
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

    /** Where branch and cut has had as much time and has not overtaken it, the relaxation is the better hope for a bound. */
    @Override
    public double share() {
        if (atRest) {
            return 0;
        }
        if (!overdue()) {
            return SHARE;
        }
        boolean leads = rounds - roundOfLastRaise <= LEADS_WITHIN * rounds;
        return leads && !sharesWithWalk ? SHARE_IF_LEADING : SHARE_IF_OVERDUE;
    }

    @Override
    public void run(Budget slice) {
        runUntil(slice::exhausted);
    }

    /** Runs so many rounds, unless it stalls or the stage ends before. */
    void runRounds(int most) {
        runUntil(() -> rounds >= most || context.budget().exhausted());
    }

    private void runUntil(BooleanSupplier enough) {
        if (relaxation == null) {
            relaxation = new Relaxation(context.incumbent());
        }
        Relaxation root = relaxation;
        do {
            if (!root.round(context.budget())) {
                return;
            }
            if (root.bound() > context.incumbent().bound()) {
                roundOfLastRaise = rounds;
            }
            context.incumbent().raiseBound(root.bound(), Method.RELAX_AND_CUT);
            if (root.stalled()) {
                rest();
            } else if (++rounds == nextHint) {
                nextHint = Math.max(FIRST_LATER_HINT, 2 * rounds);
                publish();
            }
        } while (!atRest && !enough.getAsBoolean());
    }

    private void publish() {
        if (relaxation != null && rounds > 0 && !context.budget().exhausted()) {
            context.publish(relaxation.hints());
            context.budget().spend(Rates.LOOK_UP * context.problem().pairs().count());
        }
    }
}
