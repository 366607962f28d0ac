package org.evenhand.instances;

import static org.evenhand.instances.SampleInputs.DEFAULTS;
import static org.evenhand.instances.SampleInputs.bytes;
import static org.evenhand.instances.SampleInputs.json;

import java.util.Arrays;
import java.util.List;
import org.evenhand.instances.columns.ColumnRule;
import org.evenhand.verifier.Limit;

/** Four students who rank three projects, and short ways to give lists and flags with them. */
final class ListSamples {
    private static final String RANKED = """
            "preferences": {"s1": ["art", "bio", "chem"], "s2": ["bio"], "s3": ["chem"], "s4": ["art"]}""";

    private ListSamples() {}

    static Reading read(ReadOptions options) {
        return SampleInputs.read("in.json", "{" + RANKED + "}", options);
    }

    static List<Limit> limits(String json) {
        return json("{" + RANKED + ", 'limits': [" + json + "]}").limits();
    }

    /** Takes the lists, empty for none, and flags in which an underscore stands for a space within an argument. */
    static ReadOptions options(String items, String agents, String... flags) {
        ReadOptions options = items.isEmpty() ? DEFAULTS : DEFAULTS.withItems("items.csv", bytes(items));
        options = agents.isEmpty() ? options : options.withAgents("agents.csv", bytes(agents));
        for (String flag : flags) {
            List<String> words = Arrays.stream(flag.split(" ", -1))
                    .map(word -> word.replace('_', ' '))
                    .toList();
            ColumnRule.Recipe kind = Arrays.stream(ColumnRule.Recipe.values())
                    .filter(each -> each.flag().equals(words.get(0)))
                    .findFirst()
                    .orElseThrow();
            options = options.withColumnRule(ColumnRule.parse(kind, words.subList(1, words.size())));
        }
        return options;
    }
}
