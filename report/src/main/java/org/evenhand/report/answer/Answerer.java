package org.evenhand.report.answer;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.evenhand.search.Evenhand;
import org.evenhand.search.Progress;
import org.evenhand.search.Result;
import org.evenhand.search.SearchOptions;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Fairness;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Verdict;
import org.evenhand.verifier.Verifier;

/**
 * Turns a request into its answer. The commands, the batch and the page all come this way, so they cannot disagree on
 * what a request means. Immutable: each {@code with} method returns a changed copy.
 */
public final class Answerer {
    private final SearchSettings settings;
    private final SearchOptions options;

    private Answerer(SearchSettings settings, SearchOptions options) {
        this.settings = settings;
        this.options = options;
    }

    public static Answerer of(SearchSettings settings) {
        return new Answerer(settings, settings.toOptions());
    }

    /** Sets the bytes that a search may take for its tables. Searches that share a heap should divide it. */
    public Answerer withMemory(long bytes) {
        return new Answerer(settings, options.withMemory(bytes));
    }

    /** Sets the memory to an equal share of the default, for one of this many searches that run at once. */
    public Answerer sharingMemoryAmong(int searches) {
        return withMemory(SearchOptions.defaults().memory() / searches);
    }

    /** Sets the threads to use, without recording them as something that was asked for. */
    public Answerer withThreads(int threads) {
        return new Answerer(settings, options.withThreads(threads));
    }

    /** Sets a test that any thread may call often; once it holds, a search ends with the best that it has. */
    public Answerer withCancelled(BooleanSupplier cancelled) {
        return new Answerer(settings, options.withCancelled(cancelled));
    }

    /** Sets who is told of each better value or bound, from any thread but one call at a time. */
    public Answerer withListener(Consumer<Progress> listener) {
        return new Answerer(settings, options.withListener(listener));
    }

    /** Sets whether a proof of infeasibility is followed by a search for its cause, which is the default. */
    public Answerer withExplanation(boolean explanation) {
        return new Answerer(settings, options.withExplanation(explanation));
    }

    public SearchAnswer solve(Instance instance) {
        return answer(instance, Optional.empty(), Evenhand.solve(instance, options));
    }

    public SearchAnswer repair(Allocation start) {
        return answer(start.instance(), Optional.of(start), Evenhand.repair(start, options));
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
                        Optional.of(TradeFinding.seek(check.allocation(), options.fairness(), options.threads())))
                : check;
    }

    /** As {@link #verify}, without the search for a trade. */
    public CheckAnswer check(Allocation allocation) {
        Fairness fairness = settings.fairness().fixed();
        Allocation remaining = settings.remaining(allocation);
        Verdict verdict = Verifier.verify(remaining, fairness, options.threads());
        return new CheckAnswer(allocation.instance(), settings, remaining, verdict, Optional.empty());
    }

    /** Counts the fair allocations, and hands each to a listener as it is found. */
    public CountAnswer count(Instance instance, Consumer<Allocation> listener) {
        return new CountAnswer(instance, settings, Evenhand.count(instance, options, listener));
    }

    private SearchAnswer answer(Instance instance, Optional<Allocation> start, Result result) {
        return new SearchAnswer(
                instance, start, settings, result, options.cancelled().getAsBoolean(), Optional.empty());
    }
}
