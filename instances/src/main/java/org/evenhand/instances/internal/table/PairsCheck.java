package org.evenhand.instances.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.evenhand.instances.format.Layout;
import org.evenhand.instances.internal.Doubt;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.verifier.internal.Control;

/** Catches a long table that lacks one of its three columns, before it is taken for a row an agent. */
record PairsCheck(DataTable table, TableHints hints) {
    /** Items beside a column headed "score", and nothing else, are one person's answers. */
    void checkForAgents() {
        if (hints.agentColumn() != null
                || table.columns.stream().anyMatch(column -> Vocabulary.isAgent(column.header()))) {
            return;
        }
        List<Column> rest = new ArrayList<>(table.columns);
        List<Column> values = take(
                rest,
                column -> column.holdsValues()
                        && Vocabulary.isValue(column.header())
                        && column.question().isEmpty()
                        && Ordinals.inHeader(column.header()) == 0);
        List<Column> items = take(rest, column -> Vocabulary.isItem(column.header()));
        List<Column> titles = take(rest, column -> Vocabulary.is(WordKind.TITLE, column.header()));
        items.addAll(titles);
        boolean listsEachOnce =
                !titles.isEmpty() && table.distinct(items.get(0)).size() == table.rows.size();
        rest.removeIf(column -> column.isEmpty()
                || Vocabulary.isBookkeeping(column.header())
                || Vocabulary.isRemark(column.header())
                || Vocabulary.isConflict(column.header())
                || (listsEachOnce && !column.holdsValues()));
        if (!values.isEmpty() && !items.isEmpty() && rest.isEmpty()) {
            throw table.top()
                    .error(
                            "No column names the agents: there are items in {} and values in {}, as in one person's answers; add a column that says whose each row is, or name it with {}.",
                            items.get(0),
                            values.get(0),
                            Control.of("agentColumn"));
        }
    }

    private static List<Column> take(List<Column> columns, Predicate<Column> test) {
        List<Column> taken = columns.stream().filter(test).collect(Collectors.toCollection(ArrayList::new));
        columns.removeAll(taken);
        return taken;
    }

    /** Agents that come back beside a column of items make a long table, whichever of its columns holds the values. */
    void checkForValues() {
        Optional<Column> agents = table.columns.stream()
                .filter(column -> Vocabulary.isAgent(column.header()))
                .findFirst();
        Optional<Column> items = table.columns.stream()
                .filter(column -> Vocabulary.isItem(column.header()))
                .findFirst();
        if (hints.layout() != Layout.AUTO || agents.isEmpty() || items.isEmpty() || table.isForm()) {
            return;
        }
        List<Column> values = table.columns.stream()
                .filter(column -> column.holdsValues() && !column.equals(agents.get()) && !column.equals(items.get()))
                .toList();
        int pairs = table.distinct(List.of(agents.get(), items.get())).size();
        if (!values.isEmpty() && 4 * table.distinct(agents.get()).size() <= 3 * pairs) {
            ColumnPicker picker = new ColumnPicker(table);
            Doubt doubt = table.doubt(
                    "A row seems to be an agent and an item, but it is not clear which column holds the value",
                    "Which is it?");
            values.stream()
                    .filter(column -> hints.columns() == null
                            || picker.select(hints.columns(), Control.of("columns"))
                                    .contains(column))
                    .limit(TypedText.MAX_LISTED)
                    .forEach(column -> doubt.answer(
                            "it is " + column,
                            Control.of("layout", "long"),
                            Control.of("columns", picker.value(column))));
            throw doubt.answer("each row is an agent's whole answer", Control.of("layout", "grid"));
        }
    }
}
