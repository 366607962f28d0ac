package org.evenhand.instances.internal.json;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.evenhand.instances.internal.Ceilings;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.NameTable;
import org.evenhand.instances.internal.NamedBytes;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.instances.internal.draft.ValuedRow;
import org.evenhand.verifier.internal.Spelling;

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

    private static final int BYTES_A_VALUE = 40;

    private final Map<String, JsonValue> document;
    private final Draft draft;
    private final FairpyxNames agents = new FairpyxNames(NameTable.agents());
    private final FairpyxNames items;

    private FairpyxJson(Map<String, JsonValue> document, Draft draft) {
        this.document = document;
        this.draft = draft;
        this.items = new FairpyxNames(draft.items);
    }

    static Draft read(JsonIn in, NamedBytes source) throws IOException {
        Map<String, JsonValue> document = new HashMap<>();
        for (String key = in.nextKey(); key != null; key = in.nextKey()) {
            if (!KEYS.contains(key)) {
                throw in.unknownKey(key, KEYS);
            }
            if (!in.isNull()) {
                document.put(key, JsonValue.read(in));
            }
        }
        JsonValue valuations = document.get("valuations");
        if (valuations == null) {
            throw source.place().error("\"valuations\" is missing; give each agent's values there.");
        }
        Draft draft = new Draft(source.place());
        draft.notes.add("fairpyx valuations as scores");
        new FairpyxJson(document, draft).read(valuations);
        return draft;
    }

    private void read(JsonValue valuations) {
        List<ValuedRow> rows = readValuations(valuations, declareItems());
        addZeros(rows);
        ValuedRow.addAsScores(rows, draft);
        warnOfLeftOut(agents, "agents");
        warnOfLeftOut(items, "items");
        new FairpyxRules(document, draft, agents, items).read();
    }

    /** Returns whether the items are given: by "items", or else by the keys of "item_capacities". */
    private boolean declareItems() {
        JsonValue listed = document.get("items");
        JsonValue capacities = document.get("item_capacities");
        if (listed != null) {
            draft.items.addAll(listed.names("\"items\""), listed.place());
        } else if (capacities != null && capacities.kind() == JsonValue.ValueType.OBJECT) {
            draft.items.addAll(List.copyOf(capacities.entries().keySet()), capacities.place());
        }
        return draft.items.size() > 0;
    }

    private List<ValuedRow> readValuations(JsonValue valuations, boolean itemsDeclared) {
        JsonValue listed = document.get("agents");
        if (listed != null) {
            agents.names.addAll(listed.names("\"agents\""), listed.place());
        }
        Map<String, JsonValue> given = agents.byName(valuations, "\"valuations\"");
        given.forEach((agent, values) -> {
            if (listed == null) {
                agents.names.add(agent, values.place());
            } else if (agents.names.find(agent) < 0) {
                agents.leftOut.add(agent);
            }
        });
        List<ValuedRow> rows = new ArrayList<>();
        for (String agent : agents.names.list()) {
            JsonValue values = given.get(agent);
            if (values == null && !agents.leftOut.isEmpty()) {
                throw valuations
                        .place()
                        .error("\"agents\" names one that has no valuation. "
                                + Spelling.unknown("agent", agent, agents.leftOut));
            }
            rows.add(values == null ? new ValuedRow(agent, valuations.place()) : row(agent, values, itemsDeclared));
        }
        return rows;
    }

    private ValuedRow row(String agent, JsonValue values, boolean itemsDeclared) {
        ValuedRow row = new ValuedRow(agent, values.place());
        String what = "A valuation of " + Location.quote(agent);
        items.byName(values, what).forEach((item, value) -> {
            if (itemsDeclared && draft.items.find(item) < 0) {
                items.leftOut.add(item);
            } else {
                row.add(draft.items.findOrAdd(item, value.place()), value.number(what));
            }
        });
        return row;
    }

    /** A missing value is 0. Where all that an agent gave is above that, unranked and tied last says the same. */
    private void addZeros(List<ValuedRow> rows) {
        boolean chores = rows.stream().anyMatch(row -> row.values.doubleStream().anyMatch(value -> value < 0));
        List<ValuedRow> filled = rows.stream()
                .filter(row -> row.items.size() < draft.items.size() && (chores || row.values.contains(0.0)))
                .toList();
        Ceilings.checkHeap(rows.size(), (long) BYTES_A_VALUE * filled.size() * draft.items.size(), draft.origin);
        for (ValuedRow row : filled) {
            BitSet valued = new BitSet();
            row.items.intStream().forEach(valued::set);
            for (int item = valued.nextClearBit(0); item < draft.items.size(); item = valued.nextClearBit(item + 1)) {
                row.add(item, 0);
            }
        }
    }

    private void warnOfLeftOut(FairpyxNames side, String plural) {
        if (!side.leftOut.isEmpty()) {
            draft.warnings.add(
                    "omission",
                    draft.origin,
                    "The valuations also name " + TypedText.some(List.copyOf(side.leftOut))
                            + "; left out, as in fairpyx, for not being among the " + plural + ".");
        }
    }
}
