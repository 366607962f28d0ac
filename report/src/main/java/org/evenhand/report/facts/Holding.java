package org.evenhand.report.facts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.evenhand.instances.internal.Placing;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.internal.forms.SeveralEach;

/**
 * An item of a bundle, as its holder sees it.
 *
 * @param item its number
 * @param name its name
 * @param rank its rank, or 0 for a forbidden good
 * @param placing its place in the holder's words
 * @param chore whether the holder would rather not have it
 * @param pinned whether the holder must have it
 */
public record Holding(int item, String name, int rank, Placing placing, boolean chore, boolean pinned)
        implements Comparable<Holding> {
    /** Returns an agent's bundle, best first. */
    public static List<Holding> of(Allocation allocation, int agent) {
        Instance instance = allocation.instance();
        int[] bundle = allocation.bundle(agent);
        int[] ranks = allocation.ranks(agent);
        int[] pinned = instance.pinned(agent);
        List<Holding> holdings = new ArrayList<>(bundle.length);
        for (int k = 0; k < bundle.length; k++) {
            int item = bundle[k];
            holdings.add(new Holding(
                    item,
                    SeveralEach.nameOf(instance, item),
                    ranks[k],
                    Placing.of(instance, agent, item, ranks[k]),
                    instance.isChore(agent, item),
                    Arrays.binarySearch(pinned, item) >= 0));
        }
        Collections.sort(holdings);
        return holdings;
    }

    /** Returns the place in brief. */
    public String place() {
        return placing.brief();
    }

    /** Ties go by name: item numbers can follow the first agent's ranking, and would give it away. */
    @Override
    public int compareTo(Holding other) {
        int byRank =
                Integer.compare(rank == 0 ? Integer.MAX_VALUE : rank, other.rank == 0 ? Integer.MAX_VALUE : other.rank);
        return byRank != 0 ? byRank : name.compareTo(other.name);
    }
}
