package org.evenhand.search;

import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.evenhand.search.remedy.Remedy;
import org.evenhand.verifier.Fairness;
import org.evenhand.verifier.InvalidInputException;

/** How to search. Immutable: each {@code with} method returns a changed copy. */
public final class SearchOptions {
    private Fairness fairness = Fairness.SD_EF1;
    private boolean leastEnvy;
    private boolean envyIgnored;
    private List<Objective> objectives = List.of(Objective.SERVED, Objective.GRADES, Objective.RANK_SUM);
    private List<ItemValues> equalTotals = List.of();
    private boolean improve;
    private boolean fill;
    private long memory;
    private double heapShare = 0.75;
    private Engine engine = Engine.AUTO;
    private Duration timeLimit = Duration.ofSeconds(10);
    private long effort;
    private long seed;
    private int threads = Runtime.getRuntime().availableProcessors();
    private boolean keepSizes;
    private boolean explanation = true;
    private List<String> without = List.of();
    private BooleanSupplier cancelled = () -> false;
    private Consumer<Progress> listener = progress -> {};

    private SearchOptions() {}

    /** Returns SD-EF1, the default goals, the automatic engine, 10 s, seed 0 and all cores. */
    public static SearchOptions defaults() {
        return new SearchOptions();
    }

    public Fairness fairness() {
        return fairness;
    }

    /** Sets the standard to meet. The default is SD-EF1. */
    public SearchOptions withFairness(Fairness fairness) {
        SearchOptions copy = copy();
        copy.fairness = fairness;
        return copy;
    }

    public boolean leastEnvy() {
        return leastEnvy;
    }

    /** Sets whether to ignore the standard, find the least envy that the rules allow and optimise within it. */
    public SearchOptions withLeastEnvy(boolean leastEnvy) {
        SearchOptions copy = copy();
        copy.leastEnvy = leastEnvy;
        copy.envyIgnored &= !leastEnvy;
        return copy;
    }

    public boolean envyIgnored() {
        return envyIgnored;
    }

    /**
     * Sets whether to allow any envy, in place of the standard or the least. Rules and priorities still hold. The result's
     * verdict is still by the standard, and so may say that the allocation is not fair.
     */
    public SearchOptions withEnvyIgnored(boolean envyIgnored) {
        SearchOptions copy = copy();
        copy.envyIgnored = envyIgnored;
        copy.leastEnvy &= !envyIgnored;
        return copy;
    }

    int maxEnvy() {
        return envyIgnored ? Integer.MAX_VALUE : fairness.maxEnvy();
    }

    /** Returns what {@link Result#objective()} is for a solve: the score if that is a goal, or else the rank sum, or none. */
    public Objective objective() {
        return objectives.contains(Objective.SCORE)
                ? Objective.SCORE
                : objectives.contains(Objective.NONE) ? Objective.NONE : Objective.RANK_SUM;
    }

    /** Sets the one goal of a solve. */
    public SearchOptions withObjective(Objective objective) {
        return withObjectives(List.of(objective));
    }

    public List<Objective> objectives() {
        return objectives;
    }

    /**
     * Sets the goals of a solve, each sought among the allocations that are best for those before it. The default is to serve
     * the most agents, then grades, then the rank sum. A repair always minimises moves.
     */
    public SearchOptions withObjectives(List<Objective> objectives) {
        require(!objectives.isEmpty(), "There is no objective; give at least one, or none by name.");
        for (Objective objective : objectives) {
            require(
                    objective == Objective.EQUAL || objectives.indexOf(objective) == objectives.lastIndexOf(objective),
                    "The objective " + objective.key() + " is given twice; keep the first.");
        }
        require(
                objectives.size() == 1 || !objectives.contains(Objective.NONE),
                "The objective none stands alone; drop it or the others.");
        SearchOptions copy = copy();
        copy.objectives = List.copyOf(objectives);
        return copy;
    }

    public List<ItemValues> equalTotals() {
        return equalTotals;
    }

    /** Sets the values whose totals are evened out: one for each {@link Objective#EQUAL} among the goals, in their order. */
    public SearchOptions withEqualTotals(List<ItemValues> columns) {
        SearchOptions copy = copy();
        copy.equalTotals = List.copyOf(columns);
        return copy;
    }

    public boolean improve() {
        return improve;
    }

    /** Sets whether a repair goes on to make the trades that keep it fair, help somebody and hurt nobody. */
    public SearchOptions withImprove(boolean improve) {
        SearchOptions copy = copy();
        copy.improve = improve;
        return copy;
    }

    public boolean fill() {
        return fill;
    }

    /** Sets whether a repair first hands out as many copies as fairness allows, and only then minimises moves. */
    public SearchOptions withFill(boolean fill) {
        SearchOptions copy = copy();
        copy.fill = fill;
        return copy;
    }

    /** Returns the most bytes that the search may take for its tables. */
    public long memory() {
        return heapShare > 0 ? (long) (heapShare * (double) Runtime.getRuntime().maxMemory()) : memory;
    }

    /** Returns the part of the heap that {@link #memory} is, or 0 if that was set in bytes. */
    double heapShare() {
        return heapShare;
    }

    /**
     * Sets the memory as a share of the heap, for one of several searches that run at once. The default is 0.75. A search
     * with an {@link #withEffort effort} must repeat under any heap, so it is refused if its share cannot hold all its parts.
     */
    public SearchOptions withHeapShare(double share) {
        require(share > 0 && share <= 1, "The share of the heap is " + share + "; give more than 0, and at most 1.");
        SearchOptions copy = copy();
        copy.heapShare = share;
        return copy;
    }

    /**
     * Sets the most bytes that the search may take for its tables. This replaces the {@linkplain #withHeapShare share of the
     * heap}. A part that does not fit is left out, and named in {@link Result#omitted()}.
     */
    public SearchOptions withMemory(long bytes) {
        require(bytes >= 0, "The memory is " + bytes + " bytes; give 0 or more.");
        SearchOptions copy = copy();
        copy.memory = bytes;
        copy.heapShare = 0;
        return copy;
    }

    public Engine engine() {
        return engine;
    }

    /** Sets the method. */
    public SearchOptions withEngine(Engine engine) {
        SearchOptions copy = copy();
        copy.engine = engine;
        return copy;
    }

    public Duration timeLimit() {
        return timeLimit;
    }

    /** Sets the wall time for the search, model building included. The default is 10 s. */
    public SearchOptions withTimeLimit(Duration timeLimit) {
        require(!timeLimit.isNegative(), "The time limit is " + timeLimit + "; give zero or more.");
        SearchOptions copy = copy();
        copy.timeLimit = timeLimit;
        return copy;
    }

    public long effort() {
        return effort;
    }

    /**
     * Limits the search by work instead of time, so that it repeats exactly; 0 for the time limit. One unit is roughly
     * 10 ms of one core. The time limit and the thread count are then ignored.
     */
    public SearchOptions withEffort(long effort) {
        require(effort >= 0, "The effort is " + effort + "; give 0 or more.");
        SearchOptions copy = copy();
        copy.effort = effort;
        return copy;
    }

    public long seed() {
        return seed;
    }

    /** Sets the seed, which also settles ties between equally good allocations. The default is 0. */
    public SearchOptions withSeed(long seed) {
        SearchOptions copy = copy();
        copy.seed = seed;
        return copy;
    }

    public int threads() {
        return threads;
    }

    /** Sets the most threads to use. The default is one a core. */
    public SearchOptions withThreads(int threads) {
        require(threads >= 1, "The thread count is " + threads + "; give 1 or more.");
        SearchOptions copy = copy();
        copy.threads = threads;
        return copy;
    }

    public boolean keepSizes() {
        return keepSizes;
    }

    /** Sets whether a repair must leave every bundle's size as it is. */
    public SearchOptions withKeepSizes(boolean keepSizes) {
        SearchOptions copy = copy();
        copy.keepSizes = keepSizes;
        return copy;
    }

    /** Returns these options with a remedy's change, or as they are if its change is to the instance. */
    public SearchOptions withRemedy(Remedy remedy) {
        if (remedy instanceof Remedy.AllowEnvy allow) {
            return withFairness(new Fairness(allow.envy()));
        }
        return remedy instanceof Remedy.FreeSizes ? withKeepSizes(false) : this;
    }

    public boolean explanation() {
        return explanation;
    }

    /**
     * Sets whether a proof of infeasibility is followed by a search for a small clash and for the least envy, which can
     * take far longer than the proof. That is the default. Without it, a clash names whole families of demands.
     */
    public SearchOptions withExplanation(boolean explanation) {
        SearchOptions copy = copy();
        copy.explanation = explanation;
        return copy;
    }

    public List<String> without() {
        return without;
    }

    /** Sets the agents that have dropped out. In a repair, what they held counts as moved. */
    public SearchOptions withoutAgents(List<String> without) {
        SearchOptions copy = copy();
        copy.without = List.copyOf(without);
        return copy;
    }

    public BooleanSupplier cancelled() {
        return cancelled;
    }

    /** Sets a test that any thread may call often; once it holds, the search returns the best that it has. */
    public SearchOptions withCancelled(BooleanSupplier cancelled) {
        SearchOptions copy = copy();
        copy.cancelled = cancelled;
        return copy;
    }

    public Consumer<Progress> listener() {
        return listener;
    }

    /** Sets who is told of each better value or bound, from any thread but one call at a time. */
    public SearchOptions withListener(Consumer<Progress> listener) {
        SearchOptions copy = copy();
        copy.listener = listener;
        return copy;
    }

    private SearchOptions copy() {
        SearchOptions copy = new SearchOptions();
        copy.fairness = fairness;
        copy.leastEnvy = leastEnvy;
        copy.envyIgnored = envyIgnored;
        copy.objectives = objectives;
        copy.equalTotals = equalTotals;
        copy.improve = improve;
        copy.fill = fill;
        copy.memory = memory;
        copy.heapShare = heapShare;
        copy.engine = engine;
        copy.timeLimit = timeLimit;
        copy.effort = effort;
        copy.seed = seed;
        copy.threads = threads;
        copy.keepSizes = keepSizes;
        copy.explanation = explanation;
        copy.without = without;
        copy.cancelled = cancelled;
        copy.listener = listener;
        return copy;
    }

    private static void require(boolean condition, String message) {
        if (!condition) {
            throw new InvalidInputException(message);
        }
    }
}
