package org.evenhand.instances.internal.table;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Tells ticked boxes from rankings: a form lists what was ticked in the order of its boxes, the same in every row. */
final class TickCheck {
    private TickCheck() {}

    /**
     * Returns whether different lists all fit one order of the items. That is so if the graph from each item to its
     * successor in any list has no cycle, which Kahn's topological sort decides in linear time.
     */
    static boolean shareAnOrder(List<List<String>> lists) {
        Map<String, Set<String>> successors = new HashMap<>();
        Map<String, Integer> predecessors = new HashMap<>();
        Set<List<String>> telling = new HashSet<>();
        for (List<String> list : lists) {
            for (int k = 1; k < list.size(); k++) {
                predecessors.putIfAbsent(list.get(k - 1), 0);
                if (successors
                        .computeIfAbsent(list.get(k - 1), unused -> new HashSet<>())
                        .add(list.get(k))) {
                    predecessors.merge(list.get(k), 1, Integer::sum);
                }
            }
            if (list.size() > 1) {
                telling.add(list);
            }
        }
        Deque<String> free = new ArrayDeque<>();
        predecessors.forEach((item, count) -> {
            if (count == 0) {
                free.add(item);
            }
        });
        int sorted = 0;
        for (; !free.isEmpty(); sorted++) {
            for (String next : successors.getOrDefault(free.remove(), Set.of())) {
                if (predecessors.merge(next, -1, Integer::sum) == 0) {
                    free.add(next);
                }
            }
        }
        return telling.size() > 1 && sorted == predecessors.size();
    }
}
