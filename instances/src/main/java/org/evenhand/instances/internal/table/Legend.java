package org.evenhand.instances.internal.table;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.evenhand.instances.format.Cells;
import org.evenhand.instances.format.ColumnRole;
import org.evenhand.instances.internal.Location;
import org.evenhand.verifier.internal.Control;
import org.jspecify.annotations.Nullable;

/** What a table's titles and headers say of its numbers, as in "1 = least wanted" and "lower is better". */
final class Legend {
    private static final Pattern TOKEN = Pattern.compile("\\d+|\\p{L}+|\\S");
    private static final Pattern EQUATION = Pattern.compile("\\d ?=|= ?\\d");
    private static final Set<String> SIGNS = Set.of("=", ":", "-", "–", "(");
    private static final int MAX_TEXTS = 50;

    private final DoubleSummaryStatistics best = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics worst = new DoubleSummaryStatistics();

    /** A text that explains a number, whether it was understood or not. */
    private @Nullable String source;

    private Legend() {}

    /**
     * Returns what the numbers are, or raises a doubt if they are explained in words that do not settle it.
     *
     * @param headed what a word such as "rank" in the header says
     */
    static Cells direction(DataTable table, Cells headed, Supplier<DoubleSummaryStatistics> numbers) {
        List<String> titles = table.sheet.lines.stream()
                .takeWhile(line -> line.number() < table.top().line())
                .limit(MAX_TEXTS)
                .map(line -> String.join(", ", line.filled()))
                .toList();
        Legend legend = new Legend();
        Stream.concat(titles.stream(), headers(table)).forEach(legend::read);
        String source = legend.source;
        if (source == null) {
            // A title may use such a word for something else, so it only keeps 1, 2, 3 from passing for ranks.
            source = titles.stream()
                    .filter(title -> headed == Cells.AUTO && Vocabulary.cells(title) == Cells.SCORES)
                    .findFirst()
                    .orElse(null);
        }
        if (source == null) {
            return headed;
        }
        Cells told = legend.fit(numbers.get());
        if (told != Cells.AUTO && legend.isPlain(source)) {
            return told;
        }
        if (told == (headed == Cells.AUTO ? Cells.RANKS : headed)) {
            return headed;
        }
        throw table.doubt(
                        Location.quote(source) + " may say what the numbers mean",
                        "Which is better, a low number or a high one?")
                .answer("lower is better", Control.of("cells", "ranks"))
                .answer("higher is better", Control.of("cells", "scores"));
    }

    /** Leaves out other questions, and the items' names, such as "Room 1 (top floor)". */
    private static Stream<String> headers(DataTable table) {
        boolean grid = !table.usedAs(ColumnRole.VALUES).isEmpty();
        return table.columns.stream()
                .filter(column -> !grid || column.isEmpty() || table.role(column) != ColumnRole.UNUSED)
                .map(column -> table.role(column) == ColumnRole.VALUES
                                && (!column.question().isEmpty()
                                        || !column.header().matches(".*\\(.*=.*"))
                        ? column.question()
                        : column.header())
                .distinct()
                .limit(MAX_TEXTS);
    }

    /** "Choose 3 (best first)" may be no legend at all, so such a text can only confirm. */
    private boolean isPlain(String text) {
        return text.contains("=")
                || (best.getCount() > 0 && worst.getCount() > 0)
                || Vocabulary.mentions(WordKind.HIGHER, text)
                || Vocabulary.mentions(WordKind.LOWER, text);
    }

    /** The best and the worst must be at opposite ends of the numbers in the cells. */
    private Cells fit(DoubleSummaryStatistics cells) {
        boolean low = (best.getCount() == 0 || best.getMin() <= cells.getMin())
                && (worst.getCount() == 0 || worst.getMax() >= cells.getMax());
        boolean high = (best.getCount() == 0 || best.getMax() >= cells.getMax())
                && (worst.getCount() == 0 || worst.getMin() <= cells.getMin());
        return low == high ? Cells.AUTO : low ? Cells.RANKS : Cells.SCORES;
    }

    private void read(String text) {
        List<String> tokens = TOKEN.matcher(WordList.answer(text))
                .results()
                .map(MatchResult::group)
                .toList();
        boolean explains = EQUATION.matcher(text).find();
        for (int at = 0; at + 1 < tokens.size(); at++) {
            double number = number(tokens.get(at));
            String link = tokens.get(at + 1);
            boolean linked = SIGNS.contains(link) || WordList.get().has(WordKind.MEANS, link);
            String before = at > 0 ? tokens.get(at - 1) : "";
            if (Double.isNaN(number) || !(linked || Double.isInfinite(number) || before.equals("("))) {
                continue;
            }
            List<String> label = new ArrayList<>();
            for (int next = linked ? at + 2 : at + 1;
                    next < tokens.size() && Character.isLetter(tokens.get(next).charAt(0));
                    next++) {
                label.add(tokens.get(next));
            }
            // In "1-5 (worst to best)", the label is not that of the 5.
            boolean range = link.equals("(") && at > 1 && Double.isFinite(number(tokens.get(at - 2)));
            explains |= note(range ? Double.NaN : number, label);
        }
        source = explains ? text : source;
    }

    private static double number(String token) {
        if (token.matches("[0-9]{1,9}")) {
            return Integer.parseInt(token);
        }
        return WordList.get().has(WordKind.HIGHER, token)
                ? Double.POSITIVE_INFINITY
                : WordList.get().has(WordKind.LOWER, token) ? Double.NEGATIVE_INFINITY : Double.NaN;
    }

    /** Returns whether the label speaks of an end. It counts only if each word is known: "most tiring" is no praise. */
    private boolean note(double number, List<String> label) {
        String words = String.join(" ", label);
        boolean bad = Vocabulary.mentions(WordKind.WORST, words);
        boolean end = bad || Vocabulary.mentions(WordKind.BEST, words);
        boolean known = label.stream()
                .allMatch(word -> Stream.of(
                                WordKind.BEST,
                                WordKind.WORST,
                                WordKind.LIKING,
                                WordKind.MEANS,
                                WordKind.FILLER,
                                WordKind.CHOICE,
                                WordKind.CONJUNCTION)
                        .anyMatch(kind -> WordList.get().has(kind, word)));
        CellMark bid = CellMark.of(words);
        boolean answer = bid.kind() == CellMark.CellKind.BID
                && (bid.isDenial() || bid.level() <= WordKind.BIDS.indexOf(WordKind.YES) + 1);
        // Among ranks too, 0 may stand for "not at all".
        if (((end && known) || answer) && !Double.isNaN(number) && !(number == 0 && bid.isDenial())) {
            (bad || bid.isDenial() ? worst : best).accept(number);
        }
        return end || answer;
    }
}
