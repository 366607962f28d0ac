package org.evenhand.search.internal.choco.filter;

import java.util.Arrays;
import java.util.Optional;
import org.evenhand.search.internal.budget.Rates;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.PartialAllocation;
import org.evenhand.verifier.Ranking;

/**
 * Keeps the envy of chosen pairs within a bound. The envy that is certain for goods shrinks the allowance for chores,
 * and the reverse. An agent is scanned again only after a decision that its last scan depended on.
 */
final class EnvyFilter implements Filter {
    private final Deductions deductions;
    private final PartialAllocation view;
    private final NestedSets[] topSets;
    private final NestedSets[] bottomSets;
    private final GoodsComparison goods;
    private final ChoresComparison chores;
    private final Worklist changed;

    /** For each agent, how far down its goods the last scan went. Undoing decisions can only shorten a scan. */
    private final int[] horizon;

    /** The agents with chores. What others can still reach matters to them, so every decision does. */
    private final int[] withChores;

    private boolean choresChanged;
    private int largestSize;

    /** Makes the filter. Someone else must keep each bundle within {@code maxSize}. */
    EnvyFilter(Deductions deductions, int maxEnvy, int[] maxSize, EnvyPairs pairs) {
        this(deductions, maxEnvy, maxSize, pairs, false);
    }

    /**
     * Returns a second, implied filter where everything is a chore and all sizes are within one of each other. To hold
     * fewer of a bottom set is then to hold more of the rest, so the ranking can be read as goods, with the spread of
     * sizes as extra allowance. That prunes while the least disliked chores are handed out, long before the worst are.
     */
    static Optional<EnvyFilter> choresAsGoods(
            Deductions deductions, int maxEnvy, int[] minSize, int[] maxSize, EnvyPairs pairs) {
        Instance instance = deductions.view().instance();
        int spread = Arrays.stream(maxSize).max().orElse(0)
                - Arrays.stream(minSize).min().orElse(0);
        boolean applies = instance.hasChores() && instance.hasEqualWeights() && spread >= 0 && spread <= 1;
        for (int agent = 0; agent < maxSize.length && applies; agent++) {
            applies = instance.allChores() || instance.chores(agent).length == instance.itemCount();
        }
        return applies
                ? Optional.of(new EnvyFilter(deductions, maxEnvy + spread, maxSize, pairs, true))
                : Optional.empty();
    }

    private EnvyFilter(Deductions deductions, int maxEnvy, int[] maxSize, EnvyPairs pairs, boolean allAsGoods) {
        this.deductions = deductions;
        view = deductions.view();
        Instance instance = view.instance();
        int agentCount = instance.agentCount();
        int itemCount = instance.itemCount();
        topSets = new NestedSets[agentCount];
        bottomSets = new NestedSets[agentCount];
        NestedSets none = NestedSets.top(Ranking.strict(), 0, itemCount);
        int[] found = new int[agentCount];
        int foundCount = 0;
        for (int agent = 0; agent < agentCount; agent++) {
            Ranking ranking = instance.ranking(agent);
            int goodTiers = allAsGoods ? ranking.tierCount() : instance.goodTiers(agent);
            topSets[agent] = goodTiers == 0 ? none : NestedSets.top(ranking, goodTiers, itemCount);
            bottomSets[agent] = none;
            if (goodTiers < ranking.tierCount()) {
                bottomSets[agent] = NestedSets.bottom(ranking, goodTiers, itemCount);
                found[foundCount++] = agent;
            }
        }
        withChores = Arrays.copyOf(found, foundCount);
        goods = new GoodsComparison(deductions, topSets, maxEnvy, maxSize, pairs);
        chores = new ChoresComparison(deductions, bottomSets, maxEnvy, maxSize, pairs);
        changed = new Worklist(agentCount);
        horizon = new int[agentCount];
        deductions.spend(Rates.UPDATE * agentCount * itemCount);
    }

    @Override
    public void decided(int agent, int item, boolean held) {
        choresChanged = withChores.length > 0;
        if (held || topSets[agent].place[item] < horizon[agent]) {
            changed.add(agent);
        }
        if (held) {
            boolean grew = view.largestSize() > largestSize;
            largestSize = view.largestSize();
            deductions.spend(Rates.LOOK_UP * horizon.length);
            for (int other = 0; other < horizon.length; other++) {
                if (grew || topSets[other].place[item] < horizon[other]) {
                    changed.add(other);
                }
            }
        }
    }

    @Override
    public void undone(int agent, int item, boolean held) {
        largestSize = Math.min(largestSize, view.largestSize());
    }

    @Override
    public boolean hasWork() {
        return choresChanged || !changed.isEmpty();
    }

    @Override
    public boolean step() {
        if (changed.isEmpty()) {
            choresChanged = false;
            for (int agent : withChores) {
                changed.add(agent);
            }
        }
        int agent = changed.take();
        goods.turnTo(agent);
        chores.turnTo(agent);
        if (!goods.scan(chores)) {
            return false;
        }
        if (bottomSets[agent].order.length > 0) {
            if (!chores.scan(goods) || (!chores.envied.isEmpty() && !goods.scan(chores))) {
                return false;
            }
            chores.prune(goods);
        }
        horizon[agent] = goods.horizon();
        goods.prune(chores);
        return true;
    }
}
