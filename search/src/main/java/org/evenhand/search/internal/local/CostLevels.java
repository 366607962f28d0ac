package org.evenhand.search.internal.local;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.evenhand.search.internal.goal.Cost;
import org.evenhand.search.internal.goal.Stage;
import org.evenhand.search.internal.goal.SumGoal;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.verifier.Allocation;

/**
 * The costs that a walk follows, in the order in which they count: the earlier ones, the one that it anneals, and at most
 * one that breaks ties. The number of copies is never annealed, as that would let the walk drift away from the goals
 * after it: it counts as an earlier cost, and the next one is annealed.
 *
 * @param annealed the index of the cost that is annealed
 * @param own the index of the stage's own cost
 */
record CostLevels(List<Cost> costs, int annealed, int own) {
    static CostLevels of(Stage stage) {
        Problem problem = stage.problem();
        List<Cost> costs = new ArrayList<>();
        boolean copiesStage = stage.cost().countsCopiesLeft();
        boolean copiesFixed = IntStream.range(0, problem.items())
                .allMatch(item -> problem.minHolders(item) >= problem.maxHolders(item));
        if (!copiesFixed && !copiesStage && stage.later().stream().noneMatch(Cost::countsCopiesLeft)) {
            costs.addAll(SumGoal.copies(problem).costs());
        }
        stage.ceilings().forEach(ceiling -> costs.add(ceiling.cost()));
        int own = costs.size();
        costs.add(stage.cost());
        stage.later().stream()
                .filter(CostLevels::varies)
                .limit(copiesStage ? 2 : 1)
                .forEach(costs::add);
        if (copiesStage && costs.size() == own + 1) {
            costs.add(Cost.zero(problem));
        }
        return new CostLevels(List.copyOf(costs), copiesStage ? own + 1 : own, own);
    }

    private static boolean varies(Cost cost) {
        return cost.hasHolderCosts() || cost.mostOfPair() > cost.floor(1);
    }

    Cost annealedCost() {
        return costs.get(annealed);
    }

    long[] measure(Allocation allocation) {
        return costs.stream().mapToLong(cost -> cost.of(allocation)).toArray();
    }
}
