package cems.ingest;

import static cems.ingest.Sandbox.assertMentions;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A damaged store is called damaged and left alone, and a user's files in a store's folder outlive every run. */
class DamageTest {
    private static final String LATER_ROW = "TX,1,A,2017-01-01,1,1,5,50";

    private Sandbox sandbox;

    @BeforeEach
    void fillTheStore(@TempDir Path folder) throws IOException {
        sandbox = new Sandbox(folder);
        sandbox.ingestRows("TX,1,A,2017-01-01,0,1,5,50");
    }

    private Path netGeneration() throws IOException {
        return sandbox.file("net.csv", "facility_id,year,net_mwh\n1,2017,10\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "store.properties",
                "units.parquet",
                "attributes.parquet",
                "hours/TX-2017.parquet",
                "wind.parquet"
            })
    void aLostCutOrOverwrittenFileIsNamedAndNothingIsTouched(String name) throws IOException {
        sandbox.ingest(netGeneration());
        Path file = sandbox.store().resolve("current").resolve(name);
        byte[] whole = Files.readAllBytes(file);
        for (byte[] left : List.of(new byte[0], Arrays.copyOf(whole, whole.length / 2), new byte[whole.length])) {
            Files.write(file, left);
            assertRefused(file, "");
        }
        Files.delete(file);
        assertRefused(file, "is missing");
    }

    private void assertRefused(Path file, String cause) throws IOException {
        Map<String, Long> before = sandbox.checksums("");
        assertMentions(assertThrows(BadInputException.class, sandbox::ids), "is damaged", file.toString(), cause);
        assertMentions(
                assertThrows(BadInputException.class, () -> sandbox.ingestRows(LATER_ROW)),
                "is damaged",
                file.toString());
        assertEquals(before, sandbox.checksums(""));
    }

    @Test
    void theAdviceForALostVersionFileMendsTheStore() throws IOException {
        Path file = sandbox.store().resolve("current/store.properties");
        Files.delete(file);
        assertMentions(assertThrows(BadInputException.class, sandbox::ids), "format=1 and generation=1");
        Files.writeString(file, "format=1\ngeneration=1\n");
        assertEquals(List.of("1_A"), sandbox.ids());
    }

    @Test
    void aUsersFilesStayWhereverTheyLie() throws IOException {
        List<String> names = List.of(
                "notes.txt",
                "current/notes.txt",
                "current/plots/a.png",
                "current/plants.parquet",
                "current/hours/mine.parquet",
                "current/hours/OK-2017.parquet",
                ".work/notes.txt");
        for (String name : names) {
            Files.createDirectories(sandbox.store().resolve(name).getParent());
            Files.writeString(sandbox.store().resolve(name), name);
        }
        assertTrue(sandbox.ingestRows(LATER_ROW).changed());
        assertMentions(sandbox.refusal(netGeneration()), "plants.parquet", "not the store's own");
        assertMentions(
                assertThrows(BadInputException.class, () -> sandbox.ingestRows("OK,2,A,2017-01-01,0,1,5,50")),
                "OK-2017.parquet");
        for (String name : names) {
            assertEquals(name, Files.readString(sandbox.store().resolve(name)));
        }
        assertEquals(2, sandbox.history("1_A").hours());
    }

    @Test
    void aUsersFileInAStateThatAKilledRunLeftBehindIsCarriedOver() throws IOException {
        Sandbox old = sandbox.sub("old");
        old.ingestRows(LATER_ROW);
        Path previous =
                Files.move(old.store().resolve("current"), sandbox.store().resolve(".previous"));
        Files.writeString(previous.resolve("notes.txt"), "mine");
        sandbox.ingestRows(LATER_ROW);
        assertEquals("mine", Files.readString(sandbox.store().resolve("current/notes.txt")));
        assertFalse(Files.exists(previous));
    }
}
