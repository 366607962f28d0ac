package org.evenhand.verifier;

import java.util.Arrays;

/**
 * One agent's largest envy for goods with equal weights and one holder an item: the hot loop of the full check.
 *
 * <p>This is Choi's pass (arXiv 2606.16816): a counter for each holder, tested at the end of each tier. Two things
 * differ. Counters exist only for agents that hold something, at most m of them, so clearing them is linear and needs
 * no version stamps. And instead of a running maximum there is a running limit: the observer's own counter and that of
 * unheld items start far above any limit, so the loop has one comparison, which rarely holds.
 */
final class PlainScan {
    private static final int FLAGGED = 1 << 30;

    private final Allocation allocation;
    private final Instance instance;
    private final int[] bySize;
    private final int[] place;
    private final int[] count;

    PlainScan(Allocation allocation, int[] bySize, int[] place) {
        this.allocation = allocation;
        this.instance = allocation.instance();
        this.bySize = bySize;
        this.place = place;
        this.count = new int[bySize.length + 1];
    }

    /**
     * Returns the larger of an agent's envy and {@code floor}.
     *
     * @param firstExcess whether to stop at the first envy above {@code floor}, which need not be the largest
     */
    int worst(int agent, int floor, boolean firstExcess) {
        Agent view = instance.agent(agent);
        int[] own = allocation.bundles[agent];
        int maxItems = instance.maxItems(agent);
        if (maxItems == 0 || floor >= place.length) {
            return floor;
        }
        int self = own.length == 0 ? -1 : place[own[0]];
        if (self >= 0) {
            count[self] = FLAGGED;
        }
        count[bySize.length] = -FLAGGED;
        int[] order = view.ranked.order;
        int[] ends = view.ranked.ends;
        int worst = ends == null
                ? strict(order, self, maxItems, floor, firstExcess)
                : tiered(order, ends, self, maxItems, floor, firstExcess);
        clear(order, self);
        return view.rest == Agent.Rest.GOODS && own.length - forbiddenHeld(view, self) < maxItems
                ? Math.max(worst, lastTier(view, self, own.length))
                : worst;
    }

    private int strict(int[] order, int self, int maxItems, int floor, boolean firstExcess) {
        int[] place = this.place;
        int[] count = this.count;
        int own = 0;
        int limit = floor;
        for (int item : order) {
            int holder = place[item];
            int held = ++count[holder];
            if (held > limit) {
                if (holder == self) {
                    limit++;
                    if (++own == maxItems) {
                        break;
                    }
                } else {
                    limit = held;
                    if (firstExcess) {
                        break;
                    }
                }
            }
        }
        return limit - own;
    }

    private int tiered(int[] order, int[] ends, int self, int maxItems, int floor, boolean firstExcess) {
        int[] place = this.place;
        int[] count = this.count;
        int worst = floor;
        int own = 0;
        int most = 0;
        int position = 0;
        for (int end : ends) {
            for (; position < end; position++) {
                int holder = place[order[position]];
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
            if (most - own > worst) {
                worst = most - own;
                if (firstExcess) {
                    break;
                }
            }
        }
        return worst;
    }

    /** A short list undoes only its own counters, so that it costs what it holds. */
    private void clear(int[] order, int self) {
        if (order.length * 8L < count.length) {
            for (int item : order) {
                count[place[item]] = 0;
            }
            count[Math.max(self, 0)] = 0;
        } else {
            Arrays.fill(count, 0);
        }
    }

    private int forbiddenHeld(Agent view, int holder) {
        int held = 0;
        for (int item : view.forbidden) {
            held += place[item] == holder ? 1 : 0;
        }
        return held;
    }

    /** The implicit last tier ends with whole bundles, less what the observer may not hold; the largest come first. */
    private int lastTier(Agent view, int self, int ownSize) {
        for (int item : view.forbidden) {
            count[place[item]]++;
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
