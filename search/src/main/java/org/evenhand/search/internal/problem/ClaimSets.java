package org.evenhand.search.internal.problem;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Ranking;

/** Which items count in one agent's claim on another. A claim is a row of fairness over these, with no slack. Immutable. */
public final class ClaimSets {
    private final Instance instance;
    private final int[][] listed;
    private final int[][] pinned;

    ClaimSets(Instance instance) {
        this.instance = instance;
        listed = new int[instance.agentCount()][];
        pinned = new int[listed.length][];
        for (int agent = 0; agent < listed.length; agent++) {
            Ranking ranking = instance.listedRanking(agent);
            listed[agent] = IntStream.range(0, ranking.size())
                    .map(ranking::item)
                    .sorted()
                    .toArray();
            pinned[agent] = instance.pinned(agent);
        }
    }

    public boolean listed(int agent, int item) {
        return Arrays.binarySearch(listed[agent], item) >= 0;
    }

    /** Returns whether an item counts: a good of the agent's if the other holds it, or a chore if the agent does. */
    public boolean counts(int agent, int other, int item, boolean good) {
        return instance.priorities().outranks(agent, other, item)
                && Arrays.binarySearch(pinned[good ? other : agent], item) < 0
                && (!good || listed(agent, item));
    }
}
