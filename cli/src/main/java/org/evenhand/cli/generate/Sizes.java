package org.evenhand.cli.generate;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.evenhand.instances.internal.option.ValueSyntax;
import org.evenhand.verifier.InvalidInputException;
import org.evenhand.verifier.internal.Spelling;

/** Numbers and ranges as typed, such as {@code 3,5..8,10..50:10,100..800:x2}, each number once. */
final class Sizes extends ValueSyntax<List<Integer>> {

    private static final Pattern PART = Pattern.compile("(\\d{1,9})(?:\\.\\.(\\d{1,9})(?::(x?)(\\d{1,9}))?)?");
    private static final int MAX_VALUES = 10_000;

    Sizes() {
        super("SIZES");
    }

    @Override
    public List<Integer> parse(String typed) {
        Set<Integer> values = new LinkedHashSet<>();
        for (String part : typed.split(",", -1)) {
            add(part.strip(), values);
        }
        return List.copyOf(values);
    }

    private static void add(String part, Set<Integer> values) {
        Matcher range = PART.matcher(part);
        if (!range.matches()) {
            throw new InvalidInputException(Spelling.quote(part)
                    + " is not a size; give a number or a range, as in 5, 5..8, 10..50:10 or 8..64:x2.");
        }
        long first = Long.parseLong(range.group(1));
        long last = range.group(2) == null ? first : Long.parseLong(range.group(2));
        long step = range.group(4) == null ? 1 : Long.parseLong(range.group(4));
        boolean multiply = "x".equals(range.group(3));
        if (first < 1 || last < first || step < (multiply ? 2 : 1)) {
            throw new InvalidInputException(Spelling.quote(part) + " must start at 1 or more, and a range must rise.");
        }
        for (long value = first; value <= last; value = multiply ? value * step : value + step) {
            if (values.add((int) value) && values.size() > MAX_VALUES) {
                throw new InvalidInputException(Spelling.quote(part) + " makes more than " + MAX_VALUES
                        + " sizes; give a step, as in 10..500:10.");
            }
        }
    }
}
