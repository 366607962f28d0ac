package org.evenhand.report.answer;

import static org.evenhand.instances.internal.option.Option.Listing.FULL_HELP;
import static org.evenhand.instances.internal.option.ValueSyntax.oneOf;
import static org.evenhand.instances.internal.option.ValueSyntax.whole;
import static org.evenhand.report.answer.Question.COUNT;
import static org.evenhand.report.answer.Question.REPAIR;
import static org.evenhand.report.answer.Question.SOLVE;
import static org.evenhand.report.answer.Question.VERIFY;

import java.io.Serializable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.evenhand.instances.internal.option.Option;
import org.evenhand.instances.internal.option.OptionValues;
import org.evenhand.instances.internal.option.ValueSyntax;
import org.evenhand.search.Engine;
import org.evenhand.search.Objective;
import org.evenhand.search.SearchOptions;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Fairness;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InvalidInputException;

/** The options of a search or a check: their declarations, and the values that one job gives them. */
public record SearchSettings(OptionValues values) implements Serializable {

    private static final SearchOptions USUAL = SearchOptions.defaults();
    private static final List<Option<?>> DECLARED = new ArrayList<>();

    public static final Option<Standard> FAIRNESS = declare(
                    "fairness",
                    Standard.SYNTAX,
                    "sd-ef (no envy), sd-ef1 (envy of at most one item), sd-ef2 and so on. To solve or repair, also best: the"
                            + " least envy that the rules allow; or none: any envy.")
            .byDefault(Standard.DEFAULT)
            .alwaysRecorded();

    public static final Option<NamedGoal> OBJECTIVE = declare(
                    "objective",
                    NamedGoal.SYNTAX,
                    "What to seek, in order. served: the fewest with nothing;"
                            + " grades: the best bids, or items that were listed; rank-sum: the least sum of"
                            + " ranks; score: the greatest total score; worst-off: the fewest at the worst place; first-choices:"
                            + " the most at the best; even: groups of like size; even-loads: bundles of like size;"
                            + " equal:COLUMN: like totals of a column of the items; none: the first fair allocation.")
            .withCommas()
            .byDefaults(NamedGoal.of(USUAL.objectives()))
            .takenBy(SOLVE)
            .alwaysRecorded();

    public static final Option<Boolean> PRICE = toggle(
                    "price", "Solve again with any envy allowed, and report the price of fairness.")
            .takenBy(SOLVE)
            .listedIn(FULL_HELP);

    public static final Option<Engine> ENGINE = declare(
                    "engine",
                    oneOf("ENGINE", Engine.values()),
                    "auto (all methods together), choco (exact search), optaplanner (local search) or round-robin (picking in"
                            + " turn).")
            .byDefault(USUAL.engine())
            .takenBy(SOLVE, REPAIR)
            .alwaysRecorded()
            .listedIn(FULL_HELP);

    public static final Option<Boolean> KEEP_SIZES = toggle(
                    "keepSizes", "Repair by exchanges only, so that every bundle keeps its size.")
            .takenBy(REPAIR);

    public static final Option<Boolean> FILL = toggle(
                    "fill", "With --leftovers, first hand out as many copies as fairness allows, as for a late joiner.")
            .takenBy(REPAIR)
            .excluding(KEEP_SIZES);

    public static final Option<Boolean> IMPROVE = toggle(
                    "improve", "After the repair, make the trades that help somebody and hurt nobody.")
            .takenBy(REPAIR);

    public static final Option<String> WITHOUT = declare(
                    "without", ValueSyntax.text("AGENT"), "Leave out an agent that has dropped out.")
            .repeated();

    public static final Option<String> TOTALS = declare(
                    "totals",
                    ValueSyntax.text("COLUMN"),
                    "Give each agent's total of a column of the items, such as their worth.")
            .repeated()
            .takenBy(SOLVE, REPAIR, VERIFY)
            .listedIn(FULL_HELP);

    public static final Option<Duration> TIME_LIMIT = declare(
                    "timeLimit", TimeLimit.SYNTAX, "How long to search, such as 500ms, 30s, 5m or 2h.")
            .byDefault(USUAL.timeLimit())
            .takenBy(SOLVE, REPAIR, COUNT)
            .alwaysRecorded();

    public static final Option<Integer> EFFORT = declare(
                    "effort",
                    whole(1),
                    "Limit the search by work instead of time, so that it repeats exactly. 100 is roughly a second.")
            .takenBy(SOLVE, REPAIR, COUNT)
            .excluding(TIME_LIMIT)
            .listedIn(FULL_HELP);

    public static final Option<Long> SEED = declare("seed", ValueSyntax.INTEGER, "Settles random choices and ties.")
            .byDefault(USUAL.seed())
            .takenBy(SOLVE, REPAIR, COUNT)
            .alwaysRecorded()
            .listedIn(FULL_HELP);

    public static final Option<Integer> THREADS = declare(
                    "threads", whole(1), "The most threads to use. Default: one a core.")
            .listedIn(FULL_HELP);

    public SearchSettings {
        values = values.only(DECLARED).withAll(WITHOUT, List.copyOf(new LinkedHashSet<>(values.all(WITHOUT))));
        values.requireCompatible(DECLARED, false);
    }

    private static <T> Option<T> declare(String key, ValueSyntax<T> syntax, String help) {
        Option<T> option = Option.of(key, syntax, help);
        DECLARED.add(option);
        return option;
    }

    private static Option<Boolean> toggle(String key, String help) {
        return declare(key, ValueSyntax.SWITCH, help).byDefault(false);
    }

    public static List<Option<?>> all() {
        return Collections.unmodifiableList(DECLARED);
    }

    public static List<Option<?>> takenBy(Question task) {
        List<Option<?>> taken = new ArrayList<>();
        for (Option<?> option : DECLARED) {
            if (option.isTakenBy(task)) {
                taken.add(option);
            }
        }
        return taken;
    }

    public static SearchSettings defaults() {
        return new SearchSettings(OptionValues.NONE);
    }

    /** Throws an {@link InvalidInputException} on values that a search would refuse. */
    public SearchOptions toOptions() {
        return SearchOptions.defaults()
                .withFairness(new Fairness(fairness().maxEnvy()))
                .withLeastEnvy(fairness().best())
                .withEnvyIgnored(fairness().none())
                .withObjectives(objectives())
                .withEngine(engine())
                .withKeepSizes(get(KEEP_SIZES))
                .withFill(get(FILL))
                .withImprove(get(IMPROVE))
                .withoutAgents(without())
                .withTimeLimit(get(TIME_LIMIT))
                .withEffort(effort())
                .withSeed(seed())
                .withThreads(threadsHere());
    }

    public <T> T get(Option<T> option) {
        return values.get(option);
    }

    public <T> SearchSettings with(Option<T> option, T value) {
        return new SearchSettings(values.with(option, value));
    }

    /** Gives an option what would be typed after its flag. */
    public SearchSettings withTyped(Option<?> option, String typed) {
        return new SearchSettings(values.withTyped(option, List.of(typed)));
    }

    public Standard fairness() {
        return get(FAIRNESS);
    }

    public List<Objective> objectives() {
        List<Objective> objectives = new ArrayList<>();
        for (NamedGoal goal : values.all(OBJECTIVE)) {
            objectives.add(goal.objective());
        }
        return objectives;
    }

    /** Returns the columns of the items whose totals an answer gives, those that the goals even out first. */
    public List<String> valueColumns() {
        Set<String> columns = new LinkedHashSet<>(evenedColumns());
        columns.addAll(values.all(TOTALS));
        return List.copyOf(columns);
    }

    /** Returns the columns of the items whose totals the goals even out, in order, and refuses one that is named twice. */
    List<String> evenedColumns() {
        List<String> columns = new ArrayList<>();
        for (NamedGoal goal : values.all(OBJECTIVE)) {
            if (columns.contains(goal.column())) {
                throw new InvalidInputException("The objective " + goal + " is given twice; keep the first.");
            } else if (goal.objective() == Objective.EQUAL) {
                columns.add(goal.column());
            }
        }
        return columns;
    }

    public Engine engine() {
        return get(ENGINE);
    }

    public List<String> without() {
        return values.all(WITHOUT);
    }

    /** Returns the limit on work, or 0 for the time limit. */
    public int effort() {
        return values.get(EFFORT, 0);
    }

    public long seed() {
        return get(SEED);
    }

    /** Returns the most threads, or 0 for one a core. */
    public int threads() {
        return values.get(THREADS, 0);
    }

    /** Returns the number of threads to use on this machine. */
    public int threadsHere() {
        return values.get(THREADS, Runtime.getRuntime().availableProcessors());
    }

    /** Returns the allocation among those who remain. What the others held has no holder. */
    public Allocation remaining(Allocation allocation) {
        List<String> without = without();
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

    /** Returns the options that bear on a task's answer, in the order of their declarations. */
    public List<Option<?>> inForce(Question task) {
        List<Option<?>> inForce = new ArrayList<>();
        List<Option<?>> replaced = new ArrayList<>();
        for (Option<?> option : takenBy(task)) {
            if (option.isAlwaysRecorded() || values.isChanged(option)) {
                inForce.add(option);
                replaced.addAll(option.excluded());
            }
        }
        inForce.removeAll(replaced);
        return inForce;
    }

    /** Returns the options {@linkplain #inForce in force} as a result and a batch's manifest record them. */
    public Map<String, Object> describe(Question task) {
        Map<String, Object> described = new LinkedHashMap<>();
        for (Option<?> option : inForce(task)) {
            described.put(option.key(), values.recorded(option));
        }
        return described;
    }
}
