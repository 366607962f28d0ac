package org.evenhand.instances.internal.json;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.instances.internal.draft.Budgets;
import org.evenhand.instances.internal.draft.Clause;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.instances.internal.draft.RuleKey;
import org.evenhand.instances.internal.draft.RuleSources;
import org.evenhand.instances.internal.draft.StatedLimit;
import org.evenhand.verifier.internal.Message;
import org.evenhand.verifier.internal.Spelling;

/** Turns fairpyx's capacities, weights, conflicts, entitlements and categories into rules. */
final class FairpyxRules {
    private static final int MAX_DECIMALS = 9;

    private final Map<String, JsonValue> document;
    private final Draft draft;
    private final FairpyxNames agents;
    private final FairpyxNames items;
    private final List<StatedLimit> limits = new ArrayList<>();
    private final Set<String> absent = new LinkedHashSet<>();

    FairpyxRules(Map<String, JsonValue> document, Draft draft, FairpyxNames agents, FairpyxNames items) {
        this.document = document;
        this.draft = draft;
        this.agents = agents;
        this.items = items;
    }

    void read() {
        readAmounts("item_capacities", RuleKey.COPIES, items);
        readAgentCapacities();
        readEntitlements();
        Message origin = origin("agent_conflicts");
        each("agent_conflicts", agents)
                .forEach((agent, others) -> draft.rules.add(new Clause.Items(
                        RuleKey.FORBIDDEN,
                        agent,
                        present(others.names("\"agent_conflicts\"")),
                        true,
                        others.place(),
                        origin)));
        readItemConflicts();
        readCategories();
        draft.rules.add(new Clause.Limits(limits, false, draft.origin));
        draft.rules.add(new Clause.Switch(RuleKey.LEFTOVERS, true, draft.origin));
        draft.notes.add("capacities are upper limits");
        absent.removeAll(items.leftOut);
        if (!absent.isEmpty()) {
            draft.warnings.add(
                    "omission",
                    draft.origin,
                    "The conflicts name " + TypedText.some(List.copyOf(absent))
                            + "; ignored, as in fairpyx, for not being among the items.");
        }
    }

    private Message origin(String key) {
        return RuleSources.key(key, draft.origin);
    }

    private Map<String, JsonValue> each(String key, FairpyxNames side) {
        JsonValue node = document.get(key);
        return node == null ? Map.of() : side.each(node, "\"" + key + "\"");
    }

    private List<String> present(List<String> names) {
        names.stream().filter(item -> draft.items.find(item) < 0).forEach(absent::add);
        return names.stream().filter(item -> draft.items.find(item) >= 0).toList();
    }

    private void readAmounts(String name, RuleKey key, FairpyxNames side) {
        Message origin = origin(name);
        each(name, side)
                .forEach((subject, value) -> draft.rules.add(new Clause.Amount(
                        key,
                        subject,
                        value.whole("\"" + name + "\" of " + Location.quote(subject)),
                        value.place(),
                        origin)));
    }

    /** An agent's capacity is a budget for the weights of its items, which is their number where each weighs 1. */
    private void readAgentCapacities() {
        Map<String, Double> weights = new LinkedHashMap<>();
        draft.items.list().forEach(item -> weights.put(item, 1.0));
        weights.putAll(sizes("item_weights", items));
        if (weights.values().stream().allMatch(weight -> weight == 1)) {
            readAmounts("agent_capacities", RuleKey.MAX_ITEMS, agents);
        } else if (document.containsKey("agent_capacities")) {
            limits.addAll(new Budgets("in item weights", weights, draft.origin, origin("agent_capacities"))
                    .atMost(sizes("agent_capacities", agents), draft.agents.size()));
        } else {
            draft.warnings.add(
                    "omission", draft.origin, "\"item_weights\" limit nothing without \"agent_capacities\".");
        }
    }

    private Map<String, Double> sizes(String key, FairpyxNames side) {
        Map<String, Double> sizes = new LinkedHashMap<>();
        each(key, side).forEach((name, value) -> {
            String what = "\"" + key + "\" of " + Location.quote(name);
            if (value.number(what) < 0) {
                throw value.place().error(what + " is " + value.text() + "; give 0 or more.");
            }
            sizes.put(name, value.number(what));
        });
        return sizes;
    }

    /** Weights are whole, so fractions are scaled up together, which keeps their ratios exactly. */
    private void readEntitlements() {
        Map<String, JsonValue> given = each("agent_entitlements", agents);
        Map<String, BigDecimal> shares = new LinkedHashMap<>();
        int decimals = 0;
        for (String agent : given.isEmpty() ? List.<String>of() : draft.agents.list()) {
            JsonValue node = given.get(agent);
            BigDecimal share = BigDecimal.valueOf(node == null ? 1 : node.number("An entitlement"));
            shares.put(agent, share);
            decimals = Math.max(decimals, share.stripTrailingZeros().scale());
        }
        BigInteger divisor = decimals == 0 ? BigInteger.ONE : BigInteger.ZERO;
        for (BigDecimal share : shares.values()) {
            divisor = divisor.gcd(share.movePointRight(decimals).toBigInteger());
        }
        for (Map.Entry<String, BigDecimal> share : shares.entrySet()) {
            JsonValue node = given.get(share.getKey());
            Location place = node == null ? draft.origin : node.place();
            BigInteger weight =
                    share.getValue().movePointRight(decimals).toBigInteger().divide(divisor);
            if (weight.bitLength() >= Integer.SIZE) {
                throw place.error("The entitlement of " + Location.quote(share.getKey()) + " needs more than "
                        + MAX_DECIMALS + " digits as a whole number; give small whole numbers in the same ratio.");
            }
            draft.rules.add(new Clause.Amount(
                    RuleKey.WEIGHTS, share.getKey(), weight.intValue(), place, origin("agent_entitlements")));
        }
    }

    private void readItemConflicts() {
        JsonValue conflicts = document.get("item_conflicts");
        if (conflicts == null) {
            return;
        }
        Set<Set<String>> pairs = new HashSet<>();
        items.byName(conflicts, "\"item_conflicts\"").forEach((item, others) -> {
            for (String other : others.names("\"item_conflicts\"")) {
                if (!other.equals(item)
                        && present(List.of(item, other)).size() == 2
                        && pairs.add(Set.of(item, other))) {
                    addCap(item + " or " + other, List.of(item, other), 1, others, "item_conflicts");
                }
            }
        });
    }

    private void readCategories() {
        Map<String, List<String>> members = members();
        JsonValue shared = document.get("category_capacities");
        if (shared != null) {
            capacities(shared, members)
                    .forEach((name, max) -> addCategory(name, max, members, shared, "category_capacities"));
        }
        Map<String, JsonValue> own = each("agent_category_capacities", agents);
        Map<Map.Entry<String, Integer>, List<String>> alike = new LinkedHashMap<>();
        own.forEach((agent, node) -> capacities(node, members)
                .forEach((name, max) -> alike.computeIfAbsent(Map.entry(name, max), unused -> new ArrayList<>())
                        .add(agent)));
        alike.forEach((cap, holders) -> {
            JsonValue node = Objects.requireNonNull(own.get(holders.get(0)));
            StatedLimit limit = addCategory(cap.getKey(), cap.getValue(), members, node, "agent_category_capacities");
            if (holders.size() < draft.agents.size()) {
                limit.name = "at most " + cap.getValue() + " of " + cap.getKey();
                limit.agents = holders;
            }
        });
    }

    /** Categories come as a list of items for each category, or as a category for each item. */
    private Map<String, List<String>> members() {
        Map<String, List<String>> members = new LinkedHashMap<>();
        JsonValue categories = document.get("item_categories");
        if (categories == null) {
            return members;
        }
        String what = "\"item_categories\"";
        boolean byItem = categories.children(what).values().stream().allMatch(value -> value.text() != null);
        (byItem ? items.byName(categories, what) : categories.entries()).forEach((key, value) -> {
            List<String> category =
                    members.computeIfAbsent(byItem ? value.name("A category") : key, unused -> new ArrayList<>());
            for (String item : byItem ? List.of(key) : value.names("A category")) {
                if (!items.leftOut.contains(item)) {
                    category.add(draft.items.name(draft.items.number(item, value.place())));
                }
            }
        });
        return members;
    }

    private static Map<String, Integer> capacities(JsonValue node, Map<String, List<String>> members) {
        Map<String, Integer> capacities = new LinkedHashMap<>();
        if (node.text() != null) {
            members.keySet().forEach(name -> capacities.put(name, node.whole("A category's capacity")));
        }
        node.entries().forEach((name, max) -> capacities.put(name, max.whole("A category's capacity")));
        return capacities;
    }

    private StatedLimit addCategory(
            String name, int max, Map<String, List<String>> members, JsonValue node, String key) {
        List<String> category = members.get(name);
        if (category == null) {
            throw node.place().error(Spelling.unknown("category", name, members.keySet()));
        }
        return addCap(name, category, max, node, key);
    }

    private StatedLimit addCap(String name, List<String> capped, int max, JsonValue node, String key) {
        StatedLimit limit = new StatedLimit(name, node.place(), origin(key));
        limit.items = capped;
        limit.max = max;
        limits.add(limit);
        return limit;
    }
}
