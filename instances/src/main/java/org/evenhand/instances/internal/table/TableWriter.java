package org.evenhand.instances.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.evenhand.instances.internal.Occupancy;
import org.evenhand.instances.internal.Placing;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;

/** Lays an allocation out as rows. Cells are strings or numbers. */
public final class TableWriter {
    private TableWriter() {}

    /** Returns a header and a row for each item held, and one for each agent that holds none. */
    public static List<List<Object>> pairs(Allocation allocation) {
        Instance instance = allocation.instance();
        List<List<Object>> rows = new ArrayList<>();
        rows.add(List.of("agent", "item", "rank", "place"));
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            int[] bundle = allocation.bundle(agent);
            int[] ranks = allocation.ranks(agent);
            int agentNumber = agent;
            String name = instance.agentName(agent);
            if (bundle.length == 0) {
                rows.add(List.of(name, "", "", "nothing"));
            }
            IntStream.range(0, bundle.length)
                    .boxed()
                    .sorted((a, b) -> Integer.compare(ranks[a], ranks[b]))
                    .forEach(k -> rows.add(List.of(
                            name,
                            instance.itemName(bundle[k]),
                            ranks[k] > 0 ? ranks[k] : "",
                            Placing.of(instance, agentNumber, bundle[k], ranks[k])
                                    .label())));
        }
        return rows;
    }

    /** Returns a header and a row for each item, with how full it is and then its holders, a cell each. */
    public static List<List<Object>> byItem(Allocation allocation) {
        Instance instance = allocation.instance();
        List<List<Object>> rows = new ArrayList<>();
        rows.add(List.of("item", "held", "copies", "state", "agents"));
        for (Occupancy item : Occupancy.of(allocation)) {
            List<Object> row = new ArrayList<>(
                    List.of(instance.itemName(item.item()), item.holders().size(), item.copies(), item.state()));
            item.holders().forEach(agent -> row.add(instance.agentName(agent)));
            rows.add(row);
        }
        return rows;
    }
}
