package org.evenhand.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.evenhand.cli.support.Run.evenhand;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.evenhand.cli.support.Run;
import org.evenhand.instances.Instances;
import org.evenhand.verifier.Priorities;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PrioritiesCommandTest extends CommandTestBase {
    private static final String PROMISE = "false or a shorter list";

    private Path wishes() {
        return file("wishes.csv", "Name,Choice 1,Choice 2\nAna,City,Coast\nBo,City,Coast\nCem Li,City,Coast\n");
    }

    private Run run(String command, Object... more) {
        return evenhand(
                Stream.concat(Stream.of(command, wishes()), Stream.concat(Stream.of(more), Stream.of("--max-items", 1)))
                        .toArray());
    }

    private String priorities(Object... flags) {
        Run run = run("convert", Stream.concat(Stream.of("-"), Stream.of(flags)).toArray());
        assertThat(run.code()).as(run.err()).isZero();
        return run.json().get("priorities").toString().replace("\"", "");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Hospital,Ranking\nCity,Bo; Cem Li; Ana\nCoast,Ana = Bo\n",
                "Hospital,Capacity,Order\nCity,1,'Bo, Cem Li, Ana'\nCoast,1,Ana=Bo\n",
                "City,Bo,Cem Li,Ana\nCoast,Ana; Bo\n",
                "Hospital,First,Second,Third\ncity,bo,Cem Li,Ana\nCoast,'Ana, Bo',,\n",
                "Hospital,3rd,1st,2nd\nCity,Ana,Bo,Cem Li\nCoast,,'Ana, Bo',\n",
                "City,Coast\nBo,Ana; Bo\nCem Li,\nAna,\n",
                ",Ana,Bo,Cem Li\nCity,3,1,2\nCoast,1,1,\n",
                "Timestamp,Your ward,Rank them [Ana],Rank them [Bo],Rank them [Cem Li]\n1/2/27 9:00,City,3,1,2\n1/2/27 9:30,Coast,1,1,\n",
                "Resident,City,Coast\nAna,0.2,7\nBo,0.9,7\nCem Li,0.5,\n",
                "Hospital,Resident,Rank\nCity,Ana,3\nCity,Bo,1\nCity,Cem Li,2\nCoast,Ana,1\nCoast,Bo,1\n",
                "Resident,Hospital,Score\nAna,City,1\nBo,City,3\nCem Li,City,2\nAna,Coast,1\nBo,Coast,1\n",
                "{'City': ['Bo', 'Cem Li', 'Ana'], 'Coast': [['Ana', 'Bo']]}",
                "{'priorities': {'City': ['Bo', 'Cem Li', 'Ana'], 'Coast': [['Ana', 'Bo']]}}"
            })
    void theItemsRankingsAreReadInEveryLayout(String text) {
        Path rankings = file(text.startsWith("{") ? "rankings.json" : "rankings.csv", text);
        assertThat(priorities("--item-rankings", rankings)).isEqualTo("{City:[Bo,Cem Li,Ana],Coast:[[Ana,Bo]]}");
    }

    @Test
    void aColumnOfTheItemsMayHoldTheirRankingsAndAnOrderBreaksTheirTies() {
        Path items = file("items.csv", "Hospital,Ranking\nCity,Ana = Bo\nCoast,Cem Li > Ana\n");
        Path agents = file("agents.csv", "Name,Mark\nAna,1\nBo,2\nCem Li,3\n");
        assertThat(priorities(
                        "--items",
                        items,
                        "--item-rankings",
                        "ranking",
                        "--agents",
                        agents,
                        "--priority",
                        "Mark:highest"))
                .isEqualTo("{City:[Bo,Ana],Coast:[Cem Li,Ana]}");
    }

    @Test
    void oneRowRanksForAllTheItemsOfItsOwner() {
        Path items = file("items.csv", "Hospital,Trust\nCity,North\nCoast,North\n");
        Path rankings = file("rankings.csv", "Trust,1st,2nd\nNorth,Bo,Ana\n");
        assertThat(priorities("--items", items, "--item-rankings", rankings))
                .isEqualTo("{City:[Bo,Ana],Coast:[Bo,Ana]}");
    }

    @Test
    void wordsAreOrderedAsListed() {
        Path agents = file("agents.csv", "Name,Grade\nAna,B+\nBo,A-\nCem Li,A\n");
        assertThat(priorities("--agents", agents, "--priority", "Grade:A=A-,B+"))
                .isEqualTo("[[Bo,Cem Li],Ana]");
        assertRefused(run("solve", "--agents", agents, "--priority", "Grade:A,B+"), "\"A-\"", "add it to the order");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--out", "--timetable"})
    void anEarlierRoundForbidsEverySessionOfAClass(String output) {
        Path wishes = file("form.csv", "Name,Choice 1,Choice 2,Choice 3,Choice 4\nAna,Judo,Clay,Art,Film\n");
        Path classes = file(
                "classes.csv", "Class,Period\nJudo,P1\nJudo,P2\nClay,P1\nClay,P2\nArt,P1\nArt,P2\nFilm,P1\nFilm,P2\n");
        Path earlier = folder.resolve("earlier.csv");
        evenhand("solve", wishes, "--items", classes, "--leftovers", "--exactly-one-per", "Period", output, earlier);
        Run next = evenhand(
                "solve",
                wishes,
                "--items",
                classes,
                "--leftovers",
                "--exactly-one-per",
                "Period",
                "--conflicts",
                earlier,
                "--json");
        assertThat(next.json().at("/allocation/Ana").toString()).contains("Art", "Film");
    }

    @Test
    void aSentenceMayNameAClassThatRunsInSessions() {
        Path wishes = file("form.csv", "Name,Choice 1,Choice 2\nAna,Judo,Clay\n");
        Path classes = file("classes.csv", "Class,Period\nJudo,P1\nJudo,P2\nClay,P1\nClay,P2\n");
        Run run = evenhand(
                "solve", wishes, "--items", classes, "--leftovers", "--limit", "none where item = judo", "--json");
        assertThat(run.json().at("/allocation/Ana").toString()).contains("Clay").doesNotContain("Judo");
    }

    @Test
    void numbersThatCouldBeRanksOrScoresAreAskedAbout() {
        Path grid = file("grid.csv", ",Ana,Bo,Cem Li\nCity,3,2,3\nCoast,2,2,3\n");
        assertRefused(run("solve", "--item-rankings", grid), "--item-cells ranks", "--item-cells scores");
        assertThat(priorities("--item-rankings", grid, "--item-cells", "scores"))
                .startsWith("{City:[[Ana,Cem Li],Bo]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            10 | 9.5 | 11 | [Bo,Ana,Cem Li]
            70% | | 8% | [Cem Li,Ana,Bo]
                        17/20 | 9/10 | 8.5/20 | [Cem Li,Ana,Bo]
            Sep 2015 | March 2016 | Jan 2015 | [Cem Li,Ana,Bo]
            yes | no | yes | [Bo,[Ana,Cem Li]]
            2020-02-01 | 2019-12-31 | 2020-01-15 | [Bo,Cem Li,Ana]
            13/01/2020 | 01/02/2020 | 02.01.2020 | [Cem Li,Ana,Bo]
            1/13/99 | 2/1/01 | 1/2/99 | [Cem Li,Ana,Bo]
            3 May 2020 | April 30th 2020 | 1-Jun-19 | [Cem Li,Bo,Ana]
            2020/01/05 1:00:00 PM | 2020/01/05 12:30:00 AM | 2020/01/05 9:00:00 AM | [Bo,Cem Li,Ana]
            2020-01-05T10:00:00+02:00 | 2020-01-05T09:00:00Z | 2020-01-05T08:30:00.5Z | [Ana,Cem Li,Bo]
            """)
    void anOrderComesFromNumbersAnswersOrDates(String ana, String bo, String cem, String order) {
        Path agents = file(
                "agents.csv", "Name,Since\nAna," + ana + "\nBo," + (bo == null ? "" : bo) + "\nCem Li," + cem + "\n");
        assertThat(priorities("--agents", agents, "--priority", "since:lowest")).isEqualTo(order);
    }

    @Test
    void whatCannotBeOrderedIsRefusedWithTheFix() {
        Path agents = file("agents.csv", "Name,Day,Mark\nAna,1/2/2020,7\nBo,2/1/2020,good\nCem Li,3/3/2020,1\n");
        assertRefused(run("solve", "--agents", agents, "--priority", "Day:lowest"), "day or the month");
        assertRefused(run("solve", "--agents", agents, "--priority", "Mark:lowest"), "line 3", "\"good\"");
        assertRefused(run("solve", "--agents", agents, "--priority", "Mark"), "Mark:highest");
        assertRefused(run("solve", "--agents", agents, "--priority", "Marc:highest"), "\"Mark\"");
        assertRefused(run("solve", "--item-rankings", file("r.csv", "City,Ana,Anna\n")), "line 1", "\"Anna\"");
        assertRefused(run("solve", "--item-rankings", file("r.csv", "City,Ana,Bo,Ana\n")), "twice");
        assertRefused(run("solve", "--rules", file("r.json", "{'priorities': ['Ana', 'Dy']}")), "r.json", "\"Dy\"");
        assertRefused(run("solve", "--lottery", " "), "--lottery");
    }

    @Test
    void aColumnThatGivesTheOrderGivesNoWeights() {
        Path agents = file("agents.csv", "Name,Weight\nAna,1\nBo,9\nCem Li,1\n");
        assertThat(run("solve", "--agents", agents).err()).contains("Warning", "--priority", "Weight:highest");
        assertThat(run("convert", "-", "--agents", agents, "--priority", "Weight:highest")
                        .json()
                        .has("weights"))
                .isFalse();
    }

    @Test
    void aConvertedInstanceKeepsItsOrdersAndRefusesAnotherDraw() {
        Path saved = folder.resolve("saved.json");
        Path again = folder.resolve("again.json");
        run("convert", saved, "--item-rankings", file("r.csv", "City,Bo\n"), "--lottery", "May");
        evenhand("convert", saved, again, "--lottery", "May");
        assertThat(Instances.read(again)).isEqualTo(Instances.read(saved));
        assertThat(Instances.read(again).priorities().position(1, 0)).isOne();
        assertRefused(evenhand("solve", saved, "--lottery", "June"), "\"May\"");
        assertRefused(evenhand("convert", saved, folder.resolve("table.csv")), "priorities");
    }

    @Test
    void aResultHasTheTicketsTheCutoffsAndTheWaitingLists() {
        List<String> drawn = Stream.of("Ana", "Bo", "Cem Li")
                .sorted((one, other) -> Priorities.ticket("May", one).compareTo(Priorities.ticket("May", other)))
                .toList();
        JsonNode result = run("solve", "--lottery", "May", "--json").json();
        assertThat(result.at("/tickets/Bo").asText()).isEqualTo(Priorities.ticket("May", "Bo"));
        assertThat(result.at("/fullItems/Coast/cutoff").asInt()).isEqualTo(2);
        assertThat(result.at("/fullItems/City/waitingList"))
                .map(JsonNode::asText)
                .isEqualTo(drawn.subList(1, 3));
    }

    @Test
    void theSummaryPromisesThatLiesDoNotPayOnlyWhereThatIsProved() {
        assertThat(run("solve", "--lottery", "May").out()).contains(PROMISE);
        assertThat(List.of(
                        run("solve"),
                        run("solve", "--rules", file("tied.json", "{'priorities': ['Bo']}")),
                        run("solve", "--lottery", "May", "--objective", "rank-sum"),
                        run("solve", "--lottery", "May", "--rules", file("pin.json", "{'pinned': {'Bo': ['City']}}")),
                        run("repair", file("start.json", "{}"), "--lottery", "May"),
                        evenhand("solve", wishes(), "--lottery", "May"),
                        evenhand(
                                "solve",
                                file("t.json", "{'preferences': {'a': [['x', 'y']], 'b': ['x']}, 'maxItems': 1}"),
                                "--lottery",
                                "May")))
                .allMatch(run -> run.code() == 0 && !run.out().contains(PROMISE));
    }

    @Test
    void aVerdictNamesWhoIsPassedOverAndALetterNamesNobodyElse() throws IOException {
        Path order = file("order.json", "{'priorities': ['Ana', 'Bo']}");
        Path unfair = file("unfair.json", "{'Bo': ['City'], 'Ana': ['Coast']}");
        Path report = folder.resolve("report.html");
        Run verdict = run("verify", unfair, "--rules", order, "--json", "--report", report);
        assertThat(verdict.code()).isOne();
        assertThat(verdict.json().get("passedOver")).map(JsonNode::asText).containsExactly("Ana");
        assertThat(verdict.json().at("/claims/0/by").asText()).isEqualTo("Bo");
        assertThat(Files.readString(report)).contains("Ana is passed over", "Cut-offs and waiting lists");
        Run passed = run("explain", unfair, "--rules", order, "--agent", "Ana");
        assertThat(passed.code()).isOne();
        assertThat(passed.out()).contains("you were passed over").doesNotContain("Bo", "Cem");
        assertThat(run("explain", unfair, "--rules", order, "--agent", "Cem Li").out())
                .contains("City: the last place went to priority 2, and yours is 3. You are 2nd on the waiting list.")
                .doesNotContain("Ana", "Bo");
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "xlsx", "json"})
    void anEarlierRoundAsConflictsGivesNobodyTheSameAgain(String extension) {
        Path earlier = folder.resolve("earlier." + extension);
        JsonNode first = run("solve", "--lottery", "May", "--out", earlier, "--json")
                .json()
                .get("allocation");
        assertThat(run("convert", "-", "--conflicts", earlier)
                        .json()
                        .get("forbidden")
                        .properties())
                .hasSize(2)
                .allMatch(entry -> entry.getValue().equals(first.get(entry.getKey())));
        Path others = file("others.csv", "Name,Choice 1,Choice 2\nDi,City,Coast\nEd,Coast,City\n");
        assertThat(evenhand("solve", others, "--conflicts", earlier).err()).contains("skipped");
    }

    @Test
    void aBatchAppliesTheFlagsToEachInstance() throws IOException {
        Path out = folder.resolve("out");
        Path items = file("items.csv", "Hospital,Ranking\nCity,Cem Li\nCoast,Bo\n");
        Run batch = run("batch", "--out", out, "--items", items, "--item-rankings", "Ranking", "--lottery", "May");
        assertThat(batch.code()).as(batch.err()).isZero();
        JsonNode row = Run.parse(Files.readString(out.resolve("results.jsonl")));
        assertThat(row.at("/allocation/Cem Li/0").asText()).isEqualTo("City");
        assertThat(row.get("tickets")).hasSize(3);
    }
}
