package cems.project;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;

/** The classes of all modules, without their tests. */
final class Product {
    /** The packages that users may program against. */
    static final List<String> API_PACKAGES = List.of("cems.ingest", "cems.model", "cems.calibrate", "cems.study");

    private static final String TESTS =
            Product.class.getProtectionDomain().getCodeSource().getLocation().getPath();

    static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(location -> !location.contains(TESTS))
            .importPackages("cems");

    private Product() {}
}
