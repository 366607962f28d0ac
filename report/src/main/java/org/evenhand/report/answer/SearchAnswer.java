package org.evenhand.report.answer;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.evenhand.instances.ItemSchedule;
import org.evenhand.search.Move;
import org.evenhand.search.PriceOfFairness;
import org.evenhand.search.Result;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.internal.forms.SeveralEach;
import org.jspecify.annotations.Nullable;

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
 * @param price what fairness cost, if that was asked and could be told
 * @param totals those of the columns that the goals evened out, and of any others that were asked for
 * @param schedule the items' periods and times
 */
public record SearchAnswer(
        Instance instance,
        Optional<Allocation> start,
        SearchSettings settings,
        Result result,
        boolean stopped,
        Optional<TradeFinding> trade,
        Optional<Allocation> looser,
        Optional<PriceOfFairness> price,
        List<Totals> totals,
        ItemSchedule schedule) {
    /** Makes an answer for which no looser standard was tried. */
    public SearchAnswer(
            Instance instance,
            Optional<Allocation> start,
            SearchSettings settings,
            Result result,
            boolean stopped,
            Optional<TradeFinding> trade) {
        this(
                instance,
                start,
                settings,
                result,
                stopped,
                trade,
                Optional.empty(),
                Optional.empty(),
                List.of(),
                ItemSchedule.NONE);
    }

    /** Returns whether there is an allocation, and every other within the rules would have been fair too. */
    public boolean envyIsMoot() {
        return result.allocation().isPresent()
                && settings.fairness().isMootFor(result.allocation().get().instance());
    }

    /** Returns how many of those who remain gain or lose an item in a repair. */
    public int affected() {
        Set<@Nullable String> agents = new HashSet<>();
        for (Move move : result.moves()) {
            agents.add(move.from());
            agents.add(move.to());
        }
        agents.remove(null);
        settings.without().forEach(agents::remove);
        return agents.size();
    }

    /** Returns the moves, with each item under the name that people know. */
    public List<Move> moves() {
        return result.moves().stream()
                .map(move -> new Move(
                        SeveralEach.nameOf(instance, instance.itemNumber(move.item())), move.from(), move.to()))
                .toList();
    }

    public SearchAnswer withTotals(List<Totals> others) {
        return new SearchAnswer(instance, start, settings, result, stopped, trade, looser, price, others, schedule);
    }

    public Question question() {
        return start.isPresent() ? Question.REPAIR : Question.SOLVE;
    }
}
