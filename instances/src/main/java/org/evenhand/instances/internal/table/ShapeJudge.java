package org.evenhand.instances.internal.table;

import static org.evenhand.instances.internal.table.Objection.CLEAR;
import static org.evenhand.instances.internal.table.Objection.FATAL;
import static org.evenhand.instances.internal.table.Objection.GRAVE;

import java.util.List;
import org.evenhand.instances.format.Layout;

/** The part of a {@link Judge}'s work that weighs the rarer {@link Shapes}, and other columns of names. */
record ShapeJudge(TablePlan plan, Clues clues, Judge judge) {
    /** A rare shape has its own evidence, and speaks against the plain readings that would lose part of it. */
    void check() {
        DataTable table = clues.table;
        List<Column> columns = plan.columns();
        Layout layout = plan.layout();
        boolean places = Shapes.rowsArePlaces(table, plan.who(), columns);
        judge.object(places, CLEAR, "Each row may be a place, and each column a person", "layout");
        if (places && layout == Layout.TRANSPOSED) {
            return;
        }
        if (layout == Layout.CHOICES
                && Shapes.branches(clues)
                && columns.equals(clues.series.stream().flatMap(List::stream).toList())) {
            judge.object(true, CLEAR, "Each row fills only one of several rankings", "columns");
            return;
        }
        Column item = plan.item();
        Column period = plan.period();
        if (layout == Layout.PERIODS && period != null) {
            Layout plain = Shapes.areLists(table, plan.wishes()) ? Layout.LIST : Layout.CHOICES;
            new WishJudge(new TablePlan(plan.frame(), plain, plan.who(), null, null, plan.wishes()), clues, judge)
                    .check();
        } else {
            new WishJudge(plan, clues, judge).check();
        }
        if (layout != Layout.TRANSPOSED) {
            Shapes.period(table, plan.who(), item, columns)
                    .ifPresent(column -> judge.object(
                            true,
                            period == null ? GRAVE : CLEAR + 1,
                            "Some rows of one person differ in " + column + ", and may each hold wishes of their own",
                            item == null ? "layout" : "itemColumn"));
        }
        judge.object(
                layout == Layout.GRID
                        && clues.series.size() > 1
                        && clues.series.stream()
                                .allMatch(one -> columns.containsAll(one) && !clues.repeatWithinRows(one)),
                CLEAR + 1,
                "There are several rankings in each row",
                "layout",
                "scale");
        if ((layout == Layout.GRID || layout == Layout.TRANSPOSED)
                && plan.who().stream().allMatch(column -> column.naming() == Naming.NONE)) {
            List<Column> ranked = Shapes.rankedDownwards(clues);
            judge.object(
                    !ranked.isEmpty() && !ranked.containsAll(columns),
                    CLEAR + 1,
                    "Some columns run 1, 2, 3 and so on downwards, as if each were a person",
                    "layout",
                    "columns");
        }
    }

    void checkOtherNames(Column first) {
        DataTable table = clues.table;
        List<Column> columns = plan.columns();
        List<Column> usual = NameColumns.of(table, clues.hints, table.columns);
        boolean isUsual = plan.who().equals(usual);
        List<Column> rivals = Clues.where(NameColumns.rivals(table, usual), rival -> !columns.contains(rival));
        if (rivals.isEmpty()) {
            judge.object(!isUsual, GRAVE, "The names alone do not tell the agents apart", "agentColumn");
        } else {
            judge.object(
                    true,
                    isUsual
                                    && table.distinct(rivals.get(0)).size()
                                            > table.distinct(usual).size()
                            ? FATAL
                            : GRAVE,
                    "There are names in " + rivals.get(0) + " as well as in " + usual.get(0),
                    "agentColumn");
        }
        table.columns.stream()
                .filter(twin -> first.naming() != Naming.NONE
                        && twin.header().equals(first.header())
                        && twin.index() > columns.get(0).index()
                        && first.index() < columns.get(0).index()
                        && !table.distinct(first).containsAll(table.distinct(twin)))
                .limit(1)
                .forEach(twin -> judge.object(
                        true,
                        GRAVE,
                        "Column " + twin.letters() + " names other people than column " + first.letters()
                                + "; if two tables stand side by side, move one below the other",
                        "agentColumn"));
    }
}
