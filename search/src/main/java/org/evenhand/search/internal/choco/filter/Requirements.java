package org.evenhand.search.internal.choco.filter;

import java.util.stream.IntStream;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.search.internal.problem.Quotas;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Ranking;
import org.jspecify.annotations.Nullable;

/**
 * What a model asks, in the forms that the filters need: a problem's rows, the pairs whose envy is bounded, and the counts
 * that the two imply together. Immutable.
 */
public final class Requirements {
    public final Problem problem;
    public final Instance instance;
    public final int[] minSize;
    final int[] maxSize;

    /** Null if no allocation within the sizes has too much envy. */
    final @Nullable EnvyPairs envyPairs;

    /** By agent; null if no top set or bottom set has a quota. */
    final QuotaSets @Nullable [] quotaSets;

    final NestedRows nestedRows;

    public Requirements(Problem problem, EnvyPairs bounded) {
        this.problem = problem;
        instance = problem.instance();
        minSize = IntStream.range(0, problem.agents()).map(problem::minSize).toArray();
        maxSize = IntStream.range(0, problem.agents()).map(problem::maxSize).toArray();
        envyPairs = problem.envyMatters() && bounded.any() ? bounded : null;
        quotaSets = envyPairs == null ? null : quotaSets(envyPairs);
        nestedRows = new NestedRows(problem, minSize, maxSize);
    }

    private QuotaSets @Nullable [] quotaSets(EnvyPairs bounded) {
        QuotaSets[] sets = new QuotaSets[problem.agents()];
        boolean any = false;
        for (int agent = 0; agent < sets.length; agent++) {
            Ranking ranking = instance.ranking(agent);
            int[] quotas = bounded.all()
                    ? tightenSize(agent, ranking)
                    : new PartialQuotas(problem, bounded, agent).byTier(ranking);
            sets[agent] = new QuotaSets(instance, agent, ranking, quotas, minSize[agent], maxSize[agent]);
            any |= sets[agent].tree.size() > 1;
        }
        return any ? sets : null;
    }

    /** Narrows a bundle's size to what fairness among all allows, and returns the agent's quotas. */
    private int[] tightenSize(int agent, Ranking ranking) {
        Quotas implied = problem.quotas();
        int[] quotas = implied.byTier(agent);
        minSize[agent] = Math.max(minSize[agent], implied.minSize(agent));
        maxSize[agent] = Math.min(maxSize[agent], implied.maxSize(agent));
        if (instance.goodTiers(agent) == 0 && ranking.size() == problem.items() && quotas.length > 0) {
            // The largest bottom set is then everything, so its quota caps the bundle.
            maxSize[agent] = Math.min(maxSize[agent], quotas[0]);
        }
        return quotas;
    }

    /** Returns whether any allocation that the flow allows is a solution. */
    public boolean isFlow() {
        return envyPairs == null && !problem.claimsMatter() && nestedRows.isExact();
    }
}
