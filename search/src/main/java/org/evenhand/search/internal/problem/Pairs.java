package org.evenhand.search.internal.problem;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Ranking;
import org.evenhand.verifier.Unranked;
import org.jspecify.annotations.Nullable;

/**
 * Numbers the pairs of an agent and an item, so that tables about them grow with what people listed. An agent has a
 * <em>slot</em> for each item that it ranks, scores, must hold, may not hold or starts with, in the items' order. All its
 * other items are alike to it, and share one more slot, its <em>rest</em>. So a table has {@code rest(agent) + 1}
 * entries for an agent, and is read at {@code slot(agent, item)}.
 *
 * <p>Where rankings are long or the instance is small, the pairs are <em>full</em>: every item has a slot, which is the
 * item's own number, and the rest is empty.
 */
public final class Pairs {
    /** Up to this size full tables take a few megabytes, and are the quicker. */
    private static final long MOST_CELLS_ALWAYS_FULL = 250_000;
    /** Where lists name this part of the items, sparse tables save less than their searches cost. */
    private static final int MOST_CELLS_PER_LISTED = 8;

    private final Instance instance;
    private final Parties parties;
    private final Lengths lengths;

    /** The items that cost an agent more or less than its rest does, by their lengths alone. */
    private final int[] unusual;

    private final boolean full;
    private final int[][] items;
    private final int[][] ranks;
    private final long count;

    /**
     * Numbers an instance's pairs.
     *
     * @param start an allocation whose pairs need slots too
     */
    public Pairs(Instance instance, @Nullable Allocation start, boolean full) {
        this(instance, start, full, Parties.NONE);
    }

    /** Numbers an instance's pairs, with the same slots for all members of a party. */
    public Pairs(Instance instance, @Nullable Allocation start, boolean full, Parties parties) {
        this.instance = instance;
        this.parties = parties;
        lengths = Lengths.of(instance);
        unusual = instance.unranked() == Unranked.FORBIDDEN || !instance.hasLengths()
                ? new int[0]
                : IntStream.range(0, instance.itemCount())
                        .filter(item -> instance.length(item) != lengths.usual())
                        .toArray();
        this.full = full;
        int n = instance.agentCount();
        items = new int[n][];
        ranks = new int[n][];
        int[] all = full ? Subset.all(instance.itemCount()).members() : new int[0];
        int[] slotOf = full ? all : new int[instance.itemCount()];
        long slots = 0;
        for (int agent = 0; agent < n; agent++) {
            items[agent] = full ? all : named(agent, start);
            for (int slot = 0; !full && slot < items[agent].length; slot++) {
                slotOf[items[agent][slot]] = slot;
            }
            ranks[agent] = ranksOf(agent, slotOf);
            slots += items[agent].length;
        }
        count = slots;
    }

    /** Numbers an instance's pairs, in full if that costs little more than the rankings do. */
    public static Pairs of(Instance instance, @Nullable Allocation start) {
        return new Pairs(instance, start, cheapInFull(instance));
    }

    /** Returns whether a slot for every pair costs little more than the rankings do. */
    public static boolean cheapInFull(Instance instance) {
        long listed = 0;
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            listed += instance.listedRanking(agent).size();
        }
        long cells = (long) instance.agentCount() * instance.itemCount();
        return cells <= Math.max(MOST_CELLS_ALWAYS_FULL, MOST_CELLS_PER_LISTED * listed);
    }

    private void addNamed(int agent, @Nullable Allocation start, IntArrayList named) {
        Ranking listed = instance.listedRanking(agent);
        for (int position = 0; position < listed.size(); position++) {
            named.add(listed.item(position));
        }
        named.addElements(named.size(), instance.chores(agent));
        named.addElements(named.size(), instance.forbidden(agent));
        named.addElements(named.size(), instance.pinned(agent));
        named.addElements(named.size(), instance.scoredItems(agent));
        if (start != null) {
            named.addElements(named.size(), start.bundle(agent));
        }
    }

    private int[] named(int agent, @Nullable Allocation start) {
        IntArrayList named = new IntArrayList(instance.listedRanking(agent).size());
        addNamed(agent, start, named);
        named.addElements(named.size(), unusual);
        for (int member : parties.of(agent)) {
            addNamed(member, start, named);
        }
        int[] sorted = named.elements();
        Arrays.sort(sorted, 0, named.size());
        int distinct = 0;
        for (int k = 0; k < named.size(); k++) {
            if (distinct == 0 || sorted[k] != sorted[distinct - 1]) {
                sorted[distinct++] = sorted[k];
            }
        }
        return distinct == sorted.length ? sorted : Arrays.copyOf(sorted, distinct);
    }

    private int[] ranksOf(int agent, int[] slotOf) {
        int[] bySlot = new int[items[agent].length + 1];
        Arrays.fill(bySlot, instance.unrankedRank(agent));
        for (int item : instance.forbidden(agent)) {
            if (!instance.isChore(agent, item)) {
                bySlot[slotOf[item]] = 0;
            }
        }
        Ranking ranking = instance.explicitRanking(agent);
        for (int tier = 0, position = 0; tier < ranking.tierCount(); tier++) {
            int rank = instance.explicitRank(agent, tier);
            for (int end = ranking.tierEnd(tier); position < end; position++) {
                bySlot[slotOf[ranking.item(position)]] = rank;
            }
        }
        return bySlot;
    }

    public Instance instance() {
        return instance;
    }

    public Lengths lengths() {
        return lengths;
    }

    /** Returns the length of the items of one of an agent's slots. */
    public int length(int agent, int slot) {
        return slot < items[agent].length ? instance.length(items[agent][slot]) : lengths.usual();
    }

    public Parties parties() {
        return parties;
    }

    /** Returns whether every item's slot is its own number. */
    public boolean full() {
        return full;
    }

    /** Returns the number of slots of all agents, their rests aside. */
    public long count() {
        return count;
    }

    /** Returns the slot of an agent's rest, which is also the number of its other slots. */
    public int rest(int agent) {
        return items[agent].length;
    }

    /** Returns how many items share an agent's rest. */
    public int restSize(int agent) {
        return instance.itemCount() - items[agent].length;
    }

    /** Returns the items of an agent's slots, ascending. The array must not be changed. */
    public int[] items(int agent) {
        return items[agent];
    }

    /** Returns an item's own slot, or else the agent's rest. */
    public int slot(int agent, int item) {
        if (full) {
            return item;
        }
        int slot = Arrays.binarySearch(items[agent], item);
        return slot < 0 ? items[agent].length : slot;
    }

    /** Returns the rank at each of an agent's slots, 0 for a forbidden good. The array must not be changed. */
    public int[] ranks(int agent) {
        return ranks[agent];
    }

    /** Returns an item's rank for an agent, or 0 for a forbidden good. */
    public int rank(int agent, int item) {
        return ranks[agent][slot(agent, item)];
    }

    /** Something that is true or false of a slot. */
    @FunctionalInterface
    public interface SlotTest {
        boolean holds(int agent, int slot);
    }
}
