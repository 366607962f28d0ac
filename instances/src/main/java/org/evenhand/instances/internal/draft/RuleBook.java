package org.evenhand.instances.internal.draft;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.verifier.InstanceBuilder;
import org.evenhand.verifier.InvalidInputException;
import org.evenhand.verifier.Unranked;
import org.jspecify.annotations.Nullable;

/** Settles which clauses are in force once each has overridden those before it, and hands them to a builder. */
final class RuleBook {
    private final Draft draft;
    private final List<Clause.Amount> amounts = new ArrayList<>();
    private final Map<RuleKey, Map<String, Set<String>>> sets = new EnumMap<>(RuleKey.class);
    private final Map<RuleKey, Boolean> switches = new EnumMap<>(RuleKey.class);
    private final List<StatedLimit> limits = new ArrayList<>();

    RuleBook(Draft draft) {
        this.draft = draft;
        for (Clause clause : draft.rules) {
            if (clause instanceof Clause.Amount amount) {
                amounts.add(amount);
                draft.origins.set(amount.key(), amount.subject(), amount.origin());
            } else if (clause instanceof Clause.Items items) {
                enter(items);
            } else if (clause instanceof Clause.Switch choice) {
                switches.put(choice.key(), choice.on());
                draft.origins.set(choice.key(), null, choice.origin());
            } else {
                enter((Clause.Limits) clause);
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
        for (RuleKey key : RuleKey.values()) {
            Runnable step = switch (key) {
                case COPIES -> () -> applyAmounts(key, builder::copies, builder::copies);
                case WEIGHTS -> () -> applyAmounts(key, builder::weights, builder::weight);
                case MIN_ITEMS -> () -> applyAmounts(key, builder::minItems, builder::minItems);
                case MAX_ITEMS -> () -> applyAmounts(key, builder::maxItems, builder::maxItems);
                case FORBIDDEN -> () -> sets.getOrDefault(key, Map.of()).forEach(builder::forbidden);
                case PINNED -> () -> sets.getOrDefault(key, Map.of()).forEach(builder::pinned);
                case CHORES -> () -> sets.getOrDefault(key, Map.of()).forEach(builder.allChores(isOn(key))::chores);
                case LIMITS -> () -> applyLimits(builder);
                case LEFTOVERS -> () -> builder.leftovers(isOn(key));
                case UNRANKED -> () -> builder.unranked(isOn(key) ? Unranked.FORBIDDEN : Unranked.LAST);
            };
            step.run();
        }
        draft.origins.applyTo(builder);
    }

    /** Returns where the rule of this kind that governs an agent was given, if anywhere. */
    @Nullable
    Location placeOf(RuleKey key, String agent) {
        Location place = null;
        for (Clause clause : draft.rules) {
            String subject = clause.subject();
            if (clause.key() == key && (subject == null || subject.equals(agent))) {
                place = clause.place();
            }
        }
        return place;
    }

    private void applyAmounts(RuleKey key, IntConsumer forAll, ObjIntConsumer<String> forOne) {
        for (Clause.Amount amount : amounts) {
            String subject = amount.subject();
            try {
                if (amount.key() == key && subject == null) {
                    forAll.accept(amount.value());
                } else if (amount.key() == key) {
                    forOne.accept(subject, amount.value());
                }
            } catch (InvalidInputException e) {
                throw amount.place().error(String.valueOf(e.getMessage()), e);
            }
        }
    }

    private void applyLimits(InstanceBuilder builder) {
        List<Integer> allItems = limits.isEmpty()
                ? List.of()
                : List.copyOf(IntStream.range(0, draft.items.size()).boxed().toList());
        for (StatedLimit limit : limits) {
            try {
                builder.limit(limit.numbered(draft, allItems));
            } catch (InvalidInputException e) {
                throw limit.place.error(String.valueOf(e.getMessage()), e);
            }
        }
    }

    private void enter(Clause.Items clause) {
        draft.agents.number(clause.subject(), clause.place());
        for (String item : clause.items()) {
            draft.items.number(item, clause.place());
        }
        Set<String> held = sets.computeIfAbsent(clause.key(), key -> new LinkedHashMap<>())
                .computeIfAbsent(clause.subject(), agent -> new LinkedHashSet<>());
        if (!clause.adds() && !held.isEmpty()) {
            clause.items().forEach(held::remove);
            warnOfLoss(clause, "\"" + clause.key().json() + "\" of " + Location.quote(clause.subject()), held);
            held.clear();
            draft.origins.forget(clause.key(), clause.subject());
        }
        if (held.addAll(clause.items())) {
            draft.origins.add(clause.key(), clause.subject(), clause.origin());
        }
    }

    private void enter(Clause.Limits clause) {
        if (!clause.adds()) {
            Set<String> lost = new LinkedHashSet<>();
            limits.forEach(limit -> lost.add(limit.name));
            lost.forEach(name -> draft.origins.forget(RuleKey.LIMITS, name));
            clause.limits().forEach(limit -> lost.remove(limit.name));
            warnOfLoss(clause, "\"limits\"", lost);
            limits.clear();
        }
        for (StatedLimit limit : clause.limits()) {
            limits.add(limit);
            draft.origins.add(RuleKey.LIMITS, limit.name, limit.origin);
        }
    }

    private void warnOfLoss(Clause clause, String entry, Set<String> lost) {
        if (!lost.isEmpty()) {
            draft.warnings.add(
                    "replaced rule",
                    clause.place(),
                    entry + " replaces the earlier list, and so drops " + TypedText.some(List.copyOf(lost)) + ".");
        }
    }
}
