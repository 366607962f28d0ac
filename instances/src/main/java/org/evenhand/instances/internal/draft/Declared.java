package org.evenhand.instances.internal.draft;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.evenhand.instances.internal.Location;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.NumberColumn;
import org.evenhand.verifier.Priorities;
import org.evenhand.verifier.Ranking;
import org.evenhand.verifier.Unranked;
import org.jspecify.annotations.Nullable;

/** The way back from an instance to what was declared, for writing it out or overriding its rules. */
public final class Declared {
    private static final Location PLACE = Location.of("the instance");

    private final Instance instance;
    private final List<String> agents;

    private Declared(Instance instance, IntFunction<String> names) {
        this.agents = IntStream.range(0, instance.agentCount()).mapToObj(names).toList();
        this.instance = instance;
    }

    /** Returns the rules that differ from the defaults, those of one key together. */
    public static List<Clause> rules(Instance instance) {
        return rules(instance, instance::agentName);
    }

    /** As {@link #rules(Instance)}, with other names for the agents. */
    public static List<Clause> rules(Instance instance, IntFunction<String> agentNames) {
        return new Declared(instance, agentNames).collect();
    }

    public static Draft draft(Instance instance) {
        Draft draft = new Draft(PLACE);
        draft.items.addAll(instance.items(), PLACE);
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            draft.addAgent(instance.agentName(agent), instance.listedRanking(agent), PLACE);
            int[] scored = instance.scoredItems(agent);
            double[] values = new double[scored.length];
            for (int k = 0; k < scored.length; k++) {
                values[k] = instance.score(agent, scored[k]);
            }
            draft.setScores(instance.agentName(agent), scored, values);
            if (!instance.scale().isEmpty()) {
                draft.setGrades(agent, instance.listedGrades(agent));
            }
        }
        draft.setScale(instance.scale(), instance.unrankedGrade().orElse(null));
        draft.rules.addAll(rules(instance));
        draft.origins.copyFrom(instance);
        return draft;
    }

    private List<Clause> collect() {
        List<Clause> clauses = new ArrayList<>();
        for (RuleKey key : RuleKey.all()) {
            clauses.addAll(
                    switch (key.kind()) {
                        case AMOUNT -> amounts(key, key.column());
                        case FORBIDDEN -> sets(key, instance::forbidden);
                        case PINNED -> sets(key, instance::pinned);
                        case CHORES -> instance.allChores() ? choice(key, true) : sets(key, instance::chores);
                        case LIMITS -> limits();
                        case PRIORITIES, TIEBREAK -> orders(key);
                        case LOTTERY ->
                            instance
                                    .priorities()
                                    .lottery()
                                    .<Clause>map(text -> new Clause.Lottery(text, PLACE, null))
                                    .stream()
                                    .toList();
                        case LEFTOVERS -> choice(key, instance.leftovers());
                        case UNRANKED -> choice(key, instance.unranked() == Unranked.FORBIDDEN);
                    });
        }
        return clauses;
    }

    private List<Clause> amounts(RuleKey key, NumberColumn column) {
        List<String> names = column.ofAgents() ? agents : instance.items();
        List<Clause> clauses = new ArrayList<>();
        boolean same = true;
        for (int k = 1; k < names.size(); k++) {
            same &= instance.amount(column, k) == instance.amount(column, 0);
        }
        for (int k = 0; k < (same ? Math.min(1, names.size()) : names.size()); k++) {
            if (instance.amount(column, k) != column.usualIn(instance)) {
                clauses.add(
                        new Clause.Amount(key, same ? null : names.get(k), instance.amount(column, k), PLACE, null));
            }
        }
        return clauses;
    }

    private List<Clause> sets(RuleKey key, IntFunction<int[]> items) {
        List<Clause> clauses = new ArrayList<>();
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            List<String> names = Arrays.stream(items.apply(agent))
                    .mapToObj(instance::itemName)
                    .toList();
            if (!names.isEmpty()) {
                clauses.add(new Clause.Items(key, agents.get(agent), names, false, PLACE, null));
            }
        }
        return clauses;
    }

    /** The common order is written under the key of the priorities, unless the items' own orders take that. */
    private List<Clause> orders(RuleKey key) {
        Priorities priorities = instance.priorities();
        List<Clause> clauses = new ArrayList<>();
        if (key == (priorities.differByItem() ? RuleKey.TIEBREAK : RuleKey.PRIORITIES)) {
            addOrder(key, null, priorities.commonOrder(), clauses);
        }
        for (int item = 0; key == RuleKey.PRIORITIES && item < instance.itemCount(); item++) {
            addOrder(key, instance.itemName(item), priorities.ownOrder(item), clauses);
        }
        return clauses;
    }

    private void addOrder(RuleKey key, @Nullable String item, Ranking order, List<Clause> clauses) {
        if (order.size() > 0) {
            List<List<String>> tiers = IntStream.range(0, order.tierCount())
                    .mapToObj(tier -> Arrays.stream(order.tier(tier))
                            .mapToObj(agents::get)
                            .toList())
                    .toList();
            clauses.add(new Clause.Order(key, item, tiers, PLACE, null));
        }
    }

    private List<Clause> limits() {
        List<StatedLimit> limits = instance.limits().stream()
                .map(limit -> StatedLimit.of(limit, instance, agents::get, PLACE))
                .toList();
        return limits.isEmpty() ? List.of() : List.of(new Clause.Limits(limits, false, PLACE));
    }

    private static List<Clause> choice(RuleKey key, boolean on) {
        return on ? List.of(new Clause.Switch(key, true, PLACE, null)) : List.of();
    }
}
