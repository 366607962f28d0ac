package org.evenhand.search.optaplanner;

import org.jspecify.annotations.Nullable;
import org.optaplanner.core.api.domain.entity.PlanningEntity;
import org.optaplanner.core.api.domain.entity.PlanningPin;
import org.optaplanner.core.api.domain.lookup.PlanningId;
import org.optaplanner.core.api.domain.variable.PlanningVariable;

/** The planning entity: one copy of an item, whose planning variable is its holder. */
@PlanningEntity
public final class Seat {
    /** The planning variable's name. */
    public static final String HOLDER = "holder";

    @PlanningId
    private final Integer number;

    private final int item;

    @PlanningPin
    private final boolean pinned;

    @PlanningVariable(valueRangeProviderRefs = AllocationPlan.AGENTS, nullable = true)
    private @Nullable Integer holder;

    Seat(int number, int item, boolean pinned, @Nullable Integer holder) {
        this.number = number;
        this.item = item;
        this.pinned = pinned;
        this.holder = holder;
    }

    /** Returns this seat's place in {@link AllocationPlan#seats()}. */
    public int number() {
        return number;
    }

    /** Returns the item's number. */
    public int item() {
        return item;
    }

    /** Returns whether the instance pins this item to its holder. */
    public boolean pinned() {
        return pinned;
    }

    /** Returns the holder's number, or null if the copy is not handed out. */
    public @Nullable Integer holder() {
        return holder;
    }

    /** Sets the holder. A move must tell the score director before and after. */
    public void setHolder(@Nullable Integer holder) {
        this.holder = holder;
    }

    @Override
    public String toString() {
        return "Seat " + number + " of item " + item;
    }
}
