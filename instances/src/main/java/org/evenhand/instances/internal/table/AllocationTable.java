package org.evenhand.instances.internal.table;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.NameTable;
import org.evenhand.instances.internal.sheet.Line;
import org.evenhand.instances.internal.sheet.Sheet;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;

/** Reads an allocation with a row for each pair, each agent or each item, or a column for each item or each agent. */
public final class AllocationTable {
    private final Instance instance;
    private final NameTable agents;
    private final NameTable items;
    private final List<IntArrayList> bundles = new ArrayList<>();

    private AllocationTable(Instance instance, Location place) {
        this.instance = instance;
        agents = NameTable.agents().addAll(instance.agents(), place);
        items = NameTable.items().addAll(instance.items(), place);
        agents.list().forEach(agent -> bundles.add(new IntArrayList()));
    }

    /** Reads a sheet; {@code itemsFirst} settles which of two columns is which where their names could be either. */
    public static Allocation read(Sheet sheet, Instance instance, boolean itemsFirst) {
        AllocationTable reader = new AllocationTable(instance, sheet.origin);
        List<Line> lines = sheet.lines;
        if (lines.isEmpty() || reader.isHeader(lines.get(0))) {
            lines = DataTable.body(sheet);
        }
        if (headsColumns(lines, reader.items, reader.agents)) {
            reader.readColumns(new DataTable(sheet, lines, true), true);
        } else if (headsColumns(lines, reader.agents, reader.items)) {
            reader.readColumns(new DataTable(sheet, lines, true), false);
        } else {
            reader.readRows(new DataTable(sheet, lines, reader.isHeader(lines.get(0))), itemsFirst);
        }
        return Allocation.of(
                instance, reader.bundles.stream().map(IntArrayList::toIntArray).toArray(int[][]::new));
    }

    private boolean isHeader(Line line) {
        List<String> cells = line.filled();
        if (cells.stream().anyMatch(Vocabulary::isAgent) && cells.stream().anyMatch(Vocabulary::isItem)) {
            return true;
        }
        return !NameCells.holds(agents, line) && (!NameCells.holds(items, line) || Vocabulary.isAgent(cells.get(0)));
    }

    /** Returns whether the first line names only one side, in part beyond doubt, and the lines below mostly the other. */
    private static boolean headsColumns(List<Line> lines, NameTable heads, NameTable below) {
        List<String> header = lines.get(0).filled();
        if (header.size() < 2
                || header.stream().anyMatch(cell -> below.findAsTyped(cell) >= 0)
                || 2
                                * header.stream()
                                        .filter(cell -> heads.findAsTyped(cell) >= 0)
                                        .count()
                        <= header.size()) {
            return false;
        }
        List<String> cells =
                lines.stream().skip(1).flatMap(line -> line.filled().stream()).toList();
        long known = cells.stream().filter(cell -> NameCells.holds(below, cell)).count();
        boolean labelled = Vocabulary.isAgent(header.get(0)) || Vocabulary.isItem(header.get(0));
        return 2 * known > cells.size() && (!labelled || heads.findAsTyped(header.get(0)) >= 0);
    }

    private void readColumns(DataTable table, boolean byItem) {
        for (Column column : table.columns) {
            int head = (byItem ? items : agents).numberAsTyped(column.header(), table.top());
            for (Line row : table.rows) {
                for (int other : NameCells.numbers(byItem ? agents : items, row.raw(column.index()), table.at(row))) {
                    bundles.get(byItem ? other : head).add(byItem ? head : other);
                }
            }
        }
    }

    private void readRows(DataTable table, boolean itemsFirst) {
        AllocationColumns roles = new AllocationColumns(table, instance, agents, items, itemsFirst);
        if (table.header != null
                && table.rows.isEmpty()
                && table.header.filled().stream().noneMatch(Vocabulary::isAgent)) {
            throw agents.unknown(table.header.filled().get(0), table.top());
        }
        boolean byAgent = roles.ofAgents.isEmpty()
                || roles.ofItems.isEmpty()
                || roles.ofAgents.get(0).index() < roles.ofItems.get(0).index();
        for (Line row : table.rows) {
            Location place = table.at(row);
            List<Integer> holders = numbers(agents, roles.ofAgents, row, place);
            List<Integer> held = numbers(items, roles.ofItems, row, place);
            if (holders.isEmpty() && !held.isEmpty() && byAgent) {
                throw place.error("This row has no agent; fill one in, or delete the row if nobody holds "
                        + Location.quote(items.name(held.get(0))) + ".");
            }
            holders.forEach(agent -> bundles.get(agent).addAll(held));
        }
    }

    private static List<Integer> numbers(NameTable names, List<Column> columns, Line row, Location place) {
        List<Integer> numbers = new ArrayList<>();
        columns.forEach(column -> numbers.addAll(NameCells.numbers(names, row.raw(column.index()), place)));
        return numbers;
    }
}
