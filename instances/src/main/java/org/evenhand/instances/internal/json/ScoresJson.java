package org.evenhand.instances.internal.json;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.NameTable;
import org.evenhand.instances.internal.draft.Draft;

/** Holds the "scores" key until the agents and items are known, since keys may come in any order. */
final class ScoresJson {
    private record Entry(String agent, Location place, IntArrayList items, DoubleArrayList values) {}

    private final NameTable scored = NameTable.items();
    private final List<Entry> entries = new ArrayList<>();

    void read(JsonIn in) throws IOException {
        in.expectObject("\"scores\"");
        for (String agent = in.nextKey(); agent != null; agent = in.nextKey()) {
            Entry entry = new Entry(agent, in.place(), new IntArrayList(), new DoubleArrayList());
            in.expectObject("\"scores\" of " + Location.quote(agent));
            for (String item = in.nextKey(); item != null; item = in.nextKey()) {
                entry.items.add(scored.findOrAdd(item, in.place()));
                entry.values.add(in.number("A score"));
            }
            entries.add(entry);
        }
    }

    void addTo(Draft draft) {
        if (entries.isEmpty()) {
            return;
        }
        int[] numbers = new int[scored.size()];
        for (int k = 0; k < numbers.length; k++) {
            numbers[k] = draft.items.number(scored.name(k), entries.get(0).place.at(scored.line(k)));
        }
        for (Entry entry : entries) {
            draft.agents.number(entry.agent, entry.place);
            int[] items = entry.items.toIntArray();
            for (int k = 0; k < items.length; k++) {
                items[k] = numbers[items[k]];
            }
            draft.setScores(entry.agent, items, entry.values.toDoubleArray());
        }
    }
}
