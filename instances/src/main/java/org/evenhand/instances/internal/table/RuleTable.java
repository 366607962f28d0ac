package org.evenhand.instances.internal.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.evenhand.instances.internal.NameTable;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.instances.internal.draft.RuleKey;
import org.evenhand.instances.internal.draft.Clause;
import org.evenhand.instances.internal.sheet.Line;
import org.evenhand.instances.internal.sheet.Sheet;
import org.evenhand.verifier.internal.Spelling;
import org.jspecify.annotations.Nullable;

/** Reads rules from a table: a row an item with copies, a row an agent with bounds or lists, or agent, item and rule. */
public final class RuleTable {
    private static final List<String> HEADERS =
            List.of("agent", "item", "copies", "minimum", "maximum", "weight", "forbidden", "pinned", "chores", "rule");

    private final DataTable table;
    private final Draft draft;

    private RuleTable(Sheet sheet, Draft draft) {
        List<Line> lines = sheet.lines;
        if (lines.isEmpty() || !isData(lines, draft)) {
            lines = DataTable.body(sheet);
        }
        this.table = new DataTable(sheet, lines, !isData(lines, draft));
        this.draft = draft;
        if (table.columns.isEmpty()) {
            throw sheet.origin.error("The table is empty.");
        }
        table.checkWidths();
    }

    public static void read(Sheet sheet, Draft draft) {
        RuleTable rules = new RuleTable(sheet, draft);
        if (rules.table.columns.size() < 2) {
            throw rules.table
                    .top()
                    .error("A rules table needs two columns, such as item and copies, or agent and maximum.");
        }
        if (!rules.table.rows.isEmpty()) {
            rules.read(rules.subjects());
        }
    }

    /** Reads a table that lists every item, and so may bring some that nobody ranked. */
    public static void readItems(Sheet sheet, Draft draft) {
        RuleTable rules = new RuleTable(sheet, draft);
        DataTable table = rules.table;
        Column column = table.columns.stream()
                .filter(candidate -> NameCells.count(draft.items, table, candidate) > 0 && key(candidate, true) == null)
                .findFirst()
                .orElse(table.columns.get(0));
        NameTable declared = NameTable.items();
        for (Line row : table.rows) {
            declared.add(TypedText.tidy(row.cell(column.index())), table.at(row));
        }
        draft.declareItems(declared, sheet.origin, true);
        rules.readRows(column, true, false);
    }

    private static boolean isData(List<Line> lines, Draft draft) {
        Line line = lines.get(0);
        boolean loneColumn = lines.stream().allMatch(row -> row.filled().size() == 1);
        List<String> cells = line.filled();
        boolean headed = Vocabulary.isAgent(cells.get(0)) || Vocabulary.isItem(cells.get(0));
        return cells.stream().skip(1).anyMatch(Numbers::isNumber)
                || (!headed
                        && (loneColumn || NameCells.holds(draft.agents, line) || NameCells.holds(draft.items, line)));
    }

    /** Returns the column that says whom or what a row is about. */
    private Column subjects() {
        return table.columns.stream()
                .filter(column -> Vocabulary.isAgent(column.header()))
                .findFirst()
                .or(() -> table.columns.stream()
                        .filter(column -> Vocabulary.isItem(column.header()) && key(column, true) == null)
                        .findFirst())
                .orElse(table.columns.get(0));
    }

    private void read(Column subjects) {
        long agents = NameCells.count(draft.agents, table, subjects);
        long items = NameCells.count(draft.items, table, subjects);
        boolean named = Vocabulary.isAgent(subjects.header()) || Vocabulary.isItem(subjects.header());
        if (agents == items && agents > 0 && !named) {
            throw table.top().error("These names could be agents or items; add a header such as item,copies.");
        }
        readRows(subjects, agents == items ? !Vocabulary.isAgent(subjects.header()) : items > agents, true);
    }

    private void readRows(Column subjects, boolean ofItems, boolean strict) {
        List<Column> rest = new ArrayList<>(table.columns);
        rest.remove(subjects);
        if (!ofItems && readPairs(subjects, rest)) {
            return;
        }
        Map<Column, RuleKey> keys = new LinkedHashMap<>();
        for (Column column : rest) {
            boolean bare = table.header == null && rest.size() == 1 && column.holdsValues();
            RuleKey key = bare ? (ofItems ? RuleKey.COPIES : RuleKey.MAX_ITEMS) : key(column, ofItems);
            if (key != null) {
                keys.put(column, key);
            } else if (strict ? !isAside(column) : column.holdsValues() && !isAside(column)) {
                throw table.top()
                        .error(
                                "No rule for " + (ofItems ? "items" : "agents") + " is in " + column + "; "
                                        + Spelling.nearest(column.header(), HEADERS)
                                                .filter(near -> !near.equalsIgnoreCase(column.header()))
                                                .map(near -> "did you mean \"" + near + "\"?")
                                                .orElse(
                                                        ofItems
                                                                ? "head it copies."
                                                                : "head it minimum, maximum, weight, forbidden, pinned or chores."));
            }
        }
        NameTable names = ofItems ? draft.items : draft.agents;
        Amounts amounts = new Amounts(table.sheet, draft);
        for (Line row : table.rows) {
            Location place = table.at(row);
            String subject = names.name(names.numberAsTyped(row.raw(subjects.index()), place));
            keys.forEach((column, key) -> {
                if (isSet(key)) {
                    addItems(key, subject, row.raw(column.index()), place);
                } else if (!Mark.isBlank(row.cell(column.index()))) {
                    amounts.add(key, subject, row.cell(column.index()), place);
                }
            });
        }
        keys.values().stream().distinct().forEach(key -> draft.notes.add(key.json() + " from " + table.sheet.origin));
    }

    /** Reads rows of agent, item and rule, if that is what they are. */
    private boolean readPairs(Column agents, List<Column> rest) {
        Column rules = rest.stream()
                .filter(column -> Vocabulary.words(column.header()).matches("rule|type|kind|constraint")
                        || (table.header == null
                                && rest.size() == 2
                                && column.equals(rest.get(1))
                                && key(table.rows.get(0).cell(column.index()), false) != null))
                .findFirst()
                .orElse(null);
        if (rules == null || rest.size() != 2) {
            return false;
        }
        Column items = rest.get(1 - rest.indexOf(rules));
        for (Line row : table.rows) {
            Location place = table.at(row);
            RuleKey key = key(row.cell(rules.index()), false);
            if (key == null || !isSet(key)) {
                throw place.error(
                        Spelling.unknown("rule", row.cell(rules.index()), List.of("forbidden", "pinned", "chore")));
            }
            String agent = draft.agents.name(draft.agents.numberAsTyped(row.raw(agents.index()), place));
            addItems(key, agent, row.raw(items.index()), place);
        }
        return true;
    }

    private void addItems(RuleKey key, String agent, String cell, Location place) {
        List<String> items = NameCells.numbers(draft.items, cell, place).stream()
                .map(draft.items::name)
                .toList();
        draft.rules.add(new Clause.Items(key, agent, items, true, place));
    }

    private static boolean isSet(RuleKey key) {
        return key == RuleKey.FORBIDDEN || key == RuleKey.PINNED || key == RuleKey.CHORES;
    }

    private static boolean isAside(Column column) {
        String header = column.header();
        return column.isEmpty()
                || Vocabulary.isRemark(header)
                || Vocabulary.isAgent(header)
                || Vocabulary.isBookkeeping(header);
    }

    private static @Nullable RuleKey key(Column column, boolean ofItems) {
        return key(column.header(), ofItems);
    }

    private static @Nullable RuleKey key(String header, boolean ofItems) {
        String words = Vocabulary.words(header);
        boolean most = words.matches("max(imum)?( ?\\w+)?|capacity|quota|at most");
        if (ofItems) {
            return most || words.matches("copies|seats|places|spots|quantity|count|reviews") ? RuleKey.COPIES : null;
        }
        if (most || words.matches("min(imum)?( ?\\w+)?|at least")) {
            return most ? RuleKey.MAX_ITEMS : RuleKey.MIN_ITEMS;
        }
        return switch (words) {
            case "weight", "weights", "entitlement", "entitlements" -> RuleKey.WEIGHTS;
            case "forbidden", "forbid", "conflict", "conflicts", "coi" -> RuleKey.FORBIDDEN;
            case "pinned", "pin", "forced" -> RuleKey.PINNED;
            case "chore", "chores" -> RuleKey.CHORES;
            default -> null;
        };
    }
}
