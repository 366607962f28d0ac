package org.evenhand.cli.batch.library;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LibraryTest {
    @TempDir
    Path dir;

    /** Loads each entry after the pass has ended, as a job may. */
    private List<Input> load(String... paths) {
        List<String> arguments =
                Arrays.stream(paths).map(path -> dir + "/" + path).toList();
        try (Library library = new Library(arguments, true, file -> false)) {
            List<Entry> entries = new ArrayList<>();
            try (Cursor cursor = library.cursor()) {
                for (Entry entry = cursor.next(); entry != null; entry = cursor.next()) {
                    entries.add(entry);
                }
            }
            assertThat(entries)
                    .allSatisfy(entry -> assertThat(entry.load().hash()).isEqualTo(entry.hash()));
            return entries.stream().map(Entry::load).toList();
        }
    }

    private String name(Input input) {
        return input.name().substring(dir.toString().length() + 1);
    }

    private static String text(Input input) {
        return new String(input.instance().content(), UTF_8).strip();
    }

    private void write(String... names) throws IOException {
        for (String name : names) {
            Files.createDirectories(dir.resolve(name).getParent());
            Files.writeString(dir.resolve(name), name);
        }
    }

    private Path zip(String... members) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(dir.resolve("l.zip")))) {
            zip.setLevel(Deflater.NO_COMPRESSION);
            for (String member : members) {
                zip.putNextEntry(new ZipEntry(member));
                zip.write(("within " + member).getBytes(UTF_8));
            }
        }
        return dir.resolve("l.zip");
    }

    @ParameterizedTest
    @CsvSource({
        "., a2.json a10.json sub/b.soc sub/deep/c.json",
        "*.json, a2.json a10.json",
        "**/*.json, a2.json a10.json sub/deep/c.json",
        "s?b/*.soc, sub/b.soc",
        "su*/, sub/b.soc sub/deep/c.json",
        "notes.md, notes.md",
        "sub sub/../sub/b.soc a2.start.json, sub/b.soc sub/deep/c.json"
    })
    void pathsGiveEachInstanceOnceInNaturalOrder(String paths, String expected) throws IOException {
        write("a10.json", "a2.json", "a2.start.json", "notes.md", "README.txt", "~$open.xlsx", ".git/x.json");
        write("sub/b.soc", "sub/deep/c.json");

        assertThat(load(paths.split(" ", -1))).extracting(this::name).containsExactly(expected.split(" ", -1));
    }

    @Test
    void aStartIsPartOfItsInstancesHash() throws IOException {
        write("a.soc", "a.start.csv");
        Input before = load("a.soc").get(0);
        Files.writeString(dir.resolve("a.start.csv"), "edited");

        assertThat(before.start().name()).endsWith("a.start.csv");
        assertThat(load("a.soc").get(0).hash()).isNotEqualTo(before.hash());
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void linesKeepTheirNumbersInAnyEncodingAndLength(String encoding) throws IOException {
        String wide = "x".repeat(5_000_000);
        String text = "\ufeffcafé\r\n \r\n" + wide + "\n\nlast";
        Files.writeString(dir.resolve("l.jsonl"), text, Charset.forName(encoding));

        List<Input> lines = load("l.jsonl");

        assertThat(lines).extracting(this::name).containsExactly("l.jsonl:1", "l.jsonl:3", "l.jsonl:5");
        assertThat(lines.stream().map(LibraryTest::text).toList().equals(List.of("café", wide, "last")))
                .isTrue();
    }

    @Test
    void anArchiveIsReadLikeAFolderWithoutUnpacking() throws IOException {
        zip("x/b.jsonl", "x/a.json", "x/a.start.json", "__MACOSX/x/._a.json", "README.md", "inner.zip");

        List<Input> inputs = load("l.zip");

        assertThat(inputs)
                .extracting(this::name)
                .containsExactly("l.zip/inner.zip", "l.zip/x/a.json", "l.zip/x/b.jsonl:1");
        assertThat(inputs.get(0).fault()).contains("archive in an archive");
        assertThat(inputs.get(1).start().content()).asString(UTF_8).isEqualTo("within x/a.start.json");
        assertThat(text(inputs.get(2))).isEqualTo("within x/b.jsonl");
    }

    @Test
    void damageIsTheFaultOfTheInstanceThatItTouches() throws IOException {
        Path zip = zip("a.json", "b.json");
        Files.writeString(zip, Files.readString(zip, ISO_8859_1).replace("within a", "wit_in a"), ISO_8859_1);
        write("not-a.zip");

        List<Input> inputs = load(".");

        assertThat(inputs.get(0).fault()).contains("checksum");
        assertThat(inputs.get(1).fault()).isNull();
        assertThat(inputs.get(2).fault()).contains("not-a.zip");
    }
}
