package org.evenhand.report.html;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.evenhand.instances.internal.Placing;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Verifier;
import org.evenhand.verifier.Witness;
import org.evenhand.verifier.internal.Envy;

/**
 * What the page's script needs to draw any pair among as many agents as fit. The script only counts and draws: the
 * envy, the sets that cause it and the allowances all come from the verifier.
 */
final class PairData {
    private static final int MOST_AGENTS = 250;
    private static final int MOST_RANKS = 250_000;

    /** Each pair's witness takes a pass over a ranking. */
    private static final long MOST_STEPS = 300_000_000;

    private final Allocation allocation;
    private final Instance instance;
    private final Envy envy;
    private final int[] agents;

    /** The items that those agents hold, ascending. */
    private final int[] items;

    private final JsonGenerator json;

    private PairData(Allocation allocation, int[] agents, JsonGenerator json) {
        this.allocation = allocation;
        this.instance = allocation.instance();
        envy = new Envy(instance.agentCount(), instance::weight, instance::maxItems);
        this.agents = agents;
        this.items = Arrays.stream(agents)
                .flatMap(agent -> Arrays.stream(allocation.bundle(agent)))
                .distinct()
                .sorted()
                .toArray();
        this.json = json;
    }

    /** Returns JSON that is safe inside a script element, for as many of the first {@code candidates} as fit. */
    static String json(Standing standing, List<Integer> candidates, Room room) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
            new PairData(standing.allocation, fitting(standing, candidates, room), json).write(standing.maxEnvy());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString().replace("<", "\\u003c");
    }

    private static int[] fitting(Standing standing, List<Integer> candidates, Room room) {
        int m = standing.instance.itemCount();
        long count = 0;
        long held = 0;
        for (int agent : room.first(candidates, MOST_AGENTS)) {
            held += standing.allocation.size(agent);
            long next = count + 1;
            if (next * Math.min(held, m) > room.of(MOST_RANKS) || next * next * m > MOST_STEPS) {
                break;
            }
            count = next;
        }
        return candidates.stream()
                .limit(count)
                .mapToInt(agent -> agent)
                .sorted()
                .toArray();
    }

    private void write(int maxEnvy) throws IOException {
        json.writeStartObject();
        json.writeNumberField("maxEnvy", maxEnvy);
        json.writeNumberField("unlimited", Envy.UNLIMITED);
        json.writeNumberField("everyone", instance.agentCount());
        json.writeArrayFieldStart("items");
        for (int item : items) {
            json.writeString(Templates.visible(instance.itemName(item)));
        }
        json.writeEndArray();
        json.writeArrayFieldStart("agents");
        for (int agent : agents) {
            writeAgent(agent);
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void writeAgent(int agent) throws IOException {
        json.writeStartObject();
        json.writeNumberField("number", agent);
        json.writeStringField("name", Templates.visible(instance.agentName(agent)));
        json.writeNumberField("weight", instance.weight(agent));
        json.writeNumberField("goodTiers", instance.goodTiers(agent));
        writeInts("bundle", Arrays.stream(allocation.bundle(agent)).map(item -> Arrays.binarySearch(items, item)));
        writeInts("ranks", Arrays.stream(items).map(item -> instance.rank(agent, item)));
        writeLabels(agent);
        writeAllowances(agent);
        int[] envy = Verifier.envyOf(allocation, agent);
        json.writeArrayFieldStart("gaps");
        for (int other : agents) {
            if (envy[other] == 0) {
                json.writeNumber(0);
            } else {
                Witness witness = Verifier.witness(allocation, agent, other);
                json.writeStartArray();
                writeGap(witness.goods());
                writeGap(witness.chores());
                json.writeEndArray();
            }
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    /** Writes the words for each rank that is not simply the agent's so-manyth choice. */
    private void writeLabels(int agent) throws IOException {
        json.writeObjectFieldStart("labels");
        for (int rank : Arrays.stream(items)
                .map(item -> instance.rank(agent, item))
                .filter(each -> each > 0)
                .distinct()
                .toArray()) {
            Placing placing = Placing.ofRank(instance, agent, rank);
            if (placing.kind() != Placing.Basis.CHOICE) {
                json.writeStringField(Integer.toString(rank), Templates.visible(placing.brief()));
            }
        }
        json.writeEndObject();
    }

    /** An allowance depends on the other agent only through its weight, so one table serves each weight. */
    private void writeAllowances(int agent) throws IOException {
        Map<Integer, Integer> largestByWeight = new TreeMap<>();
        for (int other : agents) {
            largestByWeight.merge(
                    instance.weight(other), other, (a, b) -> allocation.size(a) >= allocation.size(b) ? a : b);
        }
        json.writeObjectFieldStart("allowed");
        for (int other : largestByWeight.values()) {
            json.writeObjectFieldStart(Integer.toString(instance.weight(other)));
            writeTable("goods", allocation.size(agent), own -> envy.goodsAllowed(agent, other, own));
            if (instance.hasChores()) {
                writeTable("chores", allocation.size(other), held -> envy.choresAllowed(agent, other, held));
            }
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    private void writeTable(String name, int last, IntUnaryOperator allowance) throws IOException {
        writeInts(name, IntStream.rangeClosed(0, last).map(allowance));
    }

    private void writeGap(Optional<Witness.Gap> found) throws IOException {
        if (found.isEmpty()) {
            json.writeNumber(0);
            return;
        }
        Witness.Gap gap = found.get();
        int[] fields = {gap.rank(), gap.size(), gap.own(), gap.other(), gap.excess()};
        json.writeArray(fields, 0, fields.length);
    }

    private void writeInts(String name, IntStream numbers) throws IOException {
        int[] array = numbers.toArray();
        json.writeFieldName(name);
        json.writeArray(array, 0, array.length);
    }
}
