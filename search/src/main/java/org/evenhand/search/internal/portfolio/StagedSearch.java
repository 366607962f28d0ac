package org.evenhand.search.internal.portfolio;

import java.util.List;
import java.util.BitSet;
import org.evenhand.search.internal.run.Method;
import org.evenhand.search.internal.goal.Stage;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Consumer;
import org.evenhand.search.internal.core.Budget;
import org.evenhand.search.internal.core.FastRandom;
import org.evenhand.search.internal.flow.LexicographicFlow;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.search.internal.run.Incumbent;
import org.evenhand.search.internal.run.Scoreboard;
import org.jspecify.annotations.Nullable;

/**
 * Lexicographic optimisation, one cost at a time. After the {@link IdealFlow}, each cost that is still open gets a stage
 * with most of the time that is left, so that an unproved goal cannot starve the later ones. Time that those do not need
 * goes back to it. Last, ties are broken for a moment.
 */
public final class StagedSearch {
    private static final double SHARE_FOR_FLOW = 0.75;
    private static final double SHARE_FOR_LATER_BOUND = 0.25;
private static final double SHARE_BEFORE_TIES = 0.98;
    private static final double SHARE_BEFORE_OPEN_COSTS = 0.6;
    private static final double SHARE_BEFORE_SETTLED_COSTS = 0.85;

    /** A stage that would leave less than this part of the whole budget takes it all. */
    private static final double LEAST_WORTH_A_STAGE = 0.03;

    // Ties get counted work, not time, so that a small case ends at once and gets the same effort on any machine.
    private static final long WORK_PER_TIE_BREAK = 60_000;
    private static final long WORK_PER_SLOT = 3_000;
    private static final int BRANCHING_PER_DESCENT = 10;
    private static final long MOST_SLOTS_TO_BRANCH = 20_000;
    private static final int MOST_TIE_BREAKS = 8;
    private static final double MOST_SHARE_FOR_TIES = 0.05;

    private final Scoreboard board;
    private final Problem problem;
    private final Consumer<Portfolio> engine;
    private final MemoryPlan memory;
    private final int threads;
    private final FastRandom random;
    private final BitSet bounded = new BitSet();
private @Nullable IdealFlow ideal;

    /** Prepares a search in which {@code engine} runs each stage. */
    public StagedSearch(Scoreboard board, Consumer<Portfolio> engine, MemoryPlan memory, int threads, long seed) {
        this.board = board;
        this.engine = engine;
        this.memory = memory.nested();
        this.threads = threads;
        problem = board.problem();
        random = new FastRandom(seed);
    }

    private boolean hasTies() {
        return board.order().costs().size() > board.order().askedCosts();
    }

    /** Tries the ideal flow, if it can tell anything and fits. */
    public void runFlow(Budget whole) {
        if ((board.settled() && !hasTies()) || !IdealFlow.suits(problem) || whole.exhausted()) {
            return;
        }
        double bytes = LexicographicFlow.bytesFor(problem);
        // Where the pairs are full, the relaxation can give the bound in less memory.
        MemoryPlan trial = memory.nested();
        if (problem.pairs().full() ? trial.grantIfSpare(bytes) : trial.grant(MemoryPlan.Part.BOUND, bytes)) {
            Budget budget = whole.share(SHARE_FOR_FLOW);
            ideal = new IdealFlow(board, random.nextLong(), budget);
            ideal.run(budget);
            // The network stays, for the hints.
            memory.grantIfSpare(bytes / 2);
        }
    }

    /** Searches whatever the flow has left open. */
    public void runStages(Budget budget) {
        long allowed = budget.remaining();
        optimise(budget.share(hasTies() ? SHARE_BEFORE_TIES : 1), allowed);
        if (hasTies() && board.leader() != null) {
            breakTies(budget.slice((long) (MOST_SHARE_FOR_TIES * allowed)));
        }
    }

    private void optimise(Budget budget, long allowed) {
        int asked = board.order().askedCosts();
        boolean gaveUp = false;
        for (int from = 0; !board.settled() && !budget.exhausted(); ) {
            int index = board.firstOpen(from);
            if (index >= asked && from > 0) {
                if (gaveUp) {
                    return;
                }
                from = 0;
                continue;
            }
            boundLaterGoal(index, budget);
Scoreboard.Leader before = board.leader();
Incumbent incumbent = new Incumbent(board, index);
            Budget stage = stageBudget(budget, index, allowed);
            IdealFlow flow = ideal;
            engine.accept(new Portfolio(
                    incumbent,
                    flow == null ? null : flow.hints(index),
                    stage,
                    memory.nested(),
                    threads,
                    random.nextLong()));
            gaveUp |= !incumbent.done() && !stage.exhausted();
            Scoreboard.Leader after = board.leader();
            if (after == null) {
                return;
            }
            // Whatever follows an improved cost must be looked at again.
            int improved = before == null ? -1 : Arrays.mismatch(before.values(), after.values());
            from = (improved < 0 ? index : Math.min(index, improved)) + 1;
        }
    }

    /** Two costs after an open one, a stage's bound is not true of all that is as good. A flow gives one that is. */
    private void boundLaterGoal(int index, Budget budget) {
        Scoreboard.Leader leader = board.leader();
        if (leader == null || index <= board.soundCeilings() || !board.order().opensGoal(index) || bounded.get(index)) {
            return;
        }
        bounded.set(index);
        Stage wide = board.order().stage(problem, index, leader.values(), board.soundCeilings());
        if (IdealFlow.suits(problem) && memory.nested().grantIfSpare(LexicographicFlow.bytesFor(problem))) {
            LexicographicFlow flow = new LexicographicFlow(wide.problem(), random.nextLong(), budget);
            if (flow.minimise(List.of(wide.cost()), budget.share(SHARE_FOR_LATER_BOUND))) {
                board.raiseBound(index, flow.values()[0], Method.FLOW);
            }
        }
    }

    /** While there is no allocation, a stage may go on past its share. */
    private Budget stageBudget(Budget budget, int index, long allowed) {
        int asked = board.order().askedCosts();
        double share = board.firstOpen(index + 1) < asked ? SHARE_BEFORE_OPEN_COSTS : SHARE_BEFORE_SETTLED_COSTS;
        if (index >= asked - 1 || (1 - share) * budget.remaining() < LEAST_WORTH_A_STAGE * allowed) {
            return budget.share(1);
        }
        Budget part = budget.share(share);
        return board.leader() == null ? budget.until(() -> part.exhausted() && board.leader() != null) : part;
    }

    private Portfolio tieBreak(int index, Budget work) {
        return new Portfolio(new Incumbent(board, index), null, work, memory.nested(), 1, random.nextLong());
    }

    private void breakTies(Budget budget) {
        int costs = board.order().costs().size();
        int index = board.firstOpen(board.order().askedCosts());
        int fruitless = 0;
        for (int left = MOST_TIE_BREAKS; left > 0 && index < costs && !budget.exhausted(); left--) {
            // A profile's later places seldom yield where its earlier ones did not, so each failure halves their work.
            long perSlot = index == costs - 1 ? WORK_PER_SLOT : WORK_PER_SLOT >> fruitless;
            long work = WORK_PER_TIE_BREAK + perSlot * problem.pairs().count();
            Scoreboard.Leader before = Objects.requireNonNull(board.leader());
            tieBreak(index, budget.ofWork(work)).descend();
            // Under further rows, an equally good allocation may be many trades away.
            if (problem.rows().count() > 0
                    && problem.pairs().count() <= MOST_SLOTS_TO_BRANCH
                    && board.firstOpen(index) == index) {
                tieBreak(index, budget.ofWork(BRANCHING_PER_DESCENT * work)).branch();
            }
            fruitless = Arrays.equals(
                            before.values(),
                            Objects.requireNonNull(board.leader()).values())
                    ? fruitless + 1
                    : 0;
            // The last turn goes to the last cost, however many places a profile has.
            index = board.firstOpen(left == 2 ? Math.max(index + 1, costs - 1) : index + 1);
        }
    }
}
