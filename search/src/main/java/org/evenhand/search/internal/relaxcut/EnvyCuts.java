package org.evenhand.search.internal.relaxcut;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.evenhand.search.internal.problem.FairnessRows;
import org.evenhand.search.internal.problem.FairnessRows.Violation;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.search.internal.problem.RankedItems;
import org.evenhand.search.internal.problem.RankedItems.RankedView;
import org.evenhand.verifier.Instance;

/** The {@link FairnessRows} in the form that can be priced into a flow: one slope between two counts, and no further column. */
final class EnvyCuts {
    /**
     * Every fair allocation has count(capped) − slope × count(excusing) ≤ maxEnvy, counting the items to which the
     * observer gives a rank in the range. For goods the observer excuses the other's count; for chores it is capped.
     */
    record Cut(int observer, int capped, int excusing, int firstRank, int lastRank, double slope) {}

    final FairnessRows separator;
    private final Problem problem;
    private final Instance instance;
    private final RankedItems ranked;

    /** By agent, the first rank whose top set can fill its bundle; 0 until it is needed. */
    private final int[] fillingRank;

    EnvyCuts(Problem problem, double tolerance) {
        this.problem = problem;
        instance = problem.instance();
        ranked = new RankedItems(problem);
        fillingRank = new int[problem.agents()];
        separator = problem.fairnessRows(ranked, agent -> true, this::excess, tolerance);
    }

    /** Returns an observer's most violated row against each other agent, the worst first. */
    List<Violation> violatedBy(int observer) {
        List<Violation> violations = separator.violatedBy(observer);
        violations.sort(Comparator.comparingDouble(violation -> -violation.excess()));
        return violations;
    }

    Cut cutOf(Violation violation) {
        int observer = violation.observer();
        int other = violation.other();
        int rank = violation.rank();
        RankedView view = ranked.of(observer);
        double slope = slope(observer, view, other, rank);
        return view.isGood(rank)
                ? new Cut(observer, other, observer, 1, rank, slope)
                : new Cut(observer, observer, other, rank, view.lastRank, slope);
    }

    private double excess(int observer, RankedView view, int other, int rank, double own, double theirs) {
        if (view.isGood(rank) && instance.maxItems(observer) == 0) {
            return 0;
        }
        double slope = slope(observer, view, other, rank);
        return (view.isGood(rank) ? theirs - slope * own : own - slope * theirs) - problem.maxEnvy();
    }

    /** An observer that a top set can fill may envy nobody there, so from that set on the rows must allow any bundle. */
    private double slope(int observer, RankedView view, int other, int rank) {
        if (!view.isGood(rank)) {
            return (double) instance.weight(observer) / instance.weight(other);
        }
        double slope = (double) instance.weight(other) / instance.weight(observer);
        return rank < fillingRank(observer, view)
                ? slope
                : Math.max(
                        slope,
                        (double) (problem.quotas().maxSize(other) - problem.maxEnvy()) / instance.maxItems(observer));
    }

    private int fillingRank(int observer, RankedView view) {
        if (fillingRank[observer] == 0) {
            int full = instance.maxItems(observer);
            int rank = problem.quotas().maxSize(observer) < full ? view.lastRank + 1 : 1;
            for (long reach = 0; rank <= view.lastRank; rank++) {
                reach += Arrays.stream(view.items, view.starts[rank], view.starts[rank + 1])
                        .filter(item -> problem.state(observer, item) != Problem.FORBIDDEN)
                        .count();
                if (reach >= full) {
                    break;
                }
            }
            fillingRank[observer] = rank;
        }
        return fillingRank[observer];
    }
}
