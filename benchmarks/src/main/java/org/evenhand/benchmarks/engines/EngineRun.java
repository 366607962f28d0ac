package org.evenhand.benchmarks.engines;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVRecord;

/**
 * One engine's go at one case: a row of the results file.
 *
 * @param status a search's status in lower case, or {@code too-large}, {@code killed} or {@code failed}
 * @param handedOut the copies that the final allocation hands out
 * @param steps each better value in turn, and last of all the state at the end
 */
record EngineRun(
        EngineCase problem,
        String engine,
        double timeLimit,
        long seed,
        String status,
        int handedOut,
        List<RunStep> steps) {
    private static final String FORMAT = "evenhand-benchmark/1";
    private static final List<String> COLUMNS = List.of(
            "task",
            "instance",
            "start",
            "engine",
            "timeLimit",
            "seed",
            "status",
            "value",
            "bound",
            "secondsToValue",
            "seconds",
            "handedOut",
            "bestKnown",
            "lowerBound",
            "steps",
            "format");

    OptionalDouble value() {
        return last().value();
    }

    OptionalDouble bound() {
        return last().bound();
    }

    double seconds() {
        return last().seconds();
    }

    OptionalDouble secondsToValue() {
        return value().isPresent() ? secondsTo(value().getAsDouble()) : OptionalDouble.empty();
    }

    /** Returns the time from which the value stayed at or under a target. With leftovers, a value may also rise. */
    OptionalDouble secondsTo(double target) {
        OptionalDouble since = OptionalDouble.empty();
        for (int k = steps.size() - 1; k >= 0 && steps.get(k).value().orElse(Double.NaN) <= target; k--) {
            since = OptionalDouble.of(steps.get(k).seconds());
        }
        return since;
    }

    void appendTo(Path file) throws IOException {
        CsvFiles.append(
                file,
                COLUMNS,
                List.of(
                        problem.task(),
                        problem.instance(),
                        problem.start(),
                        engine,
                        CsvFiles.cell(OptionalDouble.of(timeLimit)),
                        seed,
                        status,
                        CsvFiles.cell(value()),
                        CsvFiles.cell(bound()),
                        CsvFiles.cell(secondsToValue()),
                        seconds(),
                        handedOut,
                        CsvFiles.cell(problem.bestKnown()),
                        CsvFiles.cell(problem.lowerBound()),
                        steps.stream().map(RunStep::toString).collect(Collectors.joining(" ")),
                        FORMAT));
    }

    static List<EngineRun> read(List<Path> files) throws IOException {
        List<EngineRun> runs = new ArrayList<>();
        for (Path file : files) {
            runs.addAll(CsvFiles.read(file, EngineRun::parse));
        }
        return runs;
    }

    private static EngineRun parse(CSVRecord row) {
        if (!row.isSet("format") || !row.get("format").equals(FORMAT)) {
            throw new IllegalArgumentException("this is not a whole row of the format " + FORMAT);
        }
        return new EngineRun(
                EngineCases.parse(row),
                row.get("engine"),
                Double.parseDouble(row.get("timeLimit")),
                Long.parseLong(row.get("seed")),
                row.get("status"),
                Integer.parseInt(row.get("handedOut")),
                Arrays.stream(row.get("steps").split(" ")).map(RunStep::parse).toList());
    }

    private RunStep last() {
        return steps.get(steps.size() - 1);
    }
}
