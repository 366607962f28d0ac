package org.evenhand.cli.packaged;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.evenhand.cli.support.Run;
import org.evenhand.report.json.Version;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** A fresh clone of the last commit: its launcher, and its modules as another Maven project sees them. */
@EnabledIfSystemProperty(named = "skipInstallTests", matches = "false")
class InstallIT {
    @TempDir
    static Path scratch;

    private static Shell shell;

    @BeforeAll
    static void cloneTheRepository() throws Exception {
        shell = Shell.in(scratch).with("ORIGIN", Shell.CHECKOUT);
        shell.succeed("git clone -q \"file://$ORIGIN\" 'a clone'");
        Files.writeString(scratch.resolve("our choices.csv"), ArchiveIT.CHOICES);
    }

    @Test
    void theLauncherBuildsOnceForTwoLaunchesAndAgainAfterAnEdit() throws Exception {
        String solve = "./linked solve 'our choices.csv' --json";
        Run both = shell.succeed(
                "ln -s 'a clone/evenhand' linked; %s > other.json & %s && wait $!".formatted(solve, solve));
        assertThat(both.err()).containsOnlyOnce("Building");
        assertThat(both.json().get("objective").asInt()).isEqualTo(4);
        assertThat(Run.parse(Files.readString(scratch.resolve("other.json"))).get("allocation"))
                .isEqualTo(both.json().get("allocation"));

        for (Path jdk : ArchiveIT.jdks()) {
            assertThat(shell.with("JAVA_HOME", jdk).succeed(solve).err()).matches("Read our choices.csv: .*\n");
        }

        // The rebuild runs on the last JDK of the list, so that building is tried on more than one.
        Path source = scratch.resolve("a clone/cli/src/main/java/org/evenhand/cli/Commands.java");
        Files.writeString(source, Files.readString(source).replace("Show the version.", "Edited."));
        Run edited = shell.with(
                        "JAVA_HOME",
                        List.copyOf(ArchiveIT.jdks()).get(ArchiveIT.jdks().size() - 1))
                .succeed("./linked --help");
        assertThat(edited.out()).contains("Edited.");
        assertThat(edited.err()).matches("Building .*\n");
    }

    @Test
    void anotherProjectAndTheExamplesRunOnTheInstalledModules() throws Exception {
        Path repository = privateRepository();
        Shell maven = shell.with("REPOSITORY", repository).with("VERSION", Version.current());
        String mvn = "mvn -B -q -Dmaven.repo.local=\"$REPOSITORY\" ";
        maven.succeed("cd 'a clone' && " + mvn + "-Dmaven.test.skip -pl instances,search -am install");
        for (String module : List.of("verifier", "instances", "search")) {
            Path folder = repository.resolve("org/evenhand/evenhand-" + module + "/" + Version.current());
            assertThat(folder)
                    .isDirectoryContaining("glob:**-sources.jar")
                    .isDirectoryContaining("glob:**-javadoc.jar");
        }

        maven.succeed("cp -R \"$ORIGIN/cli/src/test/consumer\" .");
        String build = "cd consumer && " + mvn + "-Devenhand.version=$VERSION -Dmdep.outputFile=path.txt ";
        maven.succeed(build + "dependency:build-classpath");
        assertThat(List.of(
                        Files.readString(scratch.resolve("consumer/path.txt")).split(":")))
                .map(jar -> Path.of(jar).getFileName().toString().replaceAll("-[0-9].*", ""))
                .containsExactlyInAnyOrder("evenhand-verifier", "fastutil-core");

        maven.succeed(build + "-Psearch compile dependency:build-classpath");
        Run run = maven.succeed(
                "\"$JAVA_HOME/bin/java\" -cp \"consumer/target/classes:$(cat consumer/path.txt)\" example.Consumer 'our choices.csv'");
        assertThat(run.out().lines())
                .containsExactly(
                        "fair at first: false",
                        "AUTO: rank sum 4, 1 move",
                        "CHOCO: rank sum 4, 1 move",
                        "OPTAPLANNER: rank sum 4, 1 move");

        maven.succeed(build + "-Psearch,optaplanner dependency:build-classpath");
        Run fromXml = maven.succeed(
                "\"$JAVA_HOME/bin/java\" -cp \"consumer/target/classes:$(cat consumer/path.txt)\" example.XmlConsumer 'our choices.csv'");
        assertThat(fromXml.out().lines()).containsExactly("fair: true");

        for (String example : List.of("roster", "timetable")) {
            Run both = maven.succeed("cd 'a clone/examples/" + example + "' && " + mvn + "compile exec:java");
            assertThat(both.out())
                    .containsPattern("Without fairness: .*, fair: false")
                    .containsPattern("With SD-EF1: .*, envy 1, fair: true")
                    .containsPattern("[1-9]\\d* of \\d+ \\w+ changed hands");
        }
    }

    /** Shares the user's downloads through links, and keeps what this test installs out of the user's repository. */
    private static Path privateRepository() throws IOException {
        Path shared = Path.of(System.getProperty("maven.repository"));
        Path own = scratch.resolve("repository");
        linkAllBut("org", shared, own);
        linkAllBut("evenhand", shared.resolve("org"), own.resolve("org"));
        return own;
    }

    private static void linkAllBut(String name, Path from, Path to) throws IOException {
        Files.createDirectories(to);
        try (Stream<Path> entries = Files.list(from)) {
            for (Path entry : entries.filter(path -> !path.endsWith(name)).toList()) {
                Files.createSymbolicLink(to.resolve(entry.getFileName()), entry);
            }
        }
    }
}
