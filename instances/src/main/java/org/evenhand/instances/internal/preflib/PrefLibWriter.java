package org.evenhand.instances.internal.preflib;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.instances.internal.draft.RuleKey;
import org.evenhand.instances.internal.draft.TierBuffer;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Ranking;
import org.evenhand.verifier.Unranked;

/** Writes PrefLib's current format. Only neighbours share a line, so the k-th agent comes back as {@code Voter k}. */
public final class PrefLibWriter {
    private final Instance instance;
    private final String type;
    private final boolean categorical;
    private final boolean holdsConflicts;
    private final TierBuffer row = new TierBuffer();
    private int tiers;

    /** Refuses rankings and names that a file of this type cannot hold. */
    public PrefLibWriter(Instance instance, String type, Location place) {
        this.instance = instance;
        this.type = type;
        this.categorical = type.equals("cat");
        // A forbidden chore keeps its rank, and an item cannot be in two categories.
        this.holdsConflicts = categorical
                && !instance.hasChores()
                && IntStream.range(0, instance.agentCount()).anyMatch(agent -> instance.forbidden(agent).length > 0);
        for (String item : instance.items()) {
            if (!item.equals(TypedText.trim(item)) || item.contains("\n") || item.contains("\r")) {
                throw place.error("PrefLib cannot hold the line break or outer space in the item " + Location.quote(item)
                        + "; rename it, or write .json.");
            }
        }
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            Ranking ranking = ranking(agent);
            String who = "Agent " + Location.quote(instance.agentName(agent));
            if (type.endsWith("c") && ranking.size() < instance.itemCount()) {
                throw place.error(who + " may not hold its unranked items, but ." + type + " ranks all; use .cat.");
            }
            if (type.startsWith("s") && ranking.tierCount() < ranking.size()) {
                throw place.error(who + " has tied or unranked items, which ." + type + " cannot hold; use .toi.");
            }
            tiers = Math.max(tiers, ranking.tierCount());
        }
    }

    public static String voterName(int agent) {
        return "Voter " + (agent + 1);
    }

    /** Returns the kinds of rule that the file keeps. */
    public Set<RuleKey> keptRules() {
        if (!categorical) {
            return Set.of();
        }
        return holdsConflicts ? EnumSet.of(RuleKey.UNRANKED, RuleKey.FORBIDDEN) : EnumSet.of(RuleKey.UNRANKED);
    }

    /** Returns whether each order is written as it was listed, with no tier added or dropped. */
    public boolean writesListedTiers() {
        return IntStream.range(0, instance.agentCount())
                .allMatch(agent -> ranking(agent).equals(instance.listedRanking(agent)));
    }

    public void write(String fileName, Writer out) throws IOException {
        List<Integer> runStarts = new ArrayList<>();
        String previous = null;
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            String order = order(agent);
            if (!order.equals(previous)) {
                runStarts.add(agent);
            }
            previous = order;
        }
        writeHeader(TypedText.tidy(fileName), runStarts.size(), out);
        runStarts.add(instance.agentCount());
        for (int run = 0; run + 1 < runStarts.size(); run++) {
            out.write((runStarts.get(run + 1) - runStarts.get(run)) + ": " + order(runStarts.get(run)) + "\n");
        }
        out.flush();
    }

    private void writeHeader(String fileName, int lines, Writer out) throws IOException {
        out.write("# FILE NAME: " + fileName + "\n# TITLE: " + fileName + "\n# DESCRIPTION: evenhand-preflib/1\n");
        out.write("# DATA TYPE: " + type + "\n# MODIFICATION TYPE: induced\n# RELATES TO: \n# RELATED FILES: \n");
        out.write("# PUBLICATION DATE: \n# MODIFICATION DATE: \n# NUMBER ALTERNATIVES: " + instance.itemCount() + "\n");
        out.write("# NUMBER VOTERS: " + instance.agentCount() + "\n");
        out.write("# NUMBER UNIQUE " + (categorical ? "PREFERENCES: " : "ORDERS: ") + lines + "\n");
        if (categorical) {
            int count = tiers + (holdsConflicts ? 1 : 0);
            out.write("# NUMBER CATEGORIES: " + count + "\n");
            for (int k = 1; k <= count; k++) {
                out.write("# CATEGORY NAME " + k + ": " + (k > tiers ? "conflict" : "Tier " + k) + "\n");
            }
        }
        for (int item = 0; item < instance.itemCount(); item++) {
            out.write("# ALTERNATIVE NAME " + (item + 1) + ": " + instance.itemName(item) + "\n");
        }
    }

    /** Spells out the last tier where the type would not read missing items as tied last. */
    private Ranking ranking(int agent) {
        if (holdsConflicts) {
            return instance.ranking(agent);
        }
        Ranking listed = instance.listedRanking(agent);
        if (type.endsWith("i") || instance.unranked() == Unranked.FORBIDDEN) {
            return listed;
        }
        row.addTiers(listed, 0, listed.tierCount());
        for (int item = 0; item < instance.itemCount(); item++) {
            row.add(item);
        }
        return row.finish();
    }

    private String order(int agent) {
        Ranking ranking = ranking(agent);
        List<String> entries = new ArrayList<>();
        for (int tier = 0; tier < (categorical ? tiers : ranking.tierCount()); tier++) {
            entries.add(entry(tier < ranking.tierCount() ? ranking.tier(tier) : new int[0]));
        }
        if (holdsConflicts) {
            entries.add(entry(instance.forbidden(agent)));
        }
        return String.join(",", entries);
    }

    private static String entry(int[] items) {
        Arrays.sort(items);
        StringBuilder ids = new StringBuilder();
        for (int item : items) {
            ids.append(ids.length() == 0 ? "" : ",").append(item + 1);
        }
        return items.length == 1 ? ids.toString() : "{" + ids + "}";
    }
}
