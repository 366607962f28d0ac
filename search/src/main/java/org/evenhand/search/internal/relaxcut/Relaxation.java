package org.evenhand.search.internal.relaxcut;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.evenhand.search.internal.budget.Budget;
import org.evenhand.search.internal.budget.Rates;
import org.evenhand.search.internal.flow.TopSet;
import org.evenhand.search.internal.goal.Stage;
import org.evenhand.search.internal.problem.Pairs;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.search.internal.scoreboard.Hints;
import org.evenhand.search.internal.scoreboard.Incumbent;
import org.evenhand.search.internal.scoreboard.Method;
import org.evenhand.verifier.Allocation;

/**
 * Relax and cut. The first round solves the {@link PricedFlow}. Each later one prices the violated rows into the costs and
 * solves it again, warm, moving the multipliers by the volume algorithm (Barahona and Anbil, 2000): along the violations
 * of a running average of the flows, which also tends to the optimum of the linear relaxation.
 *
 * <p>Floating point only chooses the multipliers. The bound for those multipliers is computed in integers, so rounding
 * can weaken it but never make it false.
 */
public final class Relaxation {
    /** A separation costs several rounds, and the average that it reads moves little in fewer. */
    private static final int ROUNDS_PER_SEPARATION = 10;
    /** The bound rises in fits, so its progress is judged over this many rounds. */
    private static final int ROUNDS_PER_REVIEW = 100;

    // The step's length, in units of cost. It grows with each better bound, faster if the next flow points the
    // same way, and shrinks after a run of failures.
    private static final double FIRST_STEP = 0.3;
    private static final double RESTART_STEP = 0.1;
    private static final double GROW = 1.2;
    private static final double GROW_SLOWLY = 1.05;
    private static final double SHRINK = 0.7;
    private static final int FAILURES_PER_SHRINK = 10;

    // The greatest weight of the last flow in the average. It falls as the bound settles; the least is a part of it.
    private static final double FIRST_BLEND = 0.1;
    private static final double RESTART_BLEND = 0.15;
    private static final double LAST_BLEND = 0.01;
    private static final double BLEND_RANGE = 3;

    /** Each ceiling that is priced takes a table of all pairs. */
    private static final int MOST_CEILINGS = 3;

    private static final double BYTES_PER_PAIR = 45;

    private final Stage stage;
    private final Problem problem;
    private final Incumbent incumbent;
    private final List<TopSet> watched;
    private final PricedFlow flow;
    private final RowPool pool;
    private final float[][] shares;
    private int rounds;
    private long latest;
    private long best = Long.MIN_VALUE;
    private long first;
    private long atLastReview;
    private double unit = 1;
    private double step;
    private double blend = FIRST_BLEND;
    private int failures;
    private int stalledReviews;
    private boolean reviewing = true;

    public Relaxation(Incumbent incumbent) {
        this(incumbent, List.of());
    }

    /** Makes a relaxation of the incumbent's stage in which the counts of some top sets can be confined. */
    public Relaxation(Incumbent incumbent, List<TopSet> watched) {
        this.watched = watched;
        this.incumbent = incumbent;
        stage = incumbent.stage();
        problem = stage.problem();
        List<Stage.Ceiling> ceilings = pricedCeilings(stage);
        pool = new RowPool(problem, ceilings);
        flow = new PricedFlow(stage, ceilings, watched, pool.prices);
        shares = new float[problem.agents()][problem.items()];
    }

    /** Each ceiling that is priced takes a table, so only the last few are. The incumbent holds to them all. */
    private static List<Stage.Ceiling> pricedCeilings(Stage stage) {
        int all = stage.ceilings().size();
        return stage.ceilings().subList(Math.max(0, all - MOST_CEILINGS), all);
    }

    /** Returns whether a stage's pairs are full, and its costs small enough for exact sums. */
    public static boolean suits(Stage stage) {
        Pairs pairs = stage.problem().pairs();
        return pairs.full()
                && pairs.count() < Integer.MAX_VALUE / 2
                && stage.cost().largest() <= PricedFlow.MOST_PRICED_COST;
    }

    /** Returns about how many bytes a relaxation takes, with two copies of its hints. */
    public static double bytesFor(Stage stage) {
        return (BYTES_PER_PAIR + Long.BYTES * pricedCeilings(stage).size())
                * stage.problem().pairs().count();
    }

    /** Tries one set of multipliers, offering the flow to the incumbent. Returns false if the budget ran out first. */
    public boolean round(Budget budget) {
        if (rounds % ROUNDS_PER_SEPARATION == 1) {
            pool.separate(shares, budget);
        }
        double norm = 0;
        for (PricedRow row : pool.rows) {
            norm += row.centre > 0 || row.average > 0 ? row.average * row.average : 0;
        }
        // Just after a restart the centre itself is tried, to learn its value under the new fixings.
        double length = best == Long.MIN_VALUE ? 0 : step / Math.sqrt(Math.max(norm, 1e-4));
        for (PricedRow row : pool.rows) {
            row.trial = Math.max(0, row.centre + length * row.average);
        }
        long constant = pool.price(flow.scale, budget);
        if (!flow.solve(budget)) {
            // The potentials no longer go with any bound, so they must force nothing.
            latest = Long.MIN_VALUE / 2;
            return false;
        }
        latest = flow.value() - constant;
        boolean violates = false;
        for (PricedRow row : pool.rows) {
            row.latest = row.excess(flow);
            violates |= row.latest > 1e-9;
        }
        budget.spend(pool.rows.size() * (Rates.SORTED + Rates.STEP * problem.seats() / problem.agents())
                + problem.pairs().count() / 4
                + Rates.OBJECTS);
        if (!violates && latest <= incumbent.cost() * flow.scale) {
            incumbent.offer(flow.allocation(), Method.RELAX_AND_CUT);
        }
        if (rounds == 0) {
            first = atLastReview = latest;
            unit = measureUnit();
            step = unit * FIRST_STEP;
        }
        adaptStep();
        average(rounds == 0 ? 1 : chooseBlend());
        if (++rounds % ROUNDS_PER_REVIEW == 0 && reviewing) {
            review();
        }
        return true;
    }

    private void adaptStep() {
        if (latest > best) {
            double agreement = 0;
            for (PricedRow row : pool.rows) {
                agreement += (row.trial - row.centre) * row.latest;
                row.centre = row.trial;
            }
            step *= agreement > 0 ? GROW : GROW_SLOWLY;
            best = latest;
            failures = 0;
        } else if (++failures % FAILURES_PER_SHRINK == 0) {
            step = Math.max(step * SHRINK, unit * 1e-4);
        }
    }

    /** Returns the weight for the last flow that leaves the least averaged violation, within the allowed range. */
    private double chooseBlend() {
        double along = 0;
        double squared = 1e-9;
        for (PricedRow row : pool.rows) {
            if (row.centre > 0 || row.average > 0) {
                along += row.average * (row.average - row.latest);
                squared += (row.average - row.latest) * (row.average - row.latest);
            }
        }
        return Math.max(blend / BLEND_RANGE, Math.min(blend, along / squared));
    }

    private void average(double weight) {
        for (PricedRow row : pool.rows) {
            row.average += weight * (row.latest - row.average);
        }
        float kept = (float) (1 - weight);
        for (int agent = 0; agent < shares.length; agent++) {
            float[] row = shares[agent];
            for (int item = 0; item < row.length; item++) {
                // The tiny term keeps unused shares from decaying into slow subnormal numbers.
                row[item] = row[item] * kept + 1e-20f;
            }
            for (int k = 0; k < flow.size[agent]; k++) {
                row[flow.bundle[agent][k]] += (float) weight;
            }
        }
    }

    private void review() {
        double gain = (double) best - atLastReview;
        if (gain < 0.02 * ((double) best - first) || gain == 0) {
            blend = Math.max(LAST_BLEND, blend / 2);
        }
        stalledReviews = gain <= 0.002 * Math.max((double) best - first, unit * flow.scale) ? stalledReviews + 1 : 0;
        atLastReview = best;
    }

    /** The typical cost of an item's next best holder: the scale for steps, temperatures and penalties. */
    private double measureUnit() {
        long cap = Math.max(1, stage.cost().mostOfPair()) * flow.scale;
        long[] least = new long[problem.items()];
        for (int agent = 0; agent < problem.agents(); agent++) {
            for (int item = 0; item < least.length; item++) {
                long cost = Math.abs(flow.reducedCost(agent, item));
                if (cost > 0
                        && cost <= cap
                        && problem.state(agent, item) != Problem.FORBIDDEN
                        && (least[item] == 0 || cost < least[item])) {
                    least[item] = cost;
                }
            }
        }
        return Arrays.stream(least).filter(cost -> cost > 0).average().orElse((double) flow.scale) / flow.scale;
    }

    /** Returns the bound on the cost of the fair allocations that agree with the fixings. */
    public long bound() {
        return best == Long.MIN_VALUE ? 0 : -Math.floorDiv(-best, flow.scale);
    }

    /** Returns whether further rounds have stopped raising the bound. */
    public boolean stalled() {
        return stalledReviews >= 3;
    }

    /** Returns a copy of what is known now. */
    public Hints hints() {
        return new RelaxationHints(problem, this);
    }

    public double unit() {
        return unit;
    }

    /** Returns the last flow, which keeps the rows of the network if any allocation does. */
    public Allocation allocation() {
        return flow.allocation();
    }

    /** Returns how much of the averaged flows gives the item to the agent. */
    public float share(int agent, int item) {
        return shares[agent][item];
    }

    /** Returns the last round's reduced cost, in units of cost: positive if taking the item costs, negative if giving it up does. */
    public double reducedCost(int agent, int item) {
        return (double) flow.reducedCost(agent, item) / flow.scale;
    }

    /** Returns 1 if every allocation cheaper than the cutoff gives the item to the agent, -1 if none does, else 0. */
    public int forced(int agent, int item, long cutoff) {
        if (problem.state(agent, item) != Problem.OPEN) {
            return problem.state(agent, item);
        }
        long reduced = flow.reducedCost(agent, item);
        return latest + Math.abs(reduced) > (cutoff - 1) * flow.scale ? -Long.signum(reduced) : 0;
    }

    /** Returns whether the last round set the bound, so that its reduced costs are the ones to prune with. */
    public boolean lastRoundWasBest() {
        return latest == best;
    }

    /** Fixes a pair in (1) or out (-1), or frees it (0), and returns whether that is news. Loosening voids the bound. */
    public boolean fix(int agent, int item, int state) {
        boolean wasFixed = flow.isFixed(agent, item);
        boolean news = flow.fix(agent, item, state);
        if (news && wasFixed) {
            restart();
        }
        return news;
    }

    /** As {@link #fix}, for the range of a watched set's count. */
    public boolean confine(int set, int least, int most) {
        if (!flow.watched.contains(set, least, most)) {
            restart();
        }
        return flow.watched.confine(set, least, most);
    }

    /** Returns the multipliers on each top set that has a priced row, added up. */
    public Map<TopSet, Double> pricedTopSets() {
        return pool.pricedTopSets();
    }

    /** Returns those sums for the watched sets. */
    public double[] watchedPrices() {
        Map<TopSet, Double> prices = pool.pricedTopSets();
        return watched.stream()
                .mapToDouble(set -> prices.getOrDefault(set, 0.0))
                .toArray();
    }

    /** Returns how much of a watched set the averaged flows give its owner. */
    public double watchedCount(int set) {
        int agent = watched.get(set).agent();
        int[] ranks = problem.pairs().ranks(agent);
        int lastRank = watched.get(set).lastRank();
        double count = 0;
        for (int item = 0; item < shares[agent].length; item++) {
            count += ranks[item] <= lastRank ? shares[agent][item] : 0;
        }
        return count;
    }

    public boolean isFixed(int agent, int item) {
        return flow.isFixed(agent, item);
    }

    /** Takes over the rows, multipliers and averages of a relaxation that is at rest. */
    public void follow(Relaxation other) {
        pool.copy(other.pool);
        for (int agent = 0; agent < shares.length; agent++) {
            System.arraycopy(other.shares[agent], 0, shares[agent], 0, problem.items());
        }
        unit = other.unit;
        rounds = Math.max(2, rounds);
        restart();
    }

    /** Forgets the bound, which other fixings gave, and keeps the multipliers as a start. */
    public void restart() {
        best = Long.MIN_VALUE;
        blend = RESTART_BLEND;
        step = unit * RESTART_STEP;
        failures = 0;
        reviewing = false;
    }
}
