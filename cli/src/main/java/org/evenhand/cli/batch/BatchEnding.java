package org.evenhand.cli.batch;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.stream.StreamSupport;
import org.evenhand.cli.batch.folder.Folder;
import org.evenhand.cli.batch.folder.Journal;
import org.evenhand.cli.batch.folder.ResultRow;
import org.evenhand.cli.batch.run.Variant;
import org.evenhand.cli.terminal.Terminal;
import org.evenhand.cli.terminal.TextFile;
import org.evenhand.report.html.BatchRow;
import org.evenhand.report.html.Reports;
import org.evenhand.report.json.Json;
import org.evenhand.verifier.internal.English;
import org.jspecify.annotations.Nullable;

/** What a run or a merge leaves behind: the sorted table, the summary and the report. */
record BatchEnding(
        Terminal terminal, boolean json, @Nullable Path report) {
    private static final String FORMAT = "evenhand-batch-summary/1";

    /**
     * Returns the exit code that the rows call for.
     *
     * @param total the number of rows of a finished run
     * @param how the end of the first sentence
     */
    int write(Folder folder, Journal journal, long total, String how) throws IOException {
        journal.finish();
        BatchSummary summary = new BatchSummary(journal.rows());
        if (json) {
            Json.document(terminal.out(), fields -> writeJson(fields, summary, total));
        } else {
            terminal.say(English.number(summary.all.runs) + " of " + English.count(total, "row") + how);
            SummaryText.lines(summary).forEach(terminal::say);
            terminal.say("");
            terminal.say("Results: " + folder.table() + " and " + folder.rows());
        }
        noteFaults(summary);
        if (report != null) {
            String title =
                    String.valueOf(folder.path().toAbsolutePath().normalize().getFileName());
            TextFile.write(
                    report,
                    page -> Reports.batch(
                            page,
                            title,
                            () -> StreamSupport.stream(journal.rows().spliterator(), false)
                                    .map(row -> forReport(row, summary))
                                    .iterator()));
        }
        return summary.exitCode();
    }

    private void noteFaults(BatchSummary summary) {
        if (summary.warned > 0) {
            terminal.warn("Reading gave warnings for " + English.count(summary.warned, "row")
                    + "; they are in the message column.");
        }
        for (ResultRow row : summary.firstErrors) {
            terminal.error(
                    row.text("file").equals(row.instance()) ? row.message() : row.instance() + ": " + row.message());
        }
        int unshown = summary.all.count(ResultRow.ERROR) - summary.firstErrors.size();
        if (unshown > 0) {
            terminal.note("The message column has " + English.count(unshown, "more error") + ".");
        }
    }

    private static void writeJson(JsonGenerator json, BatchSummary summary, long total) throws IOException {
        json.writeStringField("format", FORMAT);
        json.writeBooleanField("complete", summary.all.runs == total);
        json.writeNumberField("total", total);
        writeTally(json, summary.all);
        json.writeArrayFieldStart("engines");
        for (var engine : summary.byEngine.entrySet()) {
            if (!engine.getKey().isEmpty()) {
                json.writeStartObject();
                json.writeStringField("engine", engine.getKey());
                writeTally(json, engine.getValue());
                json.writeEndObject();
            }
        }
        json.writeEndArray();
        json.writeArrayFieldStart("variants");
        for (var variant : summary.byVariant.entrySet()) {
            json.writeStartObject();
            writeVariant(json, variant.getKey(), variant.getValue());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeArrayFieldStart("sweep");
        for (var cell : summary.sweep().entrySet()) {
            json.writeStartObject();
            json.writeNumberField("agents", cell.getKey().agents());
            json.writeNumberField("items", cell.getKey().items());
            Json.field(json, "parameters", cell.getKey().parameters());
            writeVariant(json, cell.getKey().variant(), cell.getValue());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void writeVariant(JsonGenerator json, Variant variant, BatchSummary.Tally tally) throws IOException {
        for (int at = 0; at < Variant.NAMES.size(); at++) {
            json.writeStringField(Variant.NAMES.get(at), variant.words().get(at));
        }
        writeTally(json, tally);
    }

    private static void writeTally(JsonGenerator json, BatchSummary.Tally tally) throws IOException {
        json.writeNumberField("rows", tally.runs);
        Json.field(json, "statuses", tally.statuses);
        Json.field(json, "seconds", Math.round(tally.seconds * 1e3) / 1e3);
        if (tally.priced > 0) {
            json.writeObjectFieldStart("meanPrices");
            for (Map.Entry<String, DoubleSummaryStatistics> goal : tally.prices.entrySet()) {
                Json.field(json, goal.getKey(), goal.getValue().getAverage());
            }
            json.writeEndObject();
            Json.field(json, "pricesWithoutRatio", tally.withoutRatio());
        }
    }

    private static BatchRow forReport(ResultRow row, BatchSummary summary) {
        return new BatchRow(
                row.instance(),
                String.join(" ", summary.telling(row.variant().words())),
                row.status(),
                outcome(row.status()),
                row.whole("agents"),
                row.whole("items"),
                row.number(row.text("count").isEmpty() ? "objective" : "count"),
                row.number("bound"),
                row.whole("envy"),
                row.number("seconds").orElse(0),
                row.isError() ? row.message() : "");
    }

    private static BatchRow.Outcome outcome(String status) {
        return switch (status) {
            case ResultRow.ERROR -> BatchRow.Outcome.ERROR;
            case "unknown" -> BatchRow.Outcome.UNKNOWN;
            case "feasible", "incomplete" -> BatchRow.Outcome.UNPROVED;
            default -> BatchRow.Outcome.SOLVED;
        };
    }
}
