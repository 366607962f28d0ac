package org.evenhand.search.internal.choco.cost;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.evenhand.search.Engine;
import org.evenhand.search.Evenhand;
import org.evenhand.search.Objective;
import org.evenhand.search.Result;
import org.evenhand.search.SearchOptions;
import org.evenhand.search.Status;
import org.evenhand.search.internal.budget.Budget;
import org.evenhand.search.internal.budget.Task;
import org.evenhand.search.internal.goal.GoalOrder;
import org.evenhand.search.internal.goal.RandomGoals;
import org.evenhand.search.internal.problem.ClosingItems;
import org.evenhand.search.internal.problem.Pairs;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.search.internal.problem.RuleCompiler;
import org.evenhand.search.internal.scoreboard.Incumbent;
import org.evenhand.search.internal.scoreboard.Method;
import org.evenhand.search.internal.scoreboard.Scoreboard;
import org.evenhand.search.internal.scoreboard.SearchContext;
import org.evenhand.testing.RandomInstances;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Fairness;
import org.evenhand.verifier.Instance;
import org.junit.jupiter.api.Test;

class NeighbourhoodsTest {
    private static final int CASES = Integer.getInteger("evenhand.cases", 200);
    private static final long SHORT_SLICE = 20_000;

    /** The search gets no help here, and is held against listing every fair allocation, which knows nothing of costs. */
    @Test
    void whatTheNeighbourhoodsProveIsTheOptimumOfEveryGoalInTurn() {
        int compared = 0;
        int proved = 0;
        for (int seed = 0; seed < CASES; seed++) {
            Random random = RandomInstances.random(seed);
            Instance instance = switch (seed % 4) {
                case 0 -> RandomInstances.withRules(random, 3 + random.nextInt(2), 6 + random.nextInt(3));
                case 1 -> ClosingItems.instance(random, 4 + random.nextInt(2), 4, 1 + random.nextInt(2));
                default -> RandomInstances.withLimits(random, 3 + random.nextInt(3), 4 + random.nextInt(3));
            };
            int maxEnvy = seed % 5 == 0 ? 0 : 1;
            Problem problem =
                    new Problem(new Pairs(instance, null, seed % 3 > 0), RuleCompiler.compile(instance), maxEnvy);
            GoalOrder goals = RandomGoals.of(random, problem);
            List<Allocation> fair = new ArrayList<>();
            SearchOptions listing = SearchOptions.defaults().withEffort(5).withFairness(new Fairness(maxEnvy));
            if (!Evenhand.count(instance, listing, fair::add).complete()) {
                continue;
            }
            Scoreboard board = new Scoreboard(problem, goals, unused -> {});
            if (!fair.isEmpty() && random.nextBoolean()) {
                board.offer(fair.get(random.nextInt(fair.size())), Method.START);
            }
            searchEachStage(board, random);
            compared++;
            if (board.settled()) {
                proved++;
                assertThat(board.infeasible() ? null : board.leader().values())
                        .as("seed %d", seed)
                        .isEqualTo(fair.stream()
                                .map(goals::measure)
                                .min(Arrays::compare)
                                .orElse(null));
            }
        }
        assertThat(compared).isGreaterThan(CASES / 2);
        assertThat(proved).isGreaterThan(compared * 9 / 10);
    }

    private static void searchEachStage(Scoreboard board, Random random) {
        Budget budget = Budget.ofEffort(random.nextInt(10) == 0 ? 1 : 10, () -> false);
        while (!board.settled() && !budget.exhausted()) {
            SearchContext context = new SearchContext(new Incumbent(board, board.firstOpen(0)), budget);
            Task task = new Neighbourhoods(context, random.nextBoolean(), random.nextLong());
            while (!context.budget().exhausted()) {
                task.run(context.budget().slice(SHORT_SLICE));
            }
        }
    }

    @Test
    void chocoAloneReachesTheOptimumWhereItemsMustCloseAndFriendsStayTogether() {
        for (int seed = 0; seed < 4; seed++) {
            Instance instance = ClosingItems.instance(RandomInstances.random(seed), 30, 12, 1 + seed % 2);
            SearchOptions options = SearchOptions.defaults().withObjective(Objective.RANK_SUM);
            Result best = Evenhand.solve(instance, options.withEffort(1_000));
            Result found =
                    Evenhand.solve(instance, options.withEngine(Engine.CHOCO).withEffort(50));

            assertThat(best.status()).isEqualTo(Status.OPTIMAL);
            assertThat(found.goals())
                    .as("seed %d", seed)
                    .usingRecursiveFieldByFieldElementComparatorOnFields("value")
                    .isEqualTo(best.goals());
        }
    }
}
