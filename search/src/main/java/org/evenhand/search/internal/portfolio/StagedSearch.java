package org.evenhand.search.internal.portfolio;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.evenhand.search.internal.budget.Budget;
import org.evenhand.search.internal.budget.FastRandom;
import org.evenhand.search.internal.flow.LexicographicFlow;
import org.evenhand.search.internal.goal.GoalOrder;
import org.evenhand.search.internal.goal.Stage;
import org.evenhand.search.internal.priority.CutoffAnnealing;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.search.internal.scoreboard.Hints;
import org.evenhand.search.internal.scoreboard.Incumbent;
import org.evenhand.search.internal.scoreboard.Method;
import org.evenhand.search.internal.scoreboard.Scoreboard;
import org.jspecify.annotations.Nullable;

/**
 * Lexicographic optimisation, in three steps: the {@link IdealFlow}, a stage for each cost that it leaves open, and the
 * {@link TieBreaks}. A stage gets most of the time that is left but not all, so that an unproved goal cannot starve the
 * later ones. The stages are gone through again while time remains, so what the later ones do not need goes back to it.
 */
public final class StagedSearch {
    /** A flow that takes longer leaves a walk too little time to mend it. */
    private static final double SHARE_FOR_FLOW = 0.75;

    /** A stage's part of the time left while later costs are open too. */
    private static final double SHARE_BEFORE_OPEN_COSTS = 0.6;

    /** Its part while they are settled, which they may no longer be once it has improved. */
    private static final double SHARE_BEFORE_SETTLED_COSTS = 0.85;

    /** A stage that would leave less than this part of the whole budget takes it all, since setting one up takes time. */
    private static final double LEAST_WORTH_A_STAGE = 0.03;

    /** The part of the time left that a flow may take to bound a goal that follows an open one. */
    private static final double SHARE_FOR_LATER_BOUND = 0.25;

    /** Ties are sure of the time that the stages leave, and may take a little more of what a quick proof has saved. */
    private static final double SHARE_BEFORE_TIES = 0.98;

    private static final double MOST_SHARE_FOR_TIES = 0.05;

    private final Scoreboard board;
    private final GoalOrder order;
    private final Problem problem;
    private final Consumer<Portfolio> engine;
    private final MemoryPlan memory;
    private final int threads;
    private final FastRandom random;
    private final BitSet boundedByFlow = new BitSet();
    private final List<CutoffAnnealing> cutoffWalks = new ArrayList<>();
    private @Nullable IdealFlow ideal;

    /** Prepares a search in which {@code engine} runs each stage. */
    public StagedSearch(Scoreboard board, Consumer<Portfolio> engine, MemoryPlan memory, int threads, long seed) {
        this.board = board;
        this.engine = engine;
        this.memory = memory.nested();
        this.threads = threads;
        order = board.order();
        problem = board.problem();
        random = new FastRandom(seed);
    }

    private boolean hasTies() {
        return order.costs().size() > order.askedCosts();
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

    /** Searches whatever the flow has left open, and then breaks ties. */
    public void runStages(Budget whole) {
        long allowed = whole.remaining();
        Budget budget = whole.share(hasTies() ? SHARE_BEFORE_TIES : 1);
        for (int walk = 0; walk < (whole.repeatable() ? 1 : Math.min(threads, Portfolio.MAX_THREADS)); walk++) {
            if (!board.settled()
                    && !budget.exhausted()
                    && CutoffAnnealing.suits(problem)
                    && memory.grantIfSpare(CutoffAnnealing.bytesFor(problem))) {
                cutoffWalks.add(new CutoffAnnealing(problem, order, random.nextLong(), budget));
            }
        }
        boolean worthAnotherPass = true;
        while (worthAnotherPass && !board.settled() && !budget.exhausted()) {
            worthAnotherPass = passOverOpenCosts(budget, allowed);
        }
        if (hasTies() && board.leader() != null) {
            new TieBreaks(board, memory, random).run(whole.slice((long) (MOST_SHARE_FOR_TIES * (double) allowed)));
        }
    }

    /** Gives each open cost a stage. Returns false if there is no allocation, or an engine has nothing more to try. */
    private boolean passOverOpenCosts(Budget budget, long allowed) {
        boolean gaveUp = false;
        int index = board.firstOpen(0);
        do {
            Scoreboard.Leader before = board.leader();
            boundAfterOpenGoal(index, budget);
            gaveUp |= !runStage(index, stageBudget(budget, index, allowed));
            Scoreboard.Leader after = board.leader();
            if (after == null) {
                return false;
            }
            // Whatever follows an improved cost must be looked at again.
            int improved = before == null ? -1 : Arrays.mismatch(before.values(), after.values());
            index = board.firstOpen((improved < 0 ? index : Math.min(index, improved)) + 1);
        } while (index < order.askedCosts() && !budget.exhausted());
        return !gaveUp;
    }

    /** Runs the engine on one cost, and returns whether it went on until the stage or the budget had ended. */
    private boolean runStage(int index, Budget budget) {
        Incumbent incumbent = new Incumbent(board, index);
        Hints hints = ideal == null ? null : ideal.hints(index);
        engine.accept(
                new Portfolio(incumbent, hints, cutoffWalks, budget, memory.nested(), threads, random.nextLong()));
        return incumbent.done() || budget.exhausted();
    }

    /** Two costs after an open one, a stage's bound is not true of all that is as good. A flow gives one that is. */
    private void boundAfterOpenGoal(int index, Budget budget) {
        Scoreboard.Leader leader = board.leader();
        if (leader == null || index <= board.soundCeilings() || !order.opensGoal(index) || boundedByFlow.get(index)) {
            return;
        }
        boundedByFlow.set(index);
        if (IdealFlow.suits(problem) && memory.nested().grantIfSpare(LexicographicFlow.bytesFor(problem))) {
            Stage wide = order.stage(problem, index, leader.values(), board.soundCeilings());
            LexicographicFlow flow = new LexicographicFlow(wide.problem(), random.nextLong(), budget);
            if (flow.minimise(List.of(wide.cost()), budget.share(SHARE_FOR_LATER_BOUND))) {
                board.raiseBound(index, flow.values()[0], Method.FLOW);
            }
        }
    }

    /** While there is no allocation, a stage may go on past its share. */
    private Budget stageBudget(Budget budget, int index, long allowed) {
        int asked = order.askedCosts();
        double share = board.firstOpen(index + 1) < asked ? SHARE_BEFORE_OPEN_COSTS : SHARE_BEFORE_SETTLED_COSTS;
        if (index >= asked - 1 || (1 - share) * budget.remaining() < LEAST_WORTH_A_STAGE * allowed) {
            return budget.share(1);
        }
        Budget part = budget.share(share);
        return board.leader() == null ? budget.until(() -> part.exhausted() && board.leader() != null) : part;
    }
}
