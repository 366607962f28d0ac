package org.evenhand.cli.batch.run;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.evenhand.cli.batch.library.Input;
import org.evenhand.cli.terminal.ExitCode;
import org.evenhand.cli.text.FlagWords;
import org.evenhand.instances.LibraryLine;
import org.evenhand.instances.ReadOptions;
import org.evenhand.instances.Reading;
import org.evenhand.report.answer.Answerer;
import org.evenhand.report.answer.CheckAnswer;
import org.evenhand.report.answer.CountAnswer;
import org.evenhand.report.answer.Failure;
import org.evenhand.report.answer.Question;
import org.evenhand.report.answer.SearchAnswer;
import org.evenhand.report.json.CountJson;
import org.evenhand.report.json.ErrorJson;
import org.evenhand.report.json.Json;
import org.evenhand.report.json.ResultJson;
import org.evenhand.report.json.VerdictJson;
import org.evenhand.report.request.Request;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Reads a job's instance, does its task and writes the row: the single command's document, after a few fields. */
final class RowMaker {

    private static final JsonFactory LINES = new JsonFactory();

    private final BatchJob job;
    private final Plan plan;

    private final Answerer answerer;
    private final int threads;
    private long hash;
    private Map<String, Object> parameters = Map.of();
    private @Nullable Integer agents;
    private @Nullable Integer items;

    RowMaker(BatchJob job, int threads, int sharers, BooleanSupplier cancelled) {
        this.job = job;
        this.plan = job.plan();

        this.answerer = Answerer.of(plan.search())
                .sharingMemoryAmong(sharers)
                .withThreads(threads)
                .withExplanation(plan.explain())
                .withCancelled(cancelled);
        this.threads = threads;
        this.hash = job.hash();
    }

    byte[] run(Input input) {
        hash = input.hash();
        if (input.fault() != null) {
            throw new InvalidInputException(input.fault());
        }
        Request request = plan.request().on(input.instance(), input.start());
        ReadOptions how = request.source().readOptions();
        LibraryLine line =
                input.line() ? LibraryLine.parse(job.name(), input.instance().content(), how) : null;
        parameters = line == null ? Map.of() : parameters(input.instance().content());
        Reading reading = line == null ? request.source().read() : line.reading();
        Instance instance = reading.instance();
        agents = instance.agentCount();
        items = instance.itemCount();

        Answerer valued = answerer.withValuesOf(reading);
        Json.Fields answer = switch (plan.task()) {
            case SOLVE -> result(valued.solve(instance), how);
            case REPAIR -> result(valued.repair(start(request, line, instance)), how);
            case VERIFY -> verify(valued, start(request, line, instance));
            case COUNT -> count(instance, how);
        };
        return row(json -> {
            answer.write(json);
            json.writeStringField("reading", reading.summary());
            if (!reading.warnings().isEmpty()) {
                json.writeStringField("warning", String.join(" ", reading.warnings()));
            }
        });
    }

    /** Returns the numbers and words under a line's {@code parameters}. */
    private static Map<String, Object> parameters(byte[] line) {
        Map<String, Object> found = new LinkedHashMap<>();
        try (JsonParser json = LINES.createParser(line)) {
            json.nextToken();
            for (String key = json.nextFieldName();
                    key != null && !key.equals("preferences");
                    key = json.nextFieldName()) {
                if (json.nextToken() == JsonToken.START_OBJECT && key.equals("parameters")) {
                    for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
                        if (json.nextToken().isScalarValue()) {
                            found.put(name, json.currentToken().isNumeric() ? json.getDoubleValue() : json.getText());
                        }
                        json.skipChildren();
                    }
                    break;
                }
                json.skipChildren();
            }
        } catch (IOException e) {
            throw new InvalidInputException("The line's parameters cannot be read: " + e.getMessage(), e);
        }
        return found;
    }

    byte[] failure(Failure failure) {
        return row(json -> {
            ErrorJson.write(json, failure);
            json.writeNumberField("exitCode", ExitCode.of(failure));
            if (plan.task() != Question.VERIFY) {
                json.writeNumberField("seed", plan.search().seed());
            }
        });
    }

    private Allocation start(Request request, @Nullable LibraryLine line, Instance instance) {
        if (line != null) {
            return line.start()
                    .orElseThrow(() -> new InvalidInputException(job.name()
                            + " has no start allocation. Write the line as {\"instance\": ..., \"start\": ...}."));
        }
        if (request.allocation() == null) {
            throw new InvalidInputException(job.name() + " has no start allocation. Put one beside it, with"
                    + " .start.json, .start.csv or .start.xlsx in place of its ending.");
        }
        return request.readAllocation(instance);
    }

    private static Json.Fields result(SearchAnswer answer, ReadOptions how) {
        return json -> ResultJson.write(json, answer, how, new FlagWords());
    }

    private static Json.Fields verify(Answerer valued, Allocation start) {
        long began = System.nanoTime();
        CheckAnswer answer = valued.verify(start);
        double seconds = secondsSince(began);
        return json -> {
            json.writeStringField("status", answer.verdict().fair() ? "fair" : "unfair");
            Json.field(json, "seconds", seconds);
            VerdictJson.write(json, answer);
        };
    }

    private Json.Fields count(Instance instance, ReadOptions how) {
        long began = System.nanoTime();
        CountAnswer answer = answerer.count(instance, allocation -> {});
        double seconds = secondsSince(began);
        return json -> {
            json.writeStringField("status", answer.count().complete() ? "complete" : "incomplete");
            Json.field(json, "seconds", seconds);
            CountJson.write(json, answer, how);
        };
    }

    private static double secondsSince(long began) {
        return Math.round((System.nanoTime() - began) / 1e6) / 1e3;
    }

    private byte[] row(Json.Fields fields) {
        return Json.line(json -> {
                    identify(json);
                    fields.write(json);
                    json.writeStringField("inputHash", HexFormat.of().toHexDigits(hash));
                })
                .getBytes(StandardCharsets.UTF_8);
    }

    private void identify(JsonGenerator json) throws IOException {
        json.writeStringField("instance", job.name());
        Json.field(json, "agents", agents);
        Json.field(json, "items", items);
        Variant variant = plan.variant();
        json.writeObjectFieldStart("variant");
        json.writeStringField("fairness", variant.fairness());
        json.writeStringField("goals", variant.goals());
        json.writeEndObject();
        if (!parameters.isEmpty()) {
            Json.field(json, "parameters", parameters);
        }
        if (plan.task().hasEngines()) {
            json.writeStringField("engine", variant.engine());
            json.writeNumberField("threads", threads);
        }
    }
}
