package org.evenhand.verifier;

import java.util.Arrays;
import org.evenhand.verifier.internal.Envy;

/**
 * One agent's envy of everyone under all rules: copies, weights, sizes, chores and mixed items.
 *
 * <p>It extends Choi's pass (arXiv 2606.16816): the observer's goods are read from the best and its chores from the
 * worst, with a counter for each holder that is met. The implicit items are never read. A set that includes them is a
 * whole bundle less the named items outside it, and of the agents that were not met, {@link Strangers} picks the one
 * that is envied most. So an observer costs the holders of the items that it named, however many agents and items there
 * are. The proof is in {@code docs/fairness.md}.
 */
final class GeneralScan {
    private final Allocation allocation;
    private final Instance instance;
    private final Envy envy;
    private final Holders holders;
    private final Strangers strangers;

    /** For each agent met: how much of the current top or bottom set it holds. */
    private final int[] count;

    /** For each agent met: the two parts of the observer's envy of it so far. */
    private final int[] goods;

    private final int[] chores;
    private final int[] met;
    private final boolean[] isMet;
    private int metCount;

    /** The goods pass may skip any envy up to this. It rises with what is found where goods alone decide. */
    private int known;

    /** After {@link #worst}: an agent that is envied that much. */
    int envied;

    GeneralScan(Allocation allocation, Holders holders) {
        this.allocation = allocation;
        this.instance = allocation.instance();
        this.envy = instance.envy();
        this.holders = holders;
        int n = instance.agentCount();
        count = new int[n];
        goods = new int[n];
        chores = new int[n];
        isMet = new boolean[n];
        met = new int[Math.min(n, holders.bySize.length + 1)];
        strangers = new Strangers(instance, holders, isMet);
    }

    /** Returns the larger of an agent's largest envy and {@code floor}. */
    int worst(int agent, int floor) {
        SparseRanking ranking = instance.agent(agent).ranking;
        int atMost =
                (ranking.goodRanks > 0 ? holders.largest() : 0) + (ranking.hasChores() ? allocation.size(agent) : 0);
        if (atMost <= floor) {
            return floor;
        }
        int[] own = begin(agent);
        boolean hasChores = own.length > 0 && own[own.length - 1] > ranking.goodRanks;
        known = hasChores ? 0 : floor;
        scanGoods(agent, own, !hasChores);
        scanChores(agent, own);
        int worst = floor;
        for (int k = 0; k < metCount && (hasChores || known > floor); k++) {
            int other = met[k];
            if (goods[other] + chores[other] > worst) {
                worst = goods[other] + chores[other];
                envied = other;
            }
        }
        int stranger = strangers.mostEnvied(worst);
        if (stranger >= 0) {
            envied = stranger;
            return strangers.envyOf(stranger);
        }
        return worst;
    }

    /** Returns an agent's envy of each agent. */
    int[] row(int agent) {
        int[] own = begin(agent);
        known = 0;
        scanGoods(agent, own, false);
        scanChores(agent, own);
        int[] row = new int[count.length];
        Arrays.setAll(row, other -> isMet[other] ? goods[other] + chores[other] : strangers.envyOf(other));
        return row;
    }

    /** Clears what the last observer left, and returns the ranks of this one's bundle, ascending. */
    private int[] begin(int agent) {
        for (int k = 0; k < metCount; k++) {
            int other = met[k];
            isMet[other] = false;
            count[other] = goods[other] = chores[other] = 0;
        }
        metCount = 0;
        meet(agent);
        strangers.begin(agent);
        return instance.agent(agent).sortedRanks(allocation.bundles[agent]);
    }

    /**
     * Another agent's lead can only peak in a tier in which it gains. The observer's own count at the tier's end is
     * known beforehand, so each gain is judged at once.
     */
    private void scanGoods(int agent, int[] ownRanks, boolean onlyLargest) {
        Agent view = instance.agent(agent);
        SparseRanking ranking = view.ranking;
        int[] order = ranking.explicit.order;
        int leastAllowed = envy.goodsAllowed(agent, holders.lightest, 0);
        for (int rank = 1, position = 0, own = 0; rank <= ranking.goodRanks; rank++) {
            while (own < ownRanks.length && ownRanks[own] == rank) {
                leastAllowed = envy.goodsAllowed(agent, holders.lightest, ++own);
            }
            if (holders.largest() - leastAllowed <= known) {
                return;
            }
            int end = ranking.explicitUpTo(rank);
            if (rank == ranking.implicitRank) {
                countWholeBundlesLess(order, end, order.length, view.forbiddenGoods);
                for (int k = 0; k < metCount; k++) {
                    settleGoods(agent, met[k], own, onlyLargest);
                }
                strangers.inTopSet(own);
                position = end;
            }
            for (; position < end; position++) {
                int item = order[position];
                for (int at = holders.start[item], last = holders.start[item + 1]; at < last; at++) {
                    int other = holders.agents[at];
                    meet(other);
                    if (++count[other] - leastAllowed > known) {
                        settleGoods(agent, other, own, onlyLargest);
                    }
                }
            }
        }
    }

    private void settleGoods(int agent, int other, int own, boolean onlyLargest) {
        goods[other] = Math.max(goods[other], count[other] - envy.goodsAllowed(agent, other, own));
        if (onlyLargest) {
            known = Math.max(known, goods[other]);
        }
    }

    /** The observer's excess peaks just before the other gains a chore, or once all its own chores are counted. */
    private void scanChores(int agent, int[] ownRanks) {
        SparseRanking ranking = instance.agent(agent).ranking;
        int[] order = ranking.explicit.order;
        int ownChores = 0;
        while (ownChores < ownRanks.length && ownRanks[ownRanks.length - 1 - ownChores] > ranking.goodRanks) {
            ownChores++;
        }
        if (ownChores == 0) {
            return;
        }
        for (int k = 0; k < metCount; k++) {
            count[met[k]] = 0;
        }
        strangers.bearing(ownChores);
        for (int rank = ranking.rankCount(), own = 0; own < ownChores; rank--) {
            int start = ranking.explicitUpTo(rank - 1);
            if (rank == ranking.implicitRank) {
                meetHolders(order, 0, start);
                settleChoresOfAll(agent, own);
                countWholeBundlesLess(order, 0, start);
                strangers.inBottomSet(own);
            } else {
                for (int position = start, end = ranking.explicitUpTo(rank); position < end; position++) {
                    countChore(agent, order[position], own);
                }
            }
            while (own < ownChores && ownRanks[ownRanks.length - 1 - own] == rank) {
                own++;
            }
        }
        settleChoresOfAll(agent, ownChores);
    }

    private void countChore(int agent, int item, int ownBefore) {
        for (int at = holders.start[item]; at < holders.start[item + 1]; at++) {
            int other = holders.agents[at];
            meet(other);
            settleChores(agent, other, ownBefore);
            count[other]++;
        }
    }

    private void settleChoresOfAll(int agent, int own) {
        for (int k = 0; k < metCount; k++) {
            settleChores(agent, met[k], own);
        }
    }

    private void settleChores(int agent, int other, int own) {
        chores[other] = Math.max(chores[other], own - envy.choresAllowed(agent, other, count[other]));
    }

    /** Sets the count of every agent met to its bundle less the items outside the set, whose holders it meets first. */
    private void countWholeBundlesLess(int[] order, int from, int to, int... alsoOutside) {
        meetHolders(order, from, to);
        meetHolders(alsoOutside, 0, alsoOutside.length);
        for (int k = 0; k < metCount; k++) {
            count[met[k]] = holders.sizes[met[k]];
        }
        discount(order, from, to);
        discount(alsoOutside, 0, alsoOutside.length);
    }

    private void meetHolders(int[] items, int from, int to) {
        for (int position = from; position < to; position++) {
            for (int at = holders.start[items[position]]; at < holders.start[items[position] + 1]; at++) {
                meet(holders.agents[at]);
            }
        }
    }

    private void discount(int[] items, int from, int to) {
        for (int position = from; position < to; position++) {
            for (int at = holders.start[items[position]]; at < holders.start[items[position] + 1]; at++) {
                count[holders.agents[at]]--;
            }
        }
    }

    private void meet(int other) {
        if (!isMet[other]) {
            isMet[other] = true;
            met[metCount++] = other;
        }
    }
}
