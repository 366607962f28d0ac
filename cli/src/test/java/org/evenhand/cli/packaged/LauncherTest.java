package org.evenhand.cli.packaged;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.evenhand.cli.support.Run;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The Unix launchers' choice of Java, with scripts in place of two JDKs and of macOS's stub. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    /** Signs the archives that it makes, and when it runs the program says whose archive it was given. */
    private static final String JDK = """
            #!/bin/sh
            echo started >> "$STARTS"
            for argument; do
                case $argument in -XX:SharedArchiveFile=*) archive=${argument#*=} ;; esac
            done
            case $* in
                *-version) printf 'Property settings:\\n    java.home = %s\\n\\nopenjdk version "17"\\n' 'HOME' >&2 ;;
                -Xshare:dump*) echo NAME > "$archive" ;;
                *cli.Main*) read -r maker < "$archive"; echo "NAME with the archive of $maker" ;;
            esac
            """;

    private static final String STUB = """
            #!/bin/sh
            [ -z "$INSTALLED" ] || exec "$INSTALLED/bin/java" "$@"
            echo 'Unable to locate a Java Runtime.' >&2
            exit 1
            """;

    @TempDir
    Path folder;

    private Shell shell;

    @BeforeEach
    void install() throws Exception {
        shell = Shell.in(folder)
                .with("CHECKOUT", Shell.CHECKOUT)
                .with("STARTS", folder.resolve("starts"))
                .with("JAVA_HOME", "")
                .with("PATH", folder.resolve("stub/bin") + ":" + System.getenv("PATH"));
        shell.succeed("cp -R \"$CHECKOUT/cli/src/dist\" tool && touch tool/lib/evenhand.jar");
        writeJava("stub", STUB);
        for (String name : new String[] {"first jdk", "second jdk"}) {
            writeJava(
                    name,
                    JDK.replace("NAME", name)
                            .replace("HOME", folder.resolve(name).toString()));
        }
    }

    private void writeJava(String home, String script) throws Exception {
        Path java = Files.createDirectories(folder.resolve(home + "/bin")).resolve("java");
        assertThat(Files.writeString(java, script).toFile().setExecutable(true)).isTrue();
    }

    private Run launchWith(String installed) throws Exception {
        return shell.with("INSTALLED", installed).run("sh tool/bin/evenhand verify");
    }

    private static void assertAsksForJava(Run run) {
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains("stub/bin/java", "Install Java 17").hasLineCount(1);
    }

    @Test
    void aStubWithNoJdkBehindItIsBadUsageEvenIfThereOnceWasOne() throws Exception {
        assertAsksForJava(launchWith(""));
        assertThat(launchWith("first jdk").code()).isZero();
        assertAsksForJava(launchWith(""));
    }

    @Test
    void aCheckoutIsNotBuiltWithSuchAStub() throws Exception {
        assertAsksForJava(shell.run("""
                mkdir -p clone/cli/src && mv tool clone/cli/src/dist && cp "$CHECKOUT/evenhand" clone
                INSTALLED= sh clone/evenhand verify"""));
    }

    @Test
    void eachJdkBehindAStubHasItsOwnClassArchive() throws Exception {
        for (String jdk : new String[] {"first jdk", "second jdk", "first jdk"}) {
            assertThat(launchWith(jdk).out()).isEqualTo(jdk + " with the archive of " + jdk + "\n");
        }
        assertThat(shell.succeed("ls tool/lib/evenhand.jar.cds").out()).hasLineCount(2);
    }

    @Test
    void aJdkThatHasItsArchiveIsTheOnlyProgramStarted() throws Exception {
        Run run = shell.succeed("""
                mkdir links && ln -s "$PWD/first jdk/bin/java" links/java
                PATH=$PWD/links:$PATH sh tool/bin/evenhand verify > /dev/null && rm starts
                PATH=$PWD/links /bin/sh tool/bin/evenhand verify""");
        assertThat(run.out() + run.err()).isEqualTo("first jdk with the archive of first jdk\n");
        assertThat(Files.readAllLines(folder.resolve("starts"))).hasSize(1);
    }
}
