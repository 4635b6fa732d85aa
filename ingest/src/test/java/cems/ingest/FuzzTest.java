package cems.ingest;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cems.ingest.internal.archive.Input;
import cems.ingest.internal.output.Drafts;
import cems.ingest.internal.plain.PlainReader;
import cems.ingest.internal.spool.Spool;
import cems.ingest.internal.store.IndicatorCodes;
import cems.testing.Fuzz;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Seeded damage to every kind of file: the outcome is a store or a message, and the two CSV paths agree on which. */
class FuzzTest {
    private static final int ROUNDS = 200 * Integer.getInteger("cems.fuzz", 1);
    private static final List<String> SNIPPETS = List.of(
            ",",
            "\"",
            "\"\"",
            "\n",
            "\r",
            "\r\n",
            " ",
            ".",
            "-",
            "0",
            "9",
            "13",
            "1e3",
            "\u0001",
            "é",
            "x",
            ";",
            "'",
            "12345678901234567");

    /** Naming an encoding sends every file through Commons CSV. */
    private static final TableOptions NO_FAST_PATH = TableOptions.DEFAULT.withEncoding(StandardCharsets.UTF_8);

    private Sandbox sandbox;

    @BeforeEach
    void makeSandbox(@TempDir Path folder) {
        sandbox = new Sandbox(folder);
    }

    /** The account and the store's bytes, or the message. */
    private String outcome(Path file, TableOptions options) throws IOException {
        Drafts.deleteTree(sandbox.store());
        try {
            return Ingest.into(sandbox.store()).tableOptions(options).run(List.of(file)) + " "
                    + sandbox.checksums("current");
        } catch (BadInputException e) {
            assertTrue(e.getMessage().contains(file.toString()), e.getMessage());
            return e.getMessage();
        }
    }

    private boolean isPlain(Path file) throws IOException, InterruptedException {
        Path scratch = Files.createTempDirectory(sandbox.folder(), "spool");
        try (Spool spool = new Spool(scratch)) {
            return new PlainReader(spool, new IndicatorCodes(), TableOptions.DEFAULT, task -> {})
                    .read(new Input("file", true, () -> Files.newInputStream(file), file))
                    .isPresent();
        }
    }

    @Test
    void bothPathsAgreeOnFilesOfManyBlocks() throws IOException, InterruptedException {
        List<SampleRows.Row> rows = new ArrayList<>(SampleRows.generate(7, 2500));
        List<String> texts = new ArrayList<>(List.of(SampleRows.bulk(rows), SampleRows.legacy(rows)));
        rows.sort(Comparator.comparing(SampleRows.Row::time));
        texts.add(SampleRows.bulk(rows).strip());
        for (String text : texts) {
            Path file = sandbox.file("in.csv", text);
            assertTrue(isPlain(file));
            assertEquals(outcome(file, NO_FAST_PATH), outcome(file, TableOptions.DEFAULT));
        }
    }

    @Test
    void bothPathsAgreeOnEditedFiles() throws IOException, InterruptedException {
        int plain = 0;
        for (int seed = 0; seed < ROUNDS; seed++) {
            Random random = new Random(seed);
            List<SampleRows.Row> rows = SampleRows.generate(seed, 4);
            StringBuilder text = new StringBuilder(seed % 2 == 0 ? SampleRows.bulk(rows) : SampleRows.legacy(rows));
            for (int edits = random.nextInt(1, 3); edits > 0; edits--) {
                int at = random.nextInt(text.length());
                text.replace(
                        at,
                        at + random.nextInt(3),
                        random.nextInt(5) == 0 ? "" : SNIPPETS.get(random.nextInt(SNIPPETS.size())));
            }
            Path file = sandbox.file("in.csv", text.toString());
            plain += isPlain(file) ? 1 : 0;
            assertEquals(outcome(file, NO_FAST_PATH), outcome(file, TableOptions.DEFAULT), "seed " + seed);
        }
        assertTrue(plain > ROUNDS / 10, "Only " + plain + " files took the fast path");
    }

    @Test
    void damagedBytesNeverEscapeAsAnotherFailure() throws IOException, SQLException {
        Path bulk = sandbox.file("bulk.csv", SampleRows.bulk(SampleRows.generate(1, 4)));
        byte[] csv = Files.readAllBytes(bulk);
        List<byte[]> samples = List.of(
                csv,
                Sandbox.zip(Map.of("a.gz", Sandbox.gzip(csv), "b.csv", csv)),
                Files.readAllBytes(DuckDb.writePudl(bulk, sandbox.folder().resolve("pudl"), "COMPRESSION snappy")),
                Sandbox.utf8(
                        "[{\"facilityId\": 1, \"unitId\": \"A\", \"date\": \"2017-01-01\", \"hour\": 0, \"opTime\": null}]"),
                Sandbox.utf8("Facility ID,Unit ID,Year,Unit Type,Latitude\n1,1-Jun,2017,Boiler,31.5\n1,1E2,2017,,\n"));
        for (byte[] sample : samples) {
            Fuzz.run(sample, 50, BadInputException.class, bytes -> {
                Drafts.deleteTree(sandbox.store());
                sandbox.ingest(sandbox.file("in", bytes));
            });
        }
    }

    @Test
    void aDamagedStoreGivesItsValuesOrAMessage() throws IOException {
        sandbox.ingest(sandbox.file("bulk.csv", SampleRows.bulk(SampleRows.generate(1, 30))));
        String expected = storedValues();
        List<String> files = List.copyOf(sandbox.checksums("current").keySet());
        for (int seed = 0; seed < 4 * ROUNDS; seed++) {
            Path file = sandbox.store().resolve(files.get(seed % files.size()));
            byte[] intact = Files.readAllBytes(file);
            Files.write(file, damaged(intact, new Random(seed)));
            try {
                assertEquals(expected, storedValues(), "seed " + seed);
            } catch (BadInputException e) {
                Sandbox.assertMentions(e.getMessage(), sandbox.store().toString());
            }
            Files.write(file, intact);
        }
    }

    private String storedValues() {
        StringBuilder values = new StringBuilder();
        try (Store store = Store.open(sandbox.store())) {
            for (MonitoredUnit unit : store.units(UnitFilter.ALL)) {
                UnitHistory history = store.history(unit.id(), DateRange.ALL);
                values.append(unit);
                for (Measure measure : Measure.values()) {
                    values.append(Arrays.toString(history.values(measure)))
                            .append(Arrays.toString(history.indicators(measure)));
                }
            }
        }
        return values.toString();
    }

    private static byte[] damaged(byte[] intact, Random random) {
        byte[] bytes = Arrays.copyOf(intact, random.nextInt(8) == 0 ? random.nextInt(1, intact.length) : intact.length);
        for (int flips = random.nextInt(1, 3); flips > 0; flips--) {
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
        }
        return bytes;
    }
}
