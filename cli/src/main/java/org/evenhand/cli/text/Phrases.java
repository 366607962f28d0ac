package org.evenhand.cli.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;

/** Numbers and times as a sentence needs them. */
public final class Phrases {
    /** Enough for any score, and few enough to hide the rounding error of a sum. */
    private static final int DIGITS = 13;

    private Phrases() {}

    /** Returns "1 item" or "3 items". */
    public static String counted(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** Returns a number without an exponent, and without a fraction if it is whole. */
    public static String number(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal exact = BigDecimal.valueOf(value);
        BigDecimal shown = value == Math.rint(value) ? exact : exact.round(new MathContext(DIGITS));
        return shown.stripTrailingZeros().toPlainString();
    }

    /** Returns "0.4 s" or "12.0 s". */
    public static String seconds(Duration time) {
        long tenths = (time.toMillis() + 50) / 100;
        return tenths / 10 + "." + tenths % 10 + " s";
    }
}
