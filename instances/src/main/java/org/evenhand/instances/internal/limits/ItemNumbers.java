package org.evenhand.instances.internal.limits;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.evenhand.instances.columns.Attribute.ListSide;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.instances.internal.draft.ListColumn;
import org.evenhand.instances.internal.time.TimeColumns;

/** Reads the columns that give every item a number to add up: a budget's sizes, or the values whose totals are evened or shown. */
public final class ItemNumbers {
    private ItemNumbers() {}

    /** Returns each item's value in each of these columns, and marks the columns as used. */
    public static Map<String, Map<String, BigDecimal>> read(
            List<String> columns, Draft draft, TimeColumns times, boolean sidesSwapped) {
        Map<String, Map<String, BigDecimal>> read = new LinkedHashMap<>();
        for (String name : columns) {
            Location typed = Location.of("the total of " + Location.quote(name));
            if (sidesSwapped) {
                throw typed.error("The items' columns have no meaning once the sides are swapped; leave it out.");
            }
            ListColumn column = new ColumnFinder(draft, new OtherColumns(draft, times::get))
                    .use(ListSide.ITEMS, name, typed, "totals");
            Map<String, BigDecimal> values = new LinkedHashMap<>();
            ofAll(draft.items.list(), column, "number", typed)
                    .forEach((item, value) -> values.put(item, BigDecimal.valueOf(value)));
            read.put(name, values);
        }
        return read;
    }

    /** Refuses a blank for any of these agents or items, and leaves out the others. */
    static Map<String, Double> ofAll(List<String> names, ListColumn column, String noun, Location typed) {
        Map<String, Double> numbers = bySubject(column);
        numbers.keySet().retainAll(new HashSet<>(names));
        List<String> blank =
                names.stream().filter(item -> !numbers.containsKey(item)).toList();
        if (!blank.isEmpty()) {
            throw column.file.error(
                    "The {} has no {} for {}, which {} needs; fill it in, with 0 for one that does not count.",
                    column,
                    noun,
                    TypedText.some(blank),
                    typed.asValue());
        }
        return numbers;
    }

    static Map<String, Double> bySubject(ListColumn column) {
        Map<String, Double> amounts = new LinkedHashMap<>();
        for (ListColumn.Filled cell : column.cells) {
            double amount = column.amount(cell);
            Double earlier = amounts.put(cell.subject(), amount);
            if (earlier != null && earlier != amount) {
                throw cell.place()
                        .error(Location.quote(cell.subject()) + " has two numbers in the " + column + "; keep one.");
            }
        }
        return amounts;
    }
}
