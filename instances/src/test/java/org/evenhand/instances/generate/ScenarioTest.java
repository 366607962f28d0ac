package org.evenhand.instances.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.evenhand.instances.LibraryLine;
import org.evenhand.instances.ReadOptions;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InvalidInputException;
import org.evenhand.verifier.Ranking;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ScenarioTest {
    @Test
    void thePlatformsBitsAreThoseOfSplitMix64() {
        Dice dice = new Dice(0);
        assertThat(List.of(dice.nextLong(), dice.nextLong())).containsExactly(0xe220a8397b1dcdafL, 0x6e789e6aa1b965f4L);
    }

    @ParameterizedTest
    @CsvSource({
        "REVIEWS, -131319602",
        "BIDS, -1169985365",
        "PLACES, -1935467583",
        "COURSES, 668970809",
        "TEAMS, 1416951226",
        "SUPERVISORS, 1507840181",
        "SENIORS, -126007155",
        "WORKSHOPS, -908456788",
        "FRIENDS, -125521192",
        "CREDITS, 1061459252",
        "ROTA, -856539340",
        "TUTORIALS, 1631921227",
        "ENROLMENT, 1264998309",
        "PERIODS, 508685530",
    })
    void aSeedMeansOneInstanceForEver(Scenario scenario, int digest) {
        assertThat(LibraryLine.write(scenario.instance(1), null).hashCode()).isEqualTo(digest);
        assertThat(scenario.instance(2)).isNotEqualTo(scenario.instance(1));
    }

    @ParameterizedTest
    @EnumSource(Scenario.class)
    void everySizeIsDrawnAndReadsBack(Scenario scenario) {
        for (int agents : new int[] {12, 13, 40}) {
            // The scenario of periods refuses fewer than 36 items.
            int[] sizes =
                    scenario == Scenario.PERIODS ? new int[] {36, 37, 149, 301} : new int[] {3, 4, 7, 16, 33, 149, 301};
            for (int items : sizes) {
                Instance instance = scenario.instance(agents, items, agents + items);
                assertThat(List.of(instance.agentCount(), instance.itemCount())).containsExactly(agents, items);
                String line = LibraryLine.write(instance, null);
                assertThat(LibraryLine.parse("line", line, ReadOptions.defaults())
                                .reading()
                                .instance())
                        .isEqualTo(instance);
            }
        }
    }

    @Test
    void bidsAreTheReviewsOfTheSameSeedOnAScale() {
        Instance reviews = Scenario.REVIEWS.instance(60, 400, 3);
        Instance bids = Scenario.BIDS.instance(60, 400, 3);
        for (int agent = 0; agent < 60; agent++) {
            Ranking listed = bids.listedRanking(agent);
            assertThat(IntStream.range(0, 3).map(listed::tierEnd)).containsExactly(15, 60, 80);
            assertThat(listed.tier(1)).isEqualTo(reviews.listedRanking(agent).tier(1));
            assertThat(bids.forbidden(agent)).hasSize(10).isEqualTo(reviews.forbidden(agent));
            assertThat(bids.unrankedRank(agent)).isEqualTo(3);
        }
    }

    @Test
    void aVenueNeedsNoTableOfAgentsByItems() {
        Instance instance = Scenario.PLACES.instance(20_000, 300_000, 1);
        assertThat(instance.listedRanking(19_999).size()).isEqualTo(8);
    }

    @Test
    void bothWaysToDrawAListFollowOneLaw() {
        int draws = 20_000;
        Tastes tastes = new Tastes(12, true, new Dice(5));
        double[][] shares = new double[2][36];
        for (int draw = 0; draw < draws; draw++) {
            int[][] lists = {tastes.oneByOne(0, 3), tastes.byClocks(0, 3)};
            for (int way = 0; way < 2; way++) {
                for (int position = 0; position < 3; position++) {
                    shares[way][12 * position + lists[way][position]] += 1.0 / draws;
                }
            }
        }
        assertThat(shares[0]).containsExactly(shares[1], within(0.02));
    }

    @Test
    void aSizeThatTheRulesCannotFitIsRefused() {
        assertThatThrownBy(() -> Scenario.REVIEWS.instance(2, 10, 0))
                .isInstanceOf(InvalidInputException.class)
                .hasMessage("The number of agents for reviews is 2; give 3 or more.");
    }
}
