package org.evenhand.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.evenhand.instances.SampleInputs.DEFAULTS;
import static org.evenhand.instances.SampleInputs.assertRefused;
import static org.evenhand.instances.SampleInputs.bytes;
import static org.evenhand.instances.SampleInputs.json;
import static org.evenhand.instances.SampleInputs.rankings;
import static org.evenhand.instances.SampleInputs.read;

import org.evenhand.instances.format.Format;
import org.evenhand.verifier.Instance;
import org.junit.jupiter.api.Test;

class OtherToolsTest {
    private static final String VALUATIONS = "'valuations': {'a': {'x': 3, 'y': 3, 'z': 0}, 'b': {'x': 1, 'y': 2}}";

    @Test
    void fairpyxKeysBecomeRules() {
        Instance instance = json("{'item_capacities': {'x': 2, 'y': 1, 'z': 1}, " + VALUATIONS + """
                , 'agent_capacities': [1, 2], 'agent_entitlements': {'a': 0.25, 'b': 0.75},
                 'agent_conflicts': {'b': ['z']}, 'item_conflicts': {'x': ['y'], 'y': ['x']},
                 'item_categories': {'late': ['y', 'z']}, 'agent_category_capacities': {'a': {'late': 1}, 'b': {'late': 1}}}""");
        assertThat(instance).isEqualTo(json("""
                {'preferences': {'a': [['x', 'y'], 'z'], 'b': ['y', 'x']}, 'copies': {'x': 2}, 'leftovers': true,
                 'maxItems': {'a': 1, 'b': 2}, 'weights': {'b': 3}, 'forbidden': {'b': ['z']},
                 'limits': [{'name': 'x or y', 'items': ['x', 'y'], 'max': 1}, {'name': 'late', 'items': ['y', 'z'], 'max': 1}],
                 'scores': {'a': {'x': 3, 'y': 3, 'z': 0}, 'b': {'x': 1, 'y': 2}}}"""));
    }

    @Test
    void fairpyxListsAreNamedByPosition() {
        assertThat(rankings(json("{'valuations': [[1, 2], [2, 1]]}"))).isEqualTo("0: 1 > 0 | 1: 0 > 1");
        assertThat(rankings(json("{'items': ['x', 'y'], 'agents': ['a'], 'valuations': [[1, 2]]}")))
                .isEqualTo("a: y > x");
    }

    @Test
    void fairpyxRulesWithoutAMatchAreRefused() {
        assertRefused(() -> json("{" + VALUATIONS + ", 'item_weights': {'x': 2}}"))
                .hasMessageContaining("item_weights");
        assertRefused(() -> json("{" + VALUATIONS + ", 'agent_capacity': 2}"))
                .hasMessageContaining("\"agent_capacities\"?");
        assertRefused(
                        () -> json(
                                "{" + VALUATIONS
                                        + ", 'item_categories': {'c': ['x']}, 'agent_category_capacities': {'a': {'c': 1}, 'b': {'c': 0}}}"))
                .hasMessageContaining("differ between agents");
    }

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
