package cems.testing;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a test needs from outside the project. Without it the test is skipped, or fails if the variable {@code
 * CEMS_NO_SKIPS} is set.
 */
public final class Needs {
    private Needs() {}

    /** The project's root folder. */
    public static Path root() {
        return Path.of(System.getProperty("cems.root", "..")).toAbsolutePath().normalize();
    }

    /** A file or folder under the folder of real data, such as {@code cases/tiny-01}. {@code CEMS_DATA} names that. */
    public static Path shared(String relative) {
        Path path = root().resolve(System.getenv().getOrDefault("CEMS_DATA", "../shared"))
                .resolve(relative)
                .normalize();
        return Files.exists(path) ? path : missing(path.toString());
    }

    /** A program on the PATH, such as {@code cbc} or {@code chromedriver}. */
    public static Path program(String name) {
        return programs(name).stream().findFirst().orElseGet(() -> missing("the program " + name));
    }

    /** The command of a Python that has pandas. */
    public static String pandas() {
        for (Path python : programs("python3")) {
            if (succeeds(python.toString(), "-c", "import pandas")) {
                return python.toString();
            }
        }
        return missing("Python with pandas");
    }

    /** Ends the test for want of {@code what}. */
    public static <T> T missing(String what) {
        String message = "This test needs " + what;
        if (!System.getenv().getOrDefault("CEMS_NO_SKIPS", "").isEmpty()) {
            return fail(message);
        }
        System.err.println("SKIPPED: " + message);
        return abort(message);
    }

    private static List<Path> programs(String name) {
        return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .map(folder -> Path.of(folder, name))
                .filter(path -> Files.isRegularFile(path) && Files.isExecutable(path))
                .toList();
    }

    private static boolean succeeds(String... command) {
        try {
            ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
            return builder.redirectOutput(Redirect.DISCARD).start().waitFor() == 0;
        } catch (IOException e) {
            return false;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
