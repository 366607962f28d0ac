package org.evenhand.instances.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.NameTable;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Finds which columns of an allocation's rows hold agents and which hold items. A row's agents hold its items. */
final class AllocationColumns {
    final List<Column> ofAgents = new ArrayList<>();
    final List<Column> ofItems = new ArrayList<>();

    private final DataTable table;
    private final Instance instance;
    private final NameTable agents;
    private final NameTable items;

    AllocationColumns(DataTable table, Instance instance, NameTable agents, NameTable items, boolean itemsFirst) {
        this.table = table;
        this.instance = instance;
        this.agents = agents;
        this.items = items;
        table.columns.forEach(this::checkHeader);
        List<Column> open = table.columns.stream()
                .filter(column -> !isAside(column) && !table.distinct(column).isEmpty())
                .toList();
        List<Column> unranked = open.stream()
                .filter(column -> column.texts() > 0 || !mentionsRank(column))
                .toList();
        List<Column> filled = unranked.size() > 1 ? unranked : open;
        List<Column> previous = ofAgents;
        for (int k = 0; k < filled.size(); k++) {
            List<Column> role = ofAgents.isEmpty() && ofItems.isEmpty()
                    ? firstRole(filled.subList(k, filled.size()), itemsFirst)
                    : laterRole(filled.get(k), previous);
            if (role != null) {
                role.add(filled.get(k));
                previous = role;
            }
        }
        fillMissing(ofAgents, ofItems);
        fillMissing(ofItems, ofAgents);
        if (table.header != null && (ofAgents.isEmpty() || ofItems.isEmpty())) {
            throw table.top().error("An allocation needs a column of agents and one of items.");
        }
        if (ofAgents.size() > 1 && ofItems.size() > 1) {
            throw table.top().error("Several columns hold agents and several hold items; keep one of either.");
        }
    }

    private void checkHeader(Column column) {
        boolean usual = Vocabulary.isItem(stem(column)) || Vocabulary.isAgent(stem(column)) || isAside(column);
        if (!usual && items.findAsTyped(column.header()) >= 0) {
            throw table.top()
                    .error("The header names the item " + Location.quote(column.header()) + ", as a table of"
                            + " preferences does; give rows of agent and item, or check the order of the files.");
        }
    }

    /** Where numbers name both sides, the next column has a say too. */
    private @Nullable List<Column> firstRole(List<Column> columns, boolean itemsFirst) {
        Column column = columns.get(0);
        List<Column> headed = byHeader(column);
        long lead = count(agents, column) - count(items, column);
        if (headed != null || (isStranger(column) && !column.header().isEmpty())) {
            return headed;
        }
        if (lead == 0 && columns.size() > 1) {
            lead = count(items, columns.get(1)) - count(agents, columns.get(1));
        }
        return lead > 0 || (lead == 0 && !itemsFirst) ? ofAgents : ofItems;
    }

    /** A header decides, or else the cells; a column with neither continues the one before it. */
    private @Nullable List<Column> laterRole(Column column, List<Column> previous) {
        List<Column> headed = byHeader(column);
        if (headed != null || (isStranger(column) && !column.header().isEmpty())) {
            return headed;
        }
        if (ofAgents.isEmpty() || ofItems.isEmpty()) {
            boolean lacksItems = ofItems.isEmpty();
            boolean fits = count(lacksItems ? items : agents, column) > 0 || isStranger(column);
            if (!fits && column.texts() == 0 && !stem(column).equals(stem(previous.get(0)))) {
                throw namesOrRanks(column);
            }
            return fits == lacksItems ? ofItems : ofAgents;
        }
        boolean afterItems = previous.stream().anyMatch(ofItems::contains);
        boolean continues = count(afterItems ? items : agents, column) > 0;
        if (column.texts() == 0 && column.bids() == 0) {
            return continuesWithNumbers(column, previous.get(previous.size() - 1), continues) ? previous : null;
        }
        return continues || isStranger(column) ? previous : afterItems ? ofAgents : ofItems;
    }

    /** Numbers after the names may be more names, or ranks or scores; a mistake would hand out the wrong items. */
    private boolean continuesWithNumbers(Column column, Column before, boolean known) {
        if (!known) {
            // Whole numbers after numbered names are more of them, to be reported as unknown.
            return before.texts() == 0
                    && table.header == null
                    && isStranger(column)
                    && table.distinct(column).stream().allMatch(cell -> cell.matches("\\d+"))
                    && !holdsRanks(column);
        }
        if (table.header != null && (column.header().isEmpty() || stem(column).equals(stem(before)))) {
            return true;
        }
        if (table.header != null && holdsRanks(column)) {
            return false;
        }
        Column leading = ofAgents.get(0).index() < ofItems.get(0).index() ? ofAgents.get(0) : ofItems.get(0);
        boolean last =
                ofAgents.size() + ofItems.size() == 2 && column.equals(table.columns.get(table.columns.size() - 1));
        if (table.header != null
                || (last && (holdsRanks(column) || table.distinct(leading).size() < table.rows.size()))) {
            throw namesOrRanks(column);
        }
        return true;
    }

    private InvalidInputException namesOrRanks(Column column) {
        return table.top()
                .error("The numbers in " + column
                        + " could be names or ranks; head the columns as in agent,item,rank or"
                        + " agent,item 1,item 2.");
    }

    /** Returns whether each number is the rank that its row's agent gives to the row's first item. */
    private boolean holdsRanks(Column column) {
        return table.rows.size() > 1
                && table.rows.stream().allMatch(row -> {
                    int agent = agents.findAsTyped(row.raw(ofAgents.get(0).index()));
                    int item = items.findAsTyped(row.raw(ofItems.get(0).index()));
                    return agent >= 0 && item >= 0 && row.cell(column.index()).equals("" + instance.rank(agent, item));
                });
    }

    private @Nullable List<Column> byHeader(Column column) {
        String stem = stem(column);
        boolean numbered = !stem.equals(column.header());
        if (Vocabulary.isItem(stem) && count(items, column) > 0) {
            return ofItems;
        }
        if (Vocabulary.isAgent(stem) && count(agents, column) > 0) {
            return ofAgents;
        }
        // With the sides swapped, a column headed "paper" holds agents.
        if (!isStranger(column)) {
            return null;
        }
        if (Vocabulary.isItem(stem) && (ofItems.isEmpty() || numbered)) {
            return ofItems;
        }
        return Vocabulary.isAgent(stem) && numbered ? ofAgents : null;
    }

    /** With no known name to go by, the first free column takes the role, so that its names are reported as unknown. */
    private void fillMissing(List<Column> role, List<Column> other) {
        if (role.isEmpty()) {
            table.columns.stream()
                    .filter(column -> !other.contains(column) && !isAside(column))
                    .findFirst()
                    .ifPresent(role::add);
        }
    }

    private boolean isStranger(Column column) {
        return count(agents, column) + count(items, column) == 0;
    }

    private long count(NameTable names, Column column) {
        return NameCells.count(names, table, column);
    }

    private static String stem(Column column) {
        return column.header().replaceAll("[ _#]*\\d+$", "");
    }

    private static boolean mentionsRank(Column column) {
        String header = Vocabulary.spaced(column.header());
        return Stream.of(WordKind.CHOICE, WordKind.VALUE, WordKind.RANKS, WordKind.SCORES)
                .anyMatch(kind -> Vocabulary.mentions(kind, header));
    }

    private static boolean isAside(Column column) {
        String header = column.header();
        return Vocabulary.isRemark(header)
                || header.equals("place")
                || (Vocabulary.isValue(header) && column.texts() == 0)
                || (Vocabulary.isBookkeeping(header) && column.naming() == Naming.NONE);
    }
}
