package org.evenhand.verifier.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** Numbers, plurals and lists for the sentences of every module, whatever the machine's locale. */
public final class English {
    /** Enough for any score, and few enough to hide the rounding error of a sum. */
    private static final int DIGITS = 13;

    private English() {}

    /** Returns 1,234. */
    public static String number(long number) {
        return grouped(Long.toString(number));
    }

    /** Returns 1,234.5: no exponent, no fraction if it is whole, and none of the noise that sums of doubles gather. */
    public static String decimal(double number) {
        if (!Double.isFinite(number)) {
            return Double.toString(number);
        }
        BigDecimal exact = BigDecimal.valueOf(number);
        BigDecimal shown = number == Math.rint(number) ? exact : exact.round(new MathContext(DIGITS));
        return grouped(shown.stripTrailingZeros().toPlainString());
    }

    /** Returns "1 item", "2,000 items" or "3 copies". */
    public static String count(long count, String noun) {
        return number(count) + " " + plural(count, noun);
    }

    /** Returns a regular noun, or a phrase that ends in one, in the form that goes with a count. */
    public static String plural(long count, String noun) {
        int last = noun.length() - 1;
        boolean consonantY = last > 0 && noun.charAt(last) == 'y' && "aeiou".indexOf(noun.charAt(last - 1)) < 0;
        String many = consonantY ? noun.substring(0, last) + "ies" : noun + "s";
        return agree(count, noun, noun.equals("person") ? "people" : many);
    }

    /** Returns the form that goes with a count, such as "is" or "are". */
    public static String agree(long count, String one, String many) {
        return count == 1 ? one : many;
    }

    /** Returns 1st, 2nd, 11th and so on. */
    public static String ordinal(int rank) {
        int last = rank % 100 / 10 == 1 ? 0 : rank % 10;
        return number(rank) + (last == 1 ? "st" : last == 2 ? "nd" : last == 3 ? "rd" : "th");
    }

    /** Returns "a, b and c", or "a, b and 7 more" past {@code most} members. */
    public static String list(List<String> members, int most) {
        int size = members.size();
        if (size > most) {
            return String.join(", ", members.subList(0, most)) + " and " + number(size - most) + " more";
        }
        return size < 2
                ? String.join("", members)
                : String.join(", ", members.subList(0, size - 1)) + " and " + members.get(size - 1);
    }

    private static String grouped(String digits) {
        StringBuilder text = new StringBuilder(digits);
        int point = digits.indexOf('.');
        int first = digits.startsWith("-") ? 1 : 0;
        for (int at = (point < 0 ? digits.length() : point) - 3; at > first; at -= 3) {
            text.insert(at, ',');
        }
        return text.toString();
    }
}
