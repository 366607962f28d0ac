package org.evenhand.search.internal.choco.filter;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.evenhand.search.internal.budget.Rates;
import org.evenhand.search.internal.problem.ClaimSets;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.PartialAllocation;
import org.evenhand.verifier.Ranking;
import org.evenhand.verifier.internal.Envy;

/**
 * The relation: no claimant is passed over. In each of a claimant's sets and against each other agent, one of the two has a
 * capped count, of the items that {@linkplain ClaimSets count}, and the other's count of the whole set excuses it. The filter
 * fails when the held items exceed what the best case excuses. At equality it rules out the capped agent's open items. When
 * the excuse cannot spare an item, it gives the excusing agent all that are open. A claimant takes O(nm) at most.
 */
final class ClaimFilter implements Filter {
    private final Problem problem;
    private final Instance instance;
    private final ClaimSets sets;
    private final Envy envy;
    private final Deductions deductions;
    private final PartialAllocation view;
    private final Ranking[] rankings;
    private final Worklist claimants;

    /** By item, the claimants that listed it as a good, and those to whom it is a chore. */
    private final IntArrayList[] wanting;

    private final IntArrayList[] minding;

    /** By other agent, the two counts of the present set. */
    private final int[] capped;

    private final int[] excusing;

    ClaimFilter(Problem problem, Deductions deductions) {
        this.problem = problem;
        this.deductions = deductions;
        instance = problem.instance();
        sets = problem.claimSets();
        envy = new Envy(problem.agents(), instance::weight, instance::maxItems);
        view = deductions.view();
        rankings = new Ranking[problem.agents()];
        Arrays.setAll(rankings, instance::ranking);
        claimants = new Worklist(rankings.length);
        capped = new int[rankings.length];
        excusing = new int[rankings.length];
        wanting = new IntArrayList[problem.items()];
        minding = new IntArrayList[wanting.length];
        Arrays.setAll(wanting, item -> new IntArrayList());
        Arrays.setAll(minding, item -> new IntArrayList());
        for (int agent = 0; agent < rankings.length; agent++) {
            for (int at = 0; at < rankings[agent].size(); at++) {
                int item = rankings[agent].item(at);
                if (instance.isChore(agent, item)) {
                    minding[item].add(agent);
                } else if (sets.listed(agent, item)) {
                    wanting[item].add(agent);
                }
            }
        }
    }

    @Override
    public void decided(int agent, int item, boolean held) {
        claimants.add(agent);
        IntArrayList watchers = held ? wanting[item] : minding[item];
        deductions.spend(Rates.LOOK_UP * watchers.size());
        for (int k = 0; k < watchers.size(); k++) {
            if (!held || instance.priorities().outranks(watchers.getInt(k), agent, item)) {
                claimants.add(watchers.getInt(k));
            }
        }
    }

    @Override
    public boolean hasWork() {
        return !claimants.isEmpty();
    }

    @Override
    public boolean step() {
        int agent = claimants.take();
        boolean consistent = !problem.isClaimant(agent) || (scanGoods(agent) && scanChores(agent));
        if (!consistent) {
            claimants.add(agent);
        }
        return consistent;
    }

    private boolean scanGoods(int agent) {
        Ranking ranking = rankings[agent];
        for (int tier = 0, own = 0; tier < instance.goodTiers(agent); tier++) {
            int end = ranking.tierEnd(tier);
            for (int at = ranking.tierStart(tier); at < end && own <= instance.maxItems(agent); at++) {
                own += view.isRuledOut(agent, ranking.item(at)) ? 0 : 1;
            }
            deductions.spend(Rates.UPDATE);
            if (own > instance.maxItems(agent)) {
                break;
            }
            if (tier == 0) {
                Arrays.fill(capped, 0);
            }
            for (int at = ranking.tierStart(tier); at < end; at++) {
                int item = ranking.item(at);
                for (int k = 0; k < view.holderCount(item); k++) {
                    capped[view.holder(item, k)] += sets.counts(agent, view.holder(item, k), item, true) ? 1 : 0;
                }
            }
            Arrays.fill(excusing, own);
            if (!compareAll(agent, true, ranking.tierStart(tier), 0, end)) {
                return false;
            }
        }
        return true;
    }

    private boolean scanChores(int agent) {
        Ranking ranking = rankings[agent];
        for (int tier = ranking.tierCount() - 1; tier >= instance.goodTiers(agent); tier--) {
            if (tier == ranking.tierCount() - 1) {
                Arrays.fill(capped, 0);
                Arrays.fill(excusing, 0);
            }
            for (int at = ranking.tierStart(tier); at < ranking.tierEnd(tier); at++) {
                int item = ranking.item(at);
                for (int other = 0; other < capped.length; other++) {
                    capped[other] += view.holds(agent, item) && sets.counts(agent, other, item, false) ? 1 : 0;
                    excusing[other] += view.isRuledOut(other, item) ? 0 : 1;
                }
                deductions.spend(Rates.LOOK_UP * capped.length);
            }
            if (!compareAll(agent, false, ranking.tierStart(tier), ranking.tierStart(tier), ranking.size())) {
                return false;
            }
        }
        return true;
    }

    private boolean compareAll(int agent, boolean goods, int fresh, int from, int to) {
        deductions.spend(Rates.LOOK_UP * capped.length);
        for (int other = 0; other < capped.length; other++) {
            if (other == agent) {
                continue;
            }
            int allowed = allowed(agent, other, goods, excusing[other]);
            if (capped[other] > allowed) {
                explain(agent, other, goods, from, to);
                return false;
            }
            if (capped[other] == allowed) {
                // With nothing excused, the smaller top sets have had their items ruled out already.
                decide(agent, other, goods, goods && excusing[other] == 0 ? fresh : from, from, to, false);
            }
            if (excusing[other] > 0 && capped[other] > allowed(agent, other, goods, excusing[other] - 1)) {
                decide(agent, other, goods, from, from, to, true);
            }
        }
        return true;
    }

    private int allowed(int agent, int other, boolean goods, int excuse) {
        return goods ? envy.goodsAllowed(agent, other, excuse) : envy.choresAllowed(agent, other, excuse);
    }

    /** Gives the excusing agent its open items of a set, or rules out those that would count against the capped one. */
    private void decide(int agent, int other, boolean goods, int first, int from, int to, boolean held) {
        int who = goods == held ? agent : other;
        boolean explained = false;
        deductions.spend(Rates.LOOK_UP * (to - first));
        for (int at = first; at < to; at++) {
            int item = rankings[agent].item(at);
            if (view.isOpen(who, item) && (held || sets.counts(agent, other, item, goods))) {
                if (!explained) {
                    explain(agent, other, goods, from, to);
                    explained = true;
                }
                deductions.conclude(who, item, held);
            }
        }
    }

    private void explain(int agent, int other, boolean goods, int from, int to) {
        for (int at = deductions.begin() ? from : to; at < to; at++) {
            int item = rankings[agent].item(at);
            deductions.premise(goods ? agent : other, item, false);
            if (sets.counts(agent, other, item, goods)) {
                deductions.premise(goods ? other : agent, item, true);
            }
        }
    }
}
