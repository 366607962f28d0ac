package org.evenhand.web.internal.api;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.evenhand.instances.internal.Placing;
import org.evenhand.report.answer.CheckAnswer;
import org.evenhand.report.facts.Distribution;
import org.evenhand.report.facts.Holding;
import org.evenhand.report.json.Json;
import org.evenhand.report.text.Dropouts;
import org.evenhand.report.text.Overview;
import org.evenhand.report.text.PriorityWords;
import org.evenhand.report.text.ScheduleText;
import org.evenhand.report.text.TotalsText;
import org.evenhand.report.text.Unserved;
import org.evenhand.report.text.VerdictWords;
import org.evenhand.verifier.BrokenRule;
import org.evenhand.verifier.Claim;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Witness;
import org.jspecify.annotations.Nullable;

/** What the page shows after each move by hand: the verdict, its causes, and the place of every holding. */
record ReviewDocument(CheckAnswer answer) implements Json.Fields {
    private static final int MOST_ROWS = 100;

    /** The report has the others. */
    private static final int MOST_WAITING_LISTS = 200;

    @Override
    public void write(JsonGenerator json) throws IOException {
        Distribution distribution = new Distribution(answer.allocation());
        json.writeBooleanField("isFair", answer.verdict().fair());
        VerdictHeading.of(answer.verdict(), answer.envyIsMoot(), distribution).write(json);
        problems(json);
        Json.field(json, "parts", PlaceDocuments.tally(distribution));
        Json.field(json, "lines", lines(distribution));
        Json.field(json, "waiting", PriorityWords.waitingLists(answer.allocation(), MOST_WAITING_LISTS));
        Json.field(json, "closed", distribution.closed());
        Json.field(json, "places", PlaceDocuments.of(distribution.places().navigableKeySet(), answer.instance()));
        held(json, distribution);
        if (!answer.schedule().periods().isEmpty()) {
            Json.field(
                    json,
                    "timetable",
                    answer.schedule().rows(answer.allocation()).stream()
                            .limit(1L + MOST_ROWS)
                            .toList());
        }
    }

    private List<String> lines(Distribution distribution) {
        List<String> lines = Unserved.in(distribution).sentences();
        lines.addAll(Dropouts.warnings(answer.instance(), answer.settings().without(), PageControls.INSTANCE));
        lines.addAll(ScheduleText.warnings(answer.schedule(), answer.allocation(), PageControls.INSTANCE));
        lines.addAll(TotalsText.sentences(answer.totals(), SearchDocuments.MOST_TOTALS));
        Overview overview = new Overview(distribution);
        overview.worstOff().ifPresent(lines::add);
        overview.closed().ifPresent(lines::add);
        VerdictWords.sizes(answer.instance()).ifPresent(lines::add);
        return lines;
    }

    private void problems(JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("problems");
        for (Witness witness : answer.verdict().witnesses()) {
            String why = witness.sentence();
            problem(json, witness.agent(), null, VerdictWords.envy(witness), why);
        }
        for (Claim claim : answer.verdict().claims()) {
            problem(json, claim.agent(), null, claim.sentence(), null);
        }
        for (BrokenRule broken : answer.verdict().brokenRules()) {
            problem(json, broken.agent(), broken.item(), broken.message(), null);
        }
        json.writeEndArray();
    }

    private static void problem(
            JsonGenerator json, @Nullable String agent, @Nullable String item, String sentence, @Nullable String why)
            throws IOException {
        json.writeStartObject();
        json.writeStringField("agent", agent);
        json.writeStringField("item", item);
        json.writeStringField("sentence", sentence);
        json.writeStringField("whyEnvious", why);
        json.writeEndObject();
    }

    /** Writes a list for each agent, those who are gone included, of pairs: an item and its index in the places. */
    private void held(JsonGenerator json, Distribution distribution) throws IOException {
        List<Placing> places = List.copyOf(distribution.places().keySet());
        Instance everyone = answer.instance();
        Set<String> gone = new HashSet<>(answer.settings().without());
        json.writeArrayFieldStart("held");
        int present = 0;
        for (String agent : everyone.agents()) {
            json.writeStartArray();
            for (Holding holding : gone.contains(agent) ? List.<Holding>of() : distribution.bundle(present++)) {
                json.writeArray(new int[] {holding.item(), Collections.binarySearch(places, holding.placing())}, 0, 2);
            }
            json.writeEndArray();
        }
        json.writeEndArray();
    }
}
