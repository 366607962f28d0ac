package org.evenhand.verifier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Checks every rule but fairness. Plain code that knows nothing of search. */
final class RuleCheck {
    private final Allocation allocation;
    private final Instance instance;
    private final List<BrokenRule> broken = new ArrayList<>();

    private RuleCheck(Allocation allocation) {
        this.allocation = allocation;
        this.instance = allocation.instance();
    }

    static List<BrokenRule> brokenRules(Allocation allocation) {
        RuleCheck check = new RuleCheck(allocation);
        check.copies();
        for (int agent = 0; agent < allocation.bundles.length; agent++) {
            check.bundle(agent);
        }
        if (!check.instance.limits().isEmpty()) {
            check.limits();
        }
        return check.broken;
    }

    /** Returns the ranks of a sorted bundle, by a scan that stops at the last of them and builds no table. */
    static int[] ranks(Agent agent, int[] bundle) {
        int[] ranks = positions(agent.ranked, bundle);
        int[] ends = agent.ranked.ends;
        for (int k = 0; k < ranks.length; k++) {
            if (ranks[k] < 0) {
                ranks[k] = agent.restRank(bundle[k]);
            } else if (ends == null) {
                ranks[k]++;
            } else {
                int at = Arrays.binarySearch(ends, ranks[k] + 1);
                ranks[k] = at < 0 ? -at : at + 1;
            }
        }
        return ranks;
    }

    private static int[] positions(Ranking ranking, int[] bundle) {
        int[] positions = new int[bundle.length];
        Arrays.fill(positions, -1);
        // A small filter on the low bits spares most entries the binary search.
        long[] filter = new long[Integer.highestOneBit(bundle.length | 1)];
        int mask = filter.length - 1;
        for (int item : bundle) {
            filter[(item >>> 6) & mask] |= 1L << item;
        }
        int[] order = ranking.order;
        for (int position = 0, missing = bundle.length; position < order.length && missing > 0; position++) {
            int item = order[position];
            if ((filter[(item >>> 6) & mask] >>> item & 1) != 0) {
                int at = Arrays.binarySearch(bundle, item);
                while (at > 0 && bundle[at - 1] == item) {
                    at--;
                }
                for (; at >= 0 && at < bundle.length && bundle[at] == item; at++, missing--) {
                    positions[at] = position;
                }
            }
        }
        return positions;
    }

    private void copies() {
        int[] held = new int[instance.itemCount()];
        for (int[] bundle : allocation.bundles) {
            for (int item : bundle) {
                held[item]++;
            }
        }
        for (int item = 0; item < held.length; item++) {
            int copies = instance.copies(item);
            if (held[item] > copies || (held[item] < copies && !instance.leftovers())) {
                String name = instance.itemName(item);
                String has = held[item] == 0 ? "no holder" : counted(held[item], "holder", "holders");
                String text = name + " has " + has + " for its " + counted(copies, "copy", "copies") + ".";
                broken.add(new BrokenRule("copies", null, name, text));
            }
        }
    }

    private void bundle(int number) {
        Agent agent = instance.agent(number);
        int[] bundle = allocation.bundles[number];
        boolean listedOnly = instance.unranked() == Unranked.FORBIDDEN;
        int[] listedAt = listedOnly ? positions(agent.listed, bundle) : bundle;
        int size = 0;
        for (int k = 0; k < bundle.length; k++) {
            if (k > 0 && bundle[k] == bundle[k - 1]) {
                report("copies", number, bundle[k], " holds ", " twice; an agent holds at most one copy.");
                continue;
            }
            size++;
            if (agent.declaresForbidden(bundle[k]) || (listedOnly && listedAt[k] < 0)) {
                report("forbidden", number, bundle[k], " holds ", ", which is forbidden to them.");
            }
        }
        for (int item : agent.pinned) {
            if (!allocation.holds(number, item)) {
                report("pinned", number, item, " lacks ", ", which is pinned to them.");
            }
        }
        if (size < agent.minItems) {
            report("minItems", number, counted(size, "item", "items") + "; the least is " + agent.minItems);
        } else if (size > instance.maxItems(number)) {
            report("maxItems", number, counted(size, "item", "items") + "; the most is " + agent.maxItems);
        }
    }

    private void limits() {
        Holders holders = new Holders(allocation);
        int[] count = new int[instance.agentCount()];
        for (Limit limit : instance.limits()) {
            ItemSet over = new ItemSet();
            for (int item : limit.items()) {
                for (int at = holders.start[item]; at < holders.start[item + 1]; at++) {
                    int agent = holders.agents[at];
                    boolean repeat = at > holders.start[item] && holders.agents[at - 1] == agent;
                    if (!repeat && ++count[agent] > limit.max()) {
                        over.add(agent);
                    }
                }
            }
            for (int agent : over.sorted()) {
                report("limits", agent, count[agent] + " of " + limit.name() + "; the most is " + limit.max());
            }
            for (int item : limit.items()) {
                for (int at = holders.start[item]; at < holders.start[item + 1]; at++) {
                    count[holders.agents[at]] = 0;
                }
            }
        }
    }

    private void report(String rule, int agent, int item, String verb, String ending) {
        String name = instance.agentName(agent);
        String itemName = instance.itemName(item);
        broken.add(new BrokenRule(rule, name, itemName, name + verb + itemName + ending));
    }

    private void report(String rule, int agent, String holding) {
        String name = instance.agentName(agent);
        broken.add(new BrokenRule(rule, name, null, name + " holds " + holding + "."));
    }

    private static String counted(int count, String one, String many) {
        return count + " " + (count == 1 ? one : many);
    }
}
