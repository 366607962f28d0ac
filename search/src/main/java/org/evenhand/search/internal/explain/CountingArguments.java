package org.evenhand.search.internal.explain;

import java.util.Optional;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.search.internal.problem.RowGroup;
import org.evenhand.verifier.Limit.Per;

/**
 * Proofs of infeasibility that need no search: numbers in the rows that do not add up. They hold for any rows, and take
 * time near linear in what is listed. The plainest argument is tried first.
 */
public final class CountingArguments {
    private CountingArguments() {}

    /** Returns why a problem has no solution, if counting shows it. Finding nothing proves nothing. */
    public static Optional<Cause> find(Problem problem) {
        Ledger ledger = new Ledger(problem);
        MemberCounts bundles = new MemberCounts(ledger, Side.AGENTS);
        MemberCounts holders = new MemberCounts(ledger, Side.ITEMS);
        SumCounts sums = new SumCounts(ledger);
        return bundles.bounds()
                .or(holders::bounds)
                .or(sums::pins)
                .or(() -> Shortage.find(new Market(ledger, Side.AGENTS, null)))
                .or(() -> Shortage.find(new Market(ledger, Side.ITEMS, null)))
                .or(sums::pinsAndMinima)
                .or(bundles::rows)
                .or(holders::rows)
                .or(() -> new TogetherCounts(ledger).find())
                .or(() -> new ClosingCounts(ledger).find())
                .or(sums::limits)
                .or(() -> shortagesUnderRows(ledger))
                .or(() -> new FairnessCounts(ledger).find());
    }

    /** Looks for a shortage in each group that has a row for each agent or for each item, from its minima or its maxima. */
    private static Optional<Cause> shortagesUnderRows(Ledger ledger) {
        Problem problem = ledger.problem;
        long marketWork = 10L * (problem.agents() + problem.items() + problem.rows().groups().size())
                + problem.pairs().count() / 4;
        for (RowGroup group : problem.rows().groups()) {
            if (group.per() == Per.TOTAL || group.sizes() != null || group.origin().limit() == null) {
                continue;
            }
            Side side = group.per() == Per.AGENT ? Side.AGENTS : Side.ITEMS;
            Optional<Cause> cause = Optional.empty();
            if (group.min() > 0 && !group.orNone() && ledger.afford(marketWork)) {
                cause = Shortage.find(new Market(ledger, side, group));
            }
            if (cause.isEmpty() && group.max() < side.other().of(group).size() && ledger.afford(marketWork)) {
                cause = Shortage.find(new Market(ledger, side.other(), group));
            }
            if (cause.isPresent()) {
                return cause;
            }
        }
        return Optional.empty();
    }
}
