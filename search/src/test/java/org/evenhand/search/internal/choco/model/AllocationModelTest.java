package org.evenhand.search.internal.choco.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.chocosolver.solver.Solver;
import org.evenhand.search.internal.budget.Budget;
import org.evenhand.search.internal.choco.filter.EnvyPairs;
import org.evenhand.search.internal.choco.filter.Requirements;
import org.evenhand.search.internal.problem.Pairs;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.search.internal.problem.RowGroup;
import org.evenhand.search.internal.problem.RuleCompiler;
import org.evenhand.testing.Definition;
import org.evenhand.testing.RandomInstances;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InstanceBuilder;
import org.evenhand.verifier.Limit;
import org.evenhand.verifier.Limit.Per;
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
            Instance instance = RandomProblems.tiny(random);
            int maxEnvy = random.nextInt(3);
            AllocationModel model = AllocationModel.build(Problem.of(instance, maxEnvy), learning, ample())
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
            Instance instance =
                    seed % 2 == 0 ? RandomInstances.withRules(random, 3, 8) : RandomProblems.tight(random, 4, 6);
            Problem problem = Problem.of(instance, instance.leftovers() ? 0 : random.nextInt(2));
            List<Allocation> plain =
                    solutions(AllocationModel.build(problem, ample()).orElseThrow(), seed);
            List<Allocation> learned =
                    solutions(AllocationModel.build(problem, true, ample()).orElseThrow(), seed);
            assertThat(sorted(learned)).as("seed %d", seed).isEqualTo(sorted(plain));
        }
    }

    @Test
    void keptSizesAndACapOnLeftoversCutTheSolutionsDown() {
        for (int seed = 0; seed < SEEDS / 3; seed++) {
            Random random = RandomInstances.random(seed);
            Instance instance = RandomProblems.tiny(random);
            Allocation start = RandomInstances.allocation(random, instance);
            Allocation sizes = random.nextBoolean() ? start : null;
            Problem problem = RandomProblems.of(instance, 1, sizes);
            int maxLeft = random.nextInt(3);
            List<Allocation> expected = RandomProblems.solutions(instance, 1, sizes).stream()
                    .filter(allocation -> instance.totalCopies() - allocation.handedOut() <= maxLeft)
                    .toList();
            AllocationModel model = AllocationModel.build(problem.handingOut(instance.totalCopies() - maxLeft), ample())
                    .orElseThrow();
            assertThat(sorted(solutions(model, seed))).as("seed %d", seed).isEqualTo(sorted(expected));
        }
    }

    @Test
    void anyPartOfTheRowsAndOfTheEnvyPairsHasExactlyItsSolutions() {
        for (int seed = 0; seed < SEEDS / 3; seed++) {
            Random random = RandomInstances.random(seed);
            Instance instance = RandomProblems.tight(random, 3, 3);
            List<RowGroup> groups = new ArrayList<>();
            for (RowGroup group : RuleCompiler.compile(instance)) {
                IntStream.range(0, group.rowCount())
                        .filter(row -> random.nextInt(4) > 0)
                        .forEach(row -> groups.add(group.row(row)));
            }
            BitSet[] unenvied = new BitSet[3];
            Arrays.setAll(
                    unenvied, agent -> BitSet.valueOf(new long[] {Math.min(7, random.nextInt(12)) & ~(1 << agent)}));
            Problem problem = new Problem(new Pairs(instance, null, seed % 3 > 0), groups, random.nextInt(2));
            EnvyPairs pairs = EnvyPairs.of(unenvied);
            Definition definition = new Definition(instance);
            List<Allocation> expected = RandomProblems.allMatrices(instance).stream()
                    .filter(allocation -> groups.stream().allMatch(row -> keeps(row, allocation)))
                    .filter(allocation -> IntStream.range(0, 3)
                            .allMatch(agent -> unenvied[agent].stream()
                                    .allMatch(other -> definition.envy(allocation, agent, other) <= problem.maxEnvy())))
                    .toList();
            AllocationModel model = AllocationModel.build(new Requirements(problem, pairs), seed % 2 == 0, ample())
                    .orElseThrow();
            assertThat(sorted(solutions(model, seed))).as("seed %d", seed).isEqualTo(sorted(expected));
            assertThat(Feasibility.of(problem, pairs, ample()))
                    .as("seed %d", seed)
                    .isEqualTo(expected.isEmpty() ? Feasibility.INFEASIBLE : Feasibility.FEASIBLE);
        }
    }

    private static boolean keeps(RowGroup row, Allocation allocation) {
        int[] held = IntStream.of(row.agents().members())
                .flatMap(agent -> IntStream.of(allocation.bundle(agent))
                        .filter(row.items()::contains)
                        .map(item -> row.coefficient(agent, item)))
                .filter(row::opens)
                .toArray();
        return row.violation(IntStream.of(held).sum(), held.length) == 0;
    }

    private static InstanceBuilder students(int count, int projects) {
        InstanceBuilder builder = Instance.builder()
                .items(IntStream.range(0, projects).mapToObj(item -> "p" + item).toList());
        IntStream.range(0, count).forEach(student -> builder.agent("s" + student, "p0"));
        return builder.leftovers(true).minItems(1).maxItems(1);
    }

    private static List<Integer> upTo(int end) {
        return IntStream.range(0, end).boxed().toList();
    }

    @Test
    void jointCapacitiesThatAreTooSmallFailWithoutSearch() {
        InstanceBuilder builder = students(21, 10).copies(5);
        for (int first = 0; first < 10; first += 2) {
            builder.limit(new Limit(
                    "from p" + first, List.of(first, first + 1), 4, 0, Per.TOTAL, Optional.empty(), false, Map.of()));
        }
        AllocationModel model =
                AllocationModel.build(Problem.of(builder.build(), 1), ample()).orElseThrow();
        assertThat(model.findAny(0, ample())).isEmpty();
        assertThat(model.provedInfeasible()).isTrue();
        assertThat(model.model().getSolver().getNodeCount()).isZero();
    }

    @Test
    void teamsThatCannotComeOutEvenAreRefutedOnOpenAndClosedAlone() {
        Limit teams = new Limit("teams", upTo(6), Limit.NO_MAX, 5, Per.ITEM, Optional.empty(), true, Map.of());
        Problem problem = Problem.of(students(21, 6).copies(5).limit(teams).build(), 1);
        AllocationModel model = AllocationModel.build(problem, true, ample()).orElseThrow();
        assertThat(model.findAny(0, ample())).isEmpty();
        assertThat(model.provedInfeasible()).isTrue();
        assertThat(model.model().getSolver().getNodeCount()).isLessThan(1 << 6);
    }

    @Test
    void findsAFairAllocationOrProvesThatThereIsNone() {
        for (int seed = 0; seed < SEEDS / 3; seed++) {
            Random random = RandomInstances.random(seed);
            Instance instance = RandomProblems.tiny(random);
            Problem problem = Problem.of(instance, random.nextInt(2));
            List<Allocation> fair = new Definition(instance).fairAllocations(problem.maxEnvy());
            AllocationModel model =
                    AllocationModel.build(problem, seed % 2 == 0, ample()).orElseThrow();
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
        for (int seed = 0; seed < SEEDS / 40; seed++) {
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
            Problem problem = Problem.of(builder.build(), 0);
            AllocationModel plain = AllocationModel.build(problem, ample()).orElseThrow();
            plain.model().getSolver().setSearch(plain.branching(seed));
            AllocationModel learning =
                    AllocationModel.build(problem, true, ample()).orElseThrow();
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
        Problem problem = Problem.of(RandomInstances.plain(RandomInstances.random(1), 20, 150, 0.3), 1);
        AllocationModel model = AllocationModel.build(problem, ample()).orElseThrow();
        assertThat(model.findAny(1, ample()))
                .hasValueSatisfying(found -> assertThat(problem.accepts(found)).isTrue());
        assertThat(model.model().getSolver().getFailCount()).isZero();
    }

    @Test
    void anExhaustedBudgetStopsBuildingAndProvesNothing() {
        Problem problem = Problem.of(RandomInstances.plain(RandomInstances.random(1), 100, 1000, 0), 1);
        assertThat(AllocationModel.build(problem, Budget.ofEffort(1, () -> false)))
                .isEmpty();
        AllocationModel model = AllocationModel.build(problem, ample()).orElseThrow();
        assertThat(model.findAny(0, Budget.ofEffort(1, () -> true))).isEmpty();
        assertThat(model.provedInfeasible()).isFalse();
    }
}
