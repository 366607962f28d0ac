package org.evenhand.report.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.evenhand.instances.ReadOptions;
import org.evenhand.report.answer.SearchSettings;
import org.evenhand.verifier.Instance;

/**
 * What an audit needs to run a search again.
 *
 * @param instance the instance with all its rules, before any agent is left out
 */
record Provenance(Instance instance, ReadOptions input, SearchSettings search) {
    /** Writes these fields, less the options that mean nothing to the task. */
    void write(JsonGenerator json, String... unused) throws IOException {
        Map<String, Object> options = new LinkedHashMap<>(search.describe());
        for (String name : unused) {
            options.remove(name);
        }
        options.putAll(input.describe());
        json.writeNumberField("seed", search.seed());
        Json.field(json, "options", options);
        json.writeStringField("version", Version.current());
        json.writeStringField("instanceHash", instance.hash());
    }
}
