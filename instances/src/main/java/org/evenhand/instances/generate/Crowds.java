package org.evenhand.instances.generate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Unranked;

/** The scenarios in which many agents each want several items whose seats are scarce, under rules that cross. */
final class Crowds {
    private static final List<String> RATINGS = List.of("5", "4", "3", "2", "1");

    /** A student's load is drawn from these. */
    private static final int[] LOADS = {1, 2, 3, 3, 3, 4, 4, 5, 6, 6};

    private static final int MOST_RATED = 50;
    private static final int SEATS_PERCENT = 95;

    /** A section starts in one of so many hours of the week, and may last into the next. */
    private static final int HOURS = 14;

    private static final int PERIODS = 6;
    private static final int CHOICES = 10;

    private Crowds() {}

    static Instance enrolment(Sketch sketch) {
        Tastes tastes = sketch.tastes(false);
        Dice dice = sketch.dice("students");
        long demand = 0;
        for (int agent = 0; agent < sketch.agents; agent++) {
            int[] rated = tastes.next(1 + dice.below(MOST_RATED));
            int[] ends = IntStream.rangeClosed(0, RATINGS.size())
                    .map(tier -> tier == 0 ? 0 : tier == RATINGS.size() ? rated.length : dice.below(rated.length + 1))
                    .sorted()
                    .toArray();
            List<int[]> tiers = IntStream.range(0, RATINGS.size())
                    .mapToObj(tier -> Arrays.copyOfRange(rated, ends[tier], ends[tier + 1]))
                    .toList();
            sketch.addTiers(agent, tiers, RATINGS);
            int load = LOADS[dice.below(LOADS.length)];
            sketch.builder.maxItems(Sketch.agentName(agent), load);
            demand += load;
        }
        sketch.builder.scale(RATINGS).unranked(Unranked.FORBIDDEN).leftovers(true);
        addSections(sketch, (double) demand * SEATS_PERCENT / 100 / sketch.items);
        return sketch.builder.build();
    }

    /** Gives each section its seats and its hours. Half of the sections repeat the course before them. */
    private static void addSections(Sketch sketch, double meanSeats) {
        Dice dice = sketch.dice("sections");
        List<List<Integer>> hours = new ArrayList<>();
        IntStream.rangeClosed(0, HOURS).forEach(hour -> hours.add(new ArrayList<>()));
        for (int item = 0; item < sketch.items; item++) {
            long seats = Math.round(meanSeats * (0.25 + 1.5 * dice.uniform()));
            sketch.builder.copies(
                    sketch.itemNames(new int[] {item}).get(0), (int) Math.max(1, Math.min(sketch.agents, seats)));
            int start = dice.below(HOURS);
            hours.get(start).add(item);
            if (dice.chance(0.4)) {
                hours.get(start + 1).add(item);
            }
            if (item % 2 == 1 && dice.chance(0.5)) {
                sketch.limitEachAgent("one section of g" + item, List.of(item - 1, item), 0, 1);
            }
        }
        for (int hour = 0; hour < hours.size(); hour++) {
            if (hours.get(hour).size() > 1) {
                sketch.limitEachAgent("hour " + (hour + 1), hours.get(hour), 0, 1);
            }
        }
    }

    /** A class's periods are consecutive items. There are never more periods than classes, and items left over are in no list. */
    static Instance periods(Sketch sketch) {
        int periods = Math.min(PERIODS, (int) Math.sqrt(sketch.items));
        int classes = sketch.items / periods;
        Tastes tastes = new Tastes(classes, false, sketch.dice("tastes"));
        for (int agent = 0; agent < sketch.agents; agent++) {
            List<int[]> tiers = Arrays.stream(tastes.next(CHOICES))
                    .mapToObj(number -> IntStream.range(periods * number, periods * (number + 1))
                            .toArray())
                    .toList();
            sketch.addTiers(agent, tiers, List.of());
        }
        sketch.builder
                .copies((int) Sketch.ceiling(3L * sketch.agents, 2L * classes))
                .leftovers(true);
        for (int number = 0; number < classes; number++) {
            sketch.limitEachAgent(
                    "class " + (number + 1), Sketch.range(periods * number, periods * (number + 1)), 0, 1);
        }
        for (int period = 0; period < periods; period++) {
            int own = period;
            sketch.limitEachAgent(
                    "period " + (period + 1),
                    sketch.allItems.stream()
                            .filter(item -> item % periods == own)
                            .toList(),
                    1,
                    1);
        }
        return sketch.builder.build();
    }
}
