package org.evenhand.instances.internal.table;

import it.unimi.dsi.fastutil.longs.Long2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.evenhand.instances.format.ColumnRole;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.NameTable;
import org.evenhand.instances.internal.SameNames;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.instances.internal.draft.ValuedRow;
import org.evenhand.instances.internal.sheet.Line;

/** The rows of a long table by agent and item. Of two for one pair the later counts, but a conflict is never lost. */
public final class PairRows {
    /** Takes the row that counts for a pair. */
    @FunctionalInterface
    public interface PairAction {
        void accept(int agent, int item, Line row);
    }

    /** The agents, in order of arrival. The items go straight into the draft. */
    public final NameTable agents = NameTable.agents();

    private final Long2ObjectMap<Line> pairs = new Long2ObjectLinkedOpenHashMap<>();

    /**
     * Gathers the rows.
     *
     * @param typed whether people typed the names, so that case does not matter and slips are likely; ids are exact
     */
    public PairRows(
            DataTable table,
            LongLayout layout,
            Predicate<Line> isConflict,
            boolean typed,
            SameNames same,
            Draft draft) {
        layout.agents().forEach(column -> table.use(column, ColumnRole.AGENTS, "agents"));
        table.use(layout.items(), ColumnRole.ITEMS, "items");
        table.use(layout.values(), ColumnRole.VALUES, "values");
        Spellings agentSpellings = new Spellings();
        Spellings itemSpellings = new Spellings();
        for (Line row : typed ? table.rows : List.<Line>of()) {
            agentSpellings.count(same.of(Column.join(layout.agents(), row)));
            itemSpellings.count(same.of(row.cell(layout.items().index())));
        }
        Column title = ItemTitles.among(layout.otherColumns(table));
        for (Line row : table.rows) {
            Location place = table.at(row);
            long agent = agents.findOrAdd(agentSpellings.usual(same.of(Column.join(layout.agents(), row))), place);
            if (row.has(layout.items().index()) || row.has(layout.values().index())) {
                int item = draft.items.findOrAdd(
                        itemSpellings.usual(same.of(row.cell(layout.items().index()))), place);
                if (title != null && row.has(title.index())) {
                    draft.titles.computeIfAbsent(draft.items.name(item), name -> row.cell(title.index()));
                }
                Line earlier = pairs.put(agent << 32 | item, row);
                if (earlier != null) {
                    Line kept = isConflict.test(earlier) ? earlier : row;
                    pairs.put(agent << 32 | item, kept);
                    String value = isConflict.test(kept)
                            ? "conflict"
                            : kept.cell(layout.values().index());
                    draft.warnings.add(
                            "repeated pair",
                            place,
                            Location.quote(agents.name((int) agent)) + " and " + Location.quote(draft.items.name(item))
                                    + " are also in " + place.unit() + " " + earlier.number() + "; "
                                    + Location.quote(value) + " counts.");
                }
            }
        }
        table.columns.stream()
                .filter(column ->
                        column.identifies() && !layout.agents().contains(column) && !column.equals(layout.items()))
                .forEach(column -> draft.identifiers.add(taker ->
                        forEach((agent, item, row) -> taker.accept(row.cell(column.index()), agents.name(agent)))));
        draft.notes.add("agents in " + Column.describe(layout.agents()) + ", items in " + layout.items());
        agentSpellings.report(draft);
        agentSpellings.reportAgentSlips(agents, draft);
        itemSpellings.report(draft);
        itemSpellings.reportItemSlips(draft);
    }

    public void forEach(PairAction action) {
        for (Long2ObjectMap.Entry<Line> pair : pairs.long2ObjectEntrySet()) {
            action.accept((int) (pair.getLongKey() >>> 32), (int) pair.getLongKey(), pair.getValue());
        }
    }

    /** Returns a row for each agent, without any value yet. */
    public List<ValuedRow> emptyRows(Location origin) {
        return IntStream.range(0, agents.size())
                .mapToObj(agent -> new ValuedRow(agents.name(agent), origin.at(agents.line(agent))))
                .toList();
    }
}
