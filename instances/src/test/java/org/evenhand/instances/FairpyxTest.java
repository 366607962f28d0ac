package org.evenhand.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.evenhand.instances.SampleInputs.assertRefused;
import static org.evenhand.instances.SampleInputs.json;
import static org.evenhand.instances.SampleInputs.rankings;
import static org.evenhand.instances.SampleInputs.read;

import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Rule;
import org.junit.jupiter.api.Test;

class FairpyxTest {
    private static final String VALUATIONS = "'valuations': {'a': {'x': 3, 'y': 3, 'z': 0}, 'b': {'x': 1, 'y': 2}}";
    private static final String RANKED = "'preferences': {'a': [['x', 'y'], 'z'], 'b': ['y', 'x']}";

    @Test
    void itsKeysBecomeRules() {
        Instance instance = json("{'item_capacities': {'x': 2, 'y': 1, 'z': 1}, " + VALUATIONS + """
                , 'agent_capacities': [1, 2], 'agent_entitlements': {'a': 0.25, 'b': 0.75},
                 'agent_conflicts': {'b': ['z']}, 'item_conflicts': {'x': ['y'], 'y': ['x']},
                 'item_categories': {'late': ['y', 'z']}, 'agent_category_capacities': {'a': {'late': 1}, 'b': {'late': 1}}}""");
        assertThat(instance).isEqualTo(json("{" + RANKED + """
                , 'copies': {'x': 2}, 'leftovers': true,
                 'maxItems': {'a': 1, 'b': 2}, 'weights': {'b': 3}, 'forbidden': {'b': ['z']},
                 'limits': [{'name': 'x or y', 'items': ['x', 'y'], 'max': 1}, {'name': 'late', 'items': ['y', 'z'], 'max': 1}],
                 'scores': {'a': {'x': 3, 'y': 3, 'z': 0}, 'b': {'x': 1, 'y': 2}}}"""));
        assertThat(instance.origin(Rule.MAX_ITEMS, "a")).hasValue("the key \"agent_capacities\" of in.json");
    }

    @Test
    void listsAreNamedByPosition() {
        assertThat(rankings(json("{'valuations': [[1, 2], [2, 1]]}"))).isEqualTo("0: 1 > 0 | 1: 0 > 1");
        assertThat(rankings(json("{'items': ['x', 'y'], 'agents': ['a'], 'valuations': [[1, 2]]}")))
                .isEqualTo("a: y > x");
        assertThat(rankings(json("{'agents': [1], 'valuations': [[1, 2], [2, 1]]}")))
                .isEqualTo("1: 0 > 1");
    }

    @Test
    void aMissingValueIsZero() {
        Instance instance = json("{'valuations': {'a': {'x': -5, 'y': -1}, 'b': {'x': -1, 'y': -2, 'z': -3}}}");
        assertThat(rankings(instance)).isEqualTo("a: z > y > x | b: x > y > z");
        assertThat(instance.isChore(0, 2)).isFalse();
        assertThat(rankings(json("{'items': ['x', 'y', 'z'], 'valuations': {'a': {'x': 2, 'y': 0}}}")))
                .isEqualTo("a: x > y = z");
    }

    @Test
    void theCapacitiesNameTheItemsAndTheAgentsMayBeASubset() {
        Reading reading = read("in.json", ("{" + VALUATIONS + """
                , 'item_capacities': {'x': 1, 'y': 1}, 'agents': ['b'], 'agent_capacities': {'a': 2, 'b': 1},
                 'agent_conflicts': {'a': ['x'], 'b': ['y', 'z', 'w']}, 'item_conflicts': {'x': ['v'], 'u': ['y']}}""").replace('\'', '"'));
        assertThat(reading.instance().items()).containsExactly("x", "y");
        assertThat(reading.instance().agents()).containsExactly("b");
        assertThat(reading.instance().forbidden(0)).containsExactly(1);
        assertThat(reading.instance().limits()).isEmpty();
        assertThat(String.join("\n", reading.warnings())).contains("\"a\"; left out", "\"w\", \"v\", \"u\"; ignored");
    }

    @Test
    void itemWeightsAreSizesAgainstAnAgentsCapacity() {
        Instance instance = json("{" + VALUATIONS + ", 'item_weights': {'x': 2, 'z': 4}, 'agent_capacities': [3, 5]}");
        assertThat(instance.limits()).isEqualTo(json("{" + RANKED + """
                , 'limits': [{'name': 'at most 3 in item weights', 'agents': ['a'], 'sizes': {'x': 2, 'z': 4}, 'max': 3},
                 {'name': 'at most 5 in item weights', 'agents': ['b'], 'sizes': {'x': 2, 'z': 4}, 'max': 5}]}""").limits());
        assertThat(instance.maxItems(0)).isEqualTo(3);
    }

    @Test
    void categoryCapacitiesMayDifferBetweenAgents() {
        Instance instance = json("{" + VALUATIONS + """
                , 'item_categories': {'c': ['x', 'y']}, 'agent_category_capacities': {'a': {'c': 1}, 'b': {'c': 0}}}""");
        assertThat(instance.limits()).isEqualTo(json("{" + RANKED + """
                , 'limits': [{'name': 'at most 1 of c', 'agents': ['a'], 'items': ['x', 'y'], 'max': 1},
                 {'name': 'at most 0 of c', 'agents': ['b'], 'items': ['x', 'y'], 'max': 0}]}""").limits());
    }

    @Test
    void aSlipIsRefused() {
        assertRefused(() -> json("{" + VALUATIONS + ", 'agent_capacity': 2}"))
                .hasMessageContaining("\"agent_capacities\"?");
        assertRefused(() -> json("{" + VALUATIONS + ", 'agents': ['a', 'bb']}"))
                .hasMessageContaining("did you mean \"b\"?");
        assertRefused(() -> json("{" + VALUATIONS + ", 'item_weights': {'x': -1}}"))
                .hasMessageContaining("give 0 or more");
    }
}
