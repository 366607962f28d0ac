package org.evenhand.search.internal.annealing;

import java.util.Arrays;
import java.util.BitSet;
import org.evenhand.search.internal.budget.FastRandom;
import org.evenhand.search.internal.budget.Rates;
import org.evenhand.search.internal.problem.Pairs;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.search.internal.scoreboard.Hints;
import org.jspecify.annotations.Nullable;

/**
 * Says which pairs are worth trying: who is a likely holder of each item, and which items each agent is likely to hold.
 * It reads a relaxation's {@link Hints}, or without them the energies alone. Now and then it draws blindly, so that every
 * allocation stays in reach. Its size is linear in the slots and seats. Immutable, and shared between walks.
 */
final class Guide {
    // Of 136 takers, so many are the item's cheapest holders, which in a repair are its first ones; so many are those
    // that the relaxation gives it to; so many are drawn by how small their reduced cost is; and the others are anyone.
    private static final int CHEAPEST = 24;
    private static final int SHARED = 48;
    private static final int LIKELY = 56;
    private static final int ALL = 136;

    /** An item has its tickets once for each so many seats. */
    private static final int SEATS_PER_SET_OF_TICKETS = 4;

    /** More tickets would only make the same few candidates' odds finer. */
    private static final int MOST_TICKETS_PER_CANDIDATE = 4;
    /** An agent's tickets, which bounds the guide's memory under long rankings. */
    private static final int MOST_WANTED = 128;
    /** One wish in so many is for any item, so that every allocation stays in reach. */
    private static final int BLIND_ONE_IN = 16;

    /** The implicit pairs of an agent or item are judged by this many, and together weigh as much as those. */
    private static final int IMPLICIT_SAMPLES = 3;

    private final Problem problem;
    private final WeightedDraw cheapest;
    private final WeightedDraw shared;
    private final WeightedDraw likely;
    private final WeightedDraw wanted;

    /** By agent, the slots that a best allocation seems to do without. */
    private final BitSet[] dear;

    Guide(Problem problem, Energy energy, @Nullable Hints hints, FastRandom random, Runnable checkpoint) {
        this.problem = problem;
        int n = problem.agents();
        int m = problem.items();
        Pairs pairs = problem.pairs();
        int[] listers = new int[m];
        float[] least = new float[m];
        Arrays.fill(least, Energy.FORBIDDEN);
        for (int agent = 0; agent < n; agent++) {
            int[] items = pairs.items(agent);
            float[] energies = energy.bySlot(agent);
            for (int slot = 0; slot < items.length; slot++) {
                listers[items[slot]]++;
                least[items[slot]] = Math.min(least[items[slot]], energies[slot]);
            }
        }
        cheapest = new WeightedDraw(m, item -> tickets(CHEAPEST, item, listers[item]), random);
        shared = new WeightedDraw(m, item -> tickets(SHARED, item, listers[item]), random);
        likely = new WeightedDraw(m, item -> tickets(LIKELY, item, listers[item]), random);
        wanted = new WeightedDraw(n, agent -> Math.min(MOST_WANTED, 2 * pairs.rest(agent) + 4), random);
        dear = new BitSet[n];
        Weights weights = new Weights(energy, hints, least);
        float[][] likelihoods = new float[n][];
        for (int agent = 0; agent < n; agent++) {
            checkpoint.run();
            likelihoods[agent] = weigh(agent, weights);
        }
        for (int k = 0; !pairs.full() && k < IMPLICIT_SAMPLES * (n + m); k++) {
            checkpoint.run();
            int subject = k / IMPLICIT_SAMPLES;
            int agent = subject < n ? subject : random.below(n);
            int item = subject < n ? random.below(m) : subject - n;
            if (pairs.slot(agent, item) == pairs.rest(agent)) {
                double weight = weights.likelihood(weights.distance(agent, item, pairs.rest(agent)));
                (subject < n ? wanted : likely).weigh(subject < n ? agent : item, weight);
            }
        }
        for (int agent = 0; agent < n; agent++) {
            checkpoint.run();
            int[] items = pairs.items(agent);
            for (int slot = 0; slot < items.length; slot++) {
                float likelihood = likelihoods[agent][slot];
                cheapest.enter(items[slot], agent, weights.cheapest(agent, items[slot], slot));
                shared.enter(items[slot], agent, weights.share(agent, items[slot], likelihood));
                likely.enter(items[slot], agent, likelihood);
                wanted.enter(agent, items[slot], likelihood);
            }
        }
    }

    /** Returns about how long a guide takes to make. */
    static long nanosFor(Problem problem) {
        return (problem.pairs().full() ? Rates.SORTED : Rates.DRAW)
                        * problem.pairs().count()
                + Rates.DRAW * problem.items();
    }

    private int tickets(int part, int item, int candidates) {
        int sets = 1 + (problem.maxHolders(item) - 1) / SEATS_PER_SET_OF_TICKETS;
        return (int) Math.min((long) part * sets, MOST_TICKETS_PER_CANDIDATE * (candidates + 1L));
    }

    private float[] weigh(int agent, Weights weights) {
        int[] items = problem.pairs().items(agent);
        float[] likelihoods = new float[items.length];
        dear[agent] = new BitSet(items.length + 1);
        dear[agent].set(items.length);
        for (int slot = 0; slot < items.length; slot++) {
            int item = items[slot];
            double distance = weights.distance(agent, item, slot);
            dear[agent].set(slot, distance > 0);
            likelihoods[slot] = (float) weights.likelihood(distance);
            cheapest.weigh(item, weights.cheapest(agent, item, slot));
            shared.weigh(item, weights.share(agent, item, likelihoods[slot]));
            likely.weigh(item, likelihoods[slot]);
            wanted.weigh(agent, likelihoods[slot]);
        }
        return likelihoods;
    }

    /** Returns a likely holder of an item. */
    int taker(int item, FastRandom random) {
        int draw = random.below(ALL);
        if (draw >= CHEAPEST + SHARED + LIKELY) {
            return random.below(problem.agents());
        }
        WeightedDraw lottery = draw < CHEAPEST ? cheapest : draw < CHEAPEST + SHARED ? shared : likely;
        return orAny(lottery.draw(item, random), problem.agents(), random);
    }

    /** Returns one of the agents to whom an item costs least. */
    int cheapestTaker(int item, FastRandom random) {
        return orAny(cheapest.draw(item, random), problem.agents(), random);
    }

    /** Returns an item that an agent is likely to hold. */
    int wanted(int agent, FastRandom random) {
        return orAny(
                random.below(BLIND_ONE_IN) == 0 ? WeightedDraw.ANY : wanted.draw(agent, random),
                problem.items(),
                random);
    }

    /** Returns whether a best allocation seems to do without a pair. */
    boolean isDear(int agent, int item) {
        return dear[agent].get(problem.pairs().slot(agent, item));
    }

    private static int orAny(int ticket, int bound, FastRandom random) {
        return ticket == WeightedDraw.ANY ? random.below(bound) : ticket;
    }

    /** A pair's weight in each lottery. */
    private static final class Weights {
        private final Energy energy;
        private final @Nullable Hints hints;
        private final float[] least;

        Weights(Energy energy, @Nullable Hints hints, float[] least) {
            this.energy = energy;
            this.hints = hints;
            this.least = least;
        }

        /** Returns what taking a pair seems to cost, in units. */
        double distance(int agent, int item, int slot) {
            float own = energy.bySlot(agent)[slot];
            if (own >= Energy.FORBIDDEN) {
                return Double.POSITIVE_INFINITY;
            }
            return Math.max(
                    0,
                    hints == null ? (own - least[item]) / Energy.UNIT : hints.reducedCost(agent, item) / hints.unit());
        }

        /** Reduced costs allow for the competition for an item, so they are trusted far more than energies. */
        double likelihood(double distance) {
            return 1 / (1 + (hints == null ? distance : distance * distance * distance));
        }

        double share(int agent, int item, float likelihood) {
            return hints == null || likelihood == 0 ? likelihood : hints.share(agent, item);
        }

        /** Pairs that differ only by the tie-break are equally cheap. */
        double cheapest(int agent, int item, int slot) {
            float own = energy.bySlot(agent)[slot];
            return own < Energy.FORBIDDEN && own - least[item] < energy.scale / 2 ? 1 : 0;
        }
    }
}
