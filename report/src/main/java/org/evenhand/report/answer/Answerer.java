package org.evenhand.report.answer;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.evenhand.instances.ItemSchedule;
import org.evenhand.instances.Reading;
import org.evenhand.search.Engine;
import org.evenhand.search.Evenhand;
import org.evenhand.search.ItemValues;
import org.evenhand.search.Objective;
import org.evenhand.search.PriceOfFairness;
import org.evenhand.search.Progress;
import org.evenhand.search.Result;
import org.evenhand.search.SearchOptions;
import org.evenhand.search.Status;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Fairness;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Verdict;
import org.evenhand.verifier.Verifier;
import org.jspecify.annotations.Nullable;

/**
 * Turns a request into its answer. The commands, the batch and the page all come this way, so they cannot disagree on
 * what a request means. Immutable: each {@code with} method returns a changed copy.
 */
public final class Answerer {
    private static final Duration YARDSTICK_TIME = Duration.ofSeconds(3);

    private static final int YARDSTICK_EFFORT = 20;

    private final SearchSettings settings;
    private final SearchOptions options;

    private final List<ItemValues> totalled;
    private final ItemSchedule schedule;

    private Answerer(SearchSettings settings, SearchOptions options, List<ItemValues> totalled, ItemSchedule schedule) {
        this.settings = settings;
        this.options = options;
        this.totalled = totalled;
        this.schedule = schedule;
    }

    private Answerer with(SearchOptions changed) {
        return new Answerer(settings, changed, totalled, schedule);
    }

    public static Answerer of(SearchSettings settings) {
        return new Answerer(settings, settings.toOptions(), List.of(), ItemSchedule.NONE);
    }

    /** Sets the bytes that a search may take for its tables. Searches that share a heap should divide it. */
    public Answerer withMemory(long bytes) {
        return with(options.withMemory(bytes));
    }

    /** Sets the memory to an equal share of the default, for one of this many searches that run at once. */
    public Answerer sharingMemoryAmong(int searches) {
        return withinHeap(SearchOptions.defaults().memory() / searches);
    }

    /** Sets the bytes of the heap that are this search's share. Unlike a fixed memory, they never change a repeatable answer. */
    public Answerer withinHeap(long bytes) {
        double share =
                (double) Math.max(1, bytes) / (double) Runtime.getRuntime().maxMemory();
        return with(options.withHeapShare(Math.min(1, share)));
    }

    /** Sets the threads to use, without recording them as something that was asked for. */
    public Answerer withThreads(int threads) {
        return with(options.withThreads(threads));
    }

    /** Sets a test that any thread may call often; once it holds, a search ends with the best that it has. */
    public Answerer withCancelled(BooleanSupplier cancelled) {
        return with(options.withCancelled(cancelled));
    }

    /** Sets who is told of each better value or bound, from any thread but one call at a time. */
    public Answerer withListener(Consumer<Progress> listener) {
        return with(options.withListener(listener));
    }

    /** Sets whether a proof of infeasibility is followed by a search for its cause, which is the default. */
    public Answerer withExplanation(boolean explanation) {
        return with(options.withExplanation(explanation));
    }

    /** Sets the schedule, and the values whose totals are evened out or shown, from a reading that was asked for the settings' columns. */
    public Answerer withValuesOf(Reading reading) {
        List<ItemValues> values = new ArrayList<>();
        for (String column : settings.valueColumns()) {
            values.add(new ItemValues(
                    column, Objects.requireNonNull(reading.itemValues().get(column), column)));
        }
        return new Answerer(
                settings,
                options.withEqualTotals(
                        values.subList(0, settings.evenedColumns().size())),
                values,
                reading.schedule());
    }

    public SearchAnswer solve(Instance instance) {
        return answer(instance, Optional.empty(), Evenhand.solve(instance, options));
    }

    public SearchAnswer repair(Allocation start) {
        return answer(start.instance(), Optional.of(start), Evenhand.repair(start, options));
    }

    /** Repairs the start if there is one, and otherwise solves. */
    public SearchAnswer search(Instance instance, @Nullable Allocation start) {
        return start == null ? solve(instance) : repair(start);
    }

    /** Checks rules and fairness among those who remain, and if the rules are kept, looks for a trade. */
    public CheckAnswer verify(Allocation allocation) {
        CheckAnswer check = check(allocation);
        return check.verdict().brokenRules().isEmpty()
                ? new CheckAnswer(
                        allocation.instance(),
                        settings,
                        check.allocation(),
                        check.verdict(),
                        Optional.of(TradeFinding.seek(check.allocation(), options.fairness(), options.threads())),
                        check.totals(),
                        schedule)
                : check;
    }

    /** As {@link #verify}, without the search for a trade. */
    public CheckAnswer check(Allocation allocation) {
        Fairness fairness = settings.fairness().fixed();
        Allocation remaining = settings.remaining(allocation);
        Verdict verdict = Verifier.verify(remaining, fairness, options.threads());
        return new CheckAnswer(
                allocation.instance(), settings, remaining, verdict, Optional.empty(), totals(remaining), schedule);
    }

    /** Counts the fair allocations, and hands each to a listener as it is found. */
    public CountAnswer count(Instance instance, Consumer<Allocation> listener) {
        return new CountAnswer(instance, settings, Evenhand.count(instance, options, listener));
    }

    /** Returns what picking in turn gives, as a yardstick, if that is fair and takes no more than a moment. */
    public Optional<Allocation> roundRobin(Instance instance, Fairness fairness) {
        // Round robin promises no more than SD-EF1, so a stricter standard would only hide the comparison.
        SearchOptions turns = SearchOptions.defaults()
                .withEngine(Engine.ROUND_ROBIN)
                .withFairness(new Fairness(Math.max(1, fairness.maxEnvy())))
                .withSeed(options.seed())
                .withMemory(options.memory())
                .withExplanation(false)
                .withCancelled(options.cancelled())
                .withTimeLimit(YARDSTICK_TIME);
        return options.cancelled().getAsBoolean()
                ? Optional.empty()
                : Evenhand.solve(instance, turns).allocation().filter(picked -> picked.handedOut() > 0);
    }

    private SearchAnswer answer(Instance instance, Optional<Allocation> start, Result result) {
        boolean stopped = options.cancelled().getAsBoolean();
        Optional<TradeFinding> trade = Optional.empty();
        if (!stopped && result.allocation().isPresent()) {
            trade = trade(result.allocation().get(), start.isEmpty() && result.status() == Status.OPTIMAL);
        }
        Optional<Allocation> looser = stopped || start.isPresent() ? Optional.empty() : looser(result);
        List<Totals> totals =
                result.allocation().isPresent() ? totals(result.allocation().get()) : List.of();
        Optional<PriceOfFairness> price =
                stopped || start.isPresent() || options.envyIgnored() || !settings.get(SearchSettings.PRICE)
                        ? Optional.empty()
                        : Evenhand.priceOfFairness(result, options.withListener(progress -> {}));
        return new SearchAnswer(instance, start, settings, result, stopped, trade, looser, price, totals, schedule);
    }

    private List<Totals> totals(Allocation allocation) {
        List<Totals> totals = new ArrayList<>();
        for (ItemValues values : totalled) {
            totals.add(Totals.of(values, allocation));
        }
        return totals;
    }

    /** Tries one item more of envy for a moment, where no envy was allowed or most of what could be handed out is not. */
    private Optional<Allocation> looser(Result result) {
        Allocation found = result.allocation().orElse(null);
        if (found == null
                || !found.instance().leftovers()
                || !options.explanation()
                || !settings.fairness().isFixed()
                || options.objective() == Objective.NONE
                || settings.fairness().isMootFor(found.instance())) {
            return Optional.empty();
        }
        Instance instance = found.instance();
        long room = IntStream.range(0, instance.agentCount())
                .mapToLong(instance::maxItems)
                .sum();
        long most = Math.min(instance.totalCopies(), room);
        int maxEnvy = options.fairness().maxEnvy();
        if (!result.goals().get(0).proved() || found.handedOut() * (maxEnvy == 0 ? 1L : 2L) >= most) {
            return Optional.empty();
        }
        SearchOptions moment = SearchOptions.defaults()
                .withFairness(new Fairness(maxEnvy + 1))
                .withObjective(Objective.RANK_SUM)
                .withMemory(options.memory())
                .withExplanation(false)
                .withCancelled(options.cancelled())
                .withEffort(YARDSTICK_EFFORT);
        return Evenhand.solve(instance, moment)
                .allocation()
                .filter(more -> more.lengthHandedOut() > found.lengthHandedOut());
    }

    /** Looks for a trade where envy says nothing, unless the goals have ruled one out. */
    private Optional<TradeFinding> trade(Allocation found, boolean provedBest) {
        Instance instance = found.instance();
        // To drop a chore always helps its holder, but the search was asked to hand it out.
        if (!settings.fairness().isMootFor(instance) || (instance.hasChores() && instance.leftovers())) {
            return Optional.empty();
        }
        return Optional.of(
                provedBest && !instance.hasLengths() && goalsRuleOutTrades()
                        ? new TradeFinding(List.of(), false, true)
                        : TradeFinding.seek(found, options.fairness(), options.threads()));
    }

    /** Without lengths, a trade that helps would hand out more or lower the rank sum, and would do no goal by places any harm. */
    private boolean goalsRuleOutTrades() {
        Set<Objective> byPlaces =
                Set.of(Objective.SERVED, Objective.GRADES, Objective.WORST_OFF, Objective.FIRST_CHOICES);
        return settings.objectives().stream()
                .dropWhile(byPlaces::contains)
                .findFirst()
                .equals(Optional.of(Objective.RANK_SUM));
    }
}
