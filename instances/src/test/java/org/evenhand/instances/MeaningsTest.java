package org.evenhand.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.evenhand.instances.SampleInputs.DEFAULTS;
import static org.evenhand.instances.SampleInputs.ranked;
import static org.evenhand.instances.SampleInputs.read;

import org.evenhand.instances.format.DoubtException;
import org.evenhand.instances.format.Settlement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What headers and cells mean beyond their shape. In the sources, a slash ends a line. */
class MeaningsTest {
    private static Reading table(String lines) {
        return read("a.csv", lines.replace('/', '\n'));
    }

    private static DoubtException doubt(String lines) {
        DoubtException doubt = catchThrowableOfType(DoubtException.class, () -> table(lines));
        assertThat(doubt).isNotNull();
        return doubt;
    }

    private static String grid(String question) {
        return "Name,\"" + question + " [p]\",\"" + question + " [q]\"/n,1,2/s,2,1";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            Rank (1 = least liked, 2 = most liked) ~ n: q > p | s: p > q
            Score (1 = best) ~ n: p > q | s: q > p
            Score (lower is better) ~ n: p > q | s: q > p
            Order from 1 (worst) to 2 (best) ~ n: q > p | s: p > q
            Rating, 1 = not interested ~ n: q > p | s: p > q
            Rank your top 2 ~ n: p > q | s: q > p
            Rank them, 1 being your favourite ~ n: p > q | s: q > p
            Rang (2 = am besten) ~ n: q > p | s: p > q
            """)
    void aQuestionThatExplainsItsNumbersSettlesTheirDirection(String question, String expected) {
        assertThat(ranked(table(grid(question)))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            Rank (1 = meh)
            Rank (1 = most tiring)
            Rank (best = 2)
            Rank 1-2 (worst to best)
            Choose 2 (favourite first)
            """)
    void anExplanationThatIsNotUnderstoodRaisesAQuestion(String question) {
        assertThat(doubt(grid(question)).choices())
                .extracting(Settlement::commandLine)
                .containsExactly("--cells ranks", "--cells scores");
    }

    @Test
    void aTitleThatSpeaksOfPointsRaisesAQuestion() {
        assertThat(doubt("Hand out your points/Name,p,q/n,1,2/s,2,1").question())
                .contains("Hand out your points");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            Write 2 for the best and 1 for the worst/Name,p,q/n,1,2/s,2,1 ~ n: q > p | s: p > q
            Name,Item,Score (1 = best)/n,p,1/n,q,4/s,p,3/s,q,2 ~ n: p > q | s: q > p
            Name,Room 1 (top),Room 2 (top)/n,1,2/s,2,1 ~ n: Room 1 (top) > Room 2 (top) | s: Room 2 (top) > Room 1 (top)
            Name,Ranking/n,"1: p/2: q"/s,"1: q/2: p" ~ n: p > q | s: q > p
            Name,Ranking/n,"2) p, 1) q"/s,"1. p, 2. q" ~ n: q > p | s: p > q
            Name,Ranking/n,1. p 2. q/s,1. q 2. p ~ n: p > q | s: q > p
            Name,Ranking/n,"2. q, 1. p"/s,"1. p, 2. q" ~ n: 2. q > 1. p | s: 1. p > 2. q
            Name,Ranking/n,"Fri, May 8, Sat, May 9"/s,"Sat, May 9, Fri, May 8" ~ n: Fri, May 8 > Sat, May 9 | s: Sat, May 9 > Fri, May 8
            Name,First choice,Second choice,Why that first choice?/n,p,q,fun/s,q,p,near ~ n: p > q | s: q > p
            Name,p,q/n,Somewhat interested,Very interested/s,Somewhat interested,Not interested ~ n: q > p | s: p > q
            Name,p,q/n,1,2/Max,2,1 ~ Max: q > p | n: p > q
            """)
    void titlesNumberingAndDatesAreReadForWhatTheyAre(String lines, String expected) {
        assertThat(ranked(table(lines))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            Name,Choice 1,Choice 2/n,p,??/s,q,tbd ~ n: p | s: q ~ read as no choice
            Name,Choice 1,Choice 2/n,p,q/s,ditto,p ~ n: p > q | s: ditto > p ~ "ditto" is read as an item
            Name,p,q/n,1,2/s,2,1/Total,3,3/Seats,1,1/Max,2,2 ~ n: p > q | s: q > p ~ row of totals
            Status,Name,Choice 1/Survey Preview,me,p/IP Address,e,q ~ e: q ~ preview
            Red/Name,Choice 1/n,p/Blue/Name,Choice 1/s,q ~ n: p | s: q ~ title is skipped
            Name,Choice 1,Choice 2,Not this one/n,p,q,r/s,q,r,p ~ n: p > q | s: q > r ~ --conflict-column D
            Name,Ranking/e,"p, q, r"/n,"r, p, q"/s,"p, q" ~ e: p > q > r | n: r > p > q | s: p > q ~ "p, q" always stands together
            """)
    void whatIsNoWishIsNamedInAWarning(String lines, String expected, String warning) {
        Reading reading = table(lines);

        assertThat(ranked(reading)).isEqualTo(expected);
        assertThat(reading.warnings()).anyMatch(text -> text.contains(warning));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            Name,Thu,Fri,Can drive/n,yes,no,yes/s,no,yes,no ~ 2 items; n: Thu, then Fri
            Name,Best,Spare,Least liked/e,p,q,r/n,q,r,p/s,r,p,q ~ e: p, then q
            Name,I cannot do [p],I cannot do [q]/n,x,/s,,x ~ n: nothing, never p
            Name,p,q,r/n,1,x,2/s,X,2,1 ~ n: p, then r, never q
            """)
    void theLikeliestMeaningIsOfferedFirst(String lines, String outcome) {
        assertThat(doubt(lines).choices().get(0).outcome()).endsWith(outcome);
    }

    @Test
    void anOutcomeShowsBlanksThatBeatAMark() {
        assertThat(doubt("Name,p,q/n,x,/s,,x").choices())
                .extracting(Settlement::outcome)
                .contains("2 people, 2 items; n: p", "2 people, 2 items; n: the unmarked items, then p");
    }

    @Test
    void aScaleMayMakeAWordABlankAndKeepTheOtherBids() {
        Reading reading = read("a.csv", "Name,p,q,r\nn,no,pass,yes\n", DEFAULTS.with("scale", "pass=blank"));

        assertThat(ranked(reading)).isEqualTo("n: r > q > p");
    }
}
