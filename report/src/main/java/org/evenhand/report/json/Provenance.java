package org.evenhand.report.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Map;
import org.evenhand.instances.ReadOptions;
import org.evenhand.report.answer.Question;
import org.evenhand.report.answer.SearchSettings;
import org.evenhand.verifier.Instance;

/**
 * What an audit needs to run a search again.
 *
 * @param instance the instance with all its rules, before any agent is left out
 */
record Provenance(Instance instance, ReadOptions input, SearchSettings search) {
    void write(JsonGenerator json, Question task) throws IOException {
        Map<String, Object> options = search.describe(task);
        options.remove(SearchSettings.SEED.key());
        options.putAll(input.describe());
        json.writeNumberField("seed", search.seed());
        Json.field(json, "options", options);
        json.writeStringField("version", Version.current());
        json.writeStringField("instanceHash", instance.hash());
    }
}
