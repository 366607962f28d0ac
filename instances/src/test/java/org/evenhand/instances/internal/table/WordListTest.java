package org.evenhand.instances.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.evenhand.verifier.NumberColumn;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WordListTest {
    @Test
    void aFileOfOnesOwnAddsToTheList(@TempDir Path folder) throws IOException {
        WordList list = WordList.load(
                Files.writeString(folder.resolve("pl.txt"), "# Polish\ngiven name: Imię\nordinals: pierwszy, drugi\n"));
        assertThat(list.has(WordKind.GIVEN_NAME, WordList.words("IMIĘ:"))).isTrue();
        assertThat(list.position(WordKind.ORDINALS, "drugi")).isEqualTo(2);
        assertThat(list.position(WordKind.ORDINALS, "third")).isEqualTo(3);
    }

    @Test
    void aMistypedKindIsRefusedWithItsLine(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("pl.txt"), "\npersn: uczeń\n");
        assertThatThrownBy(() -> WordList.load(file)).hasMessageContainingAll("line 2", "did you mean \"person\"?");
    }

    @Test
    void theBuiltInWordsAreWrittenAsTheyAreCompared() {
        for (Enum<?> kind : Stream.concat(Stream.of(WordKind.values()), Stream.of(NumberColumn.values()))
                .toList()) {
            for (String entry : WordList.get().all(kind)) {
                assertThat(entry)
                        .isEqualTo(WordKind.BIDS.contains(kind) ? WordList.answer(entry) : WordList.words(entry));
            }
        }
    }

    @Test
    void noWordIsTwoDifferentAnswers() {
        assertThat(WordKind.BIDS.stream().flatMap(kind -> WordList.get().all(kind).stream()))
                .doesNotHaveDuplicates();
    }
}
