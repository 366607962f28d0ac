package org.evenhand.cli.released;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.evenhand.cli.support.Run;
import org.evenhand.instances.Allocations;
import org.evenhand.instances.Instances;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ReleasedFilesTest {
    private static final String RELEASES = "org.evenhand.cli.released.Release#all";

    @ParameterizedTest
    @MethodSource(RELEASES)
    void noFileHasChangedOrGone(Release release) throws Exception {
        Map<String, String> pinned = new TreeMap<>();
        release.lines("SHA256SUMS").forEach(line -> pinned.put(line.get(1), line.get(0)));
        Map<String, String> found = new TreeMap<>();
        try (Stream<Path> files = Files.walk(release.folder())) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                byte[] digest = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(file));
                String name = release.folder().relativize(file).toString().replace(File.separatorChar, '/');
                found.put(name, HexFormat.of().formatHex(digest));
            }
        }
        found.remove("SHA256SUMS");
        assertThat(found.keySet()).isEqualTo(pinned.keySet());
        pinned.forEach((name, sum) -> assertThat(found.get(name)).as(name).isEqualTo(sum));
    }

    @ParameterizedTest
    @MethodSource(RELEASES)
    void everyInstanceOpensWithItsHash(Release release, @TempDir Path copy) throws IOException {
        release.copyFilesTo(copy);
        for (List<String> line : release.lines("hashes.txt")) {
            List<String> words = Stream.concat(
                            Stream.of("convert", line.get(1), "-"),
                            line.stream().skip(2))
                    .toList();
            Run run = Release.runOn(copy, words);
            assertThat(run.code()).as(run.err()).isZero();
            ObjectNode instance = (ObjectNode) run.json();
            if (release.version().equals("0.1.0") && line.get(1).endsWith(".cat")) {
                instance.remove(List.of("scale", "grades", "unrankedGrade"));
            }
            Path read = Files.writeString(copy.resolve("read.json"), instance.toString());
            assertThat(Instances.read(read).hash())
                    .as("the hash of %s", line.get(1))
                    .isEqualTo(line.get(0));
        }
    }

    @ParameterizedTest
    @MethodSource(RELEASES)
    void everyFormOfAnAllocationOpensWhole(Release release) throws IOException {
        Instance instance = Instances.read(release.file("every-rule.json"));
        JsonNode expected =
                Run.parse(Files.readString(release.file("result.json"))).get("allocation");
        for (String name :
                List.of("result.json", "allocation.json", "allocation.csv", "allocation.tsv", "allocation.xlsx")) {
            Allocation allocation = Allocations.read(release.file(name), instance);
            JsonNode read = new ObjectMapper().valueToTree(allocation.toMap());
            assertThat(read).as(name).isEqualTo(expected);
        }
    }

    static List<Arguments> uploads() throws IOException {
        return Release.everyLineOf("allocations.txt");
    }

    @ParameterizedTest
    @MethodSource("uploads")
    void anUploadForAnotherSystemOpensAsTheResultThatItWasMadeFrom(Release release, List<String> line) {
        Instance instance = Instances.read(release.file(line.get(0)));
        assertThat(Allocations.read(release.file(line.get(2)), instance).toMap())
                .isEqualTo(Allocations.read(release.file(line.get(1)), instance).toMap());
    }
}
