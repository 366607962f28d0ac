package org.evenhand.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.evenhand.instances.SampleInputs.DEFAULTS;
import static org.evenhand.instances.SampleInputs.assertRefused;
import static org.evenhand.instances.SampleInputs.rankings;
import static org.evenhand.instances.SampleInputs.read;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Stream;
import org.evenhand.instances.format.Layout;
import org.evenhand.verifier.Unranked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LayoutsTest {
    static final String EXPECTED = "Zoë: rug > 007 > café | north: café > rug > 007";

    /** One instance in every layout that is read without a flag. */
    static Stream<String> tables() {
        return Stream.of(
                "Student,Choice 1,Choice 2,Choice 3\nnorth,café,rug,007\nZoë,rug,007,café\n",
                "Third choice,1st,Name,Your second choice\n007,café,north,rug\ncafé,rug,Zoë,007\n",
                "Schüler,Wunsch 2,Wunsch 1,Wunsch 3\nnorth,rug,café,007\nZoë,007,rug,café\n",
                "north,café,rug,007\nZoë,rug,007,café\n",
                "Student,Choices\nnorth,café,rug,007\nZoë,rug,007,café\n",
                ",café,rug,007\nnorth,1,2,3\nZoë,3,1,2\n",
                "007,rug,café,\n3,2,1,north\n2,1,3,Zoë\n",
                "Wishes\n\nas of,Monday\n,Name,,café,rug,007,Comments\n,north,,1,2,3,\n,,,\n,Zoë,,3,1,2,none\n,Total,,4,3,5\n",
                "Name,café,rug,007\nnorth,First choice,2nd,#3\nZoë,THIRD,1st choice,Choice 2\n",
                "Item,north,Zoë\ncafé,1,3\nrug,2,1\n007,3,2\n",
                "Scores,café,rug,007\nnorth,9,5,0\nZoë,0,30,20\n",
                "rank,item,agent\n1,café,north\n2,rug,north\n3,007,north\n9,café,Zoë\n1,rug,Zoë\n5,007,Zoë\n",
                "north,café,1\nnorth,rug,2\nnorth,007,3\nZoë,café,3\nZoë,rug,1\nZoë,007,2\n",
                "Reviewer,Paper,Bid\nnorth,café,Yes\nnorth,rug,maybe\nnorth,007,NO\nZoë,café,no\nZoë,rug,eager\nZoë,007,yes\n",
                "Timestamp,Name,Year,Pick [café],Pick [rug],Pick [007],Happy?\n1/2/26,north,2,1,2,3,no\n1/2/26,Zoë,1,3,1,2,\n",
                "ID,Start time,Email,Name,Order these\n1,1/2/26,anonymous,north,café>rug>007\n2,1/2/26,anonymous,Zoë,rug > 007 > café\n",
                "StartDate,Q1,Q2_1,Q2_2,Q2_3\nStart Date,Name,Rank - café,Rank – rug,Rank - 007\n2026-01-02,north,1,2,3\n2026-01-02,Zoë,3,1,2\n",
                "Respondent ID,Name,Rank them,,\n,Open-Ended Response,café,rug,007\n11,north,1,2,3\n12,Zoë,3,1,2\n");
    }

    @ParameterizedTest
    @MethodSource("tables")
    void aTableReadsTheSameHoweverItIsSaved(String table) {
        for (String separator : List.of(",", ";", "\t", "|", " , ")) {
            for (String end : List.of("\n", "\r\n", "\r")) {
                String text = table.replace(",", separator).replace("\n", end);
                for (String encoding : List.of("UTF-8", "UTF-16", "x-UTF-16LE-BOM", "UTF-16LE", "windows-1252")) {
                    Reading reading = Instances.read("a.csv", text.getBytes(Charset.forName(encoding)), DEFAULTS);
                    assertThat(rankings(reading)).as("%s in %s", text, encoding).isEqualTo(EXPECTED);
                }
            }
        }
        assertThat(rankings(read("a.csv", "\uFEFFsep=!\n" + table.replace(',', '!'))))
                .isEqualTo(EXPECTED);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "north: café, rug, 007\nZoë: rug, 007, café\n",
                "north café rug 007\nZoë rug 007 café\n",
                "Name,Ranking\nnorth,café;rug;007;\nZoë,rug; 007; café\n",
                "Name,Ranking\nnorth,\"1. café\n2. rug\n3. 007\"\nZoë,\"1. rug\n2. 007\n3. café\"\n",
                "Name,Choice 1,Choice 2,Choice 3\nnorth,café,rug,=\"007\"\nZoë,rug,007,cafe\u0301\n",
                "Scores;café;rug;007\nnorth;1.200,5;1.100;9,5\nZoë;0,25;2,5;1,250\n",
                "```csv\n,café,rug,007\nnorth,1,2,3\nZoë,3,1,2\n```\n"
            })
    void soDoesWhatPeopleType(String text) {
        assertThat(rankings(read("a.txt", text))).isEqualTo(EXPECTED);
    }

    @Test
    void equalValuesTieBlanksAreUnrankedAndConflictsAreForbidden() {
        Reading reading = read("a.csv", "Rank,desk,lamp,rug,vase\nnorth,2,2,,conflict\nsouth,,n/a,-,\n");
        assertThat(rankings(reading)).isEqualTo("north: desk = lamp | south:");
        assertThat(reading.summary())
                .isEqualTo("2 agents, 4 items, cells are ranks, 1 conflict forbidden, 5 unranked tied last");
        assertThat(reading.warnings()).singleElement().asString().contains("\"south\" ranked nothing");
    }

    @Test
    void negativeScoresAreChoresAndBlanksComeAboveThem() {
        String text = "Score,desk,lamp,rug\nnorth,-2,,0\nsouth,1,2,3\n";
        Reading reading = read("a.csv", text);
        assertThat(rankings(reading)).startsWith("north: rug > lamp > desk");
        assertThat(reading.instance().chores(0)).containsExactly(0);
        assertThat(reading.instance().score(0, 0)).isEqualTo(-2);
        assertThat(reading.warnings()).singleElement().asString().contains("above the chores");
        assertThat(read("a.csv", text, DEFAULTS.withUnranked(Unranked.FORBIDDEN))
                        .instance()
                        .isForbidden(0, 1))
                .isTrue();
        assertThat(read("a.csv", "Score,desk,lamp\nnorth,-2,\n").instance().allChores())
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            3/2/2026 11:00:00 AM | 3/2/2026 1:00:00 PM
            Aug 30, 2026 | Sep 3, 2026
            3.2.2026 9.15.00 | 3.2.2026 10.05.00
            2026/02/03 9:15:00 AM GMT+1 | 2026/02/03 10:05:00 AM GMT+1
            """)
    void theLaterResponseCountsEvenInASortedSheet(String before, String after) {
        String header = "Timestamp,Name,Choice 1\n";
        String early = '"' + before + "\",north,desk\n";
        String late = '"' + after + "\",north,lamp\n";

        for (String rows : List.of(early + late, late + early)) {
            Reading reading = read("a.csv", header + rows);
            assertThat(reading.instance().items()).containsExactly("lamp");
            assertThat(reading.warnings()).singleElement().asString().contains("answered twice");
        }
    }

    @Test
    void repeatsOtherSpellingsAndSlipsAreWarnedOf() {
        Reading reading = read(
                "a.csv", "Name,Choice 1,Choice 2,Choice 3\na,PIANO,rug,Piano\nb,Piano,Room 1,Room 2\nc,Paino,Room 1\n");
        assertThat(rankings(reading)).startsWith("a: Piano > rug |");
        assertThat(reading.warnings())
                .satisfiesExactly(
                        warning -> assertThat(warning).contains("line 2", "best place"),
                        warning -> assertThat(warning).contains("\"PIANO\" is read as \"Piano\""),
                        warning -> assertThat(warning).contains("line 4", "\"Paino\"", "did you mean \"Piano\"?"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Room [A],Room [B],Hall",
                "Mon - am,Mon - pm,Tue - am",
                "Email,Notes,Staff",
                "Project,Score,Paper"
            })
    void itemsThatLookLikeOtherHeadersStayItems(String items) {
        assertThat(read("a.csv", "Team," + items + "\na,1,2,3\nb,3,2,1\n")
                        .instance()
                        .items())
                .containsExactly(items.split(","));
        assertThat(read("a.csv", "Name," + items + "\na,1,2,3\nb,3,2,1\n")
                        .instance()
                        .items())
                .containsExactly(items.split(","));
    }

    @Test
    void aRepeatedPairNeverLosesAConflict() {
        Reading reading = read("a.csv", "agent,item,bid\na,x,conflict\na,x,yes\na,y,no\na,y,yes\na,z,maybe\n");
        assertThat(rankings(reading)).isEqualTo("a: y > z");
        assertThat(reading.instance().isForbidden(0, 0)).isTrue();
        assertThat(reading.warnings()).hasSize(2);
    }

    static Stream<Arguments> doubts() {
        return Stream.of(
                arguments("a,p,q\n", "--header no", DEFAULTS.withHeader(false), "a: p > q"),
                arguments(
                        "Name,best,next\na,p,q\nb,q,p\n",
                        "--layout choices",
                        DEFAULTS.withLayout(Layout.CHOICES),
                        "a: p > q | b: q > p"),
                arguments(
                        ",a,b\nx,1,1\nz,2,2\n",
                        "--cells",
                        DEFAULTS.withLayout(Layout.TRANSPOSED),
                        "a: x > z | b: x > z"),
                arguments(
                        "Wer,Was,Wie\na,5,1\na,6,2\na,7,3\na,8,4\n",
                        "--layout long",
                        DEFAULTS.withLayout(Layout.LONG),
                        "a: 5 > 6 > 7 > 8"));
    }

    @ParameterizedTest
    @MethodSource("doubts")
    void aLayoutOrAHeaderCanBeNamed(String text, String flag, ReadOptions settled, String expected) {
        assertRefused(() -> read("a.csv", text)).hasMessageContaining(flag);
        assertThat(rankings(read("a.csv", text, settled))).isEqualTo(expected);
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                arguments("Name,x,y\na,1,2\nb,2,won\n", "line 3: \"won\", given by \"b\" to \"y\""),
                arguments("Name,x,y\na,1,2\n,2,1\n", "line 3: This row has no name"),
                arguments("Name,x,x\na,1,2\n", "line 1: Several columns are headed \"x\""),
                arguments("Rank,x,y\na,0,1\n", "line 2: The rank \"0\" is below 1"),
                arguments("Name,x,y\na,yes,1\n", "line 2: The bid \"yes\" stands among numbers"),
                arguments("Name,Choice 1\na,p\nb,Maps, offline\n", "line 3: This row has 3 cells"),
                arguments("Name,Choice 1\n\"a\nb\",p\nc,\"q\n", "line 4: A quote is not closed"),
                arguments("evenhand-table/2 ranks,x\na,1\n", "use a newer Evenhand"),
                arguments("agent,item\na,p\na,q\n", "as in an allocation"),
                arguments("p1,u1,0.5\np2,u1,0.7\n", "--format openreview"),
                arguments("", "The file is empty"));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aFaultNamesItsLine(String text, String cause) {
        assertRefused(() -> read("a.csv", text)).hasMessageContaining(cause);
    }
}
