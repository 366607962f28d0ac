package org.evenhand.search.internal.annealing;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.evenhand.search.internal.budget.Budget;
import org.evenhand.search.internal.budget.Rates;
import org.evenhand.search.internal.problem.Pairs;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.search.internal.problem.RowGroup;
import org.evenhand.search.internal.problem.Rows;
import org.evenhand.search.internal.scoreboard.Method;
import org.evenhand.search.internal.scoreboard.Scoreboard;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Fairness;
import org.evenhand.verifier.IncrementalCheck;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Limit;
import org.evenhand.verifier.Priorities;
import org.evenhand.verifier.Ranking;
import org.jspecify.annotations.Nullable;

/**
 * Agents pick their best remaining item in turn; the turn goes to whoever has had fewest picks for its weight. Items that
 * are chores to all go first, with the turns in reverse, so that whoever picks goods first is left with the last chore
 * (the double round robin of Aziz, Caragiannis, Igarashi and Walsh). Without rules the outcome is SD-EF1, unless weights
 * meet mixed items. With rules it keeps every maximum, but may be unfair or incomplete. It takes time near linear in the
 * lists and the copies.
 */
public final class RoundRobin {
    /** So many items are tried whatever the budget, so that a plain instance of ordinary size always gets an answer. */
    private static final int TRIES_WITHOUT_BUDGET = 300_000;

    /** Reading the clock takes far longer than a try. */
    private static final int TRIES_PER_CLOCK_READING = 1024;

    /** An agent gives up on its unranked items once its rows have refused this many. */
    private static final int MOST_REFUSED = 200;

    /** What the agents pick from. */
    private enum Pass {
        COMMON_CHORES,
        GOODS,
        ANYTHING
    }

    private final Problem problem;
    private final Instance instance;
    private final Budget budget;
    private final int rounds;
    private final int m;
    private final Rows.Lookup lookup;
    private final long[] rowCounts;
    private final int[] left;
    private final IntArrayList[] bundles;
    private final LongOpenHashSet held = new LongOpenHashSet();
    private final boolean[] choreToAll;

    // How far each agent has read its explicit ranking and its unranked items, and how many of those were refused.
    private final int[] read;
    private final int[] readUnranked;
    private final int[] refused;

    /** Leads from an item to the next that has copies left. */
    private final int[] next;

    private @Nullable IncrementalCheck guard;
    private long tries;
    private boolean stopped;

    private RoundRobin(Problem problem, int rounds, Budget budget) {
        this.problem = problem;
        this.rounds = rounds;
        this.budget = budget;
        instance = problem.instance();
        int n = problem.agents();
        m = problem.items();
        lookup = problem.rows().lookup();
        rowCounts = new long[problem.rows().count()];
        left = IntStream.range(0, m).map(problem::maxHolders).toArray();
        next = new int[m + 1];
        Arrays.setAll(next, item -> item < m && left[item] <= 0 ? item + 1 : item);
        bundles = new IntArrayList[n];
        Arrays.setAll(bundles, agent -> new IntArrayList());
        read = new int[n];
        readUnranked = new int[n];
        refused = new int[n];
        choreToAll = instance.hasChores() ? choresToAll() : new boolean[m];
        for (int agent = 0; agent < n; agent++) {
            int[] items = problem.pairs().items(agent);
            byte[] states = problem.states(agent);
            for (int slot = 0; slot < items.length; slot++) {
                if (states[slot] == Problem.PINNED) {
                    give(agent, items[slot]);
                }
            }
        }
    }

    /** Returns the outcome of picking in turn, or as much of it as the budget allows. */
    public static Allocation pick(Problem problem, Budget budget) {
        return pick(problem, Integer.MAX_VALUE, budget);
    }

    /**
     * Offers the outcome of picking in turn. Where copies may be left over and picking to the end is unfair, fewer rounds
     * are tried: one short, then by halves.
     */
    public static void offerTo(Scoreboard board, Budget budget) {
        Problem problem = board.problem();
        Allocation picked = pick(problem, budget);
        board.offer(picked, Method.ROUND_ROBIN);
        int all = IntStream.range(0, problem.agents()).map(picked::size).max().orElse(0);
        for (int rounds = all; rounds > 0 && board.leader() == null && problem.minHandedOut() < problem.seats(); ) {
            rounds = rounds == all ? rounds - 1 : rounds / 2;
            board.offer(pick(problem, rounds, budget), Method.ROUND_ROBIN);
        }
    }

    /** Each agent stops at this many items, or at its pins if they are more. */
    private static Allocation pick(Problem problem, int rounds, Budget budget) {
        return finish(new RoundRobin(problem, rounds, budget));
    }

    /** Returns an allocation that keeps every maximum, after its agents have gone on picking in turn. */
    public static Allocation complete(Problem problem, Allocation start, Budget budget) {
        return finish(after(problem, start, budget));
    }

    /** As {@link #complete}, for a start that has its pins, with no pick that would add to the envy or the claims. */
    public static Allocation completeFairly(Problem problem, Allocation start, Budget budget) {
        RoundRobin picking = after(problem, start, budget);
        picking.guard = new IncrementalCheck(start, new Fairness(problem.maxEnvy()));
        return finish(picking);
    }

    private static RoundRobin after(Problem problem, Allocation start, Budget budget) {
        RoundRobin picking = new RoundRobin(problem, Integer.MAX_VALUE, budget);
        for (int agent = 0; agent < problem.agents(); agent++) {
            for (int item : start.bundle(agent)) {
                if (problem.state(agent, item) != Problem.PINNED) {
                    picking.give(agent, item);
                }
            }
        }
        return picking;
    }

    private static Allocation finish(RoundRobin picking) {
        Problem problem = picking.problem;
        int[] pins = picking.sizes();
        if (problem.instance().hasChores()) {
            picking.pickCommonChores();
        }
        picking.pickWhilePossible(Pass.GOODS, pins);
        if (problem.instance().hasChores()) {
            picking.pickWhilePossible(Pass.ANYTHING, picking.sizes());
        }
        return Allocation.of(
                problem.instance(),
                Arrays.stream(picking.bundles).map(IntArrayList::toIntArray).toArray(int[][]::new));
    }

    /** Counts, for each item, the agents that may hold it as a good. */
    private boolean[] choresToAll() {
        int[] wanting = new int[m];
        int wantingAll = 0;
        for (int agent = 0; agent < problem.agents(); agent++) {
            int[] items = problem.pairs().items(agent);
            int rest = isOpenGood(agent, items.length);
            wantingAll += rest;
            for (int slot = 0; slot < items.length; slot++) {
                wanting[items[slot]] += isOpenGood(agent, slot) - rest;
            }
        }
        boolean[] chores = new boolean[m];
        for (int item = 0; item < m; item++) {
            chores[item] = wantingAll + wanting[item] == 0;
        }
        return chores;
    }

    private int isOpenGood(int agent, int slot) {
        boolean good = problem.pairs().ranks(agent)[slot] <= instance.goodTiers(agent);
        return good && problem.states(agent)[slot] != Problem.FORBIDDEN ? 1 : 0;
    }

    private int maxSize(int agent) {
        return Math.min(rounds, problem.maxSize(agent));
    }

    private void pickCommonChores() {
        long chores = 0;
        for (int item = 0; item < m; item++) {
            chores += choreToAll[item] ? Math.max(0, left[item]) : 0;
        }
        int[] picks = sizes();
        IntHeapPriorityQueue queue = turns(picks, -1);
        IntArrayList order = new IntArrayList();
        while (order.size() < chores && !queue.isEmpty()) {
            int agent = queue.dequeueInt();
            if (picks[agent]++ < maxSize(agent)) {
                order.add(agent);
                queue.enqueue(agent);
            }
        }
        for (int turn = order.size() - 1; turn >= 0; turn--) {
            takeBest(order.getInt(turn), Pass.COMMON_CHORES);
        }
    }

    private void pickWhilePossible(Pass pass, int[] picks) {
        Arrays.fill(read, 0);
        Arrays.fill(readUnranked, 0);
        IntHeapPriorityQueue queue = turns(picks, 1);
        while (!queue.isEmpty()) {
            int agent = queue.dequeueInt();
            if (takeBest(agent, pass)) {
                picks[agent]++;
                queue.enqueue(agent);
            }
        }
    }

    /** Under priorities, those who come first have the first turn, or with a direction of -1, the last. */
    private IntHeapPriorityQueue turns(int[] picks, int direction) {
        Priorities priorities = instance.priorities();
        IntHeapPriorityQueue queue = new IntHeapPriorityQueue(picks.length, (one, other) -> {
            int order = Long.compare(
                    (long) picks[one] * instance.weight(other), (long) picks[other] * instance.weight(one));
            if (order == 0 && priorities.exist() && m > 0) {
                order = direction * Integer.compare(priorities.standing(one, 0), priorities.standing(other, 0));
            }
            return order != 0 ? order : Integer.compare(one, other);
        });
        for (int agent = 0; agent < picks.length; agent++) {
            queue.enqueue(agent);
        }
        return queue;
    }

    private boolean takeBest(int agent, Pass pass) {
        if (stopped || bundles[agent].size() >= maxSize(agent)) {
            return false;
        }
        Ranking explicit = instance.explicitRanking(agent);
        for (; read[agent] < explicit.size() && !stopped; read[agent]++) {
            int item = explicit.item(read[agent]);
            if (left[item] > 0) {
                int rank = problem.pairs().rank(agent, item);
                if (rank > instance.unrankedRank(agent) && takeUnranked(agent, pass)) {
                    return true;
                }
                if (suits(agent, rank, pass) && take(agent, item, pass)) {
                    read[agent]++;
                    return true;
                }
            }
        }
        return takeUnranked(agent, pass);
    }

    private boolean takeUnranked(int agent, Pass pass) {
        Pairs pairs = problem.pairs();
        int rank = instance.unrankedRank(agent);
        boolean closed = pairs.restSize(agent) > 0 && problem.states(agent)[pairs.rest(agent)] == Problem.FORBIDDEN;
        if (rank == 0 || closed || !suits(agent, rank, pass)) {
            return false;
        }
        while (readUnranked[agent] < m && refused[agent] < MOST_REFUSED && !stopped) {
            int item = nextLeft(readUnranked[agent]);
            readUnranked[agent] = item + 1;
            if (item < m && pairs.rank(agent, item) == rank && take(agent, item, pass)) {
                return true;
            }
        }
        return false;
    }

    private boolean suits(int agent, int rank, Pass pass) {
        return switch (pass) {
            case COMMON_CHORES -> rank > instance.goodTiers(agent);
            case GOODS -> rank <= instance.goodTiers(agent);
            case ANYTHING -> true;
        };
    }

    private int nextLeft(int from) {
        int item = from;
        while (next[item] != item) {
            next[item] = next[next[item]];
            item = next[item];
        }
        return item;
    }

    /** Gives an item to an agent if it may have it. */
    private boolean take(int agent, int item, Pass pass) {
        if (++tries % TRIES_PER_CLOCK_READING == 0 && tries > TRIES_WITHOUT_BUDGET) {
            stopped = budget.exhausted();
        }
        if ((pass == Pass.COMMON_CHORES && !choreToAll[item])
                || problem.state(agent, item) == Problem.FORBIDDEN
                || held.contains(key(agent, item))) {
            return false;
        }
        for (int k = 0, found = lookup.find(agent, item); k < found; k++) {
            RowGroup group = problem.rows().groups().get(lookup.group[k]);
            if (group.max() != RowGroup.NO_MAX && rowCounts[lookup.row[k]] + lookup.size[k] > group.max()) {
                if (group.per() != Limit.Per.AGENT && group.agents().isAll() && group.countsSizes()) {
                    close(item);
                } else if (!problem.pairs().full()
                        && problem.pairs().slot(agent, item) == problem.pairs().rest(agent)) {
                    refused[agent]++;
                }
                return false;
            }
        }
        if (guard != null) {
            budget.spend(Rates.MODEL);
            stopped = budget.exhausted();
            if (guard.moveDelta(item, IncrementalCheck.NOBODY, agent) > 0) {
                return false;
            }
            guard.move(item, IncrementalCheck.NOBODY, agent);
        }
        give(agent, item);
        return true;
    }

    private void give(int agent, int item) {
        bundles[agent].add(item);
        held.add(key(agent, item));
        for (int k = 0, found = lookup.find(agent, item); k < found; k++) {
            rowCounts[lookup.row[k]] += lookup.size[k];
        }
        if (--left[item] <= 0) {
            close(item);
        }
    }

    private void close(int item) {
        left[item] = 0;
        next[item] = item + 1;
    }

    private long key(int agent, int item) {
        return (long) agent * m + item;
    }

    private int[] sizes() {
        return Arrays.stream(bundles).mapToInt(IntArrayList::size).toArray();
    }
}
