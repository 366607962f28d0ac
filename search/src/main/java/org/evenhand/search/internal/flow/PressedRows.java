package org.evenhand.search.internal.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.search.internal.problem.RowGroup;
import org.evenhand.verifier.Ranking;

/**
 * Chooses among rows on bundles that cross, since a flow can hold only rows that nest. Take classes that each run in six
 * periods. A flow that keeps the periods gives everybody their favourite class six times, which is no bound and no start.
 * One that keeps the classes is all but optimal. So the rows that the agents' wishes press against come first.
 *
 * @param family the rows that nest
 * @param beforeQuotas whether wishes press so hard that the rows say more than the quotas, which cross them too
 */
record PressedRows(LaminarFamily family, boolean beforeQuotas) {
    /** Enough agents to tell a row that most press against from one that nobody does. */
    private static final int SAMPLE = 64;

    static PressedRows of(Problem problem, List<RowGroup> groups) {
        int agents = groups.isEmpty() ? 0 : Math.min(SAMPLE, problem.agents());
        List<int[]> wishes = IntStream.range(0, agents)
                .mapToObj(agent -> wish(problem, agent))
                .toList();
        List<RowGroup> pressed = new ArrayList<>();
        long excess = 0;
        for (RowGroup group : groups) {
            long own = IntStream.range(0, agents)
                    .filter(group.agents()::contains)
                    .mapToLong(agent -> excess(group, wishes.get(agent)))
                    .sum();
            excess += own;
            if (own > 0) {
                pressed.add(group);
            }
        }
        LaminarFamily first = family(problem, pressed);
        LaminarFamily family = family(
                problem,
                groups.stream().filter(group -> !first.crosses(group.items())).toList());
        return new PressedRows(
                family,
                2 * excess > wishes.stream().mapToLong(items -> items.length).sum());
    }

    private static LaminarFamily family(Problem problem, List<RowGroup> groups) {
        return new LaminarFamily(groups, problem.items(), RowGroup::items, RowGroup::agents);
    }

    /** Returns an agent's best items, as many as its share of the seats. */
    private static int[] wish(Problem problem, int agent) {
        Ranking ranking = problem.instance().explicitRanking(agent);
        long share = Math.min(problem.maxSize(agent), (problem.seats() + problem.agents() - 1) / problem.agents());
        return IntStream.range(0, ranking.size())
                .map(ranking::item)
                .limit(Math.max(0, share))
                .toArray();
    }

    private static long excess(RowGroup group, int[] items) {
        return Math.max(0, IntStream.of(items).filter(group.items()::contains).count() - group.max());
    }
}
