package org.evenhand.instances.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.evenhand.instances.internal.draft.Clause;
import org.evenhand.instances.internal.draft.Declared;
import org.evenhand.instances.internal.draft.RuleKey;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Ranking;
import org.jspecify.annotations.Nullable;

/** Writes instances, rules and allocations as JSON, leaving out what is the default. Writers are flushed, not closed. */
public final class JsonOut {
    private static final JsonFactory FACTORY =
            JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();

    private final JsonGenerator out;

    private JsonOut(Writer writer, boolean pretty) throws IOException {
        out = FACTORY.createGenerator(writer);
        if (pretty) {
            out.setPrettyPrinter(new ShallowIndent());
        }
        out.writeStartObject();
    }

    public static void instance(Instance instance, Writer writer) throws IOException {
        JsonOut json = new JsonOut(writer, true);
        json.writeInstance(instance);
        json.finish("\n");
    }

    /** Writes a library's line, without its line end. */
    public static void line(Instance instance, @Nullable Allocation start, Writer writer) throws IOException {
        JsonOut json = new JsonOut(writer, false);
        if (start == null) {
            json.writeInstance(instance);
        } else {
            json.out.writeObjectFieldStart("instance");
            json.writeInstance(instance);
            json.out.writeEndObject();
            json.writeBundles("start", start);
        }
        json.finish("");
    }

    /** Writes a rules file that calls the agents by these names. */
    public static void rules(Instance instance, IntFunction<String> agents, boolean withScale, Writer writer)
            throws IOException {
        JsonOut json = new JsonOut(writer, true);
        json.out.writeStringField("format", RulesJson.FORMAT);
        if (withScale) {
            ScaleJson.write(instance, agents, json.out);
        }
        json.writeRules(Declared.rules(instance, agents));
        json.writeScores(instance, agents);
        json.finish("\n");
    }

    public static void allocation(Allocation allocation, Writer writer) throws IOException {
        JsonOut json = new JsonOut(writer, true);
        json.out.writeStringField("format", AllocationJson.FORMAT);
        json.writeBundles("allocation", allocation);
        json.finish("\n");
    }

    private void finish(String end) throws IOException {
        out.writeEndObject();
        out.writeRaw(end);
        out.close();
    }

    private void writeBundles(String key, Allocation allocation) throws IOException {
        out.writeObjectFieldStart(key);
        for (Map.Entry<String, List<String>> bundle : allocation.toMap().entrySet()) {
            writeNames(bundle.getKey(), bundle.getValue());
        }
        out.writeEndObject();
    }

    private void writeInstance(Instance instance) throws IOException {
        out.writeStringField("format", InstanceJson.FORMAT);
        writeNames("items", instance.items());
        out.writeObjectFieldStart("preferences");
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            out.writeArrayFieldStart(instance.agentName(agent));
            Ranking ranking = instance.listedRanking(agent);
            for (int tier = 0; tier < ranking.tierCount(); tier++) {
                boolean tied = ranking.tierEnd(tier) - ranking.tierStart(tier) > 1;
                if (tied) {
                    out.writeStartArray();
                }
                for (int at = ranking.tierStart(tier); at < ranking.tierEnd(tier); at++) {
                    out.writeString(instance.itemName(ranking.item(at)));
                }
                if (tied) {
                    out.writeEndArray();
                }
            }
            out.writeEndArray();
        }
        out.writeEndObject();
        ScaleJson.write(instance, instance::agentName, out);
        writeRules(Declared.rules(instance));
        writeScores(instance, instance::agentName);
    }

    private void writeRules(List<Clause> rules) throws IOException {
        for (int k = 0; k < rules.size(); k++) {
            Clause rule = rules.get(k);
            String subject = rule.subject();
            if (subject != null && (k == 0 || rules.get(k - 1).key() != rule.key())) {
                out.writeObjectFieldStart(rule.key().json());
            }
            writeRule(subject == null ? rule.key().json() : subject, rule);
            if (subject != null && (k + 1 == rules.size() || rules.get(k + 1).key() != rule.key())) {
                out.writeEndObject();
            }
        }
    }

    private void writeRule(String field, Clause clause) throws IOException {
        out.writeFieldName(field);
        if (clause instanceof Clause.Amount amount) {
            out.writeNumber(amount.value());
        } else if (clause instanceof Clause.Items items) {
            writeNames(out, items.items());
        } else if (clause instanceof Clause.Order order) {
            PrioritiesJson.write(order.tiers(), out);
        } else if (clause instanceof Clause.Lottery lottery) {
            out.writeString(lottery.text());
        } else if (clause instanceof Clause.Limits limits) {
            LimitsJson.write(limits.limits(), out);
        } else {
            out.writeRawValue(switchedOn(clause.key()));
        }
    }

    private static String switchedOn(RuleKey key) {
        return switch (key.kind()) {
            case LEFTOVERS -> "true";
            case CHORES -> "\"all\"";
            case UNRANKED -> "\"forbidden\"";
            case AMOUNT, FORBIDDEN, PINNED, LIMITS, PRIORITIES, TIEBREAK, LOTTERY ->
                throw new IllegalArgumentException(key.json() + " is no switch.");
        };
    }

    private void writeScores(Instance instance, IntFunction<String> agents) throws IOException {
        if (!instance.hasScores()) {
            return;
        }
        out.writeObjectFieldStart("scores");
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            out.writeObjectFieldStart(agents.apply(agent));
            for (int item : instance.scoredItems(agent)) {
                double score = instance.score(agent, item);
                if (score == (int) score) {
                    out.writeNumberField(instance.itemName(item), (int) score);
                } else {
                    out.writeNumberField(instance.itemName(item), score);
                }
            }
            out.writeEndObject();
        }
        out.writeEndObject();
    }

    private void writeNames(String key, List<String> names) throws IOException {
        out.writeFieldName(key);
        writeNames(out, names);
    }

    static void writeNames(JsonGenerator out, List<String> names) throws IOException {
        out.writeStartArray();
        for (String name : names) {
            out.writeString(name);
        }
        out.writeEndArray();
    }
}
