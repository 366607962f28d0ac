package org.evenhand.search.internal.branchcut.tree;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.evenhand.search.internal.branchcut.simplex.DualSimplex;
import org.evenhand.search.internal.branchcut.tree.IntegerProgram.VariableRole;
import org.evenhand.search.internal.budget.Budget;
import org.evenhand.search.internal.budget.Rates;
import org.jspecify.annotations.Nullable;

/**
 * Chooses what to branch on by the product of the gains that its two sides promise. Gains come from pseudo-costs, and from
 * a few iterations of the simplex while those rest on too few trials (Achterberg, Koch and Martin, "Branching rules
 * revisited", 2005). Switches go first. Counts compete with single columns, because where columns can stand in for each
 * other, deciding one hardly moves the bound.
 */
final class ReliabilityBranching {
    /** A quantity at a fractional value, with what each side is expected to add to the objective. */
    static final class BranchCandidate {
        final Quantity quantity;
        final double value;
        final double interest;
        double downGain;
        double upGain;

        BranchCandidate(Quantity quantity, double value) {
            this.quantity = quantity;
            this.value = value;
            interest = quantity.interest;
        }

        double distance(boolean up) {
            return up ? Math.ceil(value) - value : value - Math.floor(value);
        }

        double gain(boolean up) {
            return up ? upGain : downGain;
        }

        private double score() {
            return Math.max(downGain, LEAST_GAIN * distance(false)) * Math.max(upGain, LEAST_GAIN * distance(true));
        }
    }

    /** Stands for no gain in a product, so that the other side still counts. */
    private static final double LEAST_GAIN = 1e-3;
    /** Pseudo-costs are trusted after this many trials on each side. */
    private static final int RELIABLE = 2;
    /**
     * Probing stops after this many candidates, or so many without a better one, and gives each side so many
     * iterations.
     */
    private static final int MOST_PROBED = 12;

    private static final int LOOKAHEAD = 6;
    private static final int PROBE_ITERATIONS = 40;
    /** Each count that is looked at costs a pass over its terms. */
    private static final int MOST_COUNTS = 30;
    /** Probing may take half of all iterations, and these more to start with. */
    private static final long FREE_ITERATIONS = 2_000;

    private final NodeRelaxation relaxation;
    private final DualSimplex simplex;
    private final @Nullable Quantity[] columns;

    /** The means over all columns and over all counts, which stand in where there has been no trial. */
    private final Quantity anyColumn = new Quantity(-1);

    private final Quantity anyCount = new Quantity(-1);
    private long probeIterations;

    ReliabilityBranching(NodeRelaxation relaxation) {
        this.relaxation = relaxation;
        simplex = relaxation.simplex;
        columns = new Quantity[relaxation.program.columnCount()];
    }

    Quantity quantityOf(int column) {
        Quantity known = columns[column];
        if (known == null) {
            known = new Quantity(column);
            columns[column] = known;
        }
        return known;
    }

    /** Records what pushing a quantity by some distance added to the objective. */
    void observe(Quantity quantity, boolean up, double distance, double gain) {
        double perUnit = Math.max(0, gain) / Math.max(0.01, distance);
        quantity.observe(up, perUnit);
        (quantity.row == null ? anyColumn : anyCount).observe(up, perUnit);
    }

    /** Returns the best candidate at the relaxation's point, or null if all is whole. The point is lost. */
    @Nullable
    BranchCandidate choose(Budget budget) {
        List<BranchCandidate> candidates = candidates(budget);
        for (BranchCandidate candidate : candidates) {
            Quantity mean = candidate.quantity.row == null ? anyColumn : anyCount;
            candidate.downGain =
                    candidate.distance(false) * candidate.quantity.pseudoCost(false, mean.pseudoCost(false, 1));
            candidate.upGain = candidate.distance(true) * candidate.quantity.pseudoCost(true, mean.pseudoCost(true, 1));
        }
        candidates.sort(Comparator.comparingDouble(BranchCandidate::score).reversed());
        if (candidates.size() < 2 || 2 * probeIterations > simplex.iterations() + FREE_ITERATIONS) {
            return candidates.isEmpty() ? null : candidates.get(0);
        }
        return probeBest(shortlist(candidates), budget);
    }

    /**
     * Returns the best by their pseudo-costs, in turn with the untried counts that have the largest multipliers. In a
     * degenerate relaxation most fractions can be rounded at no cost, and the multipliers show where the bound comes from.
     */
    private static List<BranchCandidate> shortlist(List<BranchCandidate> byScore) {
        Iterator<BranchCandidate> byInterest = byScore.stream()
                .filter(candidate -> candidate.interest > LEAST_GAIN && candidate.quantity.trials() < RELIABLE)
                .sorted(Comparator.comparingDouble(candidate -> -candidate.interest))
                .iterator();
        Set<BranchCandidate> chosen = new LinkedHashSet<>();
        for (int k = 0; k < byScore.size() && chosen.size() < MOST_PROBED; k++) {
            chosen.add(byScore.get(k));
            if (byInterest.hasNext()) {
                chosen.add(byInterest.next());
            }
        }
        return List.copyOf(chosen);
    }

    private List<BranchCandidate> candidates(Budget budget) {
        double[] point = relaxation.point();
        List<BranchCandidate> switches = new ArrayList<>();
        List<BranchCandidate> others = new ArrayList<>();
        for (int column : simplex.basicColumns()) {
            VariableRole role = relaxation.program.roles.get(column);
            if (role != VariableRole.DERIVED
                    && NodeRelaxation.fractional(point[column])
                    && point[column] > relaxation.domains.lower[column]
                    && point[column] < relaxation.domains.upper[column]) {
                (role == VariableRole.SWITCH ? switches : others)
                        .add(new BranchCandidate(quantityOf(column), point[column]));
            }
        }
        budget.spend(Rates.DRAW * others.size());
        if (!switches.isEmpty()) {
            return switches;
        }
        List<BranchCandidate> counts = new ArrayList<>();
        List<Quantity> compared = comparedCounts();
        addFractional(compared, MOST_COUNTS, counts, budget);
        List<Quantity> unnamed = relaxation.program.counts.stream()
                .filter(count -> count.interest == 0)
                .toList();
        addFractional(unnamed, Integer.MAX_VALUE, counts, budget);
        compared.forEach(count -> count.interest = 0);
        counts.addAll(others);
        return counts;
    }

    /** Returns the counts that the tight rows compare, those with the largest multipliers first. */
    private List<Quantity> comparedCounts() {
        List<Quantity> counts = new ArrayList<>();
        for (int row = 0; row < relaxation.duals.length; row++) {
            double interest = Math.abs(relaxation.duals[row]);
            for (Quantity count : relaxation.loaded.rows.get(row).counts) {
                if (interest > 0 && count.interest == 0) {
                    counts.add(count);
                }
                count.interest += interest;
            }
        }
        counts.sort(Comparator.comparingDouble(count -> -count.interest));
        return counts;
    }

    private void addFractional(List<Quantity> counts, int most, List<BranchCandidate> found, Budget budget) {
        long work = 0;
        for (int k = 0; k < counts.size() && found.size() < most; k++) {
            IntegerRow row = counts.get(k).row;
            if (row != null && row.lower < row.upper) {
                double value = row.valueAt(relaxation.point());
                work += row.columns().length + Rates.UPDATE;
                if (Math.abs(value - Math.rint(value)) > 0.01
                        && value > (double) row.lower
                        && value < (double) row.upper) {
                    found.add(new BranchCandidate(counts.get(k), value));
                }
            }
        }
        budget.spend(work);
    }

    private BranchCandidate probeBest(List<BranchCandidate> candidates, Budget budget) {
        if (candidates.stream().allMatch(candidate -> candidate.quantity.trials() >= RELIABLE)) {
            return candidates.get(0);
        }
        for (BranchCandidate candidate : candidates) {
            IntegerRow row = candidate.quantity.row;
            if (row != null && candidate.quantity.trials() < RELIABLE) {
                relaxation.loaded.load(row);
            }
        }
        Runnable rollBack = simplex.checkpoint();
        double objective = simplex.objective();
        double room = Math.max(LEAST_GAIN, relaxation.objectiveLimit() - objective);
        BranchCandidate best = candidates.get(0);
        for (int k = 0, sinceBest = 0; k < candidates.size() && sinceBest < LOOKAHEAD && !budget.exhausted(); k++) {
            BranchCandidate candidate = candidates.get(k);
            if (candidate.quantity.trials() < RELIABLE) {
                candidate.downGain = probe(candidate, false, objective, room, budget);
                rollBack.run();
                candidate.upGain = probe(candidate, true, objective, room, budget);
                rollBack.run();
                sinceBest++;
                if (Math.max(candidate.downGain, candidate.upGain) >= room) {
                    return candidate;
                }
            }
            if (candidate.score() > best.score()) {
                best = candidate;
                sinceBest = 0;
            }
        }
        return best;
    }

    /** Returns what one side adds to the objective within a few iterations, up to the room below the cutoff. */
    private double probe(BranchCandidate candidate, boolean up, double objective, double room, Budget budget) {
        IntegerRow row = candidate.quantity.row;
        int column = candidate.quantity.column;
        double lower = row == null ? relaxation.domains.lower[column] : (double) row.lower;
        double upper = row == null ? relaxation.domains.upper[column] : (double) row.upper;
        setBounds(
                candidate.quantity, up ? Math.ceil(candidate.value) : lower, up ? upper : Math.floor(candidate.value));
        long before = simplex.iterations();
        DualSimplex.SimplexEnding ending = simplex.solve(objective + room, PROBE_ITERATIONS, budget);
        probeIterations += simplex.iterations() - before;
        setBounds(candidate.quantity, lower, upper);
        if (ending == DualSimplex.SimplexEnding.INFEASIBLE) {
            return room;
        }
        double gain = Math.min(room, simplex.objective() - objective);
        observe(candidate.quantity, up, candidate.distance(up), gain);
        return gain;
    }

    private void setBounds(Quantity quantity, double lower, double upper) {
        if (quantity.row == null) {
            simplex.setBounds(quantity.column, lower, upper);
        } else {
            simplex.setRowBounds(quantity.row.place, lower, upper);
        }
    }
}
