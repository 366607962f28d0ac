package org.evenhand.web.internal.api;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.evenhand.instances.internal.Placing;
import org.evenhand.report.json.Json;
import org.evenhand.verifier.Instance;

/** What every item would be to one agent, and one item to every agent, so that the page can offer the best moves first. */
record WishesDocument(Instance instance, Optional<Integer> agent, Optional<Integer> item) implements Json.Fields {
    @Override
    public void write(JsonGenerator json) throws IOException {
        List<Placing> ofAgent = agent.map(
                        own -> each(instance.itemCount(), any -> PlaceDocuments.placing(instance, own, any)))
                .orElse(List.of());
        List<Placing> ofItem = item.map(
                        own -> each(instance.agentCount(), any -> PlaceDocuments.placing(instance, any, own)))
                .orElse(List.of());
        SortedSet<Placing> distinct = new TreeSet<>(ofAgent);
        distinct.addAll(ofItem);
        List<Placing> places = List.copyOf(distinct);
        Json.field(json, "places", PlaceDocuments.of(distinct, instance));
        Json.field(json, "ofAgent", indexes(ofAgent, places));
        Json.field(json, "ofItem", indexes(ofItem, places));
        json.writeBooleanField(
                "isForbiddenByName",
                agent.isPresent()
                        && item.isPresent()
                        && Arrays.binarySearch(instance.forbidden(agent.get()), item.get()) >= 0);
    }

    private static List<Placing> each(int count, IntFunction<Placing> placing) {
        return IntStream.range(0, count).mapToObj(placing).toList();
    }

    private static List<Integer> indexes(List<Placing> placings, List<Placing> places) {
        return placings.stream()
                .map(placing -> Collections.binarySearch(places, placing))
                .toList();
    }
}
