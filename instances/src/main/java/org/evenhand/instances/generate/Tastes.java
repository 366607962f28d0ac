package org.evenhand.instances.generate;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Draws short lists where popularity is skewed and tastes cluster by topic.
 *
 * <p>A list is the beginning of a Plackett-Luce ranking (Luce 1959, Plackett 1975): each next item is drawn from those
 * left, in proportion to its weight. An item's weight is log-normal, and {@code e^3.5} times that for an agent of its topic.
 * So an agent's weights are the sum of two tables that all agents share, one of all items and one of its topic. A draw picks
 * a table and searches its running totals, and a repeat is drawn again: about O(k log m) for k of m items. A list that
 * takes much of the items would meet too many repeats, and sorts them all by exponential clocks, which is the same law.
 */
final class Tastes {
    private static final int ITEMS_A_TOPIC = 150;
    private static final double TOPIC_FACTOR = StrictMath.exp(3.5);

    /** A list is drawn item by item if there are this many items for each of its places. */
    private static final int SPARSE = 4;

    private final Dice dice;
    private final double[] weights;
    private final int[] topics;
    private final WeightedItems all;
    private final WeightedItems[] byTopic;

    /** Takes whether the items fall into topics; without them, agents differ only by chance. */
    Tastes(int items, boolean clustered, Dice dice) {
        this.dice = dice;
        this.weights = new double[items];
        this.topics = new int[items];
        IntArrayList[] members = new IntArrayList[clustered ? Math.max(2, items / ITEMS_A_TOPIC) : 1];
        Arrays.setAll(members, topic -> new IntArrayList());
        for (int item = 0; item < items; item++) {
            weights[item] = StrictMath.exp(dice.normal());
            topics[item] = dice.below(members.length);
            members[topics[item]].add(item);
        }
        this.all = new WeightedItems(IntStream.range(0, items).toArray(), weights);
        this.byTopic = Arrays.stream(members)
                .map(topic -> new WeightedItems(topic.toIntArray(), weights))
                .toArray(WeightedItems[]::new);
    }

    /** Returns the next agent's best items, best first: so many, or all if there are fewer. */
    int[] next(int length) {
        int topic = dice.below(byTopic.length);
        return (long) SPARSE * length <= weights.length ? oneByOne(topic, length) : byClocks(topic, length);
    }

    int[] oneByOne(int topic, int length) {
        double extra = (TOPIC_FACTOR - 1) * byTopic[topic].total();
        IntSet taken = new IntOpenHashSet(length);
        int[] list = new int[length];
        while (taken.size() < length) {
            int item = (dice.chance(extra / (extra + all.total())) ? byTopic[topic] : all).draw(dice);
            if (taken.add(item)) {
                list[taken.size() - 1] = item;
            }
        }
        return list;
    }

    int[] byClocks(int topic, int length) {
        double[] rings = new double[weights.length];
        for (int item = 0; item < rings.length; item++) {
            rings[item] = dice.exponential() / (weights[item] * (topics[item] == topic ? TOPIC_FACTOR : 1));
        }
        int[] order = IntStream.range(0, rings.length).toArray();
        IntArrays.mergeSort(order, (a, b) -> Double.compare(rings[a], rings[b]));
        return Arrays.copyOf(order, Math.min(length, order.length));
    }

    private static final class WeightedItems {
        private final int[] items;
        private final double[] totals;

        WeightedItems(int[] items, double[] weights) {
            this.items = items;
            this.totals = new double[items.length];
            for (int k = 0; k < items.length; k++) {
                totals[k] = (k == 0 ? 0 : totals[k - 1]) + weights[items[k]];
            }
        }

        double total() {
            return items.length == 0 ? 0 : totals[items.length - 1];
        }

        int draw(Dice dice) {
            int found = Arrays.binarySearch(totals, dice.uniform() * total());
            return items[found >= 0 ? found : -found - 1];
        }
    }
}
