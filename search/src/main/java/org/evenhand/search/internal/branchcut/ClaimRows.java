package org.evenhand.search.internal.branchcut;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.evenhand.search.internal.branchcut.tree.IntegerRow;
import org.evenhand.search.internal.branchcut.tree.LinearSum;
import org.evenhand.search.internal.budget.Budget;
import org.evenhand.search.internal.budget.Rates;
import org.evenhand.search.internal.problem.ClaimSets;
import org.evenhand.search.internal.problem.FairnessRows;
import org.evenhand.search.internal.problem.FairnessRows.Violation;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.search.internal.problem.RankedItems;
import org.evenhand.search.internal.problem.RankedItems.RankedView;
import org.evenhand.verifier.Instance;

/**
 * States claims as rows: of a claimant's set, the items that {@linkplain ClaimSets count} for the capped agent are at most the
 * excusing agent's items, in the ratio of their weights. A claimant that holds {@code maxItems} of a top set has no claim, so
 * the ratio is raised to where that many excuse the other's largest bundle. It is exact at whole points unless it was raised.
 */
final class ClaimRows {
    /** A smaller violation may be the simplex's rounding. */
    private static final double TOLERANCE = 1e-3;

    /** A claimant's rows overlap, so it gets one in a round. Many more in all slow the simplex down. */
    private static final int MOST_ROWS = 150;

    private final PairColumns columns;
    private final Problem problem;
    private final RankedItems ranked;
    private final SetCounts counts;
    private final ClaimSets sets;
    private final FairnessRows separator;

    ClaimRows(PairColumns columns, RankedItems ranked) {
        this.columns = columns;
        this.ranked = ranked;
        problem = columns.problem;
        counts = new SetCounts(columns, ranked);
        sets = problem.claimSets();
        separator = problem.claimRows(ranked, columns::isFree, this::excess, TOLERANCE);
    }

    /** Returns how many items of the capped agent, and how many of the excusing one, balance each other. */
    private int[] ratio(int agent, int other, boolean good) {
        Instance instance = problem.instance();
        int own = instance.weight(agent);
        int theirs = instance.weight(other);
        int full = instance.maxItems(agent);
        boolean raised = (long) problem.maxSize(other) * own > (long) full * theirs;
        return !good
                ? new int[] {own, theirs}
                : raised ? new int[] {problem.maxSize(other), full} : new int[] {theirs, own};
    }

    private double excess(int agent, RankedView view, int other, int rank, double own, double theirs) {
        boolean good = view.isGood(rank);
        int[] ratio = ratio(agent, other, good);
        return ratio[1] == 0 ? 0 : (good ? theirs : own) - (good ? own : theirs) * ratio[0] / ratio[1];
    }

    /** Returns the rows that a point violates most, one for each claimant. */
    List<IntegerRow> violatedRows(double[] point, Budget budget) {
        separator.load((agent, shares) -> columns.addShares(agent, point, shares));
        Comparator<Violation> worstFirst = Comparator.comparingDouble(found -> -found.excess());
        List<Violation> worst = new ArrayList<>();
        for (int agent = 0; agent < problem.agents(); agent++) {
            separator.violatedBy(agent).stream().min(worstFirst).ifPresent(worst::add);
        }
        List<IntegerRow> rows = worst.stream()
                .sorted(worstFirst)
                .limit(MOST_ROWS)
                .map(this::row)
                .toList();
        budget.spend(separator.takeWork() + Rates.LOOK_UP * columns.count() + Rates.ROUTINE * rows.size());
        return rows;
    }

    private IntegerRow row(Violation found) {
        int agent = found.observer();
        int other = found.other();
        boolean good = ranked.of(agent).isGood(found.rank());
        int[] ratio = ratio(agent, other, good);
        LinearSum capped = counts.sum(
                good ? other : agent, agent, found.rank(), null, item -> sets.counts(agent, other, item, good));
        return new LinearSum()
                .add(capped, ratio[1])
                .add(counts.sum(good ? agent : other, agent, found.rank()), -ratio[0])
                .between(LinearSum.NO_MIN, 0);
    }
}
