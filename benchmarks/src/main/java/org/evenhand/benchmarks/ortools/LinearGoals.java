package org.evenhand.benchmarks.ortools;

import it.unimi.dsi.fastutil.ints.Int2LongLinkedOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.ToLongBiFunction;
import java.util.stream.Stream;
import org.evenhand.search.Objective;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InvalidInputException;
import org.evenhand.verifier.Place;

/** States Evenhand's goals over a {@link FairModel}'s variables, the most important first. */
final class LinearGoals {
    private static final int SCORE_UNITS = 1000;

    private final FairModel model;
    private final Instance instance;

    LinearGoals(FairModel model, Instance instance) {
        this.model = model;
        this.instance = instance;
    }

    List<LinearGoal> ofSolve(List<Objective> objectives) {
        if (instance.hasLengths()) {
            throw new InvalidInputException("CP-SAT's model lacks the items' lengths.");
        }
        List<LinearGoal> goals = new ArrayList<>();
        if (instance.leftovers()) {
            goals.add(sum((agent, item) -> -1));
        }
        objectives.forEach(objective -> goals.addAll(of(objective)));
        return goals.isEmpty() ? List.of(sum((agent, item) -> 0)) : goals;
    }

    private List<LinearGoal> of(Objective objective) {
        return switch (objective) {
            case NONE -> List.of();
            case RANK_SUM -> List.of(sum(instance::rank));
            case GRADES -> List.of(sum((agent, item) -> place(agent, item).grade()));
            case SCORE -> List.of(sum((agent, item) -> -wholeScore(agent, item)));
            case WORST_OFF ->
                Stream.concat(Stream.of(unserved()), counts(places().descendingSet(), 1).stream())
                        .toList();
            case SERVED -> List.of(unserved());
            case FIRST_CHOICES -> counts(places(), -1);
            case EVEN -> List.of(squares());
            case EVEN_LOADS, EQUAL ->
                throw new InvalidInputException("CP-SAT's model lacks the goal " + objective.key() + ".");
        };
    }

    /** An item's moves are the holders that it gains, plus the amount by which its number of holders falls. */
    LinearGoal ofRepair(Allocation start) {
        Int2LongLinkedOpenHashMap terms =
                sum((agent, item) -> start.holds(agent, item) ? 0 : 1).terms();
        long offset = 0;
        for (int item = 0; item < instance.itemCount(); item++) {
            int before = 0;
            for (int agent = 0; agent < instance.agentCount(); agent++) {
                before += start.holds(agent, item) ? 1 : 0;
            }
            if (instance.leftovers()) {
                CpProgram.Sum holders = model.holders(item);
                int fall = model.program.variable(0, before, before - holders.hint());
                holders.plus(1, fall).between(before, CpProgram.INFINITE);
                terms.put(fall, 1);
            } else {
                offset += Math.max(0, before - instance.copies(item));
            }
        }
        return new LinearGoal(terms, offset, instance.totalCopies() + start.handedOut());
    }

    private LinearGoal sum(ToLongBiFunction<Integer, Integer> cost) {
        Int2LongLinkedOpenHashMap terms = new Int2LongLinkedOpenHashMap();
        long least = 0;
        long most = 0;
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            for (int item = 0; item < instance.itemCount(); item++) {
                long coefficient = model.holds[agent][item] == CpProgram.ZERO ? 0 : cost.applyAsLong(agent, item);
                if (coefficient != 0) {
                    terms.put(model.holds[agent][item], coefficient);
                    least = Math.min(least, coefficient);
                    most = Math.max(most, coefficient);
                }
            }
        }
        return new LinearGoal(terms, 0, (most - least) * instance.totalCopies());
    }

    private List<LinearGoal> counts(NavigableSet<Place> places, int sign) {
        return places.stream()
                .map(counted -> sum((agent, item) -> place(agent, item).equals(counted) ? sign : 0))
                .toList();
    }

    /** A Boolean for each agent without chores, which is 1 unless it holds something. */
    private LinearGoal unserved() {
        Int2LongLinkedOpenHashMap terms = new Int2LongLinkedOpenHashMap();
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            if (!instance.allChores() && instance.chores(agent).length == 0) {
                CpProgram.Sum size = model.program.sum();
                Arrays.stream(model.holds[agent]).forEach(pair -> size.plus(1, pair));
                int without = model.program.variable(0, 1, 1 - size.hint());
                size.plus(1, without).between(1, CpProgram.INFINITE);
                terms.put(without, 1);
            }
        }
        return new LinearGoal(terms, 0, instance.agentCount());
    }

    /** A Boolean for each copy, of which the kth costs 2k - 1. The cheapest are taken first, so they add up to a square. */
    private LinearGoal squares() {
        Int2LongLinkedOpenHashMap terms = new Int2LongLinkedOpenHashMap();
        long range = 0;
        for (int item = 0; item < instance.itemCount(); item++) {
            CpProgram.Sum unmatched = model.holders(item);
            for (int copy = 1; copy <= Math.min(instance.copies(item), instance.agentCount()); copy++) {
                int taken = model.program.variable(0, 1, unmatched.hint());
                unmatched.plus(-1, taken);
                terms.put(taken, 2L * copy - 1);
                range += 2L * copy - 1;
            }
            unmatched.between(0, 0);
        }
        return new LinearGoal(terms, 0, range);
    }

    private NavigableSet<Place> places() {
        NavigableSet<Place> places = new TreeSet<>();
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            for (int rank = 1; rank <= instance.rankCount(agent); rank++) {
                places.add(instance.place(agent, rank));
            }
        }
        return places;
    }

    private Place place(int agent, int item) {
        return instance.place(agent, instance.rank(agent, item));
    }

    private long wholeScore(int agent, int item) {
        double units = instance.score(agent, item) * SCORE_UNITS;
        if (Math.abs(units - Math.rint(units)) > 1e-6) {
            throw new InvalidInputException("The score " + instance.score(agent, item)
                    + " has more than 3 decimals, which CP-SAT's model lacks.");
        }
        return Math.round(units);
    }
}
