package org.evenhand.instances.generate;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.PriorityQueue;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Ranking;

/**
 * Picking in turn, in a random order of agents. The next turn goes to the agent with the fewest turns for its weight.
 * Copies that nobody wants go first, along that sequence reversed; then the goods go along it forwards. With single copies
 * and no rules this is SD-EF1 for goods or chores of any weights, and for mixed items of equal weights, where it is the
 * double round robin of Aziz, Caragiannis, Igarashi and Walsh. It keeps conflicts and {@code maxItems},
 * and knows nothing of pins and limits.
 */
final class Picking {
    private final Instance instance;
    private final int[] order;
    private final Ranking[] rankings;
    private final IntArrayList[] bundles;

    /** For each agent, the position in its ranking from which it has yet to look. */
    private final int[] next;

    private Picking(Instance instance, Dice dice) {
        this.instance = instance;
        this.order = dice.permutation(instance.agentCount());
        this.rankings = new Ranking[order.length];
        this.bundles = new IntArrayList[order.length];
        this.next = new int[order.length];
        Arrays.setAll(rankings, instance::ranking);
        Arrays.setAll(bundles, agent -> new IntArrayList());
    }

    /** Returns each agent's items. */
    static int[][] bundles(Instance instance, Dice dice) {
        Picking picking = new Picking(instance, dice);
        int[] unwanted = picking.unwantedCopies();
        int[] wanted = new int[unwanted.length];
        Arrays.setAll(wanted, item -> instance.copies(item) - unwanted[item]);
        picking.pickChores(unwanted);
        Arrays.fill(picking.next, 0);
        picking.pickGoods(wanted);
        return Arrays.stream(picking.bundles).map(IntArrayList::toIntArray).toArray(int[][]::new);
    }

    /** Returns, for each item, the copies beyond the number of agents to whom it is a good. */
    private int[] unwantedCopies() {
        int[] unwanted = new int[instance.itemCount()];
        if (instance.hasChores()) {
            Arrays.setAll(unwanted, item -> Math.min(order.length, instance.copies(item)));
            for (int agent = 0; agent < order.length; agent++) {
                for (int position = 0; position < firstChore(agent); position++) {
                    int item = rankings[agent].item(position);
                    unwanted[item] = Math.max(0, unwanted[item] - 1);
                }
            }
        }
        return unwanted;
    }

    private void pickChores(int[] left) {
        Arrays.setAll(next, this::firstChore);
        int[] sequence = new int[Arrays.stream(left).sum()];
        PriorityQueue<Turn> turns = firstTurns();
        for (int k = sequence.length - 1; k >= 0; k--) {
            Turn turn = turns.remove();
            sequence[k] = turn.agent;
            turns.add(turn.following());
        }
        for (int agent : sequence) {
            pick(agent, left, rankings[agent].size());
        }
        // An agent passes when it holds or may not hold all that is left; the others then take its share.
        for (turns = firstTurns(); !turns.isEmpty(); ) {
            Turn turn = turns.remove();
            if (pick(turn.agent, left, rankings[turn.agent].size())) {
                turns.add(turn.following());
            }
        }
    }

    private void pickGoods(int[] left) {
        for (PriorityQueue<Turn> turns = firstTurns(); !turns.isEmpty(); ) {
            Turn turn = turns.remove();
            if (pick(turn.agent, left, firstChore(turn.agent))) {
                turns.add(turn.following());
            }
        }
    }

    /** Gives an agent the best item that is left before position {@code end}, and returns whether there was one. */
    private boolean pick(int agent, int[] left, int end) {
        while (next[agent] < end && bundles[agent].size() < instance.maxItems(agent)) {
            int item = rankings[agent].item(next[agent]++);
            if (left[item] > 0 && !instance.isForbidden(agent, item)) {
                left[item]--;
                bundles[agent].add(item);
                return true;
            }
        }
        return false;
    }

    private int firstChore(int agent) {
        return rankings[agent].tierStart(instance.goodTiers(agent));
    }

    private PriorityQueue<Turn> firstTurns() {
        PriorityQueue<Turn> turns = new PriorityQueue<>();
        for (int place = 0; place < order.length; place++) {
            turns.add(new Turn(order[place], place, 0, instance.weight(order[place])));
        }
        return turns;
    }

    private record Turn(int agent, int place, long taken, int weight) implements Comparable<Turn> {
        Turn following() {
            return new Turn(agent, place, taken + 1, weight);
        }

        @Override
        public int compareTo(Turn other) {
            int byShare = Long.compare(taken * other.weight, other.taken * weight);
            return byShare != 0 ? byShare : Integer.compare(place, other.place);
        }
    }
}
