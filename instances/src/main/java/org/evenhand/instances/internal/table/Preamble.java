package org.evenhand.instances.internal.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.evenhand.instances.internal.RowRange;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.instances.internal.sheet.Line;

/** Finds where a table proper begins: below any titles, and with a survey tool's several header rows made one. */
final class Preamble {
    private static final int MAX_TITLES = 10;
    private static final int SAMPLE = 200;
    private static final Set<String> TRIAL_HEADERS =
            Set.of("status", "response type", "distributionchannel", "distribution channel");
    private static final Set<String> TRIALS = Set.of("survey preview", "survey test", "preview");

    private Preamble() {}

    /** Returns how many of the first rows are titles. */
    static int titles(List<Line> lines) {
        int count = 0;
        while (count < Math.min(MAX_TITLES, lines.size() - 1) && isTitle(lines, count)) {
            count++;
        }
        return count;
    }

    /** Returns how many header rows Qualtrics has written, or 0 if another program wrote these lines. */
    static int taggedRows(List<Line> lines) {
        for (int at = Math.min(2, lines.size() - 1); at > 0; at--) {
            if (isImportRow(lines.get(at))) {
                return at + 1;
            }
        }
        return lines.size() > 1
                        && lines.get(0).filled().contains("StartDate")
                        && lines.get(1).filled().contains("Start Date")
                ? 2
                : 0;
    }

    /** Returns the lines with the one of Qualtrics's header rows that has the questions in words. */
    static List<Line> withOneHeader(List<Line> lines) {
        int tagged = taggedRows(lines);
        if (tagged == 0) {
            return lines;
        }
        List<Line> kept = new ArrayList<>(lines.subList(tagged - 1, lines.size()));
        kept.set(0, lines.get(isImportRow(lines.get(1)) ? 0 : 1));
        return kept;
    }

    /** Returns the lines up to a last one, less comments, previews and closing totals, which go into {@code skipped}. */
    static List<Line> withoutAsides(List<Line> all, long last, Map<Line, String> skipped) {
        List<Line> lines = new ArrayList<>(all);
        lines.removeIf(line -> line.number() > last);
        List<Line> comments = lines.stream().skip(1).filter(Preamble::isComment).toList();
        if (2 * comments.size() <= lines.size()) {
            comments.forEach(line -> skipped.put(line, "This comment is skipped."));
            lines.removeIf(skipped::containsKey);
        }
        skipPreviews(lines, skipped);
        skipSectionTitles(lines, skipped);
        if (last == RowRange.END) {
            skipTotals(lines, skipped);
        }
        if (!skipped.isEmpty()) {
            lines.removeIf(skipped::containsKey);
        }
        return lines;
    }

    /** Qualtrics exports the author's own trials among the responses. */
    private static void skipPreviews(List<Line> lines, Map<Line, String> skipped) {
        for (int column = 0; !lines.isEmpty() && column < lines.get(0).width(); column++) {
            int at = column;
            if (TRIAL_HEADERS.contains(TypedText.fold(lines.get(0).cell(at)))) {
                lines.stream()
                        .filter(line -> TRIALS.contains(TypedText.fold(line.cell(at))))
                        .forEach(line -> skipped.put(line, "This preview of the form is skipped."));
            }
        }
    }

    /** Where the header has a title, a lone cell above a repeat of the header is a title too. */
    private static void skipSectionTitles(List<Line> lines, Map<Line, String> skipped) {
        int top = (int) lines.stream().takeWhile(line -> line.width() == 1).count();
        for (int at = top + 1; top > 0 && at + 1 < lines.size(); at++) {
            if (lines.get(at).width() == 1
                    && lines.get(at + 1).filled().equals(lines.get(top).filled())) {
                skipped.put(lines.get(at), "This title is skipped.");
            }
        }
    }

    /** Totals and numbers of seats may close a table. "Max" is a name, unless it stands below such a row. */
    private static void skipTotals(List<Line> lines, Map<Line, String> skipped) {
        int from = lines.size();
        for (int at = lines.size() - 1; at > 1; at--) {
            List<String> cells = lines.get(at).filled();
            String label = cells.get(0);
            boolean numbers = cells.size() > 1 && cells.stream().skip(1).allMatch(Numbers::isNumber);
            if (Vocabulary.is(WordKind.TOTAL, label)
                    || (numbers && (Vocabulary.is(WordKind.SEATS, label) || Vocabulary.is(WordKind.CAPACITY, label)))) {
                from = at;
            } else if (!numbers || !(Vocabulary.is(WordKind.MOST, label) || Vocabulary.is(WordKind.LEAST, label))) {
                break;
            }
        }
        lines.subList(from, lines.size()).forEach(line -> skipped.put(line, "This row of totals is skipped."));
    }

    /** "#3" is a name, and "#" or "# of places" heads a column. */
    private static boolean isComment(Line line) {
        String cell = line.raw(0);
        return (cell.startsWith("#") || cell.startsWith("//"))
                && (line.width() == 1 ? !cell.matches("#\\d+") : cell.matches("(?s)(#+|//) (?!of ).+"));
    }

    /** Returns the first column that most rows fill. */
    static int keyColumn(List<Line> lines) {
        List<Line> rows = lines.subList(lines.size() / 2, lines.size());
        return IntStream.range(0, rows.get(0).width())
                .filter(column ->
                        2 * rows.stream().filter(row -> row.has(column)).count() >= rows.size())
                .findFirst()
                .orElse(0);
    }

    /** Returns whether the first line has a blank corner, or a word for agents, items or times that does not come back. */
    static boolean namesColumns(List<Line> lines) {
        Line first = lines.get(0);
        int corner = 0;
        for (; !first.has(corner); corner++) {
            if (lines.size() == 1 || lines.get(1).has(corner)) {
                return true;
            }
        }
        String word = first.cell(corner);
        boolean again = lines.size() > 1 && lines.get(1).cell(corner).equals(word);
        return first.filled().stream().noneMatch(CellShape::isEmail)
                && !again
                && (Vocabulary.naming(word) != Naming.NONE
                        || Vocabulary.isItem(word)
                        || Vocabulary.isTime(word)
                        || (first.filled().stream().anyMatch(Vocabulary::isAgent) && !recurs(lines, 0)));
    }

    /** Returns whether a cell after the row's first turns up again below, as an item's name would. */
    static boolean recurs(List<Line> lines, int index) {
        return recurs(lines, index, cell -> true);
    }

    static boolean recurs(List<Line> lines, int index, Predicate<String> counts) {
        Set<String> own = new HashSet<>();
        lines.get(index).filled().stream().skip(1).filter(counts).forEach(cell -> own.addAll(parts(cell)));
        return lines.stream()
                .skip(index + 1L)
                .limit(SAMPLE)
                .filter(line -> !line.cell(0).equals(lines.get(index).cell(0))
                        || !line.filled().equals(lines.get(index).filled()))
                .flatMap(line -> line.filled().stream().skip(1))
                .flatMap(cell -> parts(cell).stream())
                .anyMatch(own::contains);
    }

    private static List<String> parts(String cell) {
        List<String> parts = new ArrayList<>();
        for (String part : cell.split("[;,>|={}\\n]", -1)) {
            if (!part.isBlank()) {
                parts.add(TypedText.fold(part));
            }
        }
        return parts;
    }

    private static boolean isTitle(List<Line> lines, int index) {
        Line line = lines.get(index);
        List<String> cells = line.filled();
        List<Line> below = lines.subList(index + 1, Math.min(lines.size(), index + SAMPLE));
        int[] widths = below.stream().mapToInt(Line::width).sorted().toArray();
        int usual = widths[widths.length / 2];
        if (cells.size() == 1) {
            boolean headsTheOnlyItem =
                    line.width() == usual && below.get(0).filled().size() > 1;
            return !headsTheOnlyItem
                    && below.stream().anyMatch(next -> next.filled().size() > 1);
        }
        if (opensHeader(line) || recurs(lines, index)) {
            return false;
        }
        Line next = below.get(0);
        boolean aboveHeader = opensHeader(next) && next.width() > 1 && cells.size() == 2;
        return aboveHeader || (line.width() < usual && cells.size() <= Math.max(2, usual / 2) && !hasValue(next));
    }

    private static boolean hasValue(Line line) {
        return !opensHeader(line)
                && line.has(0)
                && line.filled().stream().skip(1).anyMatch(Numbers::isNumber);
    }

    static boolean opensHeader(Line line) {
        String first = line.filled().get(0);
        return Vocabulary.isAgent(first)
                || Vocabulary.isItem(first)
                || (Vocabulary.isTime(first) && line.filled().size() > 2);
    }

    private static boolean isImportRow(Line line) {
        return line.filled().get(0).replace(" ", "").startsWith("{\"ImportId\"");
    }
}
