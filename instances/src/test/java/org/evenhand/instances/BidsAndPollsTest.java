package org.evenhand.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.evenhand.instances.SampleInputs.DEFAULTS;
import static org.evenhand.instances.SampleInputs.assertRefused;
import static org.evenhand.instances.SampleInputs.bytes;
import static org.evenhand.instances.SampleInputs.ranked;
import static org.evenhand.instances.SampleInputs.read;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evenhand.instances.format.Format;
import org.evenhand.verifier.Instance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class BidsAndPollsTest {
    @Test
    void aBlankBidLiesBetweenMaybeAndNo() {
        Reading reading = read("a.csv", "Reviewer,p1,p2,p3\nnorth,Yes,,No\nsouth,,no,Maybe\neast,No,No,conflict\n");
        assertThat(ranked(reading)).isEqualTo("east: p1 = p2 | north: p1 > p2 > p3 | south: p3 > p1 > p2");
        assertThat(reading.instance().scale()).containsExactly("Yes", "Maybe", "no bid", "No");
        assertThat(reading.instance().grade(2, 1)).isEqualTo(4);
    }

    @Test
    void theScaleHasOnlyTheGradesThatCanOccur() {
        String full = "Reviewer,p1,p2\nnorth,yes,no\n";
        assertThat(read("a.csv", full).instance().scale()).containsExactly("yes", "no");
        assertThat(ranked(read("a.csv", full, DEFAULTS.withItems("i.csv", bytes("p1\np2\np3\n")))))
                .isEqualTo("north: p1 > p3 > p2");
        assertThat(read("a.csv", "Reviewer,p1,p2,p3\nnorth,egal,,nein\n")
                        .instance()
                        .unrankedGrade())
                .hasValue("egal");
    }

    @Test
    void anyWordsCanBeTheScale() {
        ReadOptions options = DEFAULTS.with("scale", "gladly, fine,blank,never");
        Reading reading = read("a.csv", "Name,p,q,r\na,Never,,fine\n", options);
        assertThat(ranked(reading)).isEqualTo("a: r > q > p");
        assertThat(reading.instance().scale()).containsExactly("gladly", "fine", "blank", "never");
        assertRefused(() -> read("a.csv", "Name,p,q,r\na,fine,fine,fine\nb,fine,fine,yes\n", options))
                .hasMessageContaining("\"yes\", given by \"b\"");
    }

    @Test
    void theCategoriesOfACatFileAreItsScale() {
        String names = "# ALTERNATIVE NAME 1: p\n# ALTERNATIVE NAME 2: q\n";
        Instance instance = read(
                        "a.cat",
                        "# CATEGORY NAME 1: Yes\n# CATEGORY NAME 2: conflict\n# CATEGORY NAME 3: Maybe\n# CATEGORY NAME 4: No\n"
                                + names + "1: {},1,{},2\n")
                .instance();
        assertThat(instance.scale()).containsExactly("Yes", "Maybe", "No");
        assertThat(instance.listedGrades(0)).containsExactly("No");
        assertThat(read("a.cat", names + "1: {},{1,2}\n").instance().listedGrades(0))
                .containsExactly("Category 2");
    }

    static Stream<Arguments> polls() {
        return Stream.of(
                arguments(
                        ",4.5.,4.5.,5.5.,\n,früh,spät,,\nn,Ja,Unter Vorbehalt,Nein,\ns,Nein,Ja,Ja,\n",
                        "4.5. früh|4.5. spät|5.5."),
                arguments(",Poterie,Chant,Danse,\nn,Oui,Si nécessaire,Non,\ns,Non,Oui,Oui,\n", "Poterie|Chant|Danse"),
                arguments(
                        ",Choix 1,Choix 2,Choix 3,\nn,Oui,Sous réserve,Non,\ns,Non,Oui,Oui,\n",
                        "Choix 1|Choix 2|Choix 3"),
                arguments(
                        "Poll \"Desk\"\nhttps://poll.example/x\n\n,May 2026,,June 2026\n,Mon 4,,Mon 1\n,am,pm,am\nn,OK,(OK),\ns,,OK,OK\nCount,1:0:1,1:1:0,1\n\nComments\nn,see you,today\n",
                        "May 2026 Mon 4 am|May 2026 Mon 4 pm|June 2026 Mon 1 am"),
                arguments(
                        "Dienst\nVon,,\"Mo., 4. Mai 9:00\",\"Mo., 4. Mai 12:00\",\"Di., 5. Mai 22:00\"\nBis,,\"Mo., 4. Mai 12:00\",\"Mo., 4. Mai 15:00\",\"Mi., 6. Mai 6:00\"\nn,n@x.example,✔️,❔,❌\ns,,❌,✔,✔\n",
                        "Mo., 4. Mai 9:00 – 12:00|Mo., 4. Mai 12:00 – 15:00|Di., 5. Mai 22:00 – Mi., 6. Mai 6:00"),
                arguments(
                        "Participants,Email address,a,b,c\nn,n@x.example,yes,maybe,no\ns,s@x.example,no,yes,yes\n",
                        "a|b|c"),
                arguments(
                        ",,May 4,,May 5\nName,Email,9:00,13:00,9:00\nn,,YES,(YES),NO\ns,s@x.example,NO,YES,YES\n,,1,2,1\n",
                        "May 4 9:00|May 4 13:00|May 5 9:00"));
    }

    @ParameterizedTest
    @MethodSource("polls")
    void aPollIsReadWithNoFlag(String table, String items) {
        Instance instance = read("a.csv", table).instance();
        assertThat(instance.agents()).containsExactly("n", "s");
        assertThat(String.join("|", instance.items())).isEqualTo(items);
        assertThat(IntStream.range(0, 6).map(k -> instance.grade(k / 3, instance.rank(k / 3, k % 3))))
                .containsExactly(1, 2, 3, 3, 1, 1);
    }

    @Test
    void anOptionThatSomebodyLeftUntouchedIsNoHeader() {
        assertThat(read("a.csv", ",p,q,\nn,Yes,Unknown,\ns,No,Yes,\n")
                        .instance()
                        .agents())
                .containsExactly("n", "s");
    }

    @Test
    void aParticipantWhoTickedNothingIsNoHeader() {
        Reading reading = read("a.csv", ",May 4,May 5\n,am,am\nn,,\ns,,OK\n");
        assertThat(ranked(reading)).isEqualTo("n: May 4 am = May 5 am | s: May 5 am > May 4 am");
        assertThat(reading.instance().scale()).containsExactly("OK", "no");
        assertThat(reading.format()).isEqualTo(Format.POLL);
    }

    @Test
    void aPollInAnotherLanguageNeedsOnlyItsScale() {
        String table = ",4.5.,5.5.\n,rano,rano\nn,tak,tak\ns,nie,tak\n";
        assertRefused(() -> read("a.csv", table)).hasMessageContaining("--scale tak,nie");
        assertThat(ranked(read("a.csv", table, DEFAULTS.with("scale", "tak,nie"))))
                .isEqualTo("n: 4.5. rano = 5.5. rano | s: 5.5. rano > 4.5. rano");
    }

    @Test
    void aStrayWordInAPollIsRefusedByName() {
        assertRefused(() -> read("a.csv", ",May 4,May 5\n,am,am\nn,Yes,No\ns,Yse,Yes\ne,No,Yes\n"))
                .hasMessageContaining("line 4: \"Yse\"");
    }

    @Test
    void moodlesRatingsAreReadInAnyLanguageAndSoIsItsAllocation() {
        String table = """
                ID,Anmeldename,Vorname,Nachname,Gruppen,Ton,Ton- Text,Ton- Verteilung,Chor - A,Chor - A- Text,Chor - A- Verteilung
                ,,,,,5a,5a,5a,,,
                11,n,Kim,Nord,5a,5,Ja,Ja,3,Vielleicht,Nein
                12,s,Lou,Süd,5b,0,Nein,Nein,5,Ja,Ja
                13,e,Sam,Ost,5b,,Keine Bewertung,Nein,3,Vielleicht,Nein
                """;
        Instance instance = read("a.csv", table).instance();
        assertThat(ranked(instance)).isEqualTo("e: Chor - A | n: Ton > Chor - A | s: Chor - A");
        assertThat(instance.scale()).containsExactly("Ja", "Vielleicht");
        assertThat(instance.maxItems(0)).isEqualTo(1);
        assertThat(Allocations.read("a.csv", bytes(table), instance).toMap())
                .isEqualTo(Map.of("n", List.of("Ton"), "s", List.of("Chor - A"), "e", List.of()));
    }

    @Test
    void moodlesPointsAreScores() {
        Instance instance = read(
                        "a.csv",
                        "First name,Last name,A,A - Text,A - Allocation,B,B - Text,B - Allocation\nKim,North,30,30,No,70,70,No\n")
                .instance();
        assertThat(ranked(instance)).isEqualTo("Kim North: B > A");
        assertThat(instance.score(0, 1)).isEqualTo(70);
    }
}
