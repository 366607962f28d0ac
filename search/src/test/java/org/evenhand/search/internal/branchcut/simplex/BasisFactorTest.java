package org.evenhand.search.internal.branchcut.simplex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.evenhand.testing.RandomInstances;
import org.junit.jupiter.api.Test;

/** Multiplies each solution back by the basis, written out densely. */
class BasisFactorTest {
    private static final double TOLERANCE = 1e-6;

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record DrawnRow(int[] columns, long[] coefficients) implements SparseRow {}

    private static LinearProgram draw(Random random, int rows, int columns) {
        LinearProgram program = new LinearProgram(columns);
        Arrays.fill(program.isActive, true);
        for (int row = 0; row < rows; row++) {
            int[] used =
                    random.ints(1 + random.nextInt(5), 0, columns).distinct().toArray();
            program.addRow(new DrawnRow(
                    used,
                    random.longs(used.length, -3, 3)
                            .map(value -> value < 0 ? value : value + 1)
                            .toArray()));
        }
        return program;
    }

    /** A row's slack comes after the columns, with a coefficient of -1. */
    private static double[] column(LinearProgram program, int variable) {
        double[] dense = new double[program.rowCount()];
        if (variable >= program.columnCount) {
            dense[variable - program.columnCount] = -1;
        }
        for (int k = 0; variable < program.columnCount && k < program.columns.lengths[variable]; k++) {
            dense[program.columns.indices[variable][k]] = program.columns.values[variable][k];
        }
        return dense;
    }

    private static IndexedVector vector(LinearProgram program, double[] dense) {
        IndexedVector vector = new IndexedVector();
        vector.reserve(program.capacity());
        IntStream.range(0, dense.length).filter(at -> dense[at] != 0).forEach(at -> vector.add(at, dense[at]));
        return vector;
    }

    private static void assertSolves(BasisFactor factor, LinearProgram program, int[] basic, Random random, int seed) {
        int rows = program.rowCount();
        double[] target = random.ints(rows, -2, 3).asDoubleStream().toArray();
        IndexedVector right = vector(program, target);
        IndexedVector left = vector(program, target);
        factor.solve(right);
        factor.solveTransposed(left);
        double[][] basis = IntStream.range(0, rows)
                .mapToObj(place -> column(program, basic[place]))
                .toArray(double[][]::new);
        for (int each = 0; each < rows; each++) {
            int at = each;
            assertThat(IntStream.range(0, rows)
                            .mapToDouble(place -> basis[place][at] * right.values[place])
                            .sum())
                    .as("seed %d", seed)
                    .isCloseTo(target[at], within(TOLERANCE));
            assertThat(IntStream.range(0, rows)
                            .mapToDouble(row -> basis[at][row] * left.values[row])
                            .sum())
                    .as("seed %d", seed)
                    .isCloseTo(target[at], within(TOLERANCE));
        }
    }

    @Test
    void bothSystemsAreSolvedAfterFactoringEvenDependentColumnsAndAfterEachExchange() {
        int exchanges = 0;
        for (int seed = 0; seed < 200; seed++) {
            Random random = RandomInstances.random(seed);
            int rows = 1 + random.nextInt(25);
            LinearProgram program = draw(random, rows, 2 + random.nextInt(40));
            int variables = program.columnCount + rows;
            int[] basic = Arrays.copyOf(
                    random.ints(0, variables).distinct().limit(rows).toArray(), program.capacity());
            BasisFactor factor = new BasisFactor();
            factor.factor(program, basic);
            assertSolves(factor, program, basic, random, seed);
            for (int step = 0; step < 15; step++) {
                int entering = random.nextInt(variables);
                int place = random.nextInt(rows);
                factor.solveLeaving(place, vector(program, new double[0]));
                IndexedVector column = vector(program, column(program, entering));
                factor.solveEntering(column);
                if (Math.abs(column.values[place]) > 0.1) {
                    factor.update(place, column.values[place]);
                    basic[place] = entering;
                    assertSolves(factor, program, basic, random, seed);
                    exchanges++;
                }
            }
        }
        assertThat(exchanges).isGreaterThan(300);
    }
}
