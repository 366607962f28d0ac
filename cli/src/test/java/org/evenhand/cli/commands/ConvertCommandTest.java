package org.evenhand.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.evenhand.cli.support.Run.evenhand;

import java.nio.file.Path;
import org.evenhand.instances.Instances;
import org.junit.jupiter.api.Test;

class ConvertCommandTest extends CommandTestBase {
    @Test
    void aDashPrintsTheInstanceWithTheRulesOfTheFlags() {
        assertThat(evenhand("convert", instance(), "-", "--copies", 2)
                        .json()
                        .get("copies")
                        .asInt())
                .isEqualTo(2);
    }

    @Test
    void aRuleIsDroppedOnlyWhenAsked() {
        Path table = folder.resolve("out.csv");
        assertRefused(evenhand("convert", impossible(), table), "--drop-rules", "--rules-out");
        assertThat(table).doesNotExist();
        assertThat(evenhand("convert", impossible(), table, "--drop-rules", "--json")
                        .json()
                        .get("warnings"))
                .isNotEmpty();
    }

    @Test
    void aTableAndItsRulesFileGiveTheInstanceBack() {
        Path table = folder.resolve("out.csv");
        Path rules = folder.resolve("rules.json");
        Path back = folder.resolve("back.json");
        assertThat(evenhand("convert", impossible(), table, "--rules-out", rules)
                        .code())
                .isZero();
        assertThat(evenhand("convert", table, back, "--rules", rules).code()).isZero();
        assertThat(Instances.read(back)).isEqualTo(Instances.read(impossible()));
    }
}
