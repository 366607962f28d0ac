package org.evenhand.report.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.evenhand.report.facts.WaitingList;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Claim;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Priorities;
import org.evenhand.verifier.Verdict;

/** The fields that a verdict and a result have under priorities: who is passed over, the waiting lists and the tickets. */
final class PriorityJson {
    private PriorityJson() {}

    static void write(JsonGenerator json, Allocation allocation, Verdict verdict) throws IOException {
        Instance instance = allocation.instance();
        if (!instance.priorities().exist()) {
            return;
        }
        Json.field(
                json, "passedOver", verdict.claims().stream().map(Claim::agent).toList());
        json.writeArrayFieldStart("claims");
        for (Claim claim : verdict.claims()) {
            json.writeStartObject();
            json.writeStringField("agent", claim.agent());
            json.writeStringField("by", claim.by());
            json.writeStringField("item", claim.item());
            json.writeStringField("message", claim.sentence());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeObjectFieldStart("fullItems");
        for (WaitingList list : WaitingList.of(allocation)) {
            json.writeObjectFieldStart(instance.itemName(list.item()));
            json.writeNumberField("cutoff", list.cutoff());
            json.writeArrayFieldStart("waitingList");
            for (List<Integer> tier : list.waiting()) {
                if (tier.size() == 1) {
                    json.writeString(instance.agentName(tier.get(0)));
                } else {
                    Json.value(json, tier.stream().map(instance::agentName).toList());
                }
            }
            json.writeEndArray();
            json.writeEndObject();
        }
        json.writeEndObject();
        String lottery = instance.priorities().lottery().orElse(null);
        if (lottery != null) {
            json.writeStringField("lottery", lottery);
            json.writeObjectFieldStart("tickets");
            for (String agent : instance.agents()) {
                json.writeStringField(agent, Priorities.ticket(lottery, agent));
            }
            json.writeEndObject();
        }
    }
}
