package org.evenhand.search.internal.branchcut.tree;

import java.util.List;
import org.evenhand.search.internal.branchcut.tree.NodeRelaxation.NodeFinding;
import org.evenhand.search.internal.budget.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Solves the relaxation without branches, and keeps its multipliers. Whenever the cutoff falls, their reduced costs fix
 * more columns for the whole search.
 */
final class RootNode {
    /** Progress is judged after each lot of this many rounds of rows. */
    private static final int ROUNDS_AT_A_GO = 5;

    /** Rounds of rows go on until this many lots of them have raised the objective by next to nothing. */
    private static final int PATIENCE = 6;

    /** Cuts stop after so many rounds without progress, or so many in all: later ones are dense and weak. */
    private static final int IDLE_CUT_ROUNDS = 2;

    private static final int MOST_CUT_ROUNDS = 20;
    /** A smaller rise of the objective, whose values are whole, is none. */
    private static final double PROGRESS = 0.01;

    /** The rows are shortened once the live columns have fallen to this share. */
    private static final double WORTH_SHORTENING = 0.9;

    /** The basis of the last solve. */
    LoadedRows.@Nullable SavedBasis basis;

    private final NodeRelaxation relaxation;
    private final SafeBound prices;
    private boolean priced;
    private long fixedFor = Long.MAX_VALUE;
    private long bound;
    private double objective = -Double.MAX_VALUE;
    private int stalls;
    private int cutRounds;
    private int idleCutRounds;
    private double objectiveAtCuts = -Double.MAX_VALUE;
    private boolean begun;
    private @Nullable RelaxedPoint point;

    RootNode(NodeRelaxation relaxation) {
        this.relaxation = relaxation;
        prices = new SafeBound(relaxation.program.costs, relaxation.domains);
        bound = -prices.costMagnitude();
    }

    long bound() {
        return bound;
    }

    @Nullable
    RelaxedPoint point() {
        return point;
    }

    /** Goes on solving. The domains must be the root's. */
    NodeFinding solve(Budget budget) {
        while (true) {
            if (!begun) {
                tighten();
                relaxation.begin(bound, ROUNDS_AT_A_GO);
            }
            NodeFinding finding = relaxation.solve(budget);
            bound = relaxation.bound;
            begun = finding == NodeFinding.PAUSED;
            if (finding != NodeFinding.SOLVED) {
                return finding;
            }
            keepSolution();
            stalls = relaxation.simplex.objective() > objective + PROGRESS ? 0 : stalls + 1;
            objective = relaxation.simplex.objective();
            if (stalls >= PATIENCE || relaxation.settled()) {
                if (!addCuts(budget)) {
                    return finding;
                }
            }
            if (budget.exhausted()) {
                return NodeFinding.PAUSED;
            }
        }
    }

    /** Adds a round of cuts unless the last few rounds did little, and returns whether it did. */
    private boolean addCuts(Budget budget) {
        idleCutRounds = objective > objectiveAtCuts + PROGRESS ? 0 : idleCutRounds + 1;
        objectiveAtCuts = objective;
        if (idleCutRounds >= IDLE_CUT_ROUNDS || cutRounds++ >= MOST_CUT_ROUNDS) {
            return false;
        }
        List<IntegerRow> cuts = new GomoryCuts(relaxation).separate(budget);
        cuts.forEach(relaxation.loaded::load);
        relaxation.pool.addAll(cuts);
        return !cuts.isEmpty();
    }

    private void keepSolution() {
        prices.ofDuals(relaxation.loaded.rows, relaxation.duals);
        priced = true;
        fixedFor = Long.MAX_VALUE;
        basis = relaxation.loaded.snapshot();
        point = RelaxedPoint.of(relaxation);
    }

    /** Returns ranges that hold every wanted solution whose objective is below a cutoff. */
    ColumnRanges rangesBelow(long cutoff) {
        ColumnRanges ranges = new ColumnRanges(relaxation.domains);
        if (priced) {
            prices.fixByReducedCost(cutoff, ranges);
        }
        return ranges;
    }

    /** Returns to the root's domains, narrowed for the present cutoff. */
    void tighten() {
        ColumnDomains domains = relaxation.domains;
        domains.undo(ColumnDomains.ROOT);
        long cutoff = relaxation.cutoff();
        if (cutoff < fixedFor) {
            fixedFor = cutoff;
            if (priced) {
                prices.fixByReducedCost(cutoff);
            }
            relaxation.propagate();
            domains.commit();
            long live = domains.live
                    .intStream()
                    .filter(column -> domains.rootUpper[column] > 0)
                    .count();
            if (live < WORTH_SHORTENING * domains.live.size()) {
                relaxation.dropZeros();
            }
        }
    }
}
