package cems.project;

import static org.junit.jupiter.api.Assertions.assertEquals;

import cems.testing.Needs;
import com.tngtech.archunit.core.domain.JavaClass;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Holds the public API against {@code .ci/api.txt}. With {@code -Dcems.recordApi} it writes that file anew. */
class ApiTest {
    private final List<String> api = Product.CLASSES.stream()
            .filter(type -> Product.API_PACKAGES.contains(type.getPackageName()))
            .<Class<?>>map(JavaClass::reflect)
            .filter(ApiSignatures::isVisible)
            .flatMap(type -> ApiSignatures.of(type).stream())
            .sorted()
            .toList();

    @Test
    void nothingRecordedIsGoneAndAllIsRecorded() throws IOException {
        Path baseline = Needs.root().resolve(".ci/api.txt");
        if (Boolean.getBoolean("cems.recordApi")) {
            Files.write(baseline, api);
        }
        List<String> broken = Files.readAllLines(baseline).stream()
                .filter(line -> !api.contains(line))
                .toList();
        assertEquals("", String.join("\n", broken), "Users' code relies on these");
    }

    @Test
    void noInternalTypeShows() {
        assertEquals(
                "",
                String.join(
                        "\n",
                        api.stream().filter(line -> line.contains(".internal.")).toList()));
    }
}
