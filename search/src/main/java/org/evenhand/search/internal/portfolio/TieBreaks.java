package org.evenhand.search.internal.portfolio;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.evenhand.search.internal.annealing.LocalSearch;
import org.evenhand.search.internal.branchcut.LinearSearch;
import org.evenhand.search.internal.budget.Budget;
import org.evenhand.search.internal.budget.FastRandom;
import org.evenhand.search.internal.goal.Stage;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.search.internal.scoreboard.Incumbent;
import org.evenhand.search.internal.scoreboard.Scoreboard;
import org.evenhand.search.internal.scoreboard.SearchContext;

/**
 * Chooses among equally good allocations by the goals that nobody asked for, one goal after another. Nothing has to be
 * proved, and in a library of small instances most of the time would go here. So each try gets counted work in proportion
 * to the instance, the same on any machine, and only a try that gains is followed by another.
 */
final class TieBreaks {
    /** A descent's work, in estimated nanoseconds. With long rankings it draws each swap about three times. */
    private static final long WORK_PER_DESCENT = 30_000;

    private static final long WORK_PER_SLOT = 400;

    /** Short lists, copies left over and further rows make for wide plateaus, which a walk must cross to gain. */
    private static final long WORK_PER_SLOT_ON_PLATEAUS = 4_000;

    /** A descent that has gained this often has taken what is cheap to get. */
    private static final int MOST_DESCENTS = 6;

    /** Under further rows an equally good allocation may be many trades away, and branch and cut gets this much for a cost. */
    private static final long WORK_PER_BRANCHING = 600_000;

    private static final long WORK_PER_SLOT_BRANCHING = 30_000;
    /** On a larger instance the work would not solve the root. */
    private static final long MOST_SLOTS_TO_BRANCH = 20_000;
    /** A profile's later places matter little to a reader. */
    private static final int MOST_BRANCHINGS = 7;

    private final Scoreboard board;
    private final Problem problem;
    private final MemoryPlan memory;
    private final FastRandom random;

    TieBreaks(Scoreboard board, MemoryPlan memory, FastRandom random) {
        this.board = board;
        this.memory = memory;
        this.random = random;
        problem = board.problem();
    }

    void run(Budget budget) {
        int from = board.order().askedCosts();
        while (from < board.order().costs().size()) {
            int end = board.order().endOfGoal(from);
            descend(from, end, budget);
            if (problem.rows().count() > 0 && problem.pairs().count() <= MOST_SLOTS_TO_BRANCH) {
                branch(from, end, budget);
            }
            from = end;
        }
    }

    /** Descends on a goal's open costs all at once. */
    private void descend(int from, int end, Budget budget) {
        boolean plateaus = !problem.pairs().full()
                || problem.instance().leftovers()
                || problem.rows().count() > 0;
        long work = WORK_PER_DESCENT
                + (plateaus ? WORK_PER_SLOT_ON_PLATEAUS : WORK_PER_SLOT)
                        * problem.pairs().count();
        boolean gained = true;
        for (int tries = 0;
                gained && tries < MOST_DESCENTS && board.firstOpen(from) < end && !budget.exhausted();
                tries++) {
            long[] before = values();
            int index = board.firstOpen(from);
            Incumbent incumbent = new Incumbent(board, index);
            Stage stage = incumbent.stage().withNextCosts(end - index - 1);
            LocalSearch search = new LocalSearch(new SearchContext(incumbent, stage, budget.ofWork(work)));
            if (memory.nested().grantIfSpare(search.space().bytesPerWalk())) {
                search.descend(random.nextLong());
            }
            gained = !Arrays.equals(before, 0, end, values(), 0, end);
        }
    }

    /** A profile's later places seldom yield where its earlier ones did not, so each failure halves their work. */
    private void branch(int from, int end, Budget budget) {
        long perSlot = WORK_PER_SLOT_BRANCHING;
        int index = board.firstOpen(from);
        for (int tries = 0; tries < MOST_BRANCHINGS && index < end && !budget.exhausted(); tries++) {
            long[] before = values();
            Budget work =
                    budget.ofWork(WORK_PER_BRANCHING + perSlot * problem.pairs().count());
            SearchContext context = new SearchContext(new Incumbent(board, index), work);
            if (LinearSearch.fits(context.stage())
                    && memory.nested().grantIfSpare(LinearSearch.bytesFor(context.stage()))) {
                new Lane(List.of(new LinearSearch(context, random.nextLong())))
                        .run(context.budget(), Long.MAX_VALUE, false);
            }
            perSlot = Arrays.equals(before, values()) ? perSlot / 2 : WORK_PER_SLOT_BRANCHING;
            index = board.firstOpen(index + 1);
        }
    }

    private long[] values() {
        return Objects.requireNonNull(board.leader()).values();
    }
}
