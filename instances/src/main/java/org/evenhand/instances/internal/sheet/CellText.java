package org.evenhand.instances.internal.sheet;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Between a workbook's cells and the text that a person sees in them. */
final class CellText {
    /** How a workbook spells a character that XML cannot hold (ECMA-376, the type ST_Xstring). */
    private static final Pattern ESCAPED = Pattern.compile("_x([0-9A-Fa-f]{4})_");

    private static final Pattern TO_ESCAPE =
            Pattern.compile("[\\x00-\\x08\\x0B-\\x1F\\uFFFE\\uFFFF\\p{Cs}]|_(?=x[0-9A-Fa-f]{4})");
    private static final Pattern LITERALS =
            Pattern.compile("\"[^\"]*\"|\\[(?!h+\\])[^\\]]*\\]|[\\\\_*].|general|standard");
    private static final double LAST_DAY = 2_958_465;
    private static final int SECONDS_A_DAY = 86_400;

    /**
     * What matters of a number's format.
     *
     * @param elapsed whether hours go on past 24, as by the format [h]:mm
     * @param digits how many digits a whole number is padded to, as by the format 000
     */
    record NumberStyle(boolean date, boolean elapsed, int digits) {
        static final NumberStyle PLAIN = new NumberStyle(false, false, 0);

        /** The ids are those of the built-in formats of dates and times (ECMA-376, part 1, 18.8.30). */
        static NumberStyle of(int id, String format) {
            String codes = LITERALS.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
            boolean builtIn = (id >= 14 && id <= 22)
                    || (id >= 27 && id <= 36)
                    || (id >= 45 && id <= 47)
                    || (id >= 50 && id <= 58);
            return new NumberStyle(
                    builtIn || codes.matches(".*([ydh]|mmm).*"),
                    id == 46 || codes.contains("[h"),
                    codes.matches("0+") ? codes.length() : 0);
        }
    }

    private CellText() {}

    static String unescape(String text) {
        return text.contains("_x")
                ? ESCAPED.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))))
                : text;
    }

    static String escape(String text) {
        return TO_ESCAPE
                .matcher(text)
                .replaceAll(found -> String.format(
                        Locale.ROOT, "_x%04X_", (int) found.group().charAt(0)));
    }

    /** Dates come out in ISO order whatever their format, and a format such as 000 keeps its zeros. */
    static String ofNumber(double value, NumberStyle style, boolean from1904) {
        if (!Double.isFinite(value)) {
            return "#NUM!";
        }
        if (style.elapsed && value >= 0 && value < LAST_DAY) {
            return ofDuration(Duration.ofSeconds(Math.round(value * SECONDS_A_DAY)));
        }
        if (style.date && value >= 0 && value < LAST_DAY) {
            // Excel counts a 29 February 1900, which never was.
            LocalDate dayZero = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, value < 61 ? 31 : 30);
            LocalDateTime moment = dayZero.atStartOfDay().plusSeconds(Math.round(value * SECONDS_A_DAY));
            return value < 1 ? moment.toLocalTime().toString() : ofMoment(moment);
        }
        // Spreadsheets show and compare 15 digits, so a formula's 0.30000000000000004 ties with a typed 0.3.
        String text = value == (int) value
                ? Integer.toString((int) value)
                : BigDecimal.valueOf(value)
                        .round(new MathContext(15))
                        .stripTrailingZeros()
                        .toPlainString();
        return style.digits > text.length() && text.matches("\\d+")
                ? "0".repeat(style.digits - text.length()) + text
                : text;
    }

    /** Returns a date, a time or both, given in ISO 8601, as {@link #ofNumber} would. */
    static String ofIso(String value) {
        String local = value.replaceFirst("(Z|[-+]\\d\\d:\\d\\d)$", "").replaceFirst("^(1899-12-3[01])?T", "");
        try {
            if (local.startsWith("P")) {
                return ofDuration(Duration.parse(local));
            }
            if (local.contains("T")) {
                return ofMoment(
                        LocalDateTime.parse(local).plusNanos(500_000_000).withNano(0));
            }
            return local.contains(":") ? LocalTime.parse(local).withNano(0).toString() : local;
        } catch (DateTimeParseException e) {
            return value;
        }
    }

    private static String ofDuration(Duration time) {
        Duration length = time.abs();
        return String.format(
                        Locale.ROOT,
                        "%s%02d:%02d",
                        time.isNegative() ? "-" : "",
                        length.toHours(),
                        length.toMinutesPart())
                + (length.toSecondsPart() == 0 ? "" : String.format(Locale.ROOT, ":%02d", length.toSecondsPart()));
    }

    private static String ofMoment(LocalDateTime moment) {
        return moment.toLocalDate()
                + (moment.toLocalTime().equals(LocalTime.MIDNIGHT) ? "" : " " + moment.toLocalTime());
    }
}
