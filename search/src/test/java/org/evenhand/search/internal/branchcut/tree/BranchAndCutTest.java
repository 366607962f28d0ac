package org.evenhand.search.internal.branchcut.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.evenhand.search.internal.branchcut.tree.NodeRelaxation.NodeFinding;
import org.evenhand.search.internal.budget.Budget;
import org.evenhand.search.internal.budget.FastRandom;
import org.evenhand.testing.RandomInstances;
import org.junit.jupiter.api.Test;

/** Programs with arbitrary coefficients branch and cut far more than allocations of the same size do. */
class BranchAndCutTest {
    private static final int CASES = Integer.getInteger("evenhand.cases", 400);
    private static final long NONE = Long.MAX_VALUE / 4;

    /** A program that judges its own points, and may turn some down for a reason that no row states. */
    private static final class JudgedProgram implements ProgramOracle {
        final IntegerProgram program = new IntegerProgram();
        final LinearSum cost = new LinearSum();
        final List<Predicate<double[]>> rules = new ArrayList<>();
        long best = NONE;

        void require(LinearSum sum, long min, long max, boolean lazily) {
            rules.add(point -> (double) min <= sum.valueAt(point) && sum.valueAt(point) <= (double) max);
            if (lazily) {
                program.requireLazily(sum, min, max);
            } else {
                program.require(sum, min, max);
            }
        }

        boolean accepts(double[] point) {
            return rules.stream().allMatch(rule -> rule.test(point));
        }

        long costAt(double[] point) {
            return IntStream.range(0, cost.size())
                    .mapToLong(term -> cost.coefficient(term) * (long) point[cost.column(term)])
                    .sum();
        }

        List<double[]> solutions() {
            List<double[]> found = new ArrayList<>();
            double[] point = new double[program.columnCount()];
            for (int column = 0; column < point.length; ) {
                if (accepts(point)) {
                    found.add(point.clone());
                }
                for (column = 0; column < point.length && ++point[column] > program.upper.getInt(column); column++) {
                    point[column] = 0;
                }
            }
            return found;
        }

        @Override
        public List<IntegerRow> violatedRows(double[] point, int[] upper, Budget budget) {
            return List.of();
        }

        @Override
        public void offer(double[] point, Budget budget) {
            double[] whole = Arrays.stream(point).map(Math::rint).toArray();
            best = accepts(whole) ? Math.min(best, costAt(whole)) : best;
        }

        @Override
        public long cutoff() {
            return best;
        }
    }

    private static JudgedProgram draw(Random random, long costScale) {
        JudgedProgram drawn = new JudgedProgram();
        int[] upper = IntStream.range(0, 4 + random.nextInt(6))
                .map(column -> column < 2 ? 3 : 1)
                .toArray();
        for (int most : upper) {
            int column = drawn.program.addDecision(most, 0);
            drawn.cost.add(column, most, costScale * (random.nextInt(21) - 10) + random.nextInt(3));
        }
        for (int rows = 1 + random.nextInt(4); rows > 0; rows--) {
            LinearSum sum = new LinearSum();
            IntStream.range(0, upper.length).forEach(column -> sum.add(column, upper[column], random.nextInt(11) - 4));
            long middle = (sum.least() + sum.most()) / 2;
            drawn.require(sum, middle - random.nextInt(12), middle + random.nextInt(3), random.nextBoolean());
        }
        LinearSum count = new LinearSum();
        IntStream.range(1, upper.length).forEach(column -> count.add(column, upper[column], 1));
        drawn.program.addCount(new Quantity(count));
        drawn.program.minimise(drawn.cost);
        return drawn;
    }

    private static void solve(JudgedProgram drawn, long optimum, int seed) {
        BranchAndCut tree = new BranchAndCut(drawn.program, drawn, seed);
        Budget budget = Budget.ofEffort(2_000, tree::finished);
        while (!budget.exhausted()) {
            tree.run(budget.slice(20_000));
            assertThat(Math.min(tree.bound(), drawn.best)).as("seed %d", seed).isLessThanOrEqualTo(optimum);
        }
        assertThat(tree.finished()).as("seed %d", seed).isTrue();
        assertThat(drawn.best).as("seed %d", seed).isEqualTo(optimum);
    }

    private static void solveAgainstExhaustion(JudgedProgram drawn, int seed) {
        solve(drawn, drawn.solutions().stream().mapToLong(drawn::costAt).min().orElse(NONE), seed);
    }

    @Test
    void theOptimumIsFoundAndNoBoundPassesIt() {
        for (int seed = 0; seed < CASES; seed++) {
            solveAgainstExhaustion(draw(RandomInstances.random(seed), 1), seed);
        }
    }

    @Test
    void costsThatDifferBeyondADoublesPrecisionAreToldApart() {
        for (int seed = 0; seed < CASES; seed++) {
            solveAgainstExhaustion(draw(RandomInstances.random(seed), 1L << 50), seed);
        }
    }

    @Test
    void aPointThatIsTurnedDownWithoutARowLosesNoOther() {
        for (int seed = 0; seed < CASES; seed++) {
            JudgedProgram drawn = draw(RandomInstances.random(seed), 1);
            drawn.rules.add(point -> (point[0] + point[1] * point[2] + point[3]) % 3 == 0);
            solveAgainstExhaustion(drawn, seed);
        }
    }

    @Test
    void aCutRemovesThePointAndNoSolution() {
        int cuts = 0;
        for (int seed = 0; seed < CASES; seed++) {
            JudgedProgram drawn = draw(RandomInstances.random(seed), 1);
            List<double[]> solutions = drawn.solutions();
            NodeRelaxation relaxation = new NodeRelaxation(drawn.program, drawn, new FastRandom(seed));
            Budget budget = Budget.ofEffort(100, () -> false);
            relaxation.begin(Long.MIN_VALUE, 100);
            for (int round = 0; round < 3 && relaxation.solve(budget) == NodeFinding.SOLVED; round++) {
                for (IntegerRow cut : new GomoryCuts(relaxation).separate(budget)) {
                    assertThat(cut.violationAt(relaxation.point())).isPositive();
                    assertThat(solutions).as("seed %d", seed).allMatch(point -> cut.violationAt(point) <= 0);
                    relaxation.loaded.load(cut);
                    cuts++;
                }
            }
        }
        assertThat(cuts).isGreaterThan(CASES / 2);
    }

    @Test
    void anyMultipliersGiveATrueBound() {
        double[] sizes = {0, 1e-12, 0.3, 7, 1e15, 1e300, Double.POSITIVE_INFINITY, Double.NaN};
        for (int seed = 0; seed < CASES; seed++) {
            Random random = RandomInstances.random(seed);
            JudgedProgram drawn = draw(random, 1);
            List<IntegerRow> rows = drawn.program.rows;
            SafeBound bound = new SafeBound(drawn.program.costs, new ColumnDomains(drawn.program));
            double[] multipliers = random.doubles(rows.size(), -1, 1)
                    .map(value -> value * sizes[random.nextInt(1 + random.nextInt(sizes.length))])
                    .toArray();
            for (double[] solution : drawn.solutions()) {
                assertThat(drawn.program.costOf(bound.ofDuals(rows, multipliers)))
                        .isLessThanOrEqualTo(drawn.costAt(solution));
                assertThat(bound.refutes(rows, multipliers)).as("seed %d", seed).isFalse();
            }
        }
    }

    /** One of each group, with an exact total weight: too many columns for the simplex to hold, and easy by a table. */
    @Test
    void columnsThatArePricedInReachTheOptimumOfDynamicProgramming() {
        for (int seed = 0; seed < 8; seed++) {
            Random random = RandomInstances.random(seed);
            JudgedProgram drawn = new JudgedProgram();
            LinearSum weights = new LinearSum();
            long[] cheapest = new long[40 + random.nextInt(200)];
            Arrays.fill(cheapest, 1, cheapest.length, NONE);
            for (int group = 0; group < 8; group++) {
                LinearSum one = new LinearSum();
                long[] before = cheapest.clone();
                Arrays.fill(cheapest, NONE);
                for (int choice = 0; choice < 500; choice++) {
                    int column = drawn.program.addDecision(1, 0);
                    int weight = random.nextInt(40);
                    int cost = random.nextInt(5_000);
                    one.add(column, 1, 1);
                    weights.add(column, 1, weight);
                    drawn.cost.add(column, 1, cost);
                    for (int total = weight; total < cheapest.length; total++) {
                        cheapest[total] = Math.min(cheapest[total], before[total - weight] + cost);
                    }
                }
                drawn.require(one, 1, 1, false);
            }
            drawn.require(weights, cheapest.length - 1, cheapest.length - 1, true);
            drawn.program.minimise(drawn.cost);
            solve(drawn, cheapest[cheapest.length - 1], seed);
        }
    }
}
