package org.evenhand.search.internal.branchcut.tree;

import org.jspecify.annotations.Nullable;

/**
 * In a search under test, the point of a solution that no row, bound or fixing may shut out while it is wanted. Outside
 * tests there is none, and every check returns at once.
 */
final class KnownSolution {
    private final IntegerProgram program;
    private final ProgramOracle oracle;
    private final double @Nullable [] point;
    private long objective;

    KnownSolution(IntegerProgram program, ProgramOracle oracle) {
        this.program = program;
        this.oracle = oracle;
        double[] decisions = oracle.knownDecisions();
        point = decisions == null ? null : program.complete(decisions);
        for (int column = 0; point != null && column < point.length; column++) {
            objective += program.costs[column] * (long) point[column];
        }
        require(!program.contradictory, "a contradiction");
        program.rows.forEach(this::survive);
    }

    private boolean wanted() {
        return point != null && oracle.knownDecisions() != null && program.costOf(objective) < oracle.cutoff();
    }

    /** Fails if a row or a cut is violated. */
    void survive(IntegerRow row) {
        if (point != null) {
            double value = row.valueAt(point);
            require(row.min <= value && value <= row.max, "a row");
        }
    }

    /** Fails if a bound on the whole tree is too high. */
    void surviveBound(long bound) {
        require(bound <= objective, "a bound");
    }

    /** Fails if it is below a cutoff, and outside the ranges that were proved for that. */
    void survive(ColumnRanges ranges, long cutoff) {
        require(objective >= cutoff || within(ranges.lower, ranges.upper), "a fixing");
    }

    /** Fails if it agrees with the branches down to a node, and the node is pruned or has lost one of its values. */
    void survive(OpenNodes.@Nullable TreeNode node, boolean pruned, NodeRelaxation relaxation) {
        if (point == null) {
            return;
        }
        for (OpenNodes.TreeNode step = node; step != null && step.branch != null; step = step.parent) {
            double value = step.branch.quantity().valueAt(point);
            if (step.branch.up() ? value < step.branch.value() : value > step.branch.value()) {
                return;
            }
        }
        ColumnDomains domains = relaxation.domains;
        require(!pruned && relaxation.bound <= objective, "a node's bound");
        require(!domains.empty && within(domains.lower, domains.upper), "a fixing");
    }

    private boolean within(int[] lower, int[] upper) {
        for (int column = 0; point != null && column < point.length; column++) {
            if (point[column] < lower[column] || point[column] > upper[column]) {
                return false;
            }
        }
        return true;
    }

    private void require(boolean survives, String step) {
        if (!survives && wanted()) {
            throw new IllegalStateException(
                    "A solution that costs " + program.costOf(objective) + " is shut out by " + step + ".");
        }
    }
}
