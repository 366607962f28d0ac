package org.evenhand.instances.internal.draft;

import java.util.List;
import org.evenhand.instances.internal.Place;
import org.jspecify.annotations.Nullable;

/** One entry of a file, a rules file or the command line. A later rule overrides an earlier one on the same subject. */
public sealed interface Rule {
    Key key();

    Place place();

    /** Returns the agent or item that the rule is about, or null if it is about all. */
    default @Nullable String subject() {
        return null;
    }

    /** Copies, a weight or a bound on size. */
    record Amount(Key key, @Nullable String subject, int value, Place place) implements Rule {}

    /** An agent's forbidden items, pinned items or chores, which replace the earlier ones unless it {@code adds}. */
    record Items(Key key, String subject, List<String> items, boolean adds, Place place) implements Rule {}

    /** Whether there may be leftovers, all items are chores, or unranked items are forbidden. */
    record Switch(Key key, boolean on, Place place) implements Rule {}

    /** The whole list of limits. */
    record Limits(List<Group> groups, Place place) implements Rule {
        @Override
        public Key key() {
            return Key.LIMITS;
        }
    }

    /** One limit. */
    record Group(String name, List<String> items, int max, Place place) {}
}
