package org.evenhand.search.internal.choco.cost;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.BoolVar;
import org.evenhand.search.internal.bound.Relaxation;
import org.evenhand.search.internal.core.Budget;
import org.evenhand.search.internal.core.FastRandom;
import org.evenhand.search.internal.core.Task;
import org.evenhand.search.internal.run.SearchContext;
import org.evenhand.verifier.Allocation;
import org.jspecify.annotations.Nullable;

/**
 * Large neighbourhood search: keeps most of the incumbent and solves the rest again by a short branch and bound. It frees
 * a few agents' bundles, a stretch of one agent's ranking, or the pairs on which the relaxation disagrees. Each kind
 * grows while its trees are searched to the end, and shrinks while they are not.
 */
public final class Neighbourhoods implements Task {
    private enum Kind {
        AGENTS,
        STRETCH,
        DISAGREEMENT
    }

    private static final int NODES_EACH = 30;
    private static final double FIRST_FREED_SEATS = 20;
    private static final double RESIZE = 1.15;

    private final SearchContext context;
    private final Supplier<@Nullable Relaxation> root;
    private final double share;
    private final FastRandom random;
    private final Map<Kind, Double> freed = new EnumMap<>(Kind.class);
    private final double firstFreed;
    private @Nullable CostModel model;
    private @Nullable Kind current;
    private boolean unavailable;

    /** Makes the task, which waits for an incumbent, and until {@code root} gives the root relaxation, once that is at rest. */
    public Neighbourhoods(SearchContext context, Supplier<@Nullable Relaxation> root, double share, long seed) {
        this.context = context;
        this.root = root;

        this.share = share;
        random = new FastRandom(seed);
        firstFreed = Math.min(0.5, FIRST_FREED_SEATS / context.problem().seats());
    }

    @Override
    public double share() {
        return unavailable || context.incumbent().allocation() == null || root.get() == null ? 0 : share;
    }

    @Override
    public void run(Budget slice) {
        if (model == null) {
            model = CostModel.build(context, Objects.requireNonNull(root.get())).orElse(null);
            unavailable = model == null;
        }
        CostModel tree = model;
        Allocation best = context.incumbent().allocation();
        while (tree != null && best != null && !slice.exhausted()) {
            Kind kind = current;
            if (kind == null) {
                kind = Kind.values()[random.below(Kind.values().length)];
                int[][] kept = choose(kind, best);
                tree.restart(cause -> keep(tree.holds(), kept, cause));
            }
            boolean done = tree.search(() -> tree.nodes() > NODES_EACH || slice.exhausted());
            current = done || tree.nodes() > NODES_EACH ? null : kind;
            if (current == null) {
                freed.put(kind, Math.min(1, freed.getOrDefault(kind, firstFreed) * (done ? RESIZE : 1 / RESIZE)));
            }
            best = context.incumbent().allocation();
        }
    }

    /** Returns the items that each agent keeps. */
    private int[][] choose(Kind kind, Allocation best) {
        double fraction = freed.getOrDefault(kind, firstFreed);
        int[] ranks =
                context.problem().pairs().ranks(random.below(context.problem().agents()));
        Relaxation shares = Objects.requireNonNull(root.get());
        int tiers = Arrays.stream(ranks).max().orElse(0);
        double middle = 1 + random.unit() * tiers;
        double reach = Math.max(0.5, fraction * tiers / 2);
        double chanceInStretch = fraction * tiers / (2 * reach);
        int[][] kept = new int[context.problem().agents()][];
        for (int agent = 0; agent < kept.length; agent++) {
            int holder = agent;
            boolean agentFreed = random.unit() < fraction;
            kept[agent] = Arrays.stream(best.bundle(agent))
                    .filter(item -> !switch (kind) {
                        case AGENTS -> agentFreed;
                        case STRETCH -> Math.abs(ranks[item] - middle) <= reach && random.unit() < chanceInStretch;
                        case DISAGREEMENT -> random.unit() < fraction * 4 * (1.02 - shares.share(holder, item));
                    })
                    .toArray();
        }
        return kept;
    }

    private static void keep(BoolVar[][] holds, int[][] kept, CostPropagator cause) throws ContradictionException {
        for (int agent = 0; agent < kept.length; agent++) {
            for (int item : kept[agent]) {
                holds[agent][item].instantiateTo(1, cause);
            }
        }
    }
}
