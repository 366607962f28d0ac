package org.evenhand.search.internal.choco.cost;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Random;
import org.evenhand.search.Evenhand;
import org.evenhand.search.SearchOptions;
import org.evenhand.search.internal.budget.Budget;
import org.evenhand.search.internal.budget.Task;
import org.evenhand.search.internal.goal.Cost;
import org.evenhand.search.internal.goal.Goal;
import org.evenhand.search.internal.goal.GoalOrder;
import org.evenhand.search.internal.goal.RandomGoals;
import org.evenhand.search.internal.goal.SumGoal;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.search.internal.relaxcut.Relaxation;
import org.evenhand.search.internal.scoreboard.Incumbent;
import org.evenhand.search.internal.scoreboard.Scoreboard;
import org.evenhand.search.internal.scoreboard.SearchContext;
import org.evenhand.testing.RandomInstances;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Fairness;
import org.evenhand.verifier.Instance;
import org.junit.jupiter.api.Test;

/**
 * In the whole portfolio, tiny cases are settled before any branching. These are larger, and the tree gets no help: it is
 * held against listing every fair allocation, which knows nothing of costs.
 */
class BranchAndBoundTest {
    private static final int CASES = Integer.getInteger("evenhand.cases", 200);
    private static final long SHORT_SLICE = 20_000;

    private static SearchContext context(Problem problem, Goal goal) {
        Scoreboard board = new Scoreboard(problem, new GoalOrder(List.of(goal), List.of()), unused -> {});
        return new SearchContext(new Incumbent(board, 0), Budget.ofEffort(10_000, () -> false));
    }

    private static Relaxation root(SearchContext context, int rounds) {
        Relaxation root = new Relaxation(context.incumbent());
        for (int round = 0; round < rounds; round++) {
            root.round(context.budget());
        }
        return root;
    }

    private static Goal moves(Random random, Problem problem) {
        Allocation start = RandomInstances.allocation(random, problem.instance());
        return SumGoal.moves(problem, start, start);
    }

    @Test
    void aTreeThatIsPausedAndResumedProvesTheOptimum() {
        int compared = 0;
        for (int seed = 0; seed < CASES; seed++) {
            Random random = RandomInstances.random(seed);
            Instance instance = seed % 4 < 2
                    ? RandomInstances.withRules(random, 3 + random.nextInt(3), 7 + random.nextInt(3))
                    : RandomInstances.withLimits(random, 3 + random.nextInt(3), 5 + random.nextInt(3));
            Fairness fairness = seed % 5 == 0 ? Fairness.SD_EF : Fairness.SD_EF1;
            Problem problem = Problem.of(instance, fairness.maxEnvy());
            Goal goal = seed % 2 == 0 ? RandomGoals.of(random, problem).asked().get(0) : moves(random, problem);
            SearchContext context = context(problem, goal);
            Cost cost = context.stage().cost();
            LongSummaryStatistics costs = new LongSummaryStatistics();
            SearchOptions listing = SearchOptions.defaults().withEffort(10).withFairness(fairness);
            if (Evenhand.count(instance, listing, found -> costs.accept(cost.of(found)))
                    .complete()) {
                Relaxation root = root(context, 1 + seed % 3 * 15);
                Task tree = new BranchAndBound(context, () -> root);
                while (!context.budget().exhausted()) {
                    tree.run(context.budget().slice(SHORT_SLICE));
                }
                assertThat(context.incumbent().proved()).as("seed %d", seed).isTrue();
                assertThat(context.incumbent().cost())
                        .as("seed %d", seed)
                        .isEqualTo(Math.min(costs.getMin(), cost.largest() + 1));
                compared++;
            }
        }
        assertThat(compared).isGreaterThan(CASES / 2);
    }
}
