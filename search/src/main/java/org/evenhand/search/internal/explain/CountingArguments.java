package org.evenhand.search.internal.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.search.internal.problem.RowGroup;
import org.jspecify.annotations.Nullable;

/**
 * Proofs of infeasibility that need no search: numbers in the rows that do not add up. They hold for any rows, and take
 * time near linear in what is listed. The plainest argument is tried first.
 */
public final class CountingArguments {
    private CountingArguments() {}

    /** Returns why a problem has no solution, if counting shows it. Finding nothing proves nothing. */
    public static Optional<Cause> find(Problem problem) {
        if (problem.minHandedOut() == 0 && problem.groups().stream().allMatch(group -> group.sureMin() == 0)) {
            // Handing out nothing is a solution.
            return Optional.empty();
        }
        Ledger ledger = new Ledger(problem);
        MemberCounts bundles = new MemberCounts(ledger, Side.AGENTS);
        MemberCounts holders = new MemberCounts(ledger, Side.ITEMS);
        SumCounts sums = new SumCounts(ledger);
        return bundles.bounds()
                .or(holders::bounds)
                .or(sums::pins)
                .or(() -> Shortage.find(new Market(ledger, Side.AGENTS, null, null)))
                .or(() -> Shortage.find(new Market(ledger, Side.ITEMS, null, null)))
                .or(sums::pinsAndMinima)
                .or(bundles::rows)
                .or(holders::rows)
                .or(() -> new TogetherCounts(ledger).find())
                .or(sums::limits)
                .or(() -> shortagesUnderLimits(ledger, Side.ITEMS))
                .or(() -> shortagesUnderLimits(ledger, Side.AGENTS))
                .or(() -> new ClosingCounts(ledger).find())
                .or(() -> new FairnessCounts(ledger).find());
    }

    /** Looks for a shortage under each limit's minima on the needy, each limit's maxima on the other side, and both. */
    private static Optional<Cause> shortagesUnderLimits(Ledger ledger, Side needy) {
        Problem problem = ledger.problem;
        List<@Nullable RowGroup> minima = new ArrayList<>();
        List<@Nullable RowGroup> maxima = new ArrayList<>();
        minima.add(null);
        maxima.add(null);
        for (RowGroup group : problem.rows().groups()) {
            if (!group.countsCopies() || group.origin().limit() == null) {
                continue;
            }
            if (group.per() == needy.per && group.sureMin() > 0) {
                minima.add(group);
            } else if (group.per() == needy.other().per
                    && group.max() < needy.of(group).size()) {
                maxima.add(group);
            }
        }
        long work = 10L
                        * (problem.agents()
                                + problem.items()
                                + problem.rows().groups().size())
                + problem.pairs().count() / 4;
        // The first of all, with no limit, has been looked at. Half the work that is left is kept for later arguments.
        long markets = Math.min((long) minima.size() * maxima.size(), 1 + ledger.workLeft() / (2 * work));
        Optional<Cause> cause = Optional.empty();
        for (int number = 1; number < markets && cause.isEmpty() && ledger.afford(work); number++) {
            cause = Shortage.find(
                    new Market(ledger, needy, minima.get(number % minima.size()), maxima.get(number / minima.size())));
        }
        return cause;
    }
}
