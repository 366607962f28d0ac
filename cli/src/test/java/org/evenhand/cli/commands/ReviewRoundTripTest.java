package org.evenhand.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.evenhand.cli.support.Run.evenhand;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.evenhand.cli.support.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** From each review system's export to its upload, which is then read back and verified. */
class ReviewRoundTripTest extends CommandTestBase {
    private static final String PREFERENCES = """
            paper,title,given_name,family_name,email,conflict,preference
            1,On desks,A,North,n@x.example,,20
            2,On lamps,A,North,n@x.example,conflict,
            2,On lamps,B,South,s@x.example,,5
            3,On rugs,B,South,s@x.example,,-3
            """;

    private static Run run(List<Object> input, String command, Object... more) {
        List<Object> words = new ArrayList<>(List.of(command));
        words.addAll(input);
        words.addAll(List.of(more));
        Run run = evenhand(
                Stream.concat(words.stream(), Stream.of("--threads", 1)).toArray());
        assertThat(run.code()).as(run.err()).isZero();
        return run;
    }

    private Path solveAndVerify(String system, String name, boolean swapped, Object... arguments) {
        List<Object> input = new ArrayList<>(List.of(arguments));
        if (swapped) {
            input.add("--swap-sides");
        }
        Path upload = folder.resolve(name);
        run(input, "solve", "--out", upload, "--out-format", system);
        assertThat(run(input, "verify", upload, "--json").json().get("fair").asBoolean())
                .isTrue();
        return upload;
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void hotCrp(boolean swapped) throws IOException {
        Path conflicts = file(
                "pcconflicts.csv",
                "paper,title,first,last,email,conflicttype\n1,On desks,C,East,e@x.example,Advisor\n");
        Path upload = solveAndVerify(
                "hotcrp",
                "upload.csv",
                swapped,
                file("allprefs.csv", PREFERENCES),
                "--conflicts",
                conflicts,
                "--max-items",
                1);
        assertThat(Files.readAllLines(upload))
                .containsExactly(
                        "paper,action,email,round",
                        "1,primary,n@x.example,",
                        "2,primary,s@x.example,",
                        "3,primary,e@x.example,");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void easyChair(boolean swapped) throws IOException {
        Path upload = solveAndVerify(
                "easychair",
                "upload.csv",
                swapped,
                file("bid.csv", "1,2,yes\n1,1,maybe\n2,3,yes\n"),
                "--conflicts",
                file("conflict.csv", "3,2\n"),
                "--agents",
                file("reviewer.csv", "1,A North,n@x.example,pc\n2,B South,s@x.example,pc\n3,C East,e@x.example,pc\n"),
                "--max-items",
                1);
        assertThat(Files.readAllLines(upload)).containsExactlyInAnyOrder("1,2", "2,3", "3,1");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void openReview(boolean swapped) throws IOException {
        Path upload = solveAndVerify(
                "openreview",
                "assignments.json",
                swapped,
                file("scores.csv", "p1,~N1,0.9\np2,~N1,0.5\np1,~S1,0.8\np2,~S1,0.25\n"),
                "--constraints",
                file("constraints.csv", "p1,~N1,-1\n"),
                "--max-papers",
                file("max.csv", "~S1,1\n"));
        assertThat(Run.parse(Files.readString(upload)))
                .isEqualTo(Run.parse(
                        "{'p1': [{'aggregate_score': 0.8, 'user': '~S1'}], 'p2': [{'aggregate_score': 0.5, 'user': '~N1'}]}"
                                .replace('\'', '"')));
    }

    @Test
    void aRepairsUploadClearsTheReviewsThatMoved() throws IOException {
        Path current = file(
                "pcassignments.csv",
                "paper,action,email\n1,clearreview,#pc\n1,primary,n@x.example\n2,primary,n@x.example\n3,secondary,n@x.example\n");
        List<Object> input = List.of(file("allprefs.csv", PREFERENCES));
        Path upload = folder.resolve("upload.csv");
        run(input, "repair", current, "--out", upload, "--out-format", "hotcrp");
        assertThat(Files.readAllLines(upload))
                .filteredOn(line -> line.startsWith("2,"))
                .containsExactly("2,clearreview,n@x.example,any", "2,primary,s@x.example,");
        // The upload holds only what changes, so HotCRP is left with the start and then the upload's rows.
        List<String> rows = Files.readAllLines(upload);
        Path after = file(
                "after.csv",
                Files.readString(current).replace("email\n", "email,round\n")
                        + String.join("\n", rows.subList(1, rows.size())));
        run(input, "verify", after);
    }

    @Test
    void anUploadThatCannotBeMadeIsRefusedBeforeTheSearch() {
        Path upload = folder.resolve("upload.csv");
        assertRefused(
                evenhand("solve", instance(), "--out", upload, "--out-format", "easychair"), "by a number", "north");
        assertRefused(evenhand("solve", instance(), "--out", upload, "--out-format", "openreview"), "--out FILE.json");
        assertThat(upload).doesNotExist();
    }
}
