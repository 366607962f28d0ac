package org.evenhand.search.internal.core;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Ranking;
import org.evenhand.verifier.Unranked;
import org.evenhand.verifier.internal.Envy;

/**
 * Counts that every fair allocation meets. If a top set's copies are all handed out and nobody may be far ahead of its
 * owner in it, the owner holds its share: ⌊T/n⌋ of T copies in the plain case. Likewise it holds at most its share of a
 * bottom set, and bundle sizes cannot drift apart. They hold only where all rules and all envy pairs do.
 */
public final class Quotas {
    /** Sizes are compared between every two kinds of agent, which stops paying at about this many kinds. */
    private static final int MAX_KINDS = 2_000;

    /** Agents that the counting cannot tell apart are counted together, so that n ≫ m stays linear. */
    private static final class Kind {
        final int example;
        final int unseen;
        int members;
        int minSize;
        int maxSize;

        Kind(int example, int unseen, int minSize, int maxSize) {
            this.example = example;
            this.unseen = unseen;
            this.minSize = minSize;
            this.maxSize = maxSize;
        }
    }

    private final Instance instance;
    private final Envy envy;
    private final int maxEnvy;
    private final long maxLeft;
    private final List<Kind> kinds = new ArrayList<>();
    private final Kind[] kindOf;

    /**
     * Derives the quotas.
     *
     * @param minSize each bundle's least size
     * @param maxSize each bundle's greatest size
     * @param maxLeft the most copies that stay unassigned: 0 without leftovers, and at most all of them
     */
    public Quotas(Instance instance, int maxEnvy, int[] minSize, int[] maxSize, long maxLeft) {
        this.instance = instance;
        envy = new Envy(instance.agentCount(), instance::weight, instance::maxItems);
        this.maxEnvy = Math.min(maxEnvy, instance.itemCount());
        this.maxLeft = maxLeft;
        this.kindOf = new Kind[instance.agentCount()];
        Map<List<Integer>, Kind> known = new HashMap<>();
        boolean onlyChores = true;
        for (int agent = 0; agent < kindOf.length; agent++) {
            Kind fresh = new Kind(
                    agent, forbiddenCount(agent), minSize[agent], Math.min(maxSize[agent], instance.itemCount()));
            List<Integer> key = List.of(
                    instance.weight(agent), instance.maxItems(agent), fresh.unseen, fresh.minSize, fresh.maxSize);
            Kind kind = known.computeIfAbsent(key, unused -> fresh);
            if (kind.members++ == 0) {
                kinds.add(kind);
            }
            kindOf[agent] = kind;
            onlyChores &= instance.allChores() || instance.chores(agent).length == instance.itemCount();
        }
        if (kinds.size() <= MAX_KINDS) {
            for (Kind kind : kinds) {
                if (!instance.hasChores()) {
                    capGoods(kind);
                } else if (onlyChores) {
                    raiseChores(kind);
                }
            }
        }
    }

    /** Returns the least size of an agent's bundle. Where it is above {@link #maxSize}, nothing is fair. */
    public int minSize(int agent) {
        return kindOf[agent].minSize;
    }

    /** Returns the greatest size of an agent's bundle. */
    public int maxSize(int agent) {
        return kindOf[agent].maxSize;
    }

    /**
     * Returns a count for each tier of {@code ranking}, the agent's {@link Instance#ranking}. For a tier of goods it is
     * the least that the agent holds of the top set that ends there; for a tier of chores, the most that it holds of
     * the bottom set that starts there.
     */
    public int[] byTier(int agent, Ranking ranking) {
        int[] quotas = new int[ranking.tierCount()];
        int goodTiers = instance.goodTiers(agent);
        long copies = -maxLeft;
        int own = 0;
        long room = goodTiers == 0 ? 0 : goodsRoom(agent, own);
        for (int tier = 0; tier < goodTiers; tier++) {
            copies += copiesIn(ranking, tier);
            while (room < copies && own <= maxSize(agent)) {
                room = goodsRoom(agent, ++own);
            }
            quotas[tier] = own;
        }
        copies = 0;
        own = 0;
        long needed = goodTiers == quotas.length ? 0 : choresInvolved(agent, 1);
        for (int tier = quotas.length - 1; tier >= goodTiers; tier--) {
            copies += copiesIn(ranking, tier);
            while (needed <= copies && own < maxSize(agent)) {
                needed = choresInvolved(agent, ++own + 1);
            }
            quotas[tier] = own;
        }
        return quotas;
    }

    /** Returns the most copies of a top set that can be handed out while its owner holds {@code own} of them. */
    private long goodsRoom(int agent, int own) {
        long room = own;
        for (Kind kind : kinds) {
            int allowed = envy.goodsAllowed(agent, kind.example, own) + maxEnvy;
            room += others(kind, kindOf[agent]) * Math.min(kind.maxSize, allowed);
        }
        return room;
    }

    /** Returns the fewest copies of a bottom set that must be handed out for its owner to bear {@code own} of them. */
    private long choresInvolved(int agent, int own) {
        long needed = own;
        for (Kind kind : kinds) {
            needed += others(kind, kindOf[agent]) * envy.choresNeeded(agent, kind.example, own - maxEnvy);
        }
        return needed;
    }

    /** A bundle of goods is too large if the others, to keep up with it, would need more copies than there are. */
    private void capGoods(Kind holder) {
        long copies = instance.totalCopies();
        int fits = Math.min(0, holder.maxSize);
        for (int tooLarge = holder.maxSize + 1; tooLarge - fits > 1; ) {
            int size = (fits + tooLarge) >>> 1;
            long needed = size;
            for (Kind kind : kinds) {
                int own = envy.goodsNeeded(kind.example, holder.example, size - kind.unseen - maxEnvy);
                needed += others(kind, holder) * Math.max(kind.minSize, own);
            }
            if (needed <= copies) {
                fits = size;
            } else {
                tooLarge = size;
            }
        }
        holder.maxSize = fits;
    }

    /** A bundle of chores is too small if the others, held to its level, could not take the rest. */
    private void raiseChores(Kind holder) {
        long copies = instance.totalCopies() - maxLeft;
        for (; holder.minSize <= holder.maxSize; holder.minSize++) {
            long room = holder.minSize;
            for (Kind kind : kinds) {
                int borne = envy.choresAllowed(kind.example, holder.example, holder.minSize) + maxEnvy;
                room += others(kind, holder) * Math.min(kind.maxSize, borne);
            }
            if (room >= copies) {
                return;
            }
        }
    }

    private static long others(Kind kind, Kind self) {
        return kind.example == self.example ? kind.members - 1 : kind.members;
    }

    private int forbiddenCount(int agent) {
        int unlisted = instance.itemCount() - instance.listedRanking(agent).size();
        return instance.forbidden(agent).length + (instance.unranked() == Unranked.FORBIDDEN ? unlisted : 0);
    }

    private long copiesIn(Ranking ranking, int tier) {
        long copies = 0;
        for (int position = ranking.tierStart(tier); position < ranking.tierEnd(tier); position++) {
            copies += instance.copies(ranking.item(position));
        }
        return copies;
    }
}
