package org.evenhand.verifier;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.evenhand.verifier.internal.English;

/**
 * How far some bundles were from fair when an {@link EnvyTally} was asked. Immutable: later changes do not show in it.
 *
 * @param <A> the class of the agents
 */
public final class Unfairness<A> {
    private static final int MOST_PAIRS_SHOWN = 5;

    /**
     * One agent's envy of another that is above the standard.
     *
     * @param <A> the class of the agents
     * @param agent who envies
     * @param envies who is envied
     * @param witness by how much, and in which top set or bottom set
     */
    public record EnviousPair<A>(A agent, A envies, Witness witness) {}

    private final long violations;
    private final Fairness fairness;
    private final List<A> agents;
    private final Supplier<Allocation> allocation;

    Unfairness(long violations, Fairness fairness, List<A> agents, Supplier<Allocation> allocation) {
        this.violations = violations;
        this.fairness = fairness;
        this.agents = agents;
        this.allocation = allocation;
    }

    /** Returns the {@linkplain IncrementalCheck#violations violations}: 0 exactly when the envy is within the standard. */
    public int violations() {
        return (int) Math.min(Integer.MAX_VALUE, violations);
    }

    /** Returns the envious pairs, the worst first. Each call runs the full check, so keep it out of a score. */
    public List<EnviousPair<A>> pairs() {
        if (violations == 0) {
            return List.of();
        }
        Allocation held = allocation.get();
        List<EnviousPair<A>> pairs = new ArrayList<>();
        Holders holders = new Holders(held);
        for (int agent = 0; agent < agents.size(); agent++) {
            int[] envy = new GeneralScan(held, holders).row(agent);
            for (int other = 0; other < envy.length; other++) {
                if (envy[other] > fairness.maxEnvy()) {
                    pairs.add(new EnviousPair<>(
                            agents.get(agent), agents.get(other), Verifier.witness(held, agent, other)));
                }
            }
        }
        pairs.sort(Comparator.comparingInt(pair -> -pair.witness().envy()));
        return List.copyOf(pairs);
    }

    /** Returns the first envious pairs in words, which is what a solver's explanation shows. */
    @Override
    public String toString() {
        List<EnviousPair<A>> pairs = pairs();
        return pairs.stream()
                .limit(MOST_PAIRS_SHOWN)
                .map(pair -> " " + pair.witness().sentence())
                .collect(Collectors.joining("", English.count(pairs.size(), "envious pair") + ".", ""));
    }
}
