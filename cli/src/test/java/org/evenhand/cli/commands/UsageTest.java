package org.evenhand.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.evenhand.cli.support.Run.evenhand;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.evenhand.cli.support.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UsageTest extends CommandTestBase {
    @ParameterizedTest
    @ValueSource(strings = {"verify", "solve", "repair", "count", "convert"})
    void everyCommandHasHelpWithExamples(String command) {
        Run help = evenhand(command, "--help");
        assertThat(help.code()).isZero();
        assertThat(help.out()).contains("Usage: evenhand " + command, "--copies", "Examples:");
        assertThat(evenhand("help", command).out()).isEqualTo(help.out());
        assertThat(evenhand("--help").out()).contains("  " + command + " ");
    }

    @Test
    void noCommandShowsTheHelpAsAnError() {
        Run run = evenhand();
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains("Commands:", "Exit codes:");
    }

    @Test
    void aMistypedCommandOrAMissingArgumentIsNamed() {
        assertRefused(evenhand("slove", instance()), "did you mean \"solve\"?");
        assertRefused(evenhand("verify", instance()), "ALLOCATION");
        assertRefused(evenhand("solve", folder.resolve("absent.json")), "absent.json");
        assertRefused(evenhand("solve", folder), folder.toString());
        assertRefused(evenhand("solve", "@absent"), "@absent");
        assertRefused(evenhand("verify", instance(), crossed(), "--fairness", "best"), "solve and repair");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --copys 3                   | did you mean "--copies"?
            --copies -1                 | whole number from 0
            --copies 99999999999        | whole number from 0
            --threads 0                 | whole number from 1
            --seed x                    | whole number
            --engine fast               | auto, choco, optaplanner, round-robin
            --fairness ef1              | sd-ef1
            --time-limit soon           | 10s
            --time-limit 1s --effort 5  | only one
            --without suoth             | did you mean "south"?
            --min-items 3 --max-items 2 | minItems
            --out -                     | --json
            more.json                   | One argument too many
            """)
    void aBadFlagIsNamedWithItsFix(String flags, String fix) {
        List<Object> arguments = new ArrayList<>(List.of("solve", instance()));
        arguments.addAll(List.of(flags.split(" ")));
        assertRefused(evenhand(arguments.toArray()), fix);
    }

    @ParameterizedTest
    @ValueSource(strings = {"--out", "--report"})
    void anOutputThatCannotBeWrittenIsRefusedBeforeAnyWork(String flag) throws Exception {
        Run run = evenhand("solve", instance(), flag, folder.resolve("absent/out.json"));
        assertRefused(run, "absent");
        assertThat(run.err()).doesNotContain("Read ");
        Path instance = instance();
        String before = Files.readString(instance);
        assertRefused(evenhand("solve", instance, flag, folder.resolve("./instance.json")), "also an input");
        assertThat(instance).hasContent(before);
    }

    @Test
    void twoOutputsCannotShareAFile() {
        Path file = folder.resolve("both");
        assertRefused(evenhand("solve", instance(), "--out", file, "--report", file), "its own file");
    }
}
