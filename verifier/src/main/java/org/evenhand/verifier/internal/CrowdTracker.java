package org.evenhand.verifier.internal;

import java.util.Arrays;

/**
 * The incremental check for a crowd: many agents of equal weight, each with a few goods that have many copies, as in
 * course enrolment. Slots and violations are those of {@link SlotTracker}. But there a trade must rewrite a count for every
 * observer that lists a traded item, which in a crowd is most of them. Here nothing is kept for a pair of agents, and
 * {@link CrowdSets} counts afresh, 64 agents at a time. With bundles of b items and lists of l, both judging a trade and
 * making it take O((b² + l) n / 64). An account is an observer, and its price must be positive.
 */
final class CrowdTracker extends EnvyTracker {
    /** A bundle, with the ascending thresholds of its holder's slots. */
    private static final class Holding {
        int[] items = {};
        int[] thresholds = {0};
        int size;

        /** The slots that can give envy: none from the holder's {@code maxItems} on. */
        int slots;

        int threshold(int slot) {
            return slot < slots ? thresholds[slot] : 0;
        }
    }

    private final Rankings rankings;
    private final ItemOrders orders;
    private final CrowdSets sets;
    private final Holding[] held;

    /** Each trader's holding after the trade in hand. The item that it takes comes last. */
    private final Holding[] after = new Holding[Trade.MAX_AGENTS];

    private final int[] price;
    private final long[] byObserver;

    /** The priced violations against each agent. */
    private final long[] against;

    private final IndexedSet envious;
    private long violations;
    private long penalty;

    // What the findings read and write. They are made once, so that a trade allocates nothing.
    private long sum;
    private long mostSum;
    private long factor;
    private int subject;
    private final CrowdSets.Finding adding = (agent, count) -> (sum += factor * count) <= mostSum;
    private final CrowdSets.Finding pricing;
    private final CrowdSets.Finding bookingEnvied = (agent, count) -> book(subject, agent, factor * count);
    private final CrowdSets.Finding bookingEnvious = (agent, count) -> book(agent, subject, factor * count);
    private final CrowdSets.Finding picking = (agent, count) -> {
        subject = agent;
        return (sum -= count) >= 0;
    };

    CrowdTracker(Rankings rankings, Seats start, int maxEnvy, int firstPrice, Runnable checkpoint) {
        super(start);
        this.rankings = rankings;
        int n = seats.nobody;
        orders = rankings.orders(checkpoint);
        sets = new CrowdSets(orders, rankings.itemCount, seats, maxEnvy);
        price = new int[n];
        Arrays.fill(price, firstPrice);
        pricing = (agent, count) -> (sum += factor * price[agent]) <= mostSum;
        byObserver = new long[n];
        against = new long[n];
        envious = new IndexedSet(n);
        held = new Holding[n];
        Arrays.setAll(held, agent -> new Holding());
        Arrays.setAll(after, p -> new Holding());
        for (int agent = 0; agent < n; agent++) {
            prepare(after[0], agent, Trade.NONE, Trade.NONE);
            settle(agent, 0);
        }
        for (int agent = 0; agent < n; agent++) {
            checkpoint.run();
            bookEnvy(agent, 1);
        }
    }

    @Override
    public long delta(Trade trade, long limit) {
        open(trade);
        sum = 0;
        mostSum = EXACT;
        factor = -1;
        for (int p = 0; p < trade.size; p++) {
            sum -= price[trade.agent[p]] * byObserver[trade.agent[p]];
            if (against[trade.agent[p]] > 0) {
                findEnvious(trade, p, trade.gives[p], trade.takes[p], pricing);
            }
        }
        // From here on the sum only grows.
        mostSum = limit;
        for (int p = 0; p < trade.size && sum <= limit; p++) {
            factor = price[trade.agent[p]];
            sets.findEnvied(trade.agent[p], after[p].thresholds, slotsAtRisk(trade.agent[p], after[p]), adding);
        }
        factor = 1;
        for (int p = 0; p < trade.size && sum <= limit; p++) {
            findEnvious(trade, p, trade.takes[p], trade.gives[p], pricing);
        }
        for (int p = 0; p < trade.size && sum <= limit; p++) {
            for (int q = 0; q < trade.size; q++) {
                sum += p == q ? 0 : (long) price[trade.agent[p]] * violations(trade.agent[p], after[p], after[q]);
            }
        }
        toggleSkipped(trade);
        return sum;
    }

    @Override
    public void apply(Trade trade) {
        for (int p = 0; p < trade.size; p++) {
            if (byObserver[trade.agent[p]] > 0) {
                bookEnvy(trade.agent[p], -1);
            }
        }
        open(trade);
        for (int p = 0; p < trade.size; p++) {
            subject = trade.agent[p];
            factor = -1;
            if (against[subject] > 0) {
                findEnvious(trade, p, trade.gives[p], trade.takes[p], bookingEnvious);
            }
            factor = 1;
            findEnvious(trade, p, trade.takes[p], trade.gives[p], bookingEnvious);
            sets.findEnvied(subject, after[p].thresholds, after[p].slots, bookingEnvied);
            for (int q = 0; q < trade.size; q++) {
                book(subject, trade.agent[q], p == q ? 0 : violations(subject, after[p], after[q]));
            }
        }
        toggleSkipped(trade);
        for (int p = 0; p < trade.size; p++) {
            sets.leave(trade.agent[p]);
        }
        seats.apply(trade);
        for (int p = 0; p < trade.size; p++) {
            settle(trade.agent[p], p);
        }
    }

    /** Works out the traders' holdings, and has the scans pass the traders over. */
    private void open(Trade trade) {
        for (int p = 0; p < trade.size; p++) {
            prepare(after[p], trade.agent[p], trade.gives[p], trade.takes[p]);
        }
        toggleSkipped(trade);
    }

    private void toggleSkipped(Trade trade) {
        for (int p = 0; p < trade.size; p++) {
            sets.toggleSkipped(trade.agent[p]);
        }
    }

    private void prepare(Holding holding, int agent, int gives, int takes) {
        int before = seats.size(agent);
        if (holding.items.length <= before) {
            holding.items = new int[2 * before + 2];
            holding.thresholds = new int[holding.items.length + 1];
        }
        int[] cuts = orders.cut[agent];
        int[] thresholds = holding.thresholds;
        int size = 0;
        for (int k = 0; k <= before; k++) {
            int seat = k < before ? seats.seat(agent, k) : takes;
            if (seat != Trade.NONE && (k == before || seat != gives)) {
                holding.items[size] = seats.item[seat];
                int cut = cuts[seats.item[seat]];
                int at = size++;
                for (; at > 0 && thresholds[at - 1] > cut; at--) {
                    thresholds[at] = thresholds[at - 1];
                }
                thresholds[at] = cut;
            }
        }
        thresholds[size] = orders.order[agent].length;
        holding.size = size;
        holding.slots = Math.min(size + 1, rankings.agents[agent].maxItems);
    }

    /** Makes a trader's new holding its own, once the seats have changed. */
    private void settle(int agent, int p) {
        Holding old = held[agent];
        Holding now = after[p];
        for (int slot = 0; slot < Math.max(old.slots, now.slots); slot++) {
            sets.moveThreshold(agent, slot, old.threshold(slot), now.threshold(slot));
        }
        sets.enter(agent);
        held[agent] = now;
        after[p] = old;
    }

    /** An observer without envy can get some only in a slot whose set has grown. */
    private int slotsAtRisk(int agent, Holding next) {
        Holding old = held[agent];
        int slots = next.slots;
        while (byObserver[agent] == 0 && slots > 0 && next.thresholds[slots - 1] <= old.threshold(slots - 1)) {
            slots--;
        }
        return slots;
    }

    private void findEnvious(Trade trade, int p, int with, int without, CrowdSets.Finding finding) {
        int kept = after[p].size - (trade.takes[p] == Trade.NONE ? 0 : 1);
        sets.findEnvious(after[p].items, kept, itemOf(with), itemOf(without), finding);
    }

    private int itemOf(int seat) {
        return seat == Trade.NONE ? CrowdSets.NO_ITEM : seats.item[seat];
    }

    private int violations(int observer, Holding own, Holding theirs) {
        return sets.violations(observer, own.thresholds, own.slots, theirs.items, theirs.size);
    }

    /** Books an observer's present envy of everybody, or with a sign of -1, takes it off the books. */
    private void bookEnvy(int observer, int sign) {
        subject = observer;
        factor = sign;
        scanEnvy(observer, bookingEnvied);
    }

    private void scanEnvy(int observer, CrowdSets.Finding finding) {
        sets.toggleSkipped(observer);
        sets.findEnvied(observer, held[observer].thresholds, held[observer].slots, finding);
        sets.toggleSkipped(observer);
    }

    private boolean book(int observer, int other, long count) {
        byObserver[observer] += count;
        violations += count;
        against[other] += count * price[observer];
        penalty += count * price[observer];
        envious.set(observer, byObserver[observer] != 0);
        return true;
    }

    @Override
    public long violations() {
        return violations;
    }

    @Override
    public int violations(int observer, int other) {
        return observer == other ? 0 : violations(observer, held[observer], held[other]);
    }

    @Override
    public long penalty() {
        return penalty;
    }

    @Override
    public long penaltyInvolving(int agent) {
        return price[agent] * byObserver[agent] + against[agent];
    }

    @Override
    public IndexedSet unfairAccounts() {
        return envious;
    }

    @Override
    public int observer(int account) {
        return account;
    }

    @Override
    public int envied(int account, int choice) {
        subject = account;
        sum = Math.floorMod(choice, Math.max(1, byObserver[account]));
        scanEnvy(account, picking);
        return subject;
    }

    @Override
    public int price(int account) {
        return price[account];
    }

    @Override
    public void setPrice(int account, int newPrice) {
        if (byObserver[account] > 0) {
            // Booking at the difference in price moves the priced sums; the counts are then put back.
            long own = byObserver[account];
            price[account] = newPrice - price[account];
            bookEnvy(account, 1);
            byObserver[account] = own;
            violations -= own;
        }
        price[account] = newPrice;
    }
}
