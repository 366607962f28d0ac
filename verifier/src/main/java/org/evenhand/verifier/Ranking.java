package org.evenhand.verifier;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Item numbers in tiers, best first. Immutable. Tiers are numbered from 0 here; an item's rank is that plus 1. */
public final class Ranking {
    final int[] order;

    /** Where each tier ends in {@link #order}; null when there are no ties, which halves the memory. */
    final int @Nullable [] ends;

    private Ranking(int[] order, int @Nullable [] ends) {
        this.order = order;
        this.ends = ends == null || ends.length == order.length ? null : ends;
    }

    /** Returns the ranking without ties that lists these items. */
    public static Ranking strict(int... order) {
        return new Ranking(order.clone(), null);
    }

    /**
     * Returns a ranking with ties. Empty tiers are dropped.
     *
     * @param order the items, best first
     * @param tierEnds for each tier, the position just past its last item
     */
    public static Ranking of(int[] order, int[] tierEnds) {
        int[] ends = new int[tierEnds.length];
        int tiers = 0;
        int last = 0;
        for (int end : tierEnds) {
            if (end < last) {
                throw new IllegalArgumentException("Tier end " + end + " follows " + last + "; ends must ascend.");
            }
            if (end > last) {
                ends[tiers++] = end;
            }
            last = end;
        }
        if (last != order.length) {
            throw new IllegalArgumentException(
                    "The tiers end at " + last + " but there are " + order.length + " items.");
        }
        return new Ranking(order.clone(), Arrays.copyOf(ends, tiers));
    }

    /** Returns the number of items. */
    public int size() {
        return order.length;
    }

    /** Returns the item at a position, from 0. */
    public int item(int position) {
        return order[position];
    }

    /** Returns the number of tiers. */
    public int tierCount() {
        return ends == null ? order.length : ends.length;
    }

    /** Returns the position of a tier's first item, which is the number of items in better tiers. */
    public int tierStart(int tier) {
        return tier == 0 ? 0 : tierEnd(tier - 1);
    }

    /** Returns the position just past a tier's last item. */
    public int tierEnd(int tier) {
        return ends == null ? tier + 1 : ends[tier];
    }

    /** Returns a tier's items. */
    public int[] tier(int tier) {
        return Arrays.copyOfRange(order, tierStart(tier), tierEnd(tier));
    }

    Ranking without(IntPredicate dropped) {
        int[] kept = new int[order.length];
        int[] keptEnds = new int[tierCount()];
        int size = 0;
        for (int tier = 0, position = 0; tier < keptEnds.length; tier++) {
            for (; position < tierEnd(tier); position++) {
                if (!dropped.test(order[position])) {
                    kept[size++] = order[position];
                }
            }
            keptEnds[tier] = size;
        }
        return size == order.length ? this : of(Arrays.copyOf(kept, size), keptEnds);
    }

    /** Returns this order under other numbers, less the entries whose new number is negative. */
    Ranking renumbered(int[] newNumbers) {
        Ranking kept = without(entry -> newNumbers[entry] < 0);
        int[] renamed = new int[kept.size()];
        Arrays.setAll(renamed, at -> newNumbers[kept.order[at]]);
        return new Ranking(renamed, kept.ends);
    }

    /** Returns this ranking with more items: in the given tier if they join it, or else in a new tier before it. */
    Ranking with(int[] more, int tier, boolean joins) {
        if (more.length == 0) {
            return this;
        }
        int at = joins ? tierEnd(tier) : tierStart(tier);
        int[] longer = Arrays.copyOf(order, order.length + more.length);
        System.arraycopy(more, 0, longer, at, more.length);
        System.arraycopy(order, at, longer, at + more.length, order.length - at);
        int added = joins ? 0 : 1;
        int[] longerEnds = new int[tierCount() + added];
        for (int k = 0; k < longerEnds.length; k++) {
            longerEnds[k] = k < tier ? tierEnd(k) : tierStart(k + 1 - added) + more.length;
        }
        return new Ranking(longer, longerEnds);
    }

    /** Returns the tier of each item of a sorted bundle, or -1, by a scan that stops at the last of them. */
    int[] tiersOf(int[] bundle) {
        int[] tiers = new int[bundle.length];
        Arrays.fill(tiers, -1);
        // A small filter on the low bits spares most entries the binary search.
        long[] filter = new long[Integer.highestOneBit(bundle.length | 1)];
        int mask = filter.length - 1;
        for (int item : bundle) {
            filter[(item >>> 6) & mask] |= 1L << item;
        }
        for (int position = 0, missing = bundle.length; position < order.length && missing > 0; position++) {
            int item = order[position];
            if ((filter[(item >>> 6) & mask] >>> item & 1) != 0) {
                int at = Arrays.binarySearch(bundle, item);
                while (at > 0 && bundle[at - 1] == item) {
                    at--;
                }
                for (; at >= 0 && at < bundle.length && bundle[at] == item; at++, missing--) {
                    tiers[at] = tierAt(position);
                }
            }
        }
        return tiers;
    }

    private int tierAt(int position) {
        if (ends == null) {
            return position;
        }
        int found = Arrays.binarySearch(ends, position + 1);
        return found < 0 ? -found - 1 : found;
    }

    int[] sortedWithinTiers() {
        if (ends == null) {
            return order;
        }
        int[] sorted = order.clone();
        for (int tier = 0; tier < ends.length; tier++) {
            Arrays.sort(sorted, tierStart(tier), ends[tier]);
        }
        return sorted;
    }

    /** Two rankings are equal when their tiers are, whatever the order within a tier. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Ranking that
                && Arrays.equals(ends, that.ends)
                && Arrays.equals(sortedWithinTiers(), that.sortedWithinTiers());
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(ends) + Arrays.hashCode(sortedWithinTiers());
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        for (int tier = 0; tier < tierCount(); tier++) {
            text.append(Arrays.toString(tier(tier)));
        }
        return text.toString();
    }
}
