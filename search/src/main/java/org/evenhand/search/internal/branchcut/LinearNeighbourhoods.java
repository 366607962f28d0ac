package org.evenhand.search.internal.branchcut;

import java.util.Arrays;
import java.util.List;
import org.evenhand.search.internal.branchcut.NeighbourhoodChoice.ReleaseRule;
import org.evenhand.search.internal.branchcut.tree.BranchAndCut;
import org.evenhand.search.internal.budget.Budget;
import org.evenhand.search.internal.budget.FastRandom;
import org.evenhand.search.internal.budget.Task;
import org.evenhand.search.internal.goal.Stage;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.search.internal.problem.RankedItems;
import org.evenhand.search.internal.scoreboard.Hints;
import org.evenhand.search.internal.scoreboard.Method;
import org.evenhand.search.internal.scoreboard.SearchContext;
import org.evenhand.verifier.Allocation;
import org.jspecify.annotations.Nullable;

/**
 * Large neighbourhood search (Shaw, 1998): it frees a part of the best allocation and solves that by a short branch and
 * cut. Each kind of neighbourhood grows while its searches finish without a gain, and shrinks when they do not finish. The
 * kinds, and the task itself, get time by their recent success. It proves nothing. One neighbourhood costs a pass over
 * what was listed for each round of rows, and otherwise only its own size.
 */
public final class LinearNeighbourhoods implements Task {
    private static final List<ReleaseRule> KINDS = List.of(ReleaseRule.values());
    /** The released pairs: at first as many as a short search settles, and then adapted within these bounds. */
    private static final int FIRST_SIZE = 40;

    private static final int LEAST_SIZE = 8;
    private static final int MOST_SIZE = 2_000;
    /** For the estimate of memory: a released pair brings about this many choices. */
    private static final int COLUMNS_PER_RELEASED = 10;

    private static final double BYTES_PER_COLUMN = 1_000;
    private static final double BYTES_PER_ROW = 400;
    /** A neighbourhood shrinks a little faster than it grows, since one that is too large wastes a whole search. */
    private static final double GROWTH = 1.2;

    private static final double SHRINKING = 1.25;

    /** A neighbourhood's iterations of the simplex: these, and more for each released pair. */
    private static final long ITERATIONS = 1_000;

    private static final long ITERATIONS_PER_RELEASED = 10;
    /** The task's claim on its core: a tree's while it gains, and enough to notice a change while it does not. */
    private static final double MOST_SHARE = 4;

    private static final double LEAST_SHARE = 0.4;

    /** What is left of a kind's or the task's credit after a search without a gain. */
    private static final double FADING = 0.93;

    private final SearchContext context;
    private final @Nullable LinearSearch whole;
    private final RankedItems ranked;
    private final FastRandom random;
    private final double[] sizes = new double[KINDS.size()];
    private final double[] credits = new double[sizes.length];
    private double credit = 0.5;
    private @Nullable PairSearch search;
    private int kind;

    /** Prepares a search that is guided by the relaxation of a whole search if there is one, and else by the hints. */
    public LinearNeighbourhoods(SearchContext context, @Nullable LinearSearch whole, long seed) {
        this.context = context;
        this.whole = whole;
        ranked = new RankedItems(context.problem());
        random = new FastRandom(seed);
        Arrays.fill(sizes, FIRST_SIZE);
    }

    /** Returns whether a stage's costs are small enough. Its size does not matter. */
    public static boolean fits(Stage stage) {
        return ProgramSize.of(stage).addsExactly();
    }

    /** Returns about the most memory that the search takes. */
    public static double bytesFor(Stage stage) {
        Problem problem = stage.problem();
        long columns = Math.min(ProgramSize.of(stage).columns(), (long) MOST_SIZE * COLUMNS_PER_RELEASED);
        return BYTES_PER_COLUMN * (double) columns
                + (double) Integer.BYTES * (double) problem.pairs().count()
                + BYTES_PER_ROW
                        * ((double) problem.agents()
                                + problem.items()
                                + Math.min(problem.rows().count(), problem.seats()));
    }

    private @Nullable PairGuide guide() {
        PairGuide own = whole == null ? null : whole.guide();
        Hints hints = context.hints();
        boolean worthWaiting =
                whole != null && context.budget().used() < context.budget().remaining() / 4;
        return own != null || hints == null || worthWaiting ? own : PairGuide.of(hints);
    }

    @Override
    public double share() {
        boolean ready = context.incumbent().allocation() != null && guide() != null;
        return ready && !context.incumbent().done() ? Math.max(LEAST_SHARE, MOST_SHARE * credit) : 0;
    }

    @Override
    public void run(Budget slice) {
        while (!slice.exhausted()) {
            PairSearch current = search == null ? open(slice) : search;
            if (current == null) {
                return;
            }
            search = current;
            BranchAndCut tree = current.tree;
            long allowed = ITERATIONS + (long) (ITERATIONS_PER_RELEASED * sizes[kind]);
            tree.run(slice.until(() -> tree.iterations() > allowed));
            if (tree.finished() || tree.iterations() > allowed) {
                adapt(tree.finished(), current.improvements > 0);
                search = null;
            }
        }
    }

    private @Nullable PairSearch open(Budget slice) {
        Allocation best = context.incumbent().allocation();
        PairGuide guide = guide();
        if (best == null || guide == null) {
            return null;
        }
        double most = -1;
        for (int other = 0; other < credits.length; other++) {
            double draw = (credits[other] + 0.1) * random.unit();
            kind = draw > most ? other : kind;
            most = Math.max(most, draw);
        }
        NeighbourhoodChoice choice = new NeighbourhoodChoice(context.problem(), best, guide, random);
        PairColumns columns = choice.draw(KINDS.get(kind), (int) sizes[kind]);
        slice.spend(choice.work);
        return new PairSearch(
                context.incumbent(), columns, ranked, Long.MAX_VALUE, Method.NEIGHBOURHOODS, random, slice);
    }

    private void adapt(boolean finished, boolean gained) {
        credits[kind] = FADING * credits[kind] + (gained ? 1 - FADING : 0);
        credit = gained ? 1 : FADING * credit;
        double size = sizes[kind];
        if (!finished) {
            size /= SHRINKING;
        } else if (!gained) {
            size *= GROWTH;
        }
        sizes[kind] = Math.max(LEAST_SIZE, Math.min(size, (double)
                Math.min(MOST_SIZE, context.problem().seats())));
    }
}
