package org.evenhand.instances.internal.limits;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.instances.internal.draft.Clause;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.instances.internal.draft.RuleKey;
import org.evenhand.verifier.internal.Message;
import org.jspecify.annotations.Nullable;

/** Each item's copies, each bundle's bounds, and whether copies may be left over, after every override. */
public final class Capacities {
    private final Draft draft;
    private final Map<RuleKey, Map<String, Clause.Amount>> own = new HashMap<>();
    private final Map<RuleKey, Integer> common =
            new HashMap<>(Map.of(RuleKey.COPIES, 1, RuleKey.MAX_ITEMS, Integer.MAX_VALUE));
    private final Set<String> told = new HashSet<>();
    private final int greatest;
    private boolean leftovers;

    public Capacities(Draft draft) {
        this.draft = draft;
        for (Clause clause : draft.rules) {
            if (clause instanceof Clause.Amount amount) {
                enter(amount);
            } else if (clause instanceof Clause.Switch choice && choice.key() == RuleKey.LEFTOVERS) {
                leftovers = choice.on();
            }
        }
        greatest = draft.items.list().stream().mapToInt(this::of).max().orElse(0);
    }

    private void enter(Clause.Amount amount) {
        String subject = amount.subject();
        if (subject == null) {
            own.remove(amount.key());
            common.put(amount.key(), amount.value());
        } else {
            own.computeIfAbsent(amount.key(), unused -> new HashMap<>()).put(subject, amount);
        }
    }

    public int of(String item) {
        return of(RuleKey.COPIES, item);
    }

    private int of(RuleKey key, String subject) {
        Clause.Amount amount = own.getOrDefault(key, Map.of()).get(subject);
        return amount == null ? common.getOrDefault(key, 0) : amount.value();
    }

    /** Bounds some bundles. A tighter bound that is in force stays, so that no rule is relaxed. */
    void narrow(List<String> agents, @Nullable Double least, @Nullable Double most, Location place, Message origin) {
        for (String agent : agents) {
            if (least != null && least > of(RuleKey.MIN_ITEMS, agent)) {
                add(new Clause.Amount(RuleKey.MIN_ITEMS, agent, least.intValue(), place, origin));
            }
            if (most != null && most < of(RuleKey.MAX_ITEMS, agent)) {
                add(new Clause.Amount(RuleKey.MAX_ITEMS, agent, most.intValue(), place, origin));
            }
        }
    }

    private void add(Clause.Amount amount) {
        draft.rules.add(amount);
        enter(amount);
    }

    int greatest() {
        return greatest;
    }

    boolean mayBeLeftOver() {
        return leftovers;
    }

    /** Returns whether this file gave the item's copies. */
    boolean cameFrom(String item, Location file) {
        Clause.Amount copies = own.getOrDefault(RuleKey.COPIES, Map.of()).get(item);
        return copies != null && copies.place().source().equals(file.source());
    }

    /** Returns those of the items that have a copy, and says that a minimum passes over the others. */
    List<String> offered(List<String> items, Location minimum) {
        List<String> withdrawn =
                items.stream().filter(item -> of(item) == 0 && told.add(item)).toList();
        if (!withdrawn.isEmpty()) {
            draft.warnings.add(
                    "item without copies",
                    minimum,
                    "No minimum applies to " + TypedText.some(withdrawn) + ", with 0 copies.");
        }
        return items.stream().filter(item -> of(item) > 0).toList();
    }
}
