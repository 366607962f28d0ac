package org.evenhand.verifier;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.evenhand.verifier.internal.Accounts;
import org.evenhand.verifier.internal.EnvyTracker;
import org.evenhand.verifier.internal.IndexedSet;
import org.evenhand.verifier.internal.Trade;

/**
 * Adds the claims to a tracker of envy: each unit of a claim is a violation, in the claimant's own account. A trade is
 * judged by scanning its traders anew, and by comparing them with those who listed a traded good or have chores. This class
 * is public only for Evenhand's other modules, and is no part of the API: use {@link IncrementalCheck}.
 */
public final class ClaimTracker extends EnvyTracker {
    private final EnvyTracker envy;
    private final Priorities priorities;
    private final int agents;

    /** A copy of the seats, on which a trade can be tried. */
    private final int[] holder;

    private final int[][] bundles;
    private final ClaimScan scan;

    /** By item, those who listed it as a good; and all who have chores, to whom any trade may matter. */
    private final int[][] listers;

    private final IntArrayList withChores = new IntArrayList();
    private final int[] claims;
    private final int[] prices;
    private final IndexedSet passedOver;
    private long total;
    private long penalty;

    /** The agents whose claims the last trade tried may change, and by how much it does. */
    private final IndexedSet affected;

    private final int[] changes;
    private final int[][] before = new int[Trade.MAX_AGENTS][];

    private ClaimTracker(Instance instance, EnvyTracker envy, int price) {
        super(envy.seats);
        this.envy = envy;
        priorities = instance.priorities();
        agents = instance.agentCount();
        holder = seats.holder.clone();
        bundles = seats.bundles();
        Arrays.stream(bundles).forEach(Arrays::sort);
        scan = new ClaimScan(instance, bundles, seats.first, holder);
        IntArrayList[] lists = new IntArrayList[instance.itemCount()];
        Arrays.setAll(lists, item -> new IntArrayList());
        claims = new int[agents];
        changes = new int[agents];
        prices = new int[agents];
        Arrays.fill(prices, price);
        passedOver = new IndexedSet(agents);
        affected = new IndexedSet(agents);
        for (int agent = 0; agent < agents; agent++) {
            SparseRanking ranking = instance.agent(agent).ranking;
            for (int at = ranking.explicitUpTo(ranking.goodRanks) - 1; at >= 0; at--) {
                lists[ranking.explicit.item(at)].add(agent);
            }
            if (ranking.hasChores()) {
                withChores.add(agent);
            }
            add(agent, scan.total(agent, Integer.MAX_VALUE));
        }
        listers = Arrays.stream(lists).map(IntArrayList::toIntArray).toArray(int[][]::new);
    }

    /** Returns a tracker that also counts the instance's claims, if it has priorities, each at this price at first. */
    public static EnvyTracker around(EnvyTracker envy, Instance instance, int price) {
        return instance.priorities().exist() ? new ClaimTracker(instance, envy, price) : envy;
    }

    /** Returns one agent's claim on another, which is a part of {@link #violations(int, int)}. */
    public int claim(int agent, int other) {
        return claims[agent] == 0 ? 0 : scan.between(agent, other);
    }

    private void add(int agent, int change) {
        claims[agent] += change;
        total += change;
        penalty += (long) change * prices[agent];
        passedOver.set(agent, claims[agent] > 0);
    }

    @Override
    public long delta(Trade trade, long limit) {
        // The claims can fall by no more than there are.
        long ofEnvy = envy.delta(trade, Math.min(EXACT, limit + penalty));
        if (ofEnvy - penalty > limit) {
            return ofEnvy - penalty;
        }
        long ofClaims = tryOut(trade, limit - ofEnvy);
        for (int p = 0; p < trade.size; p++) {
            bundles[trade.agent[p]] = before[p];
            seat(trade.takes[p], agents);
        }
        for (int p = 0; p < trade.size; p++) {
            seat(trade.gives[p], trade.agent[p]);
        }
        return ofEnvy + ofClaims;
    }

    @Override
    public void apply(Trade trade) {
        tryOut(trade, EXACT);
        for (int k = 0; k < affected.size(); k++) {
            add(affected.get(k), changes[affected.get(k)]);
        }
        envy.apply(trade);
    }

    /** Makes a trade on the copy, and returns the change in the claims' penalty, or some value above the limit. */
    private long tryOut(Trade trade, long limit) {
        while (affected.size() > 0) {
            affected.set(affected.get(affected.size() - 1), false);
        }
        for (int p = 0; p < trade.size; p++) {
            affected.set(trade.agent[p], true);
        }
        for (int p = 0; p < trade.size; p++) {
            affectListers(trade.agent[p], trade.gives[p], true);
            affectListers(trade.agent[p], trade.takes[p], false);
        }
        withChores.forEach((int agent) -> affected.set(agent, true));
        long change = 0;
        for (int k = 0; k < affected.size(); k++) {
            int agent = affected.get(k);
            changes[agent] = k < trade.size ? -claims[agent] : claims[agent] == 0 ? 0 : -onTraders(agent, trade);
            change += (long) changes[agent] * prices[agent];
        }
        for (int p = 0; p < trade.size; p++) {
            before[p] = bundles[trade.agent[p]];
            bundles[trade.agent[p]] = traded(before[p], trade.gives[p], trade.takes[p]);
            seat(trade.gives[p], agents);
        }
        for (int p = 0; p < trade.size; p++) {
            seat(trade.takes[p], trade.agent[p]);
        }
        for (int k = 0; k < affected.size() && change <= limit; k++) {
            int agent = affected.get(k);
            int enough = (int) Math.min(Integer.MAX_VALUE, (limit - change) / Math.max(1, prices[agent]));
            int now = k < trade.size ? scan.total(agent, enough) : onTraders(agent, trade);
            changes[agent] += now;
            change += (long) now * prices[agent];
        }
        return change;
    }

    /** A good that is given up can only lessen claims, so it matters only to those who have one. */
    private void affectListers(int trader, int seat, boolean givenUp) {
        if (seat != Trade.NONE && (total > 0 || !givenUp)) {
            int item = seats.item[seat];
            int standing = priorities.standing(trader, item);
            for (int agent : listers[item]) {
                if ((claims[agent] > 0 || !givenUp) && priorities.standing(agent, item) < standing) {
                    affected.set(agent, true);
                }
            }
        }
    }

    private int onTraders(int agent, Trade trade) {
        int sum = 0;
        for (int p = 0; p < trade.size; p++) {
            sum += scan.between(agent, trade.agent[p]);
        }
        return sum;
    }

    private int[] traded(int[] bundle, int gives, int takes) {
        IntArrayList items = new IntArrayList(bundle);
        if (gives != Trade.NONE) {
            items.rem(seats.item[gives]);
        }
        if (takes != Trade.NONE) {
            items.add(seats.item[takes]);
        }
        items.sort(null);
        return items.toIntArray();
    }

    private void seat(int seat, int agent) {
        if (seat != Trade.NONE) {
            holder[seat] = agent;
            scan.seated(seats.item[seat], seat, seat + 1);
        }
    }

    @Override
    public long violations() {
        return envy.violations() + total;
    }

    @Override
    public int violations(int observer, int other) {
        return envy.violations(observer, other) + claim(observer, other);
    }

    @Override
    public long penalty() {
        return envy.penalty() + penalty;
    }

    @Override
    public long penaltyInvolving(int agent) {
        return envy.penaltyInvolving(agent) + penalty;
    }

    /** The claimants' accounts have the agents' numbers, and those of envy follow. */
    @Override
    public Accounts unfairAccounts() {
        Accounts envious = envy.unfairAccounts();
        return new Accounts() {
            @Override
            public int size() {
                return passedOver.size() + envious.size();
            }

            @Override
            public int get(int at) {
                return at < passedOver.size() ? passedOver.get(at) : agents + envious.get(at - passedOver.size());
            }
        };
    }

    @Override
    public int observer(int account) {
        return account < agents ? account : envy.observer(account - agents);
    }

    @Override
    public int envied(int account, int choice) {
        if (account >= agents) {
            return envy.envied(account - agents, choice);
        }
        return scan.total(account, 0) > 0 ? scan.rival : account;
    }

    @Override
    public int price(int account) {
        return account < agents ? prices[account] : envy.price(account - agents);
    }

    @Override
    public void setPrice(int account, int price) {
        if (account < agents) {
            penalty += (long) claims[account] * (price - prices[account]);
            prices[account] = price;
        } else {
            envy.setPrice(account - agents, price);
        }
    }
}
