package org.evenhand.search.internal.problem;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.internal.Envy;

/**
 * Counts that every fair allocation meets. If a top set's copies are all handed out and nobody may be far ahead of its
 * owner in it, the owner holds its share: ⌊T/n⌋ of T copies in the plain case. Likewise it holds at most its share of a
 * bottom set, and bundle sizes cannot drift apart. They hold only where the envy of every pair is bounded.
 *
 * <p>Agents that the counting cannot tell apart are counted together, so the cost is linear in the slots, plus the square
 * of the number of kinds of agent.
 */
public final class Quotas {
    /** With more kinds than this the counting costs more than it gives, and the quotas ask nothing. */
    private static final int MAX_KINDS = 2_000;

    /** Agents that the counting cannot tell apart. A good is unseen if the agent gives it no rank. */
    private static final class Kind {
        final int example;
        final int unseen;
        final LongArrayList goodsRoom = new LongArrayList();
        final LongArrayList choresInvolved = new LongArrayList();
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

    private final Problem problem;
    private final Instance instance;
    private final Envy envy;
    private final int maxEnvy;
    private final List<Kind> kinds = new ArrayList<>();
    private final Kind[] kindOf;
    private final boolean counts;
    private final long leastCopies;

    /** For each size, the most agents that do not see an item of a bundle of that size, summed over its items. */
    private final long[] mostUnseen;

    Quotas(Problem problem) {
        this.problem = problem;
        instance = problem.instance();
        envy = new Envy(problem.agents(), instance::weight, instance::maxItems);
        maxEnvy = problem.maxEnvy();
        kindOf = new Kind[problem.agents()];
        long least = 0;
        for (int item = 0; item < problem.items(); item++) {
            least += problem.minHolders(item);
        }
        leastCopies = least;
        mostUnseen = new long[problem.items() + 1];
        boolean onlyChores = sortIntoKinds();
        counts = kinds.size() <= MAX_KINDS && problem.envyMatters();
        for (int kind = 0; counts && kind < kinds.size(); kind++) {
            if (!instance.hasChores()) {
                capGoods(kinds.get(kind));
            } else if (onlyChores) {
                raiseChores(kinds.get(kind));
            }
        }
    }

    /** Fills in the kinds and {@link #mostUnseen}, and returns whether every item is a chore to everyone. */
    private boolean sortIntoKinds() {
        Pairs pairs = problem.pairs();
        Map<IntList, Kind> known = new HashMap<>();
        int[] blindTo = new int[problem.items()];
        int blindToRest = 0;
        boolean onlyChores = true;
        for (int agent = 0; agent < kindOf.length; agent++) {
            int[] ranks = pairs.ranks(agent);
            int[] items = pairs.items(agent);
            int rest = ranks[items.length] == 0 ? 1 : 0;
            int unseen = rest * pairs.restSize(agent);
            blindToRest += rest;
            for (int slot = 0; slot < items.length; slot++) {
                unseen += ranks[slot] == 0 ? 1 : 0;
                blindTo[items[slot]] += (ranks[slot] == 0 ? 1 : 0) - rest;
            }
            IntList traits = IntArrayList.of(
                    instance.weight(agent),
                    instance.maxItems(agent),
                    unseen,
                    problem.minSize(agent),
                    problem.maxSize(agent));
            Kind kind = known.get(traits);
            if (kind == null) {
                kind = new Kind(agent, unseen, problem.minSize(agent), problem.maxSize(agent));
                known.put(traits, kind);
                kinds.add(kind);
            }
            kind.members++;
            kindOf[agent] = kind;
            onlyChores &= instance.goodTiers(agent) == 0 && unseen == 0;
        }
        Arrays.sort(blindTo);
        for (int size = 1; size <= blindTo.length; size++) {
            mostUnseen[size] = mostUnseen[size - 1] + blindToRest + blindTo[blindTo.length - size];
        }
        return onlyChores;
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
     * Returns a count for each of an agent's tiers, at its rank less 1. For a tier of goods it is the least that the agent
     * holds of the top set that ends there; for a tier of chores, the most that it holds of the bottom set that starts
     * there.
     */
    public synchronized int[] byTier(int agent) {
        Kind kind = kindOf[agent];
        int goodTiers = instance.goodTiers(agent);
        int[] quotas = new int[instance.rankCount(agent)];
        if (!counts) {
            Arrays.fill(quotas, goodTiers, quotas.length, kind.maxSize);
            return quotas;
        }
        long[] most = copiesByRank(agent, false);
        long[] least = copiesByRank(agent, true);
        long notLeftOver = problem.minHandedOut() - problem.seats();
        long required = 0;
        for (int tier = 0, own = 0; tier < goodTiers; tier++) {
            notLeftOver += most[tier + 1];
            required += least[tier + 1];
            while (own <= kind.maxSize && goodsRoom(kind, own) < Math.max(notLeftOver, required)) {
                own++;
            }
            quotas[tier] = own;
        }
        long copies = 0;
        for (int tier = quotas.length - 1, own = 0; tier >= goodTiers; tier--) {
            copies += most[tier + 1];
            while (own < kind.maxSize && choresInvolved(kind, own + 1) <= copies) {
                own++;
            }
            quotas[tier] = own;
        }
        return quotas;
    }

    private long[] copiesByRank(int agent, boolean least) {
        int[] ranks = problem.pairs().ranks(agent);
        int[] items = problem.pairs().items(agent);
        long[] copies = new long[instance.rankCount(agent) + 1];
        long inRest = least ? leastCopies : problem.seats();
        for (int slot = 0; slot < items.length; slot++) {
            int holders = least ? problem.minHolders(items[slot]) : problem.maxHolders(items[slot]);
            copies[ranks[slot]] += holders;
            inRest -= holders;
        }
        copies[ranks[items.length]] += inRest;
        return copies;
    }

    /** Returns the most copies of a top set that can be handed out while its owner holds {@code own} of them. */
    private long goodsRoom(Kind owner, int own) {
        for (int held = owner.goodsRoom.size(); held <= own; held++) {
            long room = held;
            for (Kind kind : kinds) {
                int allowed = envy.goodsAllowed(owner.example, kind.example, held) + maxEnvy;
                room += others(kind, owner) * Math.min(kind.maxSize, allowed);
            }
            owner.goodsRoom.add(room);
        }
        return owner.goodsRoom.getLong(own);
    }

    /** Returns the fewest copies of a bottom set that must be handed out for its owner to bear {@code own} of them. */
    private long choresInvolved(Kind owner, int own) {
        for (int held = owner.choresInvolved.size(); held <= own; held++) {
            long needed = held;
            for (Kind kind : kinds) {
                needed += others(kind, owner) * envy.choresNeeded(owner.example, kind.example, held - maxEnvy);
            }
            owner.choresInvolved.add(needed);
        }
        return owner.choresInvolved.getLong(own);
    }

    /** A bundle of goods is too large if the others, to keep up with it, would need more copies than there are. */
    private void capGoods(Kind holder) {
        int fits = 0;
        for (int tooLarge = holder.maxSize + 1; tooLarge - fits > 1; ) {
            int size = (fits + tooLarge) >>> 1;
            if (copiesToKeepUp(holder, size) <= problem.seats()) {
                fits = size;
            } else {
                tooLarge = size;
            }
        }
        holder.maxSize = fits;
    }

    /**
     * An agent need not keep up with goods that it does not see. That is counted in two ways: each agent may miss as many
     * as it has unseen, and each good of the bundle is missed only by those that do not see it. With equal weights, each
     * good that an agent misses lets it hold at most one less.
     */
    private long copiesToKeepUp(Kind holder, int size) {
        long byAgent = size;
        long byItem = size - mostUnseen[size];
        for (Kind kind : kinds) {
            int seeingLeast = envy.goodsNeeded(kind.example, holder.example, size - kind.unseen - maxEnvy);
            int seeingAll = envy.goodsNeeded(kind.example, holder.example, size - maxEnvy);
            byAgent += others(kind, holder) * Math.max(kind.minSize, seeingLeast);
            byItem += others(kind, holder) * Math.max(kind.minSize, seeingAll);
        }
        return instance.hasEqualWeights() ? Math.max(byAgent, byItem) : byAgent;
    }

    /** A bundle of chores is too small if the others, held to its level, could not take the rest. */
    private void raiseChores(Kind holder) {
        for (; holder.minSize <= holder.maxSize; holder.minSize++) {
            long room = holder.minSize;
            for (Kind kind : kinds) {
                int borne = envy.choresAllowed(kind.example, holder.example, holder.minSize) + maxEnvy;
                room += others(kind, holder) * Math.min(kind.maxSize, borne);
            }
            if (room >= problem.minHandedOut()) {
                return;
            }
        }
    }

    private static long others(Kind kind, Kind self) {
        return kind.example == self.example ? kind.members - 1 : kind.members;
    }
}
