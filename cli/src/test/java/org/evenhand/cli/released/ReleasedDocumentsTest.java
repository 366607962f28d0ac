package org.evenhand.cli.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.evenhand.cli.support.Run;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ReleasedDocumentsTest {
    static List<Arguments> documents() throws IOException {
        List<Arguments> documents = new ArrayList<>();
        for (Release release : Release.all()) {
            for (List<String> line : release.lines("documents.txt")) {
                documents.add(Arguments.of(
                        line.get(0), release, Integer.parseInt(line.get(1)), line.subList(2, line.size())));
            }
        }
        return documents;
    }

    @ParameterizedTest
    @MethodSource("documents")
    void aReleasedCommandKeepsItsExitCodeAndFields(
            String name, Release release, int code, List<String> command, @TempDir Path copy) throws IOException {
        release.copyFilesTo(copy);
        Run run = Release.runOn(copy, command, "--json");
        assertThat(run.code()).as("%s: %s", name, run.err()).isEqualTo(code);
        String released = Files.readString(release.folder().resolve("documents/" + name + ".json"));
        JsonPromise.assertKept(Run.parse(released), run.json(), name);
    }
}
