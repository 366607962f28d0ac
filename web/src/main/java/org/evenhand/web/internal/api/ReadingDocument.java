package org.evenhand.web.internal.api;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evenhand.instances.columns.Attribute;
import org.evenhand.instances.internal.Placing;
import org.evenhand.instances.internal.Warnings;
import org.evenhand.instances.internal.limits.ColumnReport;
import org.evenhand.instances.internal.option.Keyword;
import org.evenhand.instances.internal.sentence.Stated;
import org.evenhand.report.json.ErrorJson;
import org.evenhand.report.json.Json;
import org.evenhand.report.text.LimitWords;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Limit;
import org.evenhand.verifier.NumberColumn;
import org.evenhand.verifier.Origins;
import org.evenhand.verifier.Rule;
import org.evenhand.verifier.internal.Control;
import org.evenhand.verifier.internal.Message;
import org.evenhand.web.internal.request.LoadedInstance;
import org.jspecify.annotations.Nullable;

/** What the page needs to know of an instance and of how it was read. Of the preferences it holds only a sample. */
record ReadingDocument(LoadedInstance loaded) implements Json.Fields {
    private static final int SAMPLE_AGENTS = 4;
    private static final int SAMPLE_PLACES = 5;
    private static final int SAMPLE_ITEMS = 6;

    @Override
    public void write(JsonGenerator json) throws IOException {
        Instance instance = loaded.instance();
        Json.field(
                json,
                "warnings",
                Warnings.behind(loaded.reading().warnings()).stream()
                        .filter(warning -> !warning.includes(ColumnReport.NOT_USED))
                        .map(warning -> ErrorJson.parts(warning, false))
                        .toList());
        Json.field(
                json,
                "table",
                loaded.reading().table().map(TableDocuments::table).orElse(null));
        json.writeStringField("system", Keyword.of(loaded.reading().format()));
        Json.field(
                json,
                "attributes",
                loaded.reading().attributes().stream()
                        .map(ReadingDocument::attribute)
                        .toList());
        Json.field(json, "formats", DownloadRoute.formatsFor(loaded));
        Json.field(json, "agents", instance.agents());
        Json.field(json, "items", instance.items());
        Json.field(
                json,
                "titles",
                each(
                        instance.itemCount(),
                        item -> Origins.terms(instance).titles().get(instance.itemName(item))));
        Json.field(json, "sample", each(Math.min(SAMPLE_AGENTS, instance.agentCount()), this::sample));
        Json.field(json, "scale", instance.scale());
        json.writeBooleanField("hasScores", instance.hasScores());
        rules(json, instance);
        limits(json, instance);
    }

    private static void rules(JsonGenerator json, Instance instance) throws IOException {
        int agents = instance.agentCount();
        for (NumberColumn column : NumberColumn.values()) {
            Json.field(json, column.key(), each(column.ofAgents() ? agents : instance.itemCount(), owner -> {
                int amount = instance.amount(column, owner);
                // A maximum that cannot bind is none.
                return column == NumberColumn.MAX_ITEMS && amount >= instance.itemCount() ? null : amount;
            }));
        }
        Json.field(
                json,
                "pinned",
                each(
                        agents,
                        agent -> Arrays.stream(instance.pinned(agent))
                                .mapToObj(instance::itemName)
                                .toList()));
        json.writeBooleanField("leftovers", instance.leftovers());
        json.writeBooleanField("chores", instance.allChores());
        json.writeStringField("unranked", Keyword.of(instance.unranked()));
        json.writeBooleanField("hasMinimums", instance.limits().stream().anyMatch(ReadingDocument::isMinimumSize));
    }

    private void limits(JsonGenerator json, Instance instance) throws IOException {
        Map<Message, String> stated = new HashMap<>();
        loaded.reading()
                .sentences()
                .forEach(reach -> stated.put(Stated.typed(reach.sentence()).origin(), reach.sentence()));
        Json.field(
                json,
                "limits",
                instance.limits().stream()
                        .map(limit -> Map.of(
                                "name",
                                limit.name(),
                                "sentence",
                                LimitWords.meaning(limit, instance),
                                "control",
                                controlOf(limit),
                                "stated",
                                Origins.find(loaded.reading().instance(), Rule.LIMITS, limit.name())
                                        .map(stated::get)
                                        .orElse("")))
                        .toList());
        Json.field(
                json,
                "sentences",
                loaded.reading().sentences().stream().map(SentenceDocuments::of).toList());
        int[][] allToOne = new int[instance.agentCount()][0];
        allToOne[0] = IntStream.range(0, instance.itemCount()).toArray();
        json.writeBooleanField(
                "hasOverlaps",
                !loaded.reading()
                        .schedule()
                        .overlaps(Allocation.of(instance, allToOne))
                        .isEmpty());
        json.writeBooleanField("hasDates", loaded.reading().schedule().hasDates());
    }

    /** Returns the name of the control that made a limit, or nothing for one that a file or an edit states. */
    private String controlOf(Limit limit) {
        return Origins.find(loaded.reading().instance(), Rule.LIMITS, limit.name()).stream()
                .flatMap(origin -> origin.parts(false).stream())
                .flatMap(part -> part instanceof Control control ? Stream.of(control.name()) : Stream.empty())
                .findFirst()
                .orElse("");
    }

    private static boolean isMinimumSize(Limit limit) {
        return limit.per() == Limit.Per.ITEM
                && limit.min() > 0
                && limit.agents().isEmpty();
    }

    private static List<@Nullable Object> each(int count, IntFunction<@Nullable Object> value) {
        return IntStream.range(0, count).mapToObj(value).toList();
    }

    private static Map<String, Object> attribute(Attribute attribute) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("side", Keyword.of(attribute.side()));
        fields.put("column", attribute.column());

        fields.put("isNumeric", attribute.numeric());
        fields.put(
                "isOrdered",
                attribute.values().size() <= 2
                        || attribute.values().stream()
                                .allMatch(value -> value.chars().anyMatch(Character::isDigit)));
        fields.put("isUsed", attribute.use().isPresent());
        fields.put("use", attribute.use().orElse(""));
        SentenceDocuments.suggestion(attribute).ifPresent(suggestion -> fields.put("suggestion", suggestion));
        return fields;
    }

    /** Returns an agent's best few places with their items, and last whatever is forbidden to it. */
    private Map<String, Object> sample(int agent) {
        Instance instance = loaded.instance();
        SortedMap<Placing, List<String>> byPlace = new TreeMap<>();
        for (int item = 0; item < instance.itemCount(); item++) {
            byPlace.computeIfAbsent(PlaceDocuments.placing(instance, agent, item), unused -> new ArrayList<>())
                    .add(instance.itemName(item));
        }
        List<Map<String, Object>> tiers = new ArrayList<>();
        byPlace.forEach((placing, items) -> {
            if (placing.kind() == Placing.Basis.FORBIDDEN
                    || (tiers.size() < SAMPLE_PLACES && placing.kind() != Placing.Basis.UNLISTED)) {
                List<String> shown = items.subList(0, Math.min(items.size(), SAMPLE_ITEMS));
                tiers.add(Map.of("place", placing.label(), "items", shown, "more", items.size() - shown.size()));
            }
        });
        return Map.of("agent", instance.agentName(agent), "tiers", tiers);
    }
}
