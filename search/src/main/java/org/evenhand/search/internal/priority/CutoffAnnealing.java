package org.evenhand.search.internal.priority;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.evenhand.search.internal.annealing.RoundRobin;
import org.evenhand.search.internal.budget.Budget;
import org.evenhand.search.internal.budget.FastRandom;
import org.evenhand.search.internal.budget.Rates;
import org.evenhand.search.internal.budget.Task;
import org.evenhand.search.internal.goal.GoalOrder;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.search.internal.scoreboard.Incumbent;
import org.evenhand.search.internal.scoreboard.Method;
import org.evenhand.verifier.Allocation;

/**
 * Simulated annealing on the items' cut-offs, for one good each under capacities, where ties leave a choice. The
 * {@link CutoffFlow} makes the best of each set of cut-offs, for all goals at once, so one walk lasts through all stages.
 *
 * <p>A step moves one item's cut-off. It then tightens cut-offs near each stranded agent until all fit, and loosens every
 * cut-off down to the first agent that envies the item. Loosening that far costs nothing, and may let the flow gain.
 */
public final class CutoffAnnealing {
    // A cycle cools between these, in units of the second goal. Each cycle is twice as long as the one before.
    private static final double HOT = 6;
    private static final double COLD = 0.5;
    private static final int FIRST_STEPS_PER_ITEM = 20;

    /** Half of the steps admit an item's next level. The others turn away up to this many of its last holders. */
    private static final int MOST_TURNED_AWAY = 8;

    /** A step that has not found room for all after this many tightenings has lost too much to be kept. */
    private static final int MOST_REPAIRS = 30;

    // A repair walks on from an item, through one of its holders, with this chance and at most this often.
    private static final double CHANCE_OF_HOP = 0.6;
    private static final int MOST_HOPS = 8;

    /** In a large market the first loosening takes many slices, so it reads the clock after this many changes. */
    private static final int CHANGES_PER_CLOCK_READING = 64;

    /** A cut-off behind everybody, which leaves room to subtract a standing. */
    private static final int OPEN = Integer.MAX_VALUE / 2;

    private final Problem problem;
    private final Applications all;
    private final CutoffFlow flow;
    private final FastRandom random;
    private int seated;
    private long best = Long.MAX_VALUE;
    private int[] unoffered = {};
    private long step;
    private long cycle;

    /** Sets out from deferred acceptance, in a problem that this {@link #suits}. */
    public CutoffAnnealing(Problem problem, GoalOrder goals, long seed, Budget budget) {
        this.problem = problem;
        all = new Applications(problem, goals.costs().subList(0, goals.askedCosts()));
        random = new FastRandom(seed);
        int[] cutoff = new int[problem.items()];
        Arrays.fill(cutoff, OPEN);
        int[] capacity =
                IntStream.range(0, cutoff.length).map(problem::maxHolders).toArray();
        Allocation start = DeferredAcceptance.run(problem, true, 1, budget);
        for (int agent = 0; agent < problem.agents(); agent++) {
            int own = start.size(agent) == 0 ? OPEN : problem.pairs().rank(agent, start.bundle(agent)[0]);
            for (int at = all.first[agent]; at < all.first[agent + 1] && all.rank[at] < own; at++) {
                cutoff[all.item[at]] = Math.min(cutoff[all.item[at]], all.standing[at]);
            }
            for (int item : problem.instance().pinned(agent)) {
                capacity[item] -=
                        IntStream.range(all.first[agent], all.first[agent + 1]).anyMatch(at -> all.item[at] == item)
                                ? 0
                                : 1;
            }
        }
        flow = new CutoffFlow(all, capacity, cutoff);
        cycle = (long) FIRST_STEPS_PER_ITEM * problem.items();
        budget.spend(Rates.DRAW * all.item.length);
    }

    /** Returns whether a problem has priorities, one good each and no rows. */
    public static boolean suits(Problem problem) {
        return problem.claimsMatter()
                && problem.oneEachAtMost()
                && problem.rows().count() == 0
                && !problem.envyMatters()
                && !problem.instance().hasChores()
                && problem.items() > 0
                && problem.items() < CutoffFlow.MOST_ITEMS;
    }

    /** Returns about how many bytes a walk takes. */
    public static double bytesFor(Problem problem) {
        return 80.0 * problem.pairs().count() + 200.0 * problem.agents();
    }

    /** Returns the walk as a task of one stage, with this claim on its core. */
    public Task in(Incumbent incumbent, double share) {
        return new Task() {
            @Override
            public double share() {
                return share;
            }

            @Override
            public void run(Budget slice) {
                do {
                    advance(slice);
                    slice.spend(Rates.DRAW + flow.work);
                    flow.work = 0;
                } while (!slice.exhausted());
                offer(incumbent, slice);
            }
        };
    }

    private void advance(Budget slice) {
        if (seated < problem.agents()) {
            flow.reseat(seated++);
            if (seated == problem.agents()) {
                flow.settle(true);
            }
            return;
        }
        if (best < Long.MAX_VALUE || flow.stranded.size() > 0) {
            int item = random.below(problem.items());
            if (!kick(item)) {
                return;
            }
            if (++step >= cycle) {
                step = 0;
                cycle *= 2;
            }
            if (!repair(item)) {
                flow.settle(false);
                return;
            }
        }
        loosenAll(slice);
        if (flow.cost < best) {
            best = flow.cost;
            unoffered = flow.node.clone();
        }
        double temperature = all.unit * HOT * StrictMath.pow(COLD / HOT, (double) step / (double) cycle);
        boolean keep = flow.rise() <= -temperature * StrictMath.log(random.unit());
        flow.settle(keep);
    }

    private boolean kick(int item) {
        if (random.below(2) == 0) {
            for (int k = random.below(MOST_TURNED_AWAY); k >= 0; k--) {
                tighten(item, -1);
            }
            return true;
        }
        int[] queue = all.queues[item];
        int next = flow.firstFrom(item, flow.cutoff[item] + 1);
        if (flow.cutoff[item] == OPEN) {
            return false;
        }
        flow.setCutoff(item, next < queue.length ? all.standing[queue[next]] : OPEN);
        return true;
    }

    /** Moves a cut-off up to the last holder that stands before it, or to a standing between the two. */
    private void tighten(int item, int standing) {
        int last = standing < flow.cutoff[item] ? standing : -1;
        for (int k = 0; k < flow.members[item].size(); k++) {
            int own = all.standing[flow.held[flow.members[item].getInt(k)]];
            last = own < flow.cutoff[item] ? Math.max(last, own) : last;
        }
        flow.setCutoff(item, last);
    }

    /** Tightens items that a stranded agent could reach by moving others, but for one. Returns whether all then fit. */
    private boolean repair(int spared) {
        for (int tries = 0; tries < MOST_REPAIRS && flow.stranded.size() > 0; tries++) {
            int agent = flow.stranded.get(random.below(flow.stranded.size()));
            if (flow.choiceCount(agent) == 0) {
                return false;
            }
            int at = flow.choice(agent, random.below(flow.choiceCount(agent)));
            int standing = all.standing[at];
            for (int hops = 0;
                    hops < MOST_HOPS
                            && (all.item[at] == spared || random.unit() < CHANCE_OF_HOP)
                            && !flow.members[all.item[at]].isEmpty();
                    hops++) {
                int holder = flow.members[all.item[at]].getInt(random.below(flow.members[all.item[at]].size()));
                at = flow.choice(holder, random.below(flow.choiceCount(holder)));
                standing = -1;
            }
            if (all.item[at] != spared) {
                tighten(all.item[at], standing);
            }
        }
        return flow.stranded.size() == 0;
    }

    private void loosenAll(Budget slice) {
        int m = problem.items();
        int changes = 0;
        for (int item = random.below(m), unchanged = 0; unchanged < m; item = item + 1 < m ? item + 1 : 0) {
            int[] queue = all.queues[item];
            int at = flow.firstFrom(item, flow.cutoff[item]);
            while (at < queue.length && !flow.envies(queue[at])) {
                at++;
            }
            int standing = at < queue.length ? all.standing[queue[at]] : OPEN;
            flow.work += Rates.SORTED;
            unchanged++;
            if (standing > flow.cutoff[item]) {
                flow.setCutoff(item, standing);
                unchanged = ++changes % CHANGES_PER_CLOCK_READING == 0 && slice.exhausted() ? m : 0;
            }
        }
    }

    private void offer(Incumbent incumbent, Budget slice) {
        if (unoffered.length > 0) {
            int[][] bundles = new int[unoffered.length][];
            Arrays.setAll(
                    bundles, agent -> unoffered[agent] == flow.outside ? new int[0] : new int[] {unoffered[agent]});
            unoffered = new int[0];
            Allocation listed = Allocation.of(problem.instance(), bundles);
            incumbent.offer(RoundRobin.complete(problem, listed, slice), Method.CUTOFFS);
            slice.spend(Rates.OBJECTS * problem.agents());
        }
    }
}
