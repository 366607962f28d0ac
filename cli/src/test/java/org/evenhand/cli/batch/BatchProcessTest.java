package org.evenhand.cli.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.evenhand.cli.batch.Batches.PAIR;
import static org.evenhand.cli.batch.Batches.answers;
import static org.evenhand.cli.batch.Batches.batch;
import static org.evenhand.cli.batch.Batches.column;
import static org.evenhand.cli.batch.Batches.library;
import static org.evenhand.cli.batch.Batches.line;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.evenhand.cli.Main;
import org.evenhand.cli.batch.Batches.Outcome;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Batches as real processes, which are killed, interrupted, or starved of disk or memory. */
@DisabledOnOs(OS.WINDOWS)
class BatchProcessTest {
    @TempDir
    Path dir;

    private final List<Process> started = new ArrayList<>();

    @AfterEach
    void leaveNothingRunning() {
        started.forEach(Process::destroyForcibly);
    }

    private Process start(String limits, Path library, Object... flags) throws IOException {
        List<String> command = new ArrayList<>(List.of("sh", "-c", limits + "exec \"$@\"", "sh"));
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("-Xmx64m", "-XX:TieredStopAtLevel=1", "-XX:-UsePerfData"));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
        command.addAll(List.of("batch", library.toString(), "--out", out().toString(), "--jobs", "2"));
        Arrays.stream(flags).map(Object::toString).forEach(command::add);
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log().toFile())
                .start();
        started.add(process);
        return process;
    }

    private Path out() {
        return dir.resolve("out");
    }

    private Path log() {
        return dir.resolve("log");
    }

    private void awaitBytes(Process process, long bytes) throws InterruptedException {
        while (out().resolve("results.jsonl").toFile().length() < bytes) {
            assertThat(process.waitFor(2, TimeUnit.MILLISECONDS))
                    .as("ended early")
                    .isFalse();
        }
    }

    private static int exitCode(Process process) throws InterruptedException {
        assertThat(process.waitFor(5, TimeUnit.MINUTES)).isTrue();
        return process.exitValue();
    }

    @Test
    void aRunKilledAtRandomPointsResumesToTheRowsOfAnUnbrokenOne() throws Exception {
        Path library = library(dir.resolve("l.jsonl"), 1500);
        Object[] flags = {"--engine", "round-robin", "--effort", 10};
        batch(library, dir.resolve("unbroken"), flags);
        long size = Files.size(dir.resolve("unbroken/results.jsonl"));
        Random random = new Random(6);
        for (int kill = 0; kill < 6; kill++) {
            Process process = start("", library, flags);
            if (kill % 3 == 2) {
                // By the clock, to fall in start-up or in the recovery from the last kill.
                process.waitFor(random.nextInt(900), TimeUnit.MILLISECONDS);
            } else {
                awaitBytes(process, (kill * size + random.nextLong(size)) / 8);
            }
            exitCode(process.destroyForcibly());
        }

        assertThat(exitCode(start("", library, flags))).isZero();
        assertThat(log()).content().contains("from an earlier run");
        assertThat(answers(out())).isEqualTo(answers(dir.resolve("unbroken")));
        assertThat(column(out(), "instance")).isEqualTo(column(dir.resolve("unbroken"), "instance"));
    }

    @Test
    void aSecondRunIsRefusedAndASignalKeepsNoRowThatWasCutShort() throws Exception {
        Path library = Files.write(dir.resolve("l.jsonl"), List.of(PAIR, line(4, 60, 0)));
        Object[] flags = {"--task", "count", "--time-limit", "1h"};
        Process process = start("", library, flags);
        awaitBytes(process, 1);

        Outcome second = batch(library, out(), flags);
        process.destroy();

        assertThat(second.code()).isEqualTo(2);
        assertThat(second.err()).contains("Another batch is running");
        assertThat(exitCode(process)).isEqualTo(3);
        assertThat(log()).content().contains("1 of 2 rows", "same command to resume");
        assertThat(column(out(), "status")).containsExactly("complete");
    }

    @Test
    void aRunThatCanWriteNoMoreSaysSoAndResumes() throws Exception {
        Path library = library(dir.resolve("l.jsonl"), 200);
        batch(library, dir.resolve("unbroken"), "--task", "verify");

        assertThat(exitCode(start("ulimit -f 20; ", library, "--task", "verify")))
                .isEqualTo(2);
        assertThat(log())
                .content()
                .contains("Cannot write the results", "resume")
                .doesNotContain("Exception");

        assertThat(batch(library, out(), "--task", "verify").out()).contains("from an earlier run");
        assertThat(answers(out())).isEqualTo(answers(dir.resolve("unbroken")));
    }

    @Test
    void anInstanceBeyondTheHeapIsTheOnlyErrorRow() throws Exception {
        List<String> lines = new ArrayList<>(Files.readAllLines(library(dir.resolve("l.jsonl"), 300)));
        StringBuilder huge = new StringBuilder("{\"preferences\": {\"north\": [\"0\"");
        for (int item = 1; item < 1_500_000; item++) {
            huge.append(",\"").append(item).append('"');
        }
        lines.add(5, huge + "]}}");

        assertThat(exitCode(start("", Files.write(dir.resolve("l.jsonl"), lines), "--task", "verify")))
                .isEqualTo(2);

        assertThat(column(out(), "status")).hasSize(301).containsOnlyOnce("error");
        assertThat(column(out(), "message").get(5)).contains("-Xmx");
    }
}
