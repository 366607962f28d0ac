package org.evenhand.cli.generate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evenhand.cli.support.Run;
import org.evenhand.instances.Allocations;
import org.evenhand.instances.Instances;
import org.evenhand.search.Engine;
import org.evenhand.search.Evenhand;
import org.evenhand.search.Objective;
import org.evenhand.search.Result;
import org.evenhand.search.SearchOptions;
import org.evenhand.search.Status;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Verdict;
import org.evenhand.verifier.Verifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the bundled instances to the tables in their README. */
class BundledLibraryTest {
    private static final Path LIBRARY = Path.of("../instances/library");
    private static final SearchOptions RANK_SUM = SearchOptions.defaults().withObjective(Objective.RANK_SUM);
    private static final SearchOptions AMPLE = RANK_SUM.withEffort(3000);
    private static final SearchOptions BRIEF = RANK_SUM.withEffort(20);

    /** A row of a table: the file, its size, a description, the start's envy, and two answers. */
    record Entry(String file, String size, String about, int startEnvy, String first, String second) {
        Path beside(String ending) {
            return LIBRARY.resolve(file.replace(".json", ending));
        }

        Allocation start() {
            return Allocations.read(beside(".start.json"), Instances.read(beside(".json")));
        }

        @Override
        public String toString() {
            return file;
        }
    }

    static Stream<Entry> entries() throws IOException {
        return Files.readAllLines(LIBRARY.resolve("README.md")).stream()
                .filter(line -> line.matches("\\| `[^`]+\\.json` \\|.*"))
                .map(line -> line.replace("`", "").split(" ?\\| ?", -1))
                .map(cell -> new Entry(cell[1], cell[2], cell[3], Integer.parseInt(cell[4]), cell[5], cell[6]));
    }

    static Stream<Entry> easy() throws IOException {
        return entries().filter(entry -> !entry.file.startsWith("hard/") && !entry.file.startsWith("infeasible/"));
    }

    static Stream<Entry> infeasible() throws IOException {
        return entries().filter(entry -> entry.file.startsWith("infeasible/"));
    }

    static Stream<Entry> hard() throws IOException {
        return entries().filter(entry -> entry.file.startsWith("hard/"));
    }

    @Test
    void everyInstanceHasARow() throws IOException {
        try (Stream<Path> files = Files.walk(LIBRARY)) {
            assertThat(files.filter(file -> file.toString().matches(".*(?<!\\.start)\\.json")))
                    .containsExactlyInAnyOrderElementsOf(
                            entries().map(entry -> entry.beside(".json")).toList());
        }
    }

    @ParameterizedTest
    @MethodSource("entries")
    void theSizeAndTheStartsEnvyAreAsStated(Entry entry) {
        Instance instance = entry.start().instance();
        assertThat(instance.agentCount() + " × " + instance.itemCount()).isEqualTo(entry.size);
        assertThat(Verifier.verify(entry.start()).envy()).isEqualTo(entry.startEnvy);
    }

    @ParameterizedTest
    @MethodSource("easy")
    void theOptimaAreProved(Entry entry) {
        Result solved = Evenhand.solve(entry.start().instance(), AMPLE);
        Result repaired = Evenhand.repair(entry.start(), AMPLE);
        assertThat(List.of(solved.status(), repaired.status())).containsOnly(Status.OPTIMAL);
        assertThat(solved.objective()).hasValue(Double.parseDouble(entry.first));
        assertThat(repaired.objective()).hasValue(Double.parseDouble(entry.second));
    }

    @ParameterizedTest
    @MethodSource("infeasible")
    void impossibilityIsProvedWithAReasonAndTheLeastEnvy(Entry entry) {
        Result result = Evenhand.solve(entry.start().instance(), AMPLE);
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.reason()).isPresent();
        Result best = Evenhand.solve(entry.start().instance(), AMPLE.withLeastEnvy(true));
        assertThat(best.status()).isIn(Status.OPTIMAL, Status.INFEASIBLE);
        assertThat(best.verdict().map(verdict -> "" + verdict.envy()).orElse("none"))
                .isEqualTo(entry.first);
        assertThat(best.verdict().map(verdict -> "" + verdict.rankSum()).orElse("none"))
                .isEqualTo(entry.second);
    }

    @ParameterizedTest
    @MethodSource("hard")
    void aStoredAllocationReachesEachHardOptimumAndNoSearchContradictsIt(Entry entry) throws IOException {
        Allocation start = entry.start();
        Verdict solved = Verifier.verify(Allocations.read(entry.beside(".solved"), start.instance()));
        Allocation repaired = Allocations.read(entry.beside(".repaired"), start.instance());
        assertThat(List.of(solved.fair(), Verifier.verify(repaired).fair())).containsOnly(true);
        assertThat(solved.rankSum()).isEqualTo(Long.parseLong(entry.first));
        // These starts hand out every copy, so each move is one item gained.
        assertThat(start.handedOut()).isEqualTo(repaired.handedOut());
        assertThat(IntStream.range(0, start.instance().agentCount())
                        .flatMap(agent -> Arrays.stream(repaired.bundle(agent)).filter(g -> !start.holds(agent, g))))
                .hasSize(Integer.parseInt(entry.second));
        assertBrackets(Evenhand.solve(start.instance(), BRIEF), entry.first);
        assertBrackets(Evenhand.repair(start, BRIEF), entry.second);
    }

    @ParameterizedTest
    @MethodSource("hard")
    void theStatedFlagsMakeEachHardInstance(Entry entry, @TempDir Path folder) {
        String[] size = entry.size.split(" × ", -1);
        Stream<String> flags = Arrays.stream(entry.about.split(" "));
        Stream<String> command = Stream.of(
                "generate",
                "--agents",
                size[0],
                "--items",
                size[1],
                "--out",
                folder.resolve("x.json").toString());
        assertThat(Run.evenhand(Stream.concat(command, flags).toArray()).code()).isZero();
        assertThat(Allocations.read(folder.resolve("x.start.json"), Instances.read(folder.resolve("x.json"))))
                .isEqualTo(entry.start());
    }

    @Test
    void pickingInTurnIsFarFromTheOptimumOnTheEstateInAnyOrder() {
        Instance estate = Instances.read(LIBRARY.resolve("estate.json"));
        for (int seed = 0; seed < 30; seed++) {
            Result picked =
                    Evenhand.solve(estate, BRIEF.withEngine(Engine.ROUND_ROBIN).withSeed(seed));
            assertThat(picked.objective().orElseThrow()).isGreaterThanOrEqualTo(41);
        }
    }

    private static void assertBrackets(Result result, String optimum) {
        assertThat(result.status()).isIn(Status.OPTIMAL, Status.FEASIBLE);
        assertThat(Verifier.verify(result.allocation().orElseThrow()).fair()).isTrue();
        assertThat(Double.parseDouble(optimum))
                .isBetween(result.bound().orElse(0), result.objective().orElseThrow());
    }
}
