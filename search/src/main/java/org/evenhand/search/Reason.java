package org.evenhand.search;

import java.util.List;
import org.evenhand.search.remedy.Remedy;
import org.jspecify.annotations.Nullable;

/** Why no fair allocation exists, in the user's names. */
public sealed interface Reason {
    /** Returns the cause in a sentence or two. A clash's members are not repeated in it. */
    String text();

    /** Returns changes that would do away with this reason, the likeliest to be wanted first. There may be none. */
    List<Remedy> remedies();

    /**
     * The numbers do not add up.
     *
     * @param text the argument, such as "Paper 12 needs 3 holders and only 2 may take it."
     * @param remedies what to change
     */
    record Counting(String text, List<Remedy> remedies) implements Reason {
        public Counting {
            remedies = List.copyOf(remedies);
        }

        /** Makes a reason without a remedy. */
        public Counting(String text) {
            this(text, List.of());
        }
    }

    /**
     * Rules and envy pairs that cannot all hold.
     *
     * @param text a sentence that introduces the members
     * @param members the demands that clash
     * @param irreducible whether it is proved that the others can all hold once any one member is dropped
     * @param remedies what to change
     */
    record Clash(String text, List<Demand> members, boolean irreducible, List<Remedy> remedies) implements Reason {
        public Clash {
            members = List.copyOf(members);
            remedies = List.copyOf(remedies);
        }

        /** Makes a clash without a remedy. */
        public Clash(String text, List<Demand> members, boolean irreducible) {
            this(text, members, irreducible, List.of());
        }
    }

    /**
     * One member of a clash.
     *
     * @param rule the instance's key (copies, forbidden, pinned, minItems, maxItems, limits, priorities), or keepSizes or envy
     * @param agent the agent concerned, if one is
     * @param subject the item, the limit's name or the envied agent, if there is one
     * @param text the demand as a sentence
     */
    record Demand(
            String rule, @Nullable String agent, @Nullable String subject, String text) {}
}
