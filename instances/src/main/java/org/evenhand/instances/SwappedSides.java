package org.evenhand.instances;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.NameTable;
import org.evenhand.instances.internal.draft.Clause;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.instances.internal.draft.RuleKey;
import org.evenhand.instances.internal.draft.StatedLimit;
import org.evenhand.instances.internal.draft.ValuedRow;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Limit;
import org.evenhand.verifier.NumberColumn;
import org.evenhand.verifier.Origins;
import org.evenhand.verifier.Ranking;
import org.evenhand.verifier.Rule;
import org.evenhand.verifier.Unranked;
import org.evenhand.verifier.internal.Control;
import org.evenhand.verifier.internal.Message;
import org.jspecify.annotations.Nullable;

/**
 * Turns an instance round, so that its items are the agents: papers then rank reviewers, and fairness is among papers.
 * The same pairs of reviewer and paper keep the rules before and after.
 */
final class SwappedSides {
    private static final Location FLAG = Location.of(Control.of("swapSides"));

    private static final Set<NumberColumn> HANDLED =
            Set.of(NumberColumn.COPIES, NumberColumn.WEIGHTS, NumberColumn.MIN_ITEMS, NumberColumn.MAX_ITEMS);

    private final Instance instance;
    private final Draft draft;

    private SwappedSides(Instance instance, Draft read) {
        this.instance = instance;
        this.draft = new Draft(read.origin, NameTable.items().addAll(instance.agents(), FLAG), read.warnings);
        draft.notes.addAll(read.notes);
        draft.notes.add("sides swapped");
    }

    /** Returns the draft of the other instance, with the notes and the warnings of the one that was read. */
    static Draft of(Instance instance, Draft read) {
        SwappedSides swap = new SwappedSides(instance, read);
        swap.addPreferences();
        swap.addPairs(RuleKey.FORBIDDEN, Rule.FORBIDDEN, instance::forbidden);
        swap.addPairs(RuleKey.PINNED, Rule.PINNED, instance::pinned);
        swap.addCounts();
        return swap.draft;
    }

    private void addPreferences() {
        List<String> scale = instance.scale();
        if (scale.isEmpty() && !instance.hasScores()) {
            throw FLAG.error("A rank does not say which of two agents suits an item better; give scores or bids.");
        }
        boolean choresByScore = scale.isEmpty() || instance.allChores() || !instance.hasChores();
        if (!instance.hasEqualWeights() || !choresByScore) {
            throw FLAG.error("The agents' weights and own chores have no meaning once they are items; leave them out.");
        }
        if (instance.priorities().exist()) {
            throw FLAG.error("Priorities among the agents have no meaning once they are items; leave them out.");
        }
        List<ValuedRow> rows = instance.items().stream()
                .map(item -> new ValuedRow(item, draft.origin))
                .toList();
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            Ranking listed = instance.listedRanking(agent);
            List<String> grades = instance.listedGrades(agent);
            for (int tier = 0; tier < grades.size(); tier++) {
                for (int item : listed.tier(tier)) {
                    rows.get(item).add(agent, scale.indexOf(grades.get(tier)));
                }
            }
            for (int item : scale.isEmpty() ? instance.scoredItems(agent) : new int[0]) {
                rows.get(item).add(agent, instance.score(agent, item));
            }
        }
        if (scale.isEmpty()) {
            ValuedRow.addAsScores(rows, draft);
        } else {
            draft.setScale(scale, instance.unrankedGrade().orElse(null));
            ValuedRow.addAsGrades(rows, draft, false, position -> scale.get((int) position));
        }
        if (instance.allChores()) {
            draft.rules.add(new Clause.Switch(RuleKey.CHORES, true, FLAG));
        }
        if (instance.unranked() == Unranked.FORBIDDEN) {
            draft.rules.add(new Clause.Switch(RuleKey.UNRANKED, true, FLAG, origin(Rule.UNRANKED, null)));
        }
    }

    private void addPairs(RuleKey key, Rule rule, IntFunction<int[]> items) {
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            String name = instance.agentName(agent);
            for (int item : items.apply(agent)) {
                draft.rules.add(
                        new Clause.Items(key, instance.itemName(item), List.of(name), true, FLAG, origin(rule, name)));
            }
        }
    }

    /** An item's copies become the size of its bundle, and an agent's load becomes copies that may be left over. */
    private void addCounts() {
        for (NumberColumn column : NumberColumn.values()) {
            if (!HANDLED.contains(column) && column.isUsedIn(instance)) {
                throw FLAG.error(
                        Location.quote(column.key()) + " has no meaning once the sides are swapped; leave it out.");
            }
        }
        for (int item = 0; item < instance.itemCount(); item++) {
            String name = instance.itemName(item);
            Message origin = origin(Rule.COPIES, name);
            int copies = instance.copies(item);
            draft.rules.add(new Clause.Amount(RuleKey.MAX_ITEMS, name, copies, FLAG, origin));
            draft.rules.add(
                    new Clause.Amount(RuleKey.MIN_ITEMS, name, instance.leftovers() ? 0 : copies, FLAG, origin));
        }
        Map<Integer, List<String>> byMinimum = new TreeMap<>();
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            String name = instance.agentName(agent);
            int most = Math.min(instance.maxItems(agent), instance.itemCount());
            draft.rules.add(new Clause.Amount(RuleKey.COPIES, name, most, FLAG, origin(Rule.MAX_ITEMS, name)));
            if (instance.minItems(agent) > 0) {
                byMinimum
                        .computeIfAbsent(instance.minItems(agent), unused -> new ArrayList<>())
                        .add(name);
            }
        }
        List<StatedLimit> limits = new ArrayList<>();
        byMinimum.forEach((least, names) -> {
            StatedLimit limit =
                    new StatedLimit("a load of at least " + least, FLAG, origin(Rule.MIN_ITEMS, names.get(0)));
            limit.per = Limit.Per.ITEM;
            limit.items = names;
            limit.min = least;
            limits.add(limit);
        });
        instance.limits().forEach(limit -> limits.add(swapped(limit)));
        draft.rules.add(new Clause.Limits(limits, true, FLAG));
        draft.rules.add(new Clause.Switch(RuleKey.LEFTOVERS, true, FLAG));
    }

    private StatedLimit swapped(Limit limit) {
        if (limit.ifOpen()) {
            throw FLAG.error("The limit " + Location.quote(limit.name())
                    + " binds only open items, and an agent is neither open nor closed; leave it out.");
        }
        StatedLimit swapped = new StatedLimit(limit.name(), FLAG, origin(Rule.LIMITS, limit.name()));
        swapped.per = switch (limit.per()) {
            case AGENT -> Limit.Per.ITEM;
            case ITEM -> Limit.Per.AGENT;
            case TOTAL -> Limit.Per.TOTAL;
        };
        swapped.agents = limit.items().stream().map(instance::itemName).toList();
        swapped.items = limit.agents()
                .map(agents -> agents.stream().map(instance::agentName).toList())
                .orElse(null);
        swapped.min = limit.min();
        swapped.max = limit.max();
        swapped.orNone = limit.orNone();
        swapped.sizes = new LinkedHashMap<>();
        limit.agentSizes().forEach((agent, size) -> swapped.sizes.put(instance.agentName(agent), size));
        swapped.agentSizes = new LinkedHashMap<>();
        limit.sizes().forEach((item, size) -> swapped.agentSizes.put(instance.itemName(item), size));
        swapped.pairs = limit.pairs().map(this::byItem).orElse(null);
        return swapped;
    }

    private Map<String, List<String>> byItem(Map<Integer, List<Integer>> pairs) {
        Map<String, List<String>> byItem = new LinkedHashMap<>();
        pairs.forEach((agent, items) ->
                items.forEach(item -> byItem.computeIfAbsent(instance.itemName(item), unused -> new ArrayList<>())
                        .add(instance.agentName(agent))));
        return byItem;
    }

    private @Nullable Message origin(Rule rule, @Nullable String owner) {
        return Origins.find(instance, rule, owner).orElse(null);
    }
}
