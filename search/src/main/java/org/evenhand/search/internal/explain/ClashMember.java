package org.evenhand.search.internal.explain;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.search.internal.problem.RowGroup;
import org.evenhand.search.remedy.Remedy;

/** One demand of a problem, or a family of them that can be split further. Members are compared by identity. */
abstract class ClashMember {
    /** Returns all that a problem demands, one family for each rule and one for envy, in the order in which they read best. */
    static List<ClashMember> families(Problem problem) {
        Map<String, List<RowGroup>> byRule = new LinkedHashMap<>();
        for (RowGroup group : problem.groups()) {
            byRule.computeIfAbsent(group.origin().key(), unused -> new ArrayList<>())
                    .add(group);
        }
        List<ClashMember> families = new ArrayList<>();
        byRule.values().forEach(groups -> families.add(new RowsMember(problem, groups)));
        if (problem.claimsMatter()) {
            families.add(new PriorityMember(problem, PriorityMember.ALL));
        }
        if (problem.agents() > 1 && problem.maxEnvy() < problem.items()) {
            families.add(new EnvyMember(problem));
        }
        return families;
    }

    /** Returns the rule's key. Members of one kind are dropped together first. */
    abstract String kind();

    abstract boolean isSingle();

    /** Returns a family one step more finely, or a single demand as it is. */
    abstract Stream<ClashMember> parts();

    /** Adds this to some rows, or to the agents that each agent must not envy. */
    abstract void addTo(List<RowGroup> groups, BitSet[] unenvied);

    /** Returns whether this is one or more named limits. */
    boolean isLimit() {
        return false;
    }

    /** Puts this in words, and names the flag or column behind it unless that has been said. */
    abstract Cause.Member describe(Set<String> said);

    /** Returns the changes that would loosen this demand, the slightest first. */
    abstract List<Remedy> remedies();
}
