package org.evenhand.search.internal.annealing;

import org.evenhand.search.internal.budget.Budget;
import org.evenhand.search.internal.budget.Task;
import org.evenhand.search.internal.scoreboard.SearchContext;
import org.jspecify.annotations.Nullable;

/**
 * A walk that sets out from the relaxation's allocation, as soon as there is one. It first mends that. It then anneals, or
 * where there is no time to, descends among fair allocations.
 */
final class Annealing implements Task {
    /** Only a start with no more violations than this for each seat is mended with dense rankings. */
    private static final int MENDABLE = 3;

    // The parts of the time that mending may take.
    private static final double REARRANGING = 0.3;
    private static final double MENDING_IF_HURRIED = 0.9;
    private static final double MENDING_BEFORE_ANNEALING = 0.03;

    private enum Phase {
        WAITING,
        REARRANGING,
        MENDING,
        ANNEALING,
        DESCENDING,
        GIVEN_UP
    }

    private final LocalSearch search;
    private final SearchContext context;
    private final boolean hurried;
    private final boolean hintsWillCome;
    private final long seed;
    private final Descent descent;
    private Phase phase = Phase.WAITING;
    private @Nullable Walk walk;

    Annealing(LocalSearch search, boolean hurried, boolean hintsWillCome, long seed) {
        this.search = search;
        this.hurried = hurried;
        this.hintsWillCome = hintsWillCome;
        this.seed = seed;
        context = search.context;
        descent = new Descent(search, false, seed);
    }

    @Override
    public double share() {
        return switch (phase) {
            case WAITING -> hintsWillCome && context.hints() == null ? 0 : 1;
            case REARRANGING, MENDING -> hurried ? 4 : 1;
            case ANNEALING, DESCENDING -> 1;
            case GIVEN_UP -> 0;
        };
    }

    @Override
    public void run(Budget slice) {
        if (phase == Phase.WAITING) {
            setOut();
        }
        Walk now = walk;
        if (now != null) {
            now.run(slice);
            if (now.finished() && phase == Phase.REARRANGING) {
                mend(now);
            } else if (now.finished()) {
                endMending(now);
            }
        } else if (phase == Phase.DESCENDING) {
            descent.run(slice);
        }
    }

    private void setOut() {

        Walk made = search.walkFrom(search.start(), seed);
        boolean mendable = made != null
                && (!context.problem().pairs().full()
                        || made.position.violations()
                                <= MENDABLE * context.problem().seats());
        if (made == null || (!mendable && hurried && context.incumbent().allocation() != null)) {
            phase = Phase.GIVEN_UP;
            return;
        }
        walk = made;
        if (!mendable) {
            phase = Phase.ANNEALING;
        } else if (made.position.rows.violations() > 0) {
            phase = Phase.REARRANGING;
            made.follow(new Rearranging(
                    made.position, REARRANGING * context.budget().remaining()));
        } else {
            mend(made);
        }
    }

    private void mend(Walk unfair) {
        phase = Phase.MENDING;
        double part = hurried ? MENDING_IF_HURRIED : MENDING_BEFORE_ANNEALING;
        unfair.follow(new Mending(
                unfair.position, search.levels, part * context.budget().remaining()));
    }

    private void endMending(Walk mended) {
        if (hurried && context.incumbent().allocation() != null) {
            phase = Phase.DESCENDING;
            if (mended.position.violations() == 0 && !mended.fairStates.overtaken()) {
                descent.continueWith(mended);
            }
            walk = null;
        } else {
            phase = Phase.ANNEALING;
            mended.follow(new Cooling(context.budget(), mended.position));
        }
    }
}
