package org.evenhand.search.internal.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.evenhand.search.internal.core.Problem;
import org.evenhand.search.internal.core.Quotas;
import org.evenhand.search.internal.pruning.EnvyPairs;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Limit;
import org.evenhand.verifier.Ranking;
import org.evenhand.verifier.Unranked;
import org.jspecify.annotations.Nullable;

/**
 * What a model asks of an allocation: all of a problem's rules and envy pairs, or any part of them. Envy is always the
 * instance's own, whichever rules are asked for. It starts by asking nothing.
 */
public final class Demands {
    static final byte FORBIDDEN = 1;
    static final byte PINNED = 2;

    final Instance instance;

    /** For each agent and item, one of the constants above or 0. */
    final byte[][] fixed;

    final int[] minSize;
    final int[] maxSize;
    final int[] minHolders;
    final int[] maxHolders;
    final List<Limit> limits = new ArrayList<>();
    long minHandedOut;
    int maxEnvy;
    private int itemsAsked;

    @Nullable
    EnvyPairs pairs;

    /** For an agent and its ranking, what {@link Quotas#byTier} returns. */
    @Nullable
    BiFunction<Integer, Ranking, int[]> quotas;

    public Demands(Instance instance) {
        this.instance = instance;
        fixed = new byte[instance.agentCount()][instance.itemCount()];
        minSize = new int[instance.agentCount()];
        maxSize = new int[instance.agentCount()];
        Arrays.fill(maxSize, instance.itemCount());
        minHolders = new int[instance.itemCount()];
        maxHolders = new int[instance.itemCount()];
        Arrays.fill(maxHolders, instance.agentCount());
    }

    /** Returns all that a problem asks. */
    public static Demands of(Problem problem) {
        return of(problem, problem.instance().totalCopies());
    }

    /** Returns all that a problem asks, and that at most this many copies stay unassigned. */
    public static Demands of(Problem problem, long maxLeft) {
        Instance instance = problem.instance();
        Demands demands = new Demands(instance);
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            demands.size(agent, problem.minSize(agent), problem.maxSize(agent));
            demands.listedOnly(agent);
            for (int item : instance.forbidden(agent)) {
                demands.forbid(agent, item);
            }
            for (int item : instance.pinned(agent)) {
                demands.pin(agent, item);
            }
        }
        for (int item = 0; item < instance.itemCount(); item++) {
            demands.copies(item);
        }
        instance.limits().forEach(demands::limit);
        demands.envy(problem.maxEnvy(), EnvyPairs.ALL);
        demands.addQuotas(maxLeft);
        return demands;
    }

    /** Asks that at most this many copies stay unassigned, and adds what follows. All copies and pairs must be asked. */
    public void addQuotas(long maxLeft) {
        long left = instance.leftovers() ? Math.min(maxLeft, instance.totalCopies()) : 0;
        minHandedOut = instance.totalCopies() - left;
        if (pairs != null) {
            Quotas implied = new Quotas(instance, maxEnvy, minSize, maxSize, left);
            for (int agent = 0; agent < instance.agentCount(); agent++) {
                size(agent, implied.minSize(agent), implied.maxSize(agent));
                if (instance.allChores() || instance.chores(agent).length == instance.itemCount()) {
                    // The largest bottom set is then everything, so its quota caps the bundle.
                    size(agent, 0, implied.byTier(agent, instance.ranking(agent))[0]);
                }
            }
            quotas = implied::byTier;
        }
    }

    /** Adds the weaker quotas that follow from whichever copies and pairs are asked. */
    public void addPartialQuotas() {
        EnvyPairs among = pairs;
        if (among != null) {
            quotas = (agent, ranking) -> new PartialQuotas(this, among, agent).byTier(ranking);
        }
    }

    public boolean asksAllCopies() {
        return itemsAsked == instance.itemCount();
    }

    /** Returns whether a flow says all there is to say: there is no envy pair, and no two limits overlap. */
    boolean isFlow() {
        List<Integer> limited =
                limits.stream().flatMap(limit -> limit.items().stream()).toList();
        return pairs == null && limited.stream().distinct().count() == limited.size();
    }

    /** Asks, once, that an item has as many holders as copies, or with leftovers no more. */
    public void copies(int item) {
        minHolders[item] = instance.leftovers() ? 0 : instance.copies(item);
        maxHolders[item] = instance.copies(item);
        itemsAsked++;
    }

    public void forbid(int agent, int item) {
        fixed[agent][item] = FORBIDDEN;
    }

    /** Forbids an agent what it left unranked, if the instance does. */
    public void listedOnly(int agent) {
        if (instance.unranked() == Unranked.FORBIDDEN) {
            byte[] row = new byte[instance.itemCount()];
            Arrays.fill(row, FORBIDDEN);
            Ranking listed = instance.listedRanking(agent);
            for (int position = 0; position < listed.size(); position++) {
                row[listed.item(position)] = fixed[agent][listed.item(position)];
            }
            fixed[agent] = row;
        }
    }

    public void pin(int agent, int item) {
        fixed[agent][item] = PINNED;
    }

    /** Narrows a bundle's size. */
    public void size(int agent, int min, int max) {
        minSize[agent] = Math.max(minSize[agent], min);
        maxSize[agent] = Math.min(maxSize[agent], max);
    }

    public void limit(Limit limit) {
        if (limit.max() < limit.items().size()) {
            limits.add(limit);
        }
    }

    /** Bounds the envy of these pairs. Nobody can envy by more than all the items. */
    public void envy(int most, EnvyPairs among) {
        maxEnvy = most;
        pairs = most < instance.itemCount() ? among : null;
    }
}
