package org.evenhand.search.internal.annealing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.evenhand.search.internal.budget.Budget;
import org.evenhand.search.internal.budget.FastRandom;
import org.evenhand.search.internal.budget.Task;
import org.evenhand.search.internal.flow.LexicographicFlow;
import org.evenhand.search.internal.goal.Goal;
import org.evenhand.search.internal.goal.GoalOrder;
import org.evenhand.search.internal.goal.RandomGoals;
import org.evenhand.search.internal.goal.SumGoal;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.search.internal.scoreboard.Incumbent;
import org.evenhand.search.internal.scoreboard.Method;
import org.evenhand.search.internal.scoreboard.Scoreboard;
import org.evenhand.search.internal.scoreboard.SearchContext;
import org.evenhand.testing.Definition;
import org.evenhand.testing.RandomInstances;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InstanceBuilder;
import org.evenhand.verifier.Limit;
import org.junit.jupiter.api.Test;

class LocalSearchTest {
    private static SearchContext context(Scoreboard board, int stage, long nanos) {
        return new SearchContext(
                new Incumbent(board, stage), Budget.ofEffort(1_000, () -> false).slice(nanos));
    }

    /** Runs one walk alone, without hints, on each stage in turn. */
    private static void anneal(Scoreboard board, long nanosPerStage, long seed) {
        for (int stage = 0; stage < board.order().costs().size() && (stage == 0 || board.leader() != null); stage++) {
            SearchContext context = context(board, stage, nanosPerStage);
            Task task = new Annealing(new LocalSearch(context), false, false, seed);
            while (!context.budget().exhausted()) {
                task.run(context.budget().share(1));
            }
        }
    }

    private static Scoreboard leastRankSum(Instance instance) {
        Problem problem = Problem.of(instance, 1);
        List<Goal> goals = List.of(SumGoal.copies(problem), SumGoal.rankSum("rank-sum", problem));
        return new Scoreboard(problem, new GoalOrder(goals, List.of()), board -> {});
    }

    @Test
    void annealingAloneAlmostAlwaysReachesTheLexicographicOptimumOfATinyCase() {
        int cases = 0;
        int found = 0;
        int optimal = 0;
        for (int seed = 0; seed < 250; seed++) {
            Random random = RandomInstances.random(seed);
            Problem problem = PositionTest.problem(random, seed);
            GoalOrder order = RandomGoals.of(random, problem);
            Optional<long[]> best = new Definition(problem.instance())
                    .fairAllocations(seed % 3).stream().map(order::measure).min(Arrays::compare);
            if (best.isPresent() && !order.costs().isEmpty()) {
                Scoreboard board = new Scoreboard(problem, order, changed -> {});
                anneal(board, 3_000_000, seed);
                Scoreboard.Leader leader = board.leader();
                cases++;
                found += leader == null ? 0 : 1;
                optimal += leader != null && Arrays.equals(leader.values(), best.get()) ? 1 : 0;
            }
        }
        assertThat(cases).isGreaterThan(100);
        assertThat(found).isGreaterThanOrEqualTo(cases * 99 / 100);
        assertThat(optimal).isGreaterThanOrEqualTo(cases * 97 / 100);
    }

    /** Everyone prefers the second of two projects, but it runs only with all of them, and they start in the first. */
    @Test
    void oneStepClosesAnItemAndOpensAnother() {
        int n = 12;
        InstanceBuilder builder =
                Instance.builder().items(List.of("old", "new")).leftovers(true);
        builder.copies("old", n).copies("new", n);
        for (int agent = 0; agent < n; agent++) {
            builder.agent("s" + agent, "new", "old").maxItems("s" + agent, 1);
        }
        builder.limit(new Limit("all or none", List.of(0, 1), n, n, Limit.Per.ITEM, Optional.empty(), true, Map.of()));
        Scoreboard board = leastRankSum(builder.build());
        int[][] bundles = new int[n][];
        Arrays.fill(bundles, new int[] {0});
        assertThat(board.offer(Allocation.of(board.problem().instance(), bundles), Method.START))
                .isTrue();

        new LocalSearch(context(board, 1, 20_000_000)).descend(1);
        assertThat(Objects.requireNonNull(board.leader()).values()).containsExactly(n, n);
    }

    @Test
    void aGroupThatStaysTogetherIsCarriedToAFullItem() {
        InstanceBuilder builder = Instance.builder().items(List.of("east", "west"));
        builder.copies("east", 3).copies("west", 3);
        for (int agent = 0; agent < 6; agent++) {
            builder.agent("s" + agent, agent < 3 ? "west" : "east").maxItems("s" + agent, 1);
        }
        builder.limit(new Limit(
                "friends",
                List.of(0, 1),
                Limit.NO_MAX,
                3,
                Limit.Per.ITEM,
                Optional.of(List.of(0, 1, 2)),
                true,
                Map.of()));
        Scoreboard board = leastRankSum(builder.build());
        assertThat(board.offer(
                        Allocation.of(board.problem().instance(), new int[][] {{0}, {0}, {0}, {1}, {1}, {1}}),
                        Method.START))
                .isTrue();

        new LocalSearch(context(board, 1, 20_000_000)).descend(1);
        assertThat(Objects.requireNonNull(board.leader()).values()).containsExactly(0, 6);
    }

    /** Students list six courses, the early ones more often, and there are seats for three each and a tenth more. */
    private static Instance courses(int students, int courses) {
        Random random = RandomInstances.random(5);
        InstanceBuilder builder = Instance.builder().leftovers(true);
        builder.items(
                IntStream.range(0, courses).mapToObj(course -> "c" + course).toList());
        IntStream.range(0, courses).forEach(course -> builder.copies("c" + course, 33 * students / courses / 10));
        for (int student = 0; student < students; student++) {
            String[] listed = random.doubles()
                    .mapToObj(draw -> "c" + (int) (draw * Math.sqrt(draw) * courses))
                    .distinct()
                    .limit(6)
                    .toArray(String[]::new);
            builder.agent("s" + student, listed).maxItems("s" + student, 3);
        }
        return builder.build();
    }

    @Test
    void anUnfairFlowOfShortListsIsMendedWithoutLosingACopy() {
        Scoreboard board = leastRankSum(courses(1_500, 200));
        Problem problem = board.problem();
        SearchContext context = context(board, 0, 600_000_000);
        LexicographicFlow flow = new LexicographicFlow(problem, 1, context.budget());
        flow.minimise(board.order().costs(), Budget.ofEffort(1_000, () -> false));
        Allocation start = flow.allocation();
        assertThat(problem.pairs().full()).isFalse();
        assertThat(problem.accepts(start)).isFalse();

        board.setIdeal(flow.values());
        context.publish(flow.hints(0, start));
        Task task = new LocalSearch(context).tasks(1, true, new FastRandom(1)).get(0);
        while (board.leader() == null && !context.budget().exhausted()) {
            task.run(context.budget().slice(10_000_000));
        }
        long[] values = Objects.requireNonNull(board.leader()).values();
        assertThat(values[0]).isEqualTo(flow.values()[0]);
        assertThat(values[1]).isLessThan(flow.values()[1] * 102 / 100);
    }

    @Test
    void aSetUpStopsWithTheBudget() {
        Scoreboard board = leastRankSum(courses(300, 40));
        LocalSearch search = new LocalSearch(context(board, 0, 0));
        assertThat(search.walkFrom(search.start(), 1)).isNull();
    }
}
