package org.evenhand.cli.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.evenhand.cli.terminal.Terminal;
import org.evenhand.report.answer.SearchSettings;
import org.evenhand.search.Progress;
import org.evenhand.search.Result;
import org.evenhand.search.Status;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Verifier;
import org.junit.jupiter.api.Test;

/** The endings that a small instance never reaches. */
class ResultTextTest {
    private static final Allocation ALLOCATION = Allocation.of(
            Instance.builder().agent("north", "a", "b").agent("south", "b", "a").build(),
            Map.of("north", List.of("a"), "south", List.of("b")));

    @Test
    void anUnprovedResultGivesTheBoundOnItsOwnSide() {
        assertThat(text(Optional.of(ALLOCATION), 35, 32, Goal.RANK_SUM, false))
                .contains("The rank sum is 35; the best possible is not below 32.", "a longer --time-limit");
        assertThat(text(Optional.of(ALLOCATION), 0.1 + 0.2, 1e7, Goal.SCORE, false))
                .contains("The score is 0.3; the best possible is not above 10000000.");
    }

    @Test
    void anInterruptedSearchShowsItsBestAndSaysThatItWasStopped() {
        assertThat(text(Optional.of(ALLOCATION), 35, 32, Goal.RANK_SUM, true))
                .contains("north  a (1)", "stopped after 1.5 s")
                .doesNotContain("--time-limit");
    }

    @Test
    void noAnswerIsNotCalledImpossible() {
        assertThat(text(Optional.empty(), 0, 0, Goal.RANK_SUM, false))
                .contains("no proof that none exists", "--fairness best")
                .doesNotContain("Impossible");
    }

    @Test
    void progressShowsTheBestValueAndTheBound() {
        assertThat(LiveProgress.state(Goal.MOVES, null)).isEqualTo("no fair allocation yet");
        assertThat(LiveProgress.state(
                        Goal.RANK_SUM, new Progress(Duration.ZERO, OptionalDouble.of(35), OptionalDouble.of(32))))
                .isEqualTo("rank sum 35, bound 32");
    }

    private static String text(Optional<Allocation> found, double value, double bound, Goal goal, boolean stopped) {
        Result result = new Result(
                found.isPresent() ? Status.FEASIBLE : Status.UNKNOWN,
                found,
                found.map(Verifier::verify),
                found.isPresent() ? OptionalDouble.of(value) : OptionalDouble.empty(),
                OptionalDouble.of(bound),
                List.of(),
                Optional.empty(),
                Optional.empty(),
                List.of(),
                Duration.ofMillis(1500));
        StringWriter text = new StringWriter();
        PrintWriter out = new PrintWriter(text);
        new ResultText(result, goal, SearchSettings.defaults(), stopped).print(new Terminal(out, out));
        return text.toString();
    }
}
