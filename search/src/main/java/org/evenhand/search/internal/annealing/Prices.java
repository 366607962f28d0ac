package org.evenhand.search.internal.annealing;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.evenhand.search.internal.budget.Rates;
import org.evenhand.verifier.Limit;
import org.evenhand.verifier.internal.Accounts;
import org.evenhand.verifier.internal.EnvyTracker;

/**
 * Adapts the prices of violations, as in breakout local search (Morris, 1993). An account of envy or a row that stays
 * violated grows dearer until the walk mends it, and all prices sink back towards a low base. So each settles near the
 * least that holds it, and the walk can cross unfair ground wherever that is cheap.
 */
final class Prices {
    /** The least price of a violation. */
    static final int BASE = (int) (0.35 * Energy.UNIT);

    /** A price's rise at each tick that finds it violated. */
    private static final int RAISE = (int) (0.02 * Energy.UNIT);

    /** A row's price also grows by this part of itself, since a row may have to outweigh a whole copy. */
    private static final int ROW_GROWTH_ONE_IN = 32;

    /** Keeps a price, and its next rise, within an int. */
    private static final int MAX_PRICE = 1 << 28;

    private final EnvyTracker tracker;
    private final RowCounts rows;
    private final long nanosPerAccount;
    private final IntArrayList raisedAccounts = new IntArrayList();
    private final IntArrayList raisedRows = new IntArrayList();

    Prices(Position position) {
        tracker = position.tracker;
        rows = position.rows;
        nanosPerAccount = position.space.priceNanos();
    }

    /**
     * Puts a high price on the rows on bundles that the start keeps for every agent. The flow has already paid to keep those,
     * so breaking them is where all the seeming gains lie. At the base price a walk would collect those gains first, and
     * spend its time winning the flow's allocation back.
     */
    void defendKeptRows(double price) {
        boolean[] broken = new boolean[rows.groups.length];
        for (int k = 0; k < rows.broken.size(); k++) {
            broken[rows.rows.groupOf(rows.broken.get(k))] = true;
        }
        for (int group = 0; group < broken.length; group++) {
            boolean kept = !broken[group] && rows.groups[group].per() == Limit.Per.AGENT;
            for (int row = rows.rows.firstRow(group); kept && row < rows.rows.firstRow(group + 1); row++) {
                rows.setPrice(row, (int) Math.min(MAX_PRICE, Math.max(BASE, price)));
            }
        }
    }

    /** Raises the prices of what is violated now, and returns about how long that took. */
    long raise() {
        Accounts accounts = tracker.unfairAccounts();
        for (int k = 0; k < accounts.size(); k++) {
            int account = accounts.get(k);
            if (tracker.price(account) == BASE) {
                raisedAccounts.add(account);
            }
            tracker.setPrice(account, Math.min(MAX_PRICE, tracker.price(account) + RAISE));
        }
        for (int k = 0; k < rows.broken.size(); k++) {
            int row = rows.broken.get(k);
            if (rows.price(row) == BASE) {
                raisedRows.add(row);
            }
            rows.setPrice(row, Math.min(MAX_PRICE, rows.price(row) + RAISE + rows.price(row) / ROW_GROWTH_ONE_IN));
        }
        return nanosPerAccount * accounts.size() + Rates.UPDATE * rows.broken.size();
    }

    /** Keeps this fraction of what each price has above the base, and returns about how long that took. */
    long lower(double kept) {
        long nanos = nanosPerAccount * raisedAccounts.size() + Rates.UPDATE * raisedRows.size();
        raisedAccounts.removeIf(account -> {
            tracker.setPrice(account, lowered(tracker.price(account), kept));
            return tracker.price(account) == BASE;
        });
        raisedRows.removeIf(row -> {
            rows.setPrice(row, lowered(rows.price(row), kept));
            return rows.price(row) == BASE;
        });
        return nanos;
    }

    private static int lowered(int price, double kept) {
        return BASE + (int) ((price - BASE) * kept);
    }
}
