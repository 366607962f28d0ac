package org.evenhand.cli.generate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.evenhand.cli.support.Run;
import org.evenhand.instances.Allocations;
import org.evenhand.instances.Instances;
import org.evenhand.instances.LibraryLine;
import org.evenhand.instances.ReadOptions;
import org.evenhand.instances.generate.Family;
import org.evenhand.instances.generate.Generator;
import org.evenhand.instances.generate.Scenario;
import org.evenhand.instances.generate.Start;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Unranked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GenerateCommandTest {
    private static final String EVERY_RULE = "--tiers 9 --ties 0.2 --list-length 15 --copies 2 --conflicts 0.1"
            + " --chores 0.3 --weights 3 --pins 0.1 --limits 2 --limit-max 2 --min-items 1 --max-items 12 --leftovers";

    @TempDir
    Path folder;

    @Test
    void aScenarioHasItsOwnSizeAndRules() {
        Path file = folder.resolve("teams.json");
        assertThat(Run.evenhand("generate", "--scenario", "teams", "--seed", 4, "--out", file)
                        .code())
                .isZero();
        assertThat(Instances.read(file)).isEqualTo(Scenario.TEAMS.instance(4));
        assertThat(Run.evenhand("generate", "--scenario", "teams", "--agents", 9, "--items-per-agent", 2, "--out", file)
                        .code())
                .isZero();
        assertThat(Instances.read(file)).isEqualTo(Scenario.TEAMS.instance(9, 18, 0));
        Run refused = Run.evenhand("generate", "--scenario", "teams", "--copies", 2);
        assertThat(refused.code()).isEqualTo(2);
        assertThat(refused.err()).contains("--copies has no effect on a scenario");
    }

    /** Users cite seeds in papers, so these digests may never change. */
    @ParameterizedTest
    @CsvSource({
        "impartial, scrambled, 9bdf9a8238840ec5",
        "mallows, greedy, 473b8fadc498dce9",
        "urn, drifted, 66067fd31bdafa5a",
        "euclidean, round-robin, 78cd82ba1fe0462c",
        "correlated, drifted, 9270b1ccf09bf752"
    })
    void theSameSeedGivesTheSameBytesInEveryRelease(String family, String start, String digest)
            throws NoSuchAlgorithmException {
        String flags = "--family " + family + " --start " + start + " --agents 3,7 --items 20,1100 --count 2 --seed 5";
        String text = generate(flags).out() + generate(flags + " " + EVERY_RULE).out();
        byte[] bytes = MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
        assertThat(HexFormat.of().formatHex(bytes, 0, 8)).isEqualTo(digest);
    }

    @Test
    void everyFlagReachesTheFileAndTheStartLiesBesideIt() {
        Generator generator = Generator.of(Family.urn(2))
                .withTiers(9)
                .withTies(0.2)
                .withShortLists(15, Unranked.FORBIDDEN)
                .withCopies(2)
                .withConflicts(0.1)
                .withChores(0.3)
                .withWeights(3)
                .withPins(0.1)
                .withLimits(2, 2)
                .withMinItems(1)
                .withMaxItems(12)
                .withLeftovers(true);
        Run outcome = generate("--family urn --contagion 2 --agents 6 --items 20 --seed -3 --unranked forbidden"
                + " --start greedy --out @x.json " + EVERY_RULE);
        assertThat(outcome.code()).as(outcome.err()).isZero();
        Instance instance = Instances.read(folder.resolve("x.json"));
        assertThat(instance).isEqualTo(generator.instance(6, 20, -3));
        assertThat(Allocations.read(folder.resolve("x.start.json"), instance))
                .isEqualTo(Start.GREEDY.allocation(instance, -3));
    }

    @Test
    void rangesGiveEachSizeOnceInOrder() {
        List<Instance> instances = parse(generate("--agents 2..3,3,5..20:x2,30..45:10 --items-per-agent 2")
                .out());
        assertThat(instances).extracting(Instance::agentCount).containsExactly(2, 3, 5, 10, 20, 30, 40);
        assertThat(instances).allMatch(instance -> instance.itemCount() == 2 * instance.agentCount());
    }

    @Test
    void aLibraryHoldsWhatIsPrintedAndGrowingItKeepsItsInstances() throws IOException {
        Run outcome = generate("--agents 3 --items 9 --count 3 --json --out @few.jsonl");
        assertThat(outcome.out()).contains("evenhand-generation/1").containsPattern("\"instances\": ?3");
        String few = Files.readString(folder.resolve("few.jsonl"));
        assertThat(generate("--agents 2..4 --items 8,9 --count 5").out()).contains(few);
        assertThat(parse(few))
                .doesNotHaveDuplicates()
                .doesNotContainAnyElementsOf(parse(
                        generate("--agents 3 --items 9 --count 3 --seed 1").out()));
    }

    @Test
    void aFileInAFolderIsNamedForTheSeedThatMakesItAlone() {
        generate("--family mallows --chores --agents 3 --items 7 --count 2 --start drifted --out @new/sweep-0.5");
        Path second = folder.resolve("new/sweep-0.5/mallows-3x7-seed1000000007.json");
        assertThat(second)
                .hasContent(generate("--family mallows --chores --agents 3 --items 7 --seed 1000000007")
                        .out());
        assertThat(Instances.read(second).allChores()).isTrue();
        assertThat(folder.resolve("new/sweep-0.5").toFile().list()).hasSize(4);
    }

    @Test
    void aStartLeftOverFromAnEarlierInstanceIsPointedOut() {
        generate("--agents 3 --items 7 --start greedy --out @x.json");
        assertThat(generate("--agents 3 --items 7 --seed 1 --out @x.json").err())
                .contains("older .start.json");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --agents 3 --out @x.json                               | one of --items and --items-per-agent
            --agents 3 --items 4 --items-per-agent 2               | one of --items and --items-per-agent
            --agents 0 --items 4                                   | must start at 1
            --agents 5..2 --items 4                                | a range must rise
            --agents 2..9:x1 --items 4                             | a range must rise
            --agents 2-9 --items 4                                 | is not a size
            --agents 1..999999999 --items 4                        | more than 10000 sizes
            --agents 3,900000 --items 900000 --out @sweep          | the limit is
            --agents 3 --items 4 --family normal                   | none of impartial
            --agents 3 --items 4 --noise 1                         | --family correlated
            --agents 3 --items 4 --conflicts 10                    | from 0 to 1
            --agents 3 --items 4 --limit-max 2                     | give --limits
            --agents 5,2 --items 4 --copies 3 --out @sweep         | cannot hold 3 copies
            --agents 3 --items 4 --count 2 --out @x.json           | can hold one instance
            --agents 3 --items 4 --count 2 --out @x.zip            | .jsonl file or a folder
            --agents 3 --items 4 --count 2 --json                  | give --out
            --agents 3 --items 4 --start greedy --out @x.soc       | --start needs
            --agents 3 --items 4 --out @missing/x.jsonl            | does not exist
            """)
    void aMistakeIsNamedAndNothingIsWritten(String flags, String words) {
        Run outcome = generate(flags);
        assertThat(outcome.code()).isEqualTo(2);
        assertThat(outcome.err()).contains(words);
        assertThat(outcome.out()).isEmpty();
        assertThat(folder).isEmptyDirectory();
    }

    private static List<Instance> parse(String library) {
        return library.lines()
                .map(line -> LibraryLine.parse("line", line, ReadOptions.defaults())
                        .reading()
                        .instance())
                .toList();
    }

    /** Runs the command; a word that starts with @ is a path in the test's folder. */
    private Run generate(String flags) {
        Stream<String> words = Arrays.stream(flags.split(" "))
                .map(word ->
                        word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word);
        return Run.evenhand(Stream.concat(Stream.of("generate"), words).toArray());
    }
}
