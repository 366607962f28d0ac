package org.evenhand.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .withImportOption(location -> !location.contains("-tests.jar"))
            .importPackages("org.evenhand");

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
.layer("cli")
                .definedBy("org.evenhand.cli..")
                .whereLayer("cli")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("instances")
                .mayOnlyBeAccessedByLayers("report", "cli")
                .whereLayer("search")
                .mayOnlyBeAccessedByLayers("report", "cli")
                .check(CODE);
    }

    @Test
    void packagesFormNoCycle() {
        slices().assignedFrom(new Packages()).should().beFreeOfCycles().check(CODE);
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
    void chocoStaysInsideSearch() {
        confine("org.chocosolver..", "org.evenhand.search..");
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
    void theCommandLineSearchesThroughThePublicApi() {
        confine("org.evenhand.search.internal..", "org.evenhand.search..");
    }

    /** The verifier's {@code internal} package is that part of it which search may see, so the two count as one. */
    private static final class Packages implements SliceAssignment {
        @Override
        public SliceIdentifier getIdentifierOf(JavaClass type) {
            String name = type.getPackageName();
            return SliceIdentifier.of(name.equals("org.evenhand.verifier.internal") ? "org.evenhand.verifier" : name);
        }

        @Override
        public String getDescription() {
            return "packages";
        }
    }

    private static void confine(String library, String users) {
        noClasses()
                .that()
                .resideOutsideOfPackage(users)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(CODE);
    }
}
