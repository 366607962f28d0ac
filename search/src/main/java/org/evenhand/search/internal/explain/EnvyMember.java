package org.evenhand.search.internal.explain;

import static org.evenhand.search.internal.explain.Wording.terms;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.search.internal.problem.RowGroup;
import org.evenhand.search.remedy.Remedy;

/** The bound on one agent's envy of another, on one agent's envy of anybody, or on all envy. */
final class EnvyMember extends ClashMember {
    static final String KIND = "envy";
    private static final int ALL = -1;

    private final Problem problem;
    private final int agent;
    private final int other;

    EnvyMember(Problem problem) {
        this(problem, ALL, ALL);
    }

    private EnvyMember(Problem problem, int agent, int other) {
        this.problem = problem;
        this.agent = agent;
        this.other = other;
    }

    @Override
    String kind() {
        return KIND;
    }

    @Override
    boolean isSingle() {
        return other != ALL;
    }

    @Override
    Stream<ClashMember> parts() {
        if (isSingle()) {
            return Stream.of(this);
        }
        return IntStream.range(0, problem.agents())
                .filter(one -> one != agent)
                .mapToObj(
                        one -> agent == ALL ? new EnvyMember(problem, one, ALL) : new EnvyMember(problem, agent, one));
    }

    @Override
    void addTo(List<RowGroup> groups, BitSet[] unenvied) {
        if (agent == ALL) {
            parts().forEach(part -> part.addTo(groups, unenvied));
        } else if (other == ALL) {
            unenvied[agent].set(0, problem.agents());
            unenvied[agent].clear(agent);
        } else {
            unenvied[agent].set(other);
        }
    }

    @Override
    Cause.Member describe(Set<String> said) {
        String who = agent == ALL ? null : Side.AGENTS.name(problem, agent);
        String whom = other == ALL ? null : Side.AGENTS.name(problem, other);
        String beyond =
                problem.maxEnvy() == 0 ? "" : " by more than " + terms(problem).count(problem.maxEnvy(), "item");
        String text = (who == null ? "Nobody may" : who + " must not") + " envy " + (whom == null ? "anybody" : whom);
        return new Cause.Member(KIND, who, whom, text + beyond + ".");
    }

    @Override
    List<Remedy> remedies() {
        return List.of();
    }
}
