package org.evenhand.instances.internal.table;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.instances.internal.draft.ValuedRow;
import org.evenhand.verifier.internal.Control;
import org.evenhand.verifier.internal.Message;

/** Gathers the words of bids or of a poll's answers, and makes them the scale, each as most people typed it. */
public final class BidScale {
    /** The grade of an empty cell among bids. */
    public static final String NO_BID = "no bid";

    private final TableHints hints;
    private final String blankWord;

    /** By level, how often each spelling came. */
    private final Map<Integer, Map<String, Integer>> typed = new TreeMap<>();

    BidScale(TableHints hints, String blankWord) {
        this.hints = hints;
        this.blankWord = blankWord;
    }

    void count(int level, String cell) {
        typed.computeIfAbsent(level, unused -> new LinkedHashMap<>()).merge(cell, 1, Integer::sum);
    }

    /**
     * Sets the scale and adds the agents, whose values are levels.
     *
     * @param blanks whether some agent says nothing of some item, which takes a grade of its own unless one is neutral
     */
    void addTo(Draft draft, List<ValuedRow> rows, boolean blanks) {
        Map<Integer, String> words = new TreeMap<>();
        int blankLevel = CellMark.NEUTRAL;
        if (hints.grades().isEmpty()) {
            typed.forEach((level, spellings) -> words.put(level, usual(spellings, draft)));
        } else {
            hints.grades().forEach(word -> words.put(words.size() + 1, word));
            int given = hints.grades().indexOf(TableHints.BLANK);
            blankLevel = given < 0 ? words.size() + 1 : given + 1;
        }
        if (blanks || hints.growing()) {
            words.putIfAbsent(blankLevel, words.containsValue(blankWord) ? TableHints.BLANK : blankWord);
        }
        draft.setScale(List.copyOf(words.values()), words.get(blankLevel));
        draft.notes.add("cells are bids (" + String.join(" > ", words.values()) + ")");
        ValuedRow.addAsGrades(rows, draft, false, level -> words.getOrDefault((int) level, ""));
    }

    private static String usual(Map<String, Integer> spellings, Draft draft) {
        String usual = TypedText.tidy(Collections.max(spellings.entrySet(), Map.Entry.comparingByValue())
                .getKey());
        spellings.keySet().stream()
                .filter(word -> !WordList.answer(word).equals(WordList.answer(usual)))
                .forEach(word -> draft.warnings.add(
                        "other word",
                        draft.origin,
                        Message.of("{} counts the same as {}.", Location.quote(word), Location.quote(usual))
                                .advising(
                                        "Pass {} with all the words, best first, to tell them apart.",
                                        Control.of("scale"))));
        return usual;
    }
}
