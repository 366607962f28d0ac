package org.evenhand.instances.internal.draft;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.verifier.InstanceBuilder;
import org.evenhand.verifier.InvalidInputException;
import org.evenhand.verifier.NumberColumn;
import org.evenhand.verifier.Unranked;
import org.evenhand.verifier.internal.Message;
import org.jspecify.annotations.Nullable;

/** Settles which clauses are in force once each has overridden those before it, and hands them to a builder. */
final class RuleBook {
    private final Draft draft;
    private final List<Clause.Amount> amounts = new ArrayList<>();
    private final Map<RuleKey, Map<String, Set<String>>> sets = new HashMap<>();
    private final Map<RuleKey, Boolean> switches = new HashMap<>();
    private final List<StatedLimit> limits = new ArrayList<>();

    /** The numbers of the bans on each agent. */
    private final Map<String, IntList> bans = new HashMap<>();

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
            } else if (clause instanceof Clause.Limits stated) {
                enter(stated);
            }
        }
        for (int ban = 0; ban < draft.bans.size(); ban++) {
            for (String agent : draft.bans.get(ban).agents()) {
                bans.computeIfAbsent(agent, unused -> new IntArrayList(1)).add(ban);
                draft.origins.add(RuleKey.FORBIDDEN, agent, draft.bans.get(ban).origin());
            }
        }
    }

    boolean isOn(RuleKey key) {
        return switches.getOrDefault(key, false);
    }

    /** Returns all that is forbidden to an agent by name. */
    Set<String> forbidden(String agent) {
        Set<String> forbidden = new LinkedHashSet<>(items(RuleKey.FORBIDDEN, agent));
        bans.getOrDefault(agent, IntList.of())
                .forEach((int ban) -> forbidden.addAll(draft.bans.get(ban).items()));
        return forbidden;
    }

    /** Returns an agent's forbidden items, pinned items or chores, as the clauses give them. */
    Set<String> items(RuleKey key, String agent) {
        return sets.getOrDefault(key, Map.of()).getOrDefault(agent, Set.of());
    }

    /** Runs on every start, so it does without lambdas, each of which costs a class. */
    void applyTo(InstanceBuilder builder) {
        for (Clause.Amount amount : amounts) {
            try {
                apply(amount, builder);
            } catch (InvalidInputException e) {
                throw amount.place().error(e);
            }
        }
        for (RuleKey key : RuleKey.all()) {
            apply(key, builder);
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
        return key == RuleKey.FORBIDDEN && bans.containsKey(agent)
                ? draft.bans.get(bans.get(agent).getInt(0)).place()
                : place;
    }

    private static InstanceBuilder apply(Clause.Amount amount, InstanceBuilder builder) {
        NumberColumn column = amount.key().column();
        String subject = amount.subject();
        return subject == null
                ? builder.amount(column, amount.value())
                : builder.amount(column, subject, amount.value());
    }

    /** Applies what is in force for a key, other than amounts. */
    private InstanceBuilder apply(RuleKey key, InstanceBuilder builder) {
        return switch (key.kind()) {
            case AMOUNT -> builder;
            case FORBIDDEN -> {
                for (String agent : owners(key)) {
                    builder.forbidden(agent, forbidden(agent));
                }
                yield bans.isEmpty() ? builder : applyBans(builder);
            }
            case PINNED -> {
                for (String agent : owners(key)) {
                    builder.pinned(agent, items(key, agent));
                }
                yield builder;
            }
            case CHORES -> {
                for (String agent : owners(key)) {
                    builder.chores(agent, items(key, agent));
                }
                yield builder.allChores(isOn(key));
            }
            case LIMITS -> limits.isEmpty() ? builder : applyLimits(builder);
            case PRIORITIES -> applyPriorities(builder);
            case TIEBREAK, LOTTERY -> builder;
            case LEFTOVERS -> builder.leftovers(isOn(key));
            case UNRANKED -> builder.unranked(isOn(key) ? Unranked.FORBIDDEN : Unranked.LAST);
        };
    }

    private InstanceBuilder applyPriorities(InstanceBuilder builder) {
        Set<String> filesWithOrders = new HashSet<>();
        Clause.Lottery drawn = null;
        boolean traced = false;
        for (Clause clause : draft.rules) {
            Message origin = null;
            try {
                if (clause instanceof Clause.Order order) {
                    String item = order.subject();
                    if (item == null) {
                        builder.priorities(order.tiers());
                    } else {
                        builder.priorities(item, order.tiers());
                    }
                    filesWithOrders.add(order.place().source());
                    origin = order.origin();
                } else if (clause instanceof Clause.Lottery lottery) {
                    if (drawn != null
                            && !drawn.text().equals(lottery.text())
                            && filesWithOrders.contains(drawn.place().source())) {
                        throw new InvalidInputException(
                                "The lottery " + Location.quote(drawn.text()) + " has already broken the ties of "
                                        + drawn.place().source() + "; draw again from the files that it was made of.");
                    }
                    builder.lottery(lottery.text());
                    drawn = lottery;
                    origin = traced ? null : lottery.origin();
                }
            } catch (InvalidInputException e) {
                throw clause.place().error(e);
            }
            traced |= origin != null;
            draft.origins.set(RuleKey.PRIORITIES, null, origin);
        }
        return builder;
    }

    /** Agents under the same bans, and with no conflict of their own, share one list. */
    private InstanceBuilder applyBans(InstanceBuilder builder) {
        Map<IntList, List<String>> alike = new HashMap<>();
        bans.forEach((agent, own) -> {
            if (!owners(RuleKey.FORBIDDEN).contains(agent)) {
                alike.computeIfAbsent(own, unused -> new ArrayList<>()).add(agent);
            }
        });
        alike.values().forEach(agents -> builder.forbidden(agents, forbidden(agents.get(0))));
        return builder;
    }

    private Set<String> owners(RuleKey key) {
        return sets.getOrDefault(key, Map.of()).keySet();
    }

    private InstanceBuilder applyLimits(InstanceBuilder builder) {
        List<Integer> allItems =
                List.copyOf(IntStream.range(0, draft.items.size()).boxed().toList());
        for (StatedLimit limit : limits) {
            try {
                builder.limit(limit.numbered(draft, allItems));
            } catch (InvalidInputException e) {
                throw limit.place.error(e);
            }
        }
        return builder;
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
