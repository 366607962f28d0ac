package org.evenhand.search.internal.explain;

import static org.evenhand.search.internal.explain.Wording.terms;

import java.util.List;
import java.util.stream.IntStream;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.search.internal.problem.RowGroup;
import org.evenhand.search.internal.problem.Subset;
import org.evenhand.verifier.Limit.Per;

/** The agents or the items. Most counting arguments read the same from either side. */
enum Side {
    AGENTS(Per.AGENT, "agent", "item", "hold"),
    ITEMS(Per.ITEM, "item", "holder", "have");

    /** Marks the groups that have a row for each member of this side. */
    final Per per;

    final String noun;

    /** What a member's count is a count of. */
    final String unit;

    /** What a member does with those. */
    final String verb;

    Side(Per per, String noun, String unit, String verb) {
        this.per = per;
        this.noun = noun;
        this.unit = unit;
        this.verb = verb;
    }

    Side other() {
        return this == AGENTS ? ITEMS : AGENTS;
    }

    int count(Problem problem) {
        return this == AGENTS ? problem.agents() : problem.items();
    }

    /** Returns a bundle's least size, or an item's fewest holders. */
    int min(Problem problem, int member) {
        return this == AGENTS ? problem.minSize(member) : problem.minHolders(member);
    }

    /** Returns a bundle's greatest size, or an item's most holders. */
    int max(Problem problem, int member) {
        return this == AGENTS ? problem.maxSize(member) : problem.maxHolders(member);
    }

    Subset of(RowGroup group) {
        return this == AGENTS ? group.agents() : group.items();
    }

    String name(Problem problem, int member) {
        return this == AGENTS
                ? problem.instance().agentName(member)
                : problem.instance().itemName(member);
    }

    /** Returns a member as a sentence names it. */
    String label(Problem problem, int member) {
        return this == AGENTS ? name(problem, member) : terms(problem).item(name(problem, member));
    }

    String list(Problem problem, int... members) {
        return Wording.list(
                IntStream.of(members).mapToObj(member -> label(problem, member)).toList());
    }

    List<String> names(Problem problem, int... members) {
        return IntStream.of(members).mapToObj(member -> name(problem, member)).toList();
    }

    /** Returns whether each of a group's rows lies within one member of this side, and counts each copy once. */
    boolean splits(RowGroup group) {
        return group.countsCopies()
                && (group.per() == per || (group.per() == Per.TOTAL && of(group).size() == 1));
    }
}
