package org.evenhand.verifier.internal;

import java.util.Arrays;
import org.evenhand.verifier.internal.Cohorts.Cohort;

/**
 * Counts the violations of one observer against all agents, or of all against one bundle, from the lists alone.
 *
 * <p>Each count is first made as if all were strangers, a {@link Cohorts cohort} at a time. The pairs in which the
 * bundle has a listed item then add their <em>correction</em>: their true violations less a stranger's. That is 0
 * unless the listed items are {@link Suspects evidence} enough, or may excuse an envied stranger, so few are judged.
 */
final class SparseScan {
    /** Is told each correction that is not 0. */
    interface Corrections {
        void add(int agent, int correction);
    }

    final Cohorts cohorts;
    final ListIndex index;

    /** Each agent's view of its own bundle. */
    final BundleView[] own;

    private final Rankings rankings;
    private final Seats seats;
    private final int[] price;
    private final int maxEnvy;
    private final PairJudge judge;
    private final Suspects suspects;
    private final BundleView theirs = new BundleView();
    private final int[] items;

    /** The agent of least weight, against whom an allowance is smallest. */
    private final int lightest;

    /**
     * For each place in {@link ListIndex#lister}, the item's evidence for that agent, given its present bundle; negated
     * if the item {@link #mayExcuse}.
     */
    private final short[] evidence;

    SparseScan(Rankings rankings, Seats seats, int[] price, int maxEnvy) {
        this.rankings = rankings;
        this.seats = seats;
        this.price = price;
        this.maxEnvy = maxEnvy;
        index = rankings.index();
        cohorts = new Cohorts(seats.nobody);
        judge = new PairJudge(rankings, seats.item.length, maxEnvy);
        suspects = new Suspects(seats.nobody + 1);
        items = new int[seats.item.length];
        evidence = new short[index.lister.length];
        own = new BundleView[seats.nobody];
        Arrays.setAll(own, agent -> new BundleView());
        int least = 0;
        for (int agent = 0; agent < own.length; agent++) {
            least = rankings.agents[agent].weight < rankings.agents[least].weight ? agent : least;
        }
        lightest = least;
    }

    /** Reads an agent's bundle from the seats. The agent must be in no cohort. */
    void enter(int agent) {
        BundleView view = own[agent].of(index, agent, items, seats.items(agent, items));
        cohorts.enter(agent, rankings.agents[agent], view, seats.size(agent), price[agent]);
        int slack = slack(agent, view);
        for (int entry = index.agentStart[agent]; entry < index.agentStart[agent + 1]; entry++) {
            int weight = Suspects.evidence(needed(agent, view, slack, index.rank[entry]));
            evidence[index.listing[entry]] = (short) (mayExcuse(agent, slack, index.rank[entry]) ? -weight : weight);
        }
    }

    /** Returns what is left of the allowance for goods, if every own chore is envied. */
    private int slack(int observer, BundleView view) {
        return maxEnvy - (view.size - view.countUpTo(rankings.agents[observer].goodRanks));
    }

    /**
     * Returns whether a listed item may change the violations against an envied stranger without being evidence enough. A
     * good that is no worse than the unranked goods cannot, unless the observer holds a chore.
     */
    private boolean mayExcuse(int observer, int slack, int rank) {
        AgentRanks ranks = rankings.agents[observer];
        return rank == 0 || rank > ranks.unrankedRank || ranks.unrankedRank > ranks.goodRanks || slack < maxEnvy;
    }

    /** Returns at most the fewest listed items that make a bundle envied, if one of them has this rank. */
    private long needed(int observer, BundleView view, int slack, int rank) {
        if (slack < 0) {
            return 1;
        }
        boolean good = rank > 0 && rank <= rankings.agents[observer].goodRanks;
        return good
                ? 1L + slack + rankings.envy.goodsAllowed(observer, lightest, view.countUpTo(rank))
                : Envy.UNLIMITED;
    }

    /** Returns an observer's violations against the first {@code size} of these items in another's hands. */
    int violations(int observer, BundleView view, int other, int[] bundle, int size) {
        theirs.of(index, observer, bundle, size);
        return judge.violations(observer, other, view.ranks, view.size, theirs.ranks, theirs.size);
    }

    /** Returns an observer's violations against another's present bundle. */
    int violations(int observer, BundleView view, int other) {
        return violations(observer, view, other, items, seats.items(other, items));
    }

    /** Returns an observer's violations against a stranger with a bundle of this size. */
    int asStranger(int observer, BundleView view, int other, int size) {
        theirs.ofEqual(rankings.agents[observer].unrankedRank, size);
        return judge.violations(observer, other, view.ranks, view.size, theirs.ranks, theirs.size);
    }

    /** Returns whether an observer would envy a stranger from some cohort. */
    boolean enviesSomeStranger(int observer) {
        for (int c = 0; c < cohorts.all.size(); c++) {
            Cohort cohort = cohorts.all.get(c);
            if (asStranger(observer, own[observer], cohort.representative(), cohort.size) > 0) {
                return true;
            }
        }
        return false;
    }

    /** Notes in each cohort its members' violations against a stranger, and returns their priced sum. */
    long allAgainstStranger(int other, int size) {
        long penalty = 0;
        for (int c = 0; c < cohorts.all.size(); c++) {
            Cohort cohort = cohorts.all.get(c);
            int member = cohort.representative();
            cohort.violations = asStranger(member, own[member], other, size);
            penalty += cohort.price * cohort.violations;
        }
        return penalty;
    }

    /**
     * Returns the violations of an observer with this view of its own bundle against the agents outside a trade, which
     * it is part of. Above {@code limit} it may stop early.
     */
    long envyOf(int observer, BundleView view, Trade traders, long limit, Corrections corrections) {
        long sum = 0;
        int largest = 0;
        for (int c = 0; c < cohorts.all.size(); c++) {
            Cohort cohort = cohorts.all.get(c);
            cohort.violations = asStranger(observer, view, cohort.representative(), cohort.size);
            sum += (long) cohort.violations * cohort.members.size();
            largest = Math.max(largest, cohort.size);
        }
        for (int p = 0; p < traders.size; p++) {
            sum -= cohorts.of[traders.agent[p]].violations;
        }
        boolean enviesStrangers = sum > 0;
        newRound(traders);
        int slack = slack(observer, view);
        for (int entry = index.agentStart[observer]; entry < index.agentStart[observer + 1]; entry++) {
            int rank = index.rank[entry];
            long needed = enviesStrangers && mayExcuse(observer, slack, rank) ? 1 : needed(observer, view, slack, rank);
            if (needed <= largest) {
                int weight = Suspects.evidence(needed);
                for (int seat = seats.first[index.item[entry]], end = seats.first[index.item[entry] + 1];
                        seat < end;
                        seat++) {
                    suspects.add(seats.holder[seat], weight);
                }
            }
        }
        for (int k = 0; k < suspects.count && (enviesStrangers || sum <= limit); k++) {
            int other = suspects.found[k];
            int correction = violations(observer, view, other) - cohorts.of[other].violations;
            if (correction != 0) {
                sum += correction;
                corrections.add(other, correction);
            }
        }
        return sum;
    }

    /**
     * Returns the penalty of the agents outside a trade against a trader with this bundle. Above {@code limit} it may
     * stop early.
     */
    long penaltyAgainst(int trader, int[] bundle, int size, Trade traders, long limit, Corrections corrections) {
        long sum = allAgainstStranger(trader, size);
        for (int p = 0; p < traders.size; p++) {
            sum -= (long) price[traders.agent[p]] * cohorts.of[traders.agent[p]].violations;
        }
        boolean enviedAsStranger = sum > 0;
        newRound(traders);
        for (int k = 0; k < size; k++) {
            for (int at = index.itemStart[bundle[k]], end = index.itemStart[bundle[k] + 1]; at < end; at++) {
                int observer = index.lister[at];
                boolean sure = enviedAsStranger && evidence[at] < 0 && cohorts.of[observer].violations > 0;
                suspects.add(observer, sure ? Suspects.ENOUGH : Math.abs(evidence[at]));
            }
        }
        for (int k = 0; k < suspects.count && (enviedAsStranger || sum <= limit); k++) {
            int observer = suspects.found[k];
            int correction =
                    violations(observer, own[observer], trader, bundle, size) - cohorts.of[observer].violations;
            if (correction != 0) {
                sum += (long) price[observer] * correction;
                corrections.add(observer, correction);
            }
        }
        return sum;
    }

    private void newRound(Trade traders) {
        suspects.newRound();
        suspects.exempt(seats.nobody);
        for (int p = 0; p < traders.size; p++) {
            suspects.exempt(traders.agent[p]);
        }
    }
}
