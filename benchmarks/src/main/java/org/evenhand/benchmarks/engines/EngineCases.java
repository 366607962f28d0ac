package org.evenhand.benchmarks.engines;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.evenhand.instances.Allocations;
import org.evenhand.instances.Instances;
import org.evenhand.instances.generate.Family;
import org.evenhand.instances.generate.Generator;
import org.evenhand.instances.generate.Start;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InvalidInputException;

/** Where cases come from: a folder's reference.csv, or the generators. */
final class EngineCases {
    /** A kind of generated case, with the start that is hardest for it. */
    record CaseKind(String name, Generator generator, Start start) {}

    static final CaseKind CORRELATED = new CaseKind("correlated", Generator.of(Family.correlated(0.5)), Start.GREEDY);

    static final List<CaseKind> KINDS = List.of(
            new CaseKind("impartial", Generator.of(Family.impartial()), Start.SCRAMBLED),
            CORRELATED,
            new CaseKind("tiers", CORRELATED.generator.withTiers(5), Start.SCRAMBLED),
            new CaseKind(
                    "reviews",
                    Generator.of(Family.euclidean(2)).withTiers(4).withCopies(3).withConflicts(0.05),
                    Start.GREEDY));

    private EngineCases() {}

    /** Reads reference.csv: a column {@code instance}, and optionally {@code start}, {@code bestKnown}, {@code lowerBound}. */
    static List<EngineCase> read(Path folder) throws IOException {
        Path reference = folder.resolve("reference.csv");
        return Files.exists(reference) || !Files.isDirectory(folder)
                ? CsvFiles.read(reference, EngineCases::parse)
                : list(folder);
    }

    /** Without a reference, each JSON instance is a solve, and a repair too if a start lies beside it. */
    private static List<EngineCase> list(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> folder.relativize(file).toString())
                    .filter(name -> name.endsWith(".json") && !name.endsWith(".start.json"))
                    .sorted()
                    .flatMap(name -> casesOf(folder, name))
                    .toList();
        }
    }

    private static Stream<EngineCase> casesOf(Path folder, String instance) {
        return Stream.of("", instance.replaceFirst("json$", "start.json"))
                .filter(start -> start.isEmpty() || Files.exists(folder.resolve(start)))
                .map(start -> new EngineCase(instance, start, OptionalDouble.empty(), OptionalDouble.empty()));
    }

    static EngineCase parse(CSVRecord row) {
        return new EngineCase(
                CsvFiles.text(row, "instance"),
                row.isSet("start") ? CsvFiles.text(row, "start") : "",
                CsvFiles.number(row, "bestKnown"),
                CsvFiles.number(row, "lowerBound"));
    }

    /** Writes an instance and a start of each kind and size (such as 10x65), and returns a solve and a repair for each. */
    static List<EngineCase> generate(Path folder, List<CaseKind> kinds, List<String> sizes, long seed)
            throws IOException {
        Files.createDirectories(folder);
        List<EngineCase> cases = new ArrayList<>();
        for (String size : sizes) {
            if (!size.matches("\\d{1,7}x\\d{1,7}")) {
                throw new InvalidInputException("The size is \"" + size + "\"; give agents and items, as in 10x65.");
            }
            int cross = size.indexOf('x');
            for (CaseKind kind : kinds) {
                Instance instance = kind.generator.instance(
                        Integer.parseInt(size.substring(0, cross)), Integer.parseInt(size.substring(cross + 1)), seed);
                String name = kind.name + "-" + size + "-seed" + seed;
                Instances.write(instance, folder.resolve(name + ".json"));
                Allocations.write(kind.start.allocation(instance, seed), folder.resolve(name + ".start.json"));
                casesOf(folder, name + ".json").forEach(cases::add);
            }
        }
        return cases;
    }
}
