package org.evenhand.instances.internal.preflib;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.instances.internal.draft.RuleKey;
import org.evenhand.instances.internal.draft.TierBuffer;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Ranking;
import org.evenhand.verifier.Unranked;

/** Writes PrefLib's current format. It allows no order twice, so agents with equal rankings share a line. */
public final class PrefLibWriter {
    private final Instance instance;
    private final String type;
    private final boolean categorical;
    private final boolean holdsConflicts;
    private final TierBuffer row = new TierBuffer();
    private final boolean keepsScale;

    /** Each order, with the agents that have it. */
    private final Map<String, IntArrayList> voters = new LinkedHashMap<>();

    /** For each agent, its position in the file. */
    private final int[] positions;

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
                throw place.error("PrefLib cannot hold the line break or outer space in the item "
                        + Location.quote(item) + "; rename it, or write .json.");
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
        this.keepsScale = categorical && Categories.canHoldScale(instance);
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            voters.computeIfAbsent(order(agent), unused -> new IntArrayList(1)).add(agent);
        }
        this.positions = new int[instance.agentCount()];
        int position = 0;
        for (IntArrayList agents : voters.values()) {
            for (int k = 0; k < agents.size(); k++) {
                positions[agents.getInt(k)] = position++;
            }
        }
    }

    /** Returns the name under which an agent is read back. */
    public String nameOf(int agent) {
        return voterName(positions[agent]);
    }

    public boolean keepsOrder() {
        return IntStream.range(0, positions.length).allMatch(agent -> positions[agent] == agent);
    }

    /** Returns whether the categories are the scale. */
    public boolean keepsScale() {
        return keepsScale;
    }

    static String voterName(int agent) {
        return "Voter " + (agent + 1);
    }

    /** Returns the kinds of rule that the file keeps. */
    public Set<RuleKey> keptRules() {
        if (!categorical) {
            return Set.of();
        }
        return holdsConflicts ? Set.of(RuleKey.UNRANKED, RuleKey.FORBIDDEN) : Set.of(RuleKey.UNRANKED);
    }

    /** Returns whether each order is written as it was listed, with no tier added or dropped. */
    public boolean writesListedTiers() {
        return IntStream.range(0, instance.agentCount())
                .allMatch(agent -> ranking(agent).equals(instance.listedRanking(agent)));
    }

    public void write(String fileName, Writer out) throws IOException {
        writeHeader(TypedText.tidy(fileName), voters.size(), out);
        for (Map.Entry<String, IntArrayList> order : voters.entrySet()) {
            out.write(order.getValue().size() + ": " + order.getKey() + "\n");
        }
        out.flush();
    }

    private void writeHeader(String fileName, int lines, Writer out) throws IOException {
        out.write("# FILE NAME: " + fileName + "\n# TITLE: " + fileName + "\n");
        out.write("# DESCRIPTION: " + (keepsScale ? Categories.description(instance) : Categories.LABEL) + "\n");
        out.write("# DATA TYPE: " + type + "\n# MODIFICATION TYPE: induced\n# RELATES TO: \n# RELATED FILES: \n");
        out.write("# PUBLICATION DATE: \n# MODIFICATION DATE: \n# NUMBER ALTERNATIVES: " + instance.itemCount() + "\n");
        out.write("# NUMBER VOTERS: " + instance.agentCount() + "\n");
        out.write("# NUMBER UNIQUE " + (categorical ? "PREFERENCES: " : "ORDERS: ") + lines + "\n");
        if (categorical) {
            List<String> names = new ArrayList<>(
                    keepsScale
                            ? Categories.names(instance)
                            : IntStream.rangeClosed(1, tiers)
                                    .mapToObj(tier -> "Tier " + tier)
                                    .toList());
            if (holdsConflicts) {
                names.add(Categories.CONFLICT);
            }
            out.write("# NUMBER CATEGORIES: " + names.size() + "\n");
            for (int k = 0; k < names.size(); k++) {
                out.write("# CATEGORY NAME " + (k + 1) + ": " + names.get(k) + "\n");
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
        List<String> entries = new ArrayList<>();
        if (keepsScale) {
            Categories.of(instance, agent, holdsConflicts ? instance.forbidden(agent) : new int[0])
                    .forEach(items -> entries.add(entry(items)));
        } else {
            Ranking ranking = ranking(agent);
            for (int tier = 0; tier < (categorical ? tiers : ranking.tierCount()); tier++) {
                entries.add(entry(tier < ranking.tierCount() ? ranking.tier(tier) : new int[0]));
            }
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
