package org.evenhand.instances.internal.limits;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.draft.Clause;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.instances.internal.draft.ListColumn;
import org.evenhand.instances.internal.draft.RuleKey;
import org.evenhand.instances.internal.draft.StatedLimit;
import org.evenhand.verifier.NumberColumn;

/** Takes the items' lengths from the first rule that says how much of a bundle each item fills, unless the input gives them. */
public final class ItemLengths {
    private static final int LONGEST = NumberColumn.LENGTHS.most();

    private final Draft draft;
    private final Map<Location, String> inSeveral = new LinkedHashMap<>();
    private boolean settled;

    /** {@code wanted} is false where the items are about to become agents, who have no length. */
    ItemLengths(Draft draft, boolean wanted) {
        this.draft = draft;
        this.settled = !wanted || draft.rules.stream().anyMatch(clause -> clause.key() == RuleKey.LENGTHS);
    }

    /** Returns whether a column can give lengths. One that holds "90 min" or 1.5 describes the items in another way. */
    public static boolean fits(ListColumn column) {
        return column.isNumeric()
                && column.cells.stream()
                        .mapToDouble(cell -> column.reader.number(cell.text(), cell.place()))
                        .allMatch(length -> length >= 1 && length <= LONGEST && length == Math.rint(length));
    }

    /** Takes the limits that each ask for exactly one item of a slot. */
    void fromSlots(ListColumn column, List<StatedLimit> slots, Location place) {
        take(slotsFilled(slots), column, "slots", place);
    }

    /** Takes groups of which an agent may hold one item each. They may be time slots, or only things that clash, so they give no lengths. */
    void noteGroups(ListColumn column, List<StatedLimit> groups, Location place) {
        slotsFilled(groups).entrySet().stream()
                .filter(item -> item.getValue() > 1)
                .map(Map.Entry::getKey)
                .sorted()
                .findFirst()
                .ifPresent(item -> inSeveral.put(
                        place,
                        Location.quote(item) + " has several values in " + Location.quote(column.name())
                                + " but counts as one item, so two short items go out before it. If it is longer, say so"
                                + " in a column \"length\"."));
    }

    /** Warns of an item that is in several such groups, unless there are lengths. */
    void suggest() {
        if (!settled) {
            inSeveral.forEach((place, text) -> draft.warnings.add("length", place, text));
        }
    }

    private static Map<String, Integer> slotsFilled(List<StatedLimit> slots) {
        Map<String, Integer> filled = new HashMap<>();
        for (StatedLimit slot : slots) {
            Optional.ofNullable(slot.items).orElse(List.of()).forEach(item -> filled.merge(item, 1, Integer::sum));
        }
        return filled;
    }

    /** Takes the limits of one budget, which share their sizes. */
    void fromBudget(ListColumn column, List<StatedLimit> budgets, Location place) {
        if (!budgets.isEmpty()) {
            take(budgets.get(0).sizes, column, "sizes", place);
        }
    }

    /** An item that the rule does not count keeps the length 1. Lengths that are all alike would change no choice. */
    private void take(Map<String, Integer> lengths, ListColumn column, String noun, Location place) {
        if (settled || lengths.values().stream().distinct().count() < 2) {
            return;
        }

        int longest = lengths.values().stream().reduce(1, Math::max);
        int unit = longest <= LONGEST
                ? 1
                : lengths.values().stream()
                        .map(BigInteger::valueOf)
                        .reduce(BigInteger.ZERO, BigInteger::gcd)
                        .intValue();
        if (longest / unit > LONGEST) {
            draft.warnings.add(
                    "length",
                    place,
                    "These sizes are too fine to serve as lengths, so the goals count every item once; round the sizes, or add a column \"length\".");
            return;
        }
        lengths.forEach((item, length) ->
                draft.rules.add(new Clause.Amount(RuleKey.LENGTHS, item, length / unit, place, null)));
        draft.notes.add("lengths from the " + noun + " in " + Location.quote(column.name()));
        settled = true;
    }
}
