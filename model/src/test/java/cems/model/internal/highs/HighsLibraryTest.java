package cems.model.internal.highs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class HighsLibraryTest {
    /** Loads HiGHS in a process of its own. */
    static final class PrintVersion {
        public static void main(String[] args) {
            System.out.print(Highs.version());
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void librariesInTheWorkingDirectoryAreNeverLoaded(@TempDir Path folder) throws IOException, InterruptedException {
        for (String needed :
                List.of("libpthread.so.0", "libstdc++.so.6", "libgcc_s.so.1", "libm.so.6", "libhighs.so.1")) {
            Files.writeString(folder.resolve(needed), "Loading this file would fail.");
        }

        assertEquals(Highs.version(), printVersion(folder, "-Dcems.highs="));
    }

    @Test
    void aLibraryOfTheUsersThatIsMissingIsNamed(@TempDir Path folder) throws IOException, InterruptedException {
        String printed = printVersion(folder, "-Dcems.highs=my-highs.so");

        assertTrue(printed.contains("my-highs.so, which CEMS_HIGHS names"), printed);
    }

    private static String printVersion(Path folder, String property) throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java,
                        "--enable-native-access=ALL-UNNAMED",
                        property,
                        "-cp",
                        System.getProperty("java.class.path"),
                        PrintVersion.class.getName())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        process.waitFor();
        return printed;
    }
}
