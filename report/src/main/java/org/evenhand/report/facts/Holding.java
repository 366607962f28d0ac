package org.evenhand.report.facts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Ranking;
import org.evenhand.verifier.Unranked;
import org.evenhand.verifier.internal.English;

/**
 * An item of a bundle, as its holder sees it.
 *
 * @param item its number
 * @param name its name
 * @param rank its rank, or 0 for a forbidden good
 * @param listed whether the holder ranked it; if not, it is nobody's "choice" whatever its rank
 * @param chore whether the holder would rather not have it
 * @param pinned whether the holder must have it
 * @param forbidden whether the holder may not have it
 */
public record Holding(int item, String name, int rank, boolean listed, boolean chore, boolean pinned, boolean forbidden) {
    /** Ties go by name: item numbers can follow the first agent's ranking, and would give it away. */
    private static final Comparator<Holding> BEST_FIRST = Comparator.<Holding>comparingInt(
                    holding -> holding.rank == 0 ? Integer.MAX_VALUE : holding.rank)
            .thenComparing(Holding::name);

    /** Returns an agent's bundle, best first. */
    public static List<Holding> of(Allocation allocation, int agent) {
        Instance instance = allocation.instance();
        int[] bundle = allocation.bundle(agent);
        int[] ranks = allocation.ranks(agent);
        int[] pinned = instance.pinned(agent);
        int[] forbidden = instance.forbidden(agent);
        BitSet ranked = new BitSet();
        Ranking ranking = instance.listedRanking(agent);
        for (int position = 0; position < ranking.size(); position++) {
            ranked.set(ranking.item(position));
        }
        List<Holding> holdings = new ArrayList<>();
        for (int k = 0; k < bundle.length; k++) {
            int item = bundle[k];
            boolean listed = ranked.get(item);
            holdings.add(new Holding(
                    item,
                    instance.itemName(item),
                    ranks[k],
                    listed,
                    instance.isChore(agent, item),
                    Arrays.binarySearch(pinned, item) >= 0,
                    Arrays.binarySearch(forbidden, item) >= 0
                            || (!listed && instance.unranked() == Unranked.FORBIDDEN)));
        }
        holdings.sort(BEST_FIRST);
        return holdings;
    }

    /** Returns whether the holder put the item in its ranking and may have it. */
    public boolean chosen() {
        return listed && !forbidden;
    }

    public boolean firstChoice() {
        return chosen() && rank == 1;
    }

    /** Returns 1st, 2nd and so on, or why there is no such rank. */
    public String place() {
        return forbidden ? "forbidden" : listed ? English.ordinal(rank) : "unranked";
    }
}
