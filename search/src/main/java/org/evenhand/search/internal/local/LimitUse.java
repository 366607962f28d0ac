package org.evenhand.search.internal.local;

import java.util.Arrays;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Limit;
import org.evenhand.verifier.internal.LimitIndex;

/** How much of each limit each agent uses, with a price on each agent's going over. */
final class LimitUse {
    /** The price of an item too many, by agent. */
    final int[] price;

    private final int[][] limitsOf;
    private final int[][] room;
    private final int[] excess;
    private long total;

    LimitUse(Instance instance) {
        limitsOf = LimitIndex.byItem(instance.limits(), instance.itemCount());
        int[] maxima = instance.limits().stream().mapToInt(Limit::max).toArray();
        room = new int[instance.agentCount()][];
        Arrays.setAll(room, agent -> maxima.clone());
        excess = new int[room.length];
        price = new int[room.length];
        Arrays.fill(price, 1);
    }

    long total() {
        return total;
    }

    int excess(int agent) {
        return excess[agent];
    }

    /** Follows an agent's giving one item up and taking another, each negative for none. Returns the change in excess. */
    int exchange(int agent, int given, int taken) {
        int change = 0;
        if (given >= 0) {
            for (int limit : limitsOf[given]) {
                change -= room[agent][limit]++ < 0 ? 1 : 0;
            }
        }
        if (taken >= 0) {
            for (int limit : limitsOf[taken]) {
                change += --room[agent][limit] < 0 ? 1 : 0;
            }
        }
        excess[agent] += change;
        total += change;
        return change;
    }

    /** Returns the priced change that {@link #exchange} would make. */
    long delta(int agent, int one, int other) {
        int change = exchange(agent, one, other);
        exchange(agent, other, one);
        return (long) change * price[agent];
    }
}
