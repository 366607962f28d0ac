package org.evenhand.verifier;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.evenhand.verifier.internal.English;
import org.junit.jupiter.api.Test;

class EnglishTest {
    @Test
    void thousandsAreMarkedOnBothSidesOfZeroAndNeverInAFraction() {
        assertThat(English.number(-123)).isEqualTo("-123");
        assertThat(English.number(-1234567)).isEqualTo("-1,234,567");
        assertThat(English.decimal(1234.56789)).isEqualTo("1,234.56789");
        assertThat(English.decimal(1e7)).isEqualTo("10,000,000");
        assertThat(English.decimal(0.1 + 0.2)).isEqualTo("0.3");
    }

    @Test
    void onlyOneIsSingular() {
        assertThat(English.count(0, "item")).isEqualTo("0 items");
        assertThat(English.count(1, "copy")).isEqualTo("1 copy");
        assertThat(English.count(2000, "free copy")).isEqualTo("2,000 free copies");
        assertThat(English.count(2, "key")).isEqualTo("2 keys");
    }

    @Test
    void theTeensHaveOrdinalsOfTheirOwn() {
        assertThat(IntStream.of(1, 2, 3, 4, 11, 13, 21, 112).mapToObj(English::ordinal))
                .containsExactly("1st", "2nd", "3rd", "4th", "11th", "13th", "21st", "112th");
    }

    @Test
    void aLongListIsCutShortAndCounted() {
        assertThat(English.list(List.of("a", "b", "c"), 3)).isEqualTo("a, b and c");
        assertThat(English.list(List.of("a", "b", "c", "d"), 2)).isEqualTo("a, b and 2 more");
    }
}
