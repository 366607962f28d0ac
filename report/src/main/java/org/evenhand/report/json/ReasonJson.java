package org.evenhand.report.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.evenhand.report.answer.Standard;
import org.evenhand.report.text.SearchWords;
import org.evenhand.search.LeastEnvy;
import org.evenhand.search.Reason;
import org.evenhand.search.remedy.Remedy;
import org.evenhand.verifier.Fairness;
import org.evenhand.verifier.internal.Control;

/** The fields that say why a search found nothing, and what would help. */
final class ReasonJson {
    private ReasonJson() {}

    static void write(JsonGenerator json, Reason reason, SearchWords words) throws IOException {
        json.writeObjectFieldStart("reason");
        json.writeStringField("kind", reason instanceof Reason.Clash ? "clash" : "counting");
        List<Remedy> remedies = reason.remedies();
        json.writeStringField(
                "message", reason.text() + (remedies.isEmpty() ? "" : " " + words.sentence(remedies.get(0))));
        if (reason instanceof Reason.Clash clash) {
            json.writeBooleanField("irreducible", clash.irreducible());
            json.writeArrayFieldStart("members");
            for (Reason.Demand member : clash.members()) {
                json.writeStartObject();
                json.writeStringField("rule", member.rule());
                json.writeStringField("agent", member.agent());
                json.writeStringField("subject", member.subject());
                json.writeStringField("message", member.text());
                json.writeEndObject();
            }
            json.writeEndArray();
        }
        json.writeArrayFieldStart("remedies");
        for (Remedy remedy : remedies) {
            json.writeString(words.sentence(remedy));
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    static void leastEnvy(JsonGenerator json, LeastEnvy least) throws IOException {
        json.writeObjectFieldStart("leastEnvy");
        json.writeNumberField("envy", least.envy());
        json.writeBooleanField("proved", least.proved());
        // The format fixes this field's text, whoever asked.
        json.writeStringField(
                "flag",
                Control.of("fairness", Standard.of(new Fairness(least.envy())).toString())
                        .toString());
        json.writeEndObject();
    }
}
