package org.evenhand.search.internal.branchcut;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.evenhand.search.internal.budget.Budget;
import org.evenhand.search.internal.goal.Goal;
import org.evenhand.search.internal.goal.GoalOrder;
import org.evenhand.search.internal.goal.ProfileGoal;
import org.evenhand.search.internal.goal.ScoreGoal;
import org.evenhand.search.internal.goal.SumGoal;
import org.evenhand.search.internal.problem.Pairs;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.search.internal.problem.RuleCompiler;
import org.evenhand.search.internal.scoreboard.Incumbent;
import org.evenhand.search.internal.scoreboard.Scoreboard;
import org.evenhand.search.internal.scoreboard.SearchContext;
import org.evenhand.testing.Definition;
import org.evenhand.testing.RandomInstances;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.junit.jupiter.api.Test;

/** The task runs alone and in short slices, and is held against listing every fair allocation. */
class LinearSearchTest {
    private static final int CASES = Integer.getInteger("evenhand.cases", 200);
    private static final long SHORT_SLICE = 10_000;

    @Test
    void everyOrderOfGoalsIsProvedUnderTheReleasedRules() {
        agreesWithExhaustion(RandomInstances::tiny);
    }

    @Test
    void everyOrderOfGoalsIsProvedUnderGeneralLimits() {
        agreesWithExhaustion(RandomInstances::tinyWithLimits);
    }

    @Test
    void longerBundlesAreProvedToo() {
        agreesWithExhaustion(random -> RandomInstances.withLimits(random, 2, 5 + random.nextInt(2)));
    }

    private static void agreesWithExhaustion(Function<Random, Instance> instances) {
        int feasible = 0;
        for (int seed = 0; seed < CASES; seed++) {
            Random random = RandomInstances.random(seed);
            Instance instance = instances.apply(random);
            int maxEnvy = random.nextInt(5) % 3;
            Allocation start = RandomInstances.allocation(random, instance);
            Problem problem = new Problem(
                    new Pairs(instance, start, random.nextBoolean()), RuleCompiler.compile(instance), maxEnvy);
            GoalOrder order = goals(random, problem, start);
            Scoreboard board = solve(problem, order, seed);
            long[] best = new Definition(instance)
                    .fairAllocations(maxEnvy).stream()
                            .map(order::measure)
                            .min(Arrays::compare)
                            .orElse(null);
            Scoreboard.Leader leader = board.leader();
            assertThat(leader == null ? null : leader.values())
                    .as("seed %d", seed)
                    .isEqualTo(best);
            feasible += best == null ? 0 : 1;
        }
        assertThat(feasible).isBetween(CASES / 4, CASES - 1);
    }

    private static GoalOrder goals(Random random, Problem problem, Allocation start) {
        List<Goal> goals = new ArrayList<>();
        if (random.nextInt(4) == 0) {
            goals.add(SumGoal.moves(problem, start, start));
        }
        if (problem.instance().leftovers() && random.nextInt(4) > 0) {
            goals.add(random.nextInt(goals.size() + 1), SumGoal.copies(problem));
        }
        for (int more = random.nextInt(4); more > 0; more--) {
            goals.add(
                    switch (random.nextInt(6)) {
                        case 0 -> SumGoal.grades("grades", problem);
                        case 1 -> SumGoal.even("even", problem);
                        case 2 -> ProfileGoal.worstOff("worst-off", problem);
                        case 3 -> ProfileGoal.firstChoices("first-choices", problem);
                        case 4 ->
                            problem.instance().hasScores()
                                    ? new ScoreGoal("score", problem)
                                    : SumGoal.even("even", problem);
                        default -> SumGoal.rankSum("rank-sum", problem);
                    });
        }
        return new GoalOrder(goals, List.of());
    }

    private static Scoreboard solve(Problem problem, GoalOrder order, int seed) {
        Scoreboard board = new Scoreboard(problem, order, changed -> {});
        for (int index = 0; index == 0 || (index < order.costs().size() && board.leader() != null); index++) {
            SearchContext context = new SearchContext(new Incumbent(board, index), Budget.ofEffort(1_000, () -> false));
            LinearSearch search = new LinearSearch(context, seed);
            while (!context.budget().exhausted()) {
                search.run(context.budget().slice(SHORT_SLICE));
            }
            assertThat(context.incumbent().proved()).as("seed %d", seed).isTrue();
        }
        return board;
    }
}
