package org.evenhand.cli.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.evenhand.cli.terminal.Terminal;
import org.evenhand.report.text.SafeText;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.internal.English;

/** Who holds what, by name. */
public final class BundleText {
    private static final int WIDTH = 100;

    /** A longer name sticks out rather than pushing every bundle to the right. */
    private static final int MAX_NAME_COLUMN = 32;

    private BundleText() {}

    /** Returns an allocation on one line, for a list of many. */
    public static String line(Allocation allocation) {
        List<String> bundles = new ArrayList<>();
        allocation
                .toMap()
                .forEach((agent, items) ->
                        bundles.add(agent + ": " + (items.isEmpty() ? "nothing" : String.join(", ", items))));
        return String.join("; ", bundles);
    }

    /** Prints a row an agent with its items, best first, and then the copies that nobody holds. */
    static void table(Terminal terminal, Allocation allocation) {
        Instance instance = allocation.instance();
        int column = 0;
        for (String name : instance.agents()) {
            column = Math.max(column, Math.min(columns(SafeText.of(name)), MAX_NAME_COLUMN));
        }
        terminal.say("Bundles, with the holder's rank of each item:");
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            String name = SafeText.of(instance.agentName(agent));
            String lead = "  " + name + " ".repeat(Math.max(0, column - columns(name)) + 2);
            wrap(terminal, lead, column + 4, items(allocation, agent));
        }
        List<String> left = leftOver(allocation);
        if (!left.isEmpty()) {
            wrap(terminal, "Left over: ", 2, left);
        }
        terminal.say("");
    }

    /** Returns a sentence such as "3 of 4 agents got their first choice." */
    static String firstChoices(Allocation allocation) {
        int agents = allocation.instance().agentCount();
        int served = 0;
        int empty = 0;
        for (int agent = 0; agent < agents; agent++) {
            boolean first = false;
            for (int rank : allocation.ranks(agent)) {
                first |= rank == 1;
            }
            served += first ? 1 : 0;
            empty += allocation.size(agent) == 0 ? 1 : 0;
        }
        return served + " of " + English.count(agents, "agent") + " got their first choice"
                + (empty == 0 ? "." : ", and " + empty + " got nothing.");
    }

    private static List<String> items(Allocation allocation, int agent) {
        int[] bundle = allocation.bundle(agent);
        int[] ranks = allocation.ranks(agent);
        long[] byRank = new long[bundle.length];
        for (int k = 0; k < bundle.length; k++) {
            byRank[k] = (long) ranks[k] << 32 | bundle[k];
        }
        Arrays.sort(byRank);
        List<String> items = new ArrayList<>();
        for (long key : byRank) {
            long rank = key >> 32;
            items.add(allocation.instance().itemName((int) key) + (rank == 0 ? " (forbidden)" : " (" + rank + ")"));
        }
        return items.isEmpty() ? List.of("nothing") : items;
    }

    private static List<String> leftOver(Allocation allocation) {
        Instance instance = allocation.instance();
        int[] held = new int[instance.itemCount()];
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            for (int item : allocation.bundle(agent)) {
                held[item]++;
            }
        }
        List<String> left = new ArrayList<>();
        for (int item = 0; item < held.length; item++) {
            int copies = instance.copies(item) - held[item];
            if (copies > 0) {
                left.add(instance.itemName(item) + (copies == 1 ? "" : " (" + copies + " copies)"));
            }
        }
        return left;
    }

    private static void wrap(Terminal terminal, String lead, int indent, List<String> parts) {
        StringBuilder line = new StringBuilder(lead).append(parts.get(0));
        for (String part : parts.subList(1, parts.size())) {
            if (line.length() + part.length() + 3 > WIDTH) {
                terminal.say(line.append(',').toString());
                line = new StringBuilder(" ".repeat(indent)).append(part);
            } else {
                line.append(", ").append(part);
            }
        }
        terminal.say(line.toString());
    }

    /** Returns the width on a terminal, near enough: accents take no column, and East Asian signs take two. */
    private static int columns(String text) {
        int columns = 0;
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            boolean wide = (c >= 0x2e80 && c <= 0xd7a3) || (c >= 0xff01 && c <= 0xff60);
            columns += Character.getType(c) == Character.NON_SPACING_MARK ? 0 : wide ? 2 : 1;
        }
        return columns;
    }
}
