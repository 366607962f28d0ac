package org.evenhand.report.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import org.evenhand.instances.Changes;

/** The {@code evenhand-changes/1} document: how a newer export differs from an older one. */
public final class ChangesJson {
    private ChangesJson() {}

    public static void write(JsonGenerator json, Changes changes) throws IOException {
        json.writeStringField("format", "evenhand-changes/1");
        write(json, "agents", changes.agents());
        write(json, "items", changes.items());
        Json.field(json, "answeredAnew", changes.answeredAnew());
        Json.field(json, "touchedRules", changes.touchedRules());
    }

    private static void write(JsonGenerator json, String side, Changes.Turnover turnover) throws IOException {
        json.writeObjectFieldStart(side);
        Json.field(json, "came", turnover.came());
        Json.field(json, "went", turnover.went());
        Json.field(json, "renamed", turnover.renamed());
        json.writeEndObject();
    }
}
