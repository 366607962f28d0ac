package org.evenhand.report.explain;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.evenhand.report.facts.WaitingList;
import org.evenhand.report.json.Json;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Claim;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Priorities;
import org.evenhand.verifier.Verdict;
import org.evenhand.verifier.internal.English;

/**
 * What the priorities meant for one agent. Its words name nobody else.
 *
 * @param claim how it was passed over, if it was
 * @param waits the full items that it would rather have, best first
 */
public record PrioritySide(Instance instance, int agent, Optional<Claim> claim, List<Wait> waits) {
    private static final int MOST_ITEMS = 10;

    /**
     * A place on a waiting list.
     *
     * @param place 1 plus the number of those who wait with a higher priority
     * @param tied how many others have the same place
     */
    public record Wait(int item, int cutoff, int place, int tied) {}

    /** Returns the side of each agent, from one pass over the waiting lists. */
    static IntFunction<PrioritySide> of(Allocation allocation, Verdict verdict) {
        Instance instance = allocation.instance();
        Map<String, Claim> claims = new HashMap<>();
        verdict.claims().forEach(claim -> claims.put(claim.agent(), claim));
        Map<Integer, List<Wait>> waits = new HashMap<>();
        for (WaitingList list : WaitingList.of(allocation)) {
            int place = 1;
            for (List<Integer> tier : list.waiting()) {
                Wait wait = new Wait(list.item(), list.cutoff(), place, tier.size() - 1);
                tier.forEach(agent -> waits.computeIfAbsent(agent, unused -> new ArrayList<>())
                        .add(wait));
                place += tier.size();
            }
        }
        return agent -> new PrioritySide(
                instance,
                agent,
                Optional.ofNullable(claims.get(instance.agentName(agent))),
                waits.getOrDefault(agent, List.of()).stream()
                        .sorted(Comparator.<Wait>comparingInt(wait -> instance.rank(agent, wait.item))
                                .thenComparing(wait -> instance.itemName(wait.item)))
                        .toList());
    }

    private Optional<String> ticket() {
        return instance.priorities().lottery().map(text -> Priorities.ticket(text, instance.agentName(agent)));
    }

    /** Returns a paragraph, or nothing without priorities. */
    List<String> lines() {
        Priorities priorities = instance.priorities();
        if (!priorities.exist()) {
            return List.of();
        }
        List<String> lines = new ArrayList<>(List.of(""));
        lines.add(claim.map(found -> "This allocation is not fair to you, because you were passed over: "
                        + (found.chore()
                                ? "you have " + found.item()
                                        + ", while somebody with a lower priority is let off more lightly."
                                : found.item() + " went to somebody with a lower priority."))
                .orElse("You were not passed over by anybody with a lower priority."));
        for (Wait wait : waits.subList(0, Math.min(MOST_ITEMS, waits.size()))) {
            int own = priorities.position(agent, wait.item);
            lines.add("- " + instance.itemName(wait.item) + ": the last place went to priority "
                    + English.number(wait.cutoff)
                    + ", and yours is " + English.number(own)
                    + (own == wait.cutoff ? " too, but there was no room for all." : ".")
                    + " You are " + English.ordinal(wait.place) + " on the waiting list"
                    + (wait.tied == 0 ? "." : ", level with " + English.count(wait.tied, "other") + "."));
        }
        if (claim.isEmpty() && waits.stream().anyMatch(wait -> priorities.position(agent, wait.item) < wait.cutoff)) {
            lines.add(
                    "A priority that is ahead of the last place is not a right to each item. It means that nobody behind"
                            + " you does better, and by your own list what you hold is as good as what any of them got.");
        }
        if (waits.size() > MOST_ITEMS) {
            lines.add("- You are on " + English.count(waits.size() - MOST_ITEMS, "more waiting list") + ".");
        }
        ticket().ifPresent(ticket -> lines.add(
                "Ties in priority went to the lower lottery ticket. Yours is " + ticket + ", the SHA-256 of \""
                        + priorities.lottery().orElseThrow() + ":" + instance.agentName(agent) + "\"."));
        return lines;
    }

    void write(JsonGenerator json) throws IOException {
        if (instance.priorities().exist()) {
            Json.field(json, "passedOverAt", claim.map(Claim::item).orElse(null));
            json.writeArrayFieldStart("waiting");
            for (Wait wait : waits) {
                json.writeStartObject();
                Json.field(json, "item", instance.itemName(wait.item));
                Json.field(json, "cutoff", wait.cutoff);
                Json.field(json, "priority", instance.priorities().position(agent, wait.item));
                Json.field(json, "place", wait.place);
                json.writeEndObject();
            }
            json.writeEndArray();
            Json.field(json, "ticket", ticket().orElse(null));
        }
    }
}
