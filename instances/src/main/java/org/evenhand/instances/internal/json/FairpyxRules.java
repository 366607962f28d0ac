package org.evenhand.instances.internal.json;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.evenhand.instances.internal.NameTable;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.instances.internal.draft.RuleKey;
import org.evenhand.instances.internal.draft.Clause;
import org.evenhand.verifier.internal.Spelling;

/** Turns fairpyx's capacities, conflicts, entitlements and categories into rules, and refuses what has no match. */
final class FairpyxRules {
    private static final int MAX_DECIMALS = 9;

    private final Map<String, Node> document;
    private final Draft draft;
    private final List<Clause.Group> groups = new ArrayList<>();

    FairpyxRules(Map<String, Node> document, Draft draft) {
        this.document = document;
        this.draft = draft;
    }

    void read() {
        readAmounts("item_capacities", RuleKey.COPIES, draft.items);
        readAmounts("agent_capacities", RuleKey.MAX_ITEMS, draft.agents);
        readEntitlements();
        each("agent_conflicts", draft.agents)
                .forEach((agent, items) -> draft.rules.add(
                        new Clause.Items(RuleKey.FORBIDDEN, agent, items.names("\"agent_conflicts\""), true, items.place())));
        readItemConflicts();
        readCategories();
        for (Node weight : each("item_weights", draft.items).values()) {
            if (weight.number("An item's weight") != 1) {
                throw weight.place()
                        .error("\"item_weights\" other than 1 are not supported, as a bundle's size is its"
                                + " number of items; remove them and give capacities in items.");
            }
        }
        draft.rules.add(new Clause.Limits(groups, draft.origin));
        draft.rules.add(new Clause.Switch(RuleKey.LEFTOVERS, true, draft.origin));
        draft.notes.add("capacities are upper limits");
    }

    /** Returns a key's value for each name that it covers; one number covers all. */
    private Map<String, Node> each(String key, NameTable names) {
        Map<String, Node> values = new LinkedHashMap<>();
        Node node = document.get(key);
        if (node != null && node.text() != null) {
            names.list().forEach(name -> values.put(name, node));
        } else if (node != null) {
            node.entries().forEach((entry, value) -> {
                String name = FairpyxJson.nameOf(node, entry, names);
                values.put(names.name(names.number(name, value.place())), value);
            });
        }
        return values;
    }

    private void readAmounts(String name, RuleKey key, NameTable names) {
        each(name, names)
                .forEach((subject, value) -> draft.rules.add(new Clause.Amount(
                        key, subject, value.whole("\"" + name + "\" of " + Location.quote(subject)), value.place())));
    }

    /** Weights are whole, so fractions are scaled up together, which keeps their ratios exactly. */
    private void readEntitlements() {
        Map<String, Node> given = each("agent_entitlements", draft.agents);
        Map<String, BigDecimal> shares = new LinkedHashMap<>();
        int decimals = 0;
        for (String agent : given.isEmpty() ? List.<String>of() : draft.agents.list()) {
            Node node = given.get(agent);
            BigDecimal share = BigDecimal.valueOf(node == null ? 1 : node.number("An entitlement"));
            shares.put(agent, share);
            decimals = Math.max(decimals, share.stripTrailingZeros().scale());
        }
        BigInteger divisor = decimals == 0 ? BigInteger.ONE : BigInteger.ZERO;
        for (BigDecimal share : shares.values()) {
            divisor = divisor.gcd(share.movePointRight(decimals).toBigInteger());
        }
        for (Map.Entry<String, BigDecimal> share : shares.entrySet()) {
            Node node = given.get(share.getKey());
            Location place = node == null ? draft.origin : node.place();
            BigInteger weight =
                    share.getValue().movePointRight(decimals).toBigInteger().divide(divisor);
            if (weight.bitLength() >= Integer.SIZE) {
                throw place.error("The entitlement of " + Location.quote(share.getKey()) + " needs more than "
                        + MAX_DECIMALS + " digits as a whole number; give small whole numbers in the same ratio.");
            }
            draft.rules.add(new Clause.Amount(RuleKey.WEIGHTS, share.getKey(), weight.intValue(), place));
        }
    }

    private void readItemConflicts() {
        Set<Set<String>> pairs = new HashSet<>();
        each("item_conflicts", draft.items).forEach((item, others) -> {
            for (String other : others.names("\"item_conflicts\"")) {
                if (!other.equals(item) && pairs.add(Set.of(item, other))) {
                    groups.add(new Clause.Group(item + " or " + other, List.of(item, other), 1, others.place()));
                }
            }
        });
    }

    /** Categories come as a list of items for each category, or as a category for each item. */
    private void readCategories() {
        Map<String, List<String>> members = new LinkedHashMap<>();
        Node categories = document.get("item_categories");
        if (categories != null) {
            categories.children("\"item_categories\"").forEach((key, value) -> {
                boolean byItem = value.text() != null;
                List<String> items =
                        byItem ? List.of(FairpyxJson.nameOf(categories, key, draft.items)) : value.names("A category");
                items.forEach(item -> draft.items.number(item, value.place()));
                members.computeIfAbsent(byItem ? value.name("A category") : key, name -> new ArrayList<>())
                        .addAll(items);
            });
        }
        Node shared = document.get("category_capacities");
        if (shared != null) {
            capacities(shared, members).forEach((name, max) -> addCategory(name, max, members, shared));
        }
        Map<String, Node> own = each("agent_category_capacities", draft.agents);
        if (!own.isEmpty()) {
            Node first = own.values().iterator().next();
            Map<String, Integer> common = capacities(first, members);
            for (Node other : own.values()) {
                if (own.size() < draft.agents.size()
                        || !capacities(other, members).equals(common)) {
                    throw other.place()
                            .error("\"agent_category_capacities\" differ between agents, but a limit holds"
                                    + " for everyone alike; give all the same capacities.");
                }
            }
            common.forEach((name, max) -> addCategory(name, max, members, first));
        }
    }

    private static Map<String, Integer> capacities(Node node, Map<String, List<String>> members) {
        Map<String, Integer> capacities = new LinkedHashMap<>();
        if (node.text() != null) {
            members.keySet().forEach(name -> capacities.put(name, node.whole("A category's capacity")));
        }
        node.entries().forEach((name, max) -> capacities.put(name, max.whole("A category's capacity")));
        return capacities;
    }

    private void addCategory(String name, int max, Map<String, List<String>> members, Node node) {
        List<String> items = members.get(name);
        if (items == null) {
            throw node.place().error(Spelling.unknown("category", name, members.keySet()));
        }
        groups.add(new Clause.Group(name, items, max, node.place()));
    }
}
