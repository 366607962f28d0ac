package org.evenhand.search.choco;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.SettingsBuilder;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.SetVar;
import org.chocosolver.util.tools.ArrayUtils;
import org.evenhand.search.internal.choco.model.RandomProblems;
import org.evenhand.testing.Definition;
import org.evenhand.testing.RandomInstances;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Fairness;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModelFormsTest {
    private static final int SEEDS = Integer.getInteger("seeds", 80);

    private static Model model(boolean learning) {
        return new Model(SettingsBuilder.init().setLCG(learning).setWarnUser(false));
    }

    @ParameterizedTest
    @CsvSource({"owners,false", "owners,true", "slots,false", "slots,true", "bundles,false", "bundles,true"})
    void eachFormListsExactlyTheFairAllocations(String form, boolean learning) {
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = RandomInstances.random(seed);
            Instance drawn = RandomInstances.tiny(random);
            Instance instance =
                    form.equals("owners") ? drawn.toBuilder().copies(1).build() : drawn;
            Fairness fairness = new Fairness(random.nextInt(3));
            Model model = model(learning);
            BoolVar[][] holds = matrix(form, model, instance, random);
            Constraint fair = FairConstraints.fairAllocation(model, instance, holds, fairness);
            fair.post();
            if (random.nextBoolean()) {
                FairConstraints.setSearch(fair, seed);
            } else {
                model.getSolver().setSearch(Search.randomSearch(model.retrieveIntVars(true), seed));
            }
            List<Allocation> found = new ArrayList<>();
            while (model.getSolver().solve()) {
                found.add(FairConstraints.allocation(instance, holds));
            }
            assertThat(found)
                    .as("seed %d", seed)
                    .containsExactlyInAnyOrderElementsOf(new Definition(instance).fairAllocations(fairness.maxEnvy()));
        }
    }

    private static BoolVar[][] matrix(String form, Model model, Instance instance, Random random) {
        int agents = instance.agentCount();
        int items = instance.itemCount();
        if (form.equals("owners")) {
            return FairConstraints.ofOwners(
                    model, instance, model.intVarArray(items, -1, agents - 1, random.nextBoolean()));
        } else if (form.equals("bundles")) {
            SetVar[] bundles = model.setVarArray(
                    agents, new int[0], IntStream.range(0, items).toArray());
            return FairConstraints.ofBundles(model, instance, bundles);
        }
        IntVar[][] slots = model.intVarMatrix(agents, items, -1, items - 1);
        for (IntVar[] row : slots) {
            for (int slot = 1; slot < items; slot++) {
                model.arithm(row[slot - 1], "<=", row[slot]).post();
            }
        }
        return FairConstraints.ofSlots(model, instance, slots);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theEnvyVariableIsEachAllocationsEnvyOnce(boolean learning) {
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = RandomInstances.random(seed);
            int agents = 2 + random.nextInt(2);
            Instance instance = RandomInstances.withRules(random, agents, 9 / agents);
            Definition definition = new Definition(instance);
            Model model = model(learning);
            BoolVar[][] holds = model.boolVarMatrix(agents, instance.itemCount());
            int least = random.nextInt(3) - 1;
            int most = least + random.nextInt(5);
            IntVar envy = model.intVar(least, most);
            boolean rules = random.nextBoolean();
            Constraint constraint = rules
                    ? FairConstraints.rulesAndEnvy(model, instance, holds, envy)
                    : FairConstraints.envy(model, instance, holds, envy);
            constraint.post();
            model.getSolver().setSearch(Search.randomSearch(model.retrieveIntVars(true), seed));
            List<Allocation> found = new ArrayList<>();
            while (model.getSolver().solve()) {
                found.add(FairConstraints.allocation(instance, holds));
                assertThat(envy.getValue()).as("seed %d", seed).isEqualTo(definition.envy(found.get(found.size() - 1)));
            }
            List<Allocation> all = rules ? definition.fairAllocations(9) : RandomProblems.allMatrices(instance);
            assertThat(found)
                    .as("seed %d", seed)
                    .containsExactlyInAnyOrderElementsOf(all.stream()
                            .filter(one -> definition.envy(one) >= least && definition.envy(one) <= most)
                            .toList());
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theOfferedSearchProvesTheOptimumOfEnvyAndAnotherCost(boolean learning) {
        for (int seed = 0; seed < 2 * SEEDS; seed++) {
            Random random = RandomInstances.random(seed);
            Instance instance = RandomInstances.tiny(random);
            Definition definition = new Definition(instance);
            int items = instance.itemCount();
            Model model = model(learning);
            BoolVar[][] holds = model.boolVarMatrix(instance.agentCount(), items);
            IntVar envy = model.intVar(0, items);
            Constraint constraint = FairConstraints.rulesAndEnvy(model, instance, holds, envy);
            constraint.post();
            int[] prices = random.ints(items + 1, 0, 4).toArray();
            IntVar cost = model.intVar(0, 100);
            IntVar[] terms = ArrayUtils.append(holds[0], new IntVar[] {envy});
            model.scalar(terms, prices, "=", cost).post();
            model.setObjective(Model.MINIMIZE, cost);
            FairConstraints.setSearch(constraint, seed);
            int best = -1;
            while (model.getSolver().solve()) {
                best = cost.getValue();
            }
            assertThat(best)
                    .as("seed %d", seed)
                    .isEqualTo(definition.fairAllocations(items).stream()
                            .mapToInt(one -> prices[items] * definition.envy(one)
                                    + IntStream.of(one.bundle(0))
                                            .map(item -> prices[item])
                                            .sum())
                            .min()
                            .orElse(-1));
        }
    }

    @Test
    void aWrongShapeOrAnUnpostedConstraintIsRefused() {
        Instance instance = RandomInstances.plain(RandomInstances.random(1), 2, 3, 0);
        Model model = model(false);
        assertThatThrownBy(() -> FairConstraints.ofOwners(model, instance, model.intVarArray(2, 0, 1)))
                .hasMessage("Give an owner for each item: 3, not 2.");
        Instance twice = instance.toBuilder().copies(2).build();
        assertThatThrownBy(() -> FairConstraints.ofOwners(model, twice, model.intVarArray(3, 0, 1)))
                .hasMessageContaining("use ofSlots or ofBundles");
        Constraint idle = FairConstraints.rules(model, instance, model.boolVarMatrix(2, 3));
        assertThatThrownBy(() -> FairConstraints.setSearch(idle, 0)).isInstanceOf(InvalidInputException.class);
    }
}
