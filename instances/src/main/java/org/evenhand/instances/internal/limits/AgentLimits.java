package org.evenhand.instances.internal.limits;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.evenhand.instances.columns.Attribute.ListSide;
import org.evenhand.instances.columns.ColumnRule;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.instances.internal.draft.ListColumn;
import org.evenhand.instances.internal.draft.StatedLimit;
import org.evenhand.verifier.Limit;
import org.evenhand.verifier.internal.English;

/** Makes the limits of one rule on a column of the agents. Each bounds how many of a group hold one item. */
final class AgentLimits {
    private final ColumnRule rule;
    private final Draft draft;
    private final ListColumn column;
    private final Location typed;

    AgentLimits(ColumnRule rule, Draft draft, ColumnFinder finder) {
        this.rule = rule;
        this.draft = draft;
        this.typed = ColumnFinder.typedAt(rule);
        this.column = finder.use(ListSide.AGENTS, rule.column(), rule);
    }

    List<StatedLimit> together(Capacities capacities) {
        List<StatedLimit> limits = companies("together");
        for (StatedLimit limit : limits) {
            limit.min = members(limit).size();
            limit.orNone = true;
            if (limit.min > capacities.greatest()) {
                draft.warnings.add(
                        "oversized group",
                        typed,
                        "The limit " + Location.quote(limit.name) + " joins " + limit.min
                                + " agents, but no item has so many copies; they can hold nothing.");
            }
        }
        return limits;
    }

    List<StatedLimit> apart() {
        List<StatedLimit> limits = companies("apart");
        limits.forEach(limit -> limit.max = 1);
        return limits;
    }

    List<StatedLimit> atLeast(Capacities capacities) {
        int min = TypedAmounts.count(rule);
        List<StatedLimit> limits = new ArrayList<>();
        kinds().forEach((value, agents) -> {
            StatedLimit limit = limit("at least " + min + " with " + column.name() + " " + value, agents);
            if (agents.size() < min) {
                throw typed.error("The limit " + Location.quote(limit.name) + " cannot be met, as " + column.file
                        + " has only " + English.count(agents.size(), "such agent") + "; lower the number.");
            }
            limit.items = capacities.offered(draft.items.list(), typed);
            limit.min = min;
            limits.add(limit);
        });
        return min == 0 ? List.of() : limits;
    }

    List<StatedLimit> atMost() {
        int max = TypedAmounts.count(rule);
        List<StatedLimit> limits = new ArrayList<>();
        kinds().forEach((value, agents) -> {
            if (agents.size() > max) {
                StatedLimit limit = limit("at most " + max + " with " + column.name() + " " + value, agents);
                limit.max = max;
                limits.add(limit);
            }
        });
        return limits;
    }

    /** Refuses two agents that must stay together and also apart, who could only be given nothing. */
    static void checkAgreement(List<StatedLimit> together, List<StatedLimit> apart) {
        Companies companies = new Companies(together);
        for (StatedLimit limit : apart) {
            Map<String, String> met = new HashMap<>();
            for (String agent : members(limit)) {
                String other = met.put(companies.leader(agent), agent);
                if (other != null) {
                    throw limit.place.error(
                            "The limit " + Location.quote(limit.name) + " parts " + Location.quote(other)
                                    + " and " + Location.quote(agent) + ", who are joined by way of the limit "
                                    + Location.quote(companies.limitOf(agent)) + "; change one of the two.");
                }
            }
        }
    }

    static List<String> members(StatedLimit limit) {
        return Objects.requireNonNull(limit.agents);
    }

    private List<StatedLimit> companies(String how) {
        boolean named = ValueGroups.namesAgents(column, draft.agents);
        if (named) {
            draft.notes.add(column + " names other agents");
        }
        List<StatedLimit> limits = new ArrayList<>();
        (named ? ValueGroups.pairs(column, draft.agents) : ValueGroups.of(column)).forEach((value, agents) -> {
            if (agents.size() > 1 && !ValueGroups.isNobody(column, value)) {
                limits.add(limit((named ? "" : column.name() + " ") + value + " " + how, agents));
            }
        });
        return limits;
    }

    private Map<String, Set<String>> kinds() {
        if (rule.value().isEmpty()) {
            return ValueGroups.of(column);
        }
        Map<String, Set<String>> groups = ValueGroups.byValue(column);
        List<String> values = List.copyOf(groups.keySet());
        groups.keySet().removeIf(value -> !ValueGroups.key(value).equals(ValueGroups.key(rule.value())));
        if (groups.isEmpty()) {
            throw typed.error("Nobody has " + Location.quote(rule.value()) + " in the " + column + " of " + column.file
                    + (values.isEmpty() ? ", which is empty." : "; it holds " + TypedText.some(values) + "."));
        }
        return groups;
    }

    private StatedLimit limit(String name, Set<String> agents) {
        StatedLimit limit = new StatedLimit(name, typed, typed.asValue());
        limit.per = Limit.Per.ITEM;
        limit.agents = List.copyOf(agents);
        return limit;
    }
}
