package org.evenhand.search.internal.priority;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import org.evenhand.search.internal.annealing.RoundRobin;
import org.evenhand.search.internal.budget.Budget;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.search.internal.problem.RowGroup;
import org.evenhand.search.internal.problem.Rows;
import org.evenhand.search.internal.scoreboard.Method;
import org.evenhand.search.internal.scoreboard.Scoreboard;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Limit;
import org.evenhand.verifier.Ranking;

/**
 * Agents propose to their listed goods in turn, and a capacity or a row that overflows turns its lowest proposer away. The
 * item then admits nobody behind that proposer. So with one item each, nobody is passed over under any maxima. Larger
 * bundles are filled in rounds of one item each. Ties are broken blindly. It takes O(L log L) for L listed pairs.
 */
public final class DeferredAcceptance {
    /** The engines need the rest of the time, above all where minima make the grown allocation useless. */
    private static final double SHARE_FOR_GROWING = 0.3;

    private final Problem problem;
    private final Instance instance;
    private final Rows.Lookup lookup;
    private final IntArrayList[] bundles;
    private final int[] read;
    private final int[] cutoff;

    /** For each item and then each row: how much more it can count, and this round's proposals that it counts. */
    private final long[] room;

    private final WorstFirst[] proposals;
    private final IntArrayList proposers = new IntArrayList();
    private final IntArrayList proposed = new IntArrayList();
    private final BitSet refused = new BitSet();
    private final IntArrayList waiting = new IntArrayList();

    /** Whether an item closes behind an agent that only its own rows keep out. With one item each, that agent has a claim. */
    private final boolean cautious;

    private DeferredAcceptance(Problem problem, boolean cautious) {
        this.problem = problem;
        this.cautious = cautious;
        instance = problem.instance();
        Rows rows = problem.rows();
        lookup = rows.lookup();
        int m = problem.items();
        room = new long[m + rows.count()];
        Arrays.setAll(
                room,
                at -> at < m
                        ? problem.maxHolders(at)
                        : rows.groups().get(rows.groupOf(at - m)).max());
        proposals = WorstFirst.array(room.length);
        cutoff = new int[m];
        Arrays.fill(cutoff, Integer.MAX_VALUE);
        read = new int[problem.agents()];
        bundles = new IntArrayList[read.length];
        for (int agent = 0; agent < read.length; agent++) {
            bundles[agent] = new IntArrayList();
            byte[] states = problem.states(agent);
            for (int slot = 0; slot < states.length; slot++) {
                if (states[slot] == Problem.PINNED) {
                    count(agent, problem.pairs().items(agent)[slot], 1);
                }
            }
        }
    }

    /**
     * Offers the outcome with the seats that remain filled in turn. If that is unfair, the first round alone is offered, and
     * then grown by the picks that keep it fair.
     */
    public static void offerTo(Scoreboard board, Budget budget) {
        Problem problem = board.problem();
        Allocation listed = run(problem, problem.oneEachAtMost(), Integer.MAX_VALUE, budget);
        board.offer(RoundRobin.complete(problem, listed, budget), Method.DEFERRED_ACCEPTANCE);
        if (board.leader() == null) {
            board.offer(listed, Method.DEFERRED_ACCEPTANCE);
            Budget growing = budget.share(SHARE_FOR_GROWING);
            Allocation grown = run(problem, true, 1, budget);
            board.offer(grown, Method.DEFERRED_ACCEPTANCE);
            // A pick that was refused may be fair once others have more.
            for (int before = -1; grown.handedOut() > before && !growing.exhausted(); ) {
                before = grown.handedOut();
                grown = RoundRobin.completeFairly(problem, grown, growing);
                board.offer(grown, Method.DEFERRED_ACCEPTANCE);
            }
        }
    }

    /** Returns the outcome of at most so many rounds. The first is run whatever the budget. */
    static Allocation run(Problem problem, boolean cautious, int rounds, Budget budget) {
        DeferredAcceptance market = new DeferredAcceptance(problem, cautious);
        int round = 1;
        while (market.runRound(round) && round < rounds && !budget.exhausted()) {
            round++;
        }
        return Allocation.of(
                problem.instance(),
                Arrays.stream(market.bundles).map(IntArrayList::toIntArray).toArray(int[][]::new));
    }

    /** Returns whether anybody may take more in a later round. */
    private boolean runRound(int round) {
        boolean more = false;
        for (int agent = bundles.length - 1; agent >= 0; agent--) {
            if (bundles[agent].size() < Math.min(round, problem.maxSize(agent))) {
                waiting.add(agent);
            }
            more |= round < problem.maxSize(agent)
                    && read[agent] < instance.explicitRanking(agent).size();
        }
        while (!waiting.isEmpty()) {
            propose(waiting.popInt());
        }
        Arrays.stream(proposals).forEach(WorstFirst::clear);
        return more;
    }

    private void propose(int agent) {
        Ranking ranking = instance.explicitRanking(agent);
        while (read[agent] < ranking.size()) {
            int item = ranking.item(read[agent]++);
            if (instance.isChore(agent, item) || problem.state(agent, item) == Problem.PINNED) {
                continue;
            }
            int standing = instance.priorities().standing(agent, item);
            if (standing <= cutoff[item] && problem.state(agent, item) == Problem.OPEN && fitsOwnRows(agent, item)) {
                enter(agent, item, standing);
                return;
            }
            if (cautious) {
                close(item, standing);
            }
        }
    }

    private boolean fitsOwnRows(int agent, int item) {
        for (int k = lookup.find(agent, item) - 1; k >= 0; k--) {
            RowGroup group = problem.rows().groups().get(lookup.group[k]);
            if (group.per() == Limit.Per.AGENT && room[cutoff.length + lookup.row[k]] < lookup.size[k]) {
                return false;
            }
        }
        return true;
    }

    private void enter(int agent, int item, int standing) {
        int proposal = proposers.size();
        proposers.add(agent);
        proposed.add(item);
        int[] counts = new int[1 + count(agent, item, 1)];
        Arrays.setAll(counts, k -> k == 0 ? item : cutoff.length + lookup.row[k - 1]);
        for (int at : counts) {
            proposals[at].add(standing, proposal);
        }
        for (int at : counts) {
            while (room[at] < 0 && proposals[at].size() > 0) {
                int lowest = proposals[at].worst();
                int victim = proposals[at].take();
                if (refuse(victim)) {
                    close(proposed.getInt(victim), lowest);
                }
            }
        }
    }

    private void close(int item, int standing) {
        cutoff[item] = Math.min(cutoff[item], standing);
        while (proposals[item].worst() > standing) {
            refuse(proposals[item].take());
        }
    }

    /** Turns a proposal down, and returns whether it was still standing. */
    private boolean refuse(int proposal) {
        if (refused.get(proposal)) {
            return false;
        }
        refused.set(proposal);
        count(proposers.getInt(proposal), proposed.getInt(proposal), -1);
        waiting.add(proposers.getInt(proposal));
        return true;
    }

    /** Counts a pair in or out, and returns how many rows the look-up has for it. */
    private int count(int agent, int item, int sign) {
        if (sign > 0) {
            bundles[agent].add(item);
        } else {
            bundles[agent].popInt();
        }
        room[item] -= sign;
        int found = lookup.find(agent, item);
        for (int k = 0; k < found; k++) {
            room[cutoff.length + lookup.row[k]] -= (long) sign * lookup.size[k];
        }
        return found;
    }
}
