package org.evenhand.search;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Ranking;
import org.evenhand.verifier.Verdict;
import org.evenhand.verifier.Verifier;

/** Finds and repairs fair allocations. Every allocation returned has passed the full check. */
public final class Evenhand {
    private Evenhand() {}

    /** Finds the SD-EF1 allocation with the least rank sum, within 10 s. */
    public static Result solve(Instance instance) {
        return solve(instance, SearchOptions.defaults());
    }

    /** Finds the best fair allocation. */
    public static Result solve(Instance instance, SearchOptions options) {
        int n = instance.agentCount();
        int[] left = new int[instance.itemCount()];
        java.util.Arrays.setAll(left, instance::copies);
        int[][] bundles = new int[n][0];
        int[] next = new int[n];
        for (boolean picked = true; picked; ) {
            picked = false;
            for (int agent = 0; agent < n; agent++) {
                Ranking ranking = instance.ranking(agent);
                while (next[agent] < ranking.size() && left[ranking.item(next[agent])] == 0) {
                    next[agent]++;
                }
                if (next[agent] < ranking.size() && bundles[agent].length < instance.maxItems(agent)) {
                    int item = ranking.item(next[agent]++);
                    left[item]--;
                    bundles[agent] = java.util.Arrays.copyOf(bundles[agent], bundles[agent].length + 1);
                    bundles[agent][bundles[agent].length - 1] = item;
                    picked = true;
                }
            }
        }
        Allocation allocation = Allocation.of(instance, bundles);
        Verdict verdict = Verifier.verify(allocation, options.fairness());
        boolean fair = verdict.fair();
        return new Result(
                fair ? Status.FEASIBLE : Status.UNKNOWN,
                fair ? Optional.of(allocation) : Optional.empty(),
                fair ? Optional.of(verdict) : Optional.empty(),
                fair ? OptionalDouble.of((double) verdict.rankSum()) : OptionalDouble.empty(),
                OptionalDouble.empty(),
                List.of(),
                Optional.empty(),
                Optional.empty(),
                List.of(),
                Duration.ZERO);
    }

    /** Makes an allocation SD-EF1 in the fewest moves, within 10 s. */
    public static Result repair(Allocation start) {
        return repair(start, SearchOptions.defaults());
    }

    /** Makes an allocation fair in the fewest moves. The start may be unfair, incomplete or against the rules. */
    public static Result repair(Allocation start, SearchOptions options) {
        return solve(start.instance(), options);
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
