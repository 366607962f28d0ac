package org.evenhand.verifier;

import java.util.Arrays;

/**
 * One agent's largest envy for goods with equal weights and one holder an item: the hot loop of the full check.
 *
 * <p>This is Choi's pass (arXiv 2606.16816): a counter for each holder, tested at the end of each tier. It differs so:
 *
 * <ul>
 *   <li>Counters exist only for agents that hold something, at most m, so clearing them is linear and needs no stamps.
 *   <li>A running limit stands in for the running maximum. The observer's own counter starts far above any limit and
 *       that of unheld items far below, so the loop has one comparison, which rarely holds.
 *   <li>The pass ends once the limit reaches the size of the largest bundle, which no counter can exceed.
 *   <li>Holders are looked up a block ahead. When a counter's address comes late, the processor guesses whether it
 *       clashes with the stores before it, and wrong guesses double the time.
 * </ul>
 */
final class PlainScan {
    private static final int FLAGGED = 1 << 30;
    private static final int BLOCK = 256;

    private final Allocation allocation;
    private final Instance instance;
    private final int[] bySize;
    private final int[] soleHolder;
    private final int[] count;
    private final int[] block = new int[BLOCK];
    private final int largest;

    PlainScan(Allocation allocation, int[] bySize, int[] soleHolder) {
        this.allocation = allocation;
        this.instance = allocation.instance();
        this.bySize = bySize;
        this.soleHolder = soleHolder;
        this.count = new int[bySize.length + 1];
        this.largest = bySize.length == 0 ? 0 : allocation.size(bySize[0]);
    }

    /**
     * Returns the larger of an agent's envy and {@code floor}.
     *
     * @param firstExcess whether to stop at the first envy above {@code floor}, which need not be the largest
     */
    int worst(int agent, int floor, boolean firstExcess) {
        if (floor >= largest || instance.maxItems(agent) == 0) {
            return floor;
        }
        Agent view = instance.agent(agent);
        int[] own = allocation.bundles[agent];
        int maxItems = instance.maxItems(agent);
        int self = own.length == 0 ? -1 : soleHolder[own[0]];
        if (self >= 0) {
            count[self] = FLAGGED;
        }
        count[bySize.length] = -FLAGGED;
        int[] order = view.ranking.explicit.order;
        int[] ends = view.ranking.explicit.ends;
        int worst = ends == null
                ? strict(order, self, maxItems, floor, firstExcess)
                : tiered(order, ends, self, maxItems, floor, firstExcess);
        clear(order, self);
        return view.ranking.implicitGoods() && own.length - forbiddenHeld(view, self) < maxItems
                ? Math.max(worst, lastTier(view, self, own.length))
                : worst;
    }

    private int strict(int[] order, int self, int maxItems, int floor, boolean firstExcess) {
        int[] block = this.block;
        int[] count = this.count;
        int own = 0;
        int limit = floor;
        for (int from = 0; from < order.length && limit < largest; from += BLOCK) {
            for (int k = 0, length = lookUp(order, from); k < length; k++) {
                int held = ++count[block[k]];
                if (held > limit) {
                    limit++;
                    own += block[k] == self ? 1 : 0;
                    if (block[k] == self ? own == maxItems : firstExcess) {
                        return limit - own;
                    }
                }
            }
        }
        return limit - own;
    }

    private int tiered(int[] order, int[] ends, int self, int maxItems, int floor, boolean firstExcess) {
        int[] block = this.block;
        int[] count = this.count;
        int worst = floor;
        int own = 0;
        int most = 0;
        for (int tier = 0, position = 0; tier < ends.length && own + worst < largest; tier++) {
            for (int end = ends[tier]; position < end; position++) {
                if (position % BLOCK == 0) {
                    lookUp(order, position);
                }
                int holder = block[position % BLOCK];
                int held = ++count[holder];
                if (held > most) {
                    if (holder == self) {
                        own++;
                    } else {
                        most = held;
                    }
                }
            }
            if (own >= maxItems) {
                break;
            }
            worst = Math.max(worst, most - own);
            if (firstExcess && worst > floor) {
                break;
            }
        }
        return worst;
    }

    /** Fills the block with the holders of the items from a position on, and returns how many there are. */
    private int lookUp(int[] order, int from) {
        int[] block = this.block;
        int[] soleHolder = this.soleHolder;
        int length = Math.min(BLOCK, order.length - from);
        for (int k = 0; k < length; k++) {
            block[k] = soleHolder[order[from + k]];
        }
        return length;
    }

    /** A short list undoes only its own counters, so that it costs what it holds. */
    private void clear(int[] order, int self) {
        if (order.length * 8L < count.length) {
            for (int item : order) {
                count[soleHolder[item]] = 0;
            }
            count[Math.max(self, 0)] = 0;
        } else {
            Arrays.fill(count, 0);
        }
    }

    private int forbiddenHeld(Agent view, int holder) {
        int held = 0;
        for (int item : view.forbidden) {
            held += soleHolder[item] == holder ? 1 : 0;
        }
        return held;
    }

    /** The implicit last tier ends with whole bundles, less what the observer may not hold; the largest come first. */
    private int lastTier(Agent view, int self, int ownSize) {
        for (int item : view.forbidden) {
            count[soleHolder[item]]++;
        }
        int own = self < 0 ? 0 : ownSize - count[self];
        int most = 0;
        for (int holder = 0; holder < bySize.length && allocation.size(bySize[holder]) > most; holder++) {
            most = Math.max(most, allocation.size(bySize[holder]) - count[holder]);
        }
        clear(view.forbidden, self);
        return most - own;
    }
}
