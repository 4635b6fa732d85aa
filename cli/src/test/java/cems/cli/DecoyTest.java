package cems.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cems.ingest.internal.output.Manifest;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import picocli.CommandLine.Command;

/** No command removes or replaces a file that cems did not write. */
class DecoyTest {
    private static final String MINE = "unit,fuel\nmine,gas\n";

    /** Files of the user's in the folders that results have, under names that no result has. */
    private static final List<String> BYSTANDERS = List.of(
            "notes.txt",
            "my-fleet.csv",
            "units/notes.html",
            "units/store/current/store.properties",
            "bid-schedules/notes.txt",
            "bid-schedules/bid_0/notes.txt",
            "runs/notes.json",
            "solve/notes.txt");

    @TempDir
    static Path inputs;

    @TempDir
    Path out;

    @BeforeAll
    static void writeInputs() throws IOException {
        SmallRun.writeInputs(inputs);
    }

    /** DemoCommandTest and DownloadTest have the decoys for {@code demo} and {@code fetch}. The others write nothing. */
    @Test
    void everyCommandThatWritesIsTried() {
        Set<String> tried =
                Arrays.stream(SmallRun.values()).map(SmallRun::command).collect(Collectors.toSet());
        assertEquals(
                Set.of("demo", "fetch", "units", "check", "completion"),
                Commands.all().stream()
                        .map(command -> command.getAnnotation(Command.class).name())
                        .filter(name -> !tried.contains(name))
                        .collect(Collectors.toSet()));
    }

    @ParameterizedTest
    @EnumSource
    void bystandersStayAndADecoyOfAResultsNameStopsTheRun(SmallRun run, @TempDir Path others) throws IOException {
        List<String> bystanders = new ArrayList<>(BYSTANDERS);
        for (String name : bystanders) {
            put(out.resolve(name));
        }
        run.run(inputs, out).exits(0);
        if (Files.exists(out.resolve("store"))) {
            bystanders.add("store/current/notes.txt");
            put(out.resolve("store/current/notes.txt"));
        }
        run.run(inputs, out).exits(0);
        Map<Path, String> results = contents(out);
        for (String name : bystanders) {
            assertEquals(MINE, results.remove(Path.of(name)), name);
        }
        // A store's files are DamageTest's subject.
        List<Path> names = results.keySet().stream()
                .filter(name -> !name.startsWith("store"))
                .toList();
        assertFalse(names.isEmpty());
        for (Path name : names) {
            Path folder = Files.createTempDirectory(others, "out");
            put(folder.resolve(name));
            assertRefused(run, folder, name);
            assertEquals(Map.of(name, MINE), contents(folder));
        }
    }

    @ParameterizedTest
    @CsvSource({"CALIBRATE, fleet.csv", "CASE, case.toml", "SOLVE, table-fuels.csv", "PYPSA, generators.csv"})
    void aResultThatWasEditedIsTheUsers(SmallRun run, Path name) throws IOException {
        run.run(inputs, out).exits(0);
        Files.writeString(out.resolve(name), Files.readString(out.resolve(name)) + "\n");
        Map<Path, String> before = contents(out);
        assertRefused(run, out, name);
        assertEquals(before, contents(out));
    }

    /** The archive holds what release 0.1.0 wrote for these runs, without the pages' scripts. */
    @ParameterizedTest
    @EnumSource(
            names = {
                "INGEST",
                "CALIBRATE",
                "UNIT",
                "SOLVE",
                "ROLLING",
                "SWEEP",
                "STUDY",
                "BACKCAST",
                "PYPSA",
                "PGLIB",
                "MPS"
            })
    void whatTheFirstReleaseWroteIsOurs(SmallRun run, @TempDir Path fresh) throws IOException {
        try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(SmallRun.RELEASED.resolve("outputs.zip")))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (entry.getName().startsWith(run.label() + "/")) {
                    Path file =
                            out.resolve(entry.getName().substring(run.label().length() + 1));
                    Files.createDirectories(file.getParent());
                    Files.copy(zip, file);
                }
            }
        }
        assertFalse(contents(out).isEmpty());
        put(out.resolve("units/notes.html"));
        run.run(inputs, out).exits(0);
        run.run(inputs, fresh).exits(0);
        Map<Path, String> now = contents(out);
        assertEquals(MINE, now.remove(Path.of("units/notes.html")));
        // A study keeps the runs that it no longer asks for.
        now.keySet().removeIf(name -> name.startsWith("runs") && !Files.exists(fresh.resolve(name)));
        assertEquals(contents(fresh).keySet(), now.keySet());
    }

    @Test
    void anInputIsNeverReplacedThoughWeWroteIt() throws IOException {
        SmallRun.CALIBRATE.run(inputs, out).exits(0);
        SmallRun.INGEST.run(inputs, out).exits(0);
        Map<Path, String> before = contents(out);
        Path badRows = out.resolve("bad-rows.csv");
        for (Cems refused : List.of(
                SmallRun.CALIBRATE.run(inputs, out, "--overrides=" + out.resolve("fleet.csv")),
                SmallRun.INGEST.run(inputs, out, badRows.toString()))) {
            assertTrue(refused.exits(2).err().contains("would replace the input"), refused.err());
        }
        assertEquals(before, contents(out));
    }

    private static void assertRefused(SmallRun run, Path folder, Path name) {
        Cems refused = run.run(inputs, folder, "--debug");
        assertEquals(2, refused.exitCode(), name + " " + refused.err());
        assertTrue(refused.err().contains(folder.resolve(name).toString()), refused.err());
        assertFalse(
                refused.err().contains("OutputFolder.write"),
                name + " was refused only after the work. Add it to the names that its writer gives OutputFolder.");
    }

    private static void put(Path file) throws IOException {
        Files.createDirectories(file.getParent());
        Files.writeString(file, MINE);
    }

    private static Map<Path, String> contents(Path folder) throws IOException {
        Map<Path, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                if (!file.endsWith(Manifest.FILE)) {
                    contents.put(folder.relativize(file), Files.readString(file, StandardCharsets.ISO_8859_1));
                }
            }
        }
        return contents;
    }
}
