package org.evenhand.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.evenhand.instances.SampleInputs.DEFAULTS;
import static org.evenhand.instances.SampleInputs.assertRefused;
import static org.evenhand.instances.SampleInputs.ranked;
import static org.evenhand.instances.SampleInputs.rankings;
import static org.evenhand.instances.SampleInputs.read;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.evenhand.instances.format.Cells;
import org.evenhand.instances.format.DoubtException;
import org.evenhand.instances.format.Settlement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables that could be misread. Each raises a doubt, and each of its choices gives the reading that it promises. */
class DoubtsTest {
    static Stream<Arguments> doubts() {
        return Stream.of(
                doubt(
                        "Name,x,y\na,1,1\nb,3,5\n",
                        "not 1, 2, 3",
                        "--cells ranks",
                        "a: x = y | b: x > y",
                        "--cells scores",
                        "a: x = y | b: y > x"),
                doubt(
                        "Score;x;y\na;1,250;2\n",
                        "decimals or thousands",
                        "--decimal point",
                        "a: x > y",
                        "--decimal comma",
                        "a: y > x"),
                doubt(
                        "a,2,1,3\nb,1,2,3\n",
                        "holds numbers like the others",
                        "--layout grid",
                        "b: 2 > 1 > 3",
                        "--layout choices --header no",
                        "a: 2 > 1 > 3 | b: 1 > 2 > 3"),
                doubt(
                        "desk,lamp,rug\n1,2,3\n2,1,3\n3,1,2\n",
                        "No column names the agents",
                        "--agent-column none",
                        "Row 2: desk > lamp > rug | Row 3: lamp > desk > rug | Row 4: lamp > rug > desk"),
                doubt("desk,lamp\n5,3\n2,9\n", "No column names the agents"),
                doubt(
                        "Mon,Tue\nyes,no\nno,yes\n",
                        "No column names the agents",
                        "--agent-column none",
                        "Row 2: Mon > Tue | Row 3: Tue > Mon",
                        "--agent-column A",
                        "no: Tue | yes: Tue"),
                doubt(
                        "desk,lamp,rug\nrug,desk,lamp\n",
                        "No column names the agents",
                        "--agent-column none",
                        "Row 1: desk > lamp > rug | Row 2: rug > desk > lamp",
                        "--agent-column A",
                        "desk: lamp > rug | rug: desk > lamp"),
                doubt(
                        "Sygnatura,Wybór 1,Wybór 2\n2026-05-04 09:00:12,las,staw\n2026-05-04 09:01:40,staw,las\n",
                        "No column names the agents",
                        "--agent-column none",
                        "Row 2: las > staw | Row 3: staw > las",
                        "--agent-column B",
                        "las: staw | staw: las"),
                doubt(
                        "Timestamp,Choice 1\n2026-05-04 09:00,desk\n",
                        "No column names the agents",
                        "--agent-column none",
                        "Row 2: desk",
                        "--agent-column A",
                        "2026-05-04 09:00: desk"),
                doubt(
                        "v1,20,desk,lamp\nv2,20,lamp,desk\n",
                        "only numbers in column B",
                        "--layout choices --columns C-D",
                        "v1: desk > lamp | v2: lamp > desk",
                        "--layout choices --columns B-D",
                        "v1: 20 > desk > lamp | v2: 20 > lamp > desk"),
                doubt(
                        "Name,Email,Choice 1\na,a@one.example,p\na,a@two.example,q\n",
                        "differs",
                        "--agent-column B",
                        "a@one.example: p | a@two.example: q",
                        "--agent-column A",
                        "a: q"),
                doubt(
                        "Nazwisko,Imię,Wybór 1,Wybór 2\nPółnoc,Ala,las,staw\nPółnoc,Ola,staw,las\n",
                        "is also in line 2",
                        "--agent-column A-B",
                        "Północ Ala: las > staw | Północ Ola: staw > las",
                        "--agent-column A",
                        "Północ: staw > las"),
                doubt(
                        "Name,Klasse,1. Wunsch\nKim,5a,Ton\nKim,6b,Chor\n",
                        "\"Klasse\" differs",
                        "--agent-column A-B",
                        "Kim 5a: Ton | Kim 6b: Chor",
                        "--agent-column A",
                        "Kim: Chor"),
                doubt(
                        "Timestamp,Name,Choice 1\n1/2/26,a,p\n2/2/26,a,q\n3/2/26,a,p\n4/2/26,a,r\n",
                        "3 of the 4 rows repeat a name",
                        "--agent-column none --layout choices --columns C",
                        "Row 2: p | Row 3: q | Row 4: p | Row 5: r",
                        "--agent-column B --layout choices",
                        "a: r"),
                doubt(
                        "Name,Favourite,Choice 2,Choice 3\na,p,q,r\nb,q,r,p\n",
                        "asks for no place",
                        "--layout choices --columns B-D",
                        "a: p > q > r | b: q > r > p",
                        "--layout choices --columns C-D",
                        "a: q > r | b: r > p"),
                doubt(
                        "Name,Art choice 1,Art choice 2,Gym choice 1,Gym choice 2\na,p,q,r,s\n",
                        "as well as in",
                        "--layout periods",
                        "a: p = r > q = s",
                        "--layout choices --columns B-C",
                        "a: p > q",
                        "--layout choices --columns D-E",
                        "a: r > s",
                        "--layout choices --columns B-E",
                        "a: p > q > r > s"),
                doubt(
                        "Name,Choice 1,Choice 2\na,desk,lamp\nb,\"lamp, vase\",desk\n",
                        "one item or several",
                        "--split-cells yes",
                        "a: desk > lamp | b: lamp = vase > desk",
                        "--split-cells no",
                        "a: desk > lamp | b: lamp, vase > desk"),
                doubt(
                        "Name,Choice 1\na,Art\nb,Design\nc,Art and Design\n",
                        "one item or several",
                        "--split-cells yes",
                        "a: Art | b: Design | c: Art = Design",
                        "--split-cells no",
                        "a: Art | b: Design | c: Art and Design"),
                doubt(
                        ",Pn,Wt,Śr\na,tak,nie,tak\nb,nie,nie,tak\n",
                        "not known as answers",
                        "--scale tak,nie",
                        "a: Pn = Śr > Wt | b: Śr > Pn = Wt",
                        "--scale nie,tak",
                        "a: Wt > Pn = Śr | b: Pn = Wt > Śr",
                        "--layout choices",
                        "a: tak > nie | b: nie > tak"),
                doubt(
                        "Name,Mon,Tue,Wed\na,x,,x\nb,,x,X\n",
                        "not known as answers",
                        "--scale x,blank",
                        "a: Mon = Wed > Tue | b: Tue = Wed > Mon",
                        "--scale blank,x",
                        "a: Tue > Mon = Wed | b: Mon > Tue = Wed",
                        "--layout choices",
                        "a: x | b: x"),
                doubt(
                        "Name,Rok,A,B\nn,7,1,2\ns,8,2,1\n",
                        "but for column \"Rok\"",
                        "--columns C-D",
                        "n: A > B | s: B > A",
                        "--cells ranks --columns B-D",
                        "n: A > B > Rok | s: B > A > Rok",
                        "--cells scores --columns B-D",
                        "n: Rok > B > A | s: Rok > A > B"),
                doubt(
                        "Timestamp,Name,Am [x],Am [y],Pm [z],Pm [w]\n1/2/26,a,1,2,2,1\n",
                        "as well as in",
                        "--columns C-D",
                        "a: x > y",
                        "--columns E-F",
                        "a: w > z"),
                doubt(
                        "Reviewer,Paper,Bid,Score\na,p,yes,1\na,q,no,2\n",
                        "which column holds the value",
                        "--layout long --columns C",
                        "a: p > q",
                        "--layout long --columns D",
                        "a: q > p"),
                doubt(
                        "Reviewer,Paper,Score,Conflict check\na,p,2,open\na,q,1,\n",
                        "There may be conflicts",
                        "--conflict-column D",
                        "a: q",
                        "--conflict-column none",
                        "a: p > q"),
                doubt(
                        "Name,Choice 1,Conflicts\na,p,q; r\nb,q,\n",
                        "which nobody ranked",
                        "--conflict-column C",
                        "a: p | b: q > p = r",
                        "--conflict-column none",
                        "a: p | b: q"),
                doubt(
                        "paper,email,preference\n1,a@x.example,5\n2,a@x.example,-100\n",
                        "not 1, 2, 3",
                        "--cells scores",
                        "a@x.example: 1 > 2",
                        "--format hotcrp",
                        "a@x.example: 1"),
                doubt(
                        "a,4A,p,q\nb,4B,q,p\nc,4A,p,q\n",
                        "in no other column",
                        "--layout choices --columns C-D",
                        "a: p > q | b: q > p | c: p > q"),
                doubt("p1,u1,0.5\np2,u1,0.7\n", "not 1, 2, 3", "--format openreview", "u1: p2 > p1"));
    }

    private static Arguments doubt(String table, String finding, String... flagsAndReadings) {
        Map<String, String> readings = new LinkedHashMap<>();
        for (int k = 0; k < flagsAndReadings.length; k += 2) {
            readings.put(flagsAndReadings[k], flagsAndReadings[k + 1]);
        }
        return arguments(table, finding, readings);
    }

    private static DoubtException doubtAbout(String table, ReadOptions options) {
        DoubtException doubt = catchThrowableOfType(DoubtException.class, () -> read("a.csv", table, options));
        assertThat(doubt).as("a doubt about %s", table).isNotNull();
        return doubt;
    }

    @ParameterizedTest
    @MethodSource("doubts")
    void eachChoiceIsAWholeReadingAndSaysWhatItGives(String table, String finding, Map<String, String> readings) {
        DoubtException doubt = doubtAbout(table, DEFAULTS);

        assertThat(doubt.question()).contains(finding).endsWith("?").doesNotContain("--");
        assertThat(doubt.table()).isPresent();
        List<String> offered = new ArrayList<>();
        for (Settlement choice : doubt.choices()) {
            Reading reading = read("a.csv", table, DEFAULTS.with(choice));
            offered.add(ranked(reading));
            assertThat(doubt).hasMessageContaining(choice.commandLine() + " if ");
            assertThat(choice.outcome())
                    .matches(reading.instance().agentCount() + " pe\\w+, "
                            + reading.instance().itemCount() + " items?; .+: .+");
        }
        assertThat(offered).containsAll(readings.values().stream().limit(1).toList());
    }

    @ParameterizedTest
    @MethodSource("doubts")
    void flagsGiveEachReadingWhetherItIsOfferedOrNot(String table, String finding, Map<String, String> readings) {
        readings.forEach((flags, expected) -> assertThat(ranked(read("a.csv", table, options(flags))))
                .as(flags)
                .isEqualTo(expected));
    }

    private static ReadOptions options(String flags) {
        Matcher flag = Pattern.compile("--([a-z-]+) (\\S+)").matcher(flags);
        ReadOptions options = DEFAULTS;
        while (flag.find()) {
            options = options.with(flag.group(1), flag.group(2));
        }
        return options;
    }

    @Test
    void aChoiceThatWouldBeRefusedIsNotOffered() {
        assertThat(doubtAbout("Name,x,y\na,-1,5\n", DEFAULTS).choices())
                .containsExactly(new Settlement(
                        "Higher is better", Map.of("cells", "scores"), "1 person, 2 items; a: y, then x"));
    }

    @Test
    void aSuggestedLetterIsNotMistakenForAHeader() {
        String table = "B,A\nyes,no\nno,yes\n";
        Settlement last = doubtAbout(table, DEFAULTS).choices().get(1);
        assertThat(read("a.csv", table, DEFAULTS.with(last)).instance().items()).containsExactly("A");
    }

    static Stream<Arguments> warnings() {
        return Stream.of(
                arguments("Name,Sessions\na,\"p, q\"\nb,\"q, r\"\n", "one common order", "a: p = q | b: q = r"),
                arguments("Name,Choice 1,Choice 2\na,p,q\nb,p;q,r\n", "read as 2 items", "a: p > q | b: p;q > r"),
                arguments(
                        "Name,Choice 1,Choice 2,Spare\na,p,q,r\nb,q,r,p\n",
                        "it is not used",
                        "a: p > q > r | b: q > r > p"),
                arguments(
                        "Rank,Rok,x,y\na,7,1,2\nb,8,2,1\nc,7,1,2\n",
                        "but for column",
                        "a: x > y | b: y > x | c: x > y"),
                arguments("Name,Choice 1,Conflict with\na,p,z\n", "may be conflicts", "a: p"));
    }

    @ParameterizedTest
    @MethodSource("warnings")
    void theFlagsThatAWarningNamesGiveTheOtherReading(String table, String finding, String expected) {
        List<String> warnings = read("a.csv", table).warnings();
        assertThat(warnings).singleElement().asString().contains(finding, " Pass --");
        ReadOptions options = options(warnings.get(0).replaceFirst(", or --.*", ""));
        Reading reading = read("a.csv", table, options);
        assertThat(rankings(reading)).isEqualTo(expected);
        assertThat(reading.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Paper,Score\ndesk,4\nlamp,2\ndesk,1\n",
                "Rating,Project\n4,desk\n2,lamp\n",
                "paper,title,preference,abstract\n11,On desks,-20,Oak.\n12,On lamps,0,Tall.\n",
                "title,paper,preference\nOn desks,11,-20\nOn lamps,12,0\n",
                "Projekt;Punkte\nTon;4\nChor;2\n"
            })
    void onePersonsAnswersAreRefused(String table) {
        assertRefused(() -> read("a.csv", table, DEFAULTS.withCells(Cells.SCORES)))
                .hasMessageContaining("No column names the agents");
    }

    @Test
    void anAgentOneCharacterFromAnotherIsPointedOut() {
        assertThat(read("a.csv", "Reviewer,Paper,Score\nnorth.,p,4\nnorth,q,2\nsouth,p,1\nsouth,q,3\nsuoth,r,3\n")
                        .warnings())
                .satisfiesExactly(
                        warning -> assertThat(warning).contains("line 2", "\"north.\" appears once", "from \"north\""),
                        warning -> assertThat(warning).contains("line 6", "\"suoth\" appears once", "from \"south\""));
    }

    @Test
    void aRepeatedHeaderIsRefusedWithBothColumns() {
        assertRefused(() -> read("a.csv", "Score,q1,q2,q1\na,8,3,5\n")).hasMessageContaining("columns B and D");
    }
}
