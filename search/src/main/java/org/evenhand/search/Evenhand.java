package org.evenhand.search;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InvalidInputException;

/** Finds and repairs fair allocations. Every allocation returned has passed the full check. */
public final class Evenhand {
    private Evenhand() {}

    /** Finds the SD-EF1 allocation with the least rank sum, within 10 s. */
    public static Result solve(Instance instance) {
        return solve(instance, SearchOptions.defaults());
    }

    /** Finds the best fair allocation. */
    public static Result solve(Instance instance, SearchOptions options) {
        return new Search(instance, null, options).run();
    }

    /**
     * Solves again with envy ignored, for as long again, and compares. There is no price without an allocation or a goal.
     *
     * @param solved what {@link #solve} returned for these options
     */
    public static Optional<PriceOfFairness> priceOfFairness(Result solved, SearchOptions options) {
        if (solved.allocation().isEmpty() || options.objective() == Objective.NONE) {
            return Optional.empty();
        }
        Allocation fair = solved.allocation().get();
        // Round robin seeks no optimum, and would only be compared with itself.
        SearchOptions best = options.engine() == Engine.ROUND_ROBIN ? options.withEngine(Engine.AUTO) : options;
        Result free = new Search(
                        fair.instance(), null, best.withEnvyIgnored(true).withoutAgents(List.of()))
                .knowing(fair)
                .run();
        if (!names(solved).equals(names(free))) {
            throw new InvalidInputException("The result has the goals " + names(solved) + ", and the options "
                    + names(free) + "; give the result of a solve with these options.");
        }
        return Optional.of(PriceOfFairness.between(solved, free));
    }

    private static List<String> names(Result result) {
        return result.goals().stream().map(GoalOutcome::name).toList();
    }

    /** Makes an allocation SD-EF1 in the fewest moves, within 10 s. */
    public static Result repair(Allocation start) {
        return repair(start, SearchOptions.defaults());
    }

    /** Makes an allocation fair in the fewest moves. The start may be unfair, incomplete or against the rules. */
    public static Result repair(Allocation start, SearchOptions options) {
        return new Search(start.instance(), start, options).run();
    }

    /** Counts the fair allocations, as far as the time limit allows. The engine and the objective play no part. */
    public static Count count(Instance instance, SearchOptions options) {
        return count(instance, options, allocation -> {});
    }

    /** Counts the fair allocations and hands each to a listener as it is found, keeping none. */
    public static Count count(Instance instance, SearchOptions options, Consumer<Allocation> listener) {
        return Counter.count(instance, options, listener);
    }
}
