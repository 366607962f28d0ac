package org.evenhand.instances.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.evenhand.instances.format.Layout;
import org.evenhand.instances.internal.Doubt;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.verifier.internal.Control;
import org.evenhand.verifier.internal.Message;

/** Finds the columns that each ask for one place, best first, and holds them against the other columns. */
record ChoiceColumns(DataTable table, TableHints hints, Draft draft) {
    private static final Pattern NUMBER = Pattern.compile("\\d{1,9}");

    /** Returns the columns with headers such as "Choice 2" or "third choice"; or none. */
    List<Column> headed(List<Column> columns) {
        Map<Column, Integer> places = new LinkedHashMap<>();
        for (Column column : columns) {
            int place = Ordinals.inHeader(column.label());
            if (place == 0 && !column.holdsValues()) {
                place = Math.max(Ordinals.inHeader(column.header()), Ordinals.inCell(column.label()));
            }
            if (place > 0) {
                places.put(column, place);
            }
        }
        List<Column> found = places.keySet().stream()
                .sorted(Comparator.comparing(places::get))
                .toList();
        if (found.isEmpty()
                || areAnswers(found)
                || (found.size() == 1 && isNoPlace(found.get(0), places.containsValue(1), columns))) {
            return List.of();
        }
        if (Set.copyOf(places.values()).size() < found.size()) {
            return untangle(List.copyOf(places.keySet()));
        }
        boolean gap = Collections.max(places.values()) > found.size();
        return withStrays(found, columns, gap);
    }

    /** Returns the columns of names whose headers differ in one number alone, as in any language; or none. */
    List<Column> numbered(List<Column> columns) {
        List<List<Column>> series = bySkeleton(columns).stream()
                .filter(group -> group.size() > 1 && Column.areMostlyText(group))
                .toList();
        if (series.size() > 1) {
            series = series.stream()
                    .filter(group -> !overlapping(group).isEmpty())
                    .toList();
        }
        if (series.size() != 1) {
            return List.of();
        }
        List<Column> ordered = inOrder(series.get(0));
        if (ordered.isEmpty()) {
            return untangle(series.get(0));
        }
        return withStrays(ordered, columns, false);
    }

    /** Returns the columns that have a name in common with another, as choices among the same items do. */
    List<Column> overlapping(List<Column> columns) {
        Map<String, Integer> columnsWith = new HashMap<>();
        columns.forEach(column -> table.distinct(column).forEach(cell -> columnsWith.merge(cell, 1, Integer::sum)));
        return columns.stream()
                .filter(column ->
                        table.distinct(column).stream().anyMatch(cell -> columnsWith.getOrDefault(cell, 0) > 1))
                .toList();
    }

    /** Checks columns that only their position makes choices, for one that holds something else, such as a count. */
    void checkAlike(List<Column> columns) {
        List<Column> shared = overlapping(columns);
        for (Column column : columns) {
            if (shared.contains(column) || column.isEmpty() || columns.size() < 2 || hints.columns() != null) {
                continue;
            }
            List<Column> rest =
                    columns.stream().filter(other -> !other.equals(column)).toList();
            ColumnPicker picker = new ColumnPicker(table);
            if (column.texts() == 0 && column.bids() == 0 && Column.areMostlyText(rest)) {
                throw table.doubt(
                                "There are only numbers in " + column + ", while the other choices are words",
                                "Is it a choice?")
                        .answer(
                                "it is no choice",
                                Control.of("layout", "choices"),
                                Control.of("columns", picker.value(rest)))
                        .answer(
                                "the numbers name items",
                                Control.of("layout", "choices"),
                                Control.of("columns", picker.value(columns)));
            }
            if (column.equals(columns.get(0)) && shared.size() == rest.size() && table.rows.size() > 2) {
                draft.warnings.add(
                        "odd column",
                        table.top(),
                        Message.of("What is in {} is in no other column, but counts as the first choice.", column)
                                .advising("Pass {} if it is no choice.", Control.of("columns", picker.value(rest))));
            }
        }
    }

    /** Options that are called "Choice 1" and "Choice 2" have a yes or a no below them. */
    private boolean areAnswers(List<Column> found) {
        return hints.layout() == Layout.AUTO
                && found.stream().allMatch(column -> column.texts() == 0 && column.bids() == column.values())
                && found.stream()
                        .flatMap(column -> table.distinct(column).stream())
                        .anyMatch(cell -> cell.length() > 1);
    }

    /** "Pick 3 projects" heads a list, and "Premier" among items is one of them. */
    private boolean isNoPlace(Column lone, boolean first, List<Column> columns) {
        if (first) {
            return lone.holdsValues()
                    && Vocabulary.is(WordKind.ORDINALS, lone.label())
                    && columns.stream().filter(Column::holdsValues).count() > 1;
        }
        return lone.holdsValues() || strays(List.of(lone), columns).isEmpty();
    }

    /** Sorts out columns of which several ask for the same place. */
    private List<Column> untangle(List<Column> columns) {
        List<List<Column>> groups = bySkeleton(columns);
        if (groups.size() == 1 && !inOrder(columns).isEmpty()) {
            return inOrder(columns);
        }
        if (hints.columns() != null && hints.layout() == Layout.CHOICES) {
            return columns;
        }
        Doubt doubt = table.doubt(
                "Several of the columns from " + columns.get(0) + " on ask for the same place",
                "Which hold the ranking?");
        ColumnPicker picker = new ColumnPicker(table);
        for (List<Column> ranking : groups.size() > 1 ? groups : runs(columns)) {
            if (ranking.size() < columns.size()) {
                String value = picker.value(ranking);
                doubt.answer(
                        "the ranking is in " + value, Control.of("layout", "choices"), Control.of("columns", value));
            }
        }
        throw doubt.answer(
                "all are one ranking, from left to right",
                Control.of("layout", "choices"),
                Control.of("columns", picker.value(columns)));
    }

    /** Splits where the last number of the headers stops rising. */
    private static List<List<Column>> runs(List<Column> columns) {
        List<List<Column>> runs = new ArrayList<>();
        int previous = Integer.MAX_VALUE;
        for (Column column : columns) {
            List<Integer> numbers = numbers(column);
            int last = numbers.isEmpty() ? 0 : numbers.get(numbers.size() - 1);
            if (last <= previous) {
                runs.add(new ArrayList<>());
            }
            runs.get(runs.size() - 1).add(column);
            previous = last;
        }
        return runs;
    }

    /** Deals with columns that are not headed as choices, but hold the same names. */
    private List<Column> withStrays(List<Column> found, List<Column> columns, boolean gap) {
        List<Column> strays = strays(found, columns);
        if (strays.isEmpty()) {
            return found;
        }
        List<Column> all = columns.stream()
                .filter(column -> found.contains(column) || strays.contains(column))
                .toList();
        if (hints.columns() != null && hints.layout() == Layout.CHOICES) {
            return all;
        }
        ColumnPicker picker = new ColumnPicker(table);
        String finding =
                "The header of " + strays.get(0) + " asks for no place, but it holds the same names as the choices";
        if (gap && hints.columns() == null) {
            throw table.doubt(finding, "Is it a choice?")
                    .answer(
                            "it is a choice, in its place from the left",
                            Control.of("layout", "choices"),
                            Control.of("columns", picker.value(all)))
                    .answer(
                            "it is no choice",
                            Control.of("layout", "choices"),
                            Control.of("columns", picker.value(found)));
        }
        draft.warnings.add(
                "odd column",
                table.top(),
                Message.of("{}; it is not used.", finding)
                        .advising(
                                "Pass {} {} if it is a choice.",
                                Control.of("layout", "choices"),
                                Control.of("columns", picker.value(all))));
        return found;
    }

    private List<Column> strays(List<Column> found, List<Column> columns) {
        List<Column> others = columns.stream()
                .filter(column -> !found.contains(column) && column.texts() > column.values())
                .filter(column -> !Vocabulary.mentions(WordKind.CONFLICT, column.header()))
                .toList();
        Set<String> chosen = new HashSet<>();
        if (!others.isEmpty()) {
            found.forEach(column -> chosen.addAll(table.distinct(column)));
        }
        return others.stream()
                .filter(column -> {
                    Set<String> own = table.distinct(column);
                    return 2 * own.stream().filter(chosen::contains).count() >= own.size();
                })
                .toList();
    }

    /** Groups the columns by what is left of their headers without numbers and ordinals. */
    private static List<List<Column>> bySkeleton(List<Column> columns) {
        Map<String, List<Column>> groups = new LinkedHashMap<>();
        for (Column column : columns) {
            if (!numbers(column).isEmpty() || Ordinals.inHeader(column.header()) > 0) {
                String skeleton = Arrays.stream(TypedText.fold(column.header()).split("(?<!\\p{L}|\\d)|(?!\\p{L}|\\d)"))
                        .map(word -> Ordinals.inCell(word) > 0
                                ? "#"
                                : NUMBER.matcher(word).replaceAll("#"))
                        .collect(Collectors.joining());
                groups.computeIfAbsent(skeleton, unused -> new ArrayList<>()).add(column);
            }
        }
        return List.copyOf(groups.values());
    }

    /** Sorts columns of one skeleton by the number that tells each from all others; none if there is no such number. */
    private static List<Column> inOrder(List<Column> columns) {
        Map<Column, List<Integer>> numbers = new HashMap<>();
        columns.forEach(column -> numbers.put(column, numbers(column)));
        int count = numbers.values().stream().mapToInt(List::size).min().orElse(0);
        for (int k = count - 1; k >= 0; k--) {
            int at = k;
            ToIntFunction<Column> place =
                    column -> numbers.getOrDefault(column, List.of()).get(at);
            if (columns.stream().mapToInt(place).distinct().count() == columns.size()) {
                return columns.stream().sorted(Comparator.comparingInt(place)).toList();
            }
        }
        return List.of();
    }

    private static List<Integer> numbers(Column column) {
        return NUMBER.matcher(TypedText.fold(column.header()))
                .results()
                .map(number -> Integer.valueOf(number.group()))
                .toList();
    }
}
