package org.evenhand.search.internal.branchcut.tree;

import java.util.ArrayList;
import java.util.List;
import org.evenhand.search.internal.branchcut.simplex.DualSimplex;
import org.evenhand.search.internal.budget.Budget;
import org.evenhand.search.internal.budget.FastRandom;
import org.evenhand.search.internal.budget.Rates;

/**
 * The linear relaxation at the present node. It propagates, solves, prices columns in and adds violated rows, in rounds.
 * The simplex sees perturbed costs; the bound is a {@link SafeBound} on the true ones.
 */
final class NodeRelaxation {
    /** How a solve ended. */
    enum NodeFinding {
        /** It is proved that no wanted solution is within the domains. */
        PRUNED,
        /** There is a point, and a bound. */
        SOLVED,
        /** Rounding errors left neither a point nor a proof. */
        UNSETTLED,
        /** The budget ran out. The next solve goes on from here. */
        PAUSED
    }

    /** A value this near a whole number is taken for it. The full check has the last word. */
    private static final double WHOLE = 1e-6;

    /** A smaller violation may be the simplex's rounding. */
    private static final double VIOLATED = 1e-4;

    /** About what is added to each cost against degeneracy. With many columns it is less, so that the sum stays small. */
    private static final double PERTURBATION = 2e-6;

    /** A perturbation must survive being added to the dearest cost. */
    private static final double RELATIVE_PERTURBATION = 1e-10;

    private static final double PERTURBED_COLUMNS = 50_000;
    /** The simplex must tell perturbed costs apart, so its tolerance is this much finer. */
    private static final double PERTURBATION_PER_TOLERANCE = 1_000;
    /** The random part of a perturbation, beside the part that prefers good ranks. */
    private static final double RANDOM_SHARE = 0.25;
    /**
     * The simplex goes this far past the cutoff, so that the exact bound from its rounded multipliers gets there too.
     */
    private static final double CLEAR_MARGIN = 0.01;
    /** A column whose price against a proof of infeasibility is below minus this may spoil that proof. */
    private static final double HARMS_RAY = 1e-9;
    /** Later passes find little that the simplex would not. */
    private static final int PROPAGATION_PASSES = 2;

    /** A solve of this many iterations for each row is taken to be cycling. */
    private static final int CYCLING = 200;

    final IntegerProgram program;
    final ColumnDomains domains;
    final DualSimplex simplex;
    final LoadedRows loaded;
    final KnownSolution known;
    final SafeBound prices;
    final ColumnPricing pricing;

    /** The program's rows and the cuts worth keeping, loaded or not. */
    final List<IntegerRow> pool;

    /** The last solve's multipliers, for the rows that were loaded then. */
    double[] duals = {};

    /** The best objective proved at this node. */
    long bound;

    private final ProgramOracle oracle;
    private final double perturbation;
    private int roundsLeft;
    private long iterationsBefore;
    private long propagatedAt = -1;
    private long work;
    private long reported;

    NodeRelaxation(IntegerProgram program, ProgramOracle oracle, FastRandom random) {
        this.program = program;
        this.oracle = oracle;
        domains = new ColumnDomains(program);
        prices = new SafeBound(program.costs, domains);
        double dearest = 0;
        for (long cost : program.costs) {
            dearest = Math.max(dearest, Math.abs((double) cost));
        }
        perturbation = Math.max(
                RELATIVE_PERTURBATION * dearest, PERTURBATION * Math.min(1, PERTURBED_COLUMNS / program.columnCount()));
        double[] costs = new double[program.columnCount()];
        for (int column = 0; column < costs.length; column++) {
            double nudge = program.tieBreaks.getDouble(column) + RANDOM_SHARE * (1 + random.unit());
            costs[column] = (double) program.costs[column] + perturbation * nudge;
        }
        simplex = new DualSimplex(costs, perturbation / PERTURBATION_PER_TOLERANCE);
        pricing = new ColumnPricing(program, simplex, domains, prices);
        known = new KnownSolution(program, oracle);
        loaded = new LoadedRows(simplex, known);
        pool = new ArrayList<>(program.rows);
        pool.stream().filter(row -> row.resident).forEach(loaded::load);
    }

    /** Returns the least objective that is no longer wanted. */
    long cutoff() {
        return Math.min(prices.costMagnitude(), program.objectiveOf(oracle.cutoff()));
    }

    /** Returns the simplex's objective beyond which a proof of the cutoff is likely. */
    double objectiveLimit() {
        return (double) cutoff() - 1 + CLEAR_MARGIN + perturbation * loaded.rows.size();
    }

    double[] point() {
        return simplex.values();
    }

    void apply(Branch branch) {
        domains.apply(branch);
        IntegerRow row = branch.quantity().row;
        if (row != null) {
            loaded.load(row);
        }
    }

    /** Starts on a node with what is known of its bound. A fractional point gets so many rounds of rows. */
    void begin(long knownBound, int rounds) {
        bound = knownBound;
        roundsLeft = rounds;
        iterationsBefore = simplex.iterations();
    }

    /** Returns whether the last solve ended for want of violated rows, and not of rounds. */
    boolean settled() {
        return roundsLeft > 0;
    }

    NodeFinding solve(Budget budget) {
        NodeFinding finding = solveInRounds(budget);
        spend(budget);
        return finding;
    }

    private NodeFinding solveInRounds(Budget budget) {
        if (bound >= cutoff() || !propagate()) {
            return NodeFinding.PRUNED;
        }
        if (!loaded.hasRoom(program.columnCount())) {
            loaded.removeIdle();
        }
        boolean limited = true;
        do {
            copyBounds();
            long allowed = CYCLING * (loaded.rows.size() + 10L) - (simplex.iterations() - iterationsBefore);
            DualSimplex.SimplexEnding ending =
                    simplex.solve(limited ? objectiveLimit() : Double.MAX_VALUE, Math.max(0, allowed), budget);
            if (ending == DualSimplex.SimplexEnding.FAILED || allowed <= 0) {
                return NodeFinding.UNSETTLED;
            }
            if (ending == DualSimplex.SimplexEnding.INFEASIBLE) {
                if (prices.refutes(loaded.rows, simplex.ray())) {
                    return NodeFinding.PRUNED;
                }
                if (!pricing.bringIn(-HARMS_RAY)) {
                    return NodeFinding.UNSETTLED;
                }
            } else if (ending != DualSimplex.SimplexEnding.PAUSED) {
                duals = simplex.duals();
                bound = Math.max(bound, prices.ofDuals(loaded.rows, duals));
                if (bound >= cutoff()) {
                    return NodeFinding.PRUNED;
                }
                boolean priced = pricing.bringIn(-3 * perturbation);
                if (ending == DualSimplex.SimplexEnding.ABOVE_LIMIT) {
                    limited = priced;
                } else if (!addViolatedRows(priced, budget) && !priced) {
                    return NodeFinding.SOLVED;
                }
                iterationsBefore = simplex.iterations();
            }
            spend(budget);
        } while (!budget.exhausted());
        return NodeFinding.PAUSED;
    }

    void copyBounds() {
        pricing.copyBounds();
        loaded.copyBounds();
        work += Rates.LOOK_UP * domains.live.size() + Rates.UPDATE * loaded.rows.size();
    }

    private boolean addViolatedRows(boolean priced, Budget budget) {
        loaded.age();
        if (roundsLeft <= 0 && (priced || !isWhole())) {
            return false;
        }
        roundsLeft--;
        List<IntegerRow> violated = new ArrayList<>();
        for (IntegerRow row : pool) {
            if (row.place == IntegerRow.NOT_LOADED) {
                work += Rates.STEP * row.columns().length + Rates.UPDATE;
                if (row.violationAt(point()) > VIOLATED) {
                    violated.add(row);
                }
            }
        }
        // The oracle has many more rows, and most of them fall away once the program's own are met.
        if (loaded.hasRoom(program.columnCount()) && violated.size() <= loaded.rows.size() / 10) {
            violated.addAll(oracle.violatedRows(point(), domains.rootUpper, budget));
        }
        if (!violated.isEmpty()) {
            loaded.removeIdle();
            pricing.sendAway();
            violated.forEach(loaded::load);
        }
        return !violated.isEmpty();
    }

    /** Narrows the domains by the rows, and returns whether anything is left. */
    boolean propagate() {
        for (int pass = 0; pass < PROPAGATION_PASSES && !domains.empty && propagatedAt != domains.changes; pass++) {
            propagatedAt = domains.changes;
            for (IntegerRow row : loaded.rows) {
                domains.propagate(row);
                work += Rates.LOOK_UP * row.columns().length + Rates.UPDATE;
            }
            for (IntegerRow row : pool) {
                if (row.place == IntegerRow.NOT_LOADED) {
                    domains.propagate(row);
                    work += Rates.LOOK_UP * row.columns().length + Rates.UPDATE;
                }
            }
        }
        return !domains.empty;
    }

    static boolean fractional(double value) {
        return Math.abs(value - Math.rint(value)) > WHOLE;
    }

    /** Returns whether the point's decisions are whole. */
    boolean isWhole() {
        for (int column : simplex.basicColumns()) {
            if (fractional(point()[column]) && program.roles.get(column) == IntegerProgram.VariableRole.DECISION) {
                return false;
            }
        }
        return true;
    }

    /** Shortens the rows and the simplex by the columns that can only be 0. */
    void dropZeros() {
        pricing.dropZeros();
        for (List<IntegerRow> rows : List.of(pool, loaded.rows)) {
            for (IntegerRow row : rows) {
                work += Rates.LOOK_UP * row.columns().length;
                row.dropZeros(domains.rootUpper);
            }
        }
    }

    void spend(Budget budget) {
        budget.spend(work + prices.work - reported);
        reported = work + prices.work;
    }
}
