package org.evenhand.search.internal.linear.tree;

import org.evenhand.search.internal.core.Budget;
import org.evenhand.search.internal.linear.tree.NodeRelaxation.Finding;
import org.jspecify.annotations.Nullable;

/**
 * Solves the relaxation without branches, and keeps its multipliers. Whenever the cutoff falls, their reduced costs fix
 * more columns for the whole search.
 */
final class RootNode {
    private static final int ROUNDS_AT_A_GO = 5;

    /** Rounds of rows go on until this many lots of them have raised the objective by next to nothing. */
    private static final int PATIENCE = Integer.getInteger("patience", 6);

    private static final double PROGRESS = 0.01;

    /** The rows are shortened once the live columns have fallen to this share. */
    private static final double WORTH_SHORTENING = 0.9;

    /** The basis of the last solve. */
    LoadedRows.@Nullable Snapshot basis;

    private final NodeRelaxation relaxation;
    private final SafeBound prices;
    private boolean priced;
    private long fixedFor = Long.MAX_VALUE;
    private long bound;
    private double objective = -Double.MAX_VALUE;
    private int stalls;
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
    Finding solve(Budget budget) {
        while (true) {
            if (!begun) {
                tighten();
                relaxation.begin(bound, ROUNDS_AT_A_GO);
            }
            Finding finding = relaxation.solve(budget);
            bound = relaxation.bound;
            begun = finding == Finding.PAUSED;
            if (finding != Finding.SOLVED) {
                return finding;
            }
            keepSolution();
            stalls = relaxation.simplex.objective() > objective + PROGRESS ? 0 : stalls + 1;
            objective = relaxation.simplex.objective();
            if (stalls >= PATIENCE || relaxation.settled()) {
                stalls = 0;
                return finding;
            }
            if (budget.exhausted()) {
                return Finding.PAUSED;
            }
        }
    }

    private void keepSolution() {
        prices.ofDuals(relaxation.loaded.rows, relaxation.duals);
        priced = true;
        fixedFor = Long.MAX_VALUE;
        basis = relaxation.loaded.snapshot();
        point = RelaxedPoint.of(relaxation);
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
            long live = domains.live.intStream().filter(column -> domains.rootUpper[column] > 0).count();
            if (live < WORTH_SHORTENING * domains.live.size()) {
                relaxation.dropZeros();
            }
        }
    }
}
