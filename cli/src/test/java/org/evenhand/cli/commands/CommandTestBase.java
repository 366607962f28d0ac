package org.evenhand.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.evenhand.cli.support.Run;
import org.junit.jupiter.api.io.TempDir;

/** A scratch folder and the small files that the commands' tests share. */
abstract class CommandTestBase {
    @TempDir
    Path folder;

    /** Writes JSON in which single quotes stand for double ones. */
    Path file(String name, String text) {
        try {
            return Files.writeString(folder.resolve(name), text.replace('\'', '"'));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The least rank sum is 6, with a and b for north. */
    Path instance() {
        return file("instance.json", "{'preferences': {'north': ['a', 'b', 'c', 'd'], 'south': ['c', 'd', 'a', 'b']}}");
    }

    /** Each holds what the other wants. */
    Path crossed() {
        return file("crossed.json", "{'north': ['c', 'd'], 'south': ['a', 'b']}");
    }

    /** North must hold the two items that south wants most. */
    Path impossible() {
        return file(
                "impossible.json",
                "{'preferences': {'north': ['a', 'b', 'c', 'd'], 'south': ['a', 'b', 'c', 'd']}, 'pinned': {'north': ['a', 'b']}}");
    }

    static void assertRefused(Run run, String... words) {
        assertThat(run.code()).as(run.err()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).containsOnlyOnce("Error: ").contains(words).doesNotContain("Exception", "\tat ");
    }
}
