package org.evenhand.report.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.evenhand.report.answer.CheckAnswer;
import org.evenhand.report.answer.Standard;
import org.evenhand.report.answer.Totals;
import org.evenhand.report.answer.TradeFinding;
import org.evenhand.report.facts.Distribution;
import org.evenhand.report.text.Controls;
import org.evenhand.report.text.Dropouts;
import org.evenhand.report.text.Remarks;
import org.evenhand.report.text.ScheduleText;
import org.evenhand.report.text.Unserved;
import org.evenhand.verifier.BrokenRule;
import org.evenhand.verifier.Efficiency;
import org.evenhand.verifier.Verdict;
import org.evenhand.verifier.Witness;

/** The fields of {@code evenhand-verdict/1}. */
public final class VerdictJson {
    private VerdictJson() {}

    public static void write(JsonGenerator json, CheckAnswer answer) throws IOException {
        Verdict verdict = answer.verdict();
        json.writeStringField("format", "evenhand-verdict/1");
        json.writeBooleanField("fair", verdict.fair());
        json.writeStringField("fairness", Standard.of(verdict.fairness()).toString());
        json.writeNumberField("envy", verdict.envy());
        json.writeNumberField("rankSum", verdict.rankSum());
        json.writeArrayFieldStart("brokenRules");
        for (BrokenRule broken : verdict.brokenRules()) {
            json.writeStartObject();
            json.writeStringField("rule", broken.rule());
            json.writeStringField("agent", broken.agent());
            json.writeStringField("item", broken.item());
            json.writeStringField("message", broken.message());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeArrayFieldStart("witnesses");
        for (Witness witness : verdict.witnesses()) {
            json.writeStartObject();
            json.writeStringField("agent", witness.agent());
            json.writeStringField("envies", witness.envies());
            json.writeNumberField("envy", witness.envy());
            gap(json, "topSet", witness.goods());
            gap(json, "bottomSet", witness.chores());
            json.writeStringField("message", witness.sentence());
            json.writeEndObject();
        }
        json.writeEndArray();
        PriorityJson.write(json, answer.allocation(), verdict);
        if (answer.trade().isPresent()) {
            efficiency(json, answer.trade().get());
        }
        Distribution distribution = new Distribution(answer.allocation());
        PlacesJson.write(json, distribution, Unserved.in(distribution), answer.envyIsMoot());
        List<String> notes = new ArrayList<>(
                Dropouts.warnings(answer.instance(), answer.settings().without(), Controls.PLAIN));
        notes.addAll(ScheduleText.warnings(answer.schedule(), answer.allocation(), Controls.PLAIN));
        notes.addAll(Remarks.onCheck(distribution));
        Json.field(json, "notes", notes);
        PlacesJson.byItem(json, distribution.gathered());
        PlacesJson.timetable(json, answer.schedule(), answer.allocation());
        totals(json, answer.totals());
    }

    static void totals(JsonGenerator json, List<Totals> columns) throws IOException {
        if (!columns.isEmpty()) {
            json.writeObjectFieldStart("totals");
            for (Totals column : columns) {
                json.writeObjectFieldStart(column.column());
                for (Map.Entry<String, BigDecimal> total : column.byAgent().entrySet()) {
                    json.writeNumberField(total.getKey(), total.getValue());
                }
                json.writeEndObject();
            }
            json.writeEndObject();
        }
    }

    static void efficiency(JsonGenerator json, TradeFinding trade) throws IOException {
        json.writeObjectFieldStart("efficiency");
        json.writeBooleanField("improvable", trade.found());
        json.writeBooleanField("proved", trade.found() || trade.complete());
        if (trade.found()) {
            json.writeBooleanField("fairAfterwards", trade.fairAfterwards());
            json.writeArrayFieldStart("trade");
            for (Efficiency.Exchange exchange : trade.exchanges()) {
                json.writeStartObject();
                json.writeStringField("agent", exchange.agent());
                json.writeStringField("gives", exchange.gives());
                json.writeStringField("takes", exchange.takes());
                json.writeBooleanField("better", exchange.better());
                json.writeEndObject();
            }
            json.writeEndArray();
        }
        json.writeEndObject();
    }

    private static void gap(JsonGenerator json, String name, Optional<Witness.Gap> found) throws IOException {
        if (found.isPresent()) {
            Witness.Gap gap = found.get();
            json.writeObjectFieldStart(name);
            json.writeNumberField("rank", gap.rank());
            json.writeNumberField("size", gap.size());
            json.writeNumberField("own", gap.own());
            json.writeNumberField("other", gap.other());
            json.writeEndObject();
        }
    }
}
