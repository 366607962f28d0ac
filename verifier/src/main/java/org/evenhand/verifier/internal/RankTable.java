package org.evenhand.verifier.internal;

import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Ranking;

/** Every ranking in force, written out in full for the engines' loops. Costs O(nm) and is shared read-only. */
public final class RankTable {
    public final Instance instance;
    public final Ranking[] ranking;

    /** The rank that each agent gives each item, or 0 for a forbidden good. */
    public final int[][] rank;

    public RankTable(Instance instance) {
        this.instance = instance;
        ranking = new Ranking[instance.agentCount()];
        rank = new int[ranking.length][instance.itemCount()];
        for (int agent = 0; agent < ranking.length; agent++) {
            Ranking tiers = instance.ranking(agent);
            ranking[agent] = tiers;
            for (int tier = 0, position = 0; tier < tiers.tierCount(); tier++) {
                for (int end = tiers.tierEnd(tier); position < end; position++) {
                    rank[agent][tiers.item(position)] = tier + 1;
                }
            }
        }
    }

    /** Returns whether there are chores, and yet not every item is a chore to everyone. */
    boolean mixed() {
        for (int agent = 0; agent < ranking.length && instance.hasChores(); agent++) {
            if (instance.goodTiers(agent) > 0 || ranking[agent].size() < instance.itemCount()) {
                return true;
            }
        }
        return false;
    }

    long seats() {
        return Seats.count(instance);
    }
}
