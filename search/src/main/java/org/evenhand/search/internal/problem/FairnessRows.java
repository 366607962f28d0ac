package org.evenhand.search.internal.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.evenhand.search.internal.budget.Rates;
import org.evenhand.search.internal.problem.RankedItems.RankedView;
import org.jspecify.annotations.Nullable;

/**
 * A problem's rows of fairness, and their one separator. There is a row for each observer, other agent and top or bottom
 * set, which compares the two agents' counts of that set. They are too many to write down, so a relaxation asks for those
 * that its fractional allocation violates.
 *
 * <p>As in the full check, each observer walks down its goods and up its chores and counts everyone's shares. Two agents of
 * whom neither is free are not compared. An observer costs the shares of the items that it lists, plus the agents that it is
 * compared with. The rows of claims are the same with no slack, and with only some of the capped agent's items. For one thread.
 */
public final class FairnessRows {
    /** The set that ends at a rank of goods, or starts at one of chores, in which an observer's row is violated most. */
    public record Violation(int observer, int other, int rank, double excess) {}

    /** A relaxation's linear form of a row. It is asked only where the counts differ by more than envy allows at a glance. */
    @FunctionalInterface
    public interface Form {
        /** Returns how far two counts of the set at a rank are beyond the row. */
        double excess(int observer, RankedView view, int other, int rank, double own, double theirs);
    }

    private final Problem problem;
    private final @Nullable ClaimSets claims;
    private final RankedItems ranked;
    private final Form form;
    private final double tolerance;
    private final Shares shares;
    private final int[] everyone;
    private final int[] free;
    private final boolean equalWeights;

    /** By other agent: its count of the present set, its shares of the observer's slots, and its worst set so far. */
    private final double[] count;

    private final double[] inSlots;

    /** For claims on chores: by other agent, the observer's shares of the present set that count against it. */
    private final double[] borne;

    private final double[] worst;
    private final int[] worstRank;
    private double[] ownByRank = {};

    /** A lead in the counts of at most this is no envy for the present observer, whoever the other is. */
    private double harmlessLead;

    private double largestSize;
    private long steps;

    FairnessRows(
            Problem problem,
            @Nullable ClaimSets claims,
            RankedItems ranked,
            IntPredicate isFree,
            Form form,
            double tolerance) {
        this.problem = problem;
        this.ranked = ranked;
        this.claims = claims;
        this.form = form;
        this.tolerance = tolerance;
        everyone = IntStream.range(0, problem.agents()).toArray();
        free = IntStream.of(everyone).filter(isFree).toArray();
        boolean[] flags = new boolean[everyone.length];
        IntStream.of(free).forEach(agent -> flags[agent] = true);
        shares = new Shares(flags, problem.items());
        equalWeights = problem.instance().hasEqualWeights();
        count = new double[everyone.length];
        borne = new double[everyone.length];
        inSlots = new double[everyone.length];
        worst = new double[everyone.length];
        worstRank = new int[everyone.length];
    }

    /** Takes the fractional allocation to separate. */
    public void load(Shares.Source source) {
        shares.load(source);
        largestSize = Arrays.stream(shares.size).max().orElse(0);
        steps += 10L * everyone.length + 3L * shares.items.size();
    }

    /** Returns the work done since it was last asked for. */
    public long takeWork() {
        long work = Rates.STEP * steps;
        steps = 0;
        return work;
    }

    /** Returns an observer's most violated row against each other agent, where that is above the tolerance. */
    public List<Violation> violatedBy(int observer) {
        RankedView view = ranked.of(observer);
        int[] others = shares.free[observer] ? everyone : free;
        countOwn(observer, view);
        harmlessLead = equalWeights
                ? (view.isMixed() || claims != null ? 0 : problem.maxEnvy()) + tolerance
                : Double.NEGATIVE_INFINITY;
        for (int other : others) {
            worst[other] = tolerance;
            worstRank[other] = 0;
            inSlots[other] = 0;
            borne[other] = 0;
        }
        if (view.restRank > 0) {
            add(inSlots, observer, view, 0, view.items.length);
        }
        scanGoods(observer, view, others);
        if (view.goodTiers < view.lastRank) {
            scanChores(observer, view, others);
        }
        List<Violation> violations = new ArrayList<>();
        for (int other : others) {
            if (worstRank[other] > 0) {
                violations.add(new Violation(observer, other, worstRank[other], worst[other]));
            }
        }
        steps += 6L * others.length + 100L * violations.size();
        return violations;
    }

    private void countOwn(int observer, RankedView view) {
        if (ownByRank.length <= view.lastRank) {
            ownByRank = new double[2 * view.lastRank + 1];
        }
        Arrays.fill(ownByRank, 0, view.lastRank + 1, 0);
        for (int entry = shares.start[observer]; entry < shares.start[observer + 1]; entry++) {
            ownByRank[problem.pairs().rank(observer, shares.items.getInt(entry))] += shares.amounts.getDouble(entry);
        }
    }

    private void scanGoods(int observer, RankedView view, int[] others) {
        clear(others);
        int[] ends = shares.free[observer] ? shares.first : shares.endOfFree;
        int offset = shares.free[observer] ? 1 : 0;
        double own = 0;
        for (int rank = 1; rank <= view.goodTiers; rank++) {
            own += ownByRank[rank];
            if (largestSize - own <= harmlessLead) {
                return;
            }
            if (claims == null) {
                addTier(observer, view, rank, others);
            } else {
                addOutranked(claims, observer, view, rank);
            }
            if (rank == view.restRank || view.starts[rank + 1] - view.starts[rank] > others.length / 4) {
                for (int other : others) {
                    compare(observer, view, other, rank, own);
                }
                continue;
            }
            for (int at = view.starts[rank]; at < view.starts[rank + 1]; at++) {
                for (int entry = shares.first[view.items[at]]; entry < ends[view.items[at] + offset]; entry++) {
                    compare(observer, view, shares.holder[entry], rank, own);
                }
            }
        }
    }

    private void scanChores(int observer, RankedView view, int[] others) {
        clear(others);
        double own = 0;
        for (int rank = view.lastRank; rank > view.goodTiers; rank--) {
            own += ownByRank[rank];
            addTier(observer, view, rank, others);
            for (int k = 0; ownByRank[rank] > 0 && k < others.length; k++) {
                compare(
                        observer,
                        view,
                        others[k],
                        rank,
                        claims == null ? own : bear(claims, observer, others[k], rank));
            }
        }
    }

    private void addOutranked(ClaimSets sets, int observer, RankedView view, int rank) {
        for (int at = view.starts[rank]; at < view.starts[rank + 1]; at++) {
            int item = view.items[at];
            int end = shares.free[observer] ? shares.first[item + 1] : shares.endOfFree[item];
            for (int entry = shares.first[item]; entry < end; entry++) {
                int other = shares.holder[entry];
                count[other] += sets.counts(observer, other, item, true) ? shares.share[entry] : 0;
            }
            steps += 6 + 6L * (end - shares.first[item]);
        }
    }

    /** Adds the observer's chores of a rank at which it outranks another, and returns its shares of all such so far. */
    private double bear(ClaimSets sets, int observer, int other, int rank) {
        for (int entry = shares.start[observer]; entry < shares.start[observer + 1]; entry++) {
            int item = shares.items.getInt(entry);
            if (problem.pairs().rank(observer, item) == rank && sets.counts(observer, other, item, false)) {
                borne[other] += shares.amounts.getDouble(entry);
            }
            steps += 6;
        }
        return borne[other];
    }

    private void clear(int[] others) {
        for (int other : others) {
            count[other] = 0;
        }
    }

    private void addTier(int observer, RankedView view, int rank, int[] others) {
        add(count, observer, view, view.starts[rank], view.starts[rank + 1]);
        for (int k = 0; rank == view.restRank && k < others.length; k++) {
            count[others[k]] += shares.size[others[k]] - inSlots[others[k]];
        }
    }

    /** Adds up the shares of a stretch of the observer's items, for the agents that it is compared with. */
    private void add(double[] sums, int observer, RankedView view, int from, int to) {
        boolean all = shares.free[observer];
        for (int at = from; at < to; at++) {
            int item = view.items[at];
            int end = all ? shares.first[item + 1] : shares.endOfFree[item];
            for (int entry = shares.first[item]; entry < end; entry++) {
                sums[shares.holder[entry]] += shares.share[entry];
            }
            steps += 6 + 2L * (end - shares.first[item]);
        }
    }

    private void compare(int observer, RankedView view, int other, int rank, double own) {
        steps += 2;
        if (other != observer && (view.isGood(rank) ? count[other] - own : own - count[other]) > harmlessLead) {
            steps += 30;
            double excess = form.excess(observer, view, other, rank, own, count[other]);
            if (excess > worst[other] + 1e-9) {
                worst[other] = excess;
                worstRank[other] = rank;
            }
        }
    }
}
