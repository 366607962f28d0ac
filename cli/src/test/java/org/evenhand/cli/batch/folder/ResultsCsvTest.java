package org.evenhand.cli.batch.folder;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ResultsCsvTest {
    private static String line(String fields) {
        String row = "{\"inputHash\": \"0123456789abcdef\", " + fields + "}";
        return new String(
                new ResultsCsv().line(ResultRow.parse(row.getBytes(UTF_8)).orElseThrow()), UTF_8);
    }

    @Test
    void aUsersTextStaysTextOnOneLine() {
        assertThat(line("\"instance\": \"=1+1,a.json\", \"status\": \"error\", \"message\": \"@b\\n\\u001b\""))
                .isEqualTo("\"'=1+1,a.json\",,,error,,,,,,,,,'@b\\n\\u001b,,\n");
    }

    @Test
    void aNegativeScoreStaysANumberAndItsGapIsPositive() {
        assertThat(line("\"instance\": \"a\", \"status\": \"feasible\", \"objective\": -8, \"bound\": -6"))
                .isEqualTo("a,,,feasible,-8,-6,0.25,,,,,,,,\n");
    }
}
