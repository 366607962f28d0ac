package org.evenhand.instances.internal.table;

import it.unimi.dsi.fastutil.longs.Long2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.evenhand.instances.format.Cells;
import org.evenhand.instances.format.Layout;
import org.evenhand.instances.internal.NameTable;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.instances.internal.sheet.Line;
import org.jspecify.annotations.Nullable;

/** Reads a row for each agent, item and value. */
record LongLayout(Column agents, Column items, Column values) {
    /** Returns the layout if the header or the cells show it, or the user asks for it. */
    static @Nullable LongLayout find(DataTable table, Hints hints) {
        boolean asked = hints.layout() == Layout.LONG || hints.itemColumn() != null;
        List<Column> free = new ArrayList<>(table.columns);
        free.removeIf(column -> column.isEmpty() || Vocabulary.isTime(column.header()));
        Column agents = named(table, hints.agentColumn(), "--agent-column", free);
        Column items = named(table, hints.itemColumn(), "--item-column", free);
        Column values = asked ? named(table, hints.columns(), "--columns", free) : null;
        if (agents == null) {
            Optional<Column> likeliest = free.stream()
                    .filter(column -> Vocabulary.isAgent(column.header()))
                    .min(Comparator.comparing(column -> -Vocabulary.agentLikelihood(column.header())));
            agents = take(free, column -> likeliest.isPresent() && column.equals(likeliest.get()));
        }
        items = items != null ? items : take(free, column -> Vocabulary.isItem(column.header()));
        if (values == null) {
            values = takeValues(table, free);
        }
        if (agents != null && items != null && values != null) {
            boolean isGrid = items.holdsValues()
                    && free.stream().anyMatch(Column::holdsValues)
                    && table.distinct(agents).size() == table.rows.size();
            return isGrid && !asked ? null : new LongLayout(agents, items, values);
        }
        if (agents != null
                && items != null
                && free.isEmpty()
                && table.distinct(agents).size() < table.rows.size()) {
            throw table.top()
                    .error("These are pairs of agent and item, as in an allocation; add a column of ranks,"
                            + " scores or bids, or check the order of the files.");
        }
        free.removeIf(column -> Vocabulary.isBookkeeping(column.header()));
        boolean saysValue = values != null;
        int missing = (agents == null ? 1 : 0) + (items == null ? 1 : 0) + (values == null ? 1 : 0);
        if (free.size() == missing) {
            agents = agents == null ? free.remove(0) : agents;
            items = items == null ? free.remove(0) : items;
            LongLayout layout = new LongLayout(agents, items, values == null ? free.remove(0) : values);
            if (asked || layout.fits(table, saysValue)) {
                return layout;
            }
        }
        if (asked) {
            throw table.top()
                    .error("A long table needs a column each for agent, item and value; name them with"
                            + " --agent-column, --item-column and --columns.");
        }
        return null;
    }

    void read(DataTable table, Hints hints, Cells headed, Draft draft) {
        Marks marks = new Marks(table, hints, draft);
        NameTable names = NameTable.agents();
        Spellings agentSpellings = new Spellings();
        Spellings itemSpellings = new Spellings();
        for (Line row : table.rows) {
            agentSpellings.count(row.cell(agents.index()));
            itemSpellings.count(row.cell(items.index()));
        }
        Long2ObjectMap<Line> pairs = new Long2ObjectLinkedOpenHashMap<>();
        for (Line row : table.rows) {
            Location place = table.at(row);
            int known = names.size();
            long agent = names.findOrAdd(agentSpellings.usual(row.cell(agents.index())), place);
            if (agent == known) {
                marks.addAgent(names.name(known), place);
            }
            if (row.has(items.index()) || row.has(values.index())) {
                int item = draft.items.findOrAdd(itemSpellings.usual(row.cell(items.index())), place);
                Line earlier = pairs.get(agent << 32 | item);
                pairs.put(agent << 32 | item, earlier == null ? row : settle(earlier, row, table, draft));
            }
        }
        for (Long2ObjectMap.Entry<Line> pair : pairs.long2ObjectEntrySet()) {
            Line row = pair.getValue();
            long key = pair.getLongKey();
            marks.add((int) (key >>> 32), (int) key, row.cell(values.index()), table.at(row));
        }
        draft.notes.add("agents in " + agents + ", items in " + items);
        agentSpellings.report(draft);
        itemSpellings.report(draft);
        itemSpellings.reportSlips(draft);
        marks.finish(headed);
    }

    /** The later row counts, except that a declared conflict is never lost. */
    private Line settle(Line earlier, Line later, DataTable table, Draft draft) {
        Line kept = table.mark(earlier.cell(values.index())).conflict() ? earlier : later;
        draft.warnings.add(
                "repeated pair",
                table.at(later),
                Location.quote(later.cell(agents.index())) + " and "
                        + Location.quote(later.cell(items.index())) + " are also in " + table.sheet.origin.unit() + " "
                        + earlier.number() + "; " + Location.quote(kept.cell(values.index())) + " counts.");
        return kept;
    }

    /** Without telling headers: values last, and either names in the middle or agents that keep coming back. */
    private boolean fits(DataTable table, boolean saysValue) {
        if (!values.holdsValues() || Vocabulary.choiceNumber(items.header()) > 0) {
            return false;
        }
        int distinct = table.distinct(agents).size();
        boolean repeats = 3 * distinct <= 2 * table.rows.size();
        if (items.holdsValues()) {
            return repeats && (saysValue || table.header == null || Vocabulary.isItem(items.header()));
        }
        return saysValue || table.header == null || distinct < table.rows.size();
    }

    private static @Nullable Column takeValues(DataTable table, List<Column> free) {
        Predicate<Column> isValue = column -> Vocabulary.isValue(column.header())
                && Vocabulary.choiceNumber(column.label()) == 0
                && !column.isBracketed()
                && column.values() > 0;
        return free.stream().filter(isValue).count() == 1 && table.header != null ? take(free, isValue) : null;
    }

    private static @Nullable Column named(DataTable table, @Nullable String wanted, String flag, List<Column> free) {
        Column column = wanted == null ? null : table.find(wanted, flag);
        free.remove(column);
        return column;
    }

    private static @Nullable Column take(List<Column> free, Predicate<Column> test) {
        Column column = free.stream().filter(test).findFirst().orElse(null);
        free.remove(column);
        return column;
    }
}
