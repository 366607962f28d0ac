package org.evenhand.search.optaplanner;

import java.util.Collection;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.evenhand.verifier.EnvyTally;
import org.evenhand.verifier.Fairness;
import org.evenhand.verifier.Preferences;
import org.evenhand.verifier.Unfairness;
import org.jspecify.annotations.Nullable;
import org.optaplanner.core.api.score.stream.uni.UniConstraintCollector;

/**
 * Incremental collectors of envy, for constraint streams over your own classes.
 *
 * <pre>{@code
 * factory.forEach(Object.class)
 *         .groupBy(FairCollectors.envyOfOwners(Nurse.class, Shift.class, Shift::getNurse, wishes, Fairness.SD_EF1))
 *         .penalize(HardSoftScore.ONE_HARD, Unfairness::violations)
 *         .asConstraint("SD-EF1");
 * }</pre>
 *
 * <p>A collector picks the agents and the items from a stream of all facts and entities. That is how it sees an agent
 * that holds nothing. An item counts for nobody while it is unassigned, or its holder is filtered out of the stream.
 */
public final class FairCollectors {
    private FairCollectors() {}

    /** Collects items that each name their owner, or null, as a basic planning variable does. */
    public static <A, I> UniConstraintCollector<Object, ?, Unfairness<A>> envyOfOwners(
            Class<A> agents,
            Class<I> items,
            Function<? super I, ? extends @Nullable A> ownerOf,
            Preferences<A, I> preferences,
            Fairness fairness) {
        return new EnvyCollector<>(agents, items, ownerOf, agent -> List.of(), preferences, fairness);
    }

    /** Collects agents that each list their items, as a planning list variable does. */
    public static <A, I> UniConstraintCollector<Object, ?, Unfairness<A>> envyOfBundles(
            Class<A> agents,
            Class<I> items,
            Function<? super A, ? extends Collection<? extends I>> bundleOf,
            Preferences<A, I> preferences,
            Fairness fairness) {
        return new EnvyCollector<>(agents, items, item -> null, bundleOf, preferences, fairness);
    }

    private record EnvyCollector<A, I>(
            Class<A> agents,
            Class<I> items,
            Function<? super I, ? extends @Nullable A> ownerOf,
            Function<? super A, ? extends Collection<? extends I>> bundleOf,
            Preferences<A, I> preferences,
            Fairness fairness)
            implements UniConstraintCollector<Object, EnvyTally<A, I>, Unfairness<A>> {
        @Override
        public Supplier<EnvyTally<A, I>> supplier() {
            return () -> new EnvyTally<>(preferences, fairness, List.of(), List.of());
        }

        // A retraction comes after the object has changed, so each remembers what it inserted.
        @Override
        public BiFunction<EnvyTally<A, I>, Object, Runnable> accumulator() {
            return (tally, fact) -> {
                if (items.isInstance(fact)) {
                    I item = items.cast(fact);
                    A owner = ownerOf.apply(item);
                    if (owner == null) {
                        tally.addItem(item);
                    }
                    tally.assign(owner, item);
                    return () -> tally.unassign(owner, item);
                } else if (agents.isInstance(fact)) {
                    A agent = agents.cast(fact);
                    List<I> bundle = List.copyOf(bundleOf.apply(agent));
                    tally.addAgent(agent);
                    bundle.forEach(item -> tally.assign(agent, item));
                    return () -> {
                        bundle.forEach(item -> tally.unassign(agent, item));
                        tally.removeAgent(agent);
                    };
                }
                return () -> {};
            };
        }

        @Override
        public Function<EnvyTally<A, I>, Unfairness<A>> finisher() {
            return EnvyTally::unfairness;
        }
    }
}
