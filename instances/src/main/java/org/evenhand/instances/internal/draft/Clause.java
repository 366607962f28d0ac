package org.evenhand.instances.internal.draft;

import java.util.List;
import org.evenhand.instances.internal.Location;
import org.evenhand.verifier.internal.Message;
import org.jspecify.annotations.Nullable;

/**
 * One entry of a file, a rules file or the command line. A later clause overrides an earlier one on the same subject.
 * Its place is for a complaint about the input, and its origin, one of the messages of {@link RuleSources}, is for the reason
 * why no allocation exists. The constructors without an origin name the file as a whole.
 */
public sealed interface Clause {
    RuleKey key();

    Location place();

    /** Returns the agent or item that the clause is about, or null if it is about all. */
    default @Nullable String subject() {
        return null;
    }

    /** The value of a column, such as copies or a weight. */
    record Amount(
            RuleKey key,
            @Nullable String subject,
            int value,
            Location place,
            @Nullable Message origin) implements Clause {
        public Amount(RuleKey key, @Nullable String subject, int value, Location place) {
            this(key, subject, value, place, RuleSources.file(key, place));
        }
    }

    /** An agent's forbidden items, pinned items or chores, which replace the earlier ones unless it {@code adds}. */
    record Items(
            RuleKey key,
            String subject,
            List<String> items,
            boolean adds,
            Location place,
            @Nullable Message origin) implements Clause {
        public Items(RuleKey key, String subject, List<String> items, boolean adds, Location place) {
            this(key, subject, items, adds, place, RuleSources.file(key, place));
        }
    }

    /** Whether there may be leftovers, all items are chores, or unranked items are forbidden. */
    record Switch(
            RuleKey key,
            boolean on,
            Location place,
            @Nullable Message origin) implements Clause {
        public Switch(RuleKey key, boolean on, Location place) {
            this(key, on, place, RuleSources.file(key, place));
        }
    }

    /** An item's order of the agents, or without an item the order for all, in tiers. */
    record Order(
            RuleKey key,
            @Nullable String subject,
            List<List<String>> tiers,
            Location place,
            @Nullable Message origin) implements Clause {}

    /** The text from which tickets are drawn. */
    record Lottery(String text, Location place, @Nullable Message origin) implements Clause {
        @Override
        public RuleKey key() {
            return RuleKey.LOTTERY;
        }
    }

    /** Limits, which replace all earlier ones unless it {@code adds}. */
    record Limits(List<StatedLimit> limits, boolean adds, Location place) implements Clause {
        @Override
        public RuleKey key() {
            return RuleKey.LIMITS;
        }
    }
}
