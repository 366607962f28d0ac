package org.evenhand.instances.internal.table;

import java.util.List;
import java.util.function.Predicate;
import org.evenhand.instances.format.Cells;
import org.evenhand.instances.format.ColumnRole;
import org.evenhand.instances.format.Layout;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.instances.internal.sheet.Line;
import org.evenhand.verifier.internal.Control;

/**
 * Reads a row for each agent, item and value.
 *
 * @param agents the columns whose cells, joined, name the agent
 */
public record LongLayout(List<Column> agents, Column items, Column values) {
    /** Adds the agents to the draft; {@code headed} is what is known of the numbers. */
    public void read(DataTable table, TableHints hints, Cells headed, Draft draft) {
        AnswerWords.check(table, hints, List.of(values));
        Predicate<Line> flagged = new ConflictColumns(table, hints, draft).flags(otherColumns(table));
        PairRows pairs = new PairRows(
                table,
                this,
                flagged.or(row -> table.mark(row.cell(values.index())).conflict()),
                true,
                hints.same(),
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
        SpareColumns.ofPairs(table, pairs, draft);
    }

    public List<Column> otherColumns(DataTable table) {
        return table.columns.stream()
                .filter(column -> !agents.contains(column) && !column.equals(items) && !column.equals(values))
                .toList();
    }

    /** Refuses what a long table would be if it had a column of agents, or one of values. */
    static void refuseBarePairs(DataTable table, TableHints hints) {
        List<Column> items = Clues.where(
                table.columns,
                column -> Vocabulary.isItem(column.header()) || Vocabulary.is(WordKind.TITLE, column.header()));
        if (items.isEmpty() || hints.layout() != Layout.AUTO) {
            return;
        }
        List<Column> agents = Clues.where(table.columns, column -> Vocabulary.isAgent(column.header()));
        List<Column> values = Clues.where(
                table.columns,
                column -> column.holdsValues()
                        && Vocabulary.isValue(column.header())
                        && column.question().isEmpty()
                        && ChoiceSeries.place(column) == 0);
        boolean eachOnce = items.stream().anyMatch(column -> Vocabulary.is(WordKind.TITLE, column.header()))
                && table.distinct(items.get(0)).size() == table.rows.size();
        List<Column> rest = Clues.where(
                table.columns,
                column -> !items.contains(column)
                        && !agents.contains(column)
                        && !column.isEmpty()
                        && !Vocabulary.isBookkeeping(column.header())
                        && !Vocabulary.isRemark(column.header()));
        if (agents.isEmpty()
                && hints.agentColumn() == null
                && !values.isEmpty()
                && rest.stream()
                        .allMatch(column -> values.contains(column)
                                || Vocabulary.isConflict(column.header())
                                || (eachOnce && !column.holdsValues()))) {
            throw table.top()
                    .error(
                            "No column names the agents: there are items in {} and values in {}, as in one person's answers; add a column that says whose each row is, or name it with {}.",
                            items.get(0),
                            values.get(0),
                            Control.of("agentColumn"));
        }
        if (!agents.isEmpty()
                && rest.size() == 1
                && Vocabulary.isConflict(rest.get(0).header())) {
            throw table.top()
                    .error("These are conflicts, not preferences; give the file with {}.", Control.of("conflicts"));
        }
        if (!agents.isEmpty()
                && rest.isEmpty()
                && items.size() == 1
                && !table.isForm()
                && table.distinct(agents).size() < table.rows.size()) {
            throw table.top()
                    .error(
                            "These are pairs of agent and item, as in an allocation; add a column of ranks, scores or bids, or check the order of the files.");
        }
    }
}
