package org.evenhand.cli.options;

import java.io.Serializable;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.evenhand.search.Engine;
import org.evenhand.search.Objective;
import org.evenhand.search.SearchOptions;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Fairness;
import org.evenhand.verifier.Instance;

/**
 * The search flags as a plain value, which can be recorded, compared and sent to another machine.
 *
 * @param effort the limit on work, or 0 for the time limit
 * @param threads the most threads, or 0 for one a core
 */
public record SearchSettings(
        Standard fairness,
        Objective objective,
        Engine engine,
        Duration timeLimit,
        long effort,
        long seed,
        int threads,
        boolean keepSizes,
        List<String> without)
        implements Serializable {
    public SearchSettings {
        without = List.copyOf(new LinkedHashSet<>(without));
    }

    public static SearchSettings defaults() {
        return of(Standard.DEFAULT, List.of(), 0);
    }

    static SearchSettings of(Standard fairness, List<String> without, int threads) {
        return new SearchSettings(
                fairness, Objective.RANK_SUM, Engine.AUTO, Duration.ofSeconds(10), 0, 0, threads, false, without);
    }

    public SearchSettings withBudget(Duration timeLimit, long effort, long seed) {
        return new SearchSettings(fairness, objective, engine, timeLimit, effort, seed, threads, keepSizes, without);
    }

    public SearchSettings withObjective(Objective objective) {
        return new SearchSettings(fairness, objective, engine, timeLimit, effort, seed, threads, keepSizes, without);
    }

    public SearchSettings withEngine(Engine engine) {
        return new SearchSettings(fairness, objective, engine, timeLimit, effort, seed, threads, keepSizes, without);
    }

    public SearchSettings withThreads(int threads) {
        return new SearchSettings(fairness, objective, engine, timeLimit, effort, seed, threads, keepSizes, without);
    }

    public SearchSettings withKeepSizes(boolean keepSizes) {
        return new SearchSettings(fairness, objective, engine, timeLimit, effort, seed, threads, keepSizes, without);
    }

    /** Returns the number of threads to use on this machine. */
    public int threadsHere() {
        int cores = Runtime.getRuntime().availableProcessors();
        return threads == 0 ? cores : threads;
    }

    public SearchOptions toOptions() {
        return SearchOptions.defaults()
                .withFairness(new Fairness(fairness.maxEnvy()))
                .withLeastEnvy(fairness.best())
                .withObjective(objective)
                .withEngine(engine)
                .withTimeLimit(timeLimit)
                .withEffort(effort)
                .withSeed(seed)
                .withThreads(threadsHere())
                .withKeepSizes(keepSizes)
                .withoutAgents(without);
    }

    /** Returns the allocation among those who remain. What the others held has no holder. */
    public Allocation remaining(Allocation allocation) {
        if (without.isEmpty()) {
            return allocation;
        }
        Instance instance = allocation.instance();
        boolean[] gone = new boolean[instance.agentCount()];
        for (String name : without) {
            gone[instance.agentNumber(name)] = true;
        }
        int[] kept = new int[gone.length - without.size()];
        int[][] bundles = new int[kept.length][];
        for (int agent = 0, size = 0; agent < gone.length; agent++) {
            if (!gone[agent]) {
                kept[size] = agent;
                bundles[size++] = allocation.bundle(agent);
            }
        }
        return Allocation.of(instance.withAgents(kept), bundles);
    }

    /** Returns the options as a result records them, in a fixed order. The seed is recorded beside them. */
    public Map<String, Object> describe() {
        Map<String, Object> options = new LinkedHashMap<>();
        options.put("fairness", fairness.toString());
        options.put("objective", Words.of(objective));
        options.put("engine", Words.of(engine));
        if (effort > 0) {
            options.put("effort", effort);
        } else {
            options.put("timeLimit", timeLimit.toNanos() / 1e9);
        }
        if (threads > 0) {
            options.put("threads", threads);
        }
        if (keepSizes) {
            options.put("keepSizes", true);
        }
        if (!without.isEmpty()) {
            options.put("without", without);
        }
        return options;
    }
}
