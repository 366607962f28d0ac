package org.evenhand.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.evenhand.instances.SampleInputs.DEFAULTS;
import static org.evenhand.instances.SampleInputs.assertRefused;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class EncodingTest {
    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16BE", "UTF-16LE", "X-UTF-32LE-BOM", "windows-1252"})
    void jsonAndPrefLibAreDecodedLikeTables(String encoding) {
        for (String text :
                List.of("{\"preferences\": {\"a\": [\"café €\"]}}", "# ALTERNATIVE NAME 1: café €\n1: 1\n")) {
            assertThat(Instances.read("piped", text.getBytes(Charset.forName(encoding)), DEFAULTS)
                            .instance()
                            .items())
                    .containsExactly("café €");
        }
    }

    static Stream<Arguments> otherCodePages() {
        return Stream.of(
                arguments("windows-1251", "Робототехника"),
                arguments("windows-1250", "Mały"),
                arguments("GBK", "café"),
                arguments("Shift_JIS", "椅子"),
                arguments("x-MacRoman", "café"),
                arguments("IBM850", "café"));
    }

    @ParameterizedTest
    @MethodSource("otherCodePages")
    void anotherCodePageHasToBeNamed(String encoding, String item) {
        byte[] content = ("Name,Choice 1\na," + item + "\n").getBytes(Charset.forName(encoding));
        assertRefused(() -> Instances.read("a.csv", content, DEFAULTS)).hasMessageContainingAll("line 2", "--encoding");
        assertThat(Instances.read("a.csv", content, DEFAULTS.withEncoding(encoding))
                        .instance()
                        .items())
                .containsExactly(item);
    }

    @Test
    void aFileOfTwoEncodingsIsRefused() {
        byte[] content = "Name,Choice 1\nZoë,cafÃ©\n".getBytes(StandardCharsets.ISO_8859_1);
        assertRefused(() -> Instances.read("a.csv", content, DEFAULTS)).hasMessageContaining("not valid UTF-8");
    }
}
