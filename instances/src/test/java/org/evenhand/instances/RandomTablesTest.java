package org.evenhand.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.evenhand.instances.SampleInputs.DEFAULTS;
import static org.evenhand.instances.SampleInputs.rankings;
import static org.evenhand.instances.SampleInputs.read;

import java.util.ArrayList;
import java.util.List;
import org.evenhand.instances.format.DoubtException;
import org.evenhand.verifier.InvalidInputException;
import org.junit.jupiter.api.Test;

class RandomTablesTest {
    private static final int TABLES = 2_500;

    @Test
    void eachTableIsReadRightlyOrOneOfItsChoicesIsRight() {
        List<String> faults = new ArrayList<>();
        int asked = 0;
        for (int seed = 0; seed < TABLES; seed++) {
            RandomTable table = new RandomTable(seed);
            String text = table.text();
            List<String> readings;
            try {
                readings = List.of(rankings(read("a.csv", text)));
            } catch (DoubtException doubt) {
                asked++;
                readings = doubt.choices().stream()
                        .map(choice -> rankings(read("a.csv", text, DEFAULTS.with(choice))))
                        .toList();
            } catch (InvalidInputException refusal) {
                readings = List.of(refusal.getMessage());
            }
            if (readings.stream().noneMatch(table::isRight)) {
                faults.add("seed " + seed + ": " + text.replace("\n", "\\n") + " gave " + readings);
            }
        }
        assertThat(faults).isEmpty();
        assertThat(asked).as("tables asked about").isLessThan(TABLES / 4);
    }
}
