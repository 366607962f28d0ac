package org.evenhand.instances.internal.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.verifier.Instance;
import org.jspecify.annotations.Nullable;

/** The keys "scale", "unrankedGrade" and "grades", held until the agents are known, since keys may come in any order. */
final class ScaleJson {
    private record AgentGrades(String agent, List<String> words, Location place) {}

    private final List<AgentGrades> grades = new ArrayList<>();

    /** Most agents use the same few lists of words, which are kept once. */
    private final Map<List<String>, List<String>> shared = new HashMap<>();

    private final Map<String, BitSet> emptyTiers = new HashMap<>();
    private @Nullable List<String> scale;
    private @Nullable String unrankedGrade;
    private @Nullable Location place;

    void readScale(JsonIn in) throws IOException {
        place = in.place();
        in.expectList("\"scale\"");
        scale = in.names("\"scale\"");
        if (scale.isEmpty()) {
            throw in.error("\"scale\" is empty; list the grades, best first, or remove the key.");
        }
    }

    void readUnrankedGrade(JsonIn in) throws IOException {
        place = place == null ? in.place() : place;
        unrankedGrade = in.name("\"unrankedGrade\"");
    }

    void readGrades(JsonIn in) throws IOException {
        in.expectObject("\"grades\"");
        for (String agent = in.nextKey(); agent != null; agent = in.nextKey()) {
            Location line = in.place();
            List<String> words = in.names("\"grades\" of " + Location.quote(agent));
            grades.add(new AgentGrades(agent, shared.computeIfAbsent(words, List::copyOf), line));
        }
    }

    /** Notes that a tier of a ranking is empty, so that its grade goes with it. */
    void dropTier(String agent, int tier) {
        emptyTiers.computeIfAbsent(agent, unused -> new BitSet()).set(tier);
    }

    void addTo(Draft draft) {
        if (place != null) {
            draft.overrideScale(scale, unrankedGrade, place);
        }
        for (AgentGrades entry : grades) {
            BitSet empty = emptyTiers.get(entry.agent);
            List<String> words = empty == null
                    ? entry.words
                    : IntStream.range(0, entry.words.size())
                            .filter(tier -> !empty.get(tier))
                            .mapToObj(entry.words::get)
                            .toList();
            draft.setGrades(draft.agents.number(entry.agent, entry.place), words, entry.place);
        }
    }

    static void write(Instance instance, IntFunction<String> agents, JsonGenerator out) throws IOException {
        if (instance.scale().isEmpty()) {
            return;
        }
        out.writeFieldName("scale");
        JsonOut.writeNames(out, instance.scale());
        if (instance.unrankedGrade().isPresent()) {
            out.writeStringField("unrankedGrade", instance.unrankedGrade().get());
        }
        out.writeObjectFieldStart("grades");
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            out.writeFieldName(agents.apply(agent));
            JsonOut.writeNames(out, instance.listedGrades(agent));
        }
        out.writeEndObject();
    }
}
