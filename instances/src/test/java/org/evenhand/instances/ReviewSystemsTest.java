package org.evenhand.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.evenhand.instances.SampleInputs.DEFAULTS;
import static org.evenhand.instances.SampleInputs.assertRefused;
import static org.evenhand.instances.SampleInputs.bytes;
import static org.evenhand.instances.SampleInputs.json;
import static org.evenhand.instances.SampleInputs.ranked;
import static org.evenhand.instances.SampleInputs.rankings;
import static org.evenhand.instances.SampleInputs.read;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.evenhand.instances.format.AllocationFormat;
import org.evenhand.instances.format.Format;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Unranked;
import org.evenhand.verifier.Verifier;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReviewSystemsTest {
    private static final String HOTCRP = """
            paper,title,given_name,family_name,email,conflict,preference,topic_score
            1,On desks,A,North,n@x.example,,20X,2
            2,On lamps,A,North,n@x.example,,5,
            3,On rugs,A,North,n@x.example,,-5,
            4,On vases,A,North,n@x.example,,,4
            1,On desks,B,South,s@x.example,conflict,7,
            2,On lamps,B,South,s@x.example,,-100,
            3,On rugs,B,South,s@x.example,,Z,
            """;
    private static final String SCORES = "p1,~r1,0.5\np2,~r1,0.75\np1,~r2,1\np2,~r2,0.125\n";

    private static String written(
            Allocation allocation, AllocationFormat format, ReadOptions options, @Nullable Allocation replaced) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Allocations.write(allocation, format, options, replaced, out);
        return out.toString(StandardCharsets.UTF_8);
    }

    @Test
    void inHotCrpTheSignIsTheGradeAndTheNumberOnlyOrders() {
        Reading reading = read("a.csv", HOTCRP);
        assertThat(reading.format()).isEqualTo(Format.HOTCRP);
        assertThat(ranked(reading)).isEqualTo("n@x.example: 1 > 2 > 4 > 3 | s@x.example: 3 = 4");
        assertThat(IntStream.rangeClosed(1, 4).map(rank -> reading.instance().grade(0, rank)))
                .containsExactly(1, 1, 2, 3);
        assertThat(reading.instance().hasChores()).isFalse();
    }

    @Test
    void hotCrpsColumnsMayComeInAnyOrderAndBelowATitle() {
        assertThat(
                        ranked(
                                read(
                                        "a.csv",
                                        "Spring round\nEmail;Preference;First;Last;Paper\nn@x.example;-1;A;N;1\nn@x.example;2;A;N;2\n")))
                .isEqualTo("n@x.example: 2 > 1");
    }

    @Test
    void hotCrpsPapersAreWholeNumbers() {
        assertThat(read("a.csv", HOTCRP.replace("\n4,", "\n4.0,")).instance().items())
                .containsExactly("1", "2", "3", "4");
        assertRefused(() -> read("a.csv", HOTCRP.replace("\n4,", "\nn/a,")))
                .hasMessageContaining("line 5: The paper is \"n/a\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"conflicts", "rules"})
    void hotCrpsConflictsAddThoseWhoStatedNoPreference(String flag) {
        String conflicts =
                "paper,title,first,last,email,conflicttype\n2,T,A,N,N@x.example,Advisor\n5,T,C,E,e@x.example,Author\n";
        assertThat(ranked(read("a.csv", HOTCRP, DEFAULTS.with(flag, "c.csv", bytes(conflicts)))))
                .isEqualTo("e@x.example: 1 = 2 = 3 = 4 | n@x.example: 1 > 4 = 5 > 3 | s@x.example: 3 = 4 = 5");
        assertRefused(() -> read("a.csv", conflicts)).hasMessageContaining("--conflicts");
    }

    @Test
    void hotCrpsActionsApplyFromTheTopDown() {
        Instance instance = read("a.csv", HOTCRP).instance();
        String head = "paper,action,email,round,title\n";
        String actions = head + """
                1,primary,n@x.example
                1,clearreview,#pc,any,On desks
                2,secondary,n@x.example,R1
                3,primary,s@x.example,R2
                2,metareview,s@x.example
                2,primary,s@x.example,R2
                2,clearreview,all,R2
                2,external,anonymous2
                3,conflict,n@x.example
                4,none,,,You cannot override your conflict with this paper
                """;
        assertThat(Allocations.read("a.csv", bytes(actions), instance).toMap())
                .isEqualTo(Map.of("n@x.example", List.of("2"), "s@x.example", List.of("3")));
        assertRefused(() -> Allocations.read("a.csv", bytes(head + "1,primry,n@x.example\n"), instance))
                .hasMessageContaining("line 2: Unknown action \"primry\"");
    }

    @Test
    void hotCrpsUploadClearsOnlyWhatMoved() {
        Instance instance = read("a.csv", HOTCRP).instance();
        Allocation before = Allocation.of(instance, new int[][] {{0, 2}, {}});
        Allocation after = Allocation.of(instance, new int[][] {{0}, {2}});
        assertThat(written(after, AllocationFormat.HOTCRP, DEFAULTS, before))
                .isEqualTo("paper,action,email,round\n3,clearreview,n@x.example,any\n3,primary,s@x.example,\n");
    }

    @Test
    void aReviewerWhoLeavesKeepsWhatIsFinishedAndNothingElse() {
        ReadOptions options = DEFAULTS.with("finished", "done.csv", bytes("paper,email\n1,n@x.example\n"))
                .with("leaving", "n@x.example");
        Instance instance = read("a.csv", HOTCRP, options).instance();
        assertThat(instance.pinned(0)).containsExactly(0);
        assertThat(instance.forbidden(0)).hasSize(instance.itemCount() - 1).doesNotContain(0);
    }

    @Test
    void aReviewThatIsListedAsNotStartedIsNotKept() {
        String done = "paper,email,Status\n1,n@x.example,Submitted\n3,n@x.example,Not started\n";
        Reading reading = read("a.csv", HOTCRP, DEFAULTS.with("finished", "done.csv", bytes(done)));
        assertThat(reading.instance().pinned(0)).containsExactly(0);
        assertThat(reading.warnings()).anyMatch(warning -> warning.contains("not kept"));
    }

    @Test
    void asInTheMatcherAZeroIsNoScoreAForcedPairNeedsNoneAndOwnLoadsBeatTheDefault() {
        ReadOptions options = DEFAULTS.withUnranked(Unranked.FORBIDDEN)
                .withMaxItems(3)
                .withMaxPapers("max.csv", bytes("~N1,1\n"))
                .withConstraints("c.csv", bytes("c,~N1,1\n"));
        Instance instance =
                read("a.csv", "a,~N1,0\nb,~N1,-1\nc,~S1,2\n", options).instance();
        assertThat(instance.isForbidden(0, 0)).isTrue();
        assertThat(instance.pinned(0)).containsExactly(2);
        assertThat(List.of(instance.maxItems(0), instance.maxItems(1))).containsExactly(1, 3);
    }

    @Test
    void aChoiceThatIsNotActiveInMoodleHasNoSeat() {
        ReadOptions options =
                DEFAULTS.withItems("i.csv", bytes("title,explanation,maxsize,active,groups\np,,2,1,\nq,,3,0,\n"));
        Instance instance = read("a.csv", "Name,Choice 1\nn,p\n", options).instance();
        assertThat(List.of(instance.copies(0), instance.copies(1))).containsExactly(2, 0);
    }

    @Test
    void aNameIsNoFormulaEvenIfTheFileIsSplitAtSemicolons() {
        Instance instance = read("a.csv", "Name,Choice 1\n\"a;=1;'-2\",p\n").instance();
        String text = written(Allocation.of(instance, new int[][] {{0}}), AllocationFormat.CSV, DEFAULTS, null);
        assertThat(text).doesNotContain(";=", ";-");
        assertThat(Allocations.read("a.csv", bytes(text), instance).bundle(0)).containsExactly(0);
    }

    @Test
    void easyChairsFilesWithoutHeadersGoTogether() {
        ReadOptions options = DEFAULTS.with("conflicts", "conflict.csv", bytes("2,1\n3,3\n"))
                .withAgents(
                        "reviewer.csv",
                        bytes("1,A North,n@x.example,pc\n2,B South,s@x.example,pc\n3,C East,e@x.example,pc\n"));
        Reading reading = read("bid.csv", "1,1,maybe\n2,2,yes\n", options);
        assertThat(reading.format()).isEqualTo(Format.EASYCHAIR);
        assertThat(ranked(reading)).isEqualTo("1: 1 > 2 = 3 | 2: 2 > 3 | 3: 1 = 2");
    }

    @Test
    void easyChairsListsGoByTheMembersNumberAndLeaveOutWhatIsDeleted() {
        ReadOptions options = DEFAULTS.withAgents(
                        "committee.csv",
                        bytes(
                                "#,person #,first name,last name,role\n1,2,A,North,PC member\n2,1,B,South,PC member\n3,9,C,East,chair\n"))
                .withItems("submission.csv", bytes("#,title,deleted?\n7,On desks,no\n8,On lamps,yes\n9,On rugs,no\n"))
                .with(
                        "conflicts",
                        "conflict.csv",
                        bytes("member #,member name,submission #\n1,A North,9\n1,A North,8\n"));
        assertThat(ranked(read(
                        "bidding.csv",
                        "member #,member name,submission #,bid\n1,A North,7,no\n2,B South,8,yes\n2,B South,9,yes\n",
                        options)))
                .isEqualTo("1: 7 | 2: 9 > 7 | 3: 7 = 9");
    }

    @Test
    void plainConflictsMustNameWhatIsKnown() {
        String bids = "Reviewer,p,q\nn,yes,no\n";
        assertThat(ranked(read(
                        "a.csv",
                        bids,
                        DEFAULTS.with("conflicts", "c.csv", bytes("Paper,Reviewer,Conflict\np,n,1\nq,n,0\n")))))
                .isEqualTo("n: q");
        assertRefused(() -> read("a.csv", bids, DEFAULTS.with("conflicts", "c.csv", bytes("n,z\n"))))
                .hasMessageContaining("Unknown item \"z\"");
    }

    @Test
    void openReviewsFilesGiveScoresConflictsPinsAndMaxima() {
        ReadOptions options = DEFAULTS.withConstraints("c.csv", bytes("p1,~r1,-1\np2,~r2,1\np1,~r2,0\n"))
                .withMaxPapers("m.csv", bytes("~r1,1\n"));
        assertThat(read("s.csv", SCORES, options).instance()).isEqualTo(json("""
                {'items': ['p1', 'p2'], 'preferences': {'~r1': ['p2', 'p1'], '~r2': ['p1', 'p2']},
                 'forbidden': {'~r1': ['p1']}, 'pinned': {'~r2': ['p2']}, 'maxItems': {'~r1': 1},
                 'scores': {'~r1': {'p1': 0.5, 'p2': 0.75}, '~r2': {'p1': 1, 'p2': 0.125}}}"""));
        assertRefused(() -> read("s.csv", SCORES, options.withConstraints("d.csv", bytes("p1,~r1,2\n"))))
                .hasMessageStartingWith("d.csv, line 1: The constraint is 2");
    }

    @Test
    void openReviewsIdsAreExactAndStrangersAreTreatedAsTheMatcherDoes() {
        ReadOptions options =
                DEFAULTS.withConstraints("c.csv", bytes("p1,~r3,-1\n")).withMaxPapers("m.csv", bytes("~R3,1\n"));
        String scores = "p1,~r1,0.5\np2,~r1,0\np2,~R1,0.2\n";
        Reading reading = read("s.csv", scores, options);
        assertThat(ranked(reading)).isEqualTo("~R1: p2 > p1 | ~r1: p1 > p2 | ~r3: p2");
        assertThat(String.join("\n", reading.warnings()))
                .contains("\"~R3\" is in no other file", "Pass --unranked forbidden");
        assertThat(ranked(read("s.csv", scores, DEFAULTS.withUnranked(Unranked.FORBIDDEN))))
                .isEqualTo("~R1: p2 | ~r1: p1");
    }

    @Test
    void swappingTheSidesKeepsWhichPairsAreAllowed() {
        Random random = new Random(1);
        for (int round = 0; round < 40; round++) {
            ReadOptions options = DEFAULTS.withCopies(1 + random.nextInt(2))
                    .withMinItems(random.nextInt(2))
                    .withMaxItems(1 + random.nextInt(2))
                    .withLeftovers(random.nextBoolean())
                    .withConstraints("c.csv", bytes("p1,~r1," + (random.nextInt(3) - 1) + "\n"))
                    .withRules(
                            "r.json",
                            bytes("{\"limits\": [{\"per\": \""
                                    + List.of("agent", "item", "total").get(round % 3)
                                    + "\", \"agents\": [\"~r1\", \"~r3\"], \"max\": 1}]}"));
            String scores = SCORES + "p1,~r3,0.3\n";
            Instance plain = read("s.csv", scores, options).instance();
            Instance swapped =
                    read("s.csv", scores, options.withSwappedSides(true)).instance();
            assertThat(rankings(swapped)).isEqualTo("p1: ~r2 > ~r1 > ~r3 | p2: ~r1 > ~r2");
            for (int pairs = 0; pairs < 1 << 6; pairs++) {
                assertThat(keepsRules(swapped, pairs, true))
                        .as("round %d", round)
                        .isEqualTo(keepsRules(plain, pairs, false));
            }
        }
    }

    private static boolean keepsRules(Instance instance, int pairs, boolean swapped) {
        int[][] bundles = IntStream.range(0, instance.agentCount())
                .mapToObj(agent -> IntStream.range(0, instance.itemCount())
                        .filter(item -> (pairs >> (swapped ? 2 * item + agent : 2 * agent + item) & 1) == 1)
                        .toArray())
                .toArray(int[][]::new);
        return Verifier.verify(Allocation.of(instance, bundles)).brokenRules().isEmpty();
    }

    @Test
    void swappedBidsKeepTheirGradesAndRanksCannotBeSwapped() {
        ReadOptions swap = DEFAULTS.withSwappedSides(true);
        assertThat(ranked(read("a.csv", "Reviewer,p,q\nn,no,yes\ns,,yes\n", swap)))
                .isEqualTo("p: s > n | q: n = s");
        assertRefused(() -> read("a.csv", "Name,Choice 1\nn,p\n", swap)).hasMessageContaining("give scores or bids");
    }

    @ParameterizedTest
    @EnumSource(AllocationFormat.class)
    void everyFormatReadsBackWhicheverSideIsTheAgents(AllocationFormat format) {
        String export = format == AllocationFormat.EASYCHAIR ? "1,1,yes\n2,2,yes\n3,3,maybe\n" : HOTCRP;
        for (int seed = 0; seed < 12; seed++) {
            ReadOptions options = DEFAULTS.withSwappedSides(seed % 2 == 0);
            Instance instance = read("a.csv", export, options).instance();
            Random random = new Random(seed);
            Allocation allocation = Allocation.of(
                    instance,
                    instance.agents().stream()
                            .collect(Collectors.toMap(
                                    agent -> agent,
                                    agent -> SampleInputs.pick(random, instance.items(), 1 + random.nextInt(2)))));
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            Allocations.write(allocation, format, options, null, out);
            assertThat(Allocations.read("a." + format.extension(), out.toByteArray(), instance, options))
                    .as("seed %d", seed)
                    .isEqualTo(allocation);
        }
    }

    @Test
    void theUploadsHaveTheFormThatEachSystemWants() {
        Instance scored = read("s.csv", SCORES).instance();
        assertThat(written(Allocation.of(scored, new int[][] {{0}, {}}), AllocationFormat.OPENREVIEW, DEFAULTS, null))
                .isEqualToIgnoringWhitespace("{\"p1\": [{\"aggregate_score\": 0.5, \"user\": \"~r1\"}], \"p2\": []}");
        ReadOptions swap = DEFAULTS.withSwappedSides(true);
        Instance papers = read("bid.csv", "4,17,yes\n", swap).instance();
        assertThat(written(Allocation.of(papers, new int[][] {{0}}), AllocationFormat.EASYCHAIR, swap, null))
                .isEqualTo("4,17\n");
        assertRefused(() -> Allocations.checkWritable(scored, AllocationFormat.HOTCRP, DEFAULTS))
                .hasMessageContaining("email address, not \"~r1\"");
    }
}
