package org.evenhand.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.evenhand.cli.support.Run;
import org.evenhand.instances.internal.option.Option;
import org.evenhand.instances.internal.option.Setting;
import org.evenhand.report.answer.SearchSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HelpTest {
    @ParameterizedTest
    @ValueSource(strings = {"verify", "solve", "repair", "count", "explain", "convert", "batch"})
    void noHeadingIsEmptyAndTheReadingFlagsHaveTheirOwn(String command) {
        String help = Run.evenhand(command, "--help-all").out();
        assertThat(help).doesNotContainPattern("(?m)^\\S.*:\n(\n|\\z)");
        assertThat(help)
                .containsSubsequence("\nRules", "  --copies", "\nLists", "  --items", "\nReading", "  --encoding");
    }

    @Test
    void theShortHelpHasADozenFlagsAndSaysWhereTheRestAre() {
        String help = Run.evenhand("solve", "--help").out();
        assertThat(help.lines().filter(line -> line.startsWith("      --"))).hasSize(12);
        assertThat(help).contains("--help-all adds");
    }

    @Test
    void theFullHelpHasEveryDeclaredOption() {
        String help = Run.evenhand("batch", "--help-all").out();
        for (List<Option<?>> options : List.of(Setting.all(), SearchSettings.all())) {
            assertThat(options)
                    .isNotEmpty()
                    .allSatisfy(option -> assertThat(help).contains("  " + option.flag()));
        }
    }
}
