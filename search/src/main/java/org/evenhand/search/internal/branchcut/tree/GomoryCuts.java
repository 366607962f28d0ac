package org.evenhand.search.internal.branchcut.tree;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.evenhand.search.internal.budget.Budget;
import org.evenhand.search.internal.budget.Rates;
import org.jspecify.annotations.Nullable;

/**
 * Gomory's mixed-integer cuts ("An algorithm for the mixed integer problem", 1960), derived in whole numbers. Any whole
 * multiples of the rows add up to an equation on the columns and the rows' sums. With each of those measured from its
 * nearer bound at the root, it reads Σ a·z ≡ b modulo any D, for whole z ≥ 0, and so Σ min(a(D − b), (D − a)b)·z ≥ b(D − b).
 * The simplex only suggests the multiples and D: a row of its inverse, where that has a small common denominator. A cut
 * costs the entries of its rows.
 */
final class GomoryCuts {
    private record Cut(IntegerRow row, double norm, double efficacy) {}

    /** A row's part in the equation, and the bound that its sum is measured from. */
    private record Term(IntegerRow row, long multiple, boolean fromMax) {
        long bound() {
            return fromMax ? row.max : row.min;
        }
    }

    /** Cuts with larger numbers are dense and numerically poor, so none is derived or kept. */
    private static final int LARGEST_MODULUS = 1_000;
    /**
     * A round of cuts may take this much work, try so many rows and keep so many cuts, lest it outweigh the solve
     * after it.
     */
    private static final long MOST_WORK = 30_000_000;

    private static final int MOST_TRIED = 200;
    private static final int MOST_CUTS = 100;

    /** A round's cuts have about this many entries for each live column, since long rows slow every iteration. */
    private static final long ENTRIES_PER_COLUMN = 2;

    private static final long LARGEST_COEFFICIENT = 1_000;

    /** With rows and a modulus below these, no sum can overflow. */
    private static final double LARGEST_MAGNITUDE = 1e7;

    private static final int MOST_ROWS = 100_000;
    /** A value nearer to a whole number gives a weak cut. */
    private static final double LEAST_FRACTION = 0.05;
    /** A cut must pass this far from the point to be worth a row. */
    private static final double LEAST_EFFICACY = 0.01;
    /** Of two cuts whose cosine is greater, the second adds little. */
    private static final double MOST_PARALLEL = 0.8;

    private final NodeRelaxation relaxation;
    private final ColumnDomains domains;
    private final long[] sum;
    private final long[] cut;
    private final boolean[] isTouched;
    private final IntArrayList touched = new IntArrayList();
    private long work;

    GomoryCuts(NodeRelaxation relaxation) {
        this.relaxation = relaxation;
        domains = relaxation.domains;
        sum = new long[domains.lower.length];
        cut = new long[sum.length];
        isTouched = new boolean[sum.length];
    }

    /** Returns deep cuts at the relaxation's point that are not much alike. They hold within the root's domains. */
    List<IntegerRow> separate(Budget budget) {
        double[] point = relaxation.point();
        work = 0;
        List<Cut> cuts = new ArrayList<>();
        List<Integer> sources = Arrays.stream(relaxation.simplex.basicColumns())
                .filter(column -> fraction(point[column]) > LEAST_FRACTION)
                .boxed()
                .sorted(Comparator.comparingDouble(column -> -fraction(point[column])))
                .limit(relaxation.loaded.rows.size() > MOST_ROWS ? 0 : MOST_TRIED)
                .toList();
        for (int k = 0; k < sources.size() && work < MOST_WORK; k++) {
            int column = sources.get(k);
            double[] multipliers = relaxation.simplex.tableauMultipliers(column);
            int modulus = commonDenominator(multipliers);
            IntegerRow row = modulus < 2 ? null : derive(multipliers, modulus, point);
            if (row != null) {
                double norm = norm(row);
                cuts.add(new Cut(row, norm, row.violationAt(point) / norm));
            }
        }
        cuts.sort(Comparator.comparingDouble(Cut::efficacy).reversed());
        List<Cut> chosen = new ArrayList<>();
        long room = ENTRIES_PER_COLUMN * domains.live.size();
        for (Cut candidate : cuts) {
            if (room > 0
                    && chosen.size() < MOST_CUTS
                    && candidate.efficacy > LEAST_EFFICACY
                    && isNew(candidate, chosen)) {
                chosen.add(candidate);
                room -= candidate.row.columns().length;
            }
        }
        budget.spend(work + Rates.UPDATE * sources.size() * relaxation.loaded.rows.size());
        return chosen.stream().map(Cut::row).toList();
    }

    private static double fraction(double value) {
        return Math.abs(value - Math.rint(value));
    }

    /** Returns the least number that makes all multipliers whole, or 0 if that is large. */
    private int commonDenominator(double[] multipliers) {
        int denominator = 1;
        for (double multiplier : multipliers) {
            int step = denominator;
            while (fraction(multiplier * denominator) > 1e-7) {
                denominator += step;
                work += Rates.LOOK_UP;
                if (denominator > LARGEST_MODULUS) {
                    return 0;
                }
            }
        }
        return denominator;
    }

    /** Returns the cut of these multiples of the loaded rows, each times the modulus and rounded, or null if there is none. */
    private @Nullable IntegerRow derive(double[] multipliers, int modulus, double[] point) {
        List<Term> terms = new ArrayList<>();
        for (int place = 0; place < multipliers.length; place++) {
            long multiple =
                    multipliers[place] == 0 ? 0 : Math.floorMod(Math.round(multipliers[place] * modulus), modulus);
            IntegerRow row = relaxation.loaded.rows.get(place);
            if (multiple != 0) {
                if (row.magnitude > LARGEST_MAGNITUDE) {
                    return null;
                }
                terms.add(
                        new Term(row, multiple, 2 * relaxation.simplex.rowValue(place) > (double) (row.min + row.max)));
            }
        }
        clear();
        long right = 0;
        for (Term term : terms) {
            right += term.multiple * term.bound();
            add(sum, term.row, term.multiple);
        }
        for (int k = 0; k < touched.size(); k++) {
            right -= sum[touched.getInt(k)] * nearerBound(touched.getInt(k), point);
        }
        long rest = Math.floorMod(right, modulus);
        return rest == 0 ? null : cutOf(terms, rest, modulus, point);
    }

    /** Writes the cut on the columns alone, by putting in what each z stands for. */
    private @Nullable IntegerRow cutOf(List<Term> terms, long rest, int modulus, double[] point) {
        long least = rest * (modulus - rest);
        for (Term term : terms) {
            if (term.row.min < term.row.max) {
                long signed = signedWeight(-term.multiple, term.fromMax, rest, modulus);
                least += signed * term.bound();
                add(cut, term.row, signed);
            }
        }
        LinearSum left = new LinearSum();
        for (int k = 0; k < touched.size(); k++) {
            int column = touched.getInt(k);
            if (domains.rootLower[column] == domains.rootUpper[column]) {
                least -= cut[column] * domains.rootLower[column];
            } else {
                long signed = signedWeight(sum[column], fromUpper(column, point), rest, modulus);
                least += signed * nearerBound(column, point);
                left.add(column, domains.rootUpper[column], cut[column] + signed);
            }
        }
        work += Rates.BUILT * touched.size();
        IntegerRow row = left.between(least, LinearSum.NO_MAX);
        boolean usable = row.min <= row.max
                && left.size() > 0
                && Arrays.stream(row.coefficients())
                        .allMatch(coefficient -> Math.abs(coefficient) <= LARGEST_COEFFICIENT);
        return usable ? row : null;
    }

    private long nearerBound(int column, double[] point) {
        return fromUpper(column, point) ? domains.rootUpper[column] : domains.rootLower[column];
    }

    private boolean fromUpper(int column, double[] point) {
        return 2 * point[column] > domains.rootLower[column] + domains.rootUpper[column];
    }

    /** Returns a variable's coefficient in the cut from that in the equation. From an upper bound, z counts downwards. */
    private static long signedWeight(long coefficient, boolean fromUpper, long rest, int modulus) {
        long reduced = Math.floorMod(fromUpper ? -coefficient : coefficient, modulus);
        long weight = Math.min(reduced * (modulus - rest), (modulus - reduced) * rest);
        return fromUpper ? -weight : weight;
    }

    private void add(long[] target, IntegerRow row, long factor) {
        for (int k = 0; k < row.columns().length; k++) {
            int column = row.columns()[k];
            if (!isTouched[column]) {
                isTouched[column] = true;
                touched.add(column);
            }
            target[column] += factor * row.coefficients()[k];
        }
        work += Rates.LOOK_UP * row.columns().length;
    }

    private void clear() {
        for (int k = 0; k < touched.size(); k++) {
            int column = touched.getInt(k);
            isTouched[column] = false;
            sum[column] = 0;
            cut[column] = 0;
        }
        touched.clear();
    }

    private static double norm(IntegerRow row) {
        return Math.sqrt((double)
                Arrays.stream(row.coefficients()).map(value -> value * value).sum());
    }

    private boolean isNew(Cut candidate, List<Cut> chosen) {
        clear();
        add(sum, candidate.row, 1);
        for (Cut other : chosen) {
            long product = 0;
            for (int k = 0; k < other.row.columns().length; k++) {
                product += sum[other.row.columns()[k]] * other.row.coefficients()[k];
            }
            work += Rates.STEP * other.row.columns().length;
            if ((double) product > MOST_PARALLEL * candidate.norm * other.norm) {
                return false;
            }
        }
        return true;
    }
}
