package org.evenhand.search.internal.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.chocosolver.solver.Solver;
import org.evenhand.search.internal.core.Budget;
import org.evenhand.search.internal.core.Problem;
import org.evenhand.testing.Definition;
import org.evenhand.testing.RandomInstances;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InstanceBuilder;
import org.evenhand.verifier.Ranking;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AllocationModelTest {
    private static final int SEEDS = Integer.getInteger("seeds", 600);

    private static Budget ample() {
        return Budget.ofEffort(1000, () -> false);
    }

    private static List<Allocation> solutions(AllocationModel model, long seed) {
        Solver solver = model.model().getSolver();
        solver.setSearch(model.branching(seed));
        List<Allocation> found = new ArrayList<>();
        while (solver.solve()) {
            found.add(model.allocation());
        }
        return found;
    }

    private static List<String> sorted(List<Allocation> allocations) {
        return allocations.stream().map(Allocation::toString).sorted().toList();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theSolutionsAreExactlyTheFairAllocations(boolean learning) {
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = RandomInstances.random(seed);
            Instance instance = RandomInstances.tiny(random);
            int maxEnvy = random.nextInt(3);
            AllocationModel model = AllocationModel.build(Demands.of(new Problem(instance, maxEnvy)), learning, ample())
                    .orElseThrow();
            assertThat(sorted(solutions(model, seed)))
                    .as("seed %d", seed)
                    .isEqualTo(sorted(new Definition(instance).fairAllocations(maxEnvy)));
        }
    }

    @Test
    void learningOnAndOffCountTheSameBeyondExhaustiveSizes() {
        for (int seed = 0; seed < SEEDS / 20; seed++) {
            Random random = RandomInstances.random(seed);
            Instance instance = RandomInstances.withRules(random, 3, 8);
            Problem problem = new Problem(instance, instance.leftovers() ? 0 : random.nextInt(2));
            List<Allocation> plain =
                    solutions(AllocationModel.build(problem, ample()).orElseThrow(), seed);
            List<Allocation> learned = solutions(
                    AllocationModel.build(Demands.of(problem), true, ample()).orElseThrow(), seed);
            assertThat(sorted(learned)).as("seed %d", seed).isEqualTo(sorted(plain));
        }
    }

    @Test
    void keptSizesAndACapOnLeftoversCutTheSolutionsDown() {
        for (int seed = 0; seed < SEEDS / 3; seed++) {
            Random random = RandomInstances.random(seed);
            Instance instance = RandomInstances.tiny(random);
            Allocation start = RandomInstances.allocation(random, instance);
            int[] sizes = new int[instance.agentCount()];
            Arrays.setAll(sizes, start::size);
            Problem problem = new Problem(instance, 1, random.nextBoolean() ? sizes : null);
            int maxLeft = random.nextInt(3);
            List<Allocation> expected = new Definition(instance)
                    .fairAllocations(1).stream()
                            .filter(problem::accepts)
                            .filter(allocation -> instance.totalCopies() - allocation.handedOut() <= maxLeft)
                            .toList();
            AllocationModel model =
                    AllocationModel.build(problem, maxLeft, ample()).orElseThrow();
            assertThat(sorted(solutions(model, seed))).as("seed %d", seed).isEqualTo(sorted(expected));
        }
    }

    @Test
    void quotasForPartOfAProblemLoseNoSolution() {
        for (int seed = 0; seed < SEEDS / 2; seed++) {
            List<List<String>> found = new ArrayList<>();
            for (boolean withQuotas : new boolean[] {false, true}) {
                Random random = RandomInstances.random(seed);
                Instance instance = RandomInstances.withRules(random, 3, 5);
                Demands demands = new Demands(instance);
                int freeItem = random.nextInt(8);
                IntStream.range(0, 5).filter(item -> item != freeItem).forEach(demands::copies);
                demands.size(0, 0, 1 + random.nextInt(4));
                int freePairs = random.nextInt(512);
                demands.envy(random.nextInt(2), (agent, other) -> (freePairs >> (3 * agent + other) & 1) == 0);
                if (withQuotas) {
                    demands.addPartialQuotas();
                }
                found.add(sorted(
                        solutions(AllocationModel.build(demands, false, ample()).orElseThrow(), seed)));
            }
            assertThat(found.get(1)).as("seed %d", seed).isEqualTo(found.get(0));
        }
    }

    @Test
    void findsAFairAllocationOrProvesThatThereIsNone() {
        for (int seed = 0; seed < SEEDS / 3; seed++) {
            Random random = RandomInstances.random(seed);
            Instance instance = RandomInstances.tiny(random);
            Problem problem = new Problem(instance, random.nextInt(2));
            List<Allocation> fair = new Definition(instance).fairAllocations(problem.maxEnvy());
            AllocationModel model = AllocationModel.build(Demands.of(problem), seed % 2 == 0, ample())
                    .orElseThrow();
            var found = model.findAny(seed, ample());
            assertThat(found.map(fair::contains).orElse(fair.isEmpty()))
                    .as("seed %d", seed)
                    .isTrue();
            assertThat(model.provedInfeasible()).as("seed %d", seed).isEqualTo(fair.isEmpty());
        }
    }

    @Test
    void restartsWithLearningAgreeWithPlainSearch() {
        long restarts = 0;
        for (int seed = 0; seed < SEEDS / 10; seed++) {
            Instance goods = RandomInstances.plain(RandomInstances.random(seed), 5, 20, 0.3);
            // Pure chores would seldom meet a dead end, so one agent likes its first tier.
            InstanceBuilder builder = goods.toBuilder();
            for (int agent = 0; agent < 5; agent++) {
                Ranking ranking = goods.ranking(agent);
                builder.chores(
                        goods.agentName(agent),
                        IntStream.range(ranking.tierStart(agent == 0 ? 1 : 0), 20)
                                .mapToObj(position -> goods.itemName(ranking.item(position)))
                                .toList());
            }
            Problem problem = new Problem(builder.build(), 0);
            AllocationModel plain = AllocationModel.build(problem, ample()).orElseThrow();
            plain.model().getSolver().setSearch(plain.branching(seed));
            AllocationModel learning =
                    AllocationModel.build(Demands.of(problem), true, ample()).orElseThrow();
            boolean found =
                    learning.findAny(seed, ample()).filter(problem::accepts).isPresent();
            assertThat(plain.model().getSolver().solve())
                    .as("seed %d", seed)
                    .isEqualTo(found)
                    .isNotEqualTo(learning.provedInfeasible());
            restarts += learning.model().getSolver().getRestartCount();
        }
        assertThat(restarts).isPositive();
    }

    @Test
    void plainGoodsNeedNoBacktracking() {
        Problem problem = new Problem(RandomInstances.plain(RandomInstances.random(1), 20, 150, 0.3), 1);
        AllocationModel model = AllocationModel.build(problem, ample()).orElseThrow();
        assertThat(model.findAny(1, ample()))
                .hasValueSatisfying(found -> assertThat(problem.accepts(found)).isTrue());
        assertThat(model.model().getSolver().getFailCount()).isZero();
    }

    @Test
    void anExhaustedBudgetStopsBuildingAndProvesNothing() {
        Problem problem = new Problem(RandomInstances.plain(RandomInstances.random(1), 100, 1000, 0), 1);
        assertThat(AllocationModel.build(problem, Budget.ofEffort(1, () -> false)))
                .isEmpty();
        AllocationModel model = AllocationModel.build(problem, ample()).orElseThrow();
        assertThat(model.findAny(0, Budget.ofEffort(1, () -> true))).isEmpty();
        assertThat(model.provedInfeasible()).isFalse();
    }
}
