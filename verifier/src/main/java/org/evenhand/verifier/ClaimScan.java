package org.evenhand.verifier;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.evenhand.verifier.internal.Envy;

/**
 * One agent's claims on all the others. It is the pass of the full check with a filter: the agent walks down its listed
 * goods and counts the holders that it outranks, then up its chores. An item whose lowest holder the agent does not outrank
 * takes one look-up, and a chore that it holds takes O(n). So all agents together take O(nm) for m copies. For one thread.
 */
final class ClaimScan {
    private final Instance instance;
    private final Priorities priorities;
    private final Envy envy;
    private final int nobody;
    private final int[][] bundles;

    /** Item g's holders run from {@code holder[first[g]]} up to {@code holder[first[g + 1]]}; some may be nobody. */
    private final int[] first;

    private final int[] holder;

    /** The standing of each of those, and the worst at each item; -1 where nothing can be claimed. */
    private final int[] standing;

    private final int[] lowest;

    /** The present agent's copies of each item. */
    private final int[] mine;

    /** By other agent: the copies that count against the claimant's excuse, those of a bottom set, and the claim so far. */
    private final int[] counted;

    private final int[] borne;
    private final int[] claim;
    private final IntArrayList touched = new IntArrayList();

    /** The first claim of the last scan that found one: on whom, and at which item. */
    int rival;

    int item;

    /** Reads the arrays as they are at each scan. Tell {@link #seated} of every change. */
    ClaimScan(Instance instance, int[][] bundles, int[] first, int[] holder) {
        this.instance = instance;
        this.bundles = bundles;
        this.first = first;
        this.holder = holder;
        priorities = instance.priorities();
        envy = instance.envy();
        nobody = instance.agentCount();
        standing = new int[holder.length];
        lowest = new int[instance.itemCount()];
        mine = new int[lowest.length];
        counted = new int[nobody];
        claim = new int[nobody];
        borne = new int[instance.hasChores() ? nobody + 1 : 0];
        for (int g = 0; g < lowest.length; g++) {
            seated(g, first[g], first[g + 1]);
        }
    }

    /** Returns a claim of each agent that is passed over, up to so many. */
    static List<Claim> claims(Allocation allocation, Holders holders, int most) {
        Instance instance = allocation.instance();
        if (!instance.priorities().exist()) {
            return List.of();
        }
        List<Claim> claims = new ArrayList<>();
        ClaimScan scan = new ClaimScan(instance, allocation.bundles, holders.start, holders.agents);
        for (int agent = 0; agent < instance.agentCount() && claims.size() < most; agent++) {
            if (scan.total(agent, 0) > 0) {
                claims.add(new Claim(
                        instance.agentName(agent),
                        instance.agentName(scan.rival),
                        instance.itemName(scan.item),
                        instance.isChore(agent, scan.item)));
            }
        }
        return claims;
    }

    /** Takes note of new holders in a stretch of an item's seats. */
    void seated(int g, int from, int to) {
        for (int seat = from; seat < to; seat++) {
            standing[seat] =
                    holder[seat] == nobody || isPinned(holder[seat], g) ? -1 : priorities.standing(holder[seat], g);
        }
        int worst = -1;
        for (int seat = first[g]; seat < first[g + 1]; seat++) {
            worst = Math.max(worst, standing[seat]);
        }
        lowest[g] = worst;
    }

    private boolean isPinned(int agent, int g) {
        return Arrays.binarySearch(instance.agent(agent).pinned, g) >= 0;
    }

    /** Returns the sum of an agent's claims on the others, or some sum above {@code enough} if it is that large. */
    int total(int agent, int enough) {
        for (int g : bundles[agent]) {
            mine[g]++;
        }
        SparseRanking ranking = instance.agent(agent).ranking;
        int sum = ofGoods(agent, ranking, enough);
        for (int k = 0; k < touched.size(); k++) {
            counted[touched.getInt(k)] = 0;
            claim[touched.getInt(k)] = 0;
        }
        touched.clear();
        if (sum <= enough && ranking.hasChores() && bundles[agent].length > 0) {
            sum = ofChores(agent, ranking, sum, enough);
        }
        for (int g : bundles[agent]) {
            mine[g] = 0;
        }
        return sum;
    }

    private int ofGoods(int agent, SparseRanking ranking, int enough) {
        int[] order = ranking.explicit.order;
        int sum = 0;
        for (int rank = 1, own = 0, from = 0; rank <= ranking.goodRanks; rank++) {
            int to = ranking.explicitUpTo(rank);
            for (int at = from; at < to; at++) {
                own += mine[order[at]];
            }
            if (rank == ranking.implicitRank && from < ranking.explicitUpTo(ranking.goodRanks)) {
                own = countUpTo(instance.agent(agent).sortedRanks(bundles[agent]), rank);
            }
            if (own >= instance.maxItems(agent)) {
                break;
            }
            for (; from < to; from++) {
                int g = order[from];
                int mineAt =
                        priorities.differByItem() ? instance.standings[agent][from] : priorities.standing(agent, g);
                for (int seat = first[g]; mineAt < lowest[g] && seat < first[g + 1]; seat++) {
                    if (mineAt < standing[seat]) {
                        int other = holder[seat];
                        if (counted[other]++ == 0) {
                            touched.add(other);
                        }
                        sum = raise(sum, other, g, counted[other] - envy.goodsAllowed(agent, other, own));
                        if (sum > enough) {
                            return sum;
                        }
                    }
                }
            }
        }
        return sum;
    }

    private int ofChores(int agent, SparseRanking ranking, int before, int enough) {
        int[] bundle = bundles[agent];
        int[] ranks = instance.agent(agent).ranks(bundle);
        long[] held = new long[bundle.length];
        Arrays.setAll(held, k -> (long) ranks[k] << Integer.SIZE | bundle[k]);
        Arrays.sort(held);
        int[] order = ranking.explicit.order;
        int sum = before;
        int rank = ranking.rankCount();
        for (int k = held.length - 1; k >= 0 && held[k] >>> Integer.SIZE > ranking.goodRanks && sum <= enough; k--) {
            for (; rank >= held[k] >>> Integer.SIZE; rank--) {
                bear(order, ranking.explicitUpTo(rank - 1), ranking.explicitUpTo(rank), 1);
                if (rank == ranking.implicitRank) {
                    for (int other = 0; other < nobody; other++) {
                        borne[other] += bundles[other].length;
                    }
                    bear(order, 0, order.length, -1);
                }
            }
            int g = (int) held[k];
            int mineAt = isPinned(agent, g) ? Integer.MAX_VALUE : priorities.standing(agent, g);
            for (int other = 0; other < nobody; other++) {
                if (mineAt < priorities.standing(other, g)) {
                    sum = raise(sum, other, g, ++counted[other] - envy.choresAllowed(agent, other, borne[other]));
                }
            }
        }
        Arrays.fill(counted, 0);
        Arrays.fill(claim, 0);
        Arrays.fill(borne, 0);
        return sum;
    }

    private void bear(int[] items, int from, int to, int step) {
        for (int at = from; at < to; at++) {
            for (int seat = first[items[at]]; seat < first[items[at] + 1]; seat++) {
                borne[holder[seat]] += step;
            }
        }
    }

    private int raise(int sum, int other, int g, int excess) {
        int rise = Math.max(0, excess - claim[other]);
        if (sum == 0 && rise > 0) {
            rival = other;
            item = g;
        }
        claim[other] += rise;
        return sum + rise;
    }

    /** Returns one agent's claim on one other, from their two bundles alone. */
    int between(int agent, int other) {
        SparseRanking ranking = instance.agent(agent).ranking;
        int[] goods = ranks(agent, other, other, false);
        int[] own = goods.length == 0 ? goods : ranks(agent, agent, nobody, false);
        int ofGoods = 0;
        for (int k = 0; k < goods.length; k++) {
            ofGoods = Math.max(ofGoods, k + 1 - envy.goodsAllowed(agent, other, countUpTo(own, goods[k])));
        }
        if (!ranking.hasChores()) {
            return ofGoods;
        }
        int[] chores = ranks(agent, agent, other, true);
        int[] theirs = chores.length == 0 ? chores : ranks(agent, other, nobody, true);
        int ofChores = 0;
        for (int k = 0; k < chores.length; k++) {
            ofChores = Math.max(ofChores, k + 1 - envy.choresAllowed(agent, other, countUpTo(theirs, chores[k])));
        }
        return ofGoods + ofChores;
    }

    /**
     * Returns the agent's ranks of an owner's goods, or the negated ranks of its chores, ascending. Against an agent
     * other than nobody, they are only those that count in a claim.
     */
    private int[] ranks(int agent, int owner, int against, boolean chores) {
        SparseRanking ranking = instance.agent(agent).ranking;
        int[] ranks = new int[bundles[owner].length];
        int size = 0;
        for (int g : bundles[owner]) {
            if (against == nobody || (priorities.outranks(agent, against, g) && !isPinned(owner, g))) {
                int rank = against == nobody || chores
                        ? instance.rank(agent, g)
                        : ranking.explicitRank(g, instance.itemCount());
                if (rank > 0 && rank > ranking.goodRanks == chores) {
                    ranks[size++] = chores ? -rank : rank;
                }
            }
        }
        Arrays.sort(ranks, 0, size);
        return size == ranks.length ? ranks : Arrays.copyOf(ranks, size);
    }

    private static int countUpTo(int[] ascending, int most) {
        int count = 0;
        while (count < ascending.length && ascending[count] <= most) {
            count++;
        }
        return count;
    }
}
