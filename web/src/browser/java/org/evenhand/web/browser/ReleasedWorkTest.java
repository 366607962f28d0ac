package org.evenhand.web.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.evenhand.instances.Allocations;
import org.evenhand.instances.Instances;
import org.evenhand.verifier.Instance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Puts what a release stored back into the browser, and holds today's downloads against that release's own. */
class ReleasedWorkTest extends PageCase {
    /** JSON has no Map and no Blob, so the file marks each. */
    private static final String STORE = /* JavaScript */ """
            const [text, done] = arguments;
            const revive = (key, value) =>
              value?.$map ? new Map(value.$map)
              : value?.$blob ? new Blob([Uint8Array.from(atob(value.$blob), (letter) => letter.charCodeAt(0))])
              : value;
            const { database, version, store, entries } = JSON.parse(text, revive);
            sessionStorage.clear();
            indexedDB.deleteDatabase(database);
            const opening = indexedDB.open(database, version);
            opening.onupgradeneeded = () => {
              const slots = opening.result.createObjectStore(store);
              entries.forEach(([key, value]) => slots.put(value, key));
            };
            opening.onsuccess = () => done(opening.result.close());
            """;

    static List<Path> storedWork() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("../compatibility"))) {
            return files.filter(file -> file.endsWith("stored.json"))
                    .map(Path::getParent)
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("storedWork")
    void workThatAReleaseLeftOpensWithItsRulesAllocationAndHistory(Path released) throws IOException {
        // Storage belongs to the address, and the icon is a document there that does not hold it open.
        browser.open(server.address().resolve("/icon.svg"));
        browser.driver().executeAsyncScript(STORE, Files.readString(released.resolve("stored.json")));
        browser.open(server.address());
        user.awaitElement("#verdict");
        user.press("#step-take");
        if (Files.exists(released.resolve("upload.csv"))) {
            assertThat(download("#download-allocation", "allocation.csv"))
                    .hasSameTextualContentAs(released.resolve("upload.csv"));
        }
        assertDownloadsAsReleased(released, "");
        user.press("#redo");
        assertDownloadsAsReleased(released, "redone-");
        for (int step = 0; step < 3; step++) {
            user.press("#undo");
        }
        assertDownloadsAsReleased(released, "undone-");
        assertThat(browser.complaints())
                .as("the new server asks for the files, and an icon has no icon")
                .allMatch(complaint -> complaint.contains("410") || complaint.contains("favicon.ico"));
    }

    private void assertDownloadsAsReleased(Path released, String prefix) throws IOException {
        user.press("#step-take");
        user.pick("#format", "json");
        Path instanceFile = download("#download-instance", "instance.json");
        Path allocationFile = download("#download-allocation", "allocation.json");
        Instance instance = Instances.read(released.resolve(prefix + "instance.json"));
        assertThat(Instances.read(instanceFile)).isEqualTo(instance);
        assertThat(Allocations.read(allocationFile, instance).toMap())
                .isEqualTo(Allocations.read(released.resolve(prefix + "allocation.json"), instance)
                        .toMap());
        Files.delete(instanceFile);
        Files.delete(allocationFile);
    }
}
