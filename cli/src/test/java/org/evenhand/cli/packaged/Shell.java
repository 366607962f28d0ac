package org.evenhand.cli.packaged;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.evenhand.cli.support.Run;
import org.evenhand.report.json.Version;

/** Runs lines of bash in a folder, on the JDK of the tests unless told otherwise. */
record Shell(Path folder, Map<String, String> variables) {
    static final Path CHECKOUT = Path.of("..").toAbsolutePath().normalize();
    private static final int PATIENCE_MINUTES = 15;

    static Shell in(Path folder) {
        return new Shell(folder, Map.of()).with("JAVA_HOME", System.getProperty("java.home"));
    }

    /** Unpacks the archive that the build made, and returns its top folder. */
    static Path unpack(Path folder) throws Exception {
        Files.createDirectories(folder);
        in(folder).with("ARCHIVE", System.getProperty("archive")).succeed("tar -xzf \"$ARCHIVE\"");
        return folder.resolve("evenhand-" + Version.current());
    }

    Shell with(String name, Object value) {
        Map<String, String> more = new HashMap<>(variables);
        more.put(name, value.toString());
        return new Shell(folder, more);
    }

    Run succeed(String script) throws Exception {
        Run run = run(script);
        assertThat(run.code()).as("%s%n%s%s", script, run.out(), run.err()).isZero();
        return run;
    }

    Run run(String script) throws IOException, InterruptedException {
        // The script goes through a file, since this JVM may itself be unable to pass non-ASCII arguments.
        Path source = Files.writeString(Files.createTempFile("evenhand", ".sh"), script);
        Path out = Files.createTempFile("evenhand", ".out");
        Path err = Files.createTempFile("evenhand", ".err");
        ProcessBuilder builder = new ProcessBuilder("bash", source.toString())
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment()
                .keySet()
                .removeAll(List.of("JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        builder.environment().putAll(variables);
        Process process = builder.start();
        try {
            process.getOutputStream().close();
            assertThat(process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES))
                    .as("ends: %s", script)
                    .isTrue();
            return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
            for (Path file : List.of(source, out, err)) {
                Files.delete(file);
            }
        }
    }
}
