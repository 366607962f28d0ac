package org.evenhand.search.internal.branchcut;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.evenhand.search.internal.branchcut.tree.IntegerRow;
import org.evenhand.search.internal.budget.Budget;
import org.evenhand.search.internal.budget.Rates;
import org.evenhand.search.internal.problem.FairnessRows;
import org.evenhand.search.internal.problem.FairnessRows.Violation;
import org.evenhand.search.internal.problem.RankedItems;

/** Chooses which of the {@link FairnessRows} that a point violates go into the simplex. */
final class EnvyScan {
    /** A smaller violation may be the simplex's rounding. */
    private static final double TOLERANCE = 1e-3;

    /** An observer's rows overlap, so a few cut as deep as all. Many more at once slow the simplex down. */
    private static final int MOST_PER_OBSERVER = 3;

    private static final int MOST_ROWS = 150;

    /** A violation counts for less by this power of its set's size: short rows cut deeper and cost less. */
    private static final double EXPONENT = 0.25;

    private record Candidate(Violation violation, double merit) {}

    private static final Comparator<Candidate> BEST_FIRST = Comparator.comparingDouble(candidate -> -candidate.merit);

    private final PairColumns columns;
    private final RankedItems ranked;
    private final EnvyRows rows;
    private final FairnessRows separator;
    private final long columnsPerAgent;
    private double[] point = {};

    EnvyScan(PairColumns columns, RankedItems ranked, EnvyRows rows) {
        this.columns = columns;
        this.ranked = ranked;
        this.rows = rows;
        FairnessRows.Form form = (observer, view, other, rank, own, theirs) ->
                rows.excess(observer, view, other, rank, own, theirs, point);
        separator = columns.problem.fairnessRows(ranked, columns::isFree, form, TOLERANCE);
        columnsPerAgent = columns.count()
                / Math.max(
                        1,
                        IntStream.range(0, columns.held.length)
                                .filter(columns::isFree)
                                .count());
    }

    /** Returns the rows that are violated most, a few for each observer. */
    List<IntegerRow> violatedRows(double[] values, int[] upper, Budget budget) {
        point = values;
        separator.load((agent, shares) -> columns.addShares(agent, point, shares));
        List<Candidate> candidates = new ArrayList<>();
        for (int observer = 0; observer < columns.held.length; observer++) {
            int before = candidates.size();
            for (Violation found : separator.violatedBy(observer)) {
                candidates.add(new Candidate(
                        found, found.excess() / Math.pow(ranked.of(observer).size(found.rank()), EXPONENT)));
            }
            if (candidates.size() > before + MOST_PER_OBSERVER) {
                candidates.subList(before, candidates.size()).sort(BEST_FIRST);
                candidates
                        .subList(before + MOST_PER_OBSERVER, candidates.size())
                        .clear();
            }
        }
        candidates.sort(BEST_FIRST);
        List<IntegerRow> found = new ArrayList<>();
        for (int k = 0; k < candidates.size() && found.size() < MOST_ROWS; k++) {
            Violation violation = candidates.get(k).violation;
            found.addAll(rows.row(violation.observer(), violation.other(), violation.rank(), point, upper, TOLERANCE));
            budget.spend(Rates.OBJECTS + Rates.SORTED * columnsPerAgent);
        }
        budget.spend(separator.takeWork() + Rates.LOOK_UP * columns.count());
        return found;
    }
}
