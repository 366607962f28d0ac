package org.evenhand.instances.internal.option;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.evenhand.verifier.InvalidInputException;
import org.evenhand.verifier.internal.Spelling;

/** An enum as it is typed and as JSON spells it: {@code ROUND_ROBIN} is {@code round-robin}. */
public final class Keyword {
    private Keyword() {}

    public static String of(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static List<String> all(Enum<?>[] values) {
        List<String> words = new ArrayList<>();
        for (Enum<?> value : values) {
            words.add(of(value));
        }
        return words;
    }

    /** Returns the value that a word names, in any case, or throws an {@link InvalidInputException} that lists them. */
    public static <E extends Enum<E>> E parse(E[] values, String typed) {
        for (E value : values) {
            if (of(value).equalsIgnoreCase(typed)) {
                return value;
            }
        }
        throw new InvalidInputException(Spelling.quote(typed) + " is none of " + String.join(", ", all(values))
                + Spelling.nearest(typed, all(values))
                        .map(near -> "; did you mean " + near + "?")
                        .orElse("."));
    }
}
