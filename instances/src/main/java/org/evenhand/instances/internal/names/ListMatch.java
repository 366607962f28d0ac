package org.evenhand.instances.internal.names;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.evenhand.instances.internal.Doubt;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.NameTable;
import org.evenhand.instances.internal.NearNames;
import org.evenhand.instances.internal.SameNames;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.instances.internal.UnlistedNames;
import org.evenhand.instances.internal.draft.Clause;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.instances.internal.draft.ListColumn;
import org.evenhand.instances.internal.draft.RuleKey;
import org.evenhand.instances.internal.sheet.Line;
import org.evenhand.instances.internal.sheet.Sheet;
import org.evenhand.verifier.internal.Control;
import org.evenhand.verifier.internal.English;
import org.evenhand.verifier.internal.Message;
import org.evenhand.verifier.internal.Spelling;
import org.jspecify.annotations.Nullable;

/** Finds which row of a list is which agent or item where the two files spell it differently, and asks where it cannot. */
public final class ListMatch {
    /** A list's column of addresses or numbers, with what a sentence calls it. */
    public record IdentifierColumn(int index, String description) {}

    private static final int MAX_VALUES = 1_000;

    /** The letters of the columns by which names were matched. */
    private final Set<String> matching = new HashSet<>();

    private final Draft draft;
    private final SameNames same;
    private final @Nullable UnlistedNames unlisted;

    public ListMatch(Draft draft, SameNames same, @Nullable UnlistedNames unlisted) {
        this.draft = draft;
        this.same = same;
        this.unlisted = unlisted;
    }

    /** Makes the list's name for a person stand for the agent that has the same address or number. */
    public void byIdentifiers(
            List<Line> rows, Function<Line, String> name, List<IdentifierColumn> columns, Location file) {
        Identifiers known = new Identifiers(columns.isEmpty() ? new Draft(draft.origin) : draft);
        draft.identifiers.add(taker -> rows.forEach(row -> {
            int agent = draft.agents.findAsTyped(name.apply(row));
            columns.stream()
                    .filter(column -> agent >= 0)
                    .forEach(column -> taker.accept(row.cell(column.index()), draft.agents.name(agent)));
        }));
        for (Line row : same.isEmpty() ? List.<Line>of() : rows) {
            draft.agents.alias(name.apply(row), same.of(name.apply(row)));
        }
        // Where the agents go by their addresses, those match by themselves.
        if (columns.stream()
                .anyMatch(column ->
                        rows.stream().anyMatch(row -> draft.agents.findAsTyped(row.cell(column.index())) >= 0))) {
            return;
        }

        for (IdentifierColumn column : columns) {
            // Two files may number their people differently, which shows where the names match and the numbers do not.
            int agreement = 0;
            Map<String, String> matches = new LinkedHashMap<>();
            for (Line row : rows) {
                String agent = known.agent(row.cell(column.index()));
                int named = draft.agents.findAsTyped(name.apply(row));
                if (agent != null && named < 0 && !name.apply(row).isEmpty()) {
                    matches.put(name.apply(row), agent);
                } else if (agent != null && named >= 0) {
                    agreement += draft.agents.name(named).equals(agent) ? 1 : -1;
                    if (!draft.agents.name(named).equals(agent)
                            && row.cell(column.index()).contains("@")) {
                        draft.warnings.add(
                                "crossed address",
                                file.at(row.number()),
                                Location.quote(name.apply(row)) + " has " + Location.quote(row.cell(column.index()))
                                        + " here, which " + draft.origin + " gives for " + Location.quote(agent)
                                        + "; matched by name.");
                    }
                }
            }
            if (agreement >= 0 && !matches.isEmpty()) {
                matches.forEach(draft.agents::alias);
                matching.add(Sheet.letters(column.index()));
                draft.notes.add(English.count(matches.size(), "name") + " in " + file.source() + " matched by "
                        + column.description());
            }
        }
    }

    /** Asks whether agents whom the list lacks are those of its rows that are spelt nearly alike. */
    public void askOfAgents(List<String> listed, Location file) {
        BitSet found = new BitSet();
        List<String> fresh = new ArrayList<>();
        for (String name : listed) {
            int agent = draft.agents.findAsTyped(name);
            if (agent < 0) {
                fresh.add(name);
            } else {
                found.set(agent);
            }
        }
        List<String> lacking = IntStream.range(0, draft.agents.size())
                .filter(agent -> !found.get(agent))
                .mapToObj(draft.agents::name)
                .toList();
        Map<String, String> near = NearNames.pairs(fresh, lacking);
        if (unlisted == null && !near.isEmpty()) {
            throw new Doubt(
                            file,
                            "The list and " + draft.origin + " may spell a name differently: "
                                    + NearNames.listed(near, "is near"),
                            "Are they the same?")
                    .answer(NearNames.listed(near, "is"), SameNames.control(near))
                    .answer("they are different people", Control.of("unlisted", "keep"));
        }
    }

    /** Asks about the ranked items that the list lacks, or adds them to it if the user has said what becomes of them. */
    public void askOfItems(NameTable listed, Location file) {
        List<String> lacking = draft.items.list().stream()
                .filter(item -> listed.findAsTyped(item) < 0)
                .toList();
        if (lacking.isEmpty()) {
            return;
        }
        if (unlisted != null) {
            for (String item : lacking) {
                listed.add(item, file);
                if (unlisted == UnlistedNames.CLOSED) {
                    draft.rules.add(
                            new Clause.Amount(RuleKey.COPIES, item, 0, Location.of(Control.of("unlisted", "closed"))));
                }
            }
            draft.warnings.add(
                    "unlisted item",
                    file,
                    "The list lacks " + TypedText.some(lacking)
                            + (unlisted == UnlistedNames.CLOSED
                                    ? "; closed to all."
                                    : "; kept, with its columns blank."));
            return;
        }
        Map<String, String> near = new LinkedHashMap<>(NearNames.pairs(lacking, listed.list()));
        List<String> unranked = listed.list().stream()
                .filter(item -> draft.items.findAsTyped(item) < 0)
                .toList();
        for (String item : lacking) {
            // A list may have the full title where the form has a word of it.
            List<String> fuller = (long) lacking.size() * unranked.size() > 100 * MAX_VALUES
                    ? List.of()
                    : unranked.stream()
                            .filter(title -> NearNames.words(title).containsAll(NearNames.words(item)))
                            .toList();
            if (fuller.size() == 1 && !near.containsValue(fuller.get(0))) {
                near.putIfAbsent(item, fuller.get(0));
            }
        }
        if (near.isEmpty() && lacking.size() == 1) {
            (unranked.size() == 1 ? Optional.of(unranked.get(0)) : Spelling.nearest(lacking.get(0), listed.list()))
                    .ifPresent(meant -> near.put(lacking.get(0), meant));
        }
        Location place = draft.origin.at(draft.items.line(draft.items.find(lacking.get(0))));
        Doubt doubt = new Doubt(
                place,
                "Unknown " + English.plural(lacking.size(), "item") + " " + TypedText.some(lacking) + ", which "
                        + file.source() + " lacks",
                "What is to be done?");
        if (!near.isEmpty()) {
            doubt.answer(NearNames.listed(near, "is"), SameNames.control(near));
            if (draft.sheetName == null) {
                Map<String, String> back = new LinkedHashMap<>();
                near.forEach((ranked, inList) -> back.put(inList, ranked));
                doubt.answer(NearNames.listed(back, "is"), SameNames.control(back));
            }
        }
        throw doubt.answer("what the list lacks is on offer too", Control.of("unlisted", "keep"))
                .answer("what the list lacks goes to nobody", Control.of("unlisted", "closed"));
    }

    /** Accounts for a column of the list once it has been read. */
    public void review(ListColumn column) {
        if (column.use == null && matching.contains(column.letters)) {
            column.use = "matching names";
        }
        warnOfNearValues(column);
    }

    /** Warns of values in a list's column that differ in accents and signs alone, such as "Dr Okafor" and "Dr. Okafor". */
    private void warnOfNearValues(ListColumn column) {
        Map<String, Integer> counts = new LinkedHashMap<>();
        for (int at = 0; at < column.cells.size() && counts.size() <= MAX_VALUES; at++) {
            counts.merge(column.cells.get(at).text(), 1, Integer::sum);
        }
        Map<String, String> commonest = new HashMap<>();
        for (String value : counts.size() > MAX_VALUES
                ? List.<String>of()
                : counts.keySet().stream()
                        .sorted(Comparator.comparing(text -> -counts.getOrDefault(text, 0)))
                        .toList()) {
            String key = value.matches("(?s).*[\\d;,-].*") ? "" : String.join("", NearNames.words(value));
            String usual = key.length() < 3 ? null : commonest.putIfAbsent(key, value);
            if (usual != null && !TypedText.fold(usual).equals(TypedText.fold(value))) {
                draft.warnings.add(
                        "near spelling",
                        column.file,
                        Message.of(
                                        "In {}, {} and {} count as different.",
                                        column,
                                        Location.quote(value),
                                        Location.quote(usual))
                                .advising("Pass {} if they are one.", SameNames.control(Map.of(value, usual))));
            }
        }
    }
}
