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
 */
final class PressedRows {
    /** Enough agents to tell a row that most press against from one that nobody does. */
    private static final int SAMPLE = 64;

    private PressedRows() {}

    /** Returns the groups, less those that cross a pressed one. */
    static List<RowGroup> first(Problem problem, List<RowGroup> groups) {
        LaminarFamily all = family(problem, groups);
        if (groups.stream().noneMatch(group -> all.crosses(group.items()))) {
            return groups;
        }
        int agents = Math.min(SAMPLE, problem.agents());
        List<int[]> wishes = IntStream.range(0, agents)
                .mapToObj(agent -> wish(problem, agent))
                .toList();
        List<RowGroup> pressed = new ArrayList<>(groups);
        pressed.removeIf(
                group -> IntStream.range(0, agents).noneMatch(agent -> exceeds(group, agent, wishes.get(agent))));
        LaminarFamily kept = family(problem, pressed);
        return groups.stream().filter(group -> !kept.crosses(group.items())).toList();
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

    private static boolean exceeds(RowGroup group, int agent, int[] items) {
        return IntStream.of(items)
                        .filter(item -> group.coefficient(agent, item) > 0)
                        .count()
                > group.max();
    }
}
