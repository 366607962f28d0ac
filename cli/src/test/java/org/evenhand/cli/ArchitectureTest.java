package org.evenhand.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.Console;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .withImportOption(location -> !location.contains("-tests.jar"))
            .importPackages("org.evenhand");

    private static final List<String> MODULES =
            List.of("verifier", "instances", "search", "report", "web", "cli", "spark", "benchmarks");

    /** Declares a type that can be named outside its file. */
    private static final Pattern DECLARATION = Pattern.compile(
            "(?m)^ *(?:(?:public|protected|static|final|sealed|non-sealed|abstract) )*(?:class|record|enum|interface) (\\w+)");

    @Test
    void modulesDependInOneDirection() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("verifier")
                .definedBy("org.evenhand.verifier..")
                .layer("instances")
                .definedBy("org.evenhand.instances..")
                .layer("search")
                .definedBy("org.evenhand.search..")
                .layer("report")
                .definedBy("org.evenhand.report..")
                .layer("web")
                .definedBy("org.evenhand.web..")
                .layer("cli")
                .definedBy("org.evenhand.cli..")
                .whereLayer("cli")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("web")
                .mayOnlyBeAccessedByLayers("cli")
                .whereLayer("report")
                .mayOnlyBeAccessedByLayers("web", "cli")
                .whereLayer("instances")
                .mayOnlyBeAccessedByLayers("report", "web", "cli")
                .whereLayer("search")
                .mayOnlyBeAccessedByLayers("report", "web", "cli")
                .check(CODE);
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("org.evenhand.(**)").should().beFreeOfCycles().check(CODE);
    }

    @Test
    void theVerifierNeedsFastutilAlone() {
        classes()
                .that()
                .resideInAPackage("org.evenhand.verifier..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("org.evenhand.verifier..", "java..", "it.unimi.dsi.fastutil..", "org.jspecify..")
                .check(CODE);
    }

    @Test
    void chocoStaysInItsOwnPackageAndBelowTheApi() {
        confine("org.chocosolver..", "org.evenhand.search.choco", "org.evenhand.search.internal..");
    }

    @Test
    void optaPlannerStaysInPackagesNamedForIt() {
        confine("org.optaplanner..", "org.evenhand.search..optaplanner");
    }

    @Test
    void picocliStaysInsideTheCommandLine() {
        confine("picocli..", "org.evenhand.cli..");
    }

    @Test
    void jettyStaysInsideTheServer() {
        confine("org.eclipse.jetty..", "org.evenhand.web..");
    }

    @Test
    void theLibrariesAndTheReportKnowNoTerminal() {
        noClasses()
                .that()
                .resideOutsideOfPackages("org.evenhand.cli..", "org.evenhand.web..")
                .should(ACCESS_STANDARD_STREAMS)
                .orShould()
                .dependOnClassesThat()
                .areAssignableTo(Console.class)
                .orShould()
                .callMethod(System.class, "exit", int.class)
                .check(CODE);
    }

    @Test
    void otherModulesSearchThroughThePublicApi() {
        confine("org.evenhand.search.internal..", "org.evenhand.search..");
    }

    /** It reads the sources, so as to cover the modules behind profiles too. */
    @Test
    void noTwoClassesShareASimpleName() throws IOException {
        Map<String, List<String>> declared = new TreeMap<>();
        for (String module : MODULES) {
            try (Stream<Path> files = Files.walk(Path.of("..", module, "src/main/java"))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    DECLARATION
                            .matcher(Files.readString(file))
                            .results()
                            .forEach(type -> declared.computeIfAbsent(type.group(1), name -> new ArrayList<>())
                                    .add(module + " " + file.getFileName()));
                }
            }
        }
        assertThat(declared).containsKeys("Instance", "Per", "Main");
        declared.values().removeIf(files -> files.size() == 1);
        assertThat(declared).isEmpty();
    }

    private static void confine(String library, String... users) {
        noClasses()
                .that()
                .resideOutsideOfPackages(users)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(CODE);
    }
}
