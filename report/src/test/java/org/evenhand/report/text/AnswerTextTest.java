package org.evenhand.report.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.evenhand.report.Samples;
import org.evenhand.report.answer.SearchAnswer;
import org.evenhand.report.answer.SearchSettings;
import org.evenhand.search.GoalOutcome;
import org.evenhand.search.Omission;
import org.evenhand.search.Progress;
import org.evenhand.search.Reason;
import org.evenhand.search.Result;
import org.evenhand.search.Status;
import org.evenhand.search.remedy.Remedy;
import org.evenhand.verifier.Fairness;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Place;
import org.evenhand.verifier.Rule;
import org.junit.jupiter.api.Test;

/** The endings that a small instance never reaches. */
class AnswerTextTest {
    private static String text(SearchSettings settings, Result result, boolean stopped) {
        SearchAnswer answer = new SearchAnswer(
                Samples.fair().instance(), Optional.empty(), settings, result, stopped, Optional.empty());
        return String.join("\n", AnswerText.of(answer, Controls.PLAIN, 100));
    }

    private static String text(Result result) {
        return text(SearchSettings.defaults(), result, false);
    }

    @Test
    void anUnprovedGoalGivesItsBoundOnItsOwnSideAndTheCopiesComeFirst() {
        assertThat(text(Samples.found(
                        Samples.fair(), List.of(), Samples.goal("copies", 3, 4), Samples.goal("rank-sum", 35, 32))))
                .endsWith("""
                        3 of 4 copies are handed out; the best possible is not above 4.
                        Given that, the rank sum is 35; the best possible is not below 32.
                        For a better allocation or a proof, allow the search more time.""");
        assertThat(text(Samples.found(Samples.fair(), List.of(), Samples.goal("score", 0.1 + 0.2, 1e7))))
                .contains("The score is 0.3; the best possible is not above 10,000,000.");
    }

    @Test
    void aRankSumThatWasNoGoalIsNeverCalledTheBest() {
        assertThat(text(Samples.found(Samples.fair(), List.of(), Samples.goal("even", 4, 4))))
                .contains("The rank sum is 8.\n", "sizes is 4, proved the best possible.");
    }

    @Test
    void aGoalByPlacesNamesThePlaceThatIsNotSettled() {
        GoalOutcome open = new GoalOutcome("worst-off", 2, OptionalDouble.of(1), false, Optional.of(new Place(1, 3)));
        assertThat(text(Samples.found(Samples.fair(), List.of(), open)))
                .contains("The count at \"3rd choice\" is 2; the best possible is not below 1.");
    }

    @Test
    void anInterruptedSearchShowsItsBestAndSaysThatItWasStopped() {
        assertThat(text(
                        SearchSettings.defaults(),
                        Samples.found(Samples.fair(), List.of(), Samples.goal("rank-sum", 8, 6)),
                        true))
                .contains("north  piano (1)", "stopped after 4 s")
                .doesNotContain("more time");
    }

    @Test
    void noAnswerIsNotCalledImpossibleAndNamesWhatMemoryRuledOut() {
        assertThat(text(Samples.nothing(
                        Status.UNKNOWN, Optional.empty(), Optional.empty(), Omission.BOUND, Omission.EXACT_SEARCH)))
                .contains(
                        "no proof that none exists",
                        "For want of memory, the bound and the exact search were left out.")
                .doesNotContain("Impossible");
    }

    @Test
    void theLikeliestRemedyComesLast() {
        Reason reason = new Reason.Counting(
                "Too many.", List.of(new Remedy.AllowLeftovers(), new Remedy.Raise(Rule.MAX_ITEMS, List.of(), 3)));
        assertThat(text(Samples.nothing(Status.INFEASIBLE, Optional.of(reason), Optional.empty())))
                .endsWith("""
                Too many.
                Possible remedy: Raise the maximum number of items for everyone to 3.
                Likeliest remedy: Let copies stay unassigned.""");
    }

    @Test
    void progressShowsTheFirstGoalThatIsNotProved() {
        Instance house = Samples.fair().instance();
        OptionalDouble none = OptionalDouble.empty();
        List<GoalOutcome> goals =
                List.of(Samples.goal("copies", 4, 4), Samples.goal("grades", 35, 32), Samples.goal("rank-sum", 50, 0));
        assertThat(GoalWords.state(new Progress(Duration.ZERO, none, none), house))
                .isEqualTo("no allocation yet");
        assertThat(GoalWords.state(new Progress(Duration.ZERO, none, none, goals), house))
                .isEqualTo("grade sum 35, bound 32");
    }

    @Test
    void theTextOfALargeAllocationStaysShort() {
        List<String> lines =
                AnswerText.of(Samples.check(Samples.blocks(300, 2, ""), Fairness.SD_EF1), Controls.PLAIN, 50);
        assertThat(lines).hasSizeLessThan(30).anyMatch(line -> line.contains("289 more envious agents"));
    }
}
