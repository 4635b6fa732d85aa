package cems.testing;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** What a test needs from outside the project. Without it the test is skipped, or fails if {@code CI=true}. */
public final class Needs {
    private Needs() {}

    /** The project's root folder. */
    public static Path root() {
        return Path.of(System.getProperty("cems.root", "..")).toAbsolutePath().normalize();
    }

    /** A file or folder under {@code ../shared}, such as {@code cases/tiny-01}. */
    public static Path shared(String relative) {
        Path path = root().resolveSibling("shared").resolve(relative);
        return Files.exists(path) ? path : missing(path.toString());
    }

    /** A program on the PATH or in {@code /usr/sbin}, such as {@code cbc} or {@code chromedriver}. */
    public static Path program(String name) {
        String folders = System.getenv().getOrDefault("PATH", "") + File.pathSeparator + "/usr/sbin";
        for (String folder : folders.split(File.pathSeparator)) {
            Path path = Path.of(folder, name);
            if (Files.isRegularFile(path) && Files.isExecutable(path)) {
                return path;
            }
        }
        return missing("the program " + name);
    }

    /** The command of a Python that has pandas. */
    public static String pandas() {
        for (String python : List.of("/usr/bin/python3", "python3")) {
            if (succeeds(python, "-c", "import pandas")) {
                return python;
            }
        }
        return missing("Python with pandas");
    }

    /** Ends the test for want of {@code what}. */
    public static <T> T missing(String what) {
        String message = "This test needs " + what;
        if ("true".equals(System.getenv("CI"))) {
            return fail(message);
        }
        System.err.println("SKIPPED: " + message);
        return abort(message);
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
