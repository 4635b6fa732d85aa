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

    /** EPA's service is never called: Texas's records of 2017 stand in {@code data-raw} as if fetched. */
    @Test
    void theReadmesCommandsRun() throws Exception {
        List<String> commands = blocks("README.md", "sh").stream()
                .flatMap(block -> block.replace("\\\n", " ").lines())
                .filter(line -> line.startsWith("./cems ") && !line.contains(" fetch"))
                .toList();
        assertFalse(commands.isEmpty());
        Shell shell = Shell.withArchive(folder);
        Files.createSymbolicLink(folder.resolve("shared"), Needs.shared(""));
        Files.createSymbolicLink(shell.folder().resolve("docs"), Needs.root().resolve("docs"));
        shell.run("mkdir data-raw; cp ../shared/data/cems/tx-2017/* ../shared/data/facilities/ampd-* data-raw")
                .exits(0);
        shell.run("cp ../shared/data/facilities/ercot-plants.csv ../shared/data/series/ercot-2017-hourly.csv .")
                .exits(0);
        for (String command : commands) {
            Shell.Result result = shell.run(command);
            assertEquals(0, result.exitCode(), command + "\n" + result.err());
        }
    }

    /** Against the modules' jars and their dependencies, without the command line's own jar. */
    @Test
    void theJavaExamplesCompileAndRunOnTheDemosFiles() throws Exception {
        List<String> examples = Stream.concat(
                        blocks("README.md", "java").stream(), blocks("docs/java-api.md", "java").stream())
                .filter(block -> block.contains("static void main"))
                .distinct()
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

    private static List<String> blocks(String page, String language) throws IOException {
        String text = Files.readString(Needs.root().resolve(page));
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(text)
                .results()
                .map(block -> block.group(1))
                .toList();
    }
}
