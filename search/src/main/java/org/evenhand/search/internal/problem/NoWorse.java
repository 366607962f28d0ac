package org.evenhand.search.internal.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Limit.Per;

/**
 * The rows by which nobody is worse off than in some allocation, whatever numbers lie behind the rankings: each holds no
 * fewer of any top set, and no more of any bottom set.
 */
public final class NoWorse {
    static final RowOrigin ORIGIN = new RowOrigin("noWorse", null, null);

    private NoWorse() {}

    public static List<RowGroup> than(Allocation allocation, Pairs pairs) {
        Instance instance = allocation.instance();
        List<RowGroup> rows = new ArrayList<>();
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            Subset owner = Subset.of(instance.agentCount(), agent);
            int[] ranks = allocation.ranks(agent);
            Arrays.sort(ranks);
            int goodTiers = instance.goodTiers(agent);
            int goods =
                    (int) Arrays.stream(ranks).filter(rank -> rank <= goodTiers).count();
            for (int k = 0; k < goods; k++) {
                int last = ranks[k];
                if (k + 1 == instance.maxItems(agent)) {
                    // A full bundle can hold nothing worse. Said so, these are plain bounds, which a flow keeps.
                    rows.add(row(owner, ranked(pairs, agent, rank -> rank > last), 0, 0));
                    rows.add(row(owner, Subset.all(instance.itemCount()), k + 1, RowGroup.NO_MAX));
                } else if (k + 1 == goods || ranks[k + 1] > last) {
                    rows.add(row(owner, ranked(pairs, agent, rank -> rank <= last), k + 1, RowGroup.NO_MAX));
                }
            }
            for (int k = goods; k <= ranks.length && goodTiers < instance.rankCount(agent); k++) {
                int borne = k == goods ? goodTiers : ranks[k - 1];
                if (k == ranks.length || ranks[k] > borne) {
                    rows.add(row(owner, ranked(pairs, agent, rank -> rank > borne), 0, ranks.length - k));
                }
            }
        }
        return rows;
    }

    private static RowGroup row(Subset owner, Subset items, int min, int max) {
        return new RowGroup(ORIGIN, owner, items, Per.AGENT, min, max);
    }

    /** Returns the items whose ranks for an agent pass a test. */
    private static Subset ranked(Pairs pairs, int agent, IntPredicate test) {
        int[] ranks = pairs.ranks(agent);
        boolean withRest = pairs.restSize(agent) > 0 && test.test(ranks[pairs.rest(agent)]);
        int[] named = IntStream.range(0, pairs.rest(agent))
                .filter(slot -> test.test(ranks[slot]) != withRest)
                .map(slot -> pairs.items(agent)[slot])
                .toArray();
        int m = pairs.instance().itemCount();
        return withRest ? Subset.allBut(m, named) : Subset.of(m, named);
    }

    /** Returns whether an allocation keeps those of some rows that are of this kind. The full check knows none of them. */
    static boolean keptBy(Allocation allocation, List<RowGroup> groups) {
        for (RowGroup row : groups) {
            if (row.origin().key().equals(ORIGIN.key())) {
                long count = Arrays.stream(allocation.bundle(row.agents().get(0)))
                        .filter(row.items()::contains)
                        .count();
                if (row.violation(count, 0) > 0) {
                    return false;
                }
            }
        }
        return true;
    }
}
