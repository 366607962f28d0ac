package org.evenhand.search.internal.goal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.evenhand.search.internal.problem.Pairs;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Place;

/**
 * A generous profile (the fewest at the worst place, then at the next) or a greedy one (the most at the best place, then
 * at the next). Each has a cost for every place but the best: the number of copies held there or worse. The generous
 * profile takes these from the worst place, and the greedy one from the second best. The number of copies is settled
 * first, so the last count follows.
 */
public final class ProfileGoal implements Goal {
    private final String name;
    private final boolean generous;
    private final Pairs pairs;
    private final List<Place> places;
    private final List<Cost> costs = new ArrayList<>();

    /** By agent and rank, the place's index in {@link #places}. Agents whose ranks have the same places share a row. */
    private final int[][] levels;

    private ProfileGoal(String name, Problem problem, boolean generous) {
        this.name = name;
        this.generous = generous;
        pairs = problem.pairs();
        Instance instance = problem.instance();
        // The grades of an agent's ranks settle their places, so one agent stands for all that have the same.
        Map<IntArrayList, Integer> examples = new HashMap<>();
        levels = new int[problem.agents()][];
        TreeSet<Place> all = new TreeSet<>();
        for (int agent = 0; agent < levels.length; agent++) {
            IntArrayList grades = new IntArrayList(instance.rankCount(agent));
            for (int rank = 1; rank <= instance.rankCount(agent); rank++) {
                grades.add(instance.grade(agent, rank));
            }
            Integer example = examples.putIfAbsent(grades, agent);
            levels[agent] = example == null ? new int[grades.size() + 1] : levels[example];
            for (int rank = 1; example == null && rank <= grades.size(); rank++) {
                all.add(instance.place(agent, rank));
            }
        }
        places = List.copyOf(all);
        for (int agent : examples.values()) {
            for (int rank = 1; rank < levels[agent].length; rank++) {
                levels[agent][rank] = Collections.binarySearch(places, instance.place(agent, rank));
            }
        }
        for (int index = 0; index < places.size() - 1; index++) {
            int level = level(index);
            Cost count = Cost.ofUnits(
                    problem, 0, 1, (agent, slot) -> levels[agent][pairs.ranks(agent)[slot]] >= level ? 1 : 0);
            costs.add(generous && index > 0 ? count.shaped(Cost.Shape.COVERS_PREVIOUS) : count);
        }
    }

    public static Goal worstOff(String name, Problem problem) {
        return new ProfileGoal(name, problem, true);
    }

    public static Goal firstChoices(String name, Problem problem) {
        return new ProfileGoal(name, problem, false);
    }

    /** Returns the best of the places that a cost counts. */
    private int level(int cost) {
        return generous ? places.size() - 1 - cost : cost + 1;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public List<Cost> costs() {
        return costs;
    }

    @Override
    public long[] measure(Allocation allocation) {
        long[] thereOrWorse = new long[places.size() + 1];
        for (int agent = 0; agent < levels.length; agent++) {
            for (int item : allocation.bundle(agent)) {
                thereOrWorse[levels[agent][pairs.rank(agent, item)]] +=
                        pairs.instance().length(item);
            }
        }
        for (int level = places.size() - 1; level >= 0; level--) {
            thereOrWorse[level] += thereOrWorse[level + 1];
        }
        long[] values = new long[costs.size()];
        for (int cost = 0; cost < values.length; cost++) {
            values[cost] = thereOrWorse[level(cost)];
        }
        return values;
    }

    /** Counts the copies at the first place that is not settled, or else at the worst place held or the best there is. */
    @Override
    public UserFigure figure(Knowledge known) {
        long[] values = known.values();
        long[] bounds = known.bounds();
        long held = known.handedOut();
        int at = 0;
        while (at < values.length && bounds[at] >= values[at]) {
            at++;
        }
        // While more copies may be handed out, more may be at the best place too, however few are at the others.
        at = generous || known.mostHandedOut() == held ? at : 0;
        if (at == values.length) {
            at = 0;
            while (generous && at < values.length && values[at] == 0) {
                at++;
            }
        }
        if (at == values.length) {
            return new UserFigure(
                    (double) held,
                    (double) (generous ? held : known.mostHandedOut()),
                    places.isEmpty() ? null : places.get(0));
        }
        if (generous) {
            long worse = at == 0 ? 0 : values[at - 1];
            return new UserFigure(
                    (double) (values[at] - worse), (double) Math.max(0, bounds[at] - worse), places.get(level(at)));
        }
        long notBetter = at == 0 ? held : values[at - 1];
        long mostNotBetter = notBetter + (at == 0 ? known.mostHandedOut() - held : 0);
        return new UserFigure((double) (notBetter - values[at]), (double) (mostNotBetter - bounds[at]), places.get(at));
    }
}
