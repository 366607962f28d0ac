package org.evenhand.search.internal.branchcut;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.verifier.Allocation;
import org.jspecify.annotations.Nullable;

/** Chooses the pairs that the simplex starts with: the best allocation's, and each agent's and each item's cheapest few. */
final class FirstColumns {
    /**
     * Each agent and item starts with this many more columns than it needs, so that the first program is seldom
     * infeasible.
     */
    private static final int SPARE = 3;

    private FirstColumns() {}

    static void choose(PairColumns columns, StageProgram stage, @Nullable Allocation best) {
        Problem problem = columns.problem;
        int[] agentOf = new int[columns.count()];
        int[] rankOf = new int[columns.count()];
        int[] forAgent = new int[problem.agents()];
        for (int agent = 0; agent < problem.agents(); agent++) {
            for (int column = columns.first[agent]; column < columns.first[agent + 1]; column++) {
                agentOf[column] = agent;
                rankOf[column] = problem.pairs().rank(agent, columns.itemOf[column]);
            }
            forAgent[agent] = SPARE + 2 * (int) Math.min(stage.maxSize[agent], 1 + problem.seats() / problem.agents());
            for (int item : best == null || !columns.isFree(agent) ? new int[0] : best.bundle(agent)) {
                if (columns.columnOf(agent, item) >= 0) {
                    stage.program.startWith(columns.columnOf(agent, item));
                }
            }
        }
        int[] forItem = new int[problem.items()];
        Arrays.setAll(forItem, item -> SPARE + 2 * problem.minHolders(item));
        IntArrayList order = IntArrayList.toList(IntStream.range(0, columns.count()));
        order.unstableSort((int one, int other) -> {
            int byCost = Long.compare(stage.costOf(one), stage.costOf(other));
            int byRank = byCost != 0 ? byCost : Integer.compare(rankOf[one], rankOf[other]);
            // Scattered ties keep the first agents and items from being everyone's choice.
            return byRank != 0 ? byRank : Integer.compare(HashCommon.mix(one), HashCommon.mix(other));
        });
        for (int k = 0; k < order.size(); k++) {
            int column = order.getInt(k);
            if (Math.max(forAgent[agentOf[column]]--, forItem[columns.itemOf[column]]--) > 0) {
                stage.program.startWith(column);
            }
        }
    }
}
