package cems.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cems.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A user's shell in a folder, where {@code ./cems} is the unpacked archive's launcher. */
record Shell(Path folder, Path installation) {
    record Result(int exitCode, String out, String err) {
        Result exits(int expected) {
            assertEquals(expected, exitCode, out + err);
            return this;
        }
    }

    /** Unpacks the archive under a name with a space, and makes it read-only. */
    static Shell withArchive(Path temporary) throws IOException, InterruptedException {
        String name = "cems-" + System.getProperty("cems.version");
        Path archive = Needs.root().resolve("cli/target/" + name + ".zip");
        Needs.program("unzip");
        Path work = Files.createDirectory(temporary.resolve("work"));
        Shell shell = new Shell(work, temporary.resolve("my tools").resolve(name));
        shell.run("unzip -q '" + archive + "' -d '../my tools' && chmod -R a+rX,a-w '../my tools'")
                .exits(0);
        shell.run("chmod a+rx .. && chmod a+rwx .").exits(0);
        Files.createSymbolicLink(work.resolve("cems"), shell.installation.resolve("bin/cems"));
        return shell;
    }

    Result run(String script) throws IOException, InterruptedException {
        Path out = folder.resolveSibling("out");
        Path err = folder.resolveSibling("err");
        ProcessBuilder builder = new ProcessBuilder("bash", "-e", "-o", "pipefail", "-c", script)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().keySet().removeAll(List.of("EPA_API_KEY", "JAVA_TOOL_OPTIONS", "CEMS_JAVA_OPTS"));
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        Process process = builder.start();
        try {
            assertTrue(process.waitFor(10, TimeUnit.MINUTES), "Still running: " + script);
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
        return new Result(process.exitValue(), Files.readString(out), Files.readString(err));
    }
}
