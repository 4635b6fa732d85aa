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

    /**
     * EPA's service is never called: the published files for Texas in 2017 stand where the tutorial puts them. Solves are
     * cut to a day and two draws, for speed.
     */
    @Test
    void theTutorialLeadsToAFinding() throws Exception {
        Shell shell = Shell.withArchive(folder);
        Files.createSymbolicLink(folder.resolve("data"), Needs.shared("data"));
        shell.run("""
                        mkdir data-raw
                        cp ../data/cems/tx-2017/* ../data/fuel/{Coal*,NG_*,henry*} data-raw
                        cp ../data/plants/{2___Plant*,Facility*,epa_eia*,net-generation*} data-raw
                        cp ../data/series/{native_Load_2017,IntGenbyFuel2017}.xlsx .
                        """).exits(0);
        StringBuilder printed = new StringBuilder();
        for (String command : commands("docs/tutorial.md")) {
            String shorter =
                    command.replaceFirst("--hours \\d+", "--hours 24").replaceFirst("--ensemble \\d+", "--ensemble 2");
            printed.append(shell.run(shorter).exits(0).out());
        }
        for (String words : List.of("3,379,200", "fixed shares", "Proven lower bound", "Over 2 draws")) {
            assertTrue(printed.toString().contains(words), words + " is not in\n" + printed);
        }
        for (String result : List.of("grid", "backcast", "week", "sweep")) {
            assertTrue(Files.exists(shell.folder().resolve(result).resolve("report.html")), result);
        }
    }

    /** The example is cut to six hours, for speed. */
    @Test
    void theReadmesCommandsNeedNoData() throws Exception {
        Shell shell = Shell.withArchive(folder);
        Files.createSymbolicLink(
                shell.folder().resolve("data-raw"), shell.installation().resolve("data-raw"));
        for (String command : commands("README.md")) {
            String out = shell.run(command + (command.contains(" sweep ") ? " --hours 6" : ""))
                    .exits(0)
                    .out();
            assertTrue(out.contains("report.html"), command + " names no report in\n" + out);
        }
    }

    /** Against the modules' jars and their dependencies, without the command line's own jar. */
    @Test
    void theJavaExamplesCompileAndRunOnTheDemosFiles() throws Exception {
        List<String> examples = blocks("docs/java-api.md", "java").stream()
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

    private static List<String> commands(String page) throws IOException {
        List<String> commands = blocks(page, "sh").stream()
                .flatMap(block -> block.replace("\\\n", " ").lines())
                .filter(line -> line.startsWith("./cems ") && !line.contains(" fetch"))
                .map(line -> line.replaceFirst(" +#.*", ""))
                .toList();
        assertFalse(commands.isEmpty());
        return commands;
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
