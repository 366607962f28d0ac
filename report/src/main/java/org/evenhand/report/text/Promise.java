package org.evenhand.report.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.evenhand.verifier.Fairness;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Unranked;
import org.evenhand.verifier.internal.English;

/** What a standard of fairness promises under an instance's rules, in words that need no background. */
public final class Promise {
    private Promise() {}

    public static String sentence(Instance instance, Fairness fairness) {
        return "The standard, " + fairness + ", promises that nobody would rather have someone else's bundle"
                + removal(instance, everyone(instance), fairness.maxEnvy(), "their") + ending("their");
    }

    /** Returns the promise as made to one agent. */
    public static String toYou(Instance instance, int agent, Fairness fairness) {
        return "The standard, " + fairness + ", promises that you would not rather have anyone else's bundle"
                + removal(instance, new int[] {agent}, fairness.maxEnvy(), "your") + ending("your");
    }

    private static String removal(Instance instance, int[] agents, int k, String whose) {
        if (k == 0) {
            return "";
        }
        String is = English.agree(k, " is", " are");
        if (!hasChores(instance, agents)) {
            return " once " + Prose.items(k) + is + " taken out of it";
        }
        if (anyAgent(agents, agent -> instance.goodTiers(agent) > 0)) {
            return " once " + Prose.items(k) + is + " set aside (a wanted item from that bundle, or a chore from "
                    + whose + " own)";
        }
        return " once " + English.agree(k, "one", English.number(k)) + " of " + whose + " own chores" + is
                + " set aside";
    }

    private static String ending(String whose) {
        return ", however strong or mild the feelings behind " + whose + " ranking.";
    }

    /** Returns how each rule in force bears on the promise. */
    public static List<String> conditions(Instance instance) {
        List<String> conditions = new ArrayList<>();
        if (!instance.hasEqualWeights()) {
            conditions.add("Weights differ, so bundles are compared in proportion: twice the weight, twice the items.");
        }
        conditions.addAll(conditions(instance, everyone(instance)));
        return conditions;
    }

    /** Returns how the rules of these agents, weights aside, bear on the promise to them. */
    public static List<String> conditions(Instance instance, int[] agents) {
        List<String> conditions = new ArrayList<>();
        if (hasChores(instance, agents)) {
            conditions.add("A chore is an item that someone would rather not have. The later its rank, the worse.");
        }
        if (anyAgent(agents, agent -> instance.goodTiers(agent) > 0 && forbids(instance, agent))) {
            conditions.add("Nobody envies another for an item that they may not hold themselves.");
        }
        if (anyAgent(agents, agent -> instance.goodTiers(agent) > 0 && isCapped(instance, agent))) {
            conditions.add("Someone who holds as many items as they may does not envy anyone for holding more.");
        }
        if (instance.priorities().exist()) {
            conditions.add(
                    "There are priorities: against anybody who comes later at an item, not even one item is set aside.");
        }
        if (instance.leftovers()) {
            conditions.add("Items may be left over, and those count for nobody.");
        }
        return conditions;
    }

    private static boolean forbids(Instance instance, int agent) {
        return instance.unranked() == Unranked.FORBIDDEN || instance.forbidden(agent).length > 0;
    }

    private static boolean isCapped(Instance instance, int agent) {
        return instance.maxItems(agent) < instance.itemCount();
    }

    private static boolean hasChores(Instance instance, int[] agents) {
        return anyAgent(agents, agent -> instance.goodTiers(agent) < instance.rankCount(agent));
    }

    private static int[] everyone(Instance instance) {
        return IntStream.range(0, instance.agentCount()).toArray();
    }

    private static boolean anyAgent(int[] agents, IntPredicate test) {
        return Arrays.stream(agents).anyMatch(test);
    }
}
