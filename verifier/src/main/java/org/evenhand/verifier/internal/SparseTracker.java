package org.evenhand.verifier.internal;

import java.util.Arrays;
import org.evenhand.verifier.internal.Cohorts.Cohort;

/**
 * The incremental check for short lists, under every form of the model. It stores nothing for a pair of agents.
 *
 * <p>A trade changes only the pairs with a trader in them. Their present penalty is known from sums kept for each
 * agent, and {@link SparseScan} counts their new one by reading, for each trader, the holders of what it lists and the
 * listers of what it holds. Making a trade also visits the agents whose violations change. Memory is linear in the
 * lists, the agents and the seats. An account is an observer, and its price must be positive.
 */
final class SparseTracker extends EnvyTracker {
    private static final SparseScan.Corrections IGNORED = (agent, correction) -> {};

    private final SparseScan scan;
    private final Cohorts cohorts;
    private final int[] price;

    /** Each observer's violations. */
    private final long[] byObserver;

    /** The priced corrections against each agent: the penalty against it, less what a stranger's would be. */
    private final long[] corrections;

    private final IndexedSet envious;
    private final IndexedSet envied;
    private long violations;
    private long penalty;

    /** Counts the changes, so that a cohort's cached penalty is known to be stale. */
    private long version;

    // Each trader's items after the trade in hand, their number, and its own view of them.
    private final int[][] bundles = new int[Trade.MAX_AGENTS][0];
    private final int[] sizes = new int[Trade.MAX_AGENTS];
    private final BundleView[] views = new BundleView[Trade.MAX_AGENTS];

    private final int[] oldBundle;
    private final Trade alone = new Trade();

    /** What the two callbacks multiply a correction by. They are made once, so that a trade allocates nothing. */
    private long factor;

    private final SparseScan.Corrections toEnvied = (agent, correction) -> correct(agent, factor * correction);
    private final SparseScan.Corrections toObserver = (agent, correction) -> add(agent, factor * correction);

    SparseTracker(Rankings rankings, Seats start, int maxEnvy, int firstPrice, Runnable checkpoint) {
        super(start);
        int n = seats.nobody;
        price = new int[n];
        Arrays.fill(price, firstPrice);
        scan = new SparseScan(rankings, seats, price, maxEnvy);
        cohorts = scan.cohorts;
        byObserver = new long[n];
        corrections = new long[n];
        envious = new IndexedSet(n);
        envied = new IndexedSet(n);
        oldBundle = new int[seats.item.length];
        Arrays.setAll(views, p -> new BundleView());
        for (int agent = 0; agent < n; agent++) {
            scan.enter(agent);
        }
        for (int agent = 0; agent < n; agent++) {
            checkpoint.run();
            add(agent, book(agent, scan.own[agent], only(agent), firstPrice));
        }
    }

    @Override
    public long delta(Trade trade, long limit) {
        long delta = 0;
        for (int p = 0; p < trade.size; p++) {
            delta -= penaltyOfOnlookers(trade.agent[p], trade) + price[trade.agent[p]] * byObserver[trade.agent[p]];
        }
        prepare(trade);
        for (int p = 0; p < trade.size; p++) {
            for (int q = 0; q < trade.size; q++) {
                delta += p == q ? 0 : (long) price[trade.agent[p]] * amongTraders(trade, p, q);
            }
        }
        for (int p = 0; p < trade.size && delta <= limit; p++) {
            int agent = trade.agent[p];
            delta += price[agent] * scan.envyOf(agent, views[p], trade, (limit - delta) / price[agent], IGNORED);
        }
        for (int p = 0; p < trade.size && delta <= limit; p++) {
            delta += scan.penaltyAgainst(trade.agent[p], bundles[p], sizes[p], trade, limit - delta, IGNORED);
        }
        return delta;
    }

    /** Returns the present penalty against a trader from the agents outside the trade. */
    private long penaltyOfOnlookers(int agent, Trade trade) {
        long sum = penaltyAsStranger(agent) + corrections[agent];
        for (int q = 0; q < trade.size && sum > 0; q++) {
            int other = trade.agent[q];
            if (other == agent) {
                sum -= (long) price[agent] * scan.asStranger(agent, scan.own[agent], agent, seats.size(agent));
            } else if (byObserver[other] > 0) {
                sum -= (long) price[other] * scan.violations(other, scan.own[other], agent);
            }
        }
        return sum;
    }

    /** Returns the penalty against an agent if it were a stranger to all, itself included. */
    private long penaltyAsStranger(int agent) {
        Cohort cohort = cohorts.of[agent];
        if (cohort.countedAt != version) {
            cohort.penaltyAgainst = scan.allAgainstStranger(agent, cohort.size);
            cohort.countedAt = version;
        }
        return cohort.penaltyAgainst;
    }

    private void prepare(Trade trade) {
        for (int p = 0; p < trade.size; p++) {
            int agent = trade.agent[p];
            if (bundles[p].length <= seats.size(agent)) {
                bundles[p] = new int[2 * seats.size(agent) + 2];
            }
            int size = 0;
            for (int k = 0; k < seats.size(agent); k++) {
                if (seats.seat(agent, k) != trade.gives[p]) {
                    bundles[p][size++] = seats.item[seats.seat(agent, k)];
                }
            }
            if (trade.takes[p] != Trade.NONE) {
                bundles[p][size++] = seats.item[trade.takes[p]];
            }
            sizes[p] = size;
            views[p].of(scan.index, agent, bundles[p], size);
        }
    }

    private int amongTraders(Trade trade, int p, int q) {
        return scan.violations(trade.agent[p], views[p], trade.agent[q], bundles[q], sizes[q]);
    }

    @Override
    public void apply(Trade trade) {
        prepare(trade);
        for (int p = 0; p < trade.size; p++) {
            moveOnlookers(trade, p);
        }
        for (int p = 0; p < trade.size; p++) {
            int agent = trade.agent[p];
            book(agent, scan.own[agent], trade, -price[agent]);
            long now = book(agent, views[p], trade, price[agent]);
            for (int q = 0; q < trade.size; q++) {
                if (q != p) {
                    int pair = amongTraders(trade, p, q);
                    int stranger = scan.asStranger(agent, views[p], trade.agent[q], sizes[q]);
                    correct(trade.agent[q], (long) price[agent] * (pair - stranger));
                    now += pair;
                }
            }
            add(agent, now - byObserver[agent]);
        }
        seats.apply(trade);
        for (int p = 0; p < trade.size; p++) {
            cohorts.leave(trade.agent[p], price[trade.agent[p]]);
            scan.enter(trade.agent[p]);
        }
        version++;
    }

    /** Moves the violations of the agents outside a trade from one trader's old bundle to its new one. */
    private void moveOnlookers(Trade trade, int p) {
        int agent = trade.agent[p];
        boolean resized = sizes[p] != seats.size(agent);
        if (corrections[agent] != 0 || penaltyAsStranger(agent) > 0) {
            factor = -1;
            scan.penaltyAgainst(agent, oldBundle, seats.items(agent, oldBundle), trade, EXACT, toObserver);
        }
        factor = 1;
        long corrected = scan.penaltyAgainst(agent, bundles[p], sizes[p], trade, EXACT, toObserver);
        for (int q = 0; q < trade.size; q++) {
            corrected += (long) price[trade.agent[q]] * cohorts.of[trade.agent[q]].violations;
        }
        for (int c = 0; c < cohorts.all.size(); c++) {
            Cohort cohort = cohorts.all.get(c);
            corrected -= cohort.price * cohort.violations;
            int member = cohort.representative();
            int change = resized
                    ? cohort.violations - scan.asStranger(member, scan.own[member], agent, seats.size(agent))
                    : 0;
            // The traders among the members are counted afresh later.
            for (int k = 0; change != 0 && k < cohort.members.size(); k++) {
                add(cohort.members.getInt(k), change);
            }
        }
        correct(agent, corrected - corrections[agent]);
    }

    /** Adds an observer's corrections at a price to the agents outside a trade, and returns its violations of them. */
    private long book(int observer, BundleView view, Trade traders, long atPrice) {
        factor = atPrice;
        return scan.envyOf(observer, view, traders, EXACT, toEnvied);
    }

    private Trade only(int agent) {
        return alone.clear().add(agent, Trade.NONE, Trade.NONE);
    }

    private void add(int observer, long amount) {
        byObserver[observer] += amount;
        violations += amount;
        penalty += price[observer] * amount;
        envious.set(observer, byObserver[observer] != 0);
    }

    private void correct(int agent, long amount) {
        corrections[agent] += amount;
        envied.set(agent, corrections[agent] > 0);
    }

    @Override
    public long violations() {
        return violations;
    }

    @Override
    public int violations(int observer, int other) {
        return observer != other && byObserver[observer] > 0 ? scan.violations(observer, scan.own[observer], other) : 0;
    }

    @Override
    public long penalty() {
        return penalty;
    }

    @Override
    public long penaltyInvolving(int agent) {
        return violations == 0 ? 0 : price[agent] * byObserver[agent] + penaltyAsStranger(agent) + corrections[agent];
    }

    @Override
    public IndexedSet unfairAccounts() {
        return envious;
    }

    @Override
    public int observer(int account) {
        return account;
    }

    /** Returns any agent that is envied for listed items, or if there is none, any agent. */
    @Override
    public int envied(int account, int choice) {
        return envied.size() > 0
                ? envied.get(Math.floorMod(choice, envied.size()))
                : Math.floorMod(choice, price.length);
    }

    @Override
    public int price(int account) {
        return price[account];
    }

    @Override
    public void setPrice(int account, int newPrice) {
        long rise = (long) newPrice - price[account];
        Cohort cohort = cohorts.of[account];
        if (byObserver[account] > 0 || scan.enviesSomeStranger(account)) {
            book(account, scan.own[account], only(account), rise);
        }
        penalty += rise * byObserver[account];
        cohort.price += rise;
        price[account] = newPrice;
        version++;
    }
}
