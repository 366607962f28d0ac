package org.evenhand.cli.batch;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.evenhand.cli.Main;
import org.evenhand.instances.LibraryLine;
import org.evenhand.instances.generate.Family;
import org.evenhand.instances.generate.Generator;
import org.evenhand.instances.generate.Start;
import org.evenhand.verifier.Instance;

/** Makes libraries, runs batches and reads their folders. */
final class Batches {
    static final ObjectMapper JSON = new ObjectMapper().enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);
    static final String PAIR = "{\"preferences\": {\"north\": [\"a\", \"b\"], \"south\": [\"b\", \"a\"]}}";

    record Outcome(int code, String out, String err) {}

    private Batches() {}

    static Outcome run(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Arrays.stream(arguments).map(Object::toString).toArray(String[]::new);
        int code = Main.run(new PrintWriter(out), new PrintWriter(err), words);
        return new Outcome(code, out.toString(), err.toString());
    }

    static Outcome batch(Object library, Path out, Object... flags) {
        return run(Stream.concat(Stream.of("batch", library, "--out", out), Arrays.stream(flags))
                .toArray());
    }

    /** Writes a line library of small instances with starts. */
    static Path library(Path file, int size) throws IOException {
        return Files.write(
                file,
                IntStream.range(0, size).mapToObj(seed -> line(3, 6, seed)).toList());
    }

    static String line(int agents, int items, int seed) {
        Instance instance = Generator.of(Family.impartial()).instance(agents, items, seed);
        return LibraryLine.write(instance, Start.SCRAMBLED.allocation(instance, seed));
    }

    static List<JsonNode> rows(Path folder) throws IOException {
        List<JsonNode> rows = new ArrayList<>();
        for (String line : Files.readAllLines(folder.resolve("results.jsonl"))) {
            rows.add(JSON.readTree(line));
        }
        return rows;
    }

    /** Returns the rows without what may differ from run to run: their order, times and threads. */
    static List<String> answers(Path folder) throws IOException {
        return rows(folder).stream()
                .map(row ->
                        ((ObjectNode) row).remove(List.of("seconds", "threads")).toString())
                .sorted()
                .toList();
    }

    static List<CSVRecord> table(Path folder) throws IOException {
        try (var text = Files.newBufferedReader(folder.resolve("results.csv"))) {
            return CSVFormat.RFC4180.builder().setHeader().get().parse(text).getRecords();
        }
    }

    static List<String> column(Path folder, String name) throws IOException {
        return table(folder).stream().map(row -> row.get(name)).toList();
    }
}
