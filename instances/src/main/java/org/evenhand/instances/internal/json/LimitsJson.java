package org.evenhand.instances.internal.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.draft.Clause;
import org.evenhand.instances.internal.draft.StatedLimit;
import org.evenhand.verifier.Limit;
import org.evenhand.verifier.internal.Message;
import org.evenhand.verifier.internal.Spelling;

/** Reads and writes the key "limits". A limit is held whole before it is read, so that a complaint can name it. */
final class LimitsJson {
    private static final List<String> KEYS =
            List.of("name", "per", "items", "agents", "sizes", "min", "max", "orNone", "ifOpen", "agentSizes", "pairs");

    private LimitsJson() {}

    static Clause read(JsonIn in, Message origin) throws IOException {
        Location place = in.place();
        List<StatedLimit> limits = new ArrayList<>();
        in.expectList("\"limits\"");
        while (in.nextElement()) {
            in.expectObject("A limit");
            limits.add(limit(JsonValue.read(in), "limit " + (limits.size() + 1), origin));
        }
        return new Clause.Limits(limits, false, place);
    }

    private static StatedLimit limit(JsonValue node, String defaultName, Message origin) {
        JsonValue name = node.entries().get("name");
        StatedLimit limit =
                new StatedLimit(name == null ? defaultName : name.name("A limit's \"name\""), node.place(), origin);
        String whose = "the limit " + Location.quote(limit.name);
        node.entries().forEach((key, value) -> {
            String what = "\"" + key + "\" of " + whose;
            switch (key) {
                case "name" -> {}
                case "per" -> limit.per = per(value, what);
                case "items" -> limit.items = names(value, what);
                case "agents" -> limit.agents = names(value, what);
                case "sizes" -> limit.sizes = sizes(value, what, "item");
                case "agentSizes" -> limit.agentSizes = sizes(value, what, "agent");
                case "pairs" -> limit.pairs = pairs(value, what);
                case "ifOpen" -> limit.ifOpen = value.bool(what);
                case "min" -> limit.min = value.whole(what);
                case "max" -> limit.max = value.whole(what);
                case "orNone" -> limit.orNone = value.bool(what);
                default ->
                    throw value.place()
                            .error("Unknown key " + Location.quote(key) + " in " + whose + "; "
                                    + Spelling.nearest(key, KEYS)
                                            .map(near -> "did you mean \"" + near + "\"?")
                                            .orElse("the keys are " + String.join(", ", KEYS) + "."));
            }
        });
        if (!node.entries().containsKey("min") && !node.entries().containsKey("max")) {
            throw node.place()
                    .error("The limit " + Location.quote(limit.name) + " bounds nothing; give \"min\" or \"max\".");
        }
        return limit;
    }

    private static Limit.Per per(JsonValue value, String what) {
        for (Limit.Per per : Limit.Per.values()) {
            if (per.key().equals(value.name(what))) {
                return per;
            }
        }
        throw value.place()
                .error(what + " is " + Location.quote(value.name(what)) + "; give \"agent\", \"item\" or \"total\".");
    }

    /** A lone name is a list of one. */
    private static List<String> names(JsonValue value, String what) {
        if (value.kind() == JsonValue.ValueType.TEXT) {
            return List.of(value.name(what));
        }
        if (!value.isList()) {
            throw value.place().error(what + " is no list; give names in [ ].");
        }
        return value.names(what);
    }

    private static Map<String, List<String>> pairs(JsonValue value, String what) {
        if (value.kind() != JsonValue.ValueType.OBJECT) {
            throw value.place().error(what + " is no object; give each agent's items in { }.");
        }
        Map<String, List<String>> pairs = new LinkedHashMap<>();
        value.entries()
                .forEach((agent, items) -> pairs.put(agent, names(items, Location.quote(agent) + " in " + what)));
        return pairs;
    }

    private static Map<String, Integer> sizes(JsonValue value, String what, String owner) {
        if (value.kind() != JsonValue.ValueType.OBJECT) {
            throw value.place().error(what + " is no object; give each " + owner + "'s size in { }.");
        }
        Map<String, Integer> sizes = new LinkedHashMap<>();
        value.entries().forEach((name, size) -> sizes.put(name, size.whole(Location.quote(name) + " in " + what)));
        return sizes;
    }

    static void write(List<StatedLimit> limits, JsonGenerator out) throws IOException {
        out.writeStartArray();
        for (StatedLimit limit : limits) {
            out.writeStartObject();
            write(limit, out);
            out.writeEndObject();
        }
        out.writeEndArray();
    }

    private static void write(StatedLimit limit, JsonGenerator out) throws IOException {
        out.writeStringField("name", limit.name);
        if (limit.per != Limit.Per.AGENT) {
            out.writeStringField("per", limit.per.key());
        }
        if (limit.items != null) {
            out.writeFieldName("items");
            JsonOut.writeNames(out, limit.items);
        }
        if (limit.agents != null) {
            out.writeFieldName("agents");
            JsonOut.writeNames(out, limit.agents);
        }
        if (limit.pairs != null) {
            out.writeObjectFieldStart("pairs");
            for (Map.Entry<String, List<String>> own : limit.pairs.entrySet()) {
                out.writeFieldName(own.getKey());
                JsonOut.writeNames(out, own.getValue());
            }
            out.writeEndObject();
        }
        writeSizes("sizes", limit.sizes, out);
        writeSizes("agentSizes", limit.agentSizes, out);
        if (limit.min > 0) {
            out.writeNumberField("min", limit.min);
        }
        if (limit.max != Limit.NO_MAX || limit.min == 0) {
            out.writeNumberField("max", limit.max);
        }
        if (limit.orNone) {
            out.writeBooleanField("orNone", true);
        }
        if (limit.ifOpen) {
            out.writeBooleanField("ifOpen", true);
        }
    }

    private static void writeSizes(String key, Map<String, Integer> sizes, JsonGenerator out) throws IOException {
        if (!sizes.isEmpty()) {
            out.writeObjectFieldStart(key);
            for (Map.Entry<String, Integer> size : sizes.entrySet()) {
                out.writeNumberField(size.getKey(), size.getValue());
            }
            out.writeEndObject();
        }
    }
}
