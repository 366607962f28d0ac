package org.evenhand.instances.internal.limits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.evenhand.instances.internal.NameTable;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.instances.internal.draft.ListColumn;

/** Groups items or agents by a column's values. Case, spacing and a last full stop do not matter, and a cell may hold several values. */
final class ValueGroups {
    private static final Pattern BETWEEN_VALUES = Pattern.compile("[;|\\r\\n]");
    private static final Pattern COMMA = Pattern.compile(",");

    private static final Pattern ZERO_DECIMALS = Pattern.compile("^(-?\\d+)\\.0{1,2}$");

    private ValueGroups() {}

    /** Returns the subjects that have each value, spelt as it first was. */
    static Map<String, Set<String>> byValue(ListColumn column) {
        if (column.byValue == null) {
            Map<String, List<String>> pieces = new HashMap<>();
            column.cells.forEach(cell -> pieces.computeIfAbsent(
                    cell.text(), text -> column.holdsNames ? List.of(text) : split(text, BETWEEN_VALUES)));
            Set<String> whole = pieces.values().stream()
                    .flatMap(List::stream)
                    .map(ValueGroups::key)
                    .collect(Collectors.toSet());
            Map<String, String> spellings = new HashMap<>();
            Map<String, Set<String>> groups = new LinkedHashMap<>();
            Map<String, List<Set<String>>> ofText = new HashMap<>();
            for (ListColumn.Filled cell : column.cells) {
                ofText.computeIfAbsent(
                                cell.text(),
                                text -> (column.holdsNames
                                                ? List.of(text)
                                                : values(text, part -> whole.contains(key(part))))
                                        .stream()
                                                .map(value -> spellings.computeIfAbsent(key(value), unused -> value))
                                                .map(usual ->
                                                        groups.computeIfAbsent(usual, unused -> new LinkedHashSet<>()))
                                                .toList())
                        .forEach(group -> group.add(cell.subject()));
            }
            column.byValue = Collections.unmodifiableMap(groups);
        }
        return column.byValue;
    }

    /** Gives the keys by which a column's cells are compared with some others. Cells that read alike are cut up once. */
    static final class Splitter {
        private final ListColumn column;
        private final Set<String> others;
        private final Map<String, List<String>> keys = new HashMap<>();

        /** A part between commas is a value of its own if it is among the {@code others}, since a name or a date may hold a comma too. */
        Splitter(ListColumn column, Set<String> others) {
            this.column = column;
            this.others = others;
        }

        List<String> keys(String cell) {
            return keys.computeIfAbsent(cell, unused -> {
                Set<String> own = new LinkedHashSet<>();
                for (String value : column.holdsNames ? List.of(cell) : split(cell, BETWEEN_VALUES)) {
                    own.add(matchKey(value));
                    parts(value).filter(others::contains).forEach(own::add);
                }
                return List.copyOf(own);
            });
        }

        Set<String> allKeys() {
            column.cells.forEach(cell -> keys(cell.text()));
            return keys.values().stream().flatMap(List::stream).collect(Collectors.toSet());
        }

        /** Returns all that could be a value here. In "Moss, Ada" beside "Moss, Ben", where no cell lacks a comma, no part is. */
        Set<String> allParts() {
            Set<String> whole = allKeys();
            Set<String> all = new HashSet<>(whole);
            if (!whole.stream()
                    .allMatch(value -> value.indexOf(',') >= 0 && value.indexOf(',') == value.lastIndexOf(','))) {
                whole.forEach(value -> parts(value).forEach(all::add));
            }
            return all;
        }

        private Stream<String> parts(String value) {
            return column.holdsNames || value.indexOf(',') < 0
                    ? Stream.empty()
                    : split(value, COMMA).stream().map(ValueGroups::matchKey);
        }
    }

    /** As {@link #key}, and 3.0 is 3. */
    static String matchKey(String value) {
        return ZERO_DECIMALS.matcher(key(value)).replaceFirst("$1");
    }

    /** Returns the same for all ways to type one value. */
    static String key(String value) {
        String folded = TypedText.fold(value);
        return folded.endsWith(".") ? folded.substring(0, folded.length() - 1) : folded;
    }

    /** As {@link #byValue}, but in a column of yes and no those with a yes are the only group. */
    static Map<String, Set<String>> of(ListColumn column) {
        Map<String, Set<String>> groups = byValue(column);
        if (!groups.keySet().stream().allMatch(value -> column.reader.isTick(value) || column.reader.isNone(value))) {
            return groups;
        }
        List<String> ticks =
                groups.keySet().stream().filter(column.reader::isTick).toList();
        boolean labels = ticks.size() > 1 && ticks.stream().allMatch(value -> value.matches("\\p{L}"));
        if (labels) {
            return groups;
        }
        Set<String> ticked = new LinkedHashSet<>();
        ticks.forEach(tick -> ticked.addAll(groups.getOrDefault(tick, Set.of())));
        return ticks.isEmpty() ? Map.of() : Map.of(ticks.get(0), ticked);
    }

    /** Returns whether a value says that its row has no company. A lone letter is rather a label. */
    static boolean isNobody(ListColumn column, String value) {
        return value.length() > 1 && column.reader.isNone(value);
    }

    /** Returns whether a column's cells name other agents, as in "partner", and not groups. Numbers are groups. */
    static boolean namesAgents(ListColumn column, NameTable agents) {
        if (column.isNumeric()) {
            return false;
        }
        Map<String, Long> counts =
                column.cells.stream().collect(Collectors.groupingBy(ListColumn.Filled::text, Collectors.counting()));
        counts.keySet().removeIf(text -> isNobody(column, text));
        long answers = counts.values().stream().reduce(0L, Long::sum);
        counts.keySet().removeIf(text -> names(text, agents).stream().noneMatch(name -> agents.findAsTyped(name) >= 0));
        return !counts.isEmpty() && 2 * counts.values().stream().reduce(0L, Long::sum) >= answers;
    }

    private static List<ListColumn.Filled> answers(ListColumn column) {
        return column.cells.stream()
                .filter(cell -> !isNobody(column, cell.text()))
                .toList();
    }

    /** Returns the others whom each agent names. An unknown name is refused. */
    static Map<String, Set<String>> named(ListColumn column, NameTable agents) {
        Map<String, Set<String>> named = new LinkedHashMap<>();
        for (ListColumn.Filled cell : answers(column)) {
            for (String name : names(cell.text(), agents)) {
                String other = agents.name(agents.numberAsTyped(name, cell.place()));
                if (!other.equals(cell.subject())) {
                    named.computeIfAbsent(cell.subject(), unused -> new LinkedHashSet<>())
                            .add(other);
                }
            }
        }
        return named;
    }

    /** Returns each two agents of which one names the other, once. */
    static Map<String, Set<String>> pairs(ListColumn column, NameTable agents) {
        Map<String, Set<String>> pairs = new LinkedHashMap<>();
        named(column, agents)
                .forEach((agent, others) -> others.forEach(other -> {
                    List<String> both =
                            agents.find(agent) < agents.find(other) ? List.of(agent, other) : List.of(other, agent);
                    pairs.put(String.join(" and ", both), new LinkedHashSet<>(both));
                }));
        return pairs;
    }

    private static List<String> names(String cell, NameTable agents) {
        return agents.findAsTyped(cell) >= 0 ? List.of(cell) : values(cell, part -> agents.findAsTyped(part) >= 0);
    }

    /** A comma parts values only where each part is known, since a name or a date may hold one. */
    private static List<String> values(String cell, Predicate<String> known) {
        List<String> values = new ArrayList<>();
        for (String value : split(cell, BETWEEN_VALUES)) {
            List<String> parts = split(value, COMMA);
            values.addAll(parts.size() > 1 && parts.stream().allMatch(known) ? parts : List.of(value));
        }
        return values;
    }

    private static List<String> split(String cell, Pattern separator) {
        return Arrays.stream(separator.split(cell, -1))
                .map(TypedText::tidy)
                .filter(part -> !part.isEmpty())
                .toList();
    }
}
