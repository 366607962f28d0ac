package org.evenhand.instances.internal.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.instances.internal.sheet.Line;

/** Finds where a table proper begins: below any titles, and with a survey tool's several header rows made one. */
final class Preamble {
    private static final int MAX_TITLES = 10;
    private static final int SAMPLE = 200;

    private Preamble() {}

    /** Returns how many of the first rows are titles. */
    static int titles(List<Line> lines) {
        int count = 0;
        while (count < Math.min(MAX_TITLES, lines.size() - 1) && isTitle(lines, count)) {
            count++;
        }
        return count;
    }

    /** Returns the lines with one header row in place of Qualtrics's two or three, or SurveyMonkey's two. */
    static List<Line> withOneHeader(List<Line> lines) {
        if (lines.size() < 2) {
            return lines;
        }
        List<Line> joined = new ArrayList<>(lines);
        List<String> first = lines.get(0).filled();
        if (isImportRow(lines.get(1))) {
            joined.remove(1);
        } else if (lines.size() > 2 && isImportRow(lines.get(2))) {
            joined.remove(2);
            joined.remove(0);
        } else if (first.contains("StartDate") && lines.get(1).filled().contains("Start Date")) {
            joined.remove(0);
        } else if (first.contains("Respondent ID") && !lines.get(1).has(0)) {
            joined.set(0, merged(lines.get(0), joined.remove(1)));
        }
        return joined;
    }

    /** Returns whether a cell after the row's first turns up again below, as an item's name would. */
    static boolean recurs(List<Line> lines, int index) {
        Set<String> own = new HashSet<>();
        lines.get(index).filled().stream().skip(1).forEach(cell -> own.addAll(parts(cell)));
        return lines.stream()
                .skip(index + 1L)
                .limit(SAMPLE)
                .flatMap(line -> line.filled().stream().skip(1))
                .flatMap(cell -> parts(cell).stream())
                .anyMatch(own::contains);
    }

    private static List<String> parts(String cell) {
        List<String> parts = new ArrayList<>();
        for (String part : cell.split("[;,>|=\\n]", -1)) {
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

    private static boolean opensHeader(Line line) {
        String first = line.filled().get(0);
        return Vocabulary.isAgent(first)
                || Vocabulary.isItem(first)
                || (Vocabulary.isTime(first) && line.filled().size() > 2);
    }

    private static boolean isImportRow(Line line) {
        return line.filled().get(0).replace(" ", "").startsWith("{\"ImportId\"");
    }

    private static Line merged(Line questions, Line labels) {
        List<String> cells = new ArrayList<>();
        String question = "";
        for (int column = 0; column < Math.max(questions.width(), labels.width()); column++) {
            question = questions.has(column) ? questions.cell(column) : question;
            String label = labels.cell(column);
            cells.add(label.isEmpty() || label.endsWith("Response") ? question : question + " [" + label + "]");
        }
        return new Line(questions.number(), cells);
    }
}
