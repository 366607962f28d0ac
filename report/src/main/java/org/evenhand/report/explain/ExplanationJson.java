package org.evenhand.report.explain;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.evenhand.report.answer.Standard;
import org.evenhand.report.facts.Holding;
import org.evenhand.report.json.Json;
import org.evenhand.verifier.Witness;

/** The fields of {@code evenhand-explanation/1}. */
final class ExplanationJson {
    private ExplanationJson() {}

    static void write(JsonGenerator json, Explanation explanation) throws IOException {
        Json.field(json, "format", "evenhand-explanation/1");
        Json.field(json, "agent", explanation.agent());
        Json.field(json, "fair", explanation.fair());
        Json.field(json, "fairness", Standard.of(explanation.fairness()).toString());
        Json.field(json, "envy", explanation.envy());
        Set<Integer> listed = explanation.listedHoldings();
        json.writeArrayFieldStart("bundle");
        for (Holding held : explanation.bundle()) {
            json.writeStartObject();
            Json.field(json, "item", held.name());
            Json.field(json, "rank", held.rank() == 0 ? null : held.rank());
            Json.field(json, "place", held.placing().label());
            Json.field(json, "ranked", listed.contains(held.item()));
            Json.field(json, "chore", held.chore());
            json.writeEndObject();
        }
        json.writeEndArray();
        Json.field(json, "brokenRules", explanation.brokenRules());
        Json.field(json, "envied", explanation.enviedBeyond(0));
        json.writeArrayFieldStart("envies");
        for (Explanation.Envied envied : explanation.envied()) {
            json.writeStartObject();
            Json.field(json, "agent", envied.witness().envies());
            Json.field(json, "envy", envied.witness().envy());
            cause(json, "topSet", envied.witness().goods(), envied.goods());
            cause(json, "bottomSet", envied.witness().chores(), envied.chores());
            json.writeEndObject();
        }
        json.writeEndArray();
        explanation.priority().write(json);
        Json.field(json, "message", String.join("\n", ExplanationText.lines(explanation)));
    }

    private static void cause(JsonGenerator json, String name, Optional<Witness.Gap> gap, List<String> setAside)
            throws IOException {
        if (gap.isPresent()) {
            json.writeObjectFieldStart(name);
            Json.field(json, "rank", gap.get().rank());
            Json.field(json, "size", gap.get().size());
            Json.field(json, "own", gap.get().own());
            Json.field(json, "other", gap.get().other());
            Json.field(json, "setAside", setAside);
            json.writeEndObject();
        }
    }
}
