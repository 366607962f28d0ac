package org.evenhand.search.internal.local;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.evenhand.verifier.internal.EnvyTracker;
import org.evenhand.verifier.internal.PairPenalties;

/**
 * Adapts the price of a violation. A pair that stays envious, or an agent that stays over a limit, grows dearer until the
 * walk mends it; all prices sink back towards a low base. So each settles near the least that holds its pair, and the
 * walk can cross unfair ground wherever that is cheap.
 */
final class Prices {
    private static final int MAX_PRICE = 1 << 30;

    private final EnvyTracker tracker;
    private final PairPenalties pairs;
    private final LimitUse limits;
    private final int n;
    private final int base;
    private final IntArrayList raised = new IntArrayList();

    Prices(Position position, int base) {
        this.tracker = position.tracker;
        this.pairs = position.pairs;
        this.limits = position.limits;
        this.n = position.seats.nobody;
        this.base = base;
        for (int observer = 0; observer < n; observer++) {
            for (int other = 0; other < n; other++) {
                tracker.setPrice(observer, other, base);
            }
        }
        Arrays.fill(limits.price, base);
    }

    /** Raises the prices of what is violated now by a step. Returns how many. */
    int raise(int step) {
        for (int k = 0; k < pairs.unfairPairs(); k++) {
            int pair = pairs.unfairPair(k);
            int price = pairs.price(pair / n, pair % n);
            if (price == base) {
                raised.add(pair);
            }
            tracker.setPrice(pair / n, pair % n, higher(price, step));
        }
        for (int agent = 0; agent < n && limits.total() > 0; agent++) {
            if (limits.excess(agent) > 0) {
                limits.price[agent] = higher(limits.price[agent], step);
            }
        }
        return pairs.unfairPairs();
    }

    /** Keeps this fraction of what each price has above the base. Returns how many were above it. */
    int lower(double kept) {
        int before = raised.size();
        int still = 0;
        for (int k = 0; k < before; k++) {
            int pair = raised.getInt(k);
            int price = base + (int) ((pairs.price(pair / n, pair % n) - base) * kept);
            tracker.setPrice(pair / n, pair % n, price);
            if (price > base) {
                raised.set(still++, pair);
            }
        }
        raised.size(still);
        for (int agent = 0; agent < n; agent++) {
            limits.price[agent] = base + (int) ((limits.price[agent] - base) * kept);
        }
        return before;
    }

    private static int higher(int price, int step) {
        return Math.min(MAX_PRICE, price + step);
    }
}
