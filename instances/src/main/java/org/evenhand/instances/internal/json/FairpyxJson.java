package org.evenhand.instances.internal.json;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.evenhand.instances.internal.NameTable;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.NamedBytes;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.instances.internal.draft.ValuedRow;

/** Reads the arguments of a fairpyx instance, saved as JSON. Each may be keyed by name or be a list in order. */
final class FairpyxJson {
    private static final List<String> KEYS = List.of(
            "valuations",
            "agents",
            "items",
            "agent_capacities",
            "agent_entitlements",
            "agent_conflicts",
            "item_capacities",
            "item_conflicts",
            "item_weights",
            "item_categories",
            "category_capacities",
            "agent_category_capacities");

    private FairpyxJson() {}

    static Draft read(JsonIn in, NamedBytes source) throws IOException {
        Map<String, Node> document = new HashMap<>();
        for (String key = in.nextKey(); key != null; key = in.nextKey()) {
            if (!KEYS.contains(key)) {
                throw in.unknownKey(key, KEYS);
            }
            if (!in.isNull()) {
                document.put(key, Node.read(in));
            }
        }
        Node valuations = document.get("valuations");
        if (valuations == null) {
            throw source.place().error("\"valuations\" is missing; give each agent's values there.");
        }
        Draft draft = new Draft(source.place());
        draft.notes.add("fairpyx valuations as scores");
        readValuations(document, valuations, draft);
        new FairpyxRules(document, draft).read();
        return draft;
    }

    /** Returns the name that an entry's key stands for: a list's entries follow the order of the names. */
    static String nameOf(Node parent, String key, NameTable names) {
        if (!parent.isList()) {
            return key;
        }
        int index = Integer.parseInt(key);
        return index < names.size() ? names.name(index) : key;
    }

    private static void readValuations(Map<String, Node> document, Node valuations, Draft draft) {
        Node items = document.get("items");
        Node capacities = document.get("item_capacities");
        if (items != null) {
            draft.items.addAll(items.names("\"items\""), items.place());
        } else if (capacities != null && !capacities.isList()) {
            draft.items.addAll(new ArrayList<>(capacities.entries().keySet()), capacities.place());
        }
        NameTable agents = NameTable.agents();
        Node listed = document.get("agents");
        if (listed != null) {
            agents.addAll(listed.names("\"agents\""), listed.place());
        }
        List<ValuedRow> rows = new ArrayList<>();
        for (String agent : agents.list()) {
            rows.add(new ValuedRow(agent, valuations.place()));
        }
        for (Map.Entry<String, Node> entry :
                valuations.children("\"valuations\"").entrySet()) {
            Node values = entry.getValue();
            ValuedRow row = new ValuedRow(nameOf(valuations, entry.getKey(), agents), values.place());
            String what = "A valuation of " + Location.quote(row.agent);
            for (Map.Entry<String, Node> value : values.children(what).entrySet()) {
                String name = nameOf(values, value.getKey(), draft.items);
                Location place = value.getValue().place();
                boolean isNew = items == null && draft.items.find(name) < 0;
                int item = isNew ? draft.items.add(name, place) : draft.items.number(name, place);
                row.add(item, value.getValue().number(what));
            }
            if (listed == null) {
                rows.add(row);
            } else {
                rows.set(agents.number(row.agent, row.place), row);
            }
        }
        ValuedRow.addAsScores(rows, draft);
    }
}
