package org.evenhand.cli.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;

/** Numbers and lists as English prose, whatever the machine's locale. */
final class Words {
    private static final MathContext DIGITS = new MathContext(12);

    private Words() {}

    /** Returns 1,234. */
    static String number(long number) {
        return Math.abs(number) < 1000 ? Long.toString(number) : String.format(Locale.ROOT, "%,d", number);
    }

    /** Returns 1,234.5, without the noise that sums of doubles gather. */
    static String decimal(double number) {
        if (!Double.isFinite(number)) {
            return Double.toString(number);
        }
        BigDecimal exact = BigDecimal.valueOf(number);
        BigDecimal rounded = (number == Math.rint(number) ? exact : exact.round(DIGITS)).stripTrailingZeros();
        return String.format(Locale.ROOT, "%,." + Math.max(0, rounded.scale()) + "f", rounded);
    }

    /** Returns 12 ms, 3.4 s, 5.6 min or 7.8 h. */
    static String time(double seconds) {
        if (seconds < 1) {
            return rounded(seconds * 1000) + " ms";
        }
        if (seconds < 120) {
            return rounded(seconds) + " s";
        }
        return seconds < 7200 ? rounded(seconds / 60) + " min" : rounded(seconds / 3600) + " h";
    }

    /** Returns a number with at most one decimal. */
    static String rounded(double number) {
        return decimal(Math.rint(number * 10) / 10);
    }

    /** Returns "1 item" or "2 items". */
    static String count(long count, String noun) {
        return org.evenhand.instances.internal.TypedText.count(count, noun);
    }

    /** Returns "one item" or "2 items", for running text. */
    static String items(int count) {
        return count == 1 ? "one item" : count(count, "item");
    }

    /** Returns " by more than one item", or nothing for 0. */
    static String beyond(int count) {
        return count == 0 ? "" : " by more than " + items(count);
    }

    /** Returns "none" or the number. */
    static String amount(int count) {
        return count == 0 ? "none" : number(count);
    }

    /** Returns 1st, 2nd, 11th and so on. */
    static String ordinal(int rank) {
        int last = rank % 100 / 10 == 1 ? 0 : rank % 10;
        return number(rank) + (last == 1 ? "st" : last == 2 ? "nd" : last == 3 ? "rd" : "th");
    }

    /** Returns "a, b and c", or "a, b and 7 more" past {@code most} members. */
    static String list(List<String> members, int most) {
        int size = members.size();
        if (size > most) {
            return String.join(", ", members.subList(0, most)) + " and " + number(size - most) + " more";
        }
        return size < 2
                ? String.join("", members)
                : String.join(", ", members.subList(0, size - 1)) + " and " + members.get(size - 1);
    }
}
