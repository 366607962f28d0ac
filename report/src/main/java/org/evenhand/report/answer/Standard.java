package org.evenhand.report.answer;

import java.io.Serializable;
import java.util.Locale;
import org.evenhand.instances.internal.option.ValueSyntax;
import org.evenhand.report.facts.SingleItems;
import org.evenhand.verifier.Fairness;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InvalidInputException;
import org.evenhand.verifier.internal.Spelling;

/**
 * The standard of fairness that was asked for.
 *
 * @param maxEnvy the k of SD-EFk
 * @param best whether to ignore k and find the least envy that the rules allow
 */
public record Standard(int maxEnvy, boolean best) implements Serializable {
    public static final Standard DEFAULT = of(Fairness.SD_EF1);

    static final ValueSyntax<Standard> SYNTAX = new ValueSyntax<>("STANDARD", "sd-ef", "sd-ef1", "sd-ef2", "best") {
        @Override
        public Standard parse(String typed) {
            return Standard.parse(typed);
        }
    };

    private static final String PREFIX = "sd-ef";

    public static Standard of(Fairness fairness) {
        return new Standard(fairness.maxEnvy(), false);
    }

    /** Returns the standard for a task that does not search for the least envy, and refuses {@code best}. */
    public Fairness fixed() {
        if (best) {
            throw new InvalidInputException(
                    "The fairness best is for solve and repair; here give sd-ef, sd-ef1, sd-ef2 and so on.");
        }
        return new Fairness(maxEnvy);
    }

    /** Returns whether this standard cannot tell an instance's allocations apart, since all of them meet it. */
    public boolean isMootFor(Instance instance) {
        return !best && maxEnvy >= 1 && SingleItems.alwaysSdEf1(instance);
    }

    /** Returns the word as it is typed. */
    @Override
    public String toString() {
        return best ? "best" : fixed().toString().toLowerCase(Locale.ROOT);
    }

    /** Reads the word, or throws an {@link InvalidInputException}. */
    public static Standard parse(String typed) {
        String word = typed.toLowerCase(Locale.ROOT);
        if (word.equals("best")) {
            return new Standard(DEFAULT.maxEnvy, true);
        } else if (word.matches(PREFIX + "[0-9]{0,9}")) {
            return new Standard(Integer.parseInt("0" + word.substring(PREFIX.length())), false);
        }
        throw new InvalidInputException(Spelling.quote(typed) + " is none of sd-ef, sd-ef1, sd-ef2, ... and best.");
    }
}
