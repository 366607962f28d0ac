package org.evenhand.search.internal.priority;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.evenhand.search.internal.goal.Cost;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Ranking;

/**
 * The listed pairs of a problem with one good each, numbered agent by agent and best first, with the goals folded into one
 * cost for each. That cost is what the pair adds against the agent's getting nothing that it listed. Immutable.
 */
final class Applications {
    /** A goal's unit outweighs this many of the next one's widest step. The sum only guides a search, and proves nothing. */
    private static final long RATIO = 32;

    /** Later goals are left out once the costs would pass this, so that a path's length and a node fit one long. */
    private static final long MOST_COST = 1L << 30;

    /** An agent's applications run from its entry to the next. */
    final int[] first;

    final int[] agent;
    final int[] item;
    final int[] rank;
    final int[] standing;

    /** What the problem says of each pair. */
    final byte[] state;

    final long[] cost;

    /** By item, its applications in the order of their standing. */
    final int[][] queues;

    /** What a unit of the second goal costs, or with one goal a small part of a unit of that: the scale of a temperature. */
    final double unit;

    private final Problem problem;
    private final int[] slot;

    Applications(Problem problem, List<Cost> goals) {
        this.problem = problem;
        Instance instance = problem.instance();
        first = new int[problem.agents() + 1];
        for (int who = 0; who < problem.agents(); who++) {
            first[who + 1] = first[who]
                    + (instance.maxItems(who) == 0
                            ? 0
                            : instance.explicitRanking(who).size());
        }
        int count = first[problem.agents()];
        agent = new int[count];
        item = new int[count];
        slot = new int[count];
        rank = new int[count];
        standing = new int[count];
        state = new byte[count];
        IntArrayList[] lists = new IntArrayList[problem.items()];
        Arrays.setAll(lists, unused -> new IntArrayList());
        for (int who = 0; who < problem.agents(); who++) {
            Ranking ranking = instance.explicitRanking(who);
            boolean closed = problem.maxSize(who) == 0 || instance.pinned(who).length > 0;
            for (int at = first[who]; at < first[who + 1]; at++) {
                agent[at] = who;
                item[at] = ranking.item(at - first[who]);
                slot[at] = problem.pairs().slot(who, item[at]);
                rank[at] = problem.pairs().ranks(who)[slot[at]];
                standing[at] = instance.priorities().standing(who, item[at]);
                byte given = problem.states(who)[slot[at]];
                state[at] = closed && given == Problem.OPEN ? Problem.FORBIDDEN : given;
                lists[item[at]].add(at);
            }
        }
        Arrays.stream(lists).forEach(list -> list.sort((one, other) -> standing[one] - standing[other]));
        queues = Arrays.stream(lists).map(IntArrayList::toIntArray).toArray(int[][]::new);
        cost = new long[count];
        unit = fold(levels(goals));
    }

    /** Returns each goal's cost of each application, after the rules' own wish, less those that repeat an earlier one. */
    private List<long[]> levels(List<Cost> goals) {
        boolean fillsAll = problem.minHandedOut() > 0;
        List<long[]> levels = new ArrayList<>();
        levels.add(IntStream.range(0, cost.length)
                .mapToLong(at -> state[at] == Problem.PINNED || problem.minSize(agent[at]) > 0 ? -2 : fillsAll ? -1 : 0)
                .toArray());
        for (Cost goal : goals) {
            levels.add(IntStream.range(0, cost.length)
                    .mapToLong(at -> added(goal, at))
                    .toArray());
        }
        List<long[]> kept = new ArrayList<>();
        for (long[] level : levels) {
            if (widest(level) > 0 && kept.stream().noneMatch(earlier -> isMultiple(level, earlier))) {
                kept.add(level);
            }
        }
        return kept;
    }

    private long added(Cost goal, int at) {
        int who = agent[at];
        Instance instance = problem.instance();
        long ofPair = goal.ofSlot(who, slot[at]);
        if (instance.unrankedRank(who) > 0 && problem.seats() >= problem.agents()) {
            // The agent then gets an unlisted item otherwise.
            int[] ranks = problem.pairs().ranks(who);
            int unlisted = 0;
            while (ranks[unlisted] != instance.unrankedRank(who)) {
                unlisted++;
            }
            return ofPair - goal.ofSlot(who, unlisted);
        }
        return ofPair + goal.ofStep(problem.items() + who, 1) + goal.ofStep(item[at], 1);
    }

    private static long widest(long[] level) {
        return Arrays.stream(level).map(Math::abs).max().orElse(0);
    }

    private static boolean isMultiple(long[] level, long[] of) {
        int pivot = IntStream.range(0, of.length)
                .filter(at -> of[at] != 0)
                .findFirst()
                .orElseThrow();
        return IntStream.range(0, of.length).allMatch(at -> level[at] * of[pivot] == of[at] * level[pivot]);
    }

    /** Adds the levels up, and returns the {@link #unit}. */
    private double fold(List<long[]> levels) {
        double second = 1.0 / RATIO;
        for (int k = 0; k < levels.size(); k++) {
            long[] level = levels.get(k);
            long factor = RATIO * widest(level);
            if (k > 0 && (double) factor * (double) widest(cost) > MOST_COST) {
                break;
            }
            long divisor = 1 + widest(level) / MOST_COST;
            Arrays.setAll(cost, at -> cost[at] * factor + level[at] / divisor);
            second = k == 0 ? second : k == 1 ? 1 : second * (double) factor;
        }
        return second;
    }

    long widestCost() {
        return widest(cost);
    }
}
