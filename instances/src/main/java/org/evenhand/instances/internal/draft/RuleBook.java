package org.evenhand.instances.internal.draft;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.Warnings;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.verifier.InstanceBuilder;
import org.evenhand.verifier.InvalidInputException;
import org.evenhand.verifier.Unranked;
import org.jspecify.annotations.Nullable;

/** Settles which rules are in force once each has overridden those before it, and hands them to a builder. */
final class RuleBook {
    private final Draft draft;
    private final Warnings warnings;
    private final Map<RuleKey, Map<String, Set<String>>> sets = new EnumMap<>(RuleKey.class);
    private final Map<RuleKey, Boolean> switches = new EnumMap<>(RuleKey.class);
    private List<Clause.Group> groups = List.of();

    RuleBook(Draft draft) {
        this.draft = draft;
        this.warnings = draft.warnings;
        for (Clause rule : draft.rules) {
            if (rule instanceof Clause.Items items) {
                enter(items);
            } else if (rule instanceof Clause.Switch choice) {
                switches.put(choice.key(), choice.on());
            } else if (rule instanceof Clause.Limits limits) {
                enter(limits);
            }
        }
    }

    boolean isOn(RuleKey key) {
        return switches.getOrDefault(key, false);
    }

    /** Returns an agent's forbidden items, pinned items or chores. */
    Set<String> items(RuleKey key, String agent) {
        return sets.getOrDefault(key, Map.of()).getOrDefault(agent, Set.of());
    }

    void applyTo(InstanceBuilder builder) {
        Location place = draft.origin;
        try {
            for (Clause rule : draft.rules) {
                place = rule.place();
                if (rule instanceof Clause.Amount amount) {
                    apply(amount, builder);
                }
            }
            for (Clause.Group group : groups) {
                place = group.place();
                builder.limit(group.name(), group.items(), group.max());
            }
        } catch (InvalidInputException e) {
            throw place.error(String.valueOf(e.getMessage()), e);
        }
        for (String agent : draft.agents.list()) {
            builder.forbidden(agent, items(RuleKey.FORBIDDEN, agent))
                    .pinned(agent, items(RuleKey.PINNED, agent))
                    .chores(agent, items(RuleKey.CHORES, agent));
        }
        builder.leftovers(isOn(RuleKey.LEFTOVERS))
                .allChores(isOn(RuleKey.CHORES))
                .unranked(isOn(RuleKey.UNRANKED) ? Unranked.FORBIDDEN : Unranked.LAST);
    }

    /** Returns where the rule of this kind that governs an agent was given, if anywhere. */
    @Nullable
    Location placeOf(RuleKey key, String agent) {
        Location place = null;
        for (Clause rule : draft.rules) {
            String subject = rule.subject();
            if (rule.key() == key && (subject == null || subject.equals(agent))) {
                place = rule.place();
            }
        }
        return place;
    }

    private void enter(Clause.Items rule) {
        draft.agents.number(rule.subject(), rule.place());
        for (String item : rule.items()) {
            draft.items.number(item, rule.place());
        }
        Set<String> held = sets.computeIfAbsent(rule.key(), key -> new LinkedHashMap<>())
                .computeIfAbsent(rule.subject(), agent -> new LinkedHashSet<>());
        if (!rule.adds() && !held.isEmpty()) {
            rule.items().forEach(held::remove);
            warnOfLoss(rule, "\"" + rule.key().json() + "\" of " + Location.quote(rule.subject()), new ArrayList<>(held));
            held.clear();
        }
        held.addAll(rule.items());
    }

    private void enter(Clause.Limits rule) {
        Set<String> lost = new LinkedHashSet<>();
        for (Clause.Group group : groups) {
            lost.add(group.name());
        }
        for (Clause.Group group : rule.groups()) {
            lost.remove(group.name());
        }
        warnOfLoss(rule, "\"limits\"", new ArrayList<>(lost));
        groups = rule.groups();
    }

    private void warnOfLoss(Clause rule, String entry, List<String> lost) {
        if (!lost.isEmpty()) {
            warnings.add(
                    "replaced rule",
                    rule.place(),
                    entry + " replaces the earlier list, and so drops " + TypedText.some(lost) + ".");
        }
    }

    private static void apply(Clause.Amount rule, InstanceBuilder builder) {
        String subject = rule.subject();
        int value = rule.value();
        if (subject == null) {
            switch (rule.key()) {
                case COPIES -> builder.copies(value);
                case WEIGHTS -> builder.weights(value);
                case MIN_ITEMS -> builder.minItems(value);
                default -> builder.maxItems(value);
            }
        } else {
            switch (rule.key()) {
                case COPIES -> builder.copies(subject, value);
                case WEIGHTS -> builder.weight(subject, value);
                case MIN_ITEMS -> builder.minItems(subject, value);
                default -> builder.maxItems(subject, value);
            }
        }
    }
}
