package org.evenhand.search.internal.annealing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evenhand.search.internal.goal.Cost;
import org.evenhand.search.internal.goal.Stage;
import org.evenhand.search.internal.goal.SumGoal;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.verifier.Allocation;

/**
 * The costs that a walk follows, in the order in which they count: the earlier ones, the one that it anneals, and at most
 * one that breaks ties. What is left over and who is left out are never annealed, as that would let the walk drift away
 * from the goals after them. They count as earlier costs, and the next one is annealed.
 *
 * @param annealed the index of the cost that is annealed
 * @param own the index of the stage's own cost
 */
record CostLevels(List<Cost> costs, int annealed, int own) {
    static CostLevels of(Stage stage) {
        Problem problem = stage.problem();
        List<Cost> costs = new ArrayList<>();
        stage.ceilings().forEach(ceiling -> costs.add(ceiling.cost()));
        costs.add(stage.cost());
        boolean copiesFixed = IntStream.range(0, problem.items())
                .allMatch(item -> problem.minHolders(item) >= problem.maxHolders(item));
        if (!copiesFixed
                && Stream.concat(costs.stream(), stage.later().stream()).noneMatch(Cost::countsLeftovers)) {
            costs.addAll(0, SumGoal.copies(problem).costs());
        }
        int own = costs.size() - 1;
        int annealed = own;
        for (Cost later : stage.later()) {
            if (later.varies() && costs.size() < annealed + 2) {
                annealed += costs.get(annealed).countsGaps() ? 1 : 0;
                costs.add(later);
            }
        }
        if (costs.get(annealed).countsGaps()) {
            costs.add(Cost.zero(problem));
            annealed++;
        }
        return new CostLevels(List.copyOf(costs), annealed, own);
    }

    Cost annealedCost() {
        return costs.get(annealed);
    }

    long[] measure(Allocation allocation) {
        return costs.stream().mapToLong(cost -> cost.of(allocation)).toArray();
    }
}
