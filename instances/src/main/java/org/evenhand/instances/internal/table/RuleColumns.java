package org.evenhand.instances.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.evenhand.instances.columns.Attribute.ListSide;
import org.evenhand.instances.columns.ColumnRule;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.instances.internal.draft.Clause;
import org.evenhand.instances.internal.draft.ColumnAmounts;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.instances.internal.draft.ListColumn;
import org.evenhand.instances.internal.draft.RuleKey;
import org.evenhand.instances.internal.limits.ColumnFinder;
import org.evenhand.instances.internal.limits.ItemLengths;
import org.evenhand.instances.internal.sheet.Line;
import org.evenhand.verifier.internal.Control;
import org.evenhand.verifier.internal.Message;

/** Hands a list's columns to the draft, and applies those whose header states a rule and that no flag names. */
final class RuleColumns {
    private final NameList list;
    private final Draft draft;
    private final List<String> subjects;
    private final List<ColumnRule> flags;
    private final Map<ListColumn, Column> columns = new LinkedHashMap<>();
    private final Map<RuleHeading, ListColumn> applied = new HashMap<>();

    RuleColumns(NameList list, List<Line> rows, Draft draft, List<ColumnRule> flags) {
        this.list = list;
        this.draft = draft;
        this.flags = flags;
        this.subjects = rows.stream().map(list::subject).toList();
        list.otherColumns().forEach(column -> columns.put(list.cells(column, rows, subjects), column));
        for (Column names : list.nameColumns()) {
            draft.spareColumns.add(() -> {
                ListColumn column = list.cells(names, rows, subjects);
                column.holdsNames = true;
                return column;
            });
        }
    }

    /** Applies the rules. {@code loneIsCapacity} says whether a lone column of numbers without a header is one. */
    void read(boolean loneIsCapacity) {
        draft.listColumns.addAll(columns.keySet());
        ColumnFinder finder = new ColumnFinder(draft);
        List<ListColumn> free = new ArrayList<>(columns.keySet());
        free.removeIf(column -> finder.isClaimed(column, flags) || isNamedOtherwise(column));
        for (ListColumn column : free) {
            RuleHeading.of(column.header, list.side()).ifPresent(heading -> apply(heading, column));
        }
        List<String> headers =
                draft.listColumns.stream().map(column -> column.header).toList();
        for (ListColumn column : free) {
            boolean numbers = Objects.requireNonNull(columns.get(column)).holdsValues();
            Optional<RuleHeading> guess = loneIsCapacity && list.table().header == null && columns.size() == 1
                    ? Optional.of(list.side() == ListSide.ITEMS ? RuleHeading.COPIES : RuleHeading.MAX_ITEMS)
                    : RuleHeading.guess(column.header, list.side(), headers);
            if (column.use == null && numbers) {
                guess.filter(heading -> !applied.containsKey(heading)).ifPresent(heading -> apply(heading, column));
            }
            if (column.use == null && (numbers || holdsItems(column))) {
                refuseSlip(column);
            }
        }
    }

    /** A sentence that names a column gives it its meaning. Only copies apply all the same, as there would else be one of each. */
    private boolean isNamedOtherwise(ListColumn column) {
        return draft.namedHeaders.contains(TypedText.fold(column.header))
                && !RuleHeading.of(column.header, list.side()).equals(Optional.of(RuleHeading.COPIES));
    }

    /** Marks a table that was given for its rules and states none, so that it is refused unless a flag uses it. */
    void expectRule() {
        columns.keySet().stream()
                .filter(column -> !column.cells.isEmpty() && !isAside(column.header))
                .findFirst()
                .ifPresent(column -> column.faultIfIdle = list.side() == ListSide.ITEMS
                        ? Message.of(
                                "No rule for items is in {}; head it copies or minimum, or give the table with {} to see the rules that could use it.",
                                column,
                                Control.of("items"))
                        : Message.of(
                                "No rule for agents is in {}; head it minimum, maximum, weight, forbidden, pinned or chores, or give the table with {} to see the rules that could use it.",
                                column,
                                Control.of("agents")));
    }

    private static boolean isAside(String header) {
        return !header.isEmpty()
                && (Vocabulary.isRemark(header) || Vocabulary.isAgent(header) || Vocabulary.isBookkeeping(header));
    }

    private void apply(RuleHeading heading, ListColumn column) {
        if (isOverruled(heading)
                || (heading.key() == RuleKey.LENGTHS && !ItemLengths.fits(column))
                || (heading.listsItems() && namesAgentsInstead(column))) {
            return;
        }
        ListColumn other = applied.put(heading, column);
        if (other != null && !heading.listsItems() && !texts(other).equals(texts(column))) {
            throw list.table()
                    .top()
                    .error(
                            "Both {} and {} would give the {}, and they differ; rename one{}.",
                            other,
                            column,
                            heading.use(),
                            heading.flag()
                                    .map(kind -> Message.of(", or pick one with {}", ColumnFinder.control(kind)))
                                    .orElse(Message.just("")));
        }
        column.use = heading.use();
        if (heading == RuleHeading.MIN_HOLDERS) {
            column.givesMinimum = true;
        } else if (heading.listsItems()) {
            addItems(heading, column);
        } else {
            ColumnAmounts.addAll(heading.key(), column, draft);
            if (heading == RuleHeading.COPIES && column.cells.size() < subjects.size()) {
                Set<String> blank = new LinkedHashSet<>(subjects);
                column.cells.forEach(cell -> blank.remove(cell.subject()));
                blank.forEach(item -> draft.warnings.add(
                        "missing capacity",
                        column.file,
                        Location.quote(item) + " has no number in " + column
                                + ", and so gets 1 place unless another rule says more."));
            }
        }
        if (other == null) {
            draft.notes.add(heading.use() + " from " + column.file);
        }
    }

    private boolean isOverruled(RuleHeading heading) {
        return flags.stream().anyMatch(rule -> heading.flag().equals(Optional.of(rule.kind())));
    }

    /** A column headed "conflicts" may list people to be kept apart. */
    private boolean namesAgentsInstead(ListColumn column) {
        return !holdsItems(column)
                && column.cells.stream().anyMatch(cell -> NameCells.holds(draft.agents, cell.text()));
    }

    private boolean holdsItems(ListColumn column) {
        return column.cells.stream().anyMatch(cell -> NameCells.holds(draft.items, cell.text()));
    }

    private static List<List<String>> texts(ListColumn column) {
        return column.cells.stream()
                .map(cell -> List.of(cell.subject(), cell.text()))
                .toList();
    }

    private void addItems(RuleHeading heading, ListColumn column) {
        Message origin = column.origin();
        for (ListColumn.Filled cell : column.cells) {
            List<String> items = NameCells.numbers(draft.items, cell.text(), cell.place()).stream()
                    .map(draft.items::name)
                    .toList();
            draft.rules.add(new Clause.Items(heading.key(), cell.subject(), items, true, cell.place(), origin));
        }
    }

    private void refuseSlip(ListColumn column) {
        Optional<String> meant = RuleHeading.meant(column.header, list.side());
        if (meant.isPresent() && RuleHeading.of(column.header, list.side()).isEmpty()) {
            throw list.table()
                    .top()
                    .error("No rule is in " + column + "; did you mean " + Location.quote(meant.get())
                            + "? If not, rename it.");
        }
    }
}
