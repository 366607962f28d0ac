package org.evenhand.cli.packaged;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.evenhand.cli.support.Run;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the console and Java blocks of the README and docs/, each page in order in a scratch folder of its own. */
@DisabledOnOs(OS.WINDOWS)
class ManualIT {
    private static final String USUAL_IMPORTS = Stream.of(
                    "java.nio.file",
                    "java.time",
                    "java.util",
                    "org.evenhand.verifier",
                    "org.evenhand.instances",
                    "org.evenhand.search")
            .map(name -> "import " + name + ".*;\n")
            .collect(Collectors.joining());

    @TempDir
    static Path scratch;

    @TestFactory
    List<DynamicTest> everyExampleDoesWhatThePageShows() throws Exception {
        Path home = Shell.unpack(scratch.resolve("archive"));
        List<Path> files;
        try (Stream<Path> docs = Files.list(Shell.CHECKOUT.resolve("docs"))) {
            files = Stream.concat(Stream.of(Shell.CHECKOUT.resolve("README.md")), docs.sorted())
                    .filter(file -> file.toString().endsWith(".md") && Files.exists(file))
                    .toList();
        }
        List<DynamicTest> tests = new ArrayList<>();
        for (Path file : files) {
            Shell shell = Shell.in(Files.createTempDirectory(scratch, "page")).with("UNPACKED", home);
            shell.succeed("ln -s \"$UNPACKED/bin/evenhand\" . && cp -R \"$UNPACKED\"/{instances,docs} .");
            tests.addAll(testsOf(Page.read(file), shell));
        }
        assertThat(tests).isNotEmpty();
        return tests;
    }

    private static List<DynamicTest> testsOf(Page page, Shell shell) {
        List<DynamicTest> tests = new ArrayList<>();
        List<Page.Block> blocks = page.blocks();
        for (int k = 0; k < blocks.size(); k++) {
            Page.Block block = blocks.get(k);
            String place = page.file().getFileName() + ":" + block.line();
            if (block.language().equals("console")) {
                for (Page.Example example : block.examples()) {
                    tests.add(dynamicTest(place + " " + example.command(), () -> console(place, example, shell)));
                }
            } else if (block.language().equals("java")) {
                boolean shown =
                        k + 1 < blocks.size() && blocks.get(k + 1).language().equals("output");
                String output = shown ? blocks.get(k + 1).text() : "...";
                tests.add(dynamicTest(place, () -> java(place, block.text(), output, shell)));
            }
        }
        return tests;
    }

    private static void console(String place, Page.Example example, Shell shell) throws Exception {
        Run run = shell.run("exec 2>&1\nset -o pipefail\n" + example.command());
        String story = place + " " + example.command() + "\n" + run.out();
        if (!example.output().isBlank()) {
            assertThat(Page.tidy(run.out())).as(story).matches(Page.shown(example.output()));
        }
        if (!example.output().contains("Error")) {
            assertThat(run.code()).as(story).isIn(0, 1, 3);
            assertThat(run.out()).as(story).doesNotContain("Error:");
        }
    }

    private static void java(String place, String snippet, String output, Shell shell) throws Exception {
        Files.writeString(shell.folder().resolve("Snippet.java"), program(snippet));
        Run run = shell.run("\"$JAVA_HOME/bin/java\" -ea -cp \"$UNPACKED/lib/evenhand.jar\" Snippet.java");
        assertThat(run.code()).as("%s%n%s", place, run.err()).isZero();
        assertThat(Page.tidy(run.out())).as(place).matches(Page.shown(output));
    }

    /** A snippet is a whole program, or else imports and statements. */
    private static String program(String snippet) {
        if (snippet.contains("static void main(")) {
            return snippet;
        }
        StringBuilder imports = new StringBuilder(USUAL_IMPORTS);
        StringBuilder body = new StringBuilder();
        snippet.lines().forEach(line -> (line.startsWith("import ") ? imports : body).append(line + "\n"));
        return imports + "class Snippet { public static void main(String[] args) throws Exception {\n" + body + "}}\n";
    }
}
