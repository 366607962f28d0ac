package org.evenhand.instances.internal.draft;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.evenhand.instances.internal.Place;
import org.evenhand.instances.internal.Warnings;
import org.evenhand.instances.internal.Words;
import org.evenhand.verifier.InstanceBuilder;
import org.evenhand.verifier.InvalidInputException;
import org.evenhand.verifier.Unranked;
import org.jspecify.annotations.Nullable;

/** Settles which rules are in force once each has overridden those before it, and hands them to a builder. */
final class RuleBook {
    private final Draft draft;
    private final Warnings warnings;
    private final Map<Key, Map<String, Set<String>>> sets = new EnumMap<>(Key.class);
    private final Map<Key, Boolean> switches = new EnumMap<>(Key.class);
    private List<Rule.Group> groups = List.of();

    RuleBook(Draft draft) {
        this.draft = draft;
        this.warnings = draft.warnings;
        for (Rule rule : draft.rules) {
            if (rule instanceof Rule.Items items) {
                enter(items);
            } else if (rule instanceof Rule.Switch choice) {
                switches.put(choice.key(), choice.on());
            } else if (rule instanceof Rule.Limits limits) {
                enter(limits);
            }
        }
    }

    boolean isOn(Key key) {
        return switches.getOrDefault(key, false);
    }

    /** Returns an agent's forbidden items, pinned items or chores. */
    Set<String> items(Key key, String agent) {
        return sets.getOrDefault(key, Map.of()).getOrDefault(agent, Set.of());
    }

    void applyTo(InstanceBuilder builder) {
        Place place = draft.origin;
        try {
            for (Rule rule : draft.rules) {
                place = rule.place();
                if (rule instanceof Rule.Amount amount) {
                    apply(amount, builder);
                }
            }
            for (Rule.Group group : groups) {
                place = group.place();
                builder.limit(group.name(), group.items(), group.max());
            }
        } catch (InvalidInputException e) {
            throw place.error(String.valueOf(e.getMessage()), e);
        }
        for (String agent : draft.agents.list()) {
            builder.forbidden(agent, items(Key.FORBIDDEN, agent))
                    .pinned(agent, items(Key.PINNED, agent))
                    .chores(agent, items(Key.CHORES, agent));
        }
        builder.leftovers(isOn(Key.LEFTOVERS))
                .allChores(isOn(Key.CHORES))
                .unranked(isOn(Key.UNRANKED) ? Unranked.FORBIDDEN : Unranked.LAST);
    }

    /** Returns where the rule of this kind that governs an agent was given, if anywhere. */
    @Nullable
    Place placeOf(Key key, String agent) {
        Place place = null;
        for (Rule rule : draft.rules) {
            String subject = rule.subject();
            if (rule.key() == key && (subject == null || subject.equals(agent))) {
                place = rule.place();
            }
        }
        return place;
    }

    private void enter(Rule.Items rule) {
        draft.agents.number(rule.subject(), rule.place());
        for (String item : rule.items()) {
            draft.items.number(item, rule.place());
        }
        Set<String> held = sets.computeIfAbsent(rule.key(), key -> new LinkedHashMap<>())
                .computeIfAbsent(rule.subject(), agent -> new LinkedHashSet<>());
        if (!rule.adds() && !held.isEmpty()) {
            rule.items().forEach(held::remove);
            warnOfLoss(rule, "\"" + rule.key().json() + "\" of " + Place.quote(rule.subject()), new ArrayList<>(held));
            held.clear();
        }
        held.addAll(rule.items());
    }

    private void enter(Rule.Limits rule) {
        Set<String> lost = new LinkedHashSet<>();
        for (Rule.Group group : groups) {
            lost.add(group.name());
        }
        for (Rule.Group group : rule.groups()) {
            lost.remove(group.name());
        }
        warnOfLoss(rule, "\"limits\"", new ArrayList<>(lost));
        groups = rule.groups();
    }

    private void warnOfLoss(Rule rule, String entry, List<String> lost) {
        if (!lost.isEmpty()) {
            warnings.add(
                    "replaced rule",
                    rule.place(),
                    entry + " replaces the earlier list, and so drops " + Words.some(lost) + ".");
        }
    }

    private static void apply(Rule.Amount rule, InstanceBuilder builder) {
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
