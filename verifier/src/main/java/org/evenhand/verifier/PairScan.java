package org.evenhand.verifier;

import java.util.Optional;

/** One agent's envy of one other, with the sets that cause it. Written to read like the definition. */
final class PairScan {
    private PairScan() {}

    static Witness witness(Allocation allocation, int agent, int other) {
        Instance instance = allocation.instance();
        Agent view = instance.agent(agent);
        int[] own = view.sortedRanks(allocation.bundles[agent]);
        int[] theirs = view.sortedRanks(allocation.bundles[other]);
        int goodTiers = instance.goodTiers(agent);

        Witness.Gap goods = null;
        for (int k = 0; k < theirs.length && theirs[k] <= goodTiers; k++) {
            int rank = theirs[k];
            int mine = upTo(own, rank);
            int yours = upTo(theirs, rank);
            int excess = yours - instance.envy().goodsAllowed(agent, other, mine);
            if (excess > (goods == null ? 0 : goods.excess())) {
                goods = new Witness.Gap(rank, itemsUpTo(instance, view, rank), mine, yours, excess);
            }
        }
        Witness.Gap chores = null;
        for (int k = own.length - 1; k >= 0 && own[k] > goodTiers; k--) {
            int rank = own[k];
            int mine = own.length - upTo(own, rank - 1);
            int yours = theirs.length - upTo(theirs, rank - 1);
            int excess = mine - instance.envy().choresAllowed(agent, other, yours);
            if (excess > (chores == null ? 0 : chores.excess())) {
                int size = itemsUpTo(instance, view, view.ranking.rankCount()) - itemsUpTo(instance, view, rank - 1);
                chores = new Witness.Gap(rank, size, mine, yours, excess);
            }
        }
        int envy = (goods == null ? 0 : goods.excess()) + (chores == null ? 0 : chores.excess());
        return new Witness(
                instance.agentName(agent),
                instance.agentName(other),
                envy,
                Optional.ofNullable(goods),
                Optional.ofNullable(chores));
    }

    private static int upTo(int[] sortedRanks, int rank) {
        int low = 0;
        int high = sortedRanks.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sortedRanks[middle] <= rank) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private static int itemsUpTo(Instance instance, Agent view, int rank) {
        SparseRanking ranking = view.ranking;
        if (ranking.implicitRank == 0 || rank < ranking.implicitRank) {
            return ranking.explicitUpTo(rank);
        }
        int later = ranking.explicit.size() - ranking.explicitUpTo(rank);
        return instance.itemCount() - view.forbiddenGoods.length - later;
    }
}
