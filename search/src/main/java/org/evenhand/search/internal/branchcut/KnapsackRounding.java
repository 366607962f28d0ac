package org.evenhand.search.internal.branchcut;

import java.util.stream.IntStream;
import org.evenhand.search.internal.branchcut.tree.IntegerProgram;
import org.evenhand.search.internal.branchcut.tree.LinearSum;

/**
 * Adds what follows from a budget because items are whole: with sizes 2 to 5 and 9 to spend, the halved sizes rounded down
 * add up to at most 4. These are mixed-integer rounding cuts (Nemhauser and Wolsey, 1990) with the sizes as divisors. Cuts
 * from the simplex find them one budget at a time, which is too slow where every agent has the same one.
 */
final class KnapsackRounding {
    /** Each divisor adds a row for every budget. */
    private static final int MOST_DIVISORS = 5;
    /** Larger ones make coefficients that the simplex handles badly. */
    private static final long LARGEST_DIVISOR = 1_000;

    private KnapsackRounding() {}

    /** Adds the roundings of the row that a sum of pairs is at most {@code max}. */
    static void add(IntegerProgram program, LinearSum sum, long max) {
        if (max >= sum.most()) {
            return;
        }
        long[] sizes = IntStream.range(0, sum.size())
                .mapToLong(term -> Math.abs(sum.coefficient(term)))
                .filter(size -> size > 1 && size <= LARGEST_DIVISOR)
                .sorted()
                .distinct()
                .toArray();
        int count = Math.min(MOST_DIVISORS, sizes.length);
        for (int k = 0; k < count; k++) {
            round(program, sum, max - sum.constant(), sizes[k * sizes.length / count]);
        }
    }

    private static void round(IntegerProgram program, LinearSum sum, long max, long divisor) {
        long rest = Math.floorMod(max, divisor);
        if (rest == 0) {
            return;
        }
        LinearSum rounded = new LinearSum();
        for (int term = 0; term < sum.size(); term++) {
            long size = sum.coefficient(term);
            long whole = (divisor - rest) * Math.floorDiv(size, divisor);
            rounded.add(sum.column(term), 1, whole + Math.max(0, Math.floorMod(size, divisor) - rest));
        }
        program.requireLazily(rounded, LinearSum.NO_MIN, (divisor - rest) * Math.floorDiv(max, divisor));
    }
}
