package org.evenhand.instances.generate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Limit;

/** The scenarios in which each agent gets several items that take place at set times. */
final class Timetables {
    private static final List<String> POLL = List.of("yes", "if need be", "no");
    private static final int SHIFTS_A_WEEK = 14;
    private static final int WEEKDAY_SHIFTS = 10;

    /** Of so many shifts in a row, nobody works two. */
    private static final int REST = 3;

    private Timetables() {}

    static Instance courses(Sketch sketch) {
        sketch.addChoices(sketch.tastes(true), () -> 12);
        sketch.offerSeats(4, 110);
        Dice dice = sketch.dice("slots");
        addSlots(sketch, item -> dice.below(20), 0);
        return sketch.builder.build();
    }

    static Instance workshops(Sketch sketch) {
        sketch.addChoices(sketch.tastes(false), () -> 10);
        int least = Math.max(1, 2 * sketch.offerSeats(3, 160) / 5);
        sketch.runWithOrClose("runs with " + least + " or not at all", Optional.empty(), least);
        addSlots(sketch, item -> item % 3, 1);
        return sketch.builder.build();
    }

    static Instance credits(Sketch sketch) {
        sketch.addChoices(sketch.tastes(false), () -> 10);
        sketch.offerSeats(3, 120);
        Dice dice = sketch.dice("credits");
        Map<Integer, Integer> sizes = new HashMap<>();
        sketch.allItems.forEach(item -> sizes.put(item, 2 + dice.below(3)));
        sketch.builder.limit(
                new Limit("credits", sketch.allItems, 9, 0, Limit.Per.AGENT, Optional.empty(), false, sizes));
        addSlots(sketch, item -> item % 8, 0);
        return sketch.builder.build();
    }

    /** The shifts run from a Monday morning. Each takes a seventh of the staff, of whom four sevenths hold a key. */
    static Instance rota(Sketch sketch) {
        Tastes tastes = sketch.tastes(false);
        int yes = (sketch.items + 2) / 3;
        int ifNeedBe = Math.max(yes, 2 * sketch.items / 3);
        for (int agent = 0; agent < sketch.agents; agent++) {
            int[] order = tastes.next(sketch.items);
            List<int[]> tiers = List.of(
                    Arrays.copyOfRange(order, 0, yes),
                    Arrays.copyOfRange(order, yes, ifNeedBe),
                    Arrays.copyOfRange(order, ifNeedBe, order.length));
            sketch.addTiers(agent, tiers, POLL);
        }
        int staff = sketch.agents / 7;
        sketch.builder.scale(POLL).copies(staff);
        for (int shift = 0; shift + REST <= sketch.items; shift++) {
            sketch.limitEachAgent("rest after g" + (shift + 1), Sketch.range(shift, shift + REST), 0, 1);
        }
        List<Integer> weekends = sketch.allItems.stream()
                .filter(shift -> shift % SHIFTS_A_WEEK >= WEEKDAY_SHIFTS)
                .toList();
        if (!weekends.isEmpty()) {
            int share = weekends.size() * staff / sketch.agents;
            sketch.limitEachAgent("weekends", weekends, share, share + 1);
        }
        // With one to a shift, only key holders could work at all.
        if (staff > 1) {
            sketch.limitEachItem("a key holder", Sketch.range(0, 4 * sketch.agents / 7), 1, Limit.NO_MAX);
        }
        return sketch.builder.build();
    }

    private static void addSlots(Sketch sketch, IntUnaryOperator slotOf, int min) {
        Map<Integer, List<Integer>> slots = new TreeMap<>();
        for (int item : sketch.allItems) {
            slots.computeIfAbsent(slotOf.applyAsInt(item), unused -> new ArrayList<>())
                    .add(item);
        }
        slots.forEach((slot, items) -> sketch.limitEachAgent("slot " + (slot + 1), items, min, 1));
    }
}
