package cems.project;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaPackage;
import java.util.List;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    @Test
    void dataMovesOneWay() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("ingest")
                .definedBy("cems.ingest..")
                .layer("model")
                .definedBy("cems.model..")
                .layer("calibrate")
                .definedBy("cems.calibrate..")
                .layer("cli")
                .definedBy("cems.cli..")
                .whereLayer("ingest")
                .mayNotAccessAnyLayer()
                .whereLayer("model")
                .mayNotAccessAnyLayer()
                .whereLayer("calibrate")
                .mayOnlyAccessLayers("ingest", "model")
                .check(Product.CLASSES);
    }

    @ParameterizedTest
    @CsvSource({
        "org.apache.commons.csv..,   cems.ingest..",
        "org.dhatim.fastexcel..,     cems.ingest.internal.table",
        "org.apache.parquet..,       cems.ingest..",
        "com.sun.jna..,              cems.model.internal.highs",
        "cems.model.internal.highs,  cems.model..",
        "org.apache.commons.math3.., cems.calibrate..",
        "picocli..,                  cems.cli.."
    })
    void eachLibraryHasOneHome(String library, String home) {
        noClasses()
                .that()
                .resideOutsideOfPackage(home)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(Product.CLASSES);
    }

    @Test
    void theCheckerSharesNoCodeWithAnySolver() {
        classes()
                .that()
                .resideInAPackage("cems.model.internal.check")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("cems.model", "cems.model.internal.check", "java..", "org.jspecify..")
                .check(Product.CLASSES);
    }

    @Test
    void onlyMainEndsTheProcess() {
        noClasses()
                .that()
                .doNotHaveFullyQualifiedName("cems.cli.Main")
                .should()
                .callMethod(System.class, "exit", int.class)
                .check(Product.CLASSES);
    }

    @Test
    void everyPackageStatesItsNullness() {
        List<String> unmarked = Product.CLASSES.stream()
                .map(JavaClass::getPackage)
                .filter(each -> !each.isAnnotatedWith(NullMarked.class))
                .map(JavaPackage::getName)
                .distinct()
                .toList();
        assertEquals(List.of(), unmarked);
    }
}
