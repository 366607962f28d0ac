package org.evenhand.cli.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import org.evenhand.search.Count;
import org.evenhand.verifier.Allocation;

/** The fields of {@code evenhand-count/1}. A list comes before the count, so that it can be streamed. */
public final class CountJson {
    private static final String FORMAT = "evenhand-count/1";

    private CountJson() {}

    public static void write(JsonGenerator json, Count count, Provenance provenance) throws IOException {
        json.writeStringField("format", FORMAT);
        total(json, count, provenance);
    }

    public static void startList(JsonGenerator json) throws IOException {
        json.writeStringField("format", FORMAT);
        json.writeArrayFieldStart("allocations");
    }

    public static void addToList(JsonGenerator json, Allocation allocation) throws IOException {
        Json.value(json, allocation.toMap());
    }

    public static void endList(JsonGenerator json, Count count, Provenance provenance) throws IOException {
        json.writeEndArray();
        total(json, count, provenance);
    }

    private static void total(JsonGenerator json, Count count, Provenance provenance) throws IOException {
        json.writeNumberField("count", count.count());
        json.writeBooleanField("complete", count.complete());
        provenance.write(json, "objective", "engine", "keepSizes");
    }
}
