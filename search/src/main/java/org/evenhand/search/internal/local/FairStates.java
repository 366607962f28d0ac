package org.evenhand.search.internal.local;

import org.evenhand.search.internal.core.Incumbent;
import org.evenhand.verifier.internal.Seats;

/**
 * Passes a walk's best fair states to the incumbent. Each offer costs a full check, and a descent improves at almost
 * every step, so the best state is copied and offered when enough time has passed to pay for that.
 */
final class FairStates {
    private static final int NANOS_PER_ENTRY_BETWEEN_OFFERS = 20;

    private final Position position;
    private final Incumbent incumbent;
    private final int[] holders;
    private long cost = Long.MAX_VALUE;
    private long bestCost = Long.MAX_VALUE;
    private long untilDue;

    FairStates(Position position, Incumbent incumbent) {
        this.position = position;
        this.incumbent = incumbent;
        holders = new int[position.seats.holder.length];
    }

    /** Takes note of the position, which is fair. */
    void note() {
        bestCost = Math.min(bestCost, position.cost());
        if (position.cost() < Math.min(cost, incumbent.cost())) {
            cost = position.cost();
            System.arraycopy(position.seats.holder, 0, holders, 0, holders.length);
        }
    }

    long bestCost() {
        return bestCost;
    }

    void publishIfDue(long nanosPassed) {
        untilDue -= nanosPassed;
        if (untilDue <= 0 || cost <= incumbent.bound()) {
            publish();
        }
    }

    void publish() {
        if (cost < incumbent.cost()) {
            incumbent.offer(Seats.toAllocation(position.tables.instance, position.seats.item, holders));
            untilDue = (long) NANOS_PER_ENTRY_BETWEEN_OFFERS
                    * position.tables.agents
                    * (position.tables.items + holders.length);
        }
        cost = Long.MAX_VALUE;
    }
}
