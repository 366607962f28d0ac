package org.evenhand.search.internal.branchcut;

import org.evenhand.search.internal.branchcut.tree.BranchAndCut;
import org.evenhand.search.internal.branchcut.tree.ColumnRanges;
import org.evenhand.search.internal.branchcut.tree.RelaxedPoint;
import org.evenhand.search.internal.budget.Budget;
import org.evenhand.search.internal.budget.FastRandom;
import org.evenhand.search.internal.budget.Rates;
import org.evenhand.search.internal.budget.Task;
import org.evenhand.search.internal.goal.Stage;
import org.evenhand.search.internal.problem.RankedItems;
import org.evenhand.search.internal.scoreboard.Incumbent;
import org.evenhand.search.internal.scoreboard.Method;
import org.evenhand.search.internal.scoreboard.SearchContext;
import org.jspecify.annotations.Nullable;

/**
 * Branch and cut over all the open pairs of a stage. It raises the bound, finds allocations, and in the end proves.
 *
 * <p>Two trees take turns. The whole one wants anything better than the best. The narrow one wants only what is below a
 * target just above the bound, as in iterative deepening. For that the root's reduced costs fix most pairs, so it is far
 * smaller, and it either finds the optimum or raises the bound to the target.
 */
public final class LinearSearch implements Task {
    /** A larger root takes longer than the default time limit to solve. */
    private static final long MOST_COLUMNS = 300_000;

    /** A row of envy is as long as two agents' columns. */
    private static final long MOST_COLUMNS_OF_AN_AGENT = 5_000;

    /** The side rows are all written out beforehand, which beyond this takes seconds. */
    private static final double MOST_SIDE_ENTRIES = 3e6;

    private static final double BYTES_PER_SIDE_ENTRY = 30;

    /** Building cannot be paused, so it is not begun with less time left than this for each column. */
    private static final long LEAST_NANOS_PER_COLUMN = 8 * Rates.OBJECTS;

    /** Its claim on its core, which is as the relaxation's. */
    private static final double SHARE = 4;

    /** A narrow tree is built only if it has at most this share of the whole one's columns. */
    private static final double WORTH_NARROWING = 0.5;

    /** The first target is this part of the way from the bound to the best cost. */
    private static final double FIRST_STEP = 0.05;

    /** The step to the next target doubles unless a tree took this many times as long as the one before. */
    private static final double COSTLY_GROWTH = 3;

    private final SearchContext context;
    private final Incumbent incumbent;
    private final RankedItems ranked;
    private final FastRandom random;
    private final long leastNanos;

    private @Nullable PairSearch whole;
    private @Nullable PairSearch narrow;
    private volatile @Nullable PairGuide guide;
    private @Nullable RelaxedPoint guidingPoint;

    /** The time that the whole tree is owed before the narrow one has its turn. */
    private long wholeDue;

    private long narrowTime;
    private long lastNarrowTime;
    private long step;

    /** Prepares the search of a stage that {@link #fits}. Nothing is built until it runs. */
    public LinearSearch(SearchContext context, long seed) {
        this.context = context;
        incumbent = context.incumbent();
        ranked = new RankedItems(context.problem());
        random = new FastRandom(seed);
        leastNanos = LEAST_NANOS_PER_COLUMN * ProgramSize.of(context.stage()).columns();
    }

    /** Returns whether a stage is small enough for its whole relaxation to be solved. */
    public static boolean fits(Stage stage) {
        ProgramSize size = ProgramSize.of(stage);
        return size.columns() <= MOST_COLUMNS
                && size.mostOfAnAgent() <= MOST_COLUMNS_OF_AN_AGENT
                && size.sideEntries() <= MOST_SIDE_ENTRIES
                && size.addsExactly();
    }

    /** Returns about the most memory that the search takes. */
    public static double bytesFor(Stage stage) {
        ProgramSize size = ProgramSize.of(stage);
        return (1 + WORTH_NARROWING)
                * (BranchAndCut.bytesFor(size.columns()) + BYTES_PER_SIDE_ENTRY * size.sideEntries());
    }

    /** Returns what the root's relaxation says of the pairs, or null until it has been solved once. Any thread may ask. */
    @Nullable
    PairGuide guide() {
        return guide;
    }

    @Override
    public double share() {
        if (whole == null && context.budget().remaining() < leastNanos) {
            return 0;
        }
        return incumbent.done() ? 0 : SHARE;
    }

    @Override
    public void run(Budget slice) {
        if (whole == null) {
            whole = new PairSearch(
                    incumbent,
                    PairColumns.whole(context.problem()),
                    ranked,
                    Long.MAX_VALUE,
                    Method.BRANCH_AND_CUT,
                    random,
                    slice);
        }
        if (narrow == null && wholeDue <= 0 && whole.tree.rootSolved()) {
            narrow = narrowed(whole, slice);
        }
        long before = slice.used();
        if (narrow != null && (wholeDue <= 0 || narrow.cutoff() == incumbent.cost())) {
            runNarrow(narrow, slice);
            wholeDue += slice.used() - before;
        } else {
            boolean atRoot = !whole.tree.rootSolved();
            runWhole(whole, slice);
            // A narrow tree starts with a root of its own, so the whole one first gets as long again as its root took.
            wholeDue = Math.max(0, wholeDue + (atRoot ? 1 : -1) * (slice.used() - before));
        }
    }

    private void runWhole(PairSearch search, Budget slice) {
        search.tree.run(slice);
        incumbent.raiseBound(search.tree.bound(), Method.BRANCH_AND_CUT);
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
        incumbent.raiseBound(Math.min(search.cutoff(), search.tree.bound()), Method.BRANCH_AND_CUT);
        if (incumbent.bound() >= search.cutoff()) {
            step = (double) narrowTime < COSTLY_GROWTH * (double) lastNarrowTime ? 2 * step : step;
            lastNarrowTime = narrowTime;
            narrowTime = 0;
            narrow = null;
        }
    }

    /** Returns the tree for the next target, or null if it would be too like the whole one. */
    private @Nullable PairSearch narrowed(PairSearch from, Budget slice) {
        long gap = incumbent.cost() - incumbent.bound();
        if (step == 0) {
            step = Math.max(1, (long) (FIRST_STEP * Math.min((double) gap, 0.01 * (double) incumbent.bound())));
        }
        if (2 * gap <= 3 * step || context.budget().remaining() < leastNanos) {
            return null;
        }
        long target = from.tree.nextCost(incumbent.bound() + step);
        ColumnRanges ranges = from.tree.rangesBelow(target);
        slice.spend(Rates.SORTED * from.columns.count());
        if (ranges.countOpen()
                > WORTH_NARROWING * from.tree.rangesBelow(incumbent.cost()).countOpen()) {
            return null;
        }
        return new PairSearch(
                incumbent, from.columns.within(ranges), ranked, target, Method.BRANCH_AND_CUT, random, slice);
    }
}
