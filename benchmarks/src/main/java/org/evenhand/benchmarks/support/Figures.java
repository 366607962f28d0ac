package org.evenhand.benchmarks.support;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.evenhand.search.Objective;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Place;

/** What an allocation is worth, worked out here so that no solver's word is taken for it. */
public final class Figures {
    private static final int PLACES_SHOWN = 3;

    private Figures() {}

    /** Orders allocations of one instance from the best: by the copies handed out, and then by each goal. */
    public static Comparator<Allocation> bestFirst(List<Objective> goals) {
        Comparator<Allocation> order = Comparator.comparingInt(allocation -> -allocation.handedOut());
        for (Objective goal : goals) {
            order = order.thenComparing((one, other) -> compare(goal, one, other));
        }
        return order;
    }

    private static int compare(Objective goal, Allocation one, Allocation other) {
        return switch (goal) {
            case RANK_SUM, GRADES, EVEN, NONE, SERVED, EVEN_LOADS, EQUAL ->
                Double.compare(total(goal, one), total(goal, other));
            case SCORE -> Double.compare(total(goal, other), total(goal, one));
            case WORST_OFF -> {
                int served = compare(Objective.SERVED, one, other);
                yield served != 0 ? served : compareProfiles(profile(goal, one), profile(goal, other));
            }
            case FIRST_CHOICES -> compareProfiles(profile(goal, other), profile(goal, one));
        };
    }

    /** Compares the counts at the first place, in the profiles' order, at which they differ. */
    private static int compareProfiles(SortedMap<Place, Integer> one, SortedMap<Place, Integer> other) {
        TreeMap<Place, Integer> lead = new TreeMap<>(one);
        other.forEach((place, count) -> lead.merge(place, -count, Integer::sum));
        return lead.values().stream().filter(count -> count != 0).findFirst().orElse(0);
    }

    /** Returns a goal's figure, or 0 for a goal that is not a sum. */
    public static double total(Objective goal, Allocation allocation) {
        Instance instance = allocation.instance();
        return switch (goal) {
            case RANK_SUM -> sum(allocation, instance::rank);
            case GRADES -> sum(allocation, (agent, item) -> instance.grade(agent, instance.rank(agent, item)));
            case SCORE -> sum(allocation, instance::score);
            case EVEN -> {
                // The kth holder adds 2k - 1 to the square.
                int[] holders = new int[instance.itemCount()];
                yield sum(allocation, (agent, item) -> 2 * ++holders[item] - 1);
            }
            case SERVED ->
                (double) IntStream.range(0, instance.agentCount())
                        .filter(agent -> allocation.size(agent) == 0
                                && !instance.allChores()
                                && instance.chores(agent).length == 0)
                        .count();
            case EVEN_LOADS ->
                sizes(allocation).mapToDouble(size -> (double) size * size).sum();
            case WORST_OFF, FIRST_CHOICES, NONE, EQUAL -> 0;
        };
    }

    private static IntStream sizes(Allocation allocation) {
        return IntStream.range(0, allocation.instance().agentCount()).map(allocation::size);
    }

    private static double sum(Allocation allocation, ToDoubleBiFunction<Integer, Integer> cost) {
        double sum = 0;
        for (int agent = 0; agent < allocation.instance().agentCount(); agent++) {
            for (int item : allocation.bundle(agent)) {
                sum += cost.applyAsDouble(agent, item);
            }
        }
        return sum;
    }

    /** Returns the copies held at each place, in the order in which the goal looks at them. */
    private static SortedMap<Place, Integer> profile(Objective goal, Allocation allocation) {
        TreeMap<Place, Integer> counts = new TreeMap<>(
                goal == Objective.WORST_OFF ? Comparator.<Place>reverseOrder() : Comparator.<Place>naturalOrder());
        for (int agent = 0; agent < allocation.instance().agentCount(); agent++) {
            for (int rank : allocation.ranks(agent)) {
                counts.merge(allocation.instance().place(agent, rank), 1, Integer::sum);
            }
        }
        return counts;
    }

    /** Returns the copies, where they are a question, and each goal's figure: {@code 416 / 420 / 2x#7 5x#6 9x#5}. */
    public static String shown(List<Objective> goals, Allocation allocation) {
        List<String> parts = new ArrayList<>();
        if (allocation.instance().leftovers()) {
            parts.add(MarkdownTable.fixed(allocation.handedOut(), 0));
        }
        for (Objective goal : goals) {
            parts.add(
                    switch (goal) {
                        case RANK_SUM, GRADES, EVEN, NONE, SERVED, EVEN_LOADS, EQUAL ->
                            MarkdownTable.fixed(total(goal, allocation), 0);
                        case SCORE -> MarkdownTable.fixed(total(goal, allocation), 2);
                        case WORST_OFF, FIRST_CHOICES ->
                            String.join(
                                    " ",
                                    profile(goal, allocation).entrySet().stream()
                                            .limit(PLACES_SHOWN)
                                            .map(Figures::shown)
                                            .toList());
                    });
        }
        return String.join(" / ", parts);
    }

    private static String shown(Map.Entry<Place, Integer> count) {
        Place place = count.getKey();
        return count.getValue() + (place.choice() > 0 ? "x#" + place.choice() : "xg" + place.grade());
    }

    /** Returns the moves between two allocations of one instance. */
    public static int moves(Allocation from, Allocation to) {
        int[] lost = holdersMissing(from, to);
        int[] gained = holdersMissing(to, from);
        int moves = 0;
        for (int item = 0; item < lost.length; item++) {
            moves += Math.max(lost[item], gained[item]);
        }
        return moves;
    }

    private static int[] holdersMissing(Allocation holding, Allocation other) {
        int[] missing = new int[holding.instance().itemCount()];
        for (int agent = 0; agent < holding.instance().agentCount(); agent++) {
            for (int item : holding.bundle(agent)) {
                missing[item] += other.holds(agent, item) ? 0 : 1;
            }
        }
        return missing;
    }
}
