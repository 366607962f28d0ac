package org.evenhand.verifier.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Groups the agents that are alike as strangers. Agent j is a <em>stranger</em> to i if it holds nothing that i lists.
 * The envy of a stranger depends only on a few counts of the two agents, so one member stands for its whole cohort, on
 * either side of a pair.
 */
final class Cohorts {
    /**
     * @param unrankedSign 1 if the unranked items are goods, -1 if they are chores, and 0 if they have no rank
     * @param goods the own goods that are no worse than the unranked ones, or -1 if they reach {@code maxItems}
     * @param worseChores the own chores that are worse than the unranked ones
     */
    private record Traits(int weight, int size, int unrankedSign, int goods, int chores, int worseChores) {}

    /** Agents with the same traits. Never empty. */
    static final class Cohort {
        final IntArrayList members = new IntArrayList();

        /** The size of each member's bundle. */
        final int size;

        /** The sum of the members' prices. */
        long price;

        /** For the tracker: the violations between a member and the stranger in hand. */
        int violations;

        /** For the tracker: the penalty against a member if it were a stranger to all, and when that was counted. */
        long penaltyAgainst;

        long countedAt = -1;

        private final Traits traits;

        private Cohort(Traits traits) {
            this.traits = traits;
            size = traits.size();
        }

        int representative() {
            return members.getInt(0);
        }
    }

    final List<Cohort> all = new ArrayList<>();

    /** Each agent's cohort. */
    final Cohort[] of;

    private final Map<Traits, Cohort> byTraits = new HashMap<>();
    private final int[] place;

    Cohorts(int agentCount) {
        of = new Cohort[agentCount];
        place = new int[agentCount];
    }

    void enter(int agent, AgentRanks ranks, BundleView own, int size, int price) {
        int unranked = ranks.unrankedRank;
        int sign = unranked == 0 ? 0 : unranked <= ranks.goodRanks ? 1 : -1;
        int upToUnranked = own.countUpTo(unranked);
        int goods = sign <= 0 ? 0 : upToUnranked >= ranks.maxItems ? -1 : upToUnranked;
        int chores = own.size - own.countUpTo(ranks.goodRanks);
        Traits traits = new Traits(ranks.weight, size, sign, goods, chores, sign < 0 ? own.size - upToUnranked : 0);
        Cohort cohort = byTraits.computeIfAbsent(traits, Cohort::new);
        if (cohort.members.isEmpty()) {
            all.add(cohort);
        }
        of[agent] = cohort;
        place[agent] = cohort.members.size();
        cohort.members.add(agent);
        cohort.price += price;
    }

    void leave(int agent, int price) {
        Cohort cohort = of[agent];
        int last = cohort.members.popInt();
        if (last != agent) {
            cohort.members.set(place[agent], last);
            place[last] = place[agent];
        }
        cohort.price -= price;
        if (cohort.members.isEmpty()) {
            byTraits.remove(cohort.traits);
            all.remove(cohort);
        }
    }
}
