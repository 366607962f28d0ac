package org.evenhand.cli.batch.run;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.function.BooleanSupplier;
import org.evenhand.cli.batch.library.Input;
import org.evenhand.cli.json.CountJson;
import org.evenhand.cli.json.Json;
import org.evenhand.cli.json.Provenance;
import org.evenhand.cli.json.ResultJson;
import org.evenhand.cli.json.VerdictJson;
import org.evenhand.cli.terminal.Failure;
import org.evenhand.cli.text.Trade;
import org.evenhand.instances.Allocations;
import org.evenhand.instances.Instances;
import org.evenhand.instances.LibraryLine;
import org.evenhand.instances.ReadOptions;
import org.evenhand.instances.Reading;
import org.evenhand.search.Count;
import org.evenhand.search.Evenhand;
import org.evenhand.search.Result;
import org.evenhand.search.SearchOptions;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InvalidInputException;
import org.evenhand.verifier.Verdict;
import org.evenhand.verifier.Verifier;
import org.jspecify.annotations.Nullable;

/** Reads a job's instance, does its task and writes the row: the single command's document, after a few fields. */
final class Attempt {
    private static final String ERROR_FORMAT = "evenhand-error/1";

    private final Job job;
    private final Plan plan;
    private final SearchOptions options;
    private final int threads;
    private long hash;
    private @Nullable Integer agents;
    private @Nullable Integer items;

    Attempt(Job job, int threads, BooleanSupplier cancelled) {
        this.job = job;
        this.plan = job.plan();
        this.options = plan.search()
                .toOptions()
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
        ReadOptions how = plan.input();
        byte[] content = input.instance().content();
        LibraryLine line = input.line() ? LibraryLine.parse(job.name(), content, how) : null;
        Reading reading = line == null ? Instances.read(job.name(), content, how) : line.reading();
        Instance instance = reading.instance();
        agents = instance.agentCount();
        items = instance.itemCount();
        Provenance provenance = new Provenance(instance, plan.input(), plan.search());
        Json.Fields answer = switch (plan.task()) {
            case SOLVE -> solve(instance, provenance);
            case REPAIR -> repair(start(input, line, instance), provenance);
            case VERIFY -> verify(start(input, line, instance));
            case COUNT -> count(instance, provenance);
        };
        return row(json -> {
            answer.write(json);
            json.writeStringField("reading", reading.summary());
            if (!reading.warnings().isEmpty()) {
                json.writeStringField("warning", String.join(" ", reading.warnings()));
            }
        });
    }

    byte[] failure(Failure failure) {
        return row(json -> {
            json.writeStringField("format", ERROR_FORMAT);
            json.writeStringField("status", "error");
            json.writeStringField("message", failure.message());
            json.writeNumberField("exitCode", failure.exitCode());
            if (plan.task() != Task.VERIFY) {
                json.writeNumberField("seed", options.seed());
            }
        });
    }

    private Allocation start(Input input, @Nullable LibraryLine line, Instance instance) {
        if (line != null) {
            return line.start()
                    .orElseThrow(() -> new InvalidInputException(job.name()
                            + " has no start allocation. Write the line as {\"instance\": ..., \"start\": ...}."));
        }
        Input.Bytes start = input.start();
        if (start == null) {
            throw new InvalidInputException(job.name() + " has no start allocation. Put one beside it, with"
                    + " .start.json, .start.csv or .start.xlsx in place of its ending.");
        }
        return Allocations.read(start.name(), start.content(), instance);
    }

    private Json.Fields solve(Instance instance, Provenance provenance) {
        Result result = Evenhand.solve(instance, options);
        return json -> ResultJson.solve(json, result, provenance);
    }

    private Json.Fields repair(Allocation start, Provenance provenance) {
        Result result = Evenhand.repair(start, options);
        return json -> ResultJson.repair(json, result, provenance);
    }

    private Json.Fields verify(Allocation start) {
        long began = System.nanoTime();
        Allocation allocation = plan.search().remaining(start);
        Verdict verdict = Verifier.verify(allocation, options.fairness(), threads);
        Trade trade = verdict.brokenRules().isEmpty() ? Trade.seek(allocation, options.fairness(), threads) : null;
        double seconds = secondsSince(began);
        return json -> {
            json.writeStringField("status", verdict.fair() ? "fair" : "unfair");
            Json.field(json, "seconds", seconds);
            VerdictJson.write(json, verdict);
            if (trade != null) {
                VerdictJson.efficiency(json, trade);
            }
        };
    }

    private Json.Fields count(Instance instance, Provenance provenance) {
        long began = System.nanoTime();
        Count count = Evenhand.count(instance, options);
        double seconds = secondsSince(began);
        return json -> {
            json.writeStringField("status", count.complete() ? "complete" : "incomplete");
            Json.field(json, "seconds", seconds);
            CountJson.write(json, count, provenance);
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
        if (plan.task().hasEngines()) {
            json.writeStringField("engine", plan.engine());
            json.writeNumberField("threads", threads);
        }
    }
}
