package org.evenhand.search.internal.choco.guided;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.evenhand.search.internal.budget.FastRandom;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.search.internal.problem.RowGroup;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Ranking;

/** Draws agents that have something to trade with each other, after Shaw (1998). Those who stay together come together. */
final class RelatedBundles {
    /** A chain starts afresh once in so many links, since one that stays among few agents would never end. */
    private static final int FRESH_START_ONE_IN = 16;

    /** In ranks: enough that an item does not always draw the same suitors. */
    private static final double NOISE = 2;

    private final Problem problem;
    private final FastRandom random;
    private final Ranking[] rankings;
    private final List<RowGroup> together;
    private final IntArrayList[] holders;
    private final boolean[] chosen;
    private final IntArrayList members = new IntArrayList();

    RelatedBundles(Problem problem, FastRandom random) {
        this.problem = problem;
        this.random = random;
        rankings = IntStream.range(0, problem.agents())
                .mapToObj(problem.instance()::ranking)
                .toArray(Ranking[]::new);
        together = problem.rows().groups().stream().filter(RowGroup::allOrNone).toList();
        holders = new IntArrayList[problem.items()];
        Arrays.setAll(holders, item -> new IntArrayList());
        chosen = new boolean[problem.agents()];
    }

    /**
     * Returns whether each agent is chosen, for about so many. Each link of a chain is an item that a chosen agent wants.
     *
     * @param wholeItems whether a link brings all the item's holders and those who want it most, so that the item can
     *     close or open; otherwise it brings one holder
     */
    boolean[] draw(Allocation allocation, double count, boolean wholeItems) {
        Arrays.fill(chosen, false);
        members.clear();
        Arrays.stream(holders).forEach(IntArrayList::clear);
        for (int agent = 0; agent < chosen.length; agent++) {
            for (int item : allocation.bundle(agent)) {
                holders[item].add(agent);
            }
        }
        while (members.size() < Math.min(count, chosen.length)) {
            boolean fresh = members.isEmpty() || random.below(FRESH_START_ONE_IN) == 0;
            int agent = fresh ? random.below(chosen.length) : any(members);
            choose(agent);
            int item = rankings[agent].size() == 0 ? -1 : wanted(allocation, agent);
            if (item >= 0 && wholeItems) {
                holders[item].forEach(this::choose);
                chooseSuitors(allocation, item);
            } else if (item >= 0 && !holders[item].isEmpty()) {
                choose(any(holders[item]));
            }
        }
        for (RowGroup group : together) {
            if (IntStream.of(group.agents().members()).anyMatch(agent -> chosen[agent])) {
                IntStream.of(group.agents().members()).forEach(this::choose);
            }
        }
        return chosen;
    }

    /** Returns an item from an agent's best down to the tier after its worst, the better ones more often. */
    private int wanted(Allocation allocation, int agent) {
        Ranking ranking = rankings[agent];
        int end = ranking.tierEnd(Math.min(worstRank(allocation, agent), ranking.tierCount() - 1));
        return ranking.item(Math.min(random.below(end), random.below(end)));
    }

    private int worstRank(Allocation allocation, int agent) {
        int worst = 0;
        for (int item : allocation.bundle(agent)) {
            worst = Math.max(worst, problem.pairs().rank(agent, item));
        }
        return worst == 0 ? rankings[agent].tierCount() : worst;
    }

    /** Chooses, for half of an item's seats, the other agents that would lose least by taking it. */
    private void chooseSuitors(Allocation allocation, int item) {
        double[] loss = new double[chosen.length];
        IntArrayList suitors = new IntArrayList();
        for (int agent = 0; agent < chosen.length; agent++) {
            if (!chosen[agent] && problem.state(agent, item) == Problem.OPEN) {
                loss[agent] = problem.pairs().rank(agent, item) - worstRank(allocation, agent) + NOISE * random.unit();
                suitors.add(agent);
            }
        }
        suitors.sort((one, other) -> Double.compare(loss[one], loss[other]));
        suitors.intStream().limit((problem.maxHolders(item) + 1) / 2).forEach(this::choose);
    }

    private int any(IntArrayList list) {
        return list.getInt(random.below(list.size()));
    }

    private void choose(int agent) {
        if (!chosen[agent]) {
            chosen[agent] = true;
            members.add(agent);
        }
    }
}
