package org.evenhand.report.answer;

import java.io.Serializable;
import java.time.Duration;
import java.util.ArrayList;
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
import org.evenhand.verifier.InvalidInputException;

/**
 * What was asked, as a plain value, which can be recorded, compared and sent to another machine.
 *
 * @param effort the limit on work, or 0 for the time limit
 * @param threads the most threads, or 0 for one a core
 */
public record SearchSettings(
        Standard fairness,
        List<Objective> objectives,
        Engine engine,
        Duration timeLimit,
        long effort,
        long seed,
        int threads,
        boolean keepSizes,
        boolean fill,
        List<String> without)
        implements Serializable {
    private static final List<Objective> DEFAULT_OBJECTIVES = List.of(Objective.GRADES, Objective.RANK_SUM);

    public SearchSettings {
        objectives = List.copyOf(objectives);
        without = List.copyOf(new LinkedHashSet<>(without));
        if (keepSizes && fill) {
            throw new InvalidInputException(
                    "A repair cannot both fill the bundles and keep their sizes; ask for one of the two.");
        }
    }

    public static SearchSettings defaults() {
        return of(Standard.DEFAULT, List.of(), 0);
    }

    public static SearchSettings of(Standard fairness, List<String> without, int threads) {
        return new SearchSettings(
                fairness,
                DEFAULT_OBJECTIVES,
                Engine.AUTO,
                Duration.ofSeconds(10),
                0,
                0,
                threads,
                false,
                false,
                without);
    }

    public SearchSettings withBudget(Duration timeLimit, long effort, long seed) {
        return new SearchSettings(
                fairness, objectives, engine, timeLimit, effort, seed, threads, keepSizes, fill, without);
    }

    /** Reads goals with commas between, or throws an {@link InvalidInputException}. */
    public static List<Objective> parseObjectives(String typed) {
        List<Objective> goals = new ArrayList<>();
        for (String word : typed.split(",", -1)) {
            goals.add(Keyword.parse(Objective.values(), word.strip()));
        }
        return goals;
    }

    /** Sets the goals of a solve, and refuses a list that a search would. */
    public SearchSettings withObjectives(List<Objective> goals) {
        List<Objective> objectives =
                SearchOptions.defaults().withObjectives(goals).objectives();
        return new SearchSettings(
                fairness, objectives, engine, timeLimit, effort, seed, threads, keepSizes, fill, without);
    }

    public SearchSettings withEngine(Engine engine) {
        return new SearchSettings(
                fairness, objectives, engine, timeLimit, effort, seed, threads, keepSizes, fill, without);
    }

    public SearchSettings withThreads(int threads) {
        return new SearchSettings(
                fairness, objectives, engine, timeLimit, effort, seed, threads, keepSizes, fill, without);
    }

    public SearchSettings withKeepSizes(boolean keepSizes) {
        return new SearchSettings(
                fairness, objectives, engine, timeLimit, effort, seed, threads, keepSizes, fill, without);
    }

    public SearchSettings withFill(boolean fill) {
        return new SearchSettings(
                fairness, objectives, engine, timeLimit, effort, seed, threads, keepSizes, fill, without);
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
                .withObjectives(objectives)
                .withFill(fill)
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
        List<String> goals = new ArrayList<>();
        for (Objective goal : objectives) {
            goals.add(goal.key());
        }
        options.put("objective", String.join(",", goals));
        options.put("engine", Keyword.of(engine));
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
        if (fill) {
            options.put("fill", true);
        }
        if (!without.isEmpty()) {
            options.put("without", without);
        }
        return options;
    }
}
