package org.evenhand.spark.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.evenhand.cli.batch.folder.ResultRow;
import org.evenhand.instances.LibraryLine;
import org.evenhand.instances.generate.Family;
import org.evenhand.instances.generate.Generator;
import org.evenhand.spark.internal.Processes.Started;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SparkIT {
    @TempDir
    Path dir;

    private Processes processes;

    @BeforeEach
    void prepare() {
        processes = new Processes(dir);
    }

    @AfterEach
    void leaveNothingRunning() {
        processes.close();
    }

    /** The second line is bad. Only a driver works in this folder, so an executor could not open the library. */
    private void writeLibrary(int size) throws IOException {
        List<String> lines = new ArrayList<>();
        for (int seed = 1; seed < size; seed++) {
            lines.add(LibraryLine.write(Generator.of(Family.correlated(0.5)).instance(2, 4 + seed % 4, seed), null));
        }
        lines.add(1, "{\"preferences\": 7}");
        Files.write(dir.resolve("l.jsonl"), lines);
    }

    private static String[] batch(String out, String... flags) {
        return Stream.concat(
                        Stream.of("batch", "l.jsonl", "--out", out, "--fairness", "sd-ef", "--time-limit", "2m"),
                        Stream.of(flags))
                .toArray(String[]::new);
    }

    private List<String> lines(String out) throws IOException {
        Path file = dir.resolve(out).resolve("results.jsonl");
        return Files.exists(file) ? Files.readAllLines(file) : List.of();
    }

    private static ResultRow parse(String line) {
        return ResultRow.parse(line.getBytes(UTF_8)).orElseThrow();
    }

    private List<String> answers(String out) throws IOException {
        return lines(out).stream()
                .map(SparkIT::parse)
                .map(row -> row.instance() + " " + row.status() + " " + row.text("objective"))
                .sorted()
                .toList();
    }

    private static void assertEnds(Started driver, int code, String saying) throws Exception {
        int actual = driver.exitCode();
        assertThat(driver.output()).contains(saying);
        assertThat(actual).isEqualTo(code);
    }

    private static boolean hasFinishedATask(Started worker) throws IOException {
        try (Stream<Path> files = Files.walk(worker.folder())) {
            for (Path log : files.filter(file -> file.endsWith("stderr")).toList()) {
                if (Files.readString(log).contains("Finished task")) {
                    return true;
                }
            }
            return false;
        }
    }

    @Test
    void aClusterThatLosesAWorkerGivesTheAnswersOfALocalRunOnceEach() throws Exception {
        int size = 1200;
        writeLibrary(size);
        String master = processes.master();
        Started doomed = processes.worker(master);
        Started survivor = processes.worker(master);
        assertEnds(processes.evenhand(batch("local")), 2, "1,200 of 1,200 rows");
        for (Started worker : List.of(doomed, survivor)) {
            worker.await(() -> worker.output().contains("Successfully registered"));
        }

        Started driver = processes.evenhand(batch("cluster", "--spark", master, "--spark-timeout", "4m"));
        driver.await(() -> hasFinishedATask(doomed)
                && hasFinishedATask(survivor)
                && lines("cluster").size() >= 50);
        doomed.kill();
        assertThat(lines("cluster")).as("rows when the worker died").hasSizeLessThan(size);

        assertEnds(driver, 2, "1,200 of 1,200 rows");
        assertThat(answers("cluster")).isEqualTo(answers("local"));
        assertThat(lines("cluster").stream().map(SparkIT::parse))
                .allMatch(row -> row.text("threads").equals("1"))
                .extracting(ResultRow::status)
                .containsOnly("optimal", "infeasible", "error")
                .containsOnlyOnce("error");
        assertThat(Files.readAllLines(dir.resolve("cluster/results.csv"))).hasSize(size + 1);
    }

    @Test
    void aRunMovesBetweenThisMachineAndSparkInBothDirections() throws Exception {
        writeLibrary(40);
        assertEnds(processes.evenhand(batch("out")), 2, "40 of 40 rows");
        List<String> expected = answers("out");

        Files.write(dir.resolve("out/results.jsonl"), lines("out").subList(0, 10));
        List<String> submit = new ArrayList<>(List.of("--master", "local[2]", Processes.JAR.toString()));
        submit.addAll(List.of(batch("out")));
        Started submitted = processes.submit(submit.toArray(String[]::new));
        assertEnds(submitted, 2, "10 of them from an earlier run");
        assertThat(submitted.output()).contains("Finished task");
        assertThat(answers("out")).isEqualTo(expected);

        Files.write(dir.resolve("out/results.jsonl"), lines("out").subList(0, 30));
        assertEnds(processes.evenhand(batch("out")), 2, "30 of them from an earlier run");
        assertThat(answers("out")).isEqualTo(expected);
    }

    @Test
    void aTaskThatKeepsFailingIsOneErrorRowAndRetriedTasksAreOneRowEach() throws Exception {
        Started driver = processes.driver("org.evenhand.spark.internal.PoisonedRun");

        assertEnds(driver, 0, "poison");
        List<ResultRow> rows = driver.output()
                .lines()
                .filter(line -> line.startsWith("{"))
                .map(SparkIT::parse)
                .toList();
        assertThat(rows).extracting(ResultRow::instance).hasSize(100).doesNotHaveDuplicates();
        assertThat(rows)
                .filteredOn(ResultRow::isError)
                .extracting(ResultRow::instance)
                .containsExactly("case-37");
    }

    @Test
    void aMasterThatIsClosedOrSilentOrHasNoWorkersIsAClearError() throws Exception {
        writeLibrary(3);
        InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
        // Bound but not listening, so the port is closed and stays ours.
        try (Socket closed = new Socket();
                ServerSocket silent = new ServerSocket(0, 50, loopback)) {
            closed.bind(new InetSocketAddress(loopback, 0));
            assertRefusal("spark://127.0.0.1:" + closed.getLocalPort(), "1m", "Cannot reach the Spark master");
            assertRefusal("spark://127.0.0.1:" + silent.getLocalPort(), "5s", "did not accept the batch within 5 s");
        }
        assertRefusal(processes.master(), "15s", "--spark-timeout");
    }

    @Test
    void moreThreadsThanAnExecutorHasCoresIsAClearError() throws Exception {
        writeLibrary(3);
        String master = processes.master();
        Started worker = processes.worker(master);
        worker.await(() -> worker.output().contains("Successfully registered"));

        Started driver =
                processes.evenhand(batch("out", "--spark", master, "--threads", "2", "--spark-timeout", "45s"));
        assertEnds(driver, 2, "Each task asks for 2 of one executor's cores. Lower --threads");
        assertThat(lines("out")).isEmpty();
    }

    private void assertRefusal(String master, String timeout, String message) throws Exception {
        Started driver = processes.evenhand(batch("out", "--spark", master, "--spark-timeout", timeout));
        assertEnds(driver, 2, message);
        assertThat(driver.output()).contains(master).doesNotContain("\tat ");
        assertThat(lines("out")).isEmpty();
    }
}
