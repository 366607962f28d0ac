package org.evenhand.instances.internal.sheet;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Finds what separates the cells of delimited text, from its first rows. */
final class Separators {
    /** Rarer inside a name or a number first, which settles a draw. */
    private static final List<Character> CANDIDATES = List.of('\t', ';', '|', ',');

    private static final int ROWS = 60;

    private Separators() {}

    /** Returns the separator; a colon for lines such as "north: desk, lamp", and a space if there is no other. */
    static char detect(String head) {
        List<String> lines =
                head.lines().filter(line -> !line.isBlank()).limit(ROWS).toList();
        long labelled = lines.stream()
                .filter(line -> line.matches("[^,;|\t\":]+:(\\s.*)?"))
                .count();
        if (labelled > 0 && labelled >= lines.size() - (lines.size() > 2 ? 1 : 0)) {
            return ':';
        }
        char best = ' ';
        int bestScore = 0;
        for (char candidate : CANDIDATES) {
            int score = score(head, candidate);
            if (score > bestScore) {
                best = candidate;
                bestScore = score;
            }
        }
        return best;
    }

    /** Returns whether a sign closes each line, as when a program with another separator has saved the file again. */
    static boolean endsEveryLine(String head, char sign) {
        List<String> lines = head.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .limit(ROWS)
                .toList();
        return lines.size() > 1 && lines.stream().allMatch(line -> line.charAt(line.length() - 1) == sign);
    }

    static CSVFormat format(char separator) {
        return CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .get();
    }

    /** Counts the rows that the candidate splits. One that is always followed by a space may be mere punctuation. */
    private static int score(String head, char candidate) {
        int score = 0;
        int rows = 0;
        boolean closes = endsEveryLine(head, candidate);
        try (CSVParser parser = format(candidate).parse(new StringReader(head))) {
            for (CSVRecord row : parser) {
                int start = (int) row.getCharacterPosition();
                if (row.size() > 1 && (!closes || row.stream().skip(1).anyMatch(cell -> !cell.isEmpty()))) {
                    score += isTight(head, start, candidate) ? 3 : 2;
                }
                if (++rows == ROWS) {
                    break;
                }
            }
        } catch (IOException | UncheckedIOException e) {
            // Quotes that do not fit this candidate, or the cut at the head's end: the rows before it have counted.
            return score;
        }
        return score;
    }

    private static boolean isTight(String head, int start, char candidate) {
        int at = head.indexOf(candidate, start);
        return candidate == '\t' || !head.startsWith(" ", at + 1);
    }
}
