package org.evenhand.instances.internal.sheet;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.jspecify.annotations.Nullable;

/** Between a workbook's cells and the text that a person sees in them. */
final class CellText {
    /** How a workbook spells a character that XML cannot hold (ECMA-376, the type ST_Xstring). */
    private static final Pattern ESCAPED = Pattern.compile("_x([0-9A-Fa-f]{4})_");

    private static final Pattern TO_ESCAPE =
            Pattern.compile("[\\x00-\\x08\\x0B-\\x1F\\uFFFE\\uFFFF]|_(?=x[0-9A-Fa-f]{4})");
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*\\]|\\\\.|general");
    private static final double LAST_DAY = 2_958_465;

    private CellText() {}

    static String of(@Nullable Cell cell) {
        Object value = cell == null ? null : cell.getValue();
        if (cell == null || value == null) {
            return cell == null || cell.getRawValue() == null ? "" : cell.getRawValue();
        }
        if (value instanceof BigDecimal number) {
            return ofNumber(number, cell);
        }
        String text = value.toString();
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
    private static String ofNumber(BigDecimal number, Cell cell) {
        double value = number.doubleValue();
        if (!Double.isFinite(value)) {
            return number.toString();
        }
        String format = cell.getDataFormatString() == null
                ? ""
                : cell.getDataFormatString().toLowerCase(Locale.ROOT);
        int id = cell.getDataFormatId() == null ? 0 : cell.getDataFormatId();
        String codes = id == 0 ? "" : LITERALS.matcher(format).replaceAll("");
        boolean date = (id >= 14 && id <= 22) || codes.contains("y") || codes.contains("d") || codes.contains("h");
        if (date && value >= 0 && value < LAST_DAY && cell.getFormula() == null) {
            LocalDateTime moment = cell.asDate().plusNanos(500_000_000).withNano(0);
            String day = moment.toLocalDate().toString();
            String time = moment.toLocalTime().toString();
            return value < 1 ? time : time.equals("00:00") ? day : day + " " + time;
        }
        String text = plain(value);
        boolean padded = codes.length() > text.length() && codes.matches("0+") && text.matches("\\d+");
        return padded ? "0".repeat(codes.length() - text.length()) + text : text;
    }

    /** Spreadsheets show and compare 15 digits, so a formula's 0.30000000000000004 ties with a typed 0.3. */
    private static String plain(double value) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(15))
                .stripTrailingZeros()
                .toPlainString();
    }
}
