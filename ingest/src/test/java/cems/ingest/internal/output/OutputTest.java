package cems.ingest.internal.output;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cems.ingest.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutputTest {
    private static final List<String> NAMES =
            List.of("summary.json", "schedule.csv", "report.html", "bids/bid_*/a.csv");

    @TempDir
    Path folder;

    @Test
    void aFailedWriteLeavesTheOldFileAndNoDraft() throws IOException {
        Path file = Files.writeString(folder.resolve("a.csv"), "old");
        assertThrows(
                IOException.class,
                () -> OutputFile.writeText(file, writer -> {
                    writer.write("half");
                    throw new IOException("disk full");
                }));
        assertEquals("old", Files.readString(file));
        assertEquals(List.of(file), Drafts.entries(folder));
    }

    @Test
    void aFailedFolderNeverAppears() throws IOException {
        assertThrows(
                IOException.class,
                () -> OutputFolder.write(folder.resolve("out"), NAMES, draft -> {
                    Files.writeString(draft.resolve("a.csv"), "whole");
                    throw new IOException("disk full");
                }));
        assertEquals(List.of(), Drafts.entries(folder));
    }

    @Test
    void aSecondRunReplacesResultsAndKeepsTheUsersFiles() throws IOException {
        write("old", "summary.json", "schedule.csv", "chart-old.csv", "bids/bid_1/a.csv", "bids/bid_2/a.csv");
        put("mine", "notes.txt", "chart-mine.csv", "bids/bid_2/b.csv");
        write("new", "summary.json");
        assertEquals(
                Map.of(
                        "summary.json",
                        "new",
                        "notes.txt",
                        "mine",
                        "chart-mine.csv",
                        "mine",
                        "bids/bid_2/b.csv",
                        "mine"),
                contents());
        assertEquals(List.of(folder.resolve("bids/bid_2")), Drafts.entries(folder.resolve("bids")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"summary.json", "schedule.csv", "bids/bid_7/a.csv", "bids", "report.html/x", Manifest.FILE})
    void aNameThatIsTakenStopsTheRunBeforeAndAfterTheWork(String taken) throws IOException {
        put("mine", taken);
        String message = assertThrows(BadInputException.class, () -> OutputFolder.check(folder, NAMES, List.of()))
                .getMessage();
        assertTrue(message.contains(folder.resolve(taken.replace("/x", "")).toString()), message);
        Map<String, String> before = contents();
        assertThrows(BadInputException.class, () -> write("new", "summary.json", "bids/bid_7/a.csv"));
        assertEquals(before, contents());
    }

    @Test
    void aFileThatTheWriterForgotToNameIsSafeToo() throws IOException {
        put("mine", "more/z.csv");
        assertThrows(BadInputException.class, () -> write("new", "summary.json", "more/z.csv"));
        assertEquals(Map.of("more/z.csv", "mine"), contents());
    }

    @Test
    void anEditOfTheSameSizeOrALinkMakesAFileTheUsers() throws IOException {
        write("old", "summary.json", "schedule.csv");
        put("odd", "schedule.csv");
        String message = assertThrows(BadInputException.class, () -> write("new", "summary.json"))
                .getMessage();
        assertTrue(message.contains("schedule.csv, which has changed"), message);
        Files.delete(folder.resolve("schedule.csv"));
        Files.createSymbolicLink(folder.resolve("schedule.csv"), folder.resolve("summary.json"));
        assertThrows(BadInputException.class, () -> write("new", "summary.json"));
    }

    @Test
    void ourOwnFileIsKeptWhileItIsAnInput() throws IOException {
        write("old", "schedule.csv");
        List<Path> inputs = List.of(folder.resolve("./schedule.csv"));
        assertThrows(BadInputException.class, () -> OutputFolder.check(folder, NAMES, inputs));
        assertThrows(BadInputException.class, () -> OutputFile.check(folder.resolve("schedule.csv"), "old", inputs));
    }

    @Test
    void aManifestCannotPointOutOfItsFolder() throws IOException {
        Path out = folder.resolve("out");
        OutputFolder.write(out, NAMES, draft -> Files.writeString(draft.resolve("schedule.csv"), "old"));
        put("old", "schedule.csv");
        Path list = out.resolve(Manifest.FILE);
        Files.writeString(list, Files.readString(list).replace("schedule.csv", "../schedule.csv"));
        Files.delete(out.resolve("schedule.csv"));
        OutputFolder.write(out, NAMES, draft -> Files.writeString(draft.resolve("summary.json"), "new"));
        assertEquals(Map.of("schedule.csv", "old", "out/summary.json", "new"), contents());
    }

    @Test
    void aFileThatStandsAloneIsToldByItsStart() throws IOException {
        put("NAME theirs", "a.mps", "a.mps.gz");
        for (String name : List.of("a.mps", "a.mps.gz")) {
            assertThrows(BadInputException.class, () -> OutputFile.check(folder.resolve(name), "NAME cems", List.of()));
        }
        OutputFile.check(folder.resolve("a.mps"), "NAME theirs", List.of());
    }

    @Test
    void aFileInPlaceOfTheFolderIsBadInput() throws IOException {
        Path file = Files.writeString(folder.resolve("out"), "mine");
        assertThrows(BadInputException.class, () -> OutputFolder.check(file.resolve("deeper"), NAMES, List.of()));
    }

    private void write(String text, String... names) throws IOException {
        OutputFolder.write(folder, NAMES, draft -> put(draft, text, names));
    }

    private void put(String text, String... names) throws IOException {
        put(folder, text, names);
    }

    private static void put(Path home, String text, String... names) throws IOException {
        for (String name : names) {
            Files.createDirectories(home.resolve(name).getParent());
            Files.writeString(home.resolve(name), text);
        }
    }

    private Map<String, String> contents() throws IOException {
        Map<String, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                if (!file.endsWith(Manifest.FILE)) {
                    contents.put(folder.relativize(file).toString().replace('\\', '/'), Files.readString(file));
                }
            }
        }
        return contents;
    }
}
