package org.evenhand.instances.internal.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.evenhand.instances.internal.Doubt;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.verifier.internal.Control;

/** Asks for the order of answers that no language here knows, or whose question turns them round. */
final class AnswerWords {
    private static final int MAX_WORDS = 12;

    /** Up to this many words, every order is offered. */
    private static final int MAX_PERMUTED = 3;

    private AnswerWords() {}

    /** Raises a doubt unless the cells of these columns speak for themselves. A lone unknown word is left to be refused as a slip. */
    static void check(DataTable table, TableHints hints, List<Column> columns) {
        int unknown = columns.stream().mapToInt(Column::texts).sum();
        int bids = columns.stream().mapToInt(Column::bids).sum();
        boolean negated = bids > 0
                && columns.stream().allMatch(column -> Vocabulary.mentions(WordKind.NEGATION, column.question()));
        if (!hints.scale().isEmpty() || (!negated && unknown < Math.min(2, bids + 1))) {
            return;
        }
        checkSign(table, columns);
        List<String> words = new ArrayList<>(of(table, columns));
        if (words.size() > MAX_WORDS || words.stream().anyMatch(Numbers::isNumber)) {
            return;
        }
        words.sort(Comparator.comparingInt(AnswerWords::level));
        Doubt doubt = table.doubt(
                negated
                        ? "The question " + Location.quote(columns.get(0).question()) + " may turn its answers round"
                        : "The cells are words that are not known as answers: "
                                + TypedText.some(words.stream()
                                        .filter(word -> !CellMark.of(word).isValue())
                                        .toList()),
                "Which is best?");
        if (words.size() == 1) {
            String word = words.get(0);
            if (Vocabulary.refuses(columns.get(0).question())) {
                offerSign(doubt, word, TableHints.AS_CONFLICT, "forbids the item");
            }
            words.add(TableHints.BLANK);
        }
        if (words.size() <= MAX_PERMUTED) {
            offerEvery(doubt, List.of(), words);
        } else {
            offer(doubt, words);
            Collections.reverse(words);
            offer(doubt, words);
        }
        throw doubt;
    }

    /** One word that comes again and again among numbers, such as "X", is no slip. */
    private static void checkSign(DataTable table, List<Column> columns) {
        if (Column.areMostlyText(columns)
                || columns.stream().anyMatch(column -> column.bids() > 0)
                || columns.stream().mapToInt(Column::texts).sum() < 2) {
            return;
        }
        List<String> signs = table.rows.stream()
                .flatMap(row -> columns.stream().map(column -> row.cell(column.index())))
                .filter(cell -> table.mark(cell).kind() == CellMark.CellKind.TEXT)
                .toList();
        if (signs.stream().map(WordList::answer).distinct().count() == 1) {
            String sign = TypedText.tidy(signs.get(0));
            Doubt doubt = table.doubt(Location.quote(sign) + " stands among the numbers", "What does it mean?");
            offerSign(doubt, sign, TableHints.AS_CONFLICT, "forbids the item");
            offerSign(doubt, sign, TableHints.AS_BLANK, "leaves the item unranked");
            throw doubt;
        }
    }

    private static void offerSign(Doubt doubt, String sign, String ending, String meaning) {
        doubt.answer(Location.quote(sign) + " " + meaning, Control.of("scale", sign.replace(',', ' ') + ending));
    }

    /** Returns the different answers in some columns, or just too many of them. */
    static List<String> of(DataTable table, List<Column> columns) {
        Map<String, String> words = new LinkedHashMap<>();
        Set<String> seen = new HashSet<>();
        for (int row = 0; row < table.rows.size() && words.size() <= MAX_WORDS; row++) {
            for (Column column : columns) {
                String cell = table.rows.get(row).cell(column.index());
                if (seen.add(cell) && table.mark(cell).kind() != CellMark.CellKind.BLANK) {
                    words.putIfAbsent(WordList.answer(cell), TypedText.tidy(cell));
                }
            }
        }
        return List.copyOf(words.values());
    }

    /** Guesses a word's place among the bids, only so that the likeliest order is offered first. */
    private static int level(String word) {
        int known = CellMark.of(word).level();
        int strength =
                Vocabulary.mentions(WordKind.STRONG, word) ? 3 : Vocabulary.mentions(WordKind.WEAK, word) ? 1 : 2;
        int sign =
                Vocabulary.mentions(WordKind.NEGATION, word) ? 1 : Vocabulary.mentions(WordKind.NEUTRAL, word) ? 0 : -1;
        return known > 0 ? known : CellMark.NEUTRAL + sign * strength;
    }

    static void offer(Doubt doubt, List<String> order) {
        doubt.answer(
                "the order is " + String.join(", then ", order),
                Control.of(
                        "scale",
                        order.stream().map(word -> word.replace(',', ' ')).collect(Collectors.joining(","))));
    }

    private static void offerEvery(Doubt doubt, List<String> chosen, List<String> words) {
        if (chosen.size() == words.size()) {
            offer(doubt, chosen);
        }
        words.stream()
                .filter(word -> !chosen.contains(word))
                .forEach(word -> offerEvery(
                        doubt, Stream.concat(chosen.stream(), Stream.of(word)).toList(), words));
    }
}
