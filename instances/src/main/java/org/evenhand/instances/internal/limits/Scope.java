package org.evenhand.instances.internal.limits;

import java.util.Arrays;
import java.util.List;
import org.evenhand.instances.columns.Attribute.ListSide;
import org.evenhand.instances.internal.NameTable;
import org.evenhand.instances.internal.draft.Assembly;
import org.evenhand.instances.internal.draft.Ban;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.instances.internal.time.TimeColumns;
import org.evenhand.verifier.Instance;
import org.jspecify.annotations.Nullable;

/** All that a sentence is expanded against: a draft whose files have been read, and whose copies are settled. */
final class Scope {
    final Draft draft;
    final TimeColumns times;
    final OtherColumns others;
    final ColumnFinder finder;
    final Capacities capacities;

    /** Whether an agent may come to hold more than one copy of an item. */
    final boolean severalEach;

    private @Nullable Instance ranked;

    Scope(Draft draft, TimeColumns times, boolean severalEach) {
        this.draft = draft;
        this.times = times;
        this.others = new OtherColumns(draft, times::get);
        this.finder = new ColumnFinder(draft, others);
        this.capacities = new Capacities(draft);
        this.severalEach = severalEach;
    }

    NameTable names(ListSide side) {
        return side == ListSide.ITEMS ? draft.items : draft.agents;
    }

    List<String> names(ListSide side, int[] numbers) {
        return Arrays.stream(numbers).mapToObj(names(side)::name).toList();
    }

    /** Returns the instance so far, for its ranks and grades. */
    Instance ranked() {
        if (ranked == null) {
            ranked = Assembly.build(draft);
        }
        return ranked;
    }

    /** A forbidden good leaves its agent's ranking, so the ranks change. */
    void forbid(Ban ban) {
        draft.bans.add(ban);
        ranked = null;
    }
}
