package org.evenhand.report.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import org.evenhand.instances.ReadOptions;
import org.evenhand.report.answer.CountAnswer;
import org.evenhand.report.answer.Question;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.internal.forms.SeveralEach;

/** The fields of {@code evenhand-count/1}. A list comes before the count, so that it can be streamed. */
public final class CountJson {
    private static final String FORMAT = "evenhand-count/1";

    private CountJson() {}

    public static void write(JsonGenerator json, CountAnswer answer, ReadOptions input) throws IOException {
        json.writeStringField("format", FORMAT);
        total(json, answer, input);
    }

    public static void startList(JsonGenerator json) throws IOException {
        json.writeStringField("format", FORMAT);
        json.writeArrayFieldStart("allocations");
    }

    public static void addToList(JsonGenerator json, Allocation allocation) throws IOException {
        Json.value(json, SeveralEach.gathered(allocation).toMap());
    }

    public static void endList(JsonGenerator json, CountAnswer answer, ReadOptions input) throws IOException {
        json.writeEndArray();
        total(json, answer, input);
    }

    private static void total(JsonGenerator json, CountAnswer answer, ReadOptions input) throws IOException {
        json.writeNumberField("count", answer.count().count());
        json.writeBooleanField("complete", answer.count().complete());
        new Provenance(answer.instance(), input, answer.settings()).write(json, Question.COUNT);
    }
}
