package org.evenhand.search.internal.choco.guided;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.Int2ObjectMaps;
import java.util.ArrayList;
import java.util.List;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.variables.BoolVar;
import org.evenhand.search.choco.FairConstraints;
import org.evenhand.search.internal.budget.Budget;
import org.evenhand.search.internal.goal.SumGoal;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.testing.RandomInstances;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Fairness;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Verifier;
import org.junit.jupiter.api.Test;

class CureBranchingTest {
    private static final int SAME_OWNERS = 10;

    @Test
    void theStrategiesSolveAndImproveAModelWithConstraintsThatTheyKnowNothingOf() {
        Instance instance = RandomInstances.plain(RandomInstances.random(1), 20, 100, 0);
        Model model = new Model();
        BoolVar[][] holds = model.boolVarMatrix(instance.agentCount(), instance.itemCount());
        FairConstraints.fairAllocation(model, instance, holds, Fairness.SD_EF1).post();
        for (BoolVar[] bundle : holds) {
            for (int item = 0; item < SAME_OWNERS; item++) {
                model.arithm(bundle[item], "=", bundle[item + SAME_OWNERS]).post();
            }
        }
        Problem problem = Problem.of(instance, 1);
        CostsInOrder costs = new CostsInOrder(List.of(SumGoal.ranks(problem)));
        Budget budget = Budget.ofEffort(100, () -> false);
        FlowGuide guide = new FlowGuide(model, holds, Int2ObjectMaps.emptyMap(), problem, costs, budget);
        long[] cutoff = {Long.MAX_VALUE};
        model.post(new Constraint("Cheaper", new FlowBound(guide, () -> cutoff[0])));
        Solver solver = model.getSolver();
        solver.setSearch(new CureBranching(guide, 0));
        new BundleNeighbourhoods(solver, holds, problem, 20, 0).install(true);
        solver.addStopCriterion(budget::exhausted);

        List<Allocation> found = new ArrayList<>();
        while (found.size() < 3 && solver.solve()) {
            found.add(FairConstraints.allocation(instance, holds));
            cutoff[0] = costs.of(found.get(found.size() - 1));
        }

        assertThat(found)
                .hasSize(3)
                .allMatch(allocation -> Verifier.verify(allocation).fair());
        assertThat(costs.of(found.get(2))).isLessThan(costs.of(found.get(0)));
    }
}
