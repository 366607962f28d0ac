package org.evenhand.report.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.evenhand.instances.format.DoubtException;
import org.evenhand.instances.format.Settlement;
import org.evenhand.instances.internal.Doubt;
import org.evenhand.instances.internal.Refusal;
import org.evenhand.report.answer.Failure;
import org.evenhand.verifier.internal.Control;
import org.evenhand.verifier.internal.Message;

/** The {@code evenhand-error/1} document of a command, a batch's row or a route. */
public final class ErrorJson {
    private ErrorJson() {}

    public static void write(JsonGenerator json, Failure failure) throws IOException {
        json.writeStringField("format", "evenhand-error/1");
        json.writeStringField("status", "error");
        json.writeStringField("message", failure.message());
        Refusal refusal = failure.refusal();
        if (refusal != null && refusal.place().control() == null) {
            json.writeStringField("file", refusal.place().source());
        }
        if (refusal instanceof DoubtException doubt) {
            json.writeStringField("question", doubt.question());
            json.writeArrayFieldStart("choices");
            for (Settlement choice : doubt.choices()) {
                json.writeStartObject();
                json.writeStringField("label", choice.label());
                json.writeStringField("outcome", choice.outcome());
                Json.field(
                        json,
                        "flags",
                        Doubt.controls(choice).stream()
                                .flatMap(control -> control.arguments().stream())
                                .toList());
                json.writeEndObject();
            }
            json.writeEndArray();
        }
    }

    /** Returns a message for a reader that has its own words for the controls: text, and between it each control. */
    public static List<Object> parts(Message message, boolean withAdvice) {
        return message.parts(withAdvice).stream()
                .filter(part -> !"".equals(part))
                .map(part -> part instanceof Control control
                        ? Map.of("control", control.key(), "values", control.values(), "typed", control.toString())
                        : part)
                .toList();
    }
}
