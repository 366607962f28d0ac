package org.evenhand.report.answer;

import java.util.List;
import java.util.Optional;
import org.evenhand.instances.ItemSchedule;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Verdict;

/**
 * A full check, with what was asked.
 *
 * @param instance the instance before any agent was left out
 * @param settings what was asked
 * @param allocation the allocation among those who remain
 * @param verdict its rules and fairness
 * @param trade whether a trade would help, if that was asked; it is a question only within the rules
 * @param totals those of the columns that were asked for
 * @param schedule the items' periods and times
 */
public record CheckAnswer(
        Instance instance,
        SearchSettings settings,
        Allocation allocation,
        Verdict verdict,
        Optional<TradeFinding> trade,
        List<Totals> totals,
        ItemSchedule schedule) {
    /** Returns whether the allocation keeps the rules, and every other that does would be fair too. */
    public boolean envyIsMoot() {
        return verdict.brokenRules().isEmpty() && settings.fairness().isMootFor(allocation.instance());
    }
}
