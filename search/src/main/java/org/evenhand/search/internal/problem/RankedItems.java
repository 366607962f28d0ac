package org.evenhand.search.internal.problem;

import org.jspecify.annotations.Nullable;

/** Each agent's slots in the order of their ranks, and its quotas, worked out when first asked for. For one thread. */
public final class RankedItems {
    /** One agent's view. Rank 0 holds the goods that it does not see. */
    public static final class RankedView {
        /** The items of a rank run from its entry in {@code starts} to the next. The agent's rest is not among them. */
        public final int[] items;

        public final int[] starts;
        public final int restRank;
        public final int restSize;
        public final int goodTiers;
        public final int lastRank;

        /** By rank less 1: the least of a top set that the agent holds, or the most of a bottom set. */
        public final int[] quotas;

        private RankedView(Problem problem, int agent) {
            int[] slotItems = problem.pairs().items(agent);
            int[] ranks = problem.pairs().ranks(agent);
            restSize = problem.pairs().restSize(agent);
            restRank = restSize == 0 ? 0 : ranks[slotItems.length];
            goodTiers = problem.instance().goodTiers(agent);
            lastRank = problem.instance().rankCount(agent);
            quotas = problem.quotas().byTier(agent);
            starts = new int[lastRank + 2];
            for (int slot = 0; slot < slotItems.length; slot++) {
                starts[ranks[slot]]++;
            }
            for (int rank = 1; rank < starts.length; rank++) {
                starts[rank] += starts[rank - 1];
            }
            items = new int[slotItems.length];
            for (int slot = 0; slot < slotItems.length; slot++) {
                items[--starts[ranks[slot]]] = slotItems[slot];
            }
        }

        public boolean isGood(int rank) {
            return rank <= goodTiers;
        }

        public boolean isMixed() {
            return goodTiers > 0 && goodTiers < lastRank;
        }

        /** Returns the first rank of the top set that ends at a rank of goods, or the bottom set that starts at one of chores. */
        public int from(int rank) {
            return isGood(rank) ? 1 : rank;
        }

        /** Returns the last rank of that set. */
        public int to(int rank) {
            return isGood(rank) ? rank : lastRank;
        }

        /** Returns the number of items in that set. */
        public int size(int rank) {
            boolean withRest = from(rank) <= restRank && restRank <= to(rank);
            return starts[to(rank) + 1] - starts[from(rank)] + (withRest ? restSize : 0);
        }
    }

    private final Problem problem;
    private final @Nullable RankedView[] views;

    public RankedItems(Problem problem) {
        this.problem = problem;
        views = new RankedView[problem.agents()];
    }

    public RankedView of(int agent) {
        RankedView view = views[agent];
        if (view == null) {
            view = new RankedView(problem, agent);
            views[agent] = view;
        }
        return view;
    }
}
