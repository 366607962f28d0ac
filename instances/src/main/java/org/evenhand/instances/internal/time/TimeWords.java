package org.evenhand.instances.internal.time;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.evenhand.instances.internal.TypedText;

/** Cuts a cell into its dates, days of the week and times of day, in English, German, French, Spanish and Dutch. */
final class TimeWords {
    /** One piece of a cell. */
    sealed interface Piece {}

    /** A date whose first two numbers are a day and a month, in that order unless it is {@code ambiguous}. No year is 0. */
    record DatePiece(int first, int second, int year, boolean ambiguous) implements Piece {}

    /** A day of the week from 0 for Monday, or a day that has only a number. */
    record DayPiece(int day, boolean ofWeek) implements Piece {}

    /**
     * A time of day.
     *
     * @param half 'a' or 'p', 'h' where it is surely on the clock of 24 hours, or else a space
     * @param bare whether it is only a number
     */
    record ClockPiece(int hour, int minute, char half, boolean bare) implements Piece {}

    /** A dash or "to", or else a word that says nothing of time. */
    record OtherPiece(boolean isRange) implements Piece {}

    private static final List<String> MONTHS = List.of(
            "jan|january|januar|janvier|janv|enero|ene|januari",
            "feb|february|februar|février|févr|fév|febrero|februari",
            "mar|march|märz|mär|mrz|mars|marzo|maart|mrt",
            "apr|april|avril|avr|abril|abr",
            "may|mai|mayo|mei",
            "jun|june|juni|juin|junio",
            "jul|july|juli|juillet|juil|julio",
            "aug|august|août|agosto|ago|augustus",
            "sep|sept|september|septembre|septiembre",
            "oct|october|oktober|okt|octobre|octubre",
            "nov|november|novembre|noviembre",
            "dec|december|dezember|dez|décembre|déc|diciembre|dic");
    private static final List<String> WEEKDAYS = List.of(
            "mondays?|mon|mo|montags?|lundi|lunes|lun|maandag|ma",
            "tuesdays?|tues?|tu|dienstags?|di|mardi|martes|mar|dinsdag",
            "wednesdays?|weds?|we|mittwochs?|mi|mercredi|mer|miércoles|mié|woensdag|wo",
            "thursdays?|thu|thurs?|th|donnerstags?|do|jeudi|jeu|jueves|jue|donderdag",
            "fridays?|fri|fr|freitags?|vendredi|ven|viernes|vie|vrijdag|vr",
            "saturdays?|sat|sa|samstags?|samedi|sam|sábado|sáb|zaterdag|za",
            "sundays?|sun|su|sonntags?|so|dimanche|dim|domingo|dom|zondag|zo");

    /** How a catalogue of courses abbreviates days, as in MWF and TTh. */
    private static final List<String> LETTERS = List.of("m", "tu|t", "w", "th|r", "f", "sa", "su");

    private static final String MONTH = "(?:" + String.join("|", MONTHS) + ")(?!\\p{L})\\.?";
    private static final String DAY = "\\d{1,2}(?!\\d)";
    private static final String SUFFIX = "(?:st|nd|rd|th|er|\\.)?";
    private static final String YEAR = "(?:19|20)\\d\\d(?![\\d:]| ?- ?\\d)";
    private static final Pattern PIECE = Pattern.compile("(?<iy>\\d{4})[-/.](?<im>\\d\\d?)[-/.](?<id>\\d\\d?)t?"
            + "|(?<n1>\\d\\d?)(?<sign>[-/.])(?<n2>\\d\\d?)\\k<sign>(?<ny>\\d{4}|\\d\\d)(?![\\d:])"
            + "|(?<s1>\\d\\d?)(?:/(?<s2>\\d\\d?)(?![\\d:])|\\.(?<s3>\\d\\d?)\\.(?!\\d))"
            + "|(?:(?<df>" + DAY + ")\\.?-)?(?<dd>" + DAY + ")" + SUFFIX + "(?: of| de)?[ -]?(?<dm>" + MONTH
            + ")(?:(?:,| de)? (?<dy>" + YEAR + ")|-(?<dz>\\d{4}|\\d\\d)(?![\\d:]))?"
            + "|(?<mm>" + MONTH + ") ?(?<md>" + DAY + ")(?![:.]\\d| ?[ap]m|h)" + SUFFIX + "(?:-(?<mt>" + DAY
            + ")(?![:.]\\d))?(?:,? (?<my>" + YEAR + "))?"
            + "|(?:day|tag|jour|día|dag) ?(?<count>\\d{1,3})(?![\\d:])"
            + "|(?<hour>\\d\\d?)(?:(?<mark>[:.hu]?)(?<minute>\\d\\d)(?::\\d\\d)?)?(?!\\d)"
            + "(?: ?(?<half>[ap]\\.?m\\.?|uhr|uur|hrs|h|u|(?<! )[ap])(?!\\p{L}))?"
            + "|(?<code>\\p{L}{1,2}\\d+)|(?<word>\\p{L}+|\\d+|[-—~])");

    private TimeWords() {}

    static List<Piece> of(String cell) {
        List<Piece> pieces = new ArrayList<>();
        Matcher found = PIECE.matcher(TypedText.fold(cell));
        while (found.find()) {
            if (found.group("iy") != null) {
                pieces.add(new DatePiece(number(found, "id"), number(found, "im"), number(found, "iy"), false));
            } else if (found.group("n1") != null) {
                boolean dotted = found.group("sign").equals(".");
                pieces.add(new DatePiece(number(found, "n1"), number(found, "n2"), year(found, "ny"), !dotted));
            } else if (found.group("s1") != null) {
                int second = number(found, "s2") + number(found, "s3");
                pieces.add(new DatePiece(number(found, "s1"), second, 0, found.group("s2") != null));
            } else if (found.group("dd") != null) {
                int year = year(found, "dy") + year(found, "dz");
                addDates(number(found, "df"), number(found, "dd"), found.group("dm"), year, pieces);
            } else if (found.group("mm") != null) {
                addDates(number(found, "md"), number(found, "mt"), found.group("mm"), year(found, "my"), pieces);
            } else if (found.group("count") != null) {
                pieces.add(new DayPiece(number(found, "count"), false));
            } else if (found.group("hour") != null) {
                pieces.add(clock(found));
            } else if (found.group("code") != null) {
                // T1 is a room or a track, and not Tuesday at one.
                pieces.add(new OtherPiece(false));
            } else {
                addWord(found.group("word"), pieces);
            }
        }
        return pieces;
    }

    /** Adds one day of a month, or two with a range between them. A day that is not given is 0. */
    private static void addDates(int first, int last, String monthName, int year, List<Piece> pieces) {
        int month = indexIn(MONTHS, monthName.replace(".", "")) + 1;
        pieces.add(new DatePiece(first == 0 ? last : first, month, year, false));
        if (first != 0 && last != 0) {
            pieces.add(new OtherPiece(true));
            pieces.add(new DatePiece(last, month, year, false));
        }
    }

    private static ClockPiece clock(Matcher found) {
        String half = found.group("half");
        int hour = number(found, "hour");
        boolean sure = hour > 12
                || found.group("hour").startsWith("0")
                || half != null
                || (found.group("mark") != null && found.group("mark").matches("[hu]"));
        char clock = half != null && half.matches("[ap].*") ? half.charAt(0) : sure ? 'h' : ' ';
        boolean bare = half == null
                && (found.group("mark") == null || found.group("mark").isEmpty());
        return new ClockPiece(hour, number(found, "minute"), clock, bare);
    }

    private static void addWord(String word, List<Piece> pieces) {
        int weekday = indexIn(WEEKDAYS, word);
        if (weekday >= 0) {
            pieces.add(new DayPiece(weekday, true));
        } else if (word.matches("[-—~]|to|until|till|through|thru|bis|à|au|a|al|hasta|tot")) {
            pieces.add(new OtherPiece(true));
        } else if (word.matches("noon|midday|midi|midnight|mitternacht|minuit")) {
            pieces.add(new ClockPiece(word.matches("noon|midday|midi") ? 12 : 0, 0, 'h', false));
        } else if (word.matches("m?(?:tu|t)?w?(?:th|r)?f?(?:sa)?(?:su)?")) {
            Matcher letter = Pattern.compile("tu|th|sa|su|.").matcher(word);
            while (letter.find()) {
                pieces.add(new DayPiece(indexIn(LETTERS, letter.group()), true));
            }
        } else if (!word.matches(
                "from|at|on|and|the|von|um|und|den|de|du|le|et|y|van|en|z|utc|gmt|bst|[cemp]e?[sd]?t")) {
            pieces.add(new OtherPiece(false));
        }
    }

    private static int indexIn(List<String> patterns, String word) {
        for (int at = 0; at < patterns.size(); at++) {
            if (word.matches(patterns.get(at))) {
                return at;
            }
        }
        return -1;
    }

    private static int year(Matcher found, String group) {
        int year = number(found, group);
        return found.group(group) != null && year < 100 ? 2000 + year : year;
    }

    private static int number(Matcher found, String group) {
        return found.group(group) == null ? 0 : Integer.parseInt(found.group(group));
    }
}
