package org.evenhand.verifier;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The priorities while their instance is being built: the orders and the lottery that the input has declared so far. */
final class PrioritiesDraft {
    Ranking common;
    final Map<Integer, Ranking> byItem = new HashMap<>();

    @Nullable
    String lottery;

    PrioritiesDraft(Priorities source, int itemCount) {
        common = source.commonOrder();
        lottery = source.lottery().orElse(null);
        for (int item = 0; source.differByItem() && item < itemCount; item++) {
            byItem.put(item, source.ownOrder(item));
        }
    }

    /** Numbers the agents of an order. */
    static Ranking order(List<? extends Collection<String>> tiers, NameIndex agents, String whose) {
        IntArrayList order = new IntArrayList();
        IntArrayList ends = new IntArrayList();
        IntOpenHashSet seen = new IntOpenHashSet(tiers.size());
        for (Collection<String> tier : tiers) {
            for (String name : tier) {
                int agent = agents.number(name);
                if (!seen.add(agent)) {
                    throw new InvalidInputException(whose + " has " + agents.quoted(agent) + " twice; keep one place.");
                }
                order.add(agent);
            }
            ends.add(order.size());
        }
        return Ranking.of(order.toIntArray(), ends.toIntArray());
    }

    Priorities finish(NameIndex agents, int itemCount) {
        return Priorities.of(agents.list(), itemCount, common, byItem, lottery);
    }
}
