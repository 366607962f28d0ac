package org.evenhand.report.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.evenhand.instances.ReadOptions;
import org.evenhand.instances.internal.Placing;
import org.evenhand.instances.internal.option.Keyword;
import org.evenhand.report.answer.Exchanges;
import org.evenhand.report.answer.SearchAnswer;
import org.evenhand.report.answer.SearchSettings;
import org.evenhand.report.facts.Distribution;
import org.evenhand.report.text.Controls;
import org.evenhand.report.text.Dropouts;
import org.evenhand.report.text.Remarks;
import org.evenhand.report.text.ScheduleText;
import org.evenhand.report.text.SearchWords;
import org.evenhand.report.text.Unserved;
import org.evenhand.search.GoalOutcome;
import org.evenhand.search.Move;
import org.evenhand.search.PriceOfFairness;
import org.evenhand.search.Result;
import org.evenhand.verifier.Verdict;

/** The fields of {@code evenhand-result/1}. A value that the search did not reach is null. */
public final class ResultJson {
    public static final String FORMAT = "evenhand-result/1";

    private ResultJson() {}

    /** Writes the fields. Advice in them is worded by {@code controls}. */
    public static void write(JsonGenerator json, SearchAnswer answer, ReadOptions input, Controls controls)
            throws IOException {
        outcome(json, answer, controls);
        if (answer.start().isPresent()) {
            json.writeFieldName("moves");
            moves(json, answer.moves());
            json.writeNumberField("affected", answer.affected());
        }
        if (answer.settings().get(SearchSettings.KEEP_SIZES)) {
            json.writeArrayFieldStart("exchanges");
            for (List<Move> exchange : Exchanges.of(answer.moves())) {
                moves(json, exchange);
            }
            json.writeEndArray();
        }
        new Provenance(answer.instance(), input, answer.settings()).write(json, answer.question());
    }

    private static void outcome(JsonGenerator json, SearchAnswer answer, Controls controls) throws IOException {
        Result result = answer.result();
        json.writeStringField("format", FORMAT);
        json.writeStringField("task", Keyword.of(answer.question()));
        json.writeStringField("status", Keyword.of(result.status()));
        number(json, "objective", result.objective());
        number(json, "bound", result.bound());
        Verdict verdict = result.verdict().orElse(null);
        Json.field(json, "envy", verdict == null ? null : verdict.envy());
        Json.field(json, "rankSum", verdict == null ? null : verdict.rankSum());
        Json.field(json, "seconds", result.elapsed().toMillis() / 1e3);
        goals(json, answer);
        if (answer.settings().fairness().none()) {
            Json.field(json, "fair", verdict == null ? null : verdict.fair());
        }
        if (answer.price().isPresent()) {
            price(json, answer.price().get(), answer);
        }
        Json.field(json, "omitted", result.omitted().stream().map(Keyword::of).toList());
        if (result.reason().isPresent()) {
            ReasonJson.write(json, result.reason().get(), new SearchWords(answer, controls));
        }
        if (result.leastEnvy().isPresent()) {
            ReasonJson.leastEnvy(json, result.leastEnvy().get());
        }
        List<String> notes = new ArrayList<>(
                Dropouts.warnings(answer.instance(), answer.settings().without(), controls));
        if (result.allocation().isEmpty()) {
            Json.field(json, "notes", notes);
            json.writeNullField("allocation");
            return;
        }
        Distribution distribution = new Distribution(result.allocation().get());
        notes.addAll(ScheduleText.warnings(answer.schedule(), distribution.allocation(), controls));
        notes.addAll(Remarks.onSearch(answer, distribution, controls));
        PlacesJson.write(json, distribution, Unserved.in(distribution, answer), answer.envyIsMoot());
        Json.field(json, "notes", notes);
        if (answer.trade().isPresent()) {
            VerdictJson.efficiency(json, answer.trade().get());
        }
        Distribution shown = distribution.gathered();
        Json.field(json, "allocation", shown.allocation().toMap());
        PlacesJson.byItem(json, shown);
        PlacesJson.timetable(json, answer.schedule(), distribution.allocation());
        PriorityJson.write(json, distribution.allocation(), result.verdict().orElseThrow());
        VerdictJson.totals(json, answer.totals());
    }

    private static void goals(JsonGenerator json, SearchAnswer answer) throws IOException {
        json.writeArrayFieldStart("goals");
        for (GoalOutcome goal : answer.result().goals()) {
            json.writeStartObject();
            json.writeStringField("name", goal.name());
            Json.field(json, "value", goal.value());
            number(json, "bound", goal.bound());
            json.writeBooleanField("proved", goal.proved());
            place(json, goal, answer);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void place(JsonGenerator json, GoalOutcome goal, SearchAnswer answer) throws IOException {
        if (goal.place().isPresent()) {
            json.writeStringField(
                    "place", Placing.of(answer.instance(), goal.place().get()).label());
        }
    }

    private static void price(JsonGenerator json, PriceOfFairness price, SearchAnswer answer) throws IOException {
        json.writeObjectFieldStart("price");
        json.writeStringField("goal", price.fair().name());
        place(json, price.fair(), answer);
        Json.field(json, "value", price.fair().value());
        Json.field(json, "ignoringEnvy", price.ignoringEnvy().value());
        number(json, "ratio", price.ratio());
        json.writeNumberField("envy", price.envy());
        json.writeBooleanField("proved", price.proved());
        json.writeEndObject();
    }

    private static void number(JsonGenerator json, String name, OptionalDouble value) throws IOException {
        Json.field(json, name, value.isPresent() ? value.getAsDouble() : null);
    }

    public static void moves(JsonGenerator json, List<Move> moves) throws IOException {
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
}
