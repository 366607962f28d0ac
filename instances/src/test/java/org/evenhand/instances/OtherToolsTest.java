package org.evenhand.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.evenhand.instances.SampleInputs.DEFAULTS;
import static org.evenhand.instances.SampleInputs.assertRefused;
import static org.evenhand.instances.SampleInputs.bytes;
import static org.evenhand.instances.SampleInputs.json;
import static org.evenhand.instances.SampleInputs.read;

import org.evenhand.instances.format.Format;
import org.junit.jupiter.api.Test;

class OtherToolsTest {
    @Test
    void openReviewFilesGiveScoresConflictsPinsAndMaxima() {
        ReadOptions options = DEFAULTS.withFormat(Format.OPENREVIEW)
                .withConstraints("c.csv", bytes("p1,~r1,-1\np2,~r2,1\np1,~r2,0\n"))
                .withMaxPapers("m.csv", bytes("~r1,1\n"));
        String scores = "p1,~r1,0.5\np2,~r1,0.75\np1,~r2,1\np2,~r2,0.125\n";
        assertThat(read("s.csv", scores, options).instance()).isEqualTo(json("""
                {'items': ['p1', 'p2'], 'preferences': {'~r1': ['p2', 'p1'], '~r2': ['p1', 'p2']},
                 'forbidden': {'~r1': ['p1']}, 'pinned': {'~r2': ['p2']}, 'maxItems': {'~r1': 1},
                 'scores': {'~r1': {'p1': 0.5, 'p2': 0.75}, '~r2': {'p1': 1, 'p2': 0.125}}}"""));
        assertRefused(() -> read("s.csv", scores, options.withConstraints("d.csv", bytes("p1,~r1,2\n"))))
                .hasMessageStartingWith("d.csv, line 1: The constraint is 2");
    }
}
