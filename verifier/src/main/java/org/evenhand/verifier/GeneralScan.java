package org.evenhand.verifier;

import java.util.Arrays;

/**
 * One agent's envy of everyone in one pass over its ranking, under all rules: copies, weights, sizes, chores and mixed
 * items. It costs O(m), m counting copies, however many agents there are. The proof is in {@code docs/fairness.md}.
 *
 * <p>Only agents met during the pass are touched. Those never met hold nothing that the observer ranks, so whatever
 * their weight, each is envied by exactly the observer's own number of chores.
 */
final class GeneralScan {
    private final Allocation allocation;
    private final Instance instance;
    private final Holders holders;
    private final int[] count;
    private final int[] goods;
    private final int[] chores;
    private final int[] pending;
    private final int[] met;
    private final boolean[] isMet;
    private int metCount;
    private int ownChores;

    /** After {@link #worst}: an agent that is envied that much. */
    int envied;

    GeneralScan(Allocation allocation, Holders holders) {
        this.allocation = allocation;
        this.instance = allocation.instance();
        this.holders = holders;
        int n = instance.agentCount();
        count = new int[n];
        goods = new int[n];
        chores = new int[n];
        pending = new int[n];
        isMet = new boolean[n];
        met = new int[Math.min(n, holders.bySize.length + 1)];
    }

    /** Returns an agent's largest envy. */
    int worst(int agent) {
        scan(agent);
        int worst = 0;
        for (int k = 0; k < metCount; k++) {
            int other = met[k];
            if (other != agent && goods[other] + chores[other] > worst) {
                worst = goods[other] + chores[other];
                envied = other;
            }
        }
        if (ownChores > worst && metCount < count.length) {
            envied = 0;
            while (isMet[envied]) {
                envied++;
            }
            return ownChores;
        }
        return worst;
    }

    /** Returns an agent's envy of each agent. */
    int[] row(int agent) {
        scan(agent);
        int[] row = new int[count.length];
        Arrays.fill(row, ownChores);
        for (int k = 0; k < metCount; k++) {
            row[met[k]] = goods[met[k]] + chores[met[k]];
        }
        row[agent] = 0;
        return row;
    }

    private void scan(int agent) {
        for (int k = 0; k < metCount; k++) {
            int other = met[k];
            isMet[other] = false;
            count[other] = goods[other] = chores[other] = 0;
        }
        metCount = 0;
        ownChores = 0;
        meet(agent);
        Agent view = instance.agent(agent);
        scanGoods(agent, view);
        if (view.ranking.hasChores()) {
            scanChores(agent, view);
        }
    }

    /** Another agent's lead can only peak at the end of a tier in which it gained, so only those are looked at. */
    private void scanGoods(int agent, Agent view) {
        SparseRanking ranking = view.ranking;
        for (int rank = 1, position = 0; rank <= ranking.goodRanks; rank++) {
            int waiting = 0;
            if (rank == ranking.implicitRank) {
                addImplicit(view);
            }
            for (int end = ranking.explicitUpTo(rank); position < end; position++) {
                int item = ranking.explicit.order[position];
                for (int at = holders.start[item]; at < holders.start[item + 1]; at++) {
                    int other = holders.agents[at];
                    meet(other);
                    count[other]++;
                    if (chores[other] == 0) {
                        chores[other] = 1;
                        pending[waiting++] = other;
                    }
                }
            }
            while (waiting > 0) {
                int other = pending[--waiting];
                chores[other] = 0;
                settleGoods(agent, other);
            }
            for (int k = 0; rank == ranking.implicitRank && k < metCount; k++) {
                settleGoods(agent, met[k]);
            }
        }
    }

    private void settleGoods(int agent, int other) {
        goods[other] = Math.max(goods[other], count[other] - instance.envy().goodsAllowed(agent, other, count[agent]));
    }

    /** The observer's excess peaks just before the other gains a chore, or at the very end. */
    private void scanChores(int agent, Agent view) {
        SparseRanking ranking = view.ranking;
        for (int k = 0; k < metCount; k++) {
            count[met[k]] = 0;
        }
        for (int rank = ranking.rankCount(); rank > ranking.goodRanks; rank--) {
            int ownBefore = count[agent];
            if (rank == ranking.implicitRank) {
                for (int other : holders.bySize) {
                    meet(other);
                    settleChores(agent, other, ownBefore);
                }
                addImplicit(view);
            }
            for (int position = ranking.explicitUpTo(rank - 1); position < ranking.explicitUpTo(rank); position++) {
                int item = ranking.explicit.order[position];
                for (int at = holders.start[item]; at < holders.start[item + 1]; at++) {
                    int other = holders.agents[at];
                    meet(other);
                    settleChores(agent, other, ownBefore);
                    count[other]++;
                }
            }
        }
        ownChores = count[agent];
        for (int k = 0; k < metCount; k++) {
            settleChores(agent, met[k], ownChores);
        }
    }

    private void settleChores(int agent, int other, int own) {
        chores[other] = Math.max(chores[other], own - instance.envy().choresAllowed(agent, other, count[other]));
    }

    private void addImplicit(Agent view) {
        for (int other : holders.bySize) {
            meet(other);
            count[other] += allocation.size(other);
        }
        for (int item : view.ranking.explicit.order) {
            add(item, -1);
        }
        for (int item : view.forbiddenGoods) {
            add(item, -1);
        }
    }

    private void add(int item, int amount) {
        for (int at = holders.start[item]; at < holders.start[item + 1]; at++) {
            count[holders.agents[at]] += amount;
        }
    }

    private void meet(int other) {
        if (!isMet[other]) {
            isMet[other] = true;
            met[metCount++] = other;
        }
    }
}
