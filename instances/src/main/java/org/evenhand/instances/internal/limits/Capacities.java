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

/** Each item's copies, and whether some may be left over, after every override. */
final class Capacities {
    private final Draft draft;
    private final Map<String, Clause.Amount> own = new HashMap<>();
    private final Set<String> told = new HashSet<>();
    private final int greatest;
    private int common = 1;
    private boolean leftovers;

    Capacities(Draft draft) {
        this.draft = draft;
        for (Clause clause : draft.rules) {
            if (clause instanceof Clause.Amount copies && copies.key() == RuleKey.COPIES) {
                String item = copies.subject();
                if (item == null) {
                    own.clear();
                    common = copies.value();
                } else {
                    own.put(item, copies);
                }
            } else if (clause instanceof Clause.Switch choice && choice.key() == RuleKey.LEFTOVERS) {
                leftovers = choice.on();
            }
        }
        greatest = draft.items.list().stream().mapToInt(this::of).max().orElse(0);
    }

    int of(String item) {
        Clause.Amount copies = own.get(item);
        return copies == null ? common : copies.value();
    }

    int greatest() {
        return greatest;
    }

    boolean mayBeLeftOver() {
        return leftovers;
    }

    /** Returns whether this file gave the item's copies. */
    boolean cameFrom(String item, Location file) {
        Clause.Amount copies = own.get(item);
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
