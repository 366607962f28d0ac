package org.evenhand.search.internal.branchcut.tree;

import org.evenhand.search.internal.branchcut.tree.IntegerProgram.VariableRole;
import org.evenhand.search.internal.branchcut.tree.NodeRelaxation.NodeFinding;
import org.evenhand.search.internal.budget.Budget;
import org.evenhand.search.internal.budget.FastRandom;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a solution by rounding one column after another and solving again, switches first and then the decisions
 * that are nearest to 1 (Berthold, "Primal heuristics for mixed integer programs", 2006). A rounding that fails is turned
 * round, and if that fails too the dive ends. It proves nothing.
 */
final class Diving {
    /** As at a node: enough rounds of rows to notice envy, and few enough to get deep. */
    private static final int ROUNDS = 2;
    /** Makes one dive differ from the last. */
    private static final double NOISE = 0.3;

    private final NodeRelaxation relaxation;
    private final ProgramOracle oracle;
    private final FastRandom random;
    private ColumnDomains.TrailMark beforeLast = ColumnDomains.ROOT;

    /** The last rounding, unless it has been turned round already. */
    private @Nullable Branch last;

    /** Starts from the relaxation's present domains. */
    Diving(NodeRelaxation relaxation, ProgramOracle oracle, FastRandom random) {
        this.relaxation = relaxation;
        this.oracle = oracle;
        this.random = random;
        relaxation.begin(Long.MIN_VALUE, ROUNDS);
    }

    /** Takes a step, and returns whether there are more. */
    boolean step(Budget budget) {
        NodeFinding finding = relaxation.solve(budget);
        if (finding == NodeFinding.PAUSED) {
            return true;
        }
        Branch next;
        if (finding == NodeFinding.SOLVED) {
            if (relaxation.isWhole()) {
                oracle.offer(relaxation.point(), budget);
            }
            next = rounding();
            relaxation.prices.fixByReducedCost(relaxation.cutoff());
            beforeLast = relaxation.domains.mark();
            last = next;
        } else {
            next = last == null ? null : last.opposite();
            relaxation.domains.undo(beforeLast);
            last = null;
        }
        if (next == null || relaxation.domains.empty) {
            return false;
        }
        relaxation.apply(next);
        relaxation.begin(Long.MIN_VALUE, ROUNDS);
        return true;
    }

    private @Nullable Branch rounding() {
        Branch best = null;
        double bestMerit = -Double.MAX_VALUE;
        for (int column : relaxation.simplex.basicColumns()) {
            double value = relaxation.point()[column];
            VariableRole role = relaxation.program.roles.get(column);
            if (role != VariableRole.DERIVED && NodeRelaxation.fractional(value)) {
                double fraction = value - Math.floor(value);
                double merit = NOISE * random.unit()
                        + switch (role) {
                            case SWITCH -> 2 + fraction;
                            case DECISION -> fraction;
                            case AUXILIARY, DERIVED -> fraction - 2;
                        };
                if (merit > bestMerit) {
                    bestMerit = merit;
                    best = Branch.beside(new Quantity(column), value, role == VariableRole.DECISION || fraction > 0.4);
                }
            }
        }
        return best;
    }
}
