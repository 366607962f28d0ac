package org.evenhand.report.answer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.evenhand.report.Samples;
import org.evenhand.search.Progress;
import org.evenhand.testing.RandomInstances;
import org.evenhand.verifier.BrokenRule;
import org.evenhand.verifier.Efficiency;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InvalidInputException;
import org.junit.jupiter.api.Test;

class AnswererTest {
    private static final SearchSettings QUICK = SearchSettings.defaults().with(SearchSettings.EFFORT, 200);

    @Test
    void aDropOutIsLeftOutOfACheckAndWhatItHeldHasNoHolder() {
        CheckAnswer check = Answerer.of(SearchSettings.defaults().with(SearchSettings.WITHOUT, "north"))
                .verify(Samples.fair());
        assertThat(check.allocation().instance().agents()).containsExactly("south");
        assertThat(check.verdict().brokenRules()).extracting(BrokenRule::item).containsExactly("piano", "lamp");
        assertThat(check.trade()).isEmpty();
    }

    @Test
    void aSearchReportsItsProgressAndKnowsThatItWasStopped() {
        List<Progress> steps = new ArrayList<>();
        assertThat(Answerer.of(QUICK)
                        .withListener(steps::add)
                        .solve(Samples.house().build())
                        .stopped())
                .isFalse();
        assertThat(steps).isNotEmpty();
        assertThat(Answerer.of(QUICK)
                        .withCancelled(() -> true)
                        .solve(Samples.house().build())
                        .stopped())
                .isTrue();
    }

    @Test
    void whatDoesNotFitTheMemoryIsNamed() {
        Instance instance = RandomInstances.plain(RandomInstances.random(1), 6, 30, 0);
        assertThat(Answerer.of(QUICK).withMemory(0).solve(instance).result().omitted())
                .isNotEmpty();
    }

    @Test
    void aTradeThatTheGoalsRuleOutDoesNotExist() {
        int ruledOut = 0;
        for (int seed = 0; seed < 240; seed++) {
            Instance instance;
            try {
                instance = RandomInstances.tinyWithLimits(RandomInstances.random(seed)).toBuilder()
                        .maxItems(1)
                        .leftovers(true)
                        .build();
            } catch (InvalidInputException needsMore) {
                continue;
            }
            String goals = List.of("grades,rank-sum", "worst-off,rank-sum", "first-choices,rank-sum", "even,rank-sum")
                    .get(seed % 4);
            SearchAnswer answer = Answerer.of(QUICK.withTyped(SearchSettings.OBJECTIVE, goals))
                    .withExplanation(false)
                    .solve(instance);
            if (answer.trade().isPresent()) {
                assertThat(answer.trade().get().found())
                        .as("seed %d", seed)
                        .isEqualTo(Efficiency.improvement(
                                        answer.result().allocation().orElseThrow())
                                .isPresent());
                ruledOut++;
            }
        }
        assertThat(ruledOut).isGreaterThan(20);
    }

    @Test
    void aRequestThatContradictsItselfIsRefusedBeforeAnySearch() {
        assertThatThrownBy(() -> QUICK.with(SearchSettings.KEEP_SIZES, true).with(SearchSettings.FILL, true))
                .isInstanceOf(InvalidInputException.class);
        assertThatThrownBy(() ->
                        QUICK.withTyped(SearchSettings.OBJECTIVE, "none,even").toOptions())
                .hasMessageContaining("stands alone");
        assertThatThrownBy(() -> QUICK.withTyped(SearchSettings.OBJECTIVE, "grades,"))
                .hasMessageContaining("is none of");
    }
}
