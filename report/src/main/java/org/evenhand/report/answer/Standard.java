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
 * @param none whether to allow any envy, and only judge the answer by k
 */
public record Standard(int maxEnvy, boolean best, boolean none) implements Serializable {
    public static final Standard DEFAULT = of(Fairness.SD_EF1);

    static final ValueSyntax<Standard> SYNTAX =
            new ValueSyntax<>("STANDARD", "sd-ef", "sd-ef1", "sd-ef2", "best", "none") {
                @Override
                public Standard parse(String typed) {
                    return Standard.parse(typed);
                }
            };

    private static final String PREFIX = "sd-ef";

    public static Standard of(Fairness fairness) {
        return new Standard(fairness.maxEnvy(), false, false);
    }

    public boolean isFixed() {
        return !best && !none;
    }

    /** Returns the standard for a task that needs one, and refuses {@code best} and {@code none}. */
    public Fairness fixed() {
        if (!isFixed()) {
            throw new InvalidInputException(
                    "The fairness " + this + " is for solve and repair; here give sd-ef, sd-ef1, sd-ef2 and so on.");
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
        return best ? "best" : none ? "none" : fixed().toString().toLowerCase(Locale.ROOT);
    }

    /** Reads the word, or throws an {@link InvalidInputException}. */
    public static Standard parse(String typed) {
        String word = typed.toLowerCase(Locale.ROOT);
        if (word.equals("best") || word.equals("none")) {
            return new Standard(DEFAULT.maxEnvy, word.equals("best"), word.equals("none"));
        } else if (word.matches(PREFIX + "[0-9]{0,9}")) {
            return new Standard(Integer.parseInt("0" + word.substring(PREFIX.length())), false, false);
        }
        throw new InvalidInputException(
                Spelling.quote(typed) + " is none of sd-ef, sd-ef1, sd-ef2, ..., best and none.");
    }
}
