package org.evenhand.search.internal.choco.guided;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import org.evenhand.search.internal.budget.FastRandom;
import org.evenhand.search.internal.budget.Rates;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.search.internal.problem.RowGroup;
import org.evenhand.search.internal.problem.Rows;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Ranking;
import org.evenhand.verifier.internal.Envy;

/**
 * Finds one thing that is wrong with a guide's flow, and a few decisions that would each mend it or lessen it. What is
 * open comes first, then the other rows, then envy over goods. Envy over chores is left to the model's own filtering.
 */
final class Cures {
    /** The decision that a variable is at least a value, or else at most that. */
    record Cure(IntVar variable, boolean atLeast, int value) {
        Cure opposite() {
            return new Cure(variable, !atLeast, atLeast ? value - 1 : value + 1);
        }
    }

    @FunctionalInterface
    private interface PairTest {
        boolean holds(int agent, int item);
    }

    private static final PairTest ANY_PAIR = (agent, item) -> true;

    /** Each cure costs a propagation to judge, so only this many pairs are offered to take, and as many to give up. */
    private static final int MOST_PAIRS = 2;

    private final FlowGuide guide;
    private final Problem problem;
    private final Instance instance;
    private final Envy envy;
    private final FastRandom random;
    private final Ranking[] rankings;
    private final int[] openable;
    private final RowGroup[] groupOf;
    private final int[] heldOfSet;
    private final IntArrayList candidates = new IntArrayList();
    private final List<Cure> found = new ArrayList<>();
    private long looks;

    Cures(FlowGuide guide, FastRandom random) {
        this.guide = guide;
        this.random = random;
        problem = guide.problem;
        instance = problem.instance();
        envy = new Envy(problem.agents(), instance::weight, instance::maxItems);
        rankings = IntStream.range(0, guide.sizes.length)
                .mapToObj(instance::ranking)
                .toArray(Ranking[]::new);
        openable = guide.opens.keySet().toIntArray();
        Rows rows = problem.rows();
        groupOf = new RowGroup[rows.count()];
        Arrays.setAll(groupOf, row -> rows.groups().get(rows.groupOf(row)));
        heldOfSet = new int[problem.agents()];
    }

    /** Returns the cures of one fault, or none if no fault that is looked for has any. The list is reused. */
    List<Cure> find() {
        found.clear();
        for (int k = 0, first = random.below(openable.length); k < openable.length && found.isEmpty(); k++) {
            cureOpening(openable[(first + k) % openable.length]);
        }
        for (int k = 0, first = random.below(groupOf.length); k < groupOf.length && found.isEmpty(); k++) {
            cureRow((first + k) % groupOf.length);
        }
        int largest = IntStream.range(0, rankings.length).map(guide::size).max().orElse(0);

        for (int k = 0, first = random.below(rankings.length); k < rankings.length && found.isEmpty(); k++) {
            cureEnvy((first + k) % rankings.length, largest);
        }
        guide.budget.spend(Rates.LOOK_UP * (looks + groupOf.length + 2L * rankings.length));
        looks = 0;
        return found;
    }

    private void cureOpening(int row) {
        BoolVar open = guide.opens.get(row);
        if (!open.isInstantiated() && groupOf[row].violation(guide.rowCounts[row], guide.rowOpeners[row]) > 0) {
            found.add(new Cure(open, true, 1));
            found.add(new Cure(open, false, 0));
        }
    }

    private void cureRow(int number) {
        long count = guide.rowCounts[number];
        if (groupOf[number].violation(count, guide.rowOpeners[number]) == 0) {
            return;
        }
        RowGroup row = problem.rows().row(number);
        int[] items = row.items().members();
        PairTest counted = (agent, item) -> row.coefficient(agent, item) > 0;
        if (count < row.min()) {
            offer(row.agents().members(), items, counted, true);
        }
        if (count > row.max() || (row.conditional() && !guide.opens.containsKey(number))) {
            offer(row.agents().members(), items, counted, false);
        }
    }

    /**
     * Tied items stand in for each other, so no single pair mends envy of a far larger bundle. Of the two bundles, the one
     * further from the mean size for its weight then moves towards it. Returns whether there is such a cure.
     */
    private boolean cureSizes(int agent, int other) {
        if (!envies(agent, other, guide.size(agent), guide.size(other))) {
            return false;
        }
        boolean mayGrow = guide.size(agent) < guide.sizes[agent].getUB();
        boolean mayShrink = guide.size(other) > guide.sizes[other].getLB();
        double mean = IntStream.range(0, rankings.length)
                .mapToDouble(this::load)
                .average()
                .orElse(0);
        if (mayShrink && (!mayGrow || load(other) - mean > mean - load(agent))) {
            found.add(new Cure(guide.sizes[other], false, guide.size(other) - 1));
        } else if (mayGrow) {
            found.add(new Cure(guide.sizes[agent], true, guide.size(agent) + 1));
        }
        return !found.isEmpty();
    }

    private boolean envies(int agent, int other, int own, int theirs) {
        return theirs - problem.maxEnvy() > envy.goodsAllowed(agent, other, own);
    }

    private double load(int agent) {
        return (double) guide.size(agent) / instance.weight(agent);
    }

    /** Looks for the smallest top set in which an agent envies another too much. */
    private void cureEnvy(int agent, int largest) {
        Ranking ranking = rankings[agent];
        Arrays.fill(heldOfSet, 0);
        for (int tier = 0; tier < instance.goodTiers(agent); tier++) {
            if (instance.hasEqualWeights() && heldOfSet[agent] + problem.maxEnvy() >= largest) {
                return;
            }
            for (int at = ranking.tierStart(tier); at < ranking.tierEnd(tier); at++) {
                IntArrayList holders = guide.holders[ranking.item(at)];
                looks += 1 + holders.size();
                for (int k = 0; k < holders.size(); k++) {
                    heldOfSet[holders.getInt(k)]++;
                }
            }
            for (int at = ranking.tierStart(tier); at < ranking.tierEnd(tier); at++) {
                IntArrayList holders = guide.holders[ranking.item(at)];
                for (int k = 0; k < holders.size(); k++) {
                    int other = holders.getInt(k);
                    if (envies(agent, other, heldOfSet[agent], heldOfSet[other])) {
                        if (!cureSizes(agent, other)) {
                            int[] topSet = IntStream.range(0, ranking.tierEnd(tier))
                                    .map(ranking::item)
                                    .toArray();
                            offer(new int[] {agent}, topSet, ANY_PAIR, true);
                            offer(new int[] {other}, topSet, ANY_PAIR, false);
                        }
                        return;
                    }
                }
            }
        }
    }

    /** Offers to take, or else to give up, those undecided pairs of some agents and items that seem to cost least. */
    private void offer(int[] agents, int[] items, PairTest test, boolean take) {
        candidates.clear();
        looks += (long) agents.length * items.length;
        for (int agent : agents) {
            for (int item : items) {
                int pair = guide.pair(agent, item);
                if (pair != FlowGuide.NO_PAIR
                        && guide.held(pair) != take
                        && test.holds(agent, item)
                        && !guide.variable(pair).isInstantiated()) {
                    // Ties are common, and the order that they leave must differ from one try to the next.
                    candidates.add(pair);
                    int place = random.below(candidates.size());
                    candidates.set(candidates.size() - 1, candidates.set(place, pair));
                }
            }
        }
        candidates.sort((one, other) -> Long.compare(guide.regret(one), guide.regret(other)));
        for (int k = 0; k < Math.min(MOST_PAIRS, candidates.size()); k++) {
            found.add(new Cure(guide.variable(candidates.getInt(k)), take, take ? 1 : 0));
        }
    }
}
