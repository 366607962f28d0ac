package org.evenhand.instances.internal.table;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Guesses which column names the agents, in a table with a row an agent. */
final class NameColumns {
    private NameColumns() {}

    /** Returns one column, or a first and a last name. */
    static List<Column> guess(DataTable table) {
        List<Column> candidates = table.columns.stream()
                .filter(column -> !column.isEmpty()
                        && !Vocabulary.isTime(column.header())
                        && Vocabulary.choiceNumber(column.label()) == 0
                        && (Vocabulary.isAgent(column.header()) || !Vocabulary.isRemark(column.header())))
                .toList();
        List<Column> named = candidates.stream()
                .filter(column -> Vocabulary.agentLikelihood(column.header()) > 0 && tellsApart(table, column))
                .filter(column -> !column.holdsValues() || !opensWithNames(table))
                .sorted(Comparator.comparing(column -> -Vocabulary.agentLikelihood(column.header())))
                .toList();
        if (named.isEmpty() || Vocabulary.agentLikelihood(named.get(0).header()) < 5) {
            Optional<Column> first = headed(candidates, "(first|given) ?name");
            Optional<Column> last = headed(candidates, "(last|family|sur) ?name");
            if (first.isPresent() && last.isPresent()) {
                return List.of(first.get(), last.get());
            }
        }
        return List.of(named.isEmpty() ? byPosition(table, candidates) : named.get(0));
    }

    /** Then a later column of numbers is an item, even one called "Staff". */
    private static boolean opensWithNames(DataTable table) {
        Column first = table.columns.get(0);
        return first.texts() > first.values() && !Vocabulary.isTime(first.header());
    }

    /** Forms fill in "anonymous" for all, and a task may be called "Email". */
    private static boolean tellsApart(DataTable table, Column column) {
        if (Vocabulary.agentLikelihood(column.header()) == 2 && column.holdsValues()) {
            return false;
        }
        return table.distinct(column).size() > 1
                || (!table.distinct(column).contains("anonymous")
                        && (table.rows.size() == 1 || Vocabulary.agentLikelihood(column.header()) == 5));
    }

    private static Optional<Column> headed(List<Column> columns, String pattern) {
        return columns.stream()
                .filter(column -> Vocabulary.words(column.header()).matches(pattern))
                .findFirst();
    }

    /** Takes the first column, unless that holds values and a lone later one holds text. */
    private static Column byPosition(DataTable table, List<Column> candidates) {
        if (candidates.isEmpty()
                || (candidates.get(0).isBracketed() && candidates.get(0).holdsValues())) {
            throw table.top().error("No column seems to name the agents; add one, or pass --agent-column.");
        }
        Column first = candidates.get(0);
        List<Column> texts = candidates.stream()
                .filter(column -> !column.holdsValues() && !Vocabulary.isRemark(column.header()))
                .toList();
        boolean amongValues = first.holdsValues() && !first.header().isEmpty() && candidates.size() > 2;
        return amongValues && texts.size() == 1 ? texts.get(0) : first;
    }
}
