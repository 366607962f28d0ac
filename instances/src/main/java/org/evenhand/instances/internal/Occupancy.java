package org.evenhand.instances.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Limit;
import org.evenhand.verifier.internal.English;

/**
 * One item's side of an allocation.
 *
 * @param item its number
 * @param copies how many there are
 * @param holders the agents that hold one, ascending
 * @param closed whether it has no holder because a limit lets it run with enough of them or not at all
 */
public record Occupancy(int item, int copies, List<Integer> holders, boolean closed) {
    /** Returns every item's side, in the instance's order. */
    public static List<Occupancy> of(Allocation allocation) {
        Instance instance = allocation.instance();
        List<List<Integer>> holders = new ArrayList<>();
        for (int item = 0; item < instance.itemCount(); item++) {
            holders.add(new ArrayList<>());
        }
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            for (int item : allocation.bundle(agent)) {
                holders.get(item).add(agent);
            }
        }
        BitSet closed = closed(instance, holders);
        List<Occupancy> items = new ArrayList<>();
        for (int item = 0; item < instance.itemCount(); item++) {
            int copies = instance.copies(item);
            items.add(new Occupancy(item, copies, holders.get(item), closed.get(item) && copies > 0));
        }
        return items;
    }

    /** A limit on only some agents, such as two who stay together, closes nothing. */
    private static BitSet closed(Instance instance, List<List<Integer>> holders) {
        BitSet closed = new BitSet();
        for (Limit limit : instance.limits()) {
            boolean onAll = limit.agents().isEmpty() || limit.agents().get().size() == instance.agentCount();
            if (limit.min() > 0
                    && (limit.ifOpen()
                            || (limit.orNone() && onAll && limit.pairs().isEmpty()))) {
                List<Integer> empty = limit.items().stream()
                        .filter(item -> holders.get(item).isEmpty())
                        .toList();
                boolean closes = switch (limit.per()) {
                    case ITEM -> true;
                    case TOTAL -> empty.size() == limit.items().size();
                    case AGENT -> false;
                };
                if (closes) {
                    empty.forEach(closed::set);
                }
            }
        }
        return closed;
    }

    /** Returns how many copies have no holder. */
    public int free() {
        return Math.max(0, copies - holders.size());
    }

    /** Returns "closed", "full", "over full", "empty" or, say, "2 free". */
    public String state() {
        if (closed) {
            return "closed";
        } else if (holders.size() >= copies) {
            return holders.size() == copies ? "full" : "over full";
        }
        return holders.isEmpty() ? "empty" : English.number(free()) + " free";
    }
}
