package org.evenhand.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.evenhand.search.internal.budget.Budget;
import org.evenhand.search.internal.explain.Cause;
import org.evenhand.search.internal.explain.Clashes;
import org.evenhand.search.internal.explain.CountingArguments;
import org.evenhand.search.internal.explain.RemedyTrials;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.search.remedy.Remedy;

/**
 * Turns a proof that nothing is fair into a {@link Reason}. The proof is the answer, and this only makes it easier to act
 * on, so each step gets work in proportion to the instance and never the whole time limit.
 */
final class Reasons {
    private static final Allowance LEAST_ENVY = new Allowance(200_000_000, 10_000);
    private static final Allowance NARROWING = new Allowance(150_000_000, 30_000);
    private static final Allowance TRIALS = new Allowance(60_000_000, 3_000);
    /** The rest is kept for trying the remedies, which a reader needs as much as the clash. */
    private static final double SHARE_FOR_NARROWING = 0.75;

    /** Work, in estimated nanoseconds. */
    private record Allowance(long base, long perSlot) {
        Budget of(Problem problem, Budget budget) {
            return budget.ofWork(base + perSlot * problem.pairs().count());
        }
    }

    private Reasons() {}

    /** Returns the part of a budget that may go to finding the least envy of a problem that has no fair allocation. */
    static Budget forLeastEnvy(Problem problem, Budget budget) {
        return LEAST_ENVY.of(problem, budget);
    }

    /**
     * Explains a problem that is proved infeasible.
     *
     * @param problem the problem with its agents in the user's order, and no bound on envy if the rules alone clash
     * @param asked the envy at which remedies must work
     * @param least the least envy at which the rules were kept, if they were
     */
    static Reason explain(Problem problem, int asked, Optional<LeastEnvy> least, Budget budget) {
        Cause cause = CountingArguments.find(problem)
                .orElseGet(() -> Clashes.explain(problem, NARROWING.of(problem, budget.share(SHARE_FOR_NARROWING))));
        List<Remedy> remedies = new ArrayList<>(
                RemedyTrials.select(problem.withMaxEnvy(asked), cause.remedies(), TRIALS.of(problem, budget)));
        // Whoever asks for no envy at all most likely settles for the usual standard. Otherwise fairness gives way
        // last.
        least.ifPresent(
                found -> remedies.add(found.envy() == 1 ? 0 : remedies.size(), new Remedy.AllowEnvy(found.envy())));
        if (cause.members().isEmpty()) {
            return new Reason.Counting(cause.text(), remedies);
        }
        List<Reason.Demand> members = cause.members().stream()
                .map(member -> new Reason.Demand(member.rule(), member.agent(), member.subject(), member.text()))
                .toList();
        return new Reason.Clash(cause.text(), members, cause.irreducible(), remedies);
    }
}
