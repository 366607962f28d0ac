package org.evenhand.instances.internal.table;

import java.util.ArrayList;
import java.util.List;
import org.evenhand.instances.format.Cells;
import org.evenhand.instances.internal.NameTable;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.instances.internal.sheet.Line;
import org.evenhand.instances.internal.table.Responses.Response;

/** Reads agents by items, either way round, with a value in each cell. */
final class GridLayout {
    private final DataTable table;
    private final Draft draft;
    private final Marks marks;

    GridLayout(DataTable table, Hints hints, Draft draft) {
        this.table = table;
        this.draft = draft;
        this.marks = new Marks(table, hints, draft);
    }

    /** Reads a row an agent. */
    void read(Responses responses, List<Column> columns) {
        boolean shared = sharesQuestion(columns);
        for (Column column : columns) {
            draft.items.add(name(column, shared), table.top());
        }
        List<Response> latest = responses.latest(columns, draft);
        for (int agent = 0; agent < latest.size(); agent++) {
            Response response = latest.get(agent);
            marks.addAgent(response.agent(), response.place());
            for (int item = 0; item < columns.size(); item++) {
                marks.add(agent, item, response.line().cell(columns.get(item).index()), response.place());
            }
        }
        Cells asked = shared ? Vocabulary.cells(columns.get(0).question()) : Cells.AUTO;
        marks.finish(
                asked == Cells.AUTO
                        ? Vocabulary.cells(responses.nameColumns.get(0).header())
                        : asked);
    }

    /** Reads a row an item. */
    void readTransposed(Column names, List<Column> columns) {
        NameTable agents = NameTable.agents();
        for (Column column : columns) {
            marks.addAgent(agents.name(agents.add(name(column, false), table.top())), table.top());
        }
        for (Line row : table.rows) {
            int item = draft.items.add(TypedText.tidy(row.cell(names.index())), table.at(row));
            for (int agent = 0; agent < columns.size(); agent++) {
                marks.add(agent, item, row.cell(columns.get(agent).index()), table.at(row));
            }
        }
        draft.notes.add("a row an item");
        marks.finish(Vocabulary.cells(names.header()));
    }

    /** Reads what {@link TableWriter} wrote: names are exact, and nothing is guessed. */
    void readOwn(Line header) {
        String corner = header.cell(0);
        List<String> known = List.of(TableWriter.corner(false), TableWriter.corner(true));
        if (!known.contains(corner)) {
            throw table.top()
                    .error("The format is " + Location.quote(corner) + ", but this release reads " + TypedText.some(known)
                            + "; use a newer Evenhand.");
        }
        table.checkWidths();
        for (int index = 1; index < header.width(); index++) {
            draft.items.add(header.raw(index), table.top());
        }
        for (int agent = 0; agent < table.rows.size(); agent++) {
            Line row = table.rows.get(agent);
            Location place = table.at(row);
            marks.addAgent(row.raw(0), place);
            for (int index = 1; index < row.width(); index++) {
                marks.add(agent, index - 1, row.cell(index), place);
            }
        }
        marks.finish(Vocabulary.cells(corner));
    }

    /** Returns those of the columns that stand for items: one question's in a form, else all that are not text. */
    static List<Column> itemColumns(DataTable table, List<Column> others) {
        List<Column> usable = others.stream()
                .filter(column -> column.values() > 0 || column.isEmpty())
                .toList();
        List<String> questions = usable.stream()
                .filter(column -> column.holdsValues() && (column.isBracketed() || table.isForm()))
                .map(Column::question)
                .filter(question -> !question.isEmpty())
                .distinct()
                .toList();
        if (table.isForm() && questions.size() > 1) {
            throw table.top()
                    .error("The questions " + TypedText.some(questions)
                            + " could each hold the preferences; pick with --columns and a word from the question.");
        }
        List<Column> chosen = new ArrayList<>();
        if (questions.size() == 1) {
            others.stream()
                    .filter(column -> column.question().equals(questions.get(0)))
                    .forEach(chosen::add);
        }
        if (chosen.size() > 1 && (table.isForm() || Vocabulary.cells(questions.get(0)) != Cells.AUTO)) {
            return chosen;
        }
        return usable.stream()
                .filter(column -> !Vocabulary.isRemark(column.header()) || isRanked(table, column))
                .filter(column -> !column.isEmpty() || !Vocabulary.isAgent(column.header()))
                .toList();
    }

    /** An item may be called "Notes"; its column then holds numbers and nothing else. */
    private static boolean isRanked(DataTable table, Column column) {
        return !table.isForm() && !column.header().endsWith("?") && column.values() > 0 && column.texts() == 0;
    }

    private boolean sharesQuestion(List<Column> columns) {
        boolean labelled = columns.stream()
                .allMatch(column -> column.isBracketed()
                        || (table.isForm() && !column.question().isEmpty()));
        boolean asks = columns.stream().allMatch(column -> Vocabulary.cells(column.question()) != Cells.AUTO);
        long questions = columns.stream().map(Column::question).distinct().count();
        long labels = columns.stream().map(Column::label).distinct().count();
        return (labelled || asks) && (questions == 1 || (table.isForm() && labels == columns.size()));
    }

    private String name(Column column, boolean shared) {
        if (column.header().isEmpty()) {
            throw table.top()
                    .error("There are values in " + column + ", but no header; give it one, or leave it out"
                            + " with --columns.");
        }
        return shared ? column.label() : column.header();
    }
}
