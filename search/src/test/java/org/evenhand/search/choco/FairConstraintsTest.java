package org.evenhand.search.choco;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.chocosolver.solver.Cause;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.SettingsBuilder;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.tools.ArrayUtils;
import org.evenhand.search.internal.choco.model.RandomProblems;
import org.evenhand.testing.Definition;
import org.evenhand.testing.RandomInstances;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Fairness;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InstanceBuilder;
import org.evenhand.verifier.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FairConstraintsTest {
    private static final int SEEDS = Integer.getInteger("seeds", 300);

    private static Model model(boolean learning) {
        return new Model(SettingsBuilder.init().setLCG(learning).setWarnUser(false));
    }

    private static BoolVar[][] matrix(Model model, Instance instance) {
        return model.boolVarMatrix(instance.agentCount(), instance.itemCount());
    }

    private static long count(Model model, IntVar[] variables, long seed) {
        Solver solver = model.getSolver();
        solver.setSearch(Search.randomSearch(variables, seed));
        long count = 0;
        while (solver.solve()) {
            count++;
        }
        return count;
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void togetherOrApartTheConstraintsCountTheFairAllocations(boolean learning) {
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = RandomInstances.random(seed);
            Instance instance = RandomProblems.tiny(random);
            Fairness fairness = new Fairness(random.nextInt(3));
            Model model = model(learning);
            BoolVar[][] holds = matrix(model, instance);
            if (random.nextBoolean()) {
                FairConstraints.fairAllocation(model, instance, holds, fairness).post();
            } else {
                FairConstraints.rules(model, instance, holds).post();
                FairConstraints.envyAtMost(model, instance, holds, fairness).post();
            }
            assertThat(count(model, ArrayUtils.flatten(holds), seed))
                    .as("seed %d", seed)
                    .isEqualTo(new Definition(instance)
                            .fairAllocations(fairness.maxEnvy())
                            .size());
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void envyAloneAssumesNoRule(boolean learning) {
        for (int seed = 0; seed < SEEDS / 4; seed++) {
            Random random = RandomInstances.random(seed);
            int agents = 2 + random.nextInt(2);
            Instance instance = RandomInstances.withRules(random, agents, 10 / agents);
            Fairness fairness = new Fairness(random.nextInt(3));
            Definition definition = new Definition(instance);
            Model model = model(learning);
            BoolVar[][] holds = matrix(model, instance);
            FairConstraints.envyAtMost(model, instance, holds, fairness).post();
            assertThat(count(model, ArrayUtils.flatten(holds), seed))
                    .as("seed %d", seed)
                    .isEqualTo(RandomProblems.allMatrices(instance).stream()
                            .filter(allocation -> definition.envy(allocation) <= fairness.maxEnvy())
                            .count());
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aReifiedConstraintTellsFairFromUnfair(boolean learning) {
        for (int seed = 0; seed < SEEDS / 8; seed++) {
            Instance instance = RandomProblems.tight(RandomInstances.random(seed), 2, 4);
            List<Allocation> fair = new Definition(instance).fairAllocations(1);
            Model model = model(learning);
            BoolVar[][] holds = matrix(model, instance);
            Constraint constraint = FairConstraints.fairAllocation(model, instance, holds, Fairness.SD_EF1);
            BoolVar isFair = constraint.reify();
            Solver solver = model.getSolver();
            solver.setSearch(Search.randomSearch(ArrayUtils.concat(ArrayUtils.flatten(holds), isFair), seed));
            while (solver.solve()) {
                assertThat(isFair.getValue() == 1)
                        .as("seed %d", seed)
                        .isEqualTo(fair.contains(FairConstraints.allocation(instance, holds)));
            }
            assertThat(solver.getSolutionCount()).as("seed %d", seed).isEqualTo(256);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theMatrixMayBeViewsOfEachItemsOwner(boolean learning) {
        for (int seed = 0; seed < SEEDS / 4; seed++) {
            Instance instance = RandomInstances.plain(RandomInstances.random(seed), 3, 5, 0.3);
            Model model = model(learning);
            IntVar[] owners = model.intVarArray(5, 0, 2);
            BoolVar[][] holds = new BoolVar[3][5];
            for (int agent = 0; agent < 3; agent++) {
                for (int item = 0; item < 5; item++) {
                    holds[agent][item] = model.isEq(owners[item], agent);
                }
            }
            FairConstraints.envyAtMost(model, instance, holds, Fairness.SD_EF1).post();
            assertThat(count(model, owners, seed))
                    .as("seed %d", seed)
                    .isEqualTo(new Definition(instance).fairAllocations(1).size());
        }
    }

    @Test
    void aSolverThatWasResetCountsTheSameAgain() {
        Instance instance = RandomInstances.plain(RandomInstances.random(3), 3, 6, 0);
        Model model = model(false);
        BoolVar[][] holds = matrix(model, instance);
        FairConstraints.fairAllocation(model, instance, holds, Fairness.SD_EF1).post();
        long first = count(model, ArrayUtils.flatten(holds), 0);
        model.getSolver().reset();
        assertThat(count(model, ArrayUtils.flatten(holds), 1)).isEqualTo(first).isPositive();
    }

    @Test
    void noPrunedValueHadASolution() throws ContradictionException {
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = RandomInstances.random(seed);
            Instance instance = RandomProblems.tiny(random);
            Fairness fairness = new Fairness(random.nextInt(2));
            List<Allocation> left = new ArrayList<>(new Definition(instance).fairAllocations(fairness.maxEnvy()));
            Model model = model(false);
            BoolVar[][] holds = matrix(model, instance);
            FairConstraints.fairAllocation(model, instance, holds, fairness).post();
            for (int step = 0; step < 8 && !left.isEmpty(); step++) {
                int agent = random.nextInt(instance.agentCount());
                int item = random.nextInt(instance.itemCount());
                boolean held = left.get(random.nextInt(left.size())).holds(agent, item);
                left.removeIf(allocation -> allocation.holds(agent, item) != held);
                holds[agent][item].instantiateTo(held ? 1 : 0, Cause.Null);
                model.getSolver().propagate();
                assertThat(left).as("seed %d", seed).allMatch(allocation -> fits(allocation, holds));
            }
        }
    }

    private static boolean fits(Allocation allocation, BoolVar[][] holds) {
        return IntStream.range(0, holds.length)
                .allMatch(agent -> IntStream.range(0, holds[agent].length)
                        .allMatch(item -> holds[agent][item].contains(allocation.holds(agent, item) ? 1 : 0)));
    }

    private static InstanceBuilder alike() {
        return Instance.builder().agent("north", "a", "b", "c", "d").agent("south", "a", "b", "c", "d");
    }

    /** Propagates from rows of 1, 0 and ? for open, and returns the rows afterwards. */
    private static String pruned(Instance instance, boolean withRules, String rows) throws ContradictionException {
        Model model = model(false);
        BoolVar[][] holds = matrix(model, instance);
        (withRules
                        ? FairConstraints.fairAllocation(model, instance, holds, Fairness.SD_EF1)
                        : FairConstraints.envyAtMost(model, instance, holds, Fairness.SD_EF1))
                .post();
        model.getSolver().propagate();
        char[] cells = rows.toCharArray();
        int width = instance.itemCount() + 1;
        for (int at = 0; at < cells.length; at++) {
            if (Character.isDigit(cells[at])) {
                holds[at / width][at % width].instantiateTo(cells[at] - '0', Cause.Null);
            }
        }
        model.getSolver().propagate();
        for (int at = 0; at < cells.length; at++) {
            if (cells[at] == '?' && holds[at / width][at % width].isInstantiated()) {
                cells[at] = (char) ('0' + holds[at / width][at % width].getValue());
            }
        }
        return new String(cells);
    }

    @Test
    void anAgentAtItsLimitInATopSetTakesNoMoreOfIt() throws ContradictionException {
        assertThat(pruned(alike().build(), false, "00?? 1???")).isEqualTo("00?? 10??");
    }

    @Test
    void anAgentGetsTheGoodsItCannotDoWithout() throws ContradictionException {
        assertThat(pruned(alike().build(), false, "0??? 11??")).isEqualTo("01?? 11??");
    }

    @Test
    void choresAreTheMirrorImage() throws ContradictionException {
        Instance chores = alike().allChores(true).build();
        assertThat(pruned(chores, false, "???1 ??00")).isEqualTo("??01 ??00");
        assertThat(pruned(chores, false, "??11 ???0")).isEqualTo("??11 ??10");
    }

    @Test
    void envyOverAChoreLeavesNoAllowanceForGoods() throws ContradictionException {
        Instance mixed = alike().chores("north", List.of("d")).build();
        assertThat(pruned(mixed, false, "0??1 ???0")).isEqualTo("0??1 0??0");
    }

    @Test
    void withTheRulesEachTopSetIsShared() throws ContradictionException {
        assertThat(pruned(alike().build(), true, "??1? ????")).isEqualTo("??10 ??01");
    }

    @Test
    void aMatrixOfTheWrongShapeIsRefused() {
        Model model = model(false);
        assertThatThrownBy(() -> FairConstraints.rules(model, alike().build(), model.boolVarMatrix(4, 2)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("2 agents");
    }
}
