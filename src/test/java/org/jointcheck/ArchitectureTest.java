package org.jointcheck;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption((ImportOption) place -> !place.contains("test-classes"))
            .importPackages("org.jointcheck");

    @Test
    void noPackagesImportEachOtherInACircle() {
        SliceAssignment byPackage = new SliceAssignment() {
            @Override
            public SliceIdentifier getIdentifierOf(JavaClass type) {
                return SliceIdentifier.of(type.getPackageName());
            }

            @Override
            public String getDescription() {
                return "packages";
            }
        };
        slices().assignedFrom(byPackage).should().beFreeOfCycles().check(PRODUCT);
    }

    @ParameterizedTest
    @CsvSource({
        "org.drools.., ..engine..",
        "org.kie.., ..engine..",
        "picocli.., ..cli..",
        "org.apache.pdfbox.., ..report.pdf..",
        "io.javalin.., ..web.."
    })
    void aLibraryStaysInItsPackage(String library, String home) {
        noClasses()
                .that()
                .resideOutsideOfPackage(home)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(PRODUCT);
    }

    @Test
    void readersEngineAndWritersKnowNoFamily() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "..jointcheck.input..",
                        "..jointcheck.engine..",
                        "..jointcheck.result..",
                        "..jointcheck.report..",
                        "..jointcheck.formula..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("..jointcheck.family.*..")
                .check(PRODUCT);
    }

    @Test
    void familiesKnowNeitherTheEngineNorTheWriters() {
        noClasses()
                .that()
                .resideInAnyPackage("..jointcheck.family..", "..jointcheck.steel..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..jointcheck.engine..", "..jointcheck.report..")
                .check(PRODUCT);
    }
}
