package org.evenhand.instances.internal.table;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.evenhand.instances.internal.NameTable;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.sheet.Line;
import org.evenhand.instances.internal.sheet.Sheet;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;

/** Reads an allocation with a row for each pair, each agent or each item: a row's agents hold the row's items. */
public final class AllocationTable {
    private final NameTable agents;
    private final NameTable items;
    private final List<Column> agentColumns = new ArrayList<>();
    private final List<Column> itemColumns = new ArrayList<>();

    private AllocationTable(Instance instance, Location place) {
        agents = NameTable.agents().addAll(instance.agents(), place);
        items = NameTable.items().addAll(instance.items(), place);
    }

    public static Allocation read(Sheet sheet, Instance instance) {
        AllocationTable reader = new AllocationTable(instance, sheet.origin);
        List<Line> lines = sheet.lines;
        if (lines.isEmpty() || reader.isHeader(lines.get(0))) {
            lines = DataTable.body(sheet);
        }
        DataTable table = new DataTable(sheet, lines, reader.isHeader(lines.get(0)));
        reader.assignRoles(table);
        return Allocation.of(instance, reader.bundles(table));
    }

    private boolean isHeader(Line line) {
        List<String> cells = line.filled();
        if (cells.stream().anyMatch(Vocabulary::isAgent) && cells.stream().anyMatch(Vocabulary::isItem)) {
            return true;
        }
        return !NameCells.holds(agents, line) && (!NameCells.holds(items, line) || Vocabulary.isAgent(cells.get(0)));
    }

    /** A header decides, or else the cells; a column with neither continues the one before it. */
    private void assignRoles(DataTable table) {
        List<Column> previous = agentColumns;
        for (Column column : table.columns) {
            String header = column.header();
            String stem = header.replaceAll("[ _#]*\\d+$", "");
            boolean usual = Vocabulary.isItem(stem) || Vocabulary.isAgent(stem) || isAside(column);
            if (!usual && items.findAsTyped(header) >= 0) {
                throw table.top()
                        .error("The header names the item " + Location.quote(header) + ", as a table of"
                                + " preferences does; give rows of agent and item, or check the order of the files.");
            }
            if (isAside(column) || table.distinct(column).isEmpty()) {
                continue;
            }
            long asAgents = NameCells.count(agents, table, column);
            long asItems = NameCells.count(items, table, column);
            List<Column> role;
            if (Vocabulary.isItem(stem) && (asItems > 0 || itemColumns.isEmpty() || !stem.equals(header))) {
                role = itemColumns;
            } else if (Vocabulary.isAgent(stem) && (asAgents > 0 || !stem.equals(header))) {
                role = agentColumns;
            } else if (asAgents + asItems == 0 && !header.isEmpty()) {
                continue;
            } else if (agentColumns.isEmpty() ? asItems > asAgents : itemColumns.isEmpty() || asItems > 0) {
                role = itemColumns;
            } else {
                role = agentColumns.isEmpty() || asAgents > 0 ? agentColumns : previous;
            }
            role.add(column);
            previous = role;
        }
        fillMissing(table, agentColumns, itemColumns);
        fillMissing(table, itemColumns, agentColumns);
        if (table.header != null && (agentColumns.isEmpty() || itemColumns.isEmpty())) {
            throw table.top().error("An allocation needs a column of agents and one of items.");
        }
        if (agentColumns.size() > 1 && itemColumns.size() > 1) {
            throw table.top().error("Several columns hold agents and several hold items; keep one of either.");
        }
    }

    /** With no known name to go by, the first free column takes the role, so that its names are reported as unknown. */
    private static void fillMissing(DataTable table, List<Column> role, List<Column> other) {
        if (role.isEmpty()) {
            table.columns.stream()
                    .filter(column -> !other.contains(column) && !isAside(column))
                    .findFirst()
                    .ifPresent(role::add);
        }
    }

    private static boolean isAside(Column column) {
        String header = column.header();
        return Vocabulary.isRemark(header)
                || (Vocabulary.isValue(header) && column.texts() == 0)
                || (Vocabulary.isBookkeeping(header) && Vocabulary.agentLikelihood(header) == 0);
    }

    private int[][] bundles(DataTable table) {
        if (table.header != null
                && table.rows.isEmpty()
                && table.header.filled().stream().noneMatch(Vocabulary::isAgent)) {
            throw agents.unknown(table.header.filled().get(0), table.top());
        }
        List<IntArrayList> bundles = new ArrayList<>();
        agents.list().forEach(agent -> bundles.add(new IntArrayList()));
        for (Line row : table.rows) {
            Location place = table.at(row);
            List<Integer> holders = numbers(agents, agentColumns, row, place);
            List<Integer> held = numbers(items, itemColumns, row, place);
            boolean byAgent = agentColumns.isEmpty()
                    || itemColumns.isEmpty()
                    || agentColumns.get(0).index() < itemColumns.get(0).index();
            if (holders.isEmpty() && !held.isEmpty() && byAgent) {
                throw place.error("This row has no agent; fill one in, or delete the row if nobody holds "
                        + Location.quote(items.name(held.get(0))) + ".");
            }
            holders.forEach(agent -> bundles.get(agent).addAll(held));
        }
        return bundles.stream().map(IntArrayList::toIntArray).toArray(int[][]::new);
    }

    private static List<Integer> numbers(NameTable names, List<Column> columns, Line row, Location place) {
        List<Integer> numbers = new ArrayList<>();
        columns.forEach(column -> numbers.addAll(NameCells.numbers(names, row.raw(column.index()), place)));
        return numbers;
    }
}
