package org.evenhand.verifier;

import java.util.Arrays;
import java.util.Objects;
import org.evenhand.verifier.internal.AgentRanks;
import org.evenhand.verifier.internal.EnvyTracker;
import org.evenhand.verifier.internal.Rankings;
import org.evenhand.verifier.internal.Seats;
import org.evenhand.verifier.internal.TrackerKind;
import org.evenhand.verifier.internal.Trade;

/**
 * Follows the envy of an allocation through moves and swaps, under every form of the model. With dense
 * rankings, making a change or asking what it would do takes O(m + n) for bundles of similar size, in O(n(m + n)) memory.
 * With many agents and short lists, it reads only the holders of what the traders list and the listers of what they
 * hold, in memory linear in the lists, the agents and the copies. It is not safe to share between threads.
 *
 * <p>It counts <em>violations</em>: by how much top sets and bottom sets exceed the standard, over all pairs. Under
 * priorities the claims are added. That is 0 exactly when the envy is within the standard and nobody is passed over, and a
 * far better guide for a search than yes or no. Other rules are not checked.
 */
public final class IncrementalCheck {
    /** In place of an agent: the copies that are not handed out. */
    public static final int NOBODY = -1;

    private final Instance instance;
    private final EnvyTracker tracker;
    private final Seats seats;
    private final Trade trade = new Trade();
    private final Trade undo = new Trade();

    public IncrementalCheck(Allocation start, Fairness fairness) {
        instance = start.instance();
        int[][] bundles = new int[instance.agentCount()][];
        Arrays.setAll(bundles, start::bundle);
        seats = new Seats(instance.itemCount(), instance::copies, bundles);
        Rankings rankings = rankings(instance);
        EnvyTracker envy =
                TrackerKind.of(rankings, seats.item.length).track(rankings, seats, fairness.maxEnvy(), 1, () -> {});
        tracker = ClaimTracker.around(envy, instance, 1);
    }

    static Rankings rankings(Instance instance) {
        return new Rankings(instance.agentCount(), instance.itemCount(), agent -> ranks(instance, agent));
    }

    private static AgentRanks ranks(Instance instance, int agent) {
        Ranking explicit = instance.explicitRanking(agent);
        int unranked = instance.unrankedRank(agent);
        int[] forbidden = unranked == 0 ? new int[0] : instance.forbidden(agent);
        int[] unseen = Arrays.stream(forbidden)
                .filter(item -> !instance.isChore(agent, item))
                .toArray();
        int[] items = Arrays.copyOf(unseen, unseen.length + explicit.size());
        int[] ranks = new int[items.length];
        for (int tier = 0, position = 0; tier < explicit.tierCount(); tier++) {
            for (int rank = instance.explicitRank(agent, tier); position < explicit.tierEnd(tier); position++) {
                items[unseen.length + position] = explicit.item(position);
                ranks[unseen.length + position] = rank;
            }
        }
        return new AgentRanks(
                items, ranks, unranked, instance.goodTiers(agent), instance.weight(agent), instance.maxItems(agent));
    }

    /** Returns the number of violations. */
    public long violations() {
        return tracker.violations();
    }

    /** Returns whether one agent's envy of another is above the standard. */
    public boolean envies(int agent, int other) {
        return tracker.violations(checked(agent), checked(other)) > claim(agent, other);
    }

    /** Returns one agent's claim on another, which is above 0 if the other passes it over. */
    public int claim(int agent, int other) {
        return tracker instanceof ClaimTracker claims ? claims.claim(checked(agent), checked(other)) : 0;
    }

    public boolean holds(int agent, int item) {
        return seats.held(checked(agent), Objects.checkIndex(item, instance.itemCount())) > 0;
    }

    /** Returns the change in violations if a copy of an item went from one agent to another, either maybe {@link #NOBODY}. */
    public long moveDelta(int item, int from, int to) {
        return tracker.delta(moving(item, from, to), EnvyTracker.EXACT);
    }

    /** Returns the change in violations if two agents exchanged an item each. */
    public long swapDelta(int agent, int item, int other, int otherItem) {
        return tracker.delta(swapping(agent, item, other, otherItem), EnvyTracker.EXACT);
    }

    /** Passes a copy of an item from one agent to another, either of which may be {@link #NOBODY}. */
    public void move(int item, int from, int to) {
        apply(moving(item, from, to));
    }

    /** Lets two agents exchange an item each. */
    public void swap(int agent, int item, int other, int otherItem) {
        apply(swapping(agent, item, other, otherItem));
    }

    /** Takes back the last move or swap. To go further back, make the opposite changes. */
    public void undo() {
        if (undo.size == 0) {
            throw new IllegalStateException("There is no move or swap to undo.");
        }
        tracker.apply(undo);
        undo.clear();
    }

    /** Returns the allocation as it is now. */
    public Allocation allocation() {
        return Allocation.of(instance, seats.bundles());
    }

    private void apply(Trade change) {
        tracker.apply(change);
        undo.reverse(change);
    }

    private Trade moving(int item, int from, int to) {
        int giver = from == NOBODY ? seats.nobody : checked(from);
        int taker = to == NOBODY ? seats.nobody : checked(to);
        return trade.transfer(seat(item, giver, taker), giver, taker, seats.nobody);
    }

    private Trade swapping(int agent, int item, int other, int otherItem) {
        int given = seat(item, checked(agent), checked(other));
        int taken = seat(otherItem, other, agent);
        return trade.clear().add(agent, given, taken).add(other, taken, given);
    }

    private int seat(int item, int giver, int taker) {
        int seat = seats.seatOf(giver, item);
        if (seat == Trade.NONE) {
            String lacks =
                    giver == seats.nobody ? "There is no free copy of " : instance.agentName(giver) + " does not hold ";
            throw new IllegalArgumentException(lacks + instance.itemName(item) + ".");
        }
        if (taker == giver || (taker != seats.nobody && seats.held(taker, item) > 0)) {
            String name = taker == seats.nobody ? "Nobody" : instance.agentName(taker);
            throw new IllegalArgumentException(name + " holds " + instance.itemName(item) + " already.");
        }
        return seat;
    }

    private int checked(int agent) {
        return Objects.checkIndex(agent, seats.nobody);
    }
}
