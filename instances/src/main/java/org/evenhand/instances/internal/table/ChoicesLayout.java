package org.evenhand.instances.internal.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.instances.internal.draft.TierBuffer;
import org.evenhand.instances.internal.sheet.Line;
import org.evenhand.instances.internal.table.Responses.Response;

/** Reads a row an agent that names items, best first. */
final class ChoicesLayout {
    private static final Pattern NUMBERED = Pattern.compile("(\\D*)(\\d{1,6})(\\D*)");
    private static final Set<String> NO_CHOICE = Set.of("", "-", "--", "–", "—", "n/a");

    private ChoicesLayout() {}

    /** Returns the columns with headers such as "Choice 2" or "third choice", best first. */
    static List<Column> headed(DataTable table, List<Column> columns) {
        return inOrder(
                table,
                columns,
                column -> Vocabulary.choiceNumber(column.label()) > 0
                        ? Vocabulary.choiceNumber(column.label())
                        : column.holdsValues() ? 0 : Vocabulary.choiceNumber(column.header()));
    }

    /** Returns the columns of names whose headers differ in a number alone, as in any language, best first. */
    static List<Column> numbered(DataTable table, List<Column> columns) {
        Map<String, List<Column>> stems = new HashMap<>();
        for (Column column : columns) {
            Matcher parts = NUMBERED.matcher(TypedText.fold(column.label()));
            if (parts.matches()) {
                stems.computeIfAbsent(parts.group(1) + "#" + parts.group(3), stem -> new ArrayList<>())
                        .add(column);
            }
        }
        List<List<Column>> series = stems.values().stream()
                .filter(stem -> stem.size() > 1 && Column.areMostlyText(stem))
                .toList();
        return series.size() != 1
                ? List.of()
                : inOrder(
                        table,
                        series.get(0),
                        column -> 1 + Integer.parseInt(column.label().replaceAll("\\D", "")));
    }

    /** Returns the columns of names that have one in common with another, as choices among the same items do. */
    static List<Column> overlapping(DataTable table, List<Column> columns) {
        Map<String, Integer> columnsWith = new HashMap<>();
        columns.forEach(column -> table.distinct(column).forEach(cell -> columnsWith.merge(cell, 1, Integer::sum)));
        return columns.stream()
                .filter(column ->
                        table.distinct(column).stream().anyMatch(cell -> columnsWith.getOrDefault(cell, 0) > 1))
                .toList();
    }

    /** Reads a column a place. */
    static void read(Responses responses, List<Column> columns, Draft draft) {
        draft.notes.add("cells are choices, best first");
        read(
                responses.latest(columns, draft),
                line -> columns.stream()
                        .map(column -> List.of(line.cell(column.index())))
                        .toList(),
                draft);
    }

    /** Adds the agents, given a way to find the tiers of names in a row. */
    static void read(List<Response> responses, Function<Line, List<List<String>>> tiers, Draft draft) {
        Spellings spellings = new Spellings();
        for (Response response : responses) {
            tiers.apply(response.line()).forEach(tier -> tier.forEach(spellings::count));
        }
        TierBuffer row = new TierBuffer();
        for (Response response : responses) {
            for (List<String> tier : tiers.apply(response.line())) {
                for (String cell : tier) {
                    String name = spellings.usual(cell);
                    boolean blank = name.length() <= 3 && NO_CHOICE.contains(TypedText.fold(name));
                    if (!blank && !row.add(draft.items.findOrAdd(name, response.place()))) {
                        draft.warnings.add(
                                "repeated choice",
                                response.place(),
                                Location.quote(response.agent()) + " chose " + Location.quote(name)
                                        + " twice; its best place counts.");
                    }
                }
                row.endTier();
            }
            draft.addAgent(response.agent(), row.finish(), response.place());
        }
        spellings.report(draft);
        spellings.reportSlips(draft);
    }

    private static List<Column> inOrder(DataTable table, List<Column> columns, ToIntFunction<Column> place) {
        List<Column> ordered = columns.stream()
                .filter(column -> place.applyAsInt(column) > 0)
                .sorted(Comparator.comparingInt(place))
                .toList();
        for (int k = 1; k < ordered.size(); k++) {
            if (place.applyAsInt(ordered.get(k - 1)) == place.applyAsInt(ordered.get(k))) {
                throw table.top()
                        .error("Both " + ordered.get(k - 1) + " and " + ordered.get(k)
                                + " ask for the same place; pick one ranking's columns with --columns.");
            }
        }
        return ordered;
    }
}
