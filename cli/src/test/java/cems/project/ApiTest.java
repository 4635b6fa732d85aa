package cems.project;

import static org.junit.jupiter.api.Assertions.assertEquals;

import cems.testing.Needs;
import com.tngtech.archunit.core.domain.JavaClass;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the public API against {@code .ci/api.txt}. With {@code -Dcems.recordApi} it adds to that file. */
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
            Files.write(
                    baseline,
                    Stream.concat(Files.readAllLines(baseline).stream(), api.stream())
                            .distinct()
                            .sorted()
                            .toList());
        }
        assertEquals("", missing(Files.readAllLines(baseline), api), "Users' code relies on these");
        assertEquals(
                "", missing(api, Files.readAllLines(baseline)), "Hide these, or record them with -Dcems.recordApi");
    }

    @Test
    void noInternalTypeShows() {
        assertEquals(
                "",
                String.join(
                        "\n",
                        api.stream().filter(line -> line.contains(".internal.")).toList()));
    }

    private static String missing(List<String> wanted, List<String> present) {
        Set<String> have = Set.copyOf(present);
        return wanted.stream().filter(line -> !have.contains(line)).collect(Collectors.joining("\n"));
    }
}
