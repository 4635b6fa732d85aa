package cems.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cems.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the manual tells people to type must work. */
class ManualIT {
    @TempDir
    Path folder;

    /** The example is cut to six hours, for speed. */
    @Test
    void theReadmesCommandsNeedNoData() throws Exception {
        Shell shell = Shell.withArchive(folder);
        Files.createSymbolicLink(
                shell.folder().resolve("data-raw"), shell.installation().resolve("data-raw"));
        for (String command : Manual.commands("README.md")) {
            String out = shell.run(command + (command.contains(" sweep ") ? " --hours 6" : ""))
                    .exits(0)
                    .out();
            assertTrue(out.contains("report.html"), command + " names no report in\n" + out);
        }
    }

    /** Against the modules' jars and their dependencies, without the command line's own jar. */
    @Test
    void theJavaExamplesCompileAndRunOnTheDemosFiles() throws Exception {
        List<String> examples = Manual.blocks("docs/java-api.md", "java").stream()
                .filter(block -> block.contains("static void main"))
                .toList();
        assertFalse(examples.isEmpty());
        Shell shell = Shell.withArchive(folder);
        shell.run("./cems demo").exits(0);
        String classPath = Files.readString(Needs.root().resolve("cli/target/classpath"));
        for (String example : examples) {
            Files.writeString(shell.folder().resolve("Example.java"), example);
            String out = shell.run("\"$JAVA_HOME/bin/java\" -cp '" + classPath + "' Example.java")
                    .exits(0)
                    .out();
            assertTrue(out.matches("(?s).*[1-9].*"), out);
        }
    }

    @Test
    void everyLinkBetweenPagesLeadsSomewhere() throws IOException {
        List<String> broken = new ArrayList<>();
        try (Stream<Path> docs = Files.list(Needs.root().resolve("docs"))) {
            Stream<Path> readmes = Stream.of("README.md", "data-raw/README.md").map(Needs.root()::resolve);
            for (Path page : Stream.concat(
                            readmes, docs.filter(path -> path.toString().endsWith(".md")))
                    .toList()) {
                Pattern.compile("]\\(([^):#]+)[)#]")
                        .matcher(Files.readString(page))
                        .results()
                        .filter(link -> !Files.exists(page.resolveSibling(link.group(1))))
                        .forEach(link -> broken.add(page.getFileName() + ": " + link.group(1)));
            }
        }
        assertEquals(List.of(), broken);
    }
}
