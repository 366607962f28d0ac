package org.evenhand.search.internal.explain;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.evenhand.search.remedy.Remedy;
import org.jspecify.annotations.Nullable;

/**
 * A proof that nothing is fair, in the user's words.
 *
 * @param text the argument, or a sentence that introduces the members
 * @param members the demands that clash; empty for a counting argument
 * @param irreducible whether it is proved that the other members can hold once any one is dropped
 * @param remedies changes worth trying, the likeliest first, of which none has been tested
 */
public record Cause(String text, List<Member> members, boolean irreducible, List<Remedy> remedies) {
    /** One member of a clash, described. */
    public record Member(
            String rule, @Nullable String agent, @Nullable String subject, String text) {}

    /** Returns a counting argument, with the remedies of some lists in turn. */
    @SafeVarargs
    static Optional<Cause> counted(String text, List<Remedy>... remedies) {
        Set<Remedy> all = new LinkedHashSet<>();
        for (List<Remedy> some : remedies) {
            all.addAll(some);
        }
        return Optional.of(new Cause(text, List.of(), false, List.copyOf(all)));
    }
}
