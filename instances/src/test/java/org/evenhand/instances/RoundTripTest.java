package org.evenhand.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.evenhand.instances.SampleInputs.DEFAULTS;
import static org.evenhand.instances.SampleInputs.assertRefused;
import static org.evenhand.instances.SampleInputs.json;
import static org.evenhand.instances.SampleInputs.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.evenhand.instances.internal.AtomicFile;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InstanceBuilder;
import org.evenhand.verifier.InvalidInputException;
import org.evenhand.verifier.Unranked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RoundTripTest {
    private static final int SEEDS = 60;
    private static final List<String> ALL_NAMES = Stream.concat(
                    SampleInputs.AWKWARD.stream(), SampleInputs.SPACED.stream())
            .toList();

    @TempDir
    Path folder;

    @Test
    void jsonKeepsEverything() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Instance instance = SampleInputs.random(new Random(seed), ALL_NAMES, true);
            Instances.write(instance, folder.resolve("a.json"));
            assertThat(Instances.read(folder.resolve("a.json")))
                    .as("seed %d", seed)
                    .isEqualTo(instance);
            Allocation start = allocation(instance, new Random(seed));
            LibraryLine line = LibraryLine.parse("line", LibraryLine.write(instance, start), DEFAULTS);
            assertThat(line.start()).as("seed %d", seed).contains(start);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "tsv", "xlsx"})
    void aTableKeepsRankingsAloneAndEverythingWithItsRulesFile(String extension) {
        Path file = folder.resolve("a." + extension);
        Path rules = folder.resolve("rules.json");
        for (int seed = 0; seed < SEEDS; seed++) {
            Instance plain = SampleInputs.random(new Random(seed), ALL_NAMES, false);
            assertThat(Instances.write(plain, file)).isEmpty();
            assertThat(Instances.read(file)).as("seed %d", seed).isEqualTo(plain);
            Instance ruled = SampleInputs.random(new Random(seed), ALL_NAMES, true);
            Instances.write(ruled, file, rules);
            assertThat(Instances.read(file, DEFAULTS.withRules(rules)).instance())
                    .as("seed %d", seed)
                    .isEqualTo(ruled);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "xlsx"})
    void aTableKeepsScoresAndTheirChores(String extension) {
        Instance instance = read("a.csv", "Score,x,y,z\na,-1.5,1.234,0.1234567890123456\nb,1e-9,1e20,conflict\n")
                .instance();
        assertThat(Instances.write(instance, folder.resolve("a." + extension))).isEmpty();
        assertThat(Instances.read(folder.resolve("a." + extension))).isEqualTo(instance);
    }

    @ParameterizedTest
    @ValueSource(strings = {"soc", "soi", "toc", "toi", "cat"})
    void prefLibKeepsEveryRankAndRuleOrRefuses(String extension) {
        Path file = folder.resolve("a." + extension);
        Path rules = folder.resolve("rules.json");
        int written = 0;
        for (int seed = 0; seed < 3 * SEEDS; seed++) {
            Instance instance = SampleInputs.random(new Random(seed), SampleInputs.AWKWARD, seed % 2 == 0);
            try {
                Instances.write(instance, file, rules);
            } catch (InvalidInputException e) {
                assertThat(e).hasMessageMatching(".*; use \\.(toi|cat)\\.");
                assertThat(extension).isNotIn("toi", "cat");
                continue;
            }
            written++;
            assertThat(meaning(Instances.read(file, DEFAULTS.withRules(rules)).instance()))
                    .as("seed %d", seed)
                    .isEqualTo(meaning(instance));
        }
        assertThat(written).isGreaterThan(10);
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "xlsx"})
    void aTableKeepsAScale(String extension) {
        Path file = folder.resolve("a." + extension);
        List<String> words = Stream.concat(ALL_NAMES.stream(), Stream.of("yes #2", "no #1 conflict"))
                .toList();
        for (int seed = 0; seed < SEEDS; seed++) {
            Instance instance = graded(new Random(seed), words, false);
            assertThat(Instances.write(instance, file)).isEmpty();
            assertThat(Instances.read(file)).as("seed %d", seed).isEqualTo(instance);
        }
    }

    @Test
    void aCatFileKeepsAScaleWhoseGradesAreWholeTiers() {
        Path file = folder.resolve("a.cat");
        for (int seed = 0; seed < 2 * SEEDS; seed++) {
            Instance instance =
                    graded(new Random(seed), List.of("yes", "maybe", "no bid", "no", "unranked"), true).toBuilder()
                            .unranked(seed % 3 == 0 ? Unranked.FORBIDDEN : Unranked.LAST)
                            .build();
            assertThat(Instances.write(instance, file)).noneMatch(warning -> warning.contains("grades"));
            Instance back = Instances.read(file);
            assertThat(meaning(back)).as("seed %d", seed).isEqualTo(meaning(instance));
            assertThat(back.unranked()).isEqualTo(instance.unranked());
        }
    }

    @Test
    void aCatFileOfPlainTiersBringsNoScale() {
        Instances.write(json("{'preferences': {'a': ['x', 'y']}}"), folder.resolve("a.cat"));
        assertThat(Instances.read(folder.resolve("a.cat")).scale()).isEmpty();
    }

    @Test
    void prefLibGetsNoOrderTwiceAndTheRulesFollowTheirAgents() throws IOException {
        Path file = folder.resolve("a.soc");
        Path rules = folder.resolve("rules.json");
        Instances.write(
                json("{'preferences': {'a': ['x', 'y'], 'b': ['y', 'x'], 'c': ['x', 'y']}, 'weights': {'b': 5}}"),
                file,
                rules);
        assertThat(Files.readString(file)).contains("UNIQUE ORDERS: 2\n").endsWith("\n2: 1,2\n1: 2,1\n");
        assertThat(Instances.read(file, DEFAULTS.withRules(rules)).instance().weight(2))
                .isEqualTo(5);
    }

    private static Instance graded(Random random, List<String> words, boolean wholeTiers) {
        List<String> scale = SampleInputs.pick(random, words, 1 + random.nextInt(4));
        List<String> items = List.of("p1", "p2", "p3", "p4", "p5");
        InstanceBuilder builder = Instance.builder().items(items).scale(scale);
        for (String agent : List.of("north", "south", "east")) {
            List<List<String>> tiers = new ArrayList<>();
            List<String> grades = new ArrayList<>();
            int grade = 0;
            for (String item : SampleInputs.pick(random, items, random.nextInt(6))) {
                grade = Math.min(scale.size() - 1, grade + random.nextInt(2));
                if (!grades.contains(scale.get(grade)) || (!wholeTiers && random.nextBoolean())) {
                    tiers.add(new ArrayList<>());
                    grades.add(scale.get(grade));
                }
                tiers.get(tiers.size() - 1).add(item);
            }
            builder.agent(agent, tiers)
                    .grades(agent, grades)
                    .forbidden(agent, SampleInputs.pick(random, items, random.nextInt(2)));
        }
        return (random.nextBoolean() ? builder.unrankedGrade(scale.get(random.nextInt(scale.size()))) : builder)
                .build();
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "csv", "tsv", "xlsx"})
    void anAllocationReadsBackTheSame(String extension) {
        Path file = folder.resolve("a." + extension);
        for (int seed = 0; seed < 2 * SEEDS; seed++) {
            Instance instance = SampleInputs.random(new Random(seed), ALL_NAMES, true);
            Allocation allocation = allocation(instance, new Random(seed));
            Allocations.write(allocation, file);
            assertThat(Allocations.read(file, instance)).as("seed %d", seed).isEqualTo(allocation);
        }
    }

    @Test
    void aNameThatLooksLikeAFormulaIsWrittenAsText() throws IOException {
        Instance instance = Instance.builder().agent("=a", "+b", "-c", "@d").build();
        Allocations.write(Allocation.of(instance, new int[][] {{0, 1, 2}}), folder.resolve("a.csv"));
        assertThat(Files.readString(folder.resolve("a.csv")))
                .isEqualTo("agent,item,rank,place\n'=a,'+b,1,1st choice\n'=a,'-c,2,2nd choice\n'=a,'@d,3,3rd choice\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.toi", "a.cat", "a.csv", "a.xlsx"})
    void aRuleIsDroppedOnlyOnRequest(String name) {
        Instance instance = json("{'preferences': {'Voter 1': ['x']}, 'copies': 2}");
        assertRefused(() -> Instances.write(instance, folder.resolve(name)))
                .hasMessageContainingAll("\"copies\"", "--drop-rules");
        assertThat(folder).isEmptyDirectory();
        assertThat(Instances.writeWithoutRules(instance, folder.resolve(name)))
                .singleElement()
                .asString()
                .contains("\"copies\"");
    }

    @Test
    void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("a.json"), "old");
        assertRefused(() -> AtomicFile.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("No space left on device");
                }))
                .hasMessageContaining("No space left");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("a.json");
    }

    private static Allocation allocation(Instance instance, Random random) {
        return Allocation.of(
                instance,
                instance.agents().stream()
                        .collect(Collectors.toMap(
                                agent -> agent,
                                agent -> SampleInputs.pick(random, instance.items(), random.nextInt(4)))));
    }

    /** Returns what an instance means, whatever the names and the order of its agents, and however its last tiers are spelt. */
    private static List<Object> meaning(Instance instance) {
        List<String> agents = new ArrayList<>();
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            List<Object> facts = new ArrayList<>(List.of(
                    instance.weight(agent),
                    instance.minItems(agent),
                    instance.maxItems(agent),
                    Arrays.toString(instance.pinned(agent))));
            for (int item = 0; item < instance.itemCount(); item++) {
                int rank = instance.rank(agent, item);
                facts.add(List.of(
                        rank,
                        rank == 0 || instance.scale().isEmpty() ? 0 : instance.grade(agent, rank),
                        instance.isForbidden(agent, item),
                        instance.isChore(agent, item),
                        instance.score(agent, item),
                        instance.copies(item)));
            }
            agents.add(facts.toString());
        }
        Collections.sort(agents);
        return List.of(instance.items(), instance.limits(), instance.leftovers(), instance.scale(), agents);
    }
}
