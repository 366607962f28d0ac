package org.evenhand.search.internal.annealing;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.evenhand.search.internal.budget.Rates;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.ClaimTracker;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.internal.AgentRanks;
import org.evenhand.verifier.internal.EnvyTracker;
import org.evenhand.verifier.internal.IdleTracker;
import org.evenhand.verifier.internal.Rankings;
import org.evenhand.verifier.internal.Seats;
import org.evenhand.verifier.internal.TrackerKind;
import org.jspecify.annotations.Nullable;

/** What every {@link Position} of one problem has in common: its seats, its rankings and the time that a step takes. */
public final class SearchSpace {

    // What a walk keeps beside its tracker: energies and the guide, positions and copies of them, and rows.
    private static final double BYTES_PER_SLOT = 16;
    private static final double BYTES_PER_SEAT = 160;
    private static final double BYTES_PER_AGENT_OR_ITEM = 500;
    private static final double BYTES_PER_ROW = 20;

    public final Problem problem;

    final int pins;

    /** About how long it takes to tell a trade's change in envy, and to make it: for budgets that count work. */
    final long deltaNanos;

    final long applyNanos;

    private final IntUnaryOperator seatsOf;

    /** Null if no bundle can be large enough for envy to matter. */
    private final @Nullable Rankings rankings;

    private final TrackerKind kind;
    private final long seats;

    /** Makes the space in which an item has a seat for each holder that it may have. */
    public SearchSpace(Problem problem) {
        this(problem, problem::maxHolders, problem.envyMatters());
    }

    /** Makes a space with so many seats for each item. */
    public SearchSpace(Problem problem, IntUnaryOperator seatsOf, boolean tracksEnvy) {
        this.problem = problem;
        this.seatsOf = seatsOf;
        int pinned = 0;
        for (int agent = 0; agent < problem.agents(); agent++) {
            for (byte state : problem.states(agent)) {
                pinned += state == Problem.PINNED ? 1 : 0;
            }
        }
        pins = pinned;
        seats = IntStream.range(0, problem.items()).mapToLong(this::seats).sum();
        rankings = tracksEnvy ? new Rankings(problem.agents(), problem.items(), this::ranks) : null;
        kind = rankings == null ? TrackerKind.SPARSE : TrackerKind.of(rankings, seats);
        long claimNanos = problem.claimsMatter() ? Rates.ROUTINE + Rates.UPDATE * seats / 4 : 0;
        deltaNanos = claimNanos + (rankings == null ? Rates.UPDATE : (long) kind.deltaNanos(rankings, seats));
        applyNanos = claimNanos + (rankings == null ? Rates.OBJECTS : (long) kind.applyNanos(rankings, seats));
    }

    /** Slots at the rank of the unranked items say nothing. They are left out if that saves more than the copy costs. */
    private AgentRanks ranks(int agent) {
        Instance instance = problem.instance();
        int[] items = problem.pairs().items(agent);
        int[] ranks = problem.pairs().ranks(agent);
        int unranked = instance.unrankedRank(agent);
        int telling = 0;
        for (int slot = 0; slot < items.length; slot++) {
            telling += ranks[slot] == unranked ? 0 : 1;
        }
        int[] keptItems = 2 * telling < items.length ? new int[telling] : items;
        int[] keptRanks = 2 * telling < items.length ? new int[telling] : ranks;
        for (int slot = 0, kept = 0; keptItems.length < items.length && kept < telling; slot++) {
            keptItems[kept] = items[slot];
            keptRanks[kept] = ranks[slot];
            kept += ranks[slot] == unranked ? 0 : 1;
        }
        return new AgentRanks(
                keptItems,
                keptRanks,
                unranked,
                instance.goodTiers(agent),
                instance.weight(agent),
                instance.maxItems(agent));
    }

    /** Returns an item's number of seats. */
    public int seats(int item) {
        return Math.max(0, Math.min(problem.agents(), seatsOf.applyAsInt(item)));
    }

    /** Returns about how many bytes one walk takes. */
    public double bytesPerWalk() {
        return (rankings == null ? 0 : kind.bytes(rankings, seats))
                + BYTES_PER_SLOT * problem.pairs().count()
                + BYTES_PER_SEAT * seats
                + BYTES_PER_AGENT_OR_ITEM * (problem.agents() + (double) problem.items())
                + BYTES_PER_ROW * problem.rows().count();
    }

    /** Returns about how long it takes to move every seat once, the draws that fail included. */
    double sweepNanos() {
        return (seats + 1.0) * Math.max(applyNanos, 3 * Rates.OBJECTS);
    }

    /** Returns about how long it takes to change the price of an account of envy. */
    long priceNanos() {
        return kind.pricesObservers() ? deltaNanos / 2 : Rates.UPDATE;
    }

    /** Returns about how long it takes to set up a position. */
    long setUpNanos() {
        boolean dense = rankings != null && kind != TrackerKind.SPARSE;
        return dense
                ? Rates.BUILT * problem.agents() * problem.items()
                : Rates.SORTED * problem.pairs().count() + problem.agents() * deltaNanos;
    }

    /** Returns each seat's holder in an allocation, less any copies that have no seat. Nobody is the number of agents. */
    public int[] holders(Allocation allocation) {
        int[] next = new int[problem.items() + 1];
        for (int item = 0; item < problem.items(); item++) {
            next[item + 1] = next[item] + seats(item);
        }
        int[] first = next.clone();
        int[] holders = new int[first[problem.items()]];
        Arrays.fill(holders, problem.agents());
        for (int agent = 0; agent < problem.agents(); agent++) {
            for (int item : allocation.bundle(agent)) {
                if (next[item] < first[item + 1]) {
                    holders[next[item]++] = agent;
                }
            }
        }
        return holders;
    }

    EnvyTracker track(int[] holders, int price, Runnable checkpoint) {
        Seats start = new Seats(problem.items(), this::seats, problem.agents(), holders);
        EnvyTracker envy = rankings == null
                ? new IdleTracker(start)
                : kind.track(rankings, start, problem.maxEnvy(), price, checkpoint);
        return ClaimTracker.around(envy, problem.instance(), price);
    }
}
