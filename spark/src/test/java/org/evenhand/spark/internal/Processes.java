package org.evenhand.spark.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.evenhand.cli.Main;

/** Starts Spark's daemons and our drivers as real processes, all on loopback, and ends them with their children. */
final class Processes implements AutoCloseable {
    static final Path JAR = Path.of("target/evenhand-spark.jar").toAbsolutePath();
    private static final Path HOME = Path.of("runtime/target").toAbsolutePath();
    private static final String SPARK = HOME.resolve("jars") + File.separator + "*";
    private static final String QUICK = "-XX:TieredStopAtLevel=1";
    private static final long PATIENCE_MINUTES = 5;

    record Started(Process process, Path folder, Path log) {
        String output() throws IOException {
            return Files.readString(log);
        }

        int exitCode() throws InterruptedException {
            assertThat(process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES))
                    .as("%s ends", log)
                    .isTrue();
            return process.exitValue();
        }

        void await(Callable<Boolean> condition) throws Exception {
            long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(PATIENCE_MINUTES);
            while (!condition.call()) {
                if (process.waitFor(50, TimeUnit.MILLISECONDS) || System.nanoTime() - deadline > 0) {
                    throw new AssertionError("Waited in vain on a process that said:\n" + output());
                }
            }
        }

        void kill() {
            List<ProcessHandle> children = process.descendants().toList();
            process.destroyForcibly().onExit().join();
            children.forEach(ProcessHandle::destroyForcibly);
        }
    }

    private final Path dir;
    private final List<Started> started = new ArrayList<>();

    Processes(Path dir) {
        this.dir = dir;
    }

    /** Starts a master and returns its URL. */
    String master() throws Exception {
        Started master = daemon("master.Master");
        Pattern address = Pattern.compile("(?s)Starting Spark master at (spark://\\S+).*elected leader");
        master.await(() -> address.matcher(master.output()).find());
        Matcher found = address.matcher(master.output());
        assertThat(found.find()).isTrue();
        return found.group(1);
    }

    Started worker(String master) throws IOException {
        return daemon("worker.Worker", "--cores", "1", "--memory", "1g", "--work-dir", "work", master);
    }

    private Started daemon(String name, String... arguments) throws IOException {
        List<String> words = new ArrayList<>(List.of("-Dspark.master.rest.enabled=false", "-cp", SPARK));
        words.addAll(
                List.of("org.apache.spark.deploy." + name, "--host", "127.0.0.1", "--port", "0", "--webui-port", "0"));
        return java(Files.createTempDirectory(dir, name), words, arguments);
    }

    /** Starts Evenhand as ./evenhand does. */
    Started evenhand(String... arguments) throws IOException {
        return driver(Main.class.getName(), arguments);
    }

    Started driver(String mainClass, String... arguments) throws IOException {
        String classes = String.join(
                File.pathSeparator,
                JAR.toString(),
                SPARK,
                JAR.resolveSibling("test-classes").toString());
        String options = "@" + Path.of("jvm.options").toAbsolutePath();
        return java(
                dir,
                List.of(options, "-Dspark.executor.extraJavaOptions=" + QUICK, "-cp", classes, mainClass),
                arguments);
    }

    /** Starts the class behind spark-submit, with nothing of ours on its class path. */
    Started submit(String... arguments) throws IOException {
        return java(dir, List.of("-cp", SPARK, "org.apache.spark.deploy.SparkSubmit"), arguments);
    }

    private Started java(Path folder, List<String> words, String... arguments) throws IOException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of(QUICK, "-Xmx1g", "-Djava.io.tmpdir=" + dir));
        command.addAll(Files.readAllLines(Path.of("jvm.options")).stream()
                .filter(option -> !option.contains("log4j"))
                .toList());
        command.addAll(words);
        command.addAll(List.of(arguments));
        Path log = Files.createTempFile(dir, "process", ".log");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment()
                .putAll(Map.of(
                        "SPARK_LOCAL_IP",
                        "127.0.0.1",
                        "SPARK_LOCAL_HOSTNAME",
                        "127.0.0.1",
                        "SPARK_LOCAL_DIRS",
                        dir.toString(),
                        "SPARK_HOME",
                        HOME.toString(),
                        "SPARK_SCALA_VERSION",
                        "2.13",
                        "JAVA_HOME",
                        System.getProperty("java.home")));
        Started process = new Started(builder.start(), folder, log);
        started.add(process);
        return process;
    }

    @Override
    public void close() {
        started.forEach(Started::kill);
    }
}
