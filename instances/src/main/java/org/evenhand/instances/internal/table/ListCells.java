package org.evenhand.instances.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.evenhand.instances.internal.TypedText;

/** Splits the cells of one column of lists into tiers of names. */
final class ListCells {
    /** In place of a separator: only the numbers part the names, as in "1. desk 2. lamp". */
    static final String NUMBERS = " 2. ";

    private static final Pattern TIE = Pattern.compile(" [=~] ");
    private static final Pattern TIGHT_TIE = Pattern.compile("[=~]");
    private static final Pattern NUMBERED = Pattern.compile("(?s)#?(\\d{1,4})(?:[.):] |[.):](?!\\d)| - )(.+)");
    private static final Pattern BEFORE_NUMBER = Pattern.compile(" (?=\\d{1,4}\\. )");
    private static final Pattern DATE = Pattern.compile("\\p{L}{3,9}\\.? \\d{1,2}\\p{L}{0,2}|\\d{1,2}\\D.*");
    private static final Pattern YEAR = Pattern.compile("20\\d\\d");
    private static final int SAMPLE = 2_000;

    private final String separator;
    private final boolean numbered;

    ListCells(DataTable table, Column column, String separator) {
        this.separator = separator;
        this.numbered = arePlaces(table.rows.stream()
                .limit(SAMPLE)
                .map(row -> parts(row.cell(column.index()), separator))
                .toList());
    }

    /** Numbers are places if they count up in every list, or if a name has several. Otherwise they belong to the names. */
    private static boolean arePlaces(List<List<String>> lists) {
        Map<String, Integer> numbers = new HashMap<>();
        boolean counting = true;
        boolean moving = false;
        for (List<String> list : lists) {
            Set<String> names = new HashSet<>();
            for (String part : list) {
                Matcher found = NUMBERED.matcher(TypedText.trim(part));
                if (found.matches()) {
                    String name = TypedText.fold(found.group(2));
                    int number = Integer.parseInt(found.group(1));
                    // As in "1. Stunde, 2. Stunde", unless the list just repeats one of several names.
                    if (!names.add(name) && names.size() == 1 && !moving) {
                        return false;
                    }
                    counting &= number == names.size();
                    moving |= numbers.computeIfAbsent(name, unused -> number) != number;
                }
            }
        }
        return !numbers.isEmpty() && (counting || moving);
    }

    List<List<String>> tiers(String cell) {
        Map<Integer, List<String>> tiers = new TreeMap<>();
        int last = 0;
        for (String part : parts(cell, separator)) {
            Matcher found = numbered ? NUMBERED.matcher(TypedText.trim(part)) : null;
            String names = part;
            int place = last + 1;
            if (found != null && found.matches()) {
                place = Integer.parseInt(found.group(1));
                names = found.group(2);
            }
            last = Math.max(last, place);
            tiers.computeIfAbsent(place, unused -> new ArrayList<>())
                    .addAll(List.of((separator.equals(">") ? TIGHT_TIE : TIE).split(names, -1)));
        }
        return List.copyOf(tiers.values());
    }

    private static List<String> parts(String cell, String separator) {
        if (cell.startsWith("[\"") && cell.endsWith("\"]") && cell.length() > 3) {
            return List.of(cell.substring(2, cell.length() - 2).split("\", ?\"", -1));
        }
        if (separator.equals(NUMBERS)) {
            return List.of(BEFORE_NUMBER.split(cell, -1));
        }
        boolean wrapped = ((cell.startsWith("{") && cell.endsWith("}")) || (cell.startsWith("[") && cell.endsWith("]")))
                && (separator.length() > 1 || !cell.substring(1).matches("(?s).*[{\\[].*"));
        List<String> parts = new ArrayList<>();
        for (String part :
                (wrapped ? cell.substring(1, cell.length() - 1) : cell).split(Pattern.quote(separator), -1)) {
            int last = parts.size() - 1;
            if (separator.equals(",") && last >= 0 && continuesDate(parts.get(last), TypedText.trim(part))) {
                parts.set(last, parts.get(last) + "," + part);
            } else {
                parts.add(part);
            }
        }
        return parts;
    }

    /** The commas in "Mon, Sep 7, 2026" part nothing. */
    private static boolean continuesDate(String before, String part) {
        return YEAR.matcher(part).matches()
                ? DATE.matcher(TypedText.trim(before.substring(before.lastIndexOf(',') + 1)))
                        .matches()
                : DATE.matcher(part).matches()
                        && WordList.get().has(WordKind.DAY, WordList.words(before))
                        && !Vocabulary.mentions(WordKind.DAY, part);
    }
}
