package org.evenhand.cli.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.evenhand.cli.KnownFlags;
import org.evenhand.cli.support.Run;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ReleasedDocumentsTest {
    static List<Arguments> documents() throws IOException {
        return Release.everyLineOf("documents.txt");
    }

    static List<Arguments> flags() throws IOException {
        return Release.everyLineOf("flags.txt");
    }

    @ParameterizedTest
    @MethodSource("documents")
    void aReleasedCommandKeepsItsExitCodeAndFields(Release release, List<String> line, @TempDir Path copy)
            throws IOException {
        String name = line.get(0);
        release.copyFilesTo(copy);
        Run run = Release.runOn(copy, line.subList(2, line.size()), "--json");
        assertThat(run.code()).as("%s: %s", name, run.err()).isEqualTo(Integer.parseInt(line.get(1)));
        String released = Files.readString(release.folder().resolve("documents/" + name + ".json"));
        JsonPromise.assertKept(Run.parse(released), run.json(), name);
    }

    @ParameterizedTest
    @MethodSource("flags")
    void aCommandStillTakesEveryReleasedFlag(Release release, List<String> line) {
        assertThat(KnownFlags.of(line.get(0))).containsAll(line.subList(1, line.size()));
    }
}
