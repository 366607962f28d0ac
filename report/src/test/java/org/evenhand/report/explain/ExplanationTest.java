package org.evenhand.report.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.evenhand.report.Samples;
import org.evenhand.report.json.Json;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Fairness;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InstanceBuilder;
import org.evenhand.verifier.Verifier;
import org.junit.jupiter.api.Test;

class ExplanationTest {
    private static final List<String> AGENTS = List.of("north", "south", "west");

    private static Explanation south(Allocation allocation) {
        return Explanations.of(Samples.check(allocation, Fairness.SD_EF1)).to(1);
    }

    /** Returns an allocation whose bundles, weights and south come from one seed, and all else from another. */
    private static Allocation world(int seed, int othersSeed) {
        Random shared = new Random(seed);
        Random others = new Random(othersSeed);
        List<String> numbering = new ArrayList<>(Samples.ITEMS);
        Collections.shuffle(numbering, others);
        InstanceBuilder builder = Instance.builder().items(numbering).leftovers(seed % 2 == 0);
        Map<String, List<String>> bundles = new HashMap<>();
        for (String name : AGENTS) {
            Samples.addAgent(builder, name, name.equals("south") ? shared : others);
            builder.weight(name, 1 + shared.nextInt(2));
            bundles.put(name, Samples.someItems(shared));
        }
        return Allocation.of(builder.build(), bundles);
    }

    @Test
    void anAgentWhoIsTreatedUnfairlyIsToldSo() {
        assertThat(ExplanationText.lines(south(Samples.unfair())))
                .startsWith(
                        "For south: you have 2 items:",
                        "- rug (your 3rd choice)",
                        "- lamp (your 4th choice)",
                        "You did not get your first choice (desk).",
                        "",
                        "This allocation is not fair to you. By your own ranking, one participant is ahead of you by"
                                + " more than one item.",
                        "- north is ahead by 2 items. Of your top 2, they have 2 and you have none. Without desk and"
                                + " piano in their bundle, they would not be ahead.");
    }

    @Test
    void fairnessToOneAgentDoesNotDependOnTheOthersEnvy() {
        Explanation north = Explanations.of(Samples.check(Samples.unfair(), Fairness.SD_EF1))
                .to(0);
        assertThat(north.fair()).isTrue();
        assertThat(ExplanationText.lines(north))
                .contains("This allocation is fair to you. By your own ranking, nobody is ahead of you.");
    }

    @Test
    void aBrokenRuleIsNeverCalledFair() {
        Instance pinned = Samples.house().pinned("south", List.of("lamp")).build();
        Explanation explanation = south(Samples.split(pinned, List.of("piano", "lamp"), List.of("desk", "rug")));
        assertThat(explanation.fair()).isFalse();
        assertThat(String.join("\n", ExplanationText.lines(explanation)))
                .contains("not fair to you", "south lacks lamp")
                .doesNotContain("is fair");
    }

    @Test
    void nothingChangesWithAnyoneElsesRankingOrTheNumberingOfItems() {
        for (int seed = 0; seed < 300; seed++) {
            Explanation one = south(world(seed, 1000 + seed));
            Explanation another = south(world(seed, 2000 + seed));
            assertThat(ExplanationText.lines(one)).as("seed %d", seed).isEqualTo(ExplanationText.lines(another));
            assertThat(Json.line(json -> ExplanationJson.write(json, one)))
                    .as("seed %d", seed)
                    .isEqualTo(Json.line(json -> ExplanationJson.write(json, another)));
        }
    }

    @Test
    void settingTheNamedItemsAsideEndsTheEnvy() {
        int checked = 0;
        for (int seed = 0; seed < 300; seed++) {
            Allocation allocation = world(seed, 1000 + seed);
            Explanation explanation = south(allocation);
            assertThat(explanation.envy()).isEqualTo(Verifier.envyByAgent(allocation)[1]);
            for (Explanation.Envied envied : explanation.envied()) {
                String other = envied.witness().envies();
                Map<String, List<String>> bundles = allocation.toMap();
                bundles.get(other).removeAll(envied.goods());
                bundles.get("south").removeAll(envied.chores());
                Allocation reduced = Allocation.of(allocation.instance(), bundles);
                assertThat(allocation.handedOut() - reduced.handedOut())
                        .isEqualTo(envied.witness().envy());
                assertThat(Verifier.envyOf(reduced, 1)[AGENTS.indexOf(other)])
                        .as("seed %d", seed)
                        .isZero();
                checked++;
            }
        }
        assertThat(checked).isGreaterThan(200);
    }
}
