package org.evenhand.web.internal.api;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.evenhand.report.answer.SearchAnswer;
import org.evenhand.report.answer.Standard;
import org.evenhand.report.facts.Distribution;
import org.evenhand.report.json.Json;
import org.evenhand.report.json.ResultJson;
import org.evenhand.report.request.RemedyChange;
import org.evenhand.report.text.GoalWords;
import org.evenhand.report.text.Overview;
import org.evenhand.report.text.Remarks;
import org.evenhand.report.text.RemedyWords;
import org.evenhand.report.text.ScheduleText;
import org.evenhand.report.text.SearchWords;
import org.evenhand.report.text.TotalsText;
import org.evenhand.report.text.Unserved;
import org.evenhand.report.text.VerdictWords;
import org.evenhand.search.Move;
import org.evenhand.search.Progress;
import org.evenhand.search.Reason;
import org.evenhand.search.Result;
import org.evenhand.search.Status;
import org.evenhand.search.remedy.Remedy;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.NumberColumn;
import org.evenhand.verifier.Verdict;
import org.jspecify.annotations.Nullable;

/** The lines of a search that the page follows: its progress, and last the result with what the page says of it. */
final class SearchDocuments {
    static final int MOST_TOTALS = 100;

    private SearchDocuments() {}

    static Json.Fields progress(String search, long beganNanos, @Nullable Progress latest, Instance instance) {
        boolean hasAllocation = latest != null && latest.objective().isPresent();
        List<String> lines = latest == null || latest.goals().isEmpty()
                ? List.of()
                : List.of("At present: " + GoalWords.state(latest, instance) + ".");
        long seconds = TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - beganNanos);
        return json -> {
            json.writeStringField("search", search);
            Json.field(json, "progress", Map.of("seconds", seconds, "hasAllocation", hasAllocation, "lines", lines));
        };
    }

    static Json.Fields outcome(String search, Json.Fields result, SearchAnswer answer) {
        return json -> {
            json.writeStringField("search", search);
            json.writeObjectFieldStart("result");
            result.write(json);
            json.writeEndObject();
            if (answer.result().allocation().isPresent() && NumberColumn.COPY_NUMBERS.isUsedIn(answer.instance())) {
                json.writeObjectFieldStart("byCopy");
                Json.field(
                        json, "allocation", answer.result().allocation().get().toMap());
                json.writeFieldName("moves");
                ResultJson.moves(json, answer.result().moves());
                json.writeEndObject();
            }
            json.writeObjectFieldStart("said");
            json.writeStringField("command", RepeatCommand.of(answer.question(), answer.settings()));
            json.writeBooleanField("wasStopped", answer.stopped());
            json.writeBooleanField("wasTimed", answer.settings().effort() == 0);
            SearchWords words = new SearchWords(answer, PageControls.INSTANCE);
            if (answer.result().allocation().isPresent()) {
                found(json, answer, words);
            } else {
                nothing(json, answer, words);
            }
            json.writeEndObject();
        };
    }

    private static void found(JsonGenerator json, SearchAnswer answer, SearchWords words) throws IOException {
        Result result = answer.result();
        Verdict verdict = result.verdict().orElseThrow();
        Distribution distribution = new Distribution(result.allocation().orElseThrow());
        VerdictHeading.of(verdict, answer.envyIsMoot(), distribution).write(json);
        json.writeBooleanField("isUnfair", !verdict.fair());
        json.writeBooleanField("isProved", result.status() == Status.OPTIMAL);
        json.writeStringField("standard", Standard.of(verdict.fairness()).toString());
        Json.field(json, "parts", PlaceDocuments.tally(distribution));
        Json.field(
                json,
                "places",
                result.moves().stream()
                        .map(move -> newPlace(move, answer.instance()))
                        .toList());
        Overview overview = new Overview(distribution);
        List<String> lines = Unserved.in(distribution, answer).sentences();
        lines.addAll(ScheduleText.warnings(answer.schedule(), distribution.allocation(), PageControls.INSTANCE));
        lines.addAll(TotalsText.sentences(answer.totals(), MOST_TOTALS));
        overview.worstOff().ifPresent(lines::add);
        overview.closed().ifPresent(lines::add);
        words.leastEnvyMet().ifPresent(lines::add);
        words.price().ifPresent(lines::add);
        lines.addAll(Remarks.onSearch(answer, distribution, PageControls.INSTANCE));
        Json.field(json, "lines", lines);
        List<String> quality = new ArrayList<>(words.quality());
        words.price().ifPresent(quality::remove);
        answer.trade().filter(trade -> !trade.found()).map(VerdictWords::trade).ifPresent(quality::add);
        if (answer.envyIsMoot() && !answer.instance().priorities().exist()) {
            quality.add(VerdictWords.MOOT);
        }
        words.ties().ifPresent(quality::add);
        Json.field(json, "quality", quality);
    }

    private static Map<String, Object> newPlace(Move move, Instance instance) {
        String taker = move.to();
        return taker == null
                ? Map.of()
                : PlaceDocuments.of(
                        PlaceDocuments.placing(instance, instance.agentNumber(taker), instance.itemNumber(move.item())),
                        instance);
    }

    private static void nothing(JsonGenerator json, SearchAnswer answer, SearchWords words) throws IOException {
        Reason reason = answer.result().reason().orElse(null);
        boolean isProved = answer.result().status() == Status.INFEASIBLE;
        VerdictHeading heading = isProved
                ? new VerdictHeading("Impossible.", "No " + words.fair() + "allocation keeps all these rules.")
                : new VerdictHeading("No answer yet.", "The search ended with neither an allocation nor a proof.");
        heading.write(json);
        json.writeStringField("reason", reason == null ? null : reason.text());
        List<Reason.Demand> demands = reason instanceof Reason.Clash clash ? clash.members() : List.of();
        Json.field(json, "demands", demands.stream().map(Reason.Demand::text).toList());
        List<Remedy> remedies = reason == null ? List.of() : reason.remedies();
        Json.field(
                json,
                "remedies",
                remedies.stream()
                        .map(remedy -> remedy(remedy, answer.instance()))
                        .toList());
        Json.field(json, "lines", isProved ? List.of() : words.advice());
    }

    private static Map<String, Object> remedy(Remedy remedy, Instance instance) {
        RemedyChange change = RemedyChange.of(remedy, instance);
        if (!change.edit().isEmpty()) {
            return Map.of(
                    "label",
                    RemedyWords.label(remedy, instance),
                    "edit",
                    change.edit(),
                    "liftsBan",
                    RemedyWords.liftsBan(remedy));
        }
        RemedyChange.Assignment option = change.option().orElseThrow();
        // The page keeps its rules by their flags' names, and the rest by their keys.
        Map.Entry<String, String> field = switch (option.key()) {
            case "keepSizes" -> Map.entry("repair", option.key());
            case "fairness" -> Map.entry("search", option.key());
            default -> Map.entry("rules", option.control().name());
        };
        return Map.of(
                "label", RemedyWords.label(remedy, instance), field.getKey(), Map.of(field.getValue(), option.value()));
    }
}
