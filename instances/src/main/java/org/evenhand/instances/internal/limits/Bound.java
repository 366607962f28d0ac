package org.evenhand.instances.internal.limits;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.evenhand.instances.columns.Attribute.ListSide;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.instances.internal.draft.ListColumn;
import org.evenhand.instances.internal.sentence.Sentence.Term;
import org.evenhand.instances.internal.sentence.Stated;
import org.evenhand.verifier.internal.English;
import org.jspecify.annotations.Nullable;

/** One end of a sentence's amount: a number, or a column that has one value within each group. */
final class Bound {
    private final Scope scope;
    private final boolean whole;
    private final @Nullable ListColumn column;
    private final double number;

    /** By the number of an agent or an item, in the order of the column's rows. */
    private final Map<Integer, ListColumn.Filled> cells = new LinkedHashMap<>();

    private final Set<String> blank = new LinkedHashSet<>();

    Bound(Term term, Scope scope, Stated stated) {
        this.scope = scope;
        this.whole = stated.sentence().total() == null;
        if (term.isNumeric()) {
            if (whole && !term.text().matches("\\d{1,9}")) {
                throw stated.error(
                        term.position(),
                        "The number of copies is " + Location.quote(term.text()) + "; give a whole number, 0 or more.");
            }
            column = null;
            number = Double.parseDouble(term.text());
            return;
        }
        number = 0;
        column = scope.finder.use(term, stated, List.of(ListSide.AGENTS, ListSide.ITEMS));
        ItemNumbers.bySubject(column);
        for (ListColumn.Filled cell : column.cells) {
            cells.put(scope.names(column.side).find(cell.subject()), cell);
        }
    }

    /** Returns whether each agent or item of this side has a bound of its own. */
    boolean isOf(@Nullable ListSide side) {
        return column != null && column.side == side;
    }

    /** Returns the agents or the items that have a number, in the order of their rows. */
    Set<Integer> rows() {
        return cells.keySet();
    }

    /** Returns the number of one agent or item, or null where its cell is blank. */
    @Nullable
    Double of(int subject) {
        ListColumn.Filled cell = cells.get(subject);
        if (cell == null) {
            blank.add(scope.names(Objects.requireNonNull(column).side).name(subject));
        }
        return cell == null ? null : valueOf(cell);
    }

    /**
     * Returns the number for a group. One of its rows is enough, and a row that is in several groups counts only for those
     * that have no other.
     *
     * @param memberships in how many groups each agent or item of the column's side is
     */
    @Nullable
    Double of(Groups.Members agents, Groups.Members items, Function<ListSide, int[]> memberships) {
        if (column == null) {
            return number;
        }
        Groups.Members group = column.side == ListSide.ITEMS ? items : agents;
        int[] counts = memberships.apply(column.side);
        int[] given = Arrays.stream(group.members()).filter(cells::containsKey).toArray();
        int[] own = Arrays.stream(given).filter(member -> counts[member] == 1).toArray();
        List<ListColumn.Filled> rows = Arrays.stream(own.length == 0 ? given : own)
                .mapToObj(member -> Objects.requireNonNull(cells.get(member)))
                .sorted(Comparator.comparingLong(cell -> cell.place().line()))
                .toList();
        if (rows.isEmpty()) {
            blank.add(group.value().isEmpty() ? group.label() : group.value());
            return null;
        }
        ListColumn.Filled first = rows.get(0);
        for (ListColumn.Filled cell : rows) {
            if (valueOf(cell) != valueOf(first)) {
                String limit = group.label().isEmpty() ? "One count" : "The limit " + Location.quote(group.label());
                throw cell.place()
                        .error(limit + " has the amount " + cell.text() + " here and " + first.text() + " in "
                                + first.place().unit()
                                + " " + first.place().line() + "; make " + column + " agree, or count "
                                + (column.side == ListSide.ITEMS ? "each item" : "each agent") + " apart.");
            }
        }
        return valueOf(first);
    }

    private double valueOf(ListColumn.Filled cell) {
        ListColumn source = Objects.requireNonNull(column);
        return whole ? source.count(cell) : source.amount(cell);
    }

    /** Returns words such as "Cars 3", where a column gives the number. */
    Optional<String> label(@Nullable Double value) {
        return column == null || value == null
                ? Optional.empty()
                : Optional.of(column.name() + " " + English.decimal(value));
    }

    void warnOfBlanks() {
        if (column != null && !blank.isEmpty()) {
            scope.draft.warnings.add(
                    "blank amount",
                    column.file,
                    "The " + column + " gives nothing for " + TypedText.some(List.copyOf(blank))
                            + ", so there is no such bound there.");
        }
    }
}
