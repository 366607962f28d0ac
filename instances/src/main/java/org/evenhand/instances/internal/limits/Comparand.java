package org.evenhand.instances.internal.limits;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.draft.ListColumn;
import org.evenhand.instances.internal.time.Interval;
import org.evenhand.instances.internal.time.TimeValues;

/** One side of a test: a column or some typed values, read in the way that lets it be compared with the other side. */
final class Comparand {
    /** Beside an end, a time before this hour is late in the night and not early in the day. */
    private static final int DAWN = 6;

    final ListColumn column;
    private final Scope scope;
    private final TimeValues times;
    private final TimeValues.Detail detail;
    private final boolean asTimes;
    private final boolean asEnds;
    private final ValueGroups.Splitter splitter;
    private final Map<String, List<String>> keys = new HashMap<>();

    Comparand(Scope scope, ListColumn column, ListColumn other) {
        this.scope = scope;
        this.column = column;
        TimeValues others = TimeValues.of(texts(other));
        this.times = others.isEmpty() ? others : TimeValues.of(texts(column));
        this.detail = times.sharedWith(others);
        this.asTimes = !times.isEmpty();
        this.asEnds = asTimes
                && (times.areClocks() || others.areClocks())
                && (scope.times.isEnd(column) || scope.times.isEnd(other));
        this.splitter = new ValueGroups.Splitter(column, new ValueGroups.Splitter(other, Set.of()).allParts());
    }

    private static Set<String> texts(ListColumn column) {
        return column.cells.stream().map(ListColumn.Filled::text).collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** Returns what a cell must share with one of the other side to equal it. */
    List<String> keys(String cell) {
        return keys.computeIfAbsent(cell, unused -> {
            List<Long> points = times.points(cell, detail);
            return points.isEmpty()
                    ? splitter.keys(cell)
                    : points.stream().map(point -> "\n" + point).toList();
        });
    }

    /** Returns a cell's number or its first time, if it has one. */
    OptionalDouble find(ListColumn.Filled cell) {
        if (!asTimes) {
            return column.reader.isNumber(cell.text())
                    ? OptionalDouble.of(column.reader.number(cell.text(), cell.place()) + 0.0)
                    : OptionalDouble.empty();
        }
        List<Long> points = times.points(cell.text(), detail);
        if (points.isEmpty()) {
            return OptionalDouble.empty();
        }
        boolean nextDay = asEnds
                && (scope.times.isEnd(column)
                        ? scope.times.get().passesMidnight(cell.subject())
                        : points.get(0) < 60 * DAWN);
        return OptionalDouble.of((double) (points.get(0) + (nextDay ? Interval.DAY : 0)));
    }

    double number(ListColumn.Filled cell) {
        return find(cell)
                .orElseThrow(
                        () -> cell.place()
                                .error(
                                        "The " + column + " of " + Location.quote(cell.subject()) + " is "
                                                + Location.quote(cell.text())
                                                + ", which cannot be compared by size; both sides need numbers, dates such as 2027-03-01, or times such as 09:00."));
    }
}
