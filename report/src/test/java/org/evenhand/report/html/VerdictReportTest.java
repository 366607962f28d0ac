package org.evenhand.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.evenhand.report.Samples;
import org.evenhand.report.text.Promise;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Fairness;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InstanceBuilder;
import org.evenhand.verifier.Limit;
import org.evenhand.verifier.Verifier;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

class VerdictReportTest {
    private static Document report(Allocation allocation) {
        return Jsoup.parse(html(allocation));
    }

    private static String html(Allocation allocation) {
        return Samples.report(Samples.check(allocation, Fairness.SD_EF1));
    }

    @Test
    void anUnfairAllocationIsCalledSoWithItsCauses() {
        Document page = report(Samples.unfair());
        assertThat(page.select("h1").text())
                .isEqualTo("This allocation is not fair: 1 of 2 participants envies someone by more than one item.");
        assertThat(page.select(".problems li").eachText())
                .containsExactly("south envies north by 2 items. Of south's top 2, north holds 2 and south none.");
    }

    @Test
    void bundlesAreListedBestFirstWithTheirRanks() {
        assertThat(report(Samples.unfair()).select(".cards li").eachText())
                .containsExactly("piano 1st", "desk 2nd", "rug 3rd", "lamp 4th");
    }

    @Test
    void ranksAreCountedBesideRoundRobin() {
        assertThat(report(Samples.unfair()).select(".bars tbody tr").eachText())
                .containsExactly("1st choice 1 2", "2nd choice 1 0", "3rd choice 1 2", "4th choice 1 0");
    }

    @Test
    void thereIsNoComparisonWhereRoundRobinFindsNothing() {
        Instance pinned =
                Samples.house().pinned("north", List.of("piano", "desk")).build();
        Document page = report(Samples.split(pinned, List.of("piano", "desk"), List.of("lamp", "rug")));
        assertThat(page.select("#choices").text()).contains("nothing to compare with");
        assertThat(page.select(".bars .other")).isEmpty();
    }

    @Test
    void anUnrankedItemIsNobodysChoice() {
        Instance instance = Instance.builder()
                .items(List.of("piano", "desk"))
                .agent("north", "piano")
                .agent("south")
                .build();
        Document page = report(Samples.split(instance, List.of("piano"), List.of("desk")));
        assertThat(page.select(".cards li").eachText()).containsExactly("piano 1st", "desk did not answer");
        assertThat(page.select(".figures").text()).contains("1 of 2 got a first choice");
    }

    @Test
    void whereEveryAllocationIsFairThePlacesLeadAndThereIsNoMap() {
        Limit runs = new Limit(
                "runs", List.of(0, 1, 2, 3), Limit.NO_MAX, 2, Limit.Per.ITEM, Optional.empty(), true, Map.of());
        Instance projects = Samples.house()
                .copies(3)
                .maxItems(1)
                .leftovers(true)
                .limit(runs)
                .build();
        Document page = report(Samples.split(projects, List.of("desk"), List.of("desk")));
        assertThat(page.select("h1").text()).isEqualTo("2 of 2 participants have a place: 1 first choice, 1 second.");
        assertThat(page.select("#envy, .cards .badge")).isEmpty();
        assertThat(page.select("#items tbody tr").eachText())
                .startsWith("piano 0 of 3 closed nobody", "desk 2 of 3 1 free north 2nd south 1st");
        assertThat(page.select("#limits tbody tr").text()).contains("runs", "at least 2", "2, or none kept");
    }

    @Test
    void theViewOfAPairHasWordsForTheRanksThatAreNoChoices() {
        Instance instance = Instance.builder()
                .agent("north", "piano")
                .agent("south", "desk", "lamp")
                .build();
        Document page = report(Samples.split(instance, List.of("desk", "lamp"), List.of("piano")));
        assertThat(page.select(".map script").html())
                .contains("\"labels\":{\"2\":\"unlisted\"}", "\"labels\":{\"3\":\"unlisted\"}");
    }

    @Test
    void aTradeThatWouldHelpIsShown() {
        Document page =
                report(Samples.split(Samples.house().build(), List.of("desk", "lamp"), List.of("piano", "rug")));
        assertThat(page.select("#trade li").eachText())
                .containsExactlyInAnyOrder("north gives up desk for piano.", "south gives up piano for desk.");
        assertThat(report(Samples.fair()).select("#trade").text()).contains("No trade would");
    }

    @Test
    void aBrokenRuleAloneMakesItUnfair() {
        Document page = report(Samples.split(Samples.house().build(), List.of("piano", "lamp"), List.of("desk")));
        assertThat(page.select("h1").text()).isEqualTo("This allocation is not fair: it breaks the rules in 1 place.");
        assertThat(page.select(".left li").eachText()).containsExactly("rug");
    }

    @Test
    void thePromiseFollowsTheStandardAndTheKindOfItem() {
        Instance goods = Samples.house().build();
        assertThat(Promise.sentence(goods, Fairness.SD_EF)).doesNotContain("once");
        assertThat(Promise.sentence(goods, new Fairness(2))).contains("SD-EF2", "2 items are taken out of it");
        assertThat(Promise.sentence(Samples.house().allChores(true).build(), Fairness.SD_EF1))
                .contains("one of their own chores is set aside");
        assertThat(Promise.sentence(
                        Samples.house().chores("north", List.of("rug")).build(), Fairness.SD_EF1))
                .contains("a wanted item from that bundle, or a chore from their own");
        assertThat(Promise.conditions(goods)).isEmpty();
        assertThat(Promise.conditions(Samples.house()
                        .weight("north", 2)
                        .maxItems(3)
                        .leftovers(true)
                        .build()))
                .hasSize(3);
    }

    @Test
    void theMapShowsEachPairsWitnessedEnvyUnderAllRules() {
        for (int seed = 0; seed < 30; seed++) {
            Random random = new Random(seed);
            InstanceBuilder builder = Instance.builder().items(Samples.ITEMS);
            for (String name : List.of("north", "south")) {
                Samples.addAgent(builder, name, random);
                builder.weight(name, 1 + random.nextInt(3));
            }
            Allocation allocation =
                    Samples.split(builder.build(), Samples.someItems(random), Samples.someItems(random));
            int k = seed % 3;
            Document page = Jsoup.parse(Samples.report(Samples.check(allocation, new Fairness(k))));
            for (int agent = 0; agent < 2; agent++) {
                int envy = Verifier.witness(allocation, agent, 1 - agent).envy();
                Element cell = page.select("td[data-other]").get(agent);
                assertThat(cell.text()).as("seed %d", seed).isEqualTo("" + envy);
                assertThat(cell.hasClass("over")).as("seed %d", seed).isEqualTo(envy > k);
            }
        }
    }

    @Test
    void namesStayText() {
        String agent = "</script><img src=x onerror=alert(1)>\"'";
        String item = "<!--{{title}} &amp; \u202e\0";
        Instance instance = Instance.builder()
                .agent(agent, item, "b")
                .agent("south", item, "b")
                .build();
        Document page = report(Allocation.of(instance, Map.of(agent, List.of(item, "b"))));
        assertThat(page.select("img, [onerror]")).isEmpty();
        assertThat(page.select("script")).hasSize(2);
        assertThat(page.select(".cards h3").eachText()).contains(agent);
        assertThat(page.select(".cards bdi").eachText()).contains("<!--{{title}} &amp; \\u202e\\u0000");
    }

    @Test
    void aThousandAgentsFitWithEveryBundleAndTheWorstPair() {
        byte[] bytes = html(Samples.blocks(1000, 3, "")).getBytes(UTF_8);
        assertThat(bytes.length).isLessThan(5_000_000);
        Document page = Jsoup.parse(new String(bytes, UTF_8));
        assertThat(page.select(".cards article")).hasSize(1000);
        assertThat(page.select(".map tbody tr")).hasSize(EnvySection.MAP_SIZE);
        assertThat(page.select(".map td.over").eachText()).contains("3");
        assertThat(page.select(".overview").text()).contains("999 with too much", "the worst of 25 pairs");
    }

    @Test
    void aPageThatWouldBeTooLargeShrinksAndSaysSo() {
        byte[] bytes = html(Samples.blocks(100, 4, "<".repeat(1900))).getBytes(UTF_8);
        assertThat(bytes.length).isLessThan(5_000_000);
        assertThat(new String(bytes, UTF_8)).contains("keep this page small");
    }
}
