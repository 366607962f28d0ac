package org.evenhand.instances.internal.draft;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.evenhand.verifier.Ranking;

/** Collects one ranking after another, tier by tier, in buffers that are reused. */
public final class TierBuffer {
    private final IntArrayList order = new IntArrayList();
    private final IntArrayList ends = new IntArrayList();
    private int[] seenIn = new int[16];
    private int stamp = 1;

    /** Marks an item as met without ranking it. Returns false if this row has met it before. */
    public boolean meet(int item) {
        if (item >= seenIn.length) {
            seenIn = Arrays.copyOf(seenIn, Math.max(item + 1, 2 * seenIn.length));
        }
        boolean fresh = seenIn[item] != stamp;
        seenIn[item] = stamp;
        return fresh;
    }

    /** Adds an item to the open tier. Returns false, and adds nothing, if this row has met it before. */
    public boolean add(int item) {
        return meet(item) && order.add(item);
    }

    /** Ends the open tier, unless it is empty. */
    public void endTier() {
        if (order.size() > (ends.isEmpty() ? 0 : ends.topInt())) {
            ends.add(order.size());
        }
    }

    /** Adds some tiers of a ranking. */
    public void addTiers(Ranking ranking, int from, int to) {
        for (int tier = from; tier < to; tier++) {
            for (int at = ranking.tierStart(tier); at < ranking.tierEnd(tier); at++) {
                add(ranking.item(at));
            }
            endTier();
        }
    }

    /** Returns the ranking and starts the next. */
    public Ranking finish() {
        endTier();
        Ranking ranking = Ranking.of(order.toIntArray(), ends.toIntArray());
        order.clear();
        ends.clear();
        stamp++;
        return ranking;
    }
}
