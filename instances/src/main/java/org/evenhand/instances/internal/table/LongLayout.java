package org.evenhand.instances.internal.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.evenhand.instances.format.Cells;
import org.evenhand.instances.format.ColumnRole;
import org.evenhand.instances.format.Layout;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.instances.internal.sheet.Line;
import org.evenhand.verifier.internal.Control;
import org.jspecify.annotations.Nullable;

/**
 * Reads a row for each agent, item and value.
 *
 * @param agents the columns whose cells, joined, name the agent
 */
public record LongLayout(List<Column> agents, Column items, Column values) {
    /** Returns the layout if the header or the cells show it, or the user asks for it. */
    static @Nullable LongLayout find(DataTable table, TableHints hints) {
        boolean asked = hints.layout() == Layout.LONG || hints.itemColumn() != null;
        List<Column> free = new ArrayList<>(table.columns);
        free.removeIf(column -> column.isEmpty() || Vocabulary.isTime(column.header()));
        if (free.size() > 3) {
            free.removeIf(column -> (column.isTime() && column.index() == 0) || Vocabulary.isConflict(column.header()));
        }
        ColumnPicker picker = new ColumnPicker(table);
        String agentColumn = hints.agentColumn();
        List<Column> agents = agentColumn == null ? List.of() : picker.select(agentColumn, Control.of("agentColumn"));
        free.removeAll(agents);
        Column items = named(picker, hints.itemColumn(), Control.of("itemColumn"), free);
        Column values = asked ? named(picker, hints.columns(), Control.of("columns"), free) : null;
        agents = agents.isEmpty() ? takeAgents(table, free) : agents;
        items = items != null ? items : take(free, column -> Vocabulary.isItem(column.header()));
        values = values != null ? values : takeValues(table, free);
        if (!agents.isEmpty() && items != null && values != null) {
            boolean isGrid = items.holdsValues()
                    && free.stream().anyMatch(Column::holdsValues)
                    && table.distinct(agents).size() == table.rows.size();
            return isGrid && !asked ? null : new LongLayout(agents, items, values);
        }
        if (!agents.isEmpty() && items != null) {
            checkPairs(table, agents, free);
        }
        boolean lacksAgents = agents.isEmpty();
        free.removeIf(column -> Vocabulary.isBookkeeping(column.header())
                || (lacksAgents && Vocabulary.is(WordKind.TITLE, column.header())));
        boolean saysValue = values != null;
        int missing = (agents.isEmpty() ? 1 : 0) + (items == null ? 1 : 0) + (values == null ? 1 : 0);
        if (free.size() == missing) {
            agents = agents.isEmpty() ? List.of(free.remove(0)) : agents;
            items = items == null ? free.remove(0) : items;
            LongLayout layout = new LongLayout(agents, items, values == null ? free.remove(0) : values);
            if (asked || layout.fits(table, saysValue)) {
                return layout;
            }
        }
        if (asked) {
            throw table.top()
                    .error(
                            "A long table needs a column each for agent, item and value; name them with {}, {} and {}.",
                            Control.of("agentColumn"),
                            Control.of("itemColumn"),
                            Control.of("columns"));
        }
        return null;
    }

    /** Adds the agents to the draft; {@code headed} is what is known of the numbers. */
    public void read(DataTable table, TableHints hints, Cells headed, Draft draft) {
        Predicate<Line> flagged = new ConflictColumns(table, hints, draft).flags(otherColumns(table));
        PairRows pairs = new PairRows(
                table,
                this,
                flagged.or(row -> table.mark(row.cell(values.index())).conflict()),
                true,
                draft);
        CellMarks marks = new CellMarks(table, hints, BidScale.NO_BID, draft);
        pairs.emptyRows(table.sheet.origin).forEach(row -> marks.addAgent(row.agent, row.place));
        pairs.forEach((agent, item, row) -> {
            if (flagged.test(row)) {
                marks.forbid(agent, item, table.at(row));
            } else {
                marks.add(agent, item, row.cell(values.index()), table.at(row));
            }
        });
        table.use(values, ColumnRole.VALUES, marks.finish(headed));
    }

    public List<Column> otherColumns(DataTable table) {
        return table.columns.stream()
                .filter(column -> !agents.contains(column) && !column.equals(items) && !column.equals(values))
                .toList();
    }

    private static void checkPairs(DataTable table, List<Column> agents, List<Column> free) {
        if (free.size() == 1 && Vocabulary.isConflict(free.get(0).header())) {
            throw table.top()
                    .error("These are conflicts, not preferences; give the file with {}.", Control.of("conflicts"));
        }
        if (free.isEmpty() && table.distinct(agents).size() < table.rows.size()) {
            throw table.top()
                    .error("These are pairs of agent and item, as in an allocation; add a column of ranks,"
                            + " scores or bids, or check the order of the files.");
        }
    }

    /** Without telling headers: values last, and either names in the middle or agents that keep coming back. */
    private boolean fits(DataTable table, boolean saysValue) {
        if (!values.holdsValues() || Ordinals.inHeader(items.header()) > 0) {
            return false;
        }
        int distinct = table.distinct(agents).size();
        if (items.holdsValues()) {
            boolean repeats = 3 * distinct <= 2 * table.rows.size();
            return repeats && (saysValue || table.header == null || Vocabulary.isItem(items.header()));
        }
        return saysValue || table.header == null || distinct < table.rows.size();
    }

    private static List<Column> takeAgents(DataTable table, List<Column> free) {
        List<Column> named = free.stream()
                .filter(column -> Vocabulary.isAgent(column.header()))
                .sorted(Comparator.comparing(Column::naming).reversed())
                .toList();
        List<Column> parts = NameColumns.nameParts(table, free);
        boolean byParts = !parts.isEmpty()
                && (named.isEmpty()
                        || parts.contains(named.get(0))
                        || named.get(0).naming() == Naming.ACCOUNT);
        List<Column> agents = byParts ? parts : named.stream().limit(1).toList();
        // Namesakes stay apart where an address or a number tells them apart.
        for (Column column : named) {
            boolean identifies = column.naming() == Naming.PERSON_ID || column.shape() == CellShape.EMAIL;
            if (identifies
                    && column.values() + column.texts() == table.rows.size()
                    && table.distinct(column).size() > table.distinct(agents).size()) {
                agents = List.of(column);
            }
        }
        free.removeAll(agents);
        return agents;
    }

    private static @Nullable Column takeValues(DataTable table, List<Column> free) {
        List<Column> found = free.stream()
                .filter(column -> Vocabulary.isValue(column.header())
                        && Ordinals.inHeader(column.label()) == 0
                        && !column.isBracketed()
                        && column.values() > 0)
                .toList();
        return found.size() == 1 && table.header != null ? take(free, found::contains) : null;
    }

    private static @Nullable Column named(
            ColumnPicker picker, @Nullable String wanted, Control asking, List<Column> free) {
        Column column = wanted == null ? null : picker.find(wanted, asking);
        free.remove(column);
        return column;
    }

    private static @Nullable Column take(List<Column> free, Predicate<Column> test) {
        Column column = free.stream().filter(test).findFirst().orElse(null);
        free.remove(column);
        return column;
    }
}
