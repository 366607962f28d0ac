package org.evenhand.search.internal.goal;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InvalidInputException;

/**
 * The least gap between the largest and the smallest agent's total of some values of the items, each total divided by its
 * agent's weight. A load is that quotient times the weights' least common multiple, in units of the values' greatest common
 * divisor, and so is whole.
 */
public final class EqualGoal implements Goal {
    /** A load is a column of the integer program, whose bounds are ints. */
    private static final long MOST_LOAD = 1L << 30;

    private final String name;
    private final Cost cost;
    private final BigDecimal unit;
    private final BigDecimal multiple;

    /** Takes a value for each item, none negative. */
    public EqualGoal(String name, Problem problem, List<BigDecimal> values) {
        this.name = name;
        Instance instance = problem.instance();
        int places = Math.max(
                0,
                values.stream()
                        .mapToInt(value -> value.stripTrailingZeros().scale())
                        .max()
                        .orElse(0));
        List<BigInteger> whole = values.stream()
                .map(value -> value.movePointRight(places).toBigIntegerExact())
                .toList();
        BigInteger divisor =
                whole.stream().reduce(BigInteger.ZERO, BigInteger::gcd).max(BigInteger.ONE);
        int[] weights = IntStream.range(0, problem.agents())
                .map(instance::weight)
                .distinct()
                .sorted()
                .toArray();
        BigInteger common = Arrays.stream(weights)
                .mapToObj(BigInteger::valueOf)
                .reduce(BigInteger.ONE, (one, other) -> one.multiply(other).divide(one.gcd(other)));
        BigInteger largestFactor = common.divide(BigInteger.valueOf(weights[0]));
        int largestBundle =
                IntStream.range(0, problem.agents()).map(problem::maxSize).max().orElse(0);
        BigInteger most = whole.stream()
                .sorted(Comparator.reverseOrder())
                .limit(Math.max(1, largestBundle))
                .reduce(BigInteger.ZERO, BigInteger::add)
                .divide(divisor)
                .max(BigInteger.ONE)
                .multiply(largestFactor);
        if (most.compareTo(BigInteger.valueOf(MOST_LOAD)) > 0) {
            throw new InvalidInputException(
                    "The values of the goal " + name + " have too many digits to be added up exactly"
                            + (weights.length > 1
                                    ? " under these weights; round the values or the weights."
                                    : "; round them."));
        }
        int[] amounts = whole.stream()
                .mapToInt(value -> value.divide(divisor).intValueExact())
                .toArray();
        int[] factors = IntStream.range(0, problem.agents())
                .map(agent -> common.divide(BigInteger.valueOf(instance.weight(agent)))
                        .intValueExact())
                .toArray();
        long largest = Arrays.stream(amounts).max().orElse(0) * largestFactor.longValueExact();
        cost = Cost.ofLoads(
                problem,
                new Loads(
                        Loads.Spread.GAP,
                        new int[problem.agents()],
                        (agent, item) -> factors[agent] * amounts[item],
                        most.longValueExact(),
                        largest));
        unit = new BigDecimal(divisor).movePointLeft(places);
        multiple = new BigDecimal(common);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public List<Cost> costs() {
        return List.of(cost);
    }

    @Override
    public UserFigure figure(Knowledge known) {
        return new UserFigure(gap(known.values()[0]), gap(known.bounds()[0]), null);
    }

    private double gap(long load) {
        return BigDecimal.valueOf(load)
                .multiply(unit)
                .divide(multiple, MathContext.DECIMAL128)
                .doubleValue();
    }
}
