package org.evenhand.instances.internal.limits;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.evenhand.instances.columns.Attribute.ListSide;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.instances.internal.draft.ListColumn;
import org.evenhand.instances.internal.sentence.Sentence.Criterion;
import org.evenhand.instances.internal.sentence.Sentence.Term;
import org.evenhand.instances.internal.sentence.Stated;
import org.evenhand.verifier.internal.Spelling;
import org.jspecify.annotations.Nullable;

/** Tests the cells of one column against typed values. */
final class CellTest {
    private final ListColumn column;
    private final Criterion test;
    private final Stated stated;
    private final Scope scope;

    CellTest(ListColumn column, Criterion test, Stated stated, Scope scope) {
        this.column = column;
        this.test = test;
        this.stated = stated;
        this.scope = scope;
    }

    /** Returns the cells that pass. For {@code !=} it returns those that fail, since a blank cell passes too. */
    Predicate<ListColumn.Filled> matcher() {
        ListColumn values = OtherColumns.typed(
                test.values().stream()
                        .map(value -> test.operator().orders() && value.isNumeric()
                                ? value.text().replace(',', '.')
                                : value.text())
                        .toList(),
                stated.place());
        Comparand cells = new Comparand(scope, column, values);
        Comparand typed = new Comparand(scope, values, column);
        if (test.operator().orders()) {
            Term value = test.values().get(0);
            double bound = typed.find(values.cells.get(0))
                    .orElseThrow(() -> stated.error(
                            value.position(),
                            test.operator().sign() + " compares two numbers, dates or times, and "
                                    + Location.quote(value.text()) + " is not like the cells of the " + column
                                    + "; give such a value or a column of the other list, or use =."));
            return cell -> test.operator().holds(cells.number(cell), bound);
        }
        Set<String> wanted = new HashSet<>();
        Set<String> present = column.cells.stream()
                .flatMap(cell -> cells.keys(cell.text()).stream())
                .collect(Collectors.toSet());
        for (Term value : test.values()) {
            List<String> sessions = sessionsOf(value.text());
            if (!sessions.isEmpty()) {
                sessions.forEach(session -> wanted.addAll(cells.keys(session)));
                continue;
            }

            Predicate<String> answer = answer(value, present);
            wanted.addAll(typed.keys(value.text()));
            if (answer != null) {
                present.stream().filter(answer).forEach(wanted::add);
            } else if (Collections.disjoint(present, typed.keys(value.text()))) {
                scope.draft.warnings.add("idle flag", stated.place(), nobodyHas(column, value.text()));
            }
        }
        return cell -> !Collections.disjoint(wanted, cells.keys(cell.text()));
    }

    /** Among the items' own names, that of a class stands for all its sessions. */
    private List<String> sessionsOf(String name) {
        return column.side == ListSide.ITEMS && column.holdsNames
                ? scope.draft.sessions.entrySet().stream()
                        .filter(each -> TypedText.fold(each.getKey()).equals(TypedText.fold(name)))
                        .flatMap(each -> each.getValue().stream())
                        .toList()
                : List.of();
    }

    /** Returns whether the test asks for a no in a column of ticks, where a blank is a no too. */
    boolean takesBlanks() {
        return test.values().stream()
                .anyMatch(value -> value.text().equalsIgnoreCase("no")
                        && answer(value, new ValueGroups.Splitter(column, Set.of()).allKeys()) != null);
    }

    /** In a column of ticks, a bare yes or no stands for all the ways to write it. */
    private @Nullable Predicate<String> answer(Term value, Set<String> present) {
        if (value.quoted()
                || !value.text().matches("(?i)yes|no")
                || !present.stream().allMatch(each -> column.reader.isTick(each) || column.reader.isNone(each))) {
            return null;
        }
        return value.text().equalsIgnoreCase("yes") ? column.reader::isTick : column.reader::isNone;
    }

    static String nobodyHas(ListColumn column, String value) {
        List<String> values = List.copyOf(ValueGroups.byValue(column).keySet());
        return (column.side == ListSide.AGENTS ? "Nobody" : "Nothing") + " has " + Location.quote(value) + " in the "
                + column
                + " of " + column.file
                + (values.isEmpty() ? ", which is empty." : "; it holds " + TypedText.some(values) + ".")
                + Spelling.nearest(value, values)
                        .map(near -> " Did you mean " + Location.quote(near) + "?")
                        .orElse("");
    }
}
