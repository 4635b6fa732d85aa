package cems.project;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cems.testing.Needs;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the manual tells people to type must work. */
class ManualIT {
    private static final Map<String, String> PRINTED = new LinkedHashMap<>();
    private static Shell shell;

    /** The example is cut to six hours and a gap of 1%, for speed. */
    @BeforeAll
    static void runTheReadmesCommands(@TempDir Path folder) throws Exception {
        shell = Shell.withArchive(folder);
        Files.createSymbolicLink(
                shell.folder().resolve("data-raw"), shell.installation().resolve("data-raw"));
        for (String command : Manual.commands("README.md")) {
            String shorter = command + (command.contains(" sweep ") ? " --hours 6 --gap 0.01" : "");
            PRINTED.put(command, shell.run(shorter).exits(0).out());
        }
    }

    @Test
    void eachOfTheReadmesCommandsNamesItsReport() {
        assertFalse(PRINTED.isEmpty());
        PRINTED.forEach(
                (command, out) -> assertTrue(out.contains("report.html"), command + " names no report in\n" + out));
    }

    /** Against the modules' jars and their dependencies, without the command line's own jar. */
    @Test
    void theJavaExamplesCompileAndRunOnTheDemosFiles() throws Exception {
        List<String> examples = Manual.blocks("docs/java-api.md", "java").stream()
                .filter(block -> block.contains("static void main"))
                .toList();
        assertFalse(examples.isEmpty());
        String classPath = Files.readString(Needs.root().resolve("cli/target/classpath"));
        for (String example : examples) {
            Files.writeString(shell.folder().resolve("Example.java"), example);
            String out = shell.run("\"$JAVA_HOME/bin/java\" -cp '" + classPath + "' Example.java")
                    .exits(0)
                    .out();
            assertTrue(out.matches("(?s).*[1-9].*"), out);
        }
    }
}
