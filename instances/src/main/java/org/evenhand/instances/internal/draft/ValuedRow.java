package org.evenhand.instances.internal.draft;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.evenhand.instances.internal.Location;
import org.evenhand.verifier.Ranking;

/** One agent's numbers for items, on their way to a ranking: equal numbers are ties. Each item comes at most once. */
public final class ValuedRow {
    public final String agent;
    public final Location place;
    public final IntArrayList items = new IntArrayList();
    public final DoubleArrayList values = new DoubleArrayList();

    public ValuedRow(String agent, Location place) {
        this.agent = agent;
        this.place = place;
    }

    public void add(int item, double value) {
        items.add(item);
        // Adding zero turns -0.0 into 0.0, which must tie with it.
        values.add(value + 0.0);
    }

    /** Adds agents for whom lower is better. */
    public static void addAsRanks(List<ValuedRow> rows, Draft draft) {
        for (ValuedRow row : rows) {
            draft.addAgent(row.agent, row.ranking(row.positions(1)), row.place);
        }
    }

    /**
     * Adds agents whose numbers order their items and also tell each item's grade. Nothing becomes a score or a chore.
     *
     * @param grade gives the word of the draft's scale for a number
     */
    public static void addAsGrades(
            List<ValuedRow> rows, Draft draft, boolean higherIsBetter, DoubleFunction<String> grade) {
        for (ValuedRow row : rows) {
            int[] positions = row.positions(higherIsBetter ? -1 : 1);
            Ranking ranking = row.ranking(positions);
            List<String> words = new ArrayList<>();
            for (int tier = 0; tier < ranking.tierCount(); tier++) {
                words.add(grade.apply(row.values.getDouble(positions[ranking.tierStart(tier)])));
            }
            draft.setGrades(draft.addAgent(row.agent, ranking, row.place), words);
        }
    }

    /** Adds agents for whom higher is better. They keep their scores, and negative ones mark chores. */
    public static void addAsScores(List<ValuedRow> rows, Draft draft) {
        long negative = 0;
        long all = 0;
        for (ValuedRow row : rows) {
            all += row.values.size();
            negative += row.values.doubleStream().filter(value -> value < 0).count();
        }
        for (ValuedRow row : rows) {
            int[] positions = row.positions(-1);
            Ranking ranking = row.ranking(positions);
            int agent = draft.addAgent(row.agent, ranking, row.place);
            draft.setScores(row.agent, row.items.toIntArray(), row.values.toDoubleArray());
            if (negative > 0 && negative < all) {
                row.markChores(draft, agent, ranking, positions);
            }
        }
        if (negative > 0 && negative == all) {
            draft.rules.add(new Clause.Switch(RuleKey.CHORES, true, draft.origin));
            draft.notes.add("all scores are negative, so all items are chores");
        } else if (negative > 0) {
            draft.notes.add("negative scores are chores");
        }
    }

    private void markChores(Draft draft, int number, Ranking ranking, int[] positions) {
        int goodTiers = 0;
        while (goodTiers < ranking.tierCount() && values.getDouble(positions[ranking.tierStart(goodTiers)]) >= 0) {
            goodTiers++;
        }
        List<String> chores = new ArrayList<>();
        for (int at = ranking.tierStart(goodTiers); at < ranking.size(); at++) {
            chores.add(draft.items.name(ranking.item(at)));
        }
        if (!chores.isEmpty()) {
            draft.rules.add(new Clause.Items(RuleKey.CHORES, agent, chores, true, place));
            draft.goodTiers.put(number, goodTiers);
        }
    }

    private int[] positions(int direction) {
        int[] positions = new int[items.size()];
        for (int k = 0; k < positions.length; k++) {
            positions[k] = k;
        }
        double[] keys = values.elements();
        IntArrays.mergeSort(positions, (a, b) -> direction * Double.compare(keys[a], keys[b]));
        return positions;
    }

    private Ranking ranking(int[] positions) {
        int[] order = new int[positions.length];
        IntArrayList ends = new IntArrayList();
        for (int k = 0; k < order.length; k++) {
            order[k] = items.getInt(positions[k]);
            if (k + 1 == order.length || values.getDouble(positions[k]) != values.getDouble(positions[k + 1])) {
                ends.add(k + 1);
            }
        }
        return Ranking.of(order, ends.toIntArray());
    }
}
