package org.evenhand.search.internal.flow;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.evenhand.search.internal.budget.Budget;
import org.evenhand.search.internal.goal.Cost;
import org.evenhand.search.internal.goal.GoalOrder;
import org.evenhand.search.internal.goal.RandomGoals;
import org.evenhand.search.internal.goal.SumGoal;
import org.evenhand.search.internal.problem.Pairs;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.search.internal.problem.RuleCompiler;
import org.evenhand.search.internal.relaxcut.Relaxation;
import org.evenhand.search.internal.scoreboard.Incumbent;
import org.evenhand.search.internal.scoreboard.Scoreboard;
import org.evenhand.testing.Definition;
import org.evenhand.testing.RandomInstances;
import org.evenhand.verifier.Instance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LexicographicFlowTest {
    private static final int CASES = Integer.getInteger("evenhand.cases", 800);
    private static final Budget ENDLESS = Budget.ofEffort(Long.MAX_VALUE, () -> false);

    private static Problem compile(Instance instance, int maxEnvy, boolean full) {
        return new Problem(new Pairs(instance, null, full), RuleCompiler.compile(instance), maxEnvy);
    }

    private static LexicographicFlow solve(Problem problem, List<Cost> costs) {
        LexicographicFlow flow = new LexicographicFlow(problem, 0, ENDLESS);
        flow.minimise(costs, ENDLESS);
        return flow;
    }

    private static Optional<long[]> optimum(Instance instance, int maxEnvy, GoalOrder goals) {
        return new Definition(instance)
                .fairAllocations(maxEnvy).stream().map(goals::measure).min(Arrays::compare);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void noFairAllocationIsBetterThanTheFlow(boolean full) {
        int met = 0;
        for (int seed = 0; seed < CASES; seed++) {
            Random random = RandomInstances.random(seed);
            Instance instance = seed % 4 == 0 ? RandomInstances.tiny(random) : RandomInstances.tinyWithLimits(random);
            Problem problem = compile(instance, seed % 3, full);
            GoalOrder goals = RandomGoals.of(random, problem);
            Optional<long[]> optimum = optimum(instance, seed % 3, goals);
            LexicographicFlow flow = solve(problem, goals.costs());
            if (optimum.isPresent()) {
                assertThat(flow.values()).as("seed %d", seed).hasSameSizeAs(optimum.get());
                assertThat(Arrays.compare(flow.values(), optimum.get()))
                        .as("seed %d", seed)
                        .isNotPositive();
                met += Arrays.equals(flow.values(), optimum.get()) ? 1 : 0;
            }
        }
        assertThat(met).isGreaterThan(CASES / 5);
    }

    @Test
    void withoutEnvyOrLimitsItsAllocationIsTheOptimum() {
        for (int seed = 0; seed < CASES; seed++) {
            Random random = RandomInstances.random(seed);
            Instance instance = RandomInstances.tinyWithLimits(random).toBuilder()
                    .clearLimits()
                    .build();
            Problem problem = compile(instance, Integer.MAX_VALUE, true);
            GoalOrder goals = RandomGoals.of(random, problem);
            Optional<long[]> optimum = optimum(instance, Integer.MAX_VALUE, goals);
            LexicographicFlow flow = solve(problem, goals.costs());
            if (!goals.costs().isEmpty()) {
                assertThat(flow.infeasible()).as("seed %d", seed).isEqualTo(optimum.isEmpty());
            }
            boolean flowsCanSayIt = goals.costs().stream().allMatch(cost -> cost.loads() == null);
            if (!goals.costs().isEmpty() && optimum.isPresent() && flowsCanSayIt) {
                assertThat(flow.values()).as("seed %d", seed).isEqualTo(optimum.get());
                assertThat(goals.measure(flow.allocation())).as("seed %d", seed).isEqualTo(optimum.get());
                assertThat(problem.accepts(flow.allocation()))
                        .as("seed %d", seed)
                        .isTrue();
            }
        }
    }

    /** Ranks this long are taken a few bits at a time. */
    @Test
    void itAgreesWithTheNetworkSimplexOnLongRankings() {
        for (int seed = 0; seed < 12; seed++) {
            Instance instance = RandomInstances.plain(RandomInstances.random(seed), 3 + seed, 60 + 50 * seed, 0.1);
            Problem problem = Problem.of(instance, 1);
            GoalOrder goals = new GoalOrder(List.of(SumGoal.rankSum("rank-sum", problem)), List.of());
            Relaxation simplex = new Relaxation(new Incumbent(new Scoreboard(problem, goals, unused -> {}), 0));
            simplex.round(ENDLESS);
            assertThat(solve(problem, goals.costs()).values())
                    .as("seed %d", seed)
                    .containsExactly(simplex.bound());
        }
    }
}
