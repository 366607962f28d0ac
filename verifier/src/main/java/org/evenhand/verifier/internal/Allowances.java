package org.evenhand.verifier.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What an observer's k-th slot allows each other agent, as rows for {@link SlotTracker}. For goods that is the most of
 * the slot's set that the other may hold; for chores, minus the least that it must hold. Rows are made on first use and
 * shared between observers with the same weight and {@code maxItems}.
 */
final class Allowances {
    private static final int[] UNMADE = {};

    private final Rankings rankings;
    private final Envy envy;
    private final int maxEnvy;
    private final boolean chores;
    private final int[] kindOf;
    private final int[][][] rows;

    Allowances(Rankings rankings, int maxEnvy, boolean chores) {
        this.rankings = rankings;
        envy = rankings.envy;
        this.maxEnvy = maxEnvy;
        this.chores = chores;
        kindOf = new int[rankings.agentCount()];
        Map<List<Integer>, Integer> kinds = new HashMap<>();
        for (int agent = 0; agent < kindOf.length; agent++) {
            kindOf[agent] = kinds.computeIfAbsent(
                    List.of(rankings.agents[agent].weight, rankings.agents[agent].maxItems), key -> kinds.size());
        }
        rows = new int[kinds.size()][0][];
    }

    /** Returns whether slots k and k + 1 of an observer differ by exactly one for every other agent. */
    boolean stepsByOne(int observer, int k) {
        return rankings.equalWeights && (chores ? k + 1 >= maxEnvy : k + 1 < rankings.agents[observer].maxItems);
    }

    int[] row(int observer, int k) {
        int[][] known = rows[kindOf[observer]];
        return k < known.length && known[k].length > 0 ? known[k] : make(observer, k);
    }

    private int[] make(int observer, int k) {
        int[][] known = rows[kindOf[observer]];
        if (k >= known.length) {
            int old = known.length;
            known = Arrays.copyOf(known, 2 * k + 4);
            Arrays.fill(known, old, known.length, UNMADE);
            rows[kindOf[observer]] = known;
        }
        int[] row = new int[kindOf.length];
        for (int other = 0; other < row.length; other++) {
            // A need beyond all items is as unmeetable as a larger one, and keeps the sums small.
            row[other] = chores
                    ? -Math.min(envy.choresNeeded(observer, other, k + 1 - maxEnvy), 2 * rankings.itemCount + k + 1)
                    : Math.min(Envy.UNLIMITED, envy.goodsAllowed(observer, other, k) + maxEnvy);
        }
        known[k] = row;
        return row;
    }
}
