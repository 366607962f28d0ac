package org.evenhand.instances.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.NameTable;
import org.evenhand.instances.internal.NearNames;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.verifier.internal.Control;
import org.evenhand.verifier.internal.Message;

/** Names that people typed again and again: those that differ only in case or spacing are one, spelt as most did. */
final class Spellings {
    /** The search for slips compares all pairs of names, so it is for lists that people type by hand. */
    private static final int MAX_COMPARED = 2_000;

    private static final int MIN_WORD = 5;
    private static final Pattern STRAY_SIGNS = Pattern.compile("(?<!\\d)[-.,;:'`´ ]|[-.,;:'`´ ](?!\\d)");

    private final Map<String, Integer> typed = new LinkedHashMap<>();
    private final Map<String, Integer> counts = new LinkedHashMap<>();
    private final Map<String, String> usual = new HashMap<>();

    void count(String cell) {
        typed.merge(cell, 1, Integer::sum);
    }

    /** Returns the commonest spelling of a counted cell, once all have been counted. */
    String usual(String cell) {
        if (usual.isEmpty()) {
            typed.forEach((name, count) -> counts.merge(TypedText.tidy(name), count, Integer::sum));
            Map<String, String> best = new HashMap<>();
            counts.forEach((name, count) -> best.merge(
                    TypedText.fold(name), name, (held, other) -> count > counts.getOrDefault(held, 0) ? other : held));
            Stream.concat(typed.keySet().stream(), counts.keySet().stream())
                    .forEach(name -> usual.put(name, best.getOrDefault(TypedText.fold(name), name)));
        }
        return usual.getOrDefault(cell, cell);
    }

    /** Says which spellings were taken for another. */
    void report(Draft draft) {
        for (String name : counts.keySet()) {
            if (!usual(name).equals(name)) {
                draft.warnings.add(
                        "other spelling",
                        draft.origin,
                        Location.quote(name) + " is read as " + Location.quote(usual(name)) + ".");
            }
        }
    }

    /** Warns of an item that one person chose and that is one letter off an item that others chose. */
    void reportItemSlips(Draft draft) {
        slips(draft.items)
                .forEach((name, other) -> draft.warnings.add(
                        "possible slip",
                        draft.origin.at(draft.items.line(draft.items.find(name))),
                        Message.of(
                                        "{} is chosen once and counts as an item of its own; did you mean {}?",
                                        Location.quote(name),
                                        Location.quote(other))
                                .advising(
                                        "Pass {} with a list of the items to have this checked.",
                                        Control.of("items"))));
    }

    /** Warns of an agent in a long table that has one row and is one character off another agent. */
    void reportAgentSlips(NameTable agents, Draft draft) {
        slips(agents)
                .forEach((name, other) -> draft.warnings.add(
                        "possible slip",
                        draft.origin.at(agents.line(agents.find(name))),
                        Location.quote(name) + " appears once and is one character from " + Location.quote(other)
                                + ", but counts as an agent of its own; correct it if they are one."));
    }

    /** Returns each name that came once, with a name of which it may be a slip. */
    private Map<String, String> slips(NameTable names) {
        List<String> rare = new ArrayList<>();
        List<String> common = new ArrayList<>();
        names.list().forEach(name -> (counts.getOrDefault(name, 0) == 1 ? rare : common).add(name));
        Map<String, String> slips = new LinkedHashMap<>();
        Map<String, String> plainest = new HashMap<>();
        for (String name : rare.isEmpty() ? List.<String>of() : names.list()) {
            plainest.merge(bare(name), name, (held, other) -> isLikelier(other, held) ? other : held);
        }
        for (String name : rare) {
            String other = plainest.getOrDefault(bare(name), name);
            if (!other.equals(name) && Math.abs(other.length() - name.length()) <= 1 && name.length() > 2) {
                slips.put(name, other);
            } else if (names.size() <= MAX_COMPARED) {
                common.stream()
                        .filter(usual -> isSlip(name, usual))
                        .findFirst()
                        .ifPresent(usual -> slips.put(name, usual));
            }
        }
        return slips;
    }

    /** Returns a name without its accents and the signs that a finger slips on. */
    private static String bare(String name) {
        return STRAY_SIGNS.matcher(WordList.answer(name)).replaceAll("");
    }

    private boolean isLikelier(String one, String other) {
        int more = counts.getOrDefault(one, 0) - counts.getOrDefault(other, 0);
        return more > 0 || (more == 0 && one.length() < other.length());
    }

    /** The slip must lie within a long word: "Room A" is no slip for "Room B". */
    private static boolean isSlip(String one, String other) {
        if (!NearNames.isOneSlip(one, other)) {
            return false;
        }
        int start = Arrays.mismatch(one.toCharArray(), other.toCharArray());
        int end = other.indexOf(' ', start);
        return (end < 0 ? other.length() : end) - other.lastIndexOf(' ', start - 1) - 1 >= MIN_WORD;
    }
}
