package org.evenhand.report.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.OptionalDouble;
import org.evenhand.instances.ReadOptions;
import org.evenhand.report.answer.Exchanges;
import org.evenhand.report.answer.Keyword;
import org.evenhand.report.answer.SearchAnswer;
import org.evenhand.report.answer.Standard;
import org.evenhand.report.text.Controls;
import org.evenhand.search.LeastEnvy;
import org.evenhand.search.Move;
import org.evenhand.search.Reason;
import org.evenhand.search.Result;
import org.evenhand.verifier.Fairness;
import org.evenhand.verifier.Verdict;

/** The fields of {@code evenhand-result/1}. A value that the search did not reach is null. */
public final class ResultJson {
    public static final String FORMAT = "evenhand-result/1";

    private ResultJson() {}

    /** Writes the fields. Advice in them is worded by {@code controls}. */
    public static void write(JsonGenerator json, SearchAnswer answer, ReadOptions input, Controls controls) throws IOException {
        Result result = answer.result();
        Provenance provenance = new Provenance(answer.instance(), input, answer.settings());
        outcome(json, Keyword.of(answer.question()), result);
        if (answer.start().isEmpty()) {
            provenance.write(json, "keepSizes", "fill");
            return;
        }
        json.writeFieldName("moves");
        moves(json, result.moves());
        if (answer.settings().keepSizes()) {
            json.writeArrayFieldStart("exchanges");
            for (List<Move> exchange : Exchanges.of(result.moves())) {
                moves(json, exchange);
            }
            json.writeEndArray();
        }
        provenance.write(json, "objective");
    }

    private static void outcome(JsonGenerator json, String task, Result result) throws IOException {
        json.writeStringField("format", FORMAT);
        json.writeStringField("task", task);
        json.writeStringField("status", Keyword.of(result.status()));
        number(json, "objective", result.objective());
        number(json, "bound", result.bound());
        Verdict verdict = result.verdict().orElse(null);
        Json.field(json, "envy", verdict == null ? null : verdict.envy());
        Json.field(json, "rankSum", verdict == null ? null : verdict.rankSum());
        Json.field(json, "seconds", result.elapsed().toMillis() / 1e3);
        if (result.reason().isPresent()) {
            reason(json, result.reason().get());
        }
        if (result.leastEnvy().isPresent()) {
            LeastEnvy least = result.leastEnvy().get();
            json.writeObjectFieldStart("leastEnvy");
            json.writeNumberField("envy", least.envy());
            json.writeBooleanField("proved", least.proved());
            json.writeStringField("flag", "--fairness " + Standard.of(new Fairness(least.envy())));
            json.writeEndObject();
        }
        Json.field(
                json,
                "allocation",
                result.allocation().isPresent() ? result.allocation().get().toMap() : null);
    }

    private static void number(JsonGenerator json, String name, OptionalDouble value) throws IOException {
        Json.field(json, name, value.isPresent() ? value.getAsDouble() : null);
    }

    private static void moves(JsonGenerator json, List<Move> moves) throws IOException {
        json.writeStartArray();
        for (Move move : moves) {
            json.writeStartObject();
            json.writeStringField("item", move.item());
            json.writeStringField("from", move.from());
            json.writeStringField("to", move.to());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void reason(JsonGenerator json, Reason reason) throws IOException {
        json.writeObjectFieldStart("reason");
        json.writeStringField("kind", reason instanceof Reason.Clash ? "clash" : "counting");
        json.writeStringField("message", reason.text());
        if (reason instanceof Reason.Clash clash) {
            json.writeBooleanField("irreducible", clash.irreducible());
            json.writeArrayFieldStart("members");
            for (Reason.Demand member : clash.members()) {
                json.writeStartObject();
                json.writeStringField("rule", member.rule());
                json.writeStringField("agent", member.agent());
                json.writeStringField("subject", member.subject());
                json.writeStringField("message", member.text());
                json.writeEndObject();
            }
            json.writeEndArray();
        }
        json.writeEndObject();
    }
}
