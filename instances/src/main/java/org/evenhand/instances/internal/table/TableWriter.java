package org.evenhand.instances.internal.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evenhand.instances.internal.Occupancy;
import org.evenhand.instances.internal.Placing;
import org.evenhand.instances.internal.draft.RuleKey;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Ranking;

/** Lays an instance out as a grid, and an allocation as pairs. Cells are strings or numbers. */
public final class TableWriter {
    static final String FAMILY = "evenhand-table/";

    private final Instance instance;
    private final boolean scores;

    public TableWriter(Instance instance) {
        this.instance = instance;
        this.scores = instance.hasScores()
                && IntStream.range(0, instance.agentCount()).allMatch(this::scoresTellAll);
    }

    /** Returns the first cell, which holds the format's version and what the other cells mean. */
    static String corner(boolean scores) {
        return FAMILY + (scores ? "1 scores" : "1 ranks");
    }

    /** Returns a header and a row for each item held. */
    public static List<List<Object>> pairs(Allocation allocation) {
        Instance instance = allocation.instance();
        List<List<Object>> rows = new ArrayList<>();
        rows.add(List.of("agent", "item", "rank", "place"));
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            int[] bundle = allocation.bundle(agent);
            int[] ranks = allocation.ranks(agent);
            int agentNumber = agent;
String name = instance.agentName(agent);
            IntStream.range(0, bundle.length)
                    .boxed()
                    .sorted((a, b) -> Integer.compare(ranks[a], ranks[b]))
                    .forEach(k -> rows.add(List.of(name, instance.itemName(bundle[k]), ranks[k] > 0 ? ranks[k] : "", Placing.of(instance, agentNumber, bundle[k], ranks[k]).label())));
        }
        return rows;
    }

    /** Returns a header and a row for each item, with how full it is and then its holders, a cell each. */
    public static List<List<Object>> byItem(Allocation allocation) {
        Instance instance = allocation.instance();
        List<List<Object>> rows = new ArrayList<>();
        rows.add(List.of("item", "held", "copies", "state", "agents"));
        for (Occupancy item : Occupancy.of(allocation)) {
            List<Object> row = new ArrayList<>(List.of(instance.itemName(item.item()), item.holders().size(), item.copies(), item.state()));
            item.holders().forEach(agent -> row.add(instance.agentName(agent)));
            rows.add(row);
        }
        return rows;
    }

    public boolean keepsScores() {
        return scores;
    }

    /** Returns the kinds of rule that the grid keeps. */
    public Set<RuleKey> keptRules() {
        return scores ? EnumSet.of(RuleKey.FORBIDDEN, RuleKey.CHORES) : EnumSet.of(RuleKey.FORBIDDEN);
    }

    /** Returns the header and a row an agent, each made when it is needed. */
    public Stream<List<Object>> grid() {
        List<Object> header = new ArrayList<>(List.of(corner(scores)));
        header.addAll(instance.items());
        return IntStream.range(-1, instance.agentCount()).mapToObj(agent -> agent < 0 ? header : row(agent));
    }

    private List<Object> row(int agent) {
        List<Object> row = new ArrayList<>(Collections.nCopies(instance.itemCount() + 1, ""));
        row.set(0, instance.agentName(agent));
        Ranking ranking = instance.listedRanking(agent);
        for (int tier = 0; tier < ranking.tierCount(); tier++) {
            for (int item : ranking.tier(tier)) {
                row.set(item + 1, scores ? decimal(instance.score(agent, item)) : (Object) (tier + 1));
            }
        }
        for (int item : instance.forbidden(agent)) {
            row.set(item + 1, (row.get(item + 1) + " conflict").strip());
        }
        return row;
    }

    private static BigDecimal decimal(double score) {
        return score == (long) score ? BigDecimal.valueOf((long) score) : BigDecimal.valueOf(score);
    }

    /** Returns whether reading an agent's scores would give back its ranking and its chores. */
    private boolean scoresTellAll(int agent) {
        Ranking ranking = instance.listedRanking(agent);
        int[] ranked =
                IntStream.range(0, ranking.size()).map(ranking::item).sorted().toArray();
        boolean tells = Arrays.equals(ranked, instance.scoredItems(agent))
                && (instance.chores(agent).length == 0 || ranking.size() == instance.itemCount());
        double above = Double.POSITIVE_INFINITY;
        for (int tier = 0; tells && tier < ranking.tierCount(); tier++) {
            double score = instance.score(agent, ranking.item(ranking.tierStart(tier)));
            tells = score < above;
            for (int item : ranking.tier(tier)) {
                tells &= instance.score(agent, item) == score && instance.isChore(agent, item) == (score < 0);
            }
            above = score;
        }
        return tells;
    }
}
