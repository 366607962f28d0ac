package org.evenhand.instances.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.evenhand.instances.internal.TypedText;

/** Finds the runs of columns that each ask for one place, such as "Choice 1" to "Choice 3", in the order of their places. */
final class ChoiceSeries {
    private static final Pattern NUMBER = Pattern.compile("\\d{1,9}");

    private ChoiceSeries() {}

    /** Returns the series whose headers say "Choice 2", "third choice" or the like. */
    static List<List<Column>> worded(List<Column> columns) {
        Map<Column, Integer> places = new LinkedHashMap<>();
        columns.stream().filter(column -> place(column) > 0).forEach(column -> places.put(column, place(column)));
        List<Column> found = List.copyOf(places.keySet());
        boolean repeated = Set.copyOf(places.values()).size() < found.size();
        // As in "choice 3-1" and "choice 3-2", another number may give the place.
        List<List<Column>> byNumber =
                repeated && found.stream().noneMatch(column -> isPeriod(column.header())) ? numbered(found) : List.of();
        return byNumber.size() == 1 && byNumber.get(0).size() == found.size()
                ? byNumber
                : split(found, column -> places.getOrDefault(column, 0));
    }

    static int place(Column column) {
        if (WordList.get().has(WordKind.REASON, Vocabulary.words(column.label()).split(" ", 2)[0])) {
            return 0;
        }
        int place = Ordinals.inHeader(column.label());
        return place > 0 || column.holdsValues()
                ? place
                : Math.max(Ordinals.inHeader(column.header()), Ordinals.inCell(column.label()));
    }

    /** Returns the series whose headers differ in numbers alone, as in any language, or that each hold an ordinal. */
    static List<List<Column>> numbered(List<Column> columns) {
        Map<String, List<Column>> groups = new LinkedHashMap<>();
        for (Column column : columns) {
            if (!numbers(column).isEmpty()) {
                String skeleton = Ordinals.anywhere(column.header()) > 0
                        ? ""
                        : NUMBER.matcher(TypedText.fold(column.header())).replaceAll("\0");
                groups.computeIfAbsent(skeleton, unused -> new ArrayList<>()).add(column);
            }
        }
        List<List<Column>> series = new ArrayList<>();
        for (List<Column> group : groups.values()) {
            int last = numbers(group.get(0)).size() - 1;
            int telling = last;
            for (int k = 0; k <= last; k++) {
                int at = k;
                telling = group.stream()
                                        .map(column -> numbers(column).get(at))
                                        .distinct()
                                        .count()
                                == group.size()
                        ? k
                        : telling;
            }
            int at = telling;
            series.addAll(split(group, column -> numbers(column).get(at)));
        }
        series.removeIf(one -> one.size() < 2);
        return series;
    }

    /** A place that comes again starts the next series. Series may also take turns, as in 1, 1, 2, 2. */
    private static List<List<Column>> split(List<Column> columns, ToIntFunction<Column> place) {
        boolean inTurns = columns.size() > 2 && place.applyAsInt(columns.get(0)) == place.applyAsInt(columns.get(1));
        List<Map<Integer, Column>> series = new ArrayList<>();
        Map<Integer, Integer> next = new HashMap<>();
        for (Column column : columns) {
            int at = Math.max(next.getOrDefault(place.applyAsInt(column), 0), inTurns ? 0 : series.size() - 1);
            if (at == series.size()) {
                series.add(new TreeMap<>());
            }
            series.get(at).put(place.applyAsInt(column), column);
            next.put(place.applyAsInt(column), at + 1);
        }
        return series.stream().map(one -> List.copyOf(one.values())).toList();
    }

    private static List<Integer> numbers(Column column) {
        int ordinal = Ordinals.anywhere(column.header());
        return ordinal > 0
                ? List.of(ordinal)
                : NUMBER.matcher(TypedText.fold(column.header()))
                        .results()
                        .map(number -> Integer.valueOf(number.group()))
                        .toList();
    }

    static boolean isPeriod(String text) {
        return Vocabulary.mentions(WordKind.PERIOD, text) || CellShape.isSlot(text);
    }

    /** Returns a name for each series: the words that all its headers share, such as "Morning" or "Slot 1". */
    static List<String> periods(List<List<Column>> series) {
        List<List<String>> shared = new ArrayList<>();
        for (List<Column> one : series) {
            List<List<String>> headers = one.stream()
                    .map(column -> List.of(column.header().split("[^\\p{L}\\p{N}:]+|:(?!\\d)", -1)))
                    .toList();
            List<String> first = headers.get(0);
            shared.add(IntStream.range(0, first.size())
                    .filter(at -> headers.stream()
                            .allMatch(
                                    words -> at < words.size() && words.get(at).equals(first.get(at))))
                    .mapToObj(first::get)
                    .filter(word -> !Vocabulary.is(WordKind.CHOICE, word) && !Vocabulary.is(WordKind.IDENTIFIER, word))
                    .toList());
        }
        List<String> names = shared.stream()
                .map(words -> words.stream()
                        .filter(word -> isPeriod(word) || !shared.stream().allMatch(other -> other.contains(word)))
                        .collect(Collectors.joining(" "))
                        .strip())
                .toList();
        return !names.contains("") && Set.copyOf(names).size() == names.size()
                ? names
                : IntStream.range(0, names.size())
                        .mapToObj(k -> "Ranking " + (k + 1))
                        .toList();
    }
}
