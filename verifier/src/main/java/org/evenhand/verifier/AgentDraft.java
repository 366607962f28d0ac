package org.evenhand.verifier;

import java.util.Arrays;

/** An agent while its instance is being built. {@link #finish} rejects contradictions and settles its ranking. */
final class AgentDraft {
    final String name;
    final Ranking listed;
    final ItemSet forbidden = new ItemSet();
    final ItemSet pinned = new ItemSet();
    final ItemSet chores = new ItemSet();
    Scores scores = Scores.NONE;
    int weight = 1;
    int minItems;
    int maxItems = -1;

    AgentDraft(String name, Ranking listed) {
        this.name = name;
        this.listed = listed;
    }

    AgentDraft(String name, Agent agent) {
        this(name, agent.listed);
        forbidden.add(agent.forbidden);
        pinned.add(agent.pinned);
        chores.add(agent.chores);
        scores = agent.scores;
        weight = agent.weight;
        minItems = agent.minItems;
        maxItems = agent.maxItems;
    }

    /**
     * Returns the finished agent.
     *
     * @param listedBy scratch with an entry an item, in which this agent's listed items get {@code stamp}
     */
    Agent finish(Names items, Unranked unranked, boolean allChores, int[] listedBy, int stamp) {
        markListed(items, listedBy, stamp);
        int[] banned = forbidden.sorted();
        for (int item : pinned.sorted()) {
            if (contains(banned, item) || (unranked == Unranked.FORBIDDEN && listedBy[item] != stamp)) {
                throw error("is pinned to " + items.quoted(item)
                        + ", which is forbidden to it; drop one of the two rules.");
            }
        }
        if (maxItems >= 0 && minItems > maxItems) {
            throw error("has minItems " + minItems + " above its maxItems " + maxItems + "; change one of them.");
        }
        if (allChores) {
            return new Agent(
                    this, listed, 0, listed.size() < items.size() ? Agent.Rest.CHORES : Agent.Rest.NONE, false);
        }
        int[] disliked = chores.sorted();
        Ranking ranked = listed;
        if (banned.length > 0) {
            ranked = ranked.without(item -> contains(banned, item) && !contains(disliked, item));
        }
        ItemSet unlistedChores = new ItemSet();
        int accounted = listed.size();
        for (int item : disliked) {
            if (listedBy[item] != stamp) {
                unlistedChores.add(item);
                accounted++;
            }
        }
        for (int item : banned) {
            accounted += listedBy[item] != stamp && !contains(disliked, item) ? 1 : 0;
        }
        int[] lastTier = unlistedChores.sorted();
        ranked = ranked.followedBy(lastTier);
        boolean restAreGoods = unranked == Unranked.LAST && accounted < items.size();
        if (restAreGoods && disliked.length > 0) {
            int good = 0;
            while (listedBy[good] == stamp || contains(banned, good) || contains(disliked, good)) {
                good++;
            }
            throw error("has the chore " + items.quoted(disliked[0]) + ", but the good " + items.quoted(good)
                    + " is unranked and so comes last; rank that good above the chores, or make it a chore.");
        }
        int goodTiers = disliked.length == 0 ? ranked.tierCount() : countGoodTiers(items, ranked, disliked);
        return new Agent(
                this, ranked, goodTiers, restAreGoods ? Agent.Rest.GOODS : Agent.Rest.NONE, lastTier.length > 0);
    }

    private void markListed(Names items, int[] listedBy, int stamp) {
        for (int item : listed.order) {
            if (item < 0 || item >= listedBy.length) {
                throw error("ranks item number " + item + ", but there are " + listedBy.length + " items.");
            }
            if (listedBy[item] == stamp) {
                throw error("ranks " + items.quoted(item) + " twice; keep one place.");
            }
            listedBy[item] = stamp;
        }
    }

    private int countGoodTiers(Names items, Ranking ranked, int[] disliked) {
        int tier = 0;
        int chore = -1;
        while (chore < 0) {
            for (int item : ranked.tier(tier++)) {
                chore = contains(disliked, item) ? item : chore;
            }
        }
        for (int position = ranked.tierStart(tier - 1); position < ranked.size(); position++) {
            if (!contains(disliked, ranked.item(position))) {
                throw error("ranks the chore " + items.quoted(chore)
                        + (position < ranked.tierEnd(tier - 1) ? " level with" : " above") + " the good "
                        + items.quoted(ranked.item(position)) + "; chores must fill the last tiers of a ranking.");
            }
        }
        return tier - 1;
    }

    private static boolean contains(int[] sorted, int item) {
        return Arrays.binarySearch(sorted, item) >= 0;
    }

    InvalidInputException error(String complaint) {
        return new InvalidInputException("Agent \"" + name + "\" " + complaint);
    }
}
