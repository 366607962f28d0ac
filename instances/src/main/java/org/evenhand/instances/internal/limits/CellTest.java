package org.evenhand.instances.internal.limits;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import org.evenhand.instances.columns.Attribute.ListSide;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.instances.internal.Warnings;
import org.evenhand.instances.internal.draft.ListColumn;
import org.evenhand.instances.internal.sentence.Sentence.Criterion;
import org.evenhand.instances.internal.sentence.Sentence.Term;
import org.evenhand.instances.internal.sentence.Stated;
import org.evenhand.instances.internal.time.TimeCells;
import org.evenhand.verifier.internal.Spelling;
import org.jspecify.annotations.Nullable;

/** Tests the cells of one column against typed values. */
final class CellTest {
    private final ListColumn column;
    private final Criterion test;
    private final Stated stated;

    CellTest(ListColumn column, Criterion test, Stated stated) {
        this.column = column;
        this.test = test;
        this.stated = stated;
    }

    /** Returns the cells that pass. For {@code !=} it returns those that fail, since a blank cell passes too. */
    Predicate<ListColumn.Filled> matcher(Warnings warnings) {
        if (test.operator().orders()) {
            Term value = test.values().get(0);
            double bound = ordered(value.text().replace(',', '.'))
                    .orElseThrow(() -> stated.error(
                            value.position(),
                            test.operator().sign() + " compares numbers, dates and times, and "
                                    + Location.quote(value.text())
                                    + " is none of these and no column of the other list; give one, or use =."));
            return cell -> test.operator().holds(number(column, cell), bound);
        }
        Set<String> wanted = new HashSet<>();
        test.values().forEach(value -> wanted.add(keyOf(value)));
        ValueGroups.Splitter splitter = new ValueGroups.Splitter(column, wanted);
        Set<String> present = splitter.allKeys();
        for (Term value : test.values()) {
            Predicate<String> answer = answer(value, present);
            if (answer != null) {
                present.stream().filter(answer).forEach(wanted::add);
            } else if (!present.contains(keyOf(value))) {
                warnings.add("idle flag", stated.place(), nobodyHas(column, value.text()));
            }
        }
        return cell -> !Collections.disjoint(splitter.keys(cell.text()), wanted);
    }

    /** Returns whether the test asks for a no in a column of ticks, where a blank is a no too. */
    boolean takesBlanks() {
        Set<String> present = new ValueGroups.Splitter(column, Set.of()).allKeys();
        return test.values().stream()
                .anyMatch(value -> value.text().equalsIgnoreCase("no") && answer(value, present) != null);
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

    private static String keyOf(Term value) {
        return ValueGroups.matchKey(value.text());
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

    /** Returns a cell's number, or the minute of its date or time. */
    static double number(ListColumn column, ListColumn.Filled cell) {
        if (column.reader.isNumber(cell.text())) {
            return column.reader.number(cell.text(), cell.place());
        }
        return ordered(cell.text())
                .orElseThrow(
                        () -> cell.place()
                                .error(
                                        "The " + column + " of " + Location.quote(cell.subject()) + " is "
                                                + Location.quote(cell.text())
                                                + ", which cannot be compared by size; give a number, a date such as 2027-03-01 or a time such as 09:00."));
    }

    /** Takes only the dates and times that one cell can settle. */
    private static OptionalDouble ordered(String text) {
        if (text.matches("[-+]?\\d{1,15}(\\.\\d+)?")) {
            return OptionalDouble.of(Double.parseDouble(text));
        }
        return text.matches("\\d{4}-\\d\\d-\\d\\d.*|(?i)\\d\\d?(:\\d\\d){0,2} ?([ap]m)?")
                ? TimeCells.minuteOf(text)
                : OptionalDouble.empty();
    }
}
