package org.evenhand.web.internal.api;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.evenhand.report.facts.Holding;
import org.evenhand.report.json.Json;
import org.evenhand.verifier.Allocation;

/** For each agent whose bundle differs, whether the other allocation is better or worse by that agent's own ranking. */
record ComparisonDocument(Allocation own, Allocation other) implements Json.Fields {
    @Override
    public void write(JsonGenerator json) throws IOException {
        List<Map<String, String>> changes = new ArrayList<>();
        for (int agent = 0; agent < own.instance().agentCount(); agent++) {
            if (!Arrays.equals(own.bundle(agent), other.bundle(agent))) {
                boolean gains = isAsGood(Holding.of(other, agent), Holding.of(own, agent));
                boolean loses = isAsGood(Holding.of(own, agent), Holding.of(other, agent));
                String effect = gains ? (loses ? "same" : "better") : loses ? "worse" : "mixed";
                changes.add(Map.of("agent", own.instance().agentName(agent), "effect", effect));
            }
        }
        Json.field(json, "changes", changes);
    }

    /** Every good of the second has its match in the first, and every chore of the first has its match in the second. */
    private static boolean isAsGood(List<Holding> first, List<Holding> second) {
        return covers(ranks(first, false), ranks(second, false)) && covers(ranks(second, true), ranks(first, true));
    }

    /** Returns the goods' ranks from the best, or the chores' from the worst. What is forbidden counts as neither. */
    private static int[] ranks(List<Holding> bundle, boolean chores) {
        return bundle.stream()
                .filter(held -> held.rank() > 0 && held.chore() == chores)
                .mapToInt(held -> chores ? -held.rank() : held.rank())
                .sorted()
                .toArray();
    }

    private static boolean covers(int[] more, int[] fewer) {
        return more.length >= fewer.length && IntStream.range(0, fewer.length).allMatch(k -> more[k] <= fewer[k]);
    }
}
