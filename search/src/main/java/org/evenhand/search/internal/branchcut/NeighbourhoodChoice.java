package org.evenhand.search.internal.branchcut;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.evenhand.search.internal.budget.FastRandom;
import org.evenhand.search.internal.budget.Rates;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.verifier.Allocation;
import org.jspecify.annotations.Nullable;

/**
 * Draws one neighbourhood of an allocation: some of its pairs are released, and their agents may take the most promising
 * of the seats that are then free. The cost is linear in the copies, plus the slots of the agents that it looks at.
 */
final class NeighbourhoodChoice {
    /** How the released pairs are chosen. */
    enum ReleaseRule {
        /** The whole bundles of agents that want each other's items. */
        BUNDLES,
        /** All holders of items that such agents want or hold. */
        ITEMS,
        /** The pairs of such agents on which the relaxation disagrees (Danna, Rothberg and Le Pape's RINS, 2005). */
        DISPUTED
    }

    private static final int[] NO_ITEMS = {};
    /** An agent may take this many items for each that it releases, and a few more, so that the program stays small. */
    private static final int CHOICES_PER_SEAT = 3;

    private static final int SPARE_CHOICES = 6;
    /** The relaxation agrees with a held pair if it gives it this share. */
    private static final double AGREED = 0.99;

    /** Of so many drawn at random, a chain starts from the agent that the relaxation disagrees with most. */
    private static final int DRAWS = 3;

    long work;

    private final Problem problem;
    private final Allocation best;
    private final PairGuide guide;
    private final FastRandom random;
    private final IntArrayList[] holders;
    private final @Nullable IntOpenHashSet[] released;
    private final boolean[] vacated;
    private final IntArrayList vacatedItems = new IntArrayList();
    private final IntArrayList chain = new IntArrayList();
    private int releasedCount;

    NeighbourhoodChoice(Problem problem, Allocation best, PairGuide guide, FastRandom random) {
        this.problem = problem;
        this.best = best;
        this.guide = guide;
        this.random = random;
        holders = new IntArrayList[problem.items()];
        Arrays.setAll(holders, item -> new IntArrayList());
        for (int agent = 0; agent < problem.agents(); agent++) {
            for (int item : best.bundle(agent)) {
                holders[item].add(agent);
            }
        }
        released = new IntOpenHashSet[problem.agents()];
        vacated = new boolean[problem.items()];
        work = Rates.SORTED * (problem.items() + best.handedOut());
    }

    /** Returns a neighbourhood with about so many released pairs. */
    PairColumns draw(ReleaseRule kind, int size) {
        for (int tries = 0; releasedCount < size && tries < 4 * size; tries++) {
            if (chain.isEmpty() || random.below(chain.size() + 4) == 0) {
                join(start(), kind);
            } else {
                int item = wanted(chain.getInt(random.below(chain.size())));
                if (item >= 0 && kind == ReleaseRule.ITEMS) {
                    releaseItem(item);
                } else if (item >= 0 && !holders[item].isEmpty()) {
                    int holder = leastAttached(item);
                    join(holder, kind);
                    release(holder, item);
                }
            }
        }
        return new PairColumns(problem, this::kept, this::choices);
    }

    private int start() {
        int chosen = 0;
        double most = -1;
        for (int draw = 0; draw < DRAWS; draw++) {
            int agent = random.below(problem.agents());
            double dispute = best.size(agent) == 0 ? 1 : 0;
            for (int item : best.bundle(agent)) {
                dispute += problem.state(agent, item) == Problem.OPEN ? Math.max(0, regret(agent, item)) + 1 : 0;
            }
            if (dispute > most) {
                most = dispute;
                chosen = agent;
            }
        }
        return chosen;
    }

    /** Less is better: a pair's reduced cost, and among equals its share. */
    private double regret(int agent, int item) {
        work += Rates.SORTED;
        return guide.reducedCost(agent, item) - guide.share(agent, item);
    }

    /** Returns a promising item that an agent does not hold, or −1. */
    private int wanted(int agent) {
        int chosen = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int item : problem.pairs().items(agent)) {
            if (problem.state(agent, item) == Problem.OPEN && !best.holds(agent, item)) {
                double regret =
                        (Math.max(-1, regret(agent, item)) + 1.1) * (0.2 + random.unit()) * (vacated[item] ? 2 : 1);
                chosen = regret < least ? item : chosen;
                least = Math.min(least, regret);
            }
        }
        return chosen;
    }

    private int leastAttached(int item) {
        int chosen = holders[item].getInt(random.below(holders[item].size()));
        for (int draw = 1; draw < DRAWS; draw++) {
            int other = holders[item].getInt(random.below(holders[item].size()));
            chosen = regret(other, item) > regret(chosen, item) ? other : chosen;
        }
        return chosen;
    }

    private void join(int agent, ReleaseRule kind) {
        int[] bundle = best.bundle(agent);
        releasedOf(agent);
        IntPredicate leaves = switch (kind) {
            case BUNDLES -> item -> true;
            case ITEMS -> item -> false;
            case DISPUTED -> item -> guide.share(agent, item) < AGREED;
        };
        IntStream.of(bundle).filter(leaves).forEach(item -> release(agent, item));
        if (kind == ReleaseRule.ITEMS && bundle.length > 0) {
            releaseItem(bundle[random.below(bundle.length)]);
        }
    }

    private void releaseItem(int item) {
        for (int k = 0; k < holders[item].size(); k++) {
            int holder = holders[item].getInt(k);
            release(holder, item);
            // With a second pair released an agent can trade, and not just give or take.
            int[] bundle = best.bundle(holder);
            release(holder, bundle[random.below(bundle.length)]);
        }
    }

    private IntOpenHashSet releasedOf(int agent) {
        IntOpenHashSet items = released[agent];
        if (items == null) {
            items = new IntOpenHashSet();
            released[agent] = items;
            chain.add(agent);
        }
        return items;
    }

    private void release(int agent, int item) {
        if (problem.state(agent, item) == Problem.OPEN && releasedOf(agent).add(item)) {
            releasedCount++;
            if (!vacated[item]) {
                vacated[item] = true;
                vacatedItems.add(item);
            }
        }
    }

    private int[] kept(int agent) {
        IntOpenHashSet items = released[agent];
        int[] bundle = best.bundle(agent);
        return items == null
                ? bundle
                : IntStream.of(bundle).filter(item -> !items.contains(item)).toArray();
    }

    /** Returns what an agent may take: its released items, and the best few that have a seat. */
    private int[] choices(int agent) {
        IntOpenHashSet own = released[agent];
        if (own == null) {
            return NO_ITEMS;
        }
        int wanted = SPARE_CHOICES + CHOICES_PER_SEAT * own.size();
        IntStream unlisted = IntStream.range(0, problem.pairs().full() || vacatedItems.isEmpty() ? 0 : wanted)
                .map(draw -> vacatedItems.getInt(random.below(vacatedItems.size())));
        int[] items = IntStream.concat(IntStream.of(problem.pairs().items(agent)), unlisted)
                .filter(item -> vacated[item] || holders[item].size() < problem.maxHolders(item))
                .filter(item -> problem.state(agent, item) == Problem.OPEN && !best.holds(agent, item))
                .toArray();
        double[] regrets = IntStream.of(items)
                .mapToDouble(item -> regret(agent, item) + 0.1 * random.unit())
                .toArray();
        int[] order = IntStream.range(0, items.length).toArray();
        IntArrays.quickSort(order, (one, other) -> Double.compare(regrets[one], regrets[other]));
        IntStream promising = IntStream.of(order)
                .limit(wanted)
                .filter(at -> Double.isFinite(regrets[at]))
                .map(at -> items[at]);
        work += Rates.ROUTINE + Rates.BUILT * items.length;
        return IntStream.concat(own.intStream(), promising).sorted().distinct().toArray();
    }
}
