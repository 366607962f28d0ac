package org.evenhand.report.answer;

import java.util.Optional;
import org.evenhand.search.Result;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;

/**
 * A solve or a repair, with what was asked.
 *
 * @param instance the instance before any agent was left out
 * @param start for a repair, the allocation that it began with
 * @param settings what was asked
 * @param result what the search found
 * @param stopped whether the search was asked to stop
 * @param trade whether a trade would help, which is asked only where envy cannot tell allocations apart
 * @param looser an allocation that hands out more at one item more of envy, which is sought only where
 *     fairness may be what leaves much over
 */
public record SearchAnswer(
        Instance instance,
        Optional<Allocation> start,
        SearchSettings settings,
        Result result,
        boolean stopped,
        Optional<TradeFinding> trade,
        Optional<Allocation> looser) {
    /** Makes an answer for which no looser standard was tried. */
    public SearchAnswer(
            Instance instance,
            Optional<Allocation> start,
            SearchSettings settings,
            Result result,
            boolean stopped,
            Optional<TradeFinding> trade) {
        this(instance, start, settings, result, stopped, trade, Optional.empty());
    }

    /** Returns whether there is an allocation, and every other within the rules would have been fair too. */
    public boolean envyIsMoot() {
        return result.allocation().isPresent()
                && settings.fairness().isMootFor(result.allocation().get().instance());
    }

    public Question question() {
        return start.isPresent() ? Question.REPAIR : Question.SOLVE;
    }
}
