package org.evenhand.instances.internal.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.evenhand.instances.format.Layout;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.verifier.internal.Control;
import org.jspecify.annotations.Nullable;

/** Proposes every plan for one frame that agrees with the hints and has something to speak for it. */
final class Proposer {
    /** A plan, with what its columns look like. */
    record ProposedPlan(TablePlan plan, Clues clues) {}

    private static final int MAX_TRIED = 4;
    private static final int MAX_WORDS = 12;

    private final Frame frame;
    private final DataTable table;
    private final TableHints hints;
    private final ColumnPicker picker;
    private final List<ProposedPlan> proposals = new ArrayList<>();

    Proposer(Frame frame, DataTable table, TableHints hints) {
        this.frame = frame;
        this.table = table;
        this.hints = hints;
        this.picker = new ColumnPicker(table);
    }

    List<ProposedPlan> propose() {
        boolean open = hints.agentColumn() == null;
        if (allows(Layout.LONG) && !hints.numbersTheRows()) {
            proposePairs();
        }
        if (hints.layout() == Layout.AUTO && hints.itemColumn() != null) {
            return proposals;
        }
        String wanted = hints.itemColumn();
        List<Column> items = wanted == null ? List.of() : picker.joined(wanted, Control.of("itemColumn"));
        boolean byItem = open && wanted != null && (allows(Layout.CHOICES) || allows(Layout.LIST));
        Clues named = clues(byItem ? items : NameColumns.of(table, hints, table.columns));
        proposeRows(named);
        if (open && !byItem && !named.who.isEmpty()) {
            NameColumns.rivals(table, named.who).forEach(rival -> proposeRows(clues(List.of(rival))));
            int people = table.distinct(named.who).size();
            if (people < table.rows.size() || named.who.get(0).naming() == Naming.NONE) {
                proposeRows(clues(List.of()));
            }
            table.columns.stream()
                    .filter(column -> 5 * people <= 4 * table.rows.size()
                            && named.claim(column) == Clues.Likeness.NONE
                            && !column.isTime())
                    .map(column -> NameColumns.toldApart(table, named.who, column))
                    .filter(who -> table.distinct(who).size() > people)
                    .limit(2)
                    .forEach(who -> proposeRows(clues(who)));
        }
        if (hints.layout() == Layout.TRANSPOSED || (hints.layout() == Layout.AUTO && open && table.header != null)) {
            List<Column> names = wanted != null ? items : Shapes.rowNames(table);
            Clues across = names.equals(named.who) ? named : clues(names);
            if (Shapes.rowsArePlaces(table, names, across.answers)) {
                add(across, Layout.TRANSPOSED, across.answers);
            } else {
                proposeGrids(across, Layout.TRANSPOSED);
            }
        }
        return proposals;
    }

    private boolean allows(Layout layout) {
        return hints.layout() == Layout.AUTO || hints.layout() == layout;
    }

    private Clues clues(List<Column> who) {
        String wanted = hints.columns();
        List<Column> rest = Clues.where(
                wanted == null ? table.columns : picker.select(wanted, Control.of("columns")),
                column -> !who.contains(column));
        List<Column> conflicts = wanted == null || hints.conflictColumn() != null
                ? new ConflictColumns(table, hints, new Draft(table.sheet.origin)).listing(rest)
                : List.of();
        return new Clues(
                table,
                hints,
                who,
                Clues.where(rest, column -> !conflicts.contains(column) && (wanted != null || !isOwn(column, who))));
    }

    /** Returns whether a column is the form's own, or says who answered. */
    private boolean isOwn(Column column, List<Column> who) {
        return Vocabulary.isBookkeeping(column.header())
                || column.isTime()
                || column.naming() == Naming.PERSON_ID
                || (column.naming().compareTo(Naming.ACCOUNT) >= 0 && !column.holdsValues())
                || (table.header == null
                        && !who.isEmpty()
                        && (column.index() < who.get(0).index() || column.shape() == CellShape.EMAIL));
    }

    private void add(
            Clues clues, Layout layout, @Nullable Column item, @Nullable Column period, List<List<Column>> wishes) {
        boolean known = proposals.stream()
                .map(ProposedPlan::plan)
                .anyMatch(plan -> plan.layout() == layout
                        && plan.who().equals(clues.who)
                        && Objects.equals(plan.item(), item)
                        && Objects.equals(plan.period(), period)
                        && plan.wishes().equals(wishes));
        if (allows(layout) && !wishes.get(0).isEmpty() && !known) {
            proposals.add(new ProposedPlan(new TablePlan(frame, layout, clues.who, item, period, wishes), clues));
        }
    }

    private void add(Clues clues, Layout layout, List<Column> wishes) {
        add(clues, layout, null, null, List.of(wishes));
        if (layout == Layout.CHOICES || layout == Layout.LIST) {
            Shapes.period(table, clues.who, null, wishes)
                    .ifPresent(period -> add(clues, Layout.PERIODS, null, period, List.of(wishes)));
        }
    }

    private void proposeRows(Clues clues) {
        List<Column> filled = Clues.where(clues.answers, column -> !column.isEmpty());
        List<Column> plain = filled.size() == 1
                ? filled
                : Clues.where(
                        filled, column -> column.holdsValues() || !Vocabulary.is(WordKind.ATTRIBUTE, column.header()));
        boolean lone = plain.size() == 1 && !plain.get(0).holdsValues();
        if (!clues.worded || hints.layout() == Layout.LIST) {
            (lone || (hints.layout() == Layout.LIST && clues.lists.isEmpty()) ? plain : clues.lists)
                    .stream().limit(MAX_TRIED).forEach(column -> add(clues, Layout.LIST, List.of(column)));
        }
        List<List<Column>> lists = clues.lists.stream()
                .filter(list -> hints.layout() == Layout.PERIODS
                        || (clues.claim(list) == Clues.Likeness.HEADER && !Clues.asksForTicks(list)))
                .map(List::of)
                .toList();
        if (!clues.worded && lists.size() > 1 && table.header != null) {
            add(clues, Layout.PERIODS, null, null, lists);
        }
        if (!lone || clues.worded || hints.layout() != Layout.AUTO) {
            proposeChoices(clues);
        }
        proposeGrids(clues, Layout.GRID);
    }

    private void proposeChoices(Clues clues) {
        boolean fixed = hints.layout() == Layout.CHOICES && hints.columns() != null;
        if (Shapes.branches(clues)) {
            add(
                    clues,
                    Layout.CHOICES,
                    clues.series.stream().flatMap(List::stream).toList());
        }
        if (clues.series.size() > 1) {
            add(clues, Layout.PERIODS, null, null, clues.series);
        }
        if (clues.series.isEmpty() || (fixed && clues.series.size() > 1)) {
            List<Column> span = clues.alike.isEmpty()
                    ? List.of()
                    : Clues.where(
                            clues.answers,
                            column -> column.texts() > column.values()
                                    && column.index() >= clues.alike.get(0).index());
            boolean byPosition = fixed
                    || (clues.answers.size() > 1
                            && clues.answers.stream()
                                    .skip(1)
                                    .allMatch(column -> column.header().isEmpty()));
            List<Column> all =
                    byPosition || hints.columns() != null || hints.layout() == Layout.CHOICES || span.isEmpty()
                            ? clues.answers
                            : span;
            clues.answers.stream()
                    .filter(column -> !fixed && !column.header().isEmpty())
                    .collect(Collectors.groupingBy(Column::header, LinkedHashMap::new, Collectors.toList()))
                    .values()
                    .stream()
                    .filter(run -> run.size() > 1
                            && run.get(run.size() - 1).index() - run.get(0).index() < run.size())
                    .limit(MAX_TRIED)
                    .forEach(run -> add(clues, Layout.CHOICES, run));
            if (byPosition || hints.layout() == Layout.CHOICES || Column.areMostlyText(all)) {
                add(clues, Layout.CHOICES, all);
            }
            if (hints.columns() == null && byPosition) {
                if (table.rows.size() > 2 && clues.alike.size() > 1 && clues.alike.equals(all.subList(1, all.size()))) {
                    add(clues, Layout.CHOICES, clues.alike);
                }
                add(clues, Layout.CHOICES, Clues.where(all, column -> column.texts() > 0));
            }
            return;
        }
        for (List<Column> series : clues.series.subList(0, Math.min(2 * MAX_TRIED, clues.series.size()))) {
            List<Column> strays = clues.series.size() > 1 ? List.of() : clues.strays(series);
            if (!fixed || strays.isEmpty()) {
                add(clues, Layout.CHOICES, series);
            }
            if (!strays.isEmpty()) {
                add(
                        clues,
                        Layout.CHOICES,
                        Clues.where(clues.pool, column -> series.contains(column) || strays.contains(column)));
            }
        }
    }

    private void proposeGrids(Clues clues, Layout layout) {
        List<Column> kept = Clues.where(clues.values, column -> !clues.asides.contains(column));
        List<List<Column>> grids = new ArrayList<>(List.of(kept, clues.values));
        if (hints.columns() == null) {
            List<Column> spoken = Clues.where(clues.answers, column -> column.texts() > 0);
            Set<Column> worded =
                    new HashSet<>(clues.alike.isEmpty() && clues.words(spoken).size() == 1 ? spoken : clues.alike);
            if (!worded.isEmpty() && clues.words(List.copyOf(worded)).size() <= MAX_WORDS) {
                worded.addAll(Clues.where(kept, column -> column.bids() == column.values() || column.texts() > 0));
                grids.add(Clues.where(clues.pool, worded::contains));
            }
            for (List<Column> grid : table.isForm() ? List.copyOf(grids) : List.<List<Column>>of()) {
                clues.questions(grid).values().stream().limit(MAX_TRIED).forEach(grids::add);
            }
            if (layout == Layout.GRID) {
                clues.spoilers(kept).forEach(end -> grids.add(Clues.where(kept, column -> !column.equals(end))));
            } else {
                grids.add(Shapes.rankedDownwards(clues));
            }
        }
        grids.forEach(grid -> add(clues, layout, grid));
    }

    private void proposePairs() {
        List<Column> free = new ArrayList<>(
                Clues.where(table.columns, column -> !column.isEmpty() && !Vocabulary.isTime(column.header())));
        if (free.size() > 3) {
            free.removeIf(column -> (column.isTime() && column.index() == 0) || Vocabulary.isConflict(column.header()));
        }
        String item = hints.itemColumn();
        List<Column> items = item == null ? List.of() : picker.joined(item, Control.of("itemColumn"));
        free.removeAll(items);
        if (items.size() > 2) {
            throw table.top().error("{} joins at most two columns of a long table.", Control.of("itemColumn"));
        }
        Column second = items.size() == 2 ? items.get(1) : null;
        items = second == null ? items : items.subList(0, 1);
        List<Column> who = NameColumns.ofPairs(table, hints, free);
        free.removeAll(who);
        free.removeIf(column -> Vocabulary.isBookkeeping(column.header()));
        boolean asked = hints.layout() == Layout.LONG || item != null;
        List<Column> pool = hints.columns() == null
                ? free
                : Clues.where(picker.select(hints.columns(), Control.of("columns")), free::contains);
        List<Column> values = Clues.where(
                pool,
                column -> (column.values() > 0
                                || (asked && pool.size() == 1)
                                || Vocabulary.isValue(column.header())
                                || (free.size() <= 3 && WishJudge.holdsAnswers(table, column)))
                        && Ordinals.inHeader(column.label()) == 0
                        && !column.isBracketed());
        items = items.isEmpty()
                ? Clues.where(free, column -> Vocabulary.isItem(column.header())).stream()
                        .limit(1)
                        .toList()
                : items;
        if (items.isEmpty()
                && !who.isEmpty()
                && (asked || free.size() == 2 || 3 * table.distinct(who).size() <= 2 * table.rows.size())) {
            items = free.stream()
                    .filter(column -> ChoiceSeries.place(column) == 0 && !Vocabulary.isValue(column.header()))
                    .sorted(Comparator.comparing(Column::holdsValues))
                    .limit(free.size() == 2 ? 1 : 2)
                    .toList();
        }
        Clues clues = who.isEmpty() || items.isEmpty() ? null : clues(who);
        if (clues == null) {
            return;
        }
        for (Column named : items) {
            values.stream()
                    .filter(column -> !column.equals(named))
                    .sorted(Comparator.comparing(column -> !Vocabulary.isValue(column.header())))
                    .limit(MAX_TRIED)
                    .forEach(column -> {
                        Column period = item != null
                                ? second
                                : Shapes.period(table, who, named, List.of(column))
                                        .orElse(null);
                        add(clues, Layout.LONG, named, period, List.of(List.of(column)));
                        add(clues, Layout.LONG, named, second, List.of(List.of(column)));
                    });
        }
    }
}
