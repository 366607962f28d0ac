package org.evenhand.instances.internal.limits;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.evenhand.instances.columns.Attribute.ListSide;
import org.evenhand.instances.columns.ColumnRule;
import org.evenhand.instances.columns.ColumnRule.Recipe;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.draft.Clause;
import org.evenhand.instances.internal.draft.ListColumn;
import org.evenhand.instances.internal.draft.RuleKey;

/**
 * Divides the copies in proportion to one column of the agents, less what another says that each has had. The level L is
 * the one at which the parts max(0, L · share − done) add up to the copies. All sums are exact.
 */
final class Entitlements {
    /** Weights beyond this are rounded, which moves no bound, since those come from the exact parts. */
    private static final BigInteger GREATEST_WEIGHT = BigInteger.valueOf(1_000_000);

    private final Scope scope;
    private final Location place;
    private final List<String> agents;
    private final Map<String, BigDecimal> shares;
    private final Map<String, BigDecimal> done;

    /** Takes the rules of the kinds SHARES and DONE, of which there is at least one. */
    Entitlements(Scope scope, List<ColumnRule> rules) {
        this.scope = scope;
        this.place = ColumnFinder.typedAt(rules.get(0));
        this.agents = scope.draft.agents.list();
        this.shares = numbers(scope, rules, Recipe.SHARES);
        this.done = numbers(scope, rules, Recipe.DONE);
    }

    /** A blank under "done" is 0, but nothing can stand in for a share. */
    private static Map<String, BigDecimal> numbers(Scope scope, List<ColumnRule> rules, Recipe kind) {
        Map<String, BigDecimal> numbers = new HashMap<>();
        List<ColumnRule> own =
                rules.stream().filter(rule -> rule.kind() == kind).toList();
        if (own.size() > 1) {
            throw ColumnFinder.typedAt(own.get(1)).error("Another column was given for this already; keep one.");
        }
        for (ColumnRule rule : own) {
            ListColumn column = scope.finder.use(ListSide.AGENTS, rule.column(), rule);
            (kind == Recipe.SHARES
                            ? ItemNumbers.ofAll(scope.draft.agents.list(), column, "share", ColumnFinder.typedAt(rule))
                            : ItemNumbers.bySubject(column))
                    .forEach((agent, number) -> numbers.put(agent, BigDecimal.valueOf(number)));
        }
        return numbers;
    }

    /** Sets each agent's bounds and weight, and returns those who take no part. */
    List<String> apply() {
        BigDecimal copies = BigDecimal.valueOf(scope.draft.items.list().stream()
                .mapToLong(scope.capacities::of)
                .sum());
        List<String> behind = new ArrayList<>(
                agents.stream().filter(agent -> share(agent).signum() > 0).toList());
        if (behind.isEmpty()) {
            throw place.error("Every share is 0; give somebody one.");
        }
        behind.sort((one, other) ->
                done(one).multiply(share(other)).compareTo(done(other).multiply(share(one))));
        // The level is total / unit. Each in turn joins while it is below the level of those before it.
        BigDecimal total = copies;
        BigDecimal unit = BigDecimal.ZERO;
        for (String agent : behind) {
            if (unit.signum() == 0
                    || total.multiply(share(agent)).compareTo(done(agent).multiply(unit)) > 0) {
                total = total.add(done(agent));
                unit = unit.add(share(agent));
            }
        }
        Map<String, BigDecimal> parts = new LinkedHashMap<>();
        for (String agent : agents) {
            BigDecimal part = total.multiply(share(agent))
                    .subtract(done(agent).multiply(unit))
                    .max(BigDecimal.ZERO);
            parts.put(agent, part);
            scope.capacities.narrow(
                    List.of(agent),
                    part.divide(unit, 0, RoundingMode.FLOOR).doubleValue(),
                    part.divide(unit, 0, RoundingMode.CEILING).doubleValue(),
                    place,
                    place.asValue());
        }
        setWeights(parts);
        return agents.stream()
                .filter(agent -> copies.signum() > 0
                        && parts.getOrDefault(agent, BigDecimal.ZERO).signum() == 0)
                .toList();
    }

    private void setWeights(Map<String, BigDecimal> parts) {
        int scale = parts.values().stream().mapToInt(BigDecimal::scale).max().orElse(0);
        List<BigInteger> whole = parts.values().stream()
                .map(part -> part.setScale(scale).unscaledValue())
                .toList();
        BigInteger greatest = whole.stream().reduce(BigInteger.ONE, BigInteger::max);
        BigInteger divisor =
                whole.stream().reduce(BigInteger.ZERO, BigInteger::gcd).max(BigInteger.ONE);
        if (greatest.divide(divisor).compareTo(GREATEST_WEIGHT) > 0) {
            divisor = greatest.divide(GREATEST_WEIGHT);
        }
        if (scope.draft.rules.stream().anyMatch(clause -> clause.key() == RuleKey.WEIGHTS)) {
            scope.draft.warnings.add(
                    "replaced rule", place, "The weights follow the shares, and replace those that were given.");
        }
        for (int agent = 0; agent < agents.size(); agent++) {
            int weight = Math.max(1, whole.get(agent).divide(divisor).intValue());
            scope.draft.rules.add(
                    new Clause.Amount(RuleKey.WEIGHTS, agents.get(agent), weight, place, place.asValue()));
        }
    }

    private BigDecimal share(String agent) {
        return shares.getOrDefault(agent, BigDecimal.ONE);
    }

    private BigDecimal done(String agent) {
        return done.getOrDefault(agent, BigDecimal.ZERO);
    }
}
