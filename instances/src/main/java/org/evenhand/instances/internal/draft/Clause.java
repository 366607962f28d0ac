package org.evenhand.instances.internal.draft;

import java.util.List;
import org.evenhand.instances.internal.Location;
import org.jspecify.annotations.Nullable;

/** One entry of a file, a rules file or the command line. A later rule overrides an earlier one on the same subject. */
public sealed interface Clause {
    RuleKey key();

    Location place();

    /** Returns the agent or item that the rule is about, or null if it is about all. */
    default @Nullable String subject() {
        return null;
    }

    /** Copies, a weight or a bound on size. */
    record Amount(RuleKey key, @Nullable String subject, int value, Location place) implements Clause {}

    /** An agent's forbidden items, pinned items or chores, which replace the earlier ones unless it {@code adds}. */
    record Items(RuleKey key, String subject, List<String> items, boolean adds, Location place) implements Clause {}

    /** Whether there may be leftovers, all items are chores, or unranked items are forbidden. */
    record Switch(RuleKey key, boolean on, Location place) implements Clause {}

    /** The whole list of limits. */
    record Limits(List<Group> groups, Location place) implements Clause {
        @Override
        public RuleKey key() {
            return RuleKey.LIMITS;
        }
    }

    /** One limit. */
    record Group(String name, List<String> items, int max, Location place) {}
}
