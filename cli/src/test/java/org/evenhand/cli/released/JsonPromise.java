package org.evenhand.cli.released;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** What a program that reads a released document may rely on. */
final class JsonPromise {
    /** These follow from the input alone, whichever of several best allocations is found. */
    private static final List<String> SETTLED = List.of("format", "task", "status", "fair", "count", "instanceHash");

    private JsonPromise() {}

    static void assertKept(JsonNode released, JsonNode today, String name) {
        assertThat(fields(today)).as("the fields of %s", name).containsAll(fields(released));
        for (String field : SETTLED) {
            if (released.has(field)) {
                assertThat(today.get(field)).as("%s of %s", field, name).isEqualTo(released.get(field));
            }
        }
        if (released.path("status").asText().equals("optimal")) {
            assertThat(today.get("objective")).as("objective of %s", name).isEqualTo(released.get("objective"));
            JsonNode goals = releasedGoalsOf(today, released);
            for (int goal = 0; goal < released.path("goals").size(); goal++) {
                for (String field : List.of("name", "value")) {
                    String path = "/goals/" + goal + "/" + field;
                    assertThat(goals.at("/" + goal + "/" + field))
                            .as("%s of %s", path, name)
                            .isEqualTo(released.at(path));
                }
            }
        }
    }

    /** The default goals now begin with {@code served}, which corrects wrong results. No other list of goals may change. */
    private static JsonNode releasedGoalsOf(JsonNode today, JsonNode released) {
        boolean byDefault = released.at("/options/objective").asText().equals("grades,rank-sum")
                && today.at("/options/objective").asText().equals("served,grades,rank-sum");
        ArrayNode goals = JsonNodeFactory.instance.arrayNode();
        for (JsonNode goal : today.path("goals")) {
            if (!byDefault || !goal.get("name").asText().equals("served")) {
                goals.add(goal);
            }
        }
        return goals;
    }

    /** Returns every path, and for each that is not null also the path with its type. An array's elements share one. */
    private static Set<String> fields(JsonNode document) {
        Set<String> fields = new TreeSet<>();
        collect(document, "", fields);
        return fields;
    }

    private static void collect(JsonNode node, String path, Set<String> fields) {
        fields.add(path);
        if (!node.isNull()) {
            fields.add(path + " is " + node.getNodeType());
        }
        if (node.isArray()) {
            node.forEach(element -> collect(element, path + "[]", fields));
        }
        node.properties().forEach(field -> collect(field.getValue(), path + "." + field.getKey(), fields));
    }
}
