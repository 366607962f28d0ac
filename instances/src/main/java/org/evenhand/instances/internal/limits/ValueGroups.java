package org.evenhand.instances.internal.limits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.evenhand.instances.internal.NameTable;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.instances.internal.draft.ListColumn;

/** Groups items or agents by a column's values. Case, spacing and a last full stop do not matter, and a cell may hold several values. */
final class ValueGroups {
    private static final Pattern BETWEEN_VALUES = Pattern.compile("[;|\\r\\n]");
    private static final Pattern COMMA = Pattern.compile(",");

    private ValueGroups() {}

    /** Returns the subjects that have each value, spelt as it first was. */
    static Map<String, Set<String>> byValue(ListColumn column) {
        Set<String> whole = column.cells.stream()
                .flatMap(cell -> split(cell.text(), BETWEEN_VALUES).stream())
                .map(ValueGroups::key)
                .collect(Collectors.toSet());
        Map<String, String> spellings = new HashMap<>();
        Map<String, Set<String>> groups = new LinkedHashMap<>();
        for (ListColumn.Filled cell : column.cells) {
            for (String value : values(cell.text(), part -> whole.contains(key(part)))) {
                String usual = spellings.computeIfAbsent(key(value), unused -> value);
                groups.computeIfAbsent(usual, unused -> new LinkedHashSet<>()).add(cell.subject());
            }
        }
        return groups;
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
        groups.keySet().retainAll(ticks);
        Set<String> ticked = new LinkedHashSet<>();
        groups.values().forEach(ticked::addAll);
        return ticks.isEmpty() ? Map.of() : Map.of(ticks.get(0), ticked);
    }

    /** Returns whether a value says that its row has no company. A lone letter is rather a label. */
    static boolean isNobody(ListColumn column, String value) {
        return value.length() > 1 && column.reader.isNone(value);
    }

    /** Returns whether a column's cells name other agents, as in "partner", and not groups. Numbers are groups. */
    static boolean namesAgents(ListColumn column, NameTable agents) {
        List<ListColumn.Filled> cells = answers(column);
        long naming = cells.stream()
                .filter(cell -> names(cell.text(), agents).stream().anyMatch(name -> agents.findAsTyped(name) >= 0))
                .count();
        return !column.isNumeric() && 2 * naming >= cells.size() && naming > 0;
    }

    private static List<ListColumn.Filled> answers(ListColumn column) {
        return column.cells.stream()
                .filter(cell -> !isNobody(column, cell.text()))
                .toList();
    }

    /** Returns each two agents of which one names the other, once. An unknown name is refused. */
    static Map<String, Set<String>> pairs(ListColumn column, NameTable agents) {
        Map<String, Set<String>> pairs = new LinkedHashMap<>();
        for (ListColumn.Filled cell : answers(column)) {
            int own = agents.find(cell.subject());
            for (String name : names(cell.text(), agents)) {
                int other = agents.numberAsTyped(name, cell.place());
                List<String> both = List.of(agents.name(Math.min(own, other)), agents.name(Math.max(own, other)));
                if (own != other) {
                    pairs.put(String.join(" and ", both), new LinkedHashSet<>(both));
                }
            }
        }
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
