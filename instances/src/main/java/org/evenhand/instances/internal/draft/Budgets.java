package org.evenhand.instances.internal.draft;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.evenhand.instances.internal.Location;
import org.evenhand.verifier.Limit;
import org.evenhand.verifier.internal.Message;
import org.jspecify.annotations.Nullable;

/**
 * Makes limits on the total size of a bundle. A limit counts in whole numbers, so sizes such as 7.5 are counted in their
 * greatest common divisor. Every total is a multiple of that unit, so rounding a bound to one changes nothing.
 */
public final class Budgets {
    private static final int MAX_DECIMALS = 6;

    private final String noun;
    private final Location place;
    private final Message origin;
    private final Map<String, Integer> sizes = new LinkedHashMap<>();
    private final BigDecimal unit;

    /**
     * Takes the sizes.
     *
     * @param noun what they measure, such as "hours"
     * @param given each item's size, 0 or more
     */
    public Budgets(String noun, Map<String, Double> given, Location place, Message origin) {
        this.noun = noun;
        this.place = place;
        this.origin = origin;
        BigInteger divisor = BigInteger.ZERO;
        boolean whole = true;
        for (double size : given.values()) {
            divisor = divisor.gcd(decimal(size).unscaledValue());
            whole &= size == Math.rint(size);
        }
        unit = whole || divisor.signum() == 0 ? BigDecimal.ONE : new BigDecimal(divisor, MAX_DECIMALS);
        given.forEach((item, size) -> {
            if (decimal(size).signum() > 0) {
                sizes.put(item, units(size, RoundingMode.UNNECESSARY));
            }
        });
    }

    /** Returns a limit for each amount, on the agents that have it. */
    public List<StatedLimit> atMost(Map<String, Double> byAgent, int agentCount) {
        Map<Double, List<String>> agents = new LinkedHashMap<>();
        byAgent.forEach((agent, most) ->
                agents.computeIfAbsent(most, unused -> new ArrayList<>()).add(agent));
        List<StatedLimit> limits = new ArrayList<>();
        agents.forEach((most, names) -> {
            StatedLimit limit = between(0, most);
            limit.agents = names.size() == agentCount ? null : names;
            limits.add(limit);
        });
        return limits;
    }

    /** Returns the limit that holds every agent's total from {@code least} to {@code most}, which may be absent. */
    public StatedLimit between(double least, @Nullable Double most) {
        String amount = most == null
                ? "at least " + text(decimal(least))
                : (least == 0 ? "at most " : least == most ? "exactly " : text(decimal(least)) + " to ")
                        + text(decimal(most));
        String counted = unit.compareTo(BigDecimal.ONE) == 0 ? "" : ", counted in units of " + text(unit);
        StatedLimit limit = new StatedLimit(amount + " " + noun + counted, place, origin);
        limit.items = List.copyOf(sizes.keySet());
        limit.sizes = sizes;
        limit.min = units(least, RoundingMode.CEILING);
        limit.max = most == null ? Limit.NO_MAX : units(most, RoundingMode.FLOOR);
        return limit;
    }

    private int units(double amount, RoundingMode rounding) {
        BigInteger count = decimal(amount).divide(unit, 0, rounding).toBigInteger();
        if (count.bitLength() >= Integer.SIZE) {
            throw place.error(text(decimal(amount)) + " " + noun + " is too many to count in units of " + text(unit)
                    + "; round the sizes, or use a larger unit.");
        }
        return count.intValue();
    }

    private static BigDecimal decimal(double value) {
        return BigDecimal.valueOf(value).setScale(MAX_DECIMALS, RoundingMode.HALF_EVEN);
    }

    private static String text(BigDecimal value) {
        return value.stripTrailingZeros().toPlainString();
    }
}
