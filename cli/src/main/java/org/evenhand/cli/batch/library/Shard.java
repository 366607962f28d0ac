package org.evenhand.cli.batch.library;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.evenhand.verifier.InvalidInputException;

/**
 * Every Nth instance of a library, from the Kth. Dealing in turn spreads a run of hard instances over all shards.
 *
 * @param number K, from 1
 * @param of N
 */
public record Shard(int number, int of) {
    /** The whole library. */
    public static final Shard WHOLE = new Shard(1, 1);

    private static final Pattern FORM = Pattern.compile("(\\d{1,9})/(\\d{1,9})");

    /** Reads {@code K/N}. */
    public static Shard parse(String text) {
        Matcher parts = FORM.matcher(text);
        if (parts.matches()) {
            Shard shard = new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
            if (shard.number >= 1 && shard.number <= shard.of) {
                return shard;
            }
        }
        throw new InvalidInputException("The shard is '" + text + "'; give K/N with K from 1 to N, such as 2/8.");
    }

    boolean holds(long position) {
        return position % of == number - 1;
    }

    @Override
    public String toString() {
        return number + "/" + of;
    }
}
