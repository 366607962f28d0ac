package org.evenhand.report.answer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.evenhand.instances.generate.Scenario;
import org.evenhand.search.Evenhand;
import org.evenhand.search.GoalOutcome;
import org.evenhand.search.Objective;
import org.evenhand.search.Result;
import org.evenhand.search.SearchOptions;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InstanceBuilder;
import org.evenhand.verifier.Limit;
import org.junit.jupiter.api.Test;

/** Each search has a fixed effort, so it repeats on any machine. */
class CrowdedSearchTest {
    private static final SearchOptions OPTIONS = SearchOptions.defaults().withEffort(60);

    @Test
    void classesInPeriodsComeWithinHalfAPercentOfTheirBound() {
        Result result = Evenhand.solve(Scenario.PERIODS.instance(100, 120, 1), OPTIONS);
        assertThat(result.allocation().orElseThrow().handedOut()).isEqualTo(600);
        assertThat(result.objective().orElseThrow())
                .isLessThan(1.005 * result.bound().orElseThrow());
    }

    @Test
    void anEnrolmentComesWithinThreePercentOfTheMostCopies() {
        GoalOutcome copies = Evenhand.solve(Scenario.ENROLMENT.instance(150, 40, 1), OPTIONS)
                .goals()
                .get(0);
        assertThat(copies.value()).isGreaterThan(0.97 * copies.bound().orElseThrow());
    }

    /** The instance is too large for any bound but the flow's. */
    @Test
    void theBoundSeesThatFriendsWhoListNothingInCommonMustPayForIt() {
        int pairs = 400;
        InstanceBuilder builder = Instance.builder();
        List<Integer> items = IntStream.range(0, 2 * pairs).boxed().toList();
        builder.items(items.stream().map(item -> "g" + item).toList());
        items.forEach(agent -> builder.agent("a" + agent, "g" + agent));
        for (int pair = 0; pair < pairs; pair++) {
            builder.limit(new Limit(
                    "together " + pair,
                    items,
                    Limit.NO_MAX,
                    2,
                    Limit.Per.ITEM,
                    Optional.of(List.of(2 * pair, 2 * pair + 1)),
                    true,
                    Map.of()));
        }
        Instance instance =
                builder.copies(2).minItems(1).maxItems(1).leftovers(true).build();
        Result result = Evenhand.solve(instance, OPTIONS.withObjective(Objective.RANK_SUM));
        assertThat(result.bound()).hasValue(3.0 * pairs);
    }
}
