package cems.ingest.internal.output;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import cems.ingest.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputTest {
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
                () -> OutputFolder.write(folder.resolve("out"), draft -> {
                    Files.writeString(draft.resolve("a.csv"), "whole");
                    throw new IOException("disk full");
                }));
        assertEquals(List.of(), Drafts.entries(folder));
    }

    @Test
    void aSecondRunReplacesResultsAndKeepsTheUsersFiles() throws IOException {
        Path notes = Files.writeString(folder.resolve("notes.txt"), "mine");
        Path summary = Files.writeString(folder.resolve("summary.json"), "old");
        Files.writeString(folder.resolve("schedule.csv"), "old");
        OutputFolder.write(folder, draft -> Files.writeString(draft.resolve("summary.json"), "new"), "schedule.csv");
        assertEquals(List.of(notes, summary), Drafts.entries(folder));
        assertEquals("new", Files.readString(summary));
    }

    @Test
    void aFileInPlaceOfTheFolderIsBadInput() throws IOException {
        Path file = Files.writeString(folder.resolve("out"), "mine");
        assertThrows(BadInputException.class, () -> OutputFolder.check(file.resolve("deeper")));
    }
}
