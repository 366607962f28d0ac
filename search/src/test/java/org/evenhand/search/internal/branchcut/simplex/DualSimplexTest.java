package org.evenhand.search.internal.branchcut.simplex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.evenhand.search.internal.branchcut.simplex.DualSimplex.SimplexEnding;
import org.evenhand.search.internal.budget.Budget;
import org.evenhand.testing.RandomInstances;
import org.junit.jupiter.api.Test;

/** Each answer carries its own certificate: a point and multipliers of equal value, or a ray. They are checked densely. */
class DualSimplexTest {
    private static final double TOLERANCE = 1e-5;

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record DrawnRow(int[] columns, long[] coefficients, double lower, double upper) implements SparseRow {}

    private static final class DrawnProgram {
        final Random random;
        final double[] costs;
        final double[] upper;
        final double[] inside;
        final List<DrawnRow> rows = new ArrayList<>();
        final DualSimplex simplex;

        DrawnProgram(int seed) {
            random = RandomInstances.random(seed);
            int columns = 2 + random.nextInt(seed % 10 == 0 ? 300 : 30);
            costs = random.doubles(columns, -5, 5).toArray();
            upper = random.ints(columns, 1, 4).asDoubleStream().toArray();
            inside =
                    Arrays.stream(upper).map(most -> most * random.nextDouble()).toArray();
            simplex = new DualSimplex(costs, 1e-9);
            IntStream.range(0, columns).forEach(column -> simplex.setBounds(column, 0, upper[column]));
            simplex.activate(IntArrayList.toList(IntStream.range(0, columns / 2)));
        }

        void addRow() {
            int[] columns = random.ints(2 + random.nextInt(6), 0, costs.length)
                    .distinct()
                    .toArray();
            long[] coefficients = random.longs(columns.length, -4, 4)
                    .map(value -> value < 0 ? value : value + 1)
                    .toArray();
            double value = valueOf(new DrawnRow(columns, coefficients, 0, 0), inside);
            DrawnRow row = new DrawnRow(columns, coefficients, value - random.nextInt(3), value + random.nextInt(3));
            rows.add(row);
            simplex.addRow(row, row.lower, row.upper);
        }

        void change() {
            int column = random.nextInt(costs.length);
            switch (random.nextInt(6)) {
                case 0 -> {
                    upper[column] = random.nextInt(4);
                    simplex.setBounds(column, 0, upper[column]);
                }
                case 1 ->
                    simplex.activate(IntArrayList.toList(
                            IntStream.range(0, costs.length).filter(other -> !simplex.isActive(other))));
                case 2 -> removeSlackRows();
                case 3 ->
                    simplex.deactivate(
                            simplex.isActive(column) && !simplex.isBasic(column)
                                    ? IntArrayList.of(column)
                                    : IntArrayList.of());
                default -> IntStream.rangeClosed(0, costs.length / 6).forEach(unused -> addRow());
            }
        }

        void removeSlackRows() {
            boolean[] removed = new boolean[rows.size()];
            for (int row = removed.length - 1; row >= 0; row--) {
                removed[row] = !simplex.isTight(row) && random.nextBoolean();
                if (removed[row]) {
                    rows.remove(row);
                }
            }
            simplex.removeRows(removed);
        }

        SimplexEnding solve() {
            return simplex.solve(Double.MAX_VALUE, 100_000, Budget.ofEffort(1_000, () -> false));
        }

        double dualValue(double[] multipliers, double costWeight) {
            double[] reduced =
                    Arrays.stream(costs).map(cost -> costWeight * cost).toArray();
            double value = 0;
            for (int number = 0; number < rows.size(); number++) {
                DrawnRow row = rows.get(number);
                value += multipliers[number] * (multipliers[number] > 0 ? row.lower : row.upper);
                for (int k = 0; k < row.columns.length; k++) {
                    reduced[row.columns[k]] -= multipliers[number] * (double) row.coefficients[k];
                }
            }
            for (int column = 0; column < costs.length; column++) {
                value += simplex.isActive(column) ? Math.min(0, reduced[column]) * upper[column] : 0;
            }
            return value;
        }

        void checkOptimum(int seed) {
            double[] point = simplex.values();
            double cost = 0;
            for (int column = 0; column < costs.length; column++) {
                assertThat(point[column]).as("seed %d", seed).isBetween(-TOLERANCE, upper[column] + TOLERANCE);
                cost += costs[column] * point[column];
            }
            for (DrawnRow row : rows) {
                assertThat(valueOf(row, point))
                        .as("seed %d", seed)
                        .isBetween(row.lower - TOLERANCE, row.upper + TOLERANCE);
            }
            assertThat(simplex.objective()).as("seed %d", seed).isCloseTo(cost, within(TOLERANCE));
            assertThat(dualValue(simplex.duals(), 1)).as("seed %d", seed).isCloseTo(cost, within(TOLERANCE));
        }
    }

    private static double valueOf(DrawnRow row, double[] point) {
        return IntStream.range(0, row.columns.length)
                .mapToDouble(k -> (double) row.coefficients[k] * point[row.columns[k]])
                .sum();
    }

    @Test
    void everySolveAfterAChangeEndsWithACertificate() {
        int optimal = 0;
        int infeasible = 0;
        for (int seed = 0; seed < 150; seed++) {
            DrawnProgram program = new DrawnProgram(seed);
            for (int change = 0; change < 20; change++) {
                program.change();
                SimplexEnding ending = program.solve();
                if (ending == SimplexEnding.INFEASIBLE) {
                    assertThat(program.dualValue(program.simplex.ray(), 0))
                            .as("seed %d", seed)
                            .isPositive();
                    infeasible++;
                } else {
                    assertThat(ending).as("seed %d", seed).isEqualTo(SimplexEnding.OPTIMAL);
                    program.checkOptimum(seed);
                    optimal++;
                }
            }
        }
        assertThat(Math.min(optimal, infeasible)).isGreaterThan(300);
    }

    @Test
    void aCheckpointBringsBackTheOptimumWithoutAnIteration() {
        for (int seed = 0; seed < 100; seed++) {
            DrawnProgram program = new DrawnProgram(seed);
            DualSimplex simplex = program.simplex;
            simplex.activate(IntArrayList.toList(IntStream.range(program.costs.length / 2, program.costs.length)));
            IntStream.range(0, program.costs.length / 2).forEach(unused -> program.addRow());
            assertThat(program.solve()).isEqualTo(SimplexEnding.OPTIMAL);
            Runnable rollBack = simplex.checkpoint();
            for (int column : simplex.basicColumns()) {
                simplex.setBounds(column, 0, 0);
                program.solve();
                simplex.setBounds(column, 0, program.upper[column]);
                rollBack.run();
            }
            simplex.solve(Double.MAX_VALUE, 0, Budget.ofEffort(1, () -> false));
            program.checkOptimum(seed);
        }
    }

    @Test
    void aBasisOfDependentColumnsIsMended() {
        DualSimplex simplex = new DualSimplex(new double[] {1, 2}, 1e-9);
        simplex.setBounds(0, 0, 1);
        simplex.setBounds(1, 0, 1);
        simplex.activate(IntArrayList.of(0, 1));
        simplex.addRow(new DrawnRow(new int[] {0, 1}, new long[] {1, 1}, 0, 0), 1, 2);
        simplex.addRow(new DrawnRow(new int[] {0, 1}, new long[] {2, 2}, 0, 0), 3, 4);
        simplex.setBasis(new int[] {0, 1}, new boolean[] {true, true});
        assertThat(simplex.solve(Double.MAX_VALUE, 100, Budget.ofEffort(1, () -> false)))
                .isEqualTo(SimplexEnding.OPTIMAL);
        assertThat(simplex.objective()).isCloseTo(2, within(TOLERANCE));
    }
}
