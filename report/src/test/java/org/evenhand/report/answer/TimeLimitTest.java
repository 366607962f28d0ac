package org.evenhand.report.answer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimeLimitTest {
    @ParameterizedTest
    @CsvSource({
        "10,10000",
        "0,0",
        "2.5s,2500",
        ".5,500",
        "500ms,500",
        "5m,300000",
        "5 min,300000",
        "1H30M,5400000",
        "1d,86400000"
    })
    void aTimeIsReadInItsUnits(String typed, long millis) {
        assertThat(TimeLimit.SYNTAX.parse(typed)).hasMillis(millis);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "s", "-1s", "ten", "10x", "1h30", "1,5s", "1e3", "1.2.3s"})
    void anythingElseIsRefusedWithExamples(String typed) {
        assertThatThrownBy(() -> TimeLimit.SYNTAX.parse(typed)).hasMessageContaining("10s");
    }
}
