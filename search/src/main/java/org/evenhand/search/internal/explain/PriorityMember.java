package org.evenhand.search.internal.explain;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.search.internal.problem.RowGroup;
import org.evenhand.search.remedy.Remedy;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Rule;

/** The demand that one agent is not passed over, or that nobody is. */
final class PriorityMember extends ClashMember {
    static final int ALL = -1;

    private final Problem problem;
    private final int agent;

    PriorityMember(Problem problem, int agent) {
        this.problem = problem;
        this.agent = agent;
    }

    /** Returns the agents whose claims count under some members. */
    static BitSet claimants(List<ClashMember> members) {
        BitSet claimants = new BitSet();
        for (ClashMember member : members) {
            if (member instanceof PriorityMember one) {
                claimants.set(Math.max(0, one.agent), one.isSingle() ? one.agent + 1 : one.problem.agents());
            }
        }
        return claimants;
    }

    @Override
    String kind() {
        return Rule.PRIORITIES.key();
    }

    @Override
    boolean isSingle() {
        return agent != ALL;
    }

    @Override
    Stream<ClashMember> parts() {
        return isSingle()
                ? Stream.of(this)
                : IntStream.range(0, problem.agents()).mapToObj(one -> new PriorityMember(problem, one));
    }

    @Override
    void addTo(List<RowGroup> groups, BitSet[] unenvied) {
        // A claim is neither a row nor a bound on envy: see claimants.
    }

    @Override
    Cause.Member describe(Set<String> said) {
        Instance instance = problem.instance();
        String who = isSingle() ? Side.AGENTS.name(problem, agent) : null;
        String origin = instance.origin(Rule.PRIORITIES, null)
                .filter(said::add)
                .map(from -> " (" + from + ")")
                .orElse("");
        String text =
                (who == null ? "Nobody may" : who + " must not") + " be passed over by anybody with a lower priority";
        return new Cause.Member(kind(), who, null, text + origin + ".");
    }

    @Override
    List<Remedy> remedies() {
        return List.of(new Remedy.Drop(Rule.PRIORITIES, List.of(), List.of()));
    }
}
