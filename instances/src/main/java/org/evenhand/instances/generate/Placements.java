package org.evenhand.instances.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Limit;
import org.evenhand.verifier.Unranked;

/** The scenarios in which each agent gets one place. */
final class Placements {
    private Placements() {}

    static Instance places(Sketch sketch) {
        sketch.addChoices(sketch.tastes(true), () -> 8);
        sketch.offerSeats(1, 110);
        return sketch.builder.build();
    }

    static Instance teams(Sketch sketch) {
        sketch.addChoices(sketch.tastes(true), () -> 7);
        sketch.builder.copies(5).maxItems(1).leftovers(true).unranked(Unranked.FORBIDDEN);
        sketch.runWithOrClose("a team has 3 or none", Optional.empty(), 3);
        return sketch.builder.build();
    }

    /** Each supervisor has 2 to 4 projects, and all together can take 110% of the students. */
    static Instance supervisors(Sketch sketch) {
        sketch.addChoices(sketch.tastes(true), () -> 5);
        sketch.offerSeats(1, 150);
        Dice dice = sketch.dice("supervisors");
        int[] order = dice.permutation(sketch.items);
        List<List<Integer>> projects = new ArrayList<>();
        int from = 0;
        while (from < order.length) {
            int to = from + 2 + dice.below(3);
            projects.add(Sketch.slice(order, from, to));
            from = to;
        }
        int capacity = (int) Sketch.ceiling(110L * sketch.agents, 100L * projects.size());
        for (int k = 0; k < projects.size(); k++) {
            sketch.builder.limit(new Limit(
                    "supervisor " + (k + 1),
                    projects.get(k),
                    capacity,
                    0,
                    Limit.Per.TOTAL,
                    Optional.empty(),
                    false,
                    Map.of()));
        }
        return sketch.builder.build();
    }

    /** A quarter come in pairs and a fifth in threes. Half are first-years, who may fill three fifths of a project. */
    static Instance friends(Sketch sketch) {
        sketch.addChoices(sketch.tastes(false), () -> 6);
        int seats = sketch.offerSeats(1, 120);
        int[] order = sketch.dice("friends").permutation(sketch.agents);
        int pairs = sketch.agents / 8;
        for (int k = 0; k < pairs; k++) {
            sketch.runWithOrClose("together " + (k + 1), Optional.of(Sketch.slice(order, 2 * k, 2 * k + 2)), 2);
        }
        for (int k = 0; k < sketch.agents / 15; k++) {
            int from = 2 * pairs + 3 * k;
            sketch.limitEachItem("apart " + (k + 1), Sketch.slice(order, from, from + 3), 0, 1);
        }
        List<Integer> firstYears = Sketch.slice(sketch.dice("years").permutation(sketch.agents), 0, sketch.agents / 2);
        sketch.limitEachItem("first-years", firstYears, 0, (int) Sketch.ceiling(3L * seats, 5));
        return sketch.builder.build();
    }

    static Instance tutorials(Sketch sketch) {
        Dice dice = sketch.dice("answers");
        sketch.addChoices(sketch.tastes(false), () -> dice.chance(0.25) ? 0 : 2 + dice.below(3));
        sketch.offerSeats(1, 150);
        return sketch.builder.build();
    }
}
