package org.evenhand.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;

import org.evenhand.cli.support.Run;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HelpTest {
    @ParameterizedTest
    @ValueSource(strings = {"verify", "solve", "repair", "count", "explain", "convert", "batch"})
    void noHeadingIsEmptyAndTheReadingFlagsHaveTheirOwn(String command) {
        String help = Run.evenhand(command, "--help").out();
        assertThat(help).doesNotContainPattern("(?m)^\\S.*:\n(\n|\\z)");
        assertThat(help)
                .containsSubsequence("\nRules", "  --copies", "\nLists", "  --items", "\nReading", "  --encoding");
    }
}
