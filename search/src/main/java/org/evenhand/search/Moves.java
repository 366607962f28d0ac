package org.evenhand.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.evenhand.verifier.Allocation;

/** The way from one allocation to another, matching agents by name. */
final class Moves {
    private Moves() {}

    /** Returns the moves by item, each holder lost paired with a holder gained while both last. */
    static List<Move> between(Allocation start, Allocation end) {
        Map<Integer, Deque<String>> before = holders(start);
        Map<Integer, Deque<String>> after = holders(end);
        List<Move> moves = new ArrayList<>();
        for (int item = 0; item < start.instance().itemCount(); item++) {
            Deque<String> lost = before.getOrDefault(item, new ArrayDeque<>(0));
            Deque<String> gained = after.getOrDefault(item, new ArrayDeque<>(0));
            Set<String> kept = new HashSet<>(lost);
            kept.retainAll(new HashSet<>(gained));
            lost.removeAll(kept);
            gained.removeAll(kept);
            while (!lost.isEmpty() || !gained.isEmpty()) {
                moves.add(new Move(start.instance().itemName(item), lost.poll(), gained.poll()));
            }
        }
        return moves;
    }

    private static Map<Integer, Deque<String>> holders(Allocation allocation) {
        Map<Integer, Deque<String>> holders = new TreeMap<>();
        for (int agent = 0; agent < allocation.instance().agentCount(); agent++) {
            String name = allocation.instance().agentName(agent);
            for (int item : allocation.bundle(agent)) {
                Deque<String> names = holders.computeIfAbsent(item, unused -> new ArrayDeque<>());
                if (!name.equals(names.peekLast())) {
                    names.add(name);
                }
            }
        }
        return holders;
    }
}
