package cems.project;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toList;
import static org.junit.jupiter.api.Assertions.assertEquals;

import cems.testing.Needs;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaPackage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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
                .layer("study")
                .definedBy("cems.study..")
                .layer("cli")
                .definedBy("cems.cli..")
                .whereLayer("ingest")
                .mayNotAccessAnyLayer()
                .whereLayer("model")
                .mayNotAccessAnyLayer()
                .whereLayer("calibrate")
                .mayOnlyAccessLayers("ingest", "model")
                .whereLayer("study")
                .mayOnlyAccessLayers("ingest", "model", "calibrate")
                .check(Product.CLASSES);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ingest", "model", "calibrate", "study"})
    void aModulesInternalsAreItsOwnButForTablesAndOutput(String module) {
        noClasses()
                .that()
                .resideOutsideOfPackage("cems." + module + "..")
                .should()
                .dependOnClassesThat(resideInAPackage("cems." + module + ".internal..")
                        .and(resideOutsideOfPackages("cems.ingest.internal.table", "cems.ingest.internal.output")))
                .check(Product.CLASSES);
    }

    /** Two public classes may, since neither can be renamed. */
    @Test
    void noTwoClassesShareAName() {
        Map<String, List<String>> packages = Product.CLASSES.stream()
                .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"))
                .collect(groupingBy(
                        JavaClass::getSimpleName, TreeMap::new, mapping(JavaClass::getPackageName, toList())));
        packages.values().removeIf(homes -> homes.size() == 1 || Product.API_PACKAGES.containsAll(homes));
        assertEquals(Map.of(), packages);
    }

    @ParameterizedTest
    @CsvSource({
        "org.apache.commons.csv..,   cems.ingest..",
        "org.dhatim.fastexcel..,     cems.ingest.internal.table",
        "org.apache.parquet..,       cems.ingest..",
        "com.sun.jna..,              cems.model.internal.highs",
        "cems.model.internal.highs,  cems.model..",
        "org.apache.commons.math3.., cems.calibrate.. cems.study.internal.ensemble",
        "picocli..,                  cems.cli.."
    })
    void eachLibraryHasOneHome(String library, String home) {
        noClasses()
                .that()
                .resideOutsideOfPackages(home.split(" "))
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
    void theArchitecturePageNamesOnlyClassesThatExist() throws IOException {
        Set<String> named = Pattern.compile("`([A-Z][a-z]\\w*)")
                .matcher(Files.readString(Needs.root().resolve("docs/architecture.md")))
                .results()
                .map(match -> match.group(1) + ".java")
                .collect(toCollection(TreeSet::new));
        for (String sources :
                List.of("ingest/src", "model/src", "calibrate/src", "study/src", "cli/src", ".ci/testing")) {
            try (Stream<Path> files = Files.walk(Needs.root().resolve(sources))) {
                files.forEach(file -> named.remove(file.getFileName().toString()));
            }
        }
        assertEquals(Set.of(), named);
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
