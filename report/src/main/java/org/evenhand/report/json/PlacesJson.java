package org.evenhand.report.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.evenhand.instances.ItemSchedule;
import org.evenhand.instances.internal.Occupancy;
import org.evenhand.instances.internal.Placing;
import org.evenhand.instances.internal.option.Keyword;
import org.evenhand.report.facts.Distribution;
import org.evenhand.report.text.Overview;
import org.evenhand.report.text.Unserved;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;

/** The fields that say who was placed and how well, which a verdict and a result share. */
final class PlacesJson {
    private PlacesJson() {}

    static void write(JsonGenerator json, Distribution distribution, Unserved unserved, boolean envyIsMoot)
            throws IOException {
        Overview overview = new Overview(distribution);
        json.writeStringField("summary", overview.places());
        json.writeArrayFieldStart("places");
        for (Map.Entry<Placing, Integer> place : distribution.places().entrySet()) {
            json.writeStartObject();
            json.writeStringField("place", place.getKey().label());
            json.writeNumberField("copies", place.getValue());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeNumberField("unplaced", distribution.unplaced().size());
        json.writeObjectFieldStart("gotNothing");
        for (Map.Entry<Unserved.Obstacle, List<String>> group :
                unserved.byCause().entrySet()) {
            Json.field(json, Keyword.of(group.getKey()), group.getValue());
        }
        json.writeEndObject();
        json.writeArrayFieldStart("worstOff");
        for (Distribution.Group group : distribution.worstOff()) {
            json.writeStartObject();
            json.writeStringField(
                    "place", group.placing().isPresent() ? group.placing().get().label() : null);
            json.writeBooleanField("answered", group.answered());
            Json.field(json, "agents", group.agents());
            json.writeEndObject();
        }
        json.writeEndArray();
        Json.field(json, "closed", distribution.closed());
        json.writeBooleanField("alwaysFair", envyIsMoot);
    }

    static void timetable(JsonGenerator json, ItemSchedule schedule, Allocation allocation) throws IOException {
        if (!schedule.periods().isEmpty()) {
            Json.field(json, "timetable", schedule.timetable(allocation));
        }
    }

    static void byItem(JsonGenerator json, Distribution distribution) throws IOException {
        Instance instance = distribution.instance();
        List<List<String>> places = distribution.placesByItem();
        json.writeObjectFieldStart("byItem");
        for (Occupancy item : distribution.items()) {
            json.writeObjectFieldStart(instance.itemName(item.item()));
            json.writeNumberField("copies", item.copies());
            json.writeArrayFieldStart("holders");
            for (int agent : item.holders()) {
                json.writeString(instance.agentName(agent));
            }
            json.writeEndArray();
            Json.field(json, "places", places.get(item.item()));
            json.writeEndObject();
        }
        json.writeEndObject();
    }
}
