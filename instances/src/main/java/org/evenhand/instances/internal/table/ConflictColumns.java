package org.evenhand.instances.internal.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.evenhand.instances.format.ColumnRole;
import org.evenhand.instances.internal.Doubt;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.instances.internal.draft.Clause;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.instances.internal.draft.RuleKey;
import org.evenhand.instances.internal.sheet.Line;
import org.evenhand.verifier.internal.Control;
import org.evenhand.verifier.internal.Message;

/** Reads a column of conflicts beside the preferences, and never leaves one out in silence. */
public record ConflictColumns(DataTable table, TableHints hints, Draft draft) {

    /** Returns which rows of a long table are conflicts, by those of its columns that have no other use. */
    public Predicate<Line> flags(List<Column> rest) {
        List<Column> found = hints.conflictColumn() != null
                ? named()
                : rest.stream().filter(this::holdsFlags).toList();
        found.forEach(this::use);
        return row -> found.stream().anyMatch(column -> says(row.cell(column.index())));
    }

    /** Returns which rows count in a file of conflicts: all, unless a column says yes or no for each. */
    public static Predicate<Line> rowsOfFile(DataTable table, List<Column> names) {
        List<Column> flags = table.columns.stream()
                .filter(column -> !names.contains(column) && !column.isEmpty())
                .filter(column -> (Vocabulary.isConflict(column.header()) && column.texts() == 0)
                        || Vocabulary.isValue(column.header()))
                .toList();
        return row -> flags.isEmpty()
                || flags.stream()
                        .anyMatch(column -> Vocabulary.isConflict(column.header())
                                ? says(row.cell(column.index()))
                                : table.mark(row.cell(column.index())).conflict());
    }

    /** Returns the columns, in a table with a row an agent, that list conflicts and so hold no preferences. */
    List<Column> listing(List<Column> others) {
        if (hints.conflictColumn() != null) {
            return named();
        }
        Set<String> headers =
                others.stream().map(column -> TypedText.fold(column.label())).collect(Collectors.toSet());
        return others.stream()
                .filter(column -> Vocabulary.isConflict(column.header())
                        ? !column.holdsValues() || headers.containsAll(table.distinct(column))
                        : !column.holdsValues()
                                && !column.isEmpty()
                                && !column.isBracketed()
                                && Ordinals.inHeader(column.header()) == 0
                                && Vocabulary.mentions(WordKind.CONFLICT, column.header()))
                .toList();
    }

    /** Forbids the items that a column of {@link #listing} names, once the items are known. */
    void forbid(Column column, List<Responses.Response> responses) {
        Map<Responses.Response, List<String>> lists = new LinkedHashMap<>();
        for (Responses.Response response : responses) {
            String cell = response.line().cell(column.index());
            if (draft.items.findAsTyped(cell) >= 0 || says(cell)) {
                lists.put(response, NameCells.split(draft.items, cell));
            }
        }
        if (hints.conflictColumn() == null
                && !namesItems(
                        column, lists.values().stream().flatMap(List::stream).toList())) {
            return;
        }
        use(column);
        lists.forEach((response, names) -> {
            List<String> items = new ArrayList<>();
            for (String name : names) {
                int item = draft.items.findAsTyped(name);
                items.add(draft.items.name(item >= 0 ? item : draft.items.add(TypedText.tidy(name), response.place())));
            }
            draft.rules.add(new Clause.Items(RuleKey.FORBIDDEN, response.agent(), items, true, response.place()));
        });
    }

    /** Warns of a column that may be about conflicts and was left out. */
    void warnOfUnused() {
        for (Column column : hints.conflictColumn() == null ? table.unused() : List.<Column>of()) {
            if (refusesAny(table, column, table.columns)) {
                draft.warnings.add(
                        "unused conflict",
                        table.top(),
                        Message.of("By its header, {} names what is not wanted; it is not used.", column)
                                .advising(
                                        "Pass {} to forbid these items.",
                                        Control.of("conflictColumn", new ColumnPicker(table).value(column))));
            } else if (!column.isEmpty()
                    && (Vocabulary.mentions(WordKind.CONFLICT, column.header()) || saysConflict(column))) {
                draft.warnings.add(
                        "unused conflict",
                        table.top(),
                        Message.of(
                                        "There may be conflicts in {}, but it names no known item, so it forbids nothing.",
                                        column)
                                .advising(
                                        "Pass {} if it names items.",
                                        Control.of("conflictColumn", new ColumnPicker(table).value(column))));
            }
        }
    }

    /** Returns whether a column such as "Least favourite" names things that one of the others asks for. */
    static boolean refusesAny(DataTable table, Column column, List<Column> others) {
        if (column.texts() <= column.values()
                || !Vocabulary.refuses(column.label())
                || Ordinals.inHeader(column.label()) > 0) {
            return false;
        }
        Set<String> named = table.distinct(column);
        return others.stream()
                .filter(other -> other.texts() > 0 && !Vocabulary.refuses(other.label()))
                .flatMap(other -> table.distinct(other).stream())
                .anyMatch(cell -> named.contains(cell) && table.mark(cell).kind() == CellMark.CellKind.TEXT);
    }

    private boolean namesItems(Column column, List<String> names) {
        List<String> unknown =
                names.stream().filter(name -> draft.items.findAsTyped(name) < 0).toList();
        if (!unknown.isEmpty() && unknown.size() < names.size()) {
            throw ask(
                    column,
                    "The conflicts in " + column + " name " + TypedText.some(unknown) + ", which nobody ranked",
                    "all of them are items");
        }
        return unknown.isEmpty();
    }

    private boolean holdsFlags(Column column) {
        if (Vocabulary.isConflict(column.header()) || saysConflict(column)) {
            boolean plain = Vocabulary.isConflict(column.header())
                    || table.distinct(column).stream()
                            .allMatch(cell -> !says(cell) || table.mark(cell).conflict());
            if (plain) {
                return true;
            }
        } else if (column.isEmpty() || !Vocabulary.mentions(WordKind.CONFLICT, column.header())) {
            return false;
        }
        throw ask(
                column, "There may be conflicts in " + column, "anything there but a blank, a no or a 0 is a conflict");
    }

    private boolean saysConflict(Column column) {
        return column.values() > 0
                && table.rows.stream()
                        .anyMatch(row -> table.mark(row.cell(column.index())).conflict());
    }

    /** Returns whether a cell says anything but that there is no conflict. */
    private static boolean says(String cell) {
        if (cell.isEmpty()) {
            return false;
        }
        CellMark mark = CellMark.of(cell);
        boolean denied = mark.isDenial()
                || Vocabulary.is(WordKind.NOTHING, cell)
                || (Vocabulary.mentions(WordKind.CONFLICT, cell)
                        && (Vocabulary.mentions(WordKind.NO, cell) || Vocabulary.mentions(WordKind.NOTHING, cell)));
        return mark.conflict() || (mark.kind() != CellMark.CellKind.BLANK && !denied);
    }

    private Doubt ask(Column column, String finding, String meaning) {
        return table.doubt(finding, "Should it forbid these pairs?")
                .answer(meaning, Control.of("conflictColumn", new ColumnPicker(table).value(column)))
                .answer("the column is to be left out", Control.of("conflictColumn", TableHints.NONE));
    }

    private List<Column> named() {
        String wanted = hints.conflictColumn();
        return wanted == null || wanted.equalsIgnoreCase(TableHints.NONE)
                ? List.of()
                : new ColumnPicker(table).select(wanted, Control.of("conflictColumn"));
    }

    private void use(Column column) {
        table.use(column, ColumnRole.CONFLICTS, "conflicts");
        draft.notes.add("conflicts in " + column);
    }
}
