package org.evenhand.search.internal.linear;

import org.evenhand.search.internal.core.Budget;
import org.evenhand.search.internal.core.FastRandom;
import org.evenhand.search.internal.core.Task;
import org.evenhand.search.internal.linear.tree.BranchAndCut;
import org.evenhand.search.internal.linear.tree.RelaxedPoint;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.search.internal.run.Incumbent;
import org.evenhand.search.internal.run.SearchContext;
import org.jspecify.annotations.Nullable;

/**
 * Branch and cut over all the open pairs of a stage. It raises the bound, finds allocations, and in the end proves.
 *
 * <p>Two trees take turns. The whole one wants anything better than the best. The narrow one wants only what is below a
 * target just above the bound, as in iterative deepening. For that the root's reduced costs fix most pairs, so it is far
 * smaller, and it either finds the optimum or raises the bound to the target.
 */
public final class LinearSearch implements Task {
    private static final long MOST_COLUMNS = 300_000;
    private static final double SHARE = 4;
    private static final double SHARE_IF_HOPELESS = 0.3;

    /** The whole tree's time beside the narrow one's, with and without an allocation. */
    private static final double WHOLE_BESIDE_NARROW = Integer.getInteger("whole", 15) / 100.0;

    private static final double WHOLE_UNTIL_FOUND = 2;

    /** The first target is this part of the way from the bound to the best cost. */
    private static final double FIRST_STEP = 0.05;

    /** The step to the next target doubles unless a tree took this many times as long as the one before. */
    private static final double COSTLY_GROWTH = 3;

    private final SearchContext context;
    private final Incumbent incumbent;
    private final RankedItems ranked;
    private final FastRandom random;
    private final ProofOutlook outlook = new ProofOutlook();
    private @Nullable PairSearch whole;
    private @Nullable PairSearch narrow;
    private volatile @Nullable PairGuide guide;
    private @Nullable RelaxedPoint guidingPoint;
    private double wholeDue;
    private long narrowTime;
    private long lastNarrowTime;
    private long step;

    /** Prepares the search of a stage that {@link #fits}. Nothing is built until it runs. */
    public LinearSearch(SearchContext context, long seed) {
        this.context = context;
        incumbent = context.incumbent();
        ranked = new RankedItems(context.problem());
        random = new FastRandom(seed);
    }

    /** Returns whether a problem is small enough for its whole relaxation to be solved. */
    public static boolean fits(Problem problem) {
        return PairColumns.countOpen(problem) <= MOST_COLUMNS;
    }

    /** Returns about the most memory that the search takes. */
    public static double bytesFor(Problem problem) {
        return 2.0 * BranchAndCut.bytesFor(PairColumns.countOpen(problem));
    }

    /** Returns what the root's relaxation says of the pairs, or null until it has been solved once. Any thread may ask. */
    @Nullable
    PairGuide guide() {
        return guide;
    }

    public String debug() {
        return (whole == null ? "" : whole.tree.debug()) + (narrow == null ? "" : " || <" + narrow.cutoff() + " " + narrow.tree.debug());
    }

    @Override
    public double share() {
        boolean hopeless = incumbent.allocation() != null
                && outlook.hopeless(incumbent.cost() - incumbent.bound(), context.budget().remaining());
        return incumbent.done() ? 0 : hopeless ? SHARE_IF_HOPELESS : SHARE;
    }

    @Override
    public void run(Budget slice) {
        if (whole == null) {
            whole = new PairSearch(incumbent, PairColumns.whole(context.problem()), ranked, Long.MAX_VALUE, random, slice);
        }
        long before = slice.used();
        if (narrow == null && wholeDue <= 0 && whole.tree.rootSolved()) {
            narrow = narrowed(whole, slice);
        }
        if (narrow != null && (wholeDue <= 0 || narrow.cutoff() == incumbent.cost())) {
            runNarrow(narrow, slice);
            wholeDue += (incumbent.allocation() == null ? WHOLE_UNTIL_FOUND : WHOLE_BESIDE_NARROW) * (double) (slice.used() - before);
        } else {
            runWhole(whole, slice);
            wholeDue = Math.max(0, wholeDue - (double) (slice.used() - before));
        }
        if (whole.tree.rootSolved()) {
            outlook.record(slice.used() - before, incumbent.bound());
        }
    }

    private void runWhole(PairSearch search, Budget slice) {
        search.tree.run(slice);
        incumbent.raiseBound(search.tree.bound());
        RelaxedPoint point = search.tree.rootPoint();
        if (point != null && !point.equals(guidingPoint)) {
            guidingPoint = point;
            guide = PairGuide.of(search.columns, point);
        }
    }

    private void runNarrow(PairSearch search, Budget slice) {
        long before = slice.used();
        search.tree.run(slice);
        narrowTime += slice.used() - before;
        incumbent.raiseBound(Math.min(search.cutoff(), search.tree.bound()));
        if (incumbent.bound() >= search.cutoff()) {
            step = (double) narrowTime < COSTLY_GROWTH * (double) lastNarrowTime ? 2 * step : step;
            lastNarrowTime = narrowTime;
            narrowTime = 0;
            narrow = null;
        }
    }

    /** Returns the tree for the next target, or null if that is too near the best cost to be worth one. */
    private @Nullable PairSearch narrowed(PairSearch from, Budget slice) {
        long gap = incumbent.cost() - incumbent.bound();
        if (step == 0) {
            step = Math.max(1, (long) (FIRST_STEP * Math.min((double) gap, 0.01 * (double) incumbent.bound())));
        }
        if (2 * gap <= 3 * step) {
            return null;
        }
        long target = from.tree.nextCost(incumbent.bound() + step);
        PairColumns columns = from.columns.within(from.tree.rangesBelow(target));
        return new PairSearch(incumbent, columns, ranked, target, random, slice);
    }
}
