package org.evenhand.instances.internal.draft;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.evenhand.instances.internal.Location;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Limit;
import org.evenhand.verifier.Unranked;

/** The way back from an instance to what was declared, for writing it out or overriding its rules. */
public final class Declared {
    private static final Location PLACE = Location.of("the instance");

    private final Instance instance;
    private final List<String> agents;
    private final List<Clause> rules = new ArrayList<>();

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
        }
        draft.rules.addAll(rules(instance));
        return draft;
    }

    private List<Clause> collect() {
        amounts(RuleKey.COPIES, instance.items(), instance::copies, 1);
        amounts(RuleKey.WEIGHTS, agents, instance::weight, 1);
        amounts(RuleKey.MIN_ITEMS, agents, instance::minItems, 0);
        amounts(RuleKey.MAX_ITEMS, agents, instance::maxItems, instance.itemCount());
        sets(RuleKey.FORBIDDEN, instance::forbidden);
        sets(RuleKey.PINNED, instance::pinned);
        sets(RuleKey.CHORES, instance::chores);
        choice(RuleKey.CHORES, instance.allChores());
        List<Clause.Group> groups = new ArrayList<>();
        for (Limit limit : instance.limits()) {
            List<String> names = limit.items().stream().map(instance::itemName).toList();
            groups.add(new Clause.Group(limit.name(), names, limit.max(), PLACE));
        }
        if (!groups.isEmpty()) {
            rules.add(new Clause.Limits(groups, PLACE));
        }
        choice(RuleKey.LEFTOVERS, instance.leftovers());
        choice(RuleKey.UNRANKED, instance.unranked() == Unranked.FORBIDDEN);
        return rules;
    }

    private void amounts(RuleKey key, List<String> names, IntUnaryOperator amount, int usual) {
        boolean same = true;
        for (int k = 1; k < names.size(); k++) {
            same &= amount.applyAsInt(k) == amount.applyAsInt(0);
        }
        for (int k = 0; k < (same ? Math.min(1, names.size()) : names.size()); k++) {
            if (amount.applyAsInt(k) != usual) {
                rules.add(new Clause.Amount(key, same ? null : names.get(k), amount.applyAsInt(k), PLACE));
            }
        }
    }

    private void sets(RuleKey key, IntFunction<int[]> items) {
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            List<String> names = new ArrayList<>();
            for (int item : items.apply(agent)) {
                names.add(instance.itemName(item));
            }
            if (!names.isEmpty()) {
                rules.add(new Clause.Items(key, agents.get(agent), names, false, PLACE));
            }
        }
    }

    private void choice(RuleKey key, boolean on) {
        if (on) {
            rules.add(new Clause.Switch(key, true, PLACE));
        }
    }
}
