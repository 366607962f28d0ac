package org.evenhand.instances.internal.table;

import java.util.regex.Pattern;
import org.evenhand.instances.internal.Doubt;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.instances.internal.sheet.Line;
import org.evenhand.instances.internal.sheet.Sheet;
import org.evenhand.verifier.internal.Control;
import org.jspecify.annotations.Nullable;

/**
 * Reads numbers with a decimal point or comma, grouped digits, a currency or a percent sign. Where 1,234 could be either,
 * the table's other numbers decide, or else the user.
 */
public final class Numbers {
    private static final int MAX_LENGTH = 400;
    private static final Pattern WITH_POINT =
            Pattern.compile("[-+]?((\\d+|[1-9]\\d{0,2}([, ']\\d{3})+)(\\.\\d*)?|\\.\\d+)([eE][-+]?\\d+)?");
    private static final Pattern WITH_COMMA =
            Pattern.compile("[-+]?((\\d+|[1-9]\\d{0,2}([. ']\\d{3})+)(,\\d+)?|,\\d+)([eE][-+]?\\d+)?");
    private static final Pattern GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern UNITS = Pattern.compile(" ?[\\p{Sc}%] ?");

    private final Sheet sheet;
    private @Nullable Character decimal;

    public Numbers(Sheet sheet, @Nullable Character decimal) {
        this.sheet = sheet;
        this.decimal = decimal;
    }

    public static boolean isNumber(String cell) {
        String text = bare(cell);
        return WITH_POINT.matcher(text).matches() || WITH_COMMA.matcher(text).matches();
    }

    /** Returns the value of a cell that {@link #isNumber}. */
    public double parse(String cell, Location place) {
        String text = bare(cell);
        boolean point = WITH_POINT.matcher(text).matches();
        if (point && WITH_COMMA.matcher(text).matches() && (text.contains(".") || text.contains(","))) {
            point = decimalMark(text, place) == '.';
        }
        String digits = point ? text.replace(",", "") : text.replace(".", "").replace(',', '.');
        double value = Double.parseDouble(digits.replace(" ", "").replace("'", ""));
        if (!Double.isFinite(value)) {
            throw place.error("The number " + Location.quote(cell) + " is too large.");
        }
        return cell.endsWith("%") ? value / 100 : value;
    }

    public int whole(String cell, String what, Location place) {
        boolean doubtful = GROUPED.matcher(bare(cell)).matches();
        double value = isNumber(cell) && !doubtful ? parse(cell, place) : Double.NaN;
        if (value != (int) value) {
            throw place.error(what + " is " + Location.quote(cell) + "; give a whole number, in digits alone.");
        }
        return (int) value;
    }

    private static String bare(String cell) {
        if (cell.length() > MAX_LENGTH) {
            return "";
        }
        String text = TypedText.fold(cell).replace('−', '-');
        text = UNITS.matcher(text).replaceFirst("");
        return text.startsWith("(") && text.endsWith(")") ? "-" + text.substring(1, text.length() - 1) : text;
    }

    private char decimalMark(String doubtful, Location place) {
        if (decimal != null) {
            return decimal;
        }
        boolean points = false;
        boolean commas = false;
        for (Line line : sheet.lines) {
            for (String cell : line.filled()) {
                boolean point = WITH_POINT.matcher(bare(cell)).matches();
                boolean comma = WITH_COMMA.matcher(bare(cell)).matches();
                points |= point && !comma;
                commas |= comma && !point;
            }
        }
        // A workbook's own numbers have a point and never end in 0 after it, so "1.200" was typed and "1.234" may not
        // be.
        boolean stored = sheet.separator == Sheet.WORKBOOK && doubtful.contains(".") && !doubtful.endsWith("0");
        if ((commas && (points || stored))
                || (!points && !commas && (doubtful.contains(",") || sheet.separator == ';'))) {
            throw new Doubt(
                            place,
                            "The number " + Location.quote(doubtful) + " may have decimals or thousands",
                            "What marks the decimals?")
                    .answer("a point marks the decimals", Control.of("decimal", "point"))
                    .answer("a comma marks the decimals", Control.of("decimal", "comma"));
        }
        decimal = commas ? ',' : '.';
        return decimal;
    }
}
