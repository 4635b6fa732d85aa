package cems.ingest;

import static cems.ingest.Sandbox.assertMentions;
import static cems.ingest.Sandbox.gzip;
import static cems.ingest.Sandbox.utf8;
import static cems.ingest.Sandbox.zip;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cems.ingest.internal.store.StoreUpdate;
import cems.testing.Needs;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever happens to a run, the store is as it was or as the whole run leaves it. */
class SafetyTest {
    private static final String REISSUE = SampleRows.bulk(SampleRows.generate(2, 6000));

    private Sandbox sandbox;
    private Path original;
    private Path reissue;
    private Map<String, Long> before;

    @BeforeEach
    void fillTheStore(@TempDir Path folder) throws IOException {
        sandbox = new Sandbox(folder);
        original = sandbox.file("original.csv", SampleRows.bulk(SampleRows.generate(1, 6000)));
        reissue = sandbox.file("reissue.csv", REISSUE);
        sandbox.ingest(original);
        before = sandbox.checksums("");
    }

    /** Every unit's heat input, over both of its years' files. */
    private List<Double> totals() {
        try (Store store = Store.open(sandbox.store())) {
            return store.units(UnitFilter.ALL).stream()
                    .map(unit -> store.history(unit.id(), DateRange.ALL)
                            .total(Measure.HEAT_MMBTU)
                            .orElseThrow())
                    .toList();
        }
    }

    private Set<List<Double>> bothWholeStates() {
        List<Double> first = totals();
        sandbox.ingest(reissue);
        return Set.of(first, totals());
    }

    private Process startAlternating() throws IOException {
        List<Path> files = IntStream.range(0, 400)
                .mapToObj(i -> i % 2 == 0 ? original : reissue)
                .toList();
        return IngestProcess.start(List.of(), sandbox.store(), files);
    }

    @Test
    void killsAtManyMoments() throws IOException, InterruptedException {
        Set<List<Double>> whole = bothWholeStates();
        Set<List<Double>> seen = new HashSet<>();
        List<String> moments = List.of(
                ".work",
                ".work/spool",
                ".work/next/hours/TX-2016.parquet",
                ".work/next/hours/TX-2017.parquet",
                ".work/next/units.parquet",
                ".work/next/attributes.parquet",
                ".work/next/store.properties",
                ".previous");
        for (int kill = 0; kill < 2 * moments.size(); kill++) {
            Process process = startAlternating();
            try (Reader lines = process.inputReader(StandardCharsets.UTF_8)) {
                Path sign = sandbox.store().resolve(moments.get(kill / 2));
                assertEquals('s', lines.read());
                // Every other kill meets a warm process, which is further along by the time that it dies.
                lines.skip(kill % 2 == 0 ? 0 : (IngestProcess.STARTED + "\ndone").length() - 1);
                while (process.isAlive() && !Files.exists(sign)) {
                    Thread.onSpinWait();
                }
                assertTrue(process.isAlive(), "It never reached " + sign);
                process.destroyForcibly();
            } finally {
                process.destroyForcibly().waitFor();
            }
            seen.add(totals());
            assertTrue(whole.containsAll(seen), "after a kill at " + moments.get(kill / 2));
            sandbox.ingest(reissue);
            assertEquals(before.keySet(), sandbox.checksums("").keySet());
        }
    }

    @Test
    void readersBesideAWriterSeeBothWholeStatesAndNoOther() throws IOException, InterruptedException {
        Set<List<Double>> whole = bothWholeStates();
        CompletableFuture<Void> writer = CompletableFuture.runAsync(() -> {
            for (int run = 0; run < 20; run++) {
                sandbox.ingest(run % 2 == 0 ? original : reissue);
            }
        });
        Set<List<Double>> seen = new HashSet<>();
        while (!writer.isDone()) {
            seen.add(totals());
        }
        writer.join();
        assertEquals(whole, seen);
    }

    @Test
    void anOpenStoreKeepsItsState() {
        List<Double> old = totals();
        try (Store store = Store.open(sandbox.store())) {
            sandbox.ingest(reissue);
            assertEquals(
                    old.get(0),
                    store.history(sandbox.ids().get(0), DateRange.ALL)
                            .total(Measure.HEAT_MMBTU)
                            .orElseThrow());
        }
        assertNotEquals(old, totals());
    }

    @Test
    void aKillBetweenTheTwoRenamesLeavesTheOldState() throws IOException {
        List<Double> old = totals();
        Files.move(sandbox.store().resolve("current"), sandbox.store().resolve(".previous"));
        assertEquals(old, totals());
        assertFalse(sandbox.ingest(original).changed());
        assertEquals(before, sandbox.checksums(""));
    }

    @Test
    void aSecondWriterIsRefused() throws IOException, InterruptedException {
        try (StoreUpdate first = StoreUpdate.begin(sandbox.store())) {
            assertMentions(sandbox.refusal(reissue), "Another ingest");
            assertMentions(
                    IngestProcess.outcomes(IngestProcess.start(List.of(), sandbox.store(), List.of(reissue))),
                    "Another ingest");
            assertTrue(Files.exists(first.scratch()));
        }
        assertEquals(before, sandbox.checksums(""));
    }

    /** A limit on file size makes a write fail as a full disk does: first in the spool, then in a rewritten hour file. */
    @Test
    void aDiskThatTakesNoMoreChangesNothing() throws IOException, InterruptedException {
        List<String> limited = List.of(Needs.program("bash").toString(), "-c", "ulimit -f 100; exec \"$@\"", "bash");
        Path oneRow = sandbox.file("one.csv", SampleRows.SHORT_HEADER + "TX,1,A,2017-01-01,0,1,5,50\n");
        List<String> outcomes =
                IngestProcess.outcomes(IngestProcess.start(limited, sandbox.store(), List.of(reissue, oneRow)));
        assertEquals(2, outcomes.size());
        outcomes.forEach(outcome -> assertMentions(outcome, "Could not ingest", "free space"));
        assertEquals(before, sandbox.checksums(""));
    }

    @Test
    void cutOffAndCorruptArchivesChangeNothing() throws IOException {
        for (byte[] archive : List.of(zip(Map.of("a.csv", utf8(REISSUE))), gzip(utf8(REISSUE)))) {
            for (int length : new int[] {6, archive.length / 2, archive.length - 3}) {
                assertMentions(
                        sandbox.refusal(reissue, sandbox.file("cut", Arrays.copyOf(archive, length))), "cut off");
            }
        }
        byte[] wrongChecksum = zip(Map.of("a.csv", utf8(REISSUE)));
        wrongChecksum[new String(wrongChecksum, StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2") + 16] ^= 1;
        assertMentions(sandbox.refusal(sandbox.file("flipped.zip", wrongChecksum)), "checksum");
        assertEquals(before, sandbox.checksums(""));
    }

    @Test
    void filesBeyondTheLimitsAreRefusedInASmallHeap() throws IOException, InterruptedException {
        byte[] deep = utf8(SampleRows.SHORT_HEADER);
        for (int level = 0; level < 6; level++) {
            deep = zip(Map.of("inner.zip", deep));
        }
        byte[] blankLines = utf8(SampleRows.SHORT_HEADER + "\n".repeat(40 << 20));
        List<Path> files = List.of(
                sandbox.file("long.csv", SampleRows.SHORT_HEADER + "x".repeat(3_000_000)),
                sandbox.file("wide.csv", SampleRows.SHORT_HEADER + "x,".repeat(6000)),
                sandbox.file("long.json", "[{\"a\": \"" + "x".repeat(3_000_000) + "\"}]"),
                sandbox.file("deep.zip", deep),
                sandbox.file("large.zip", zip(Map.of("a.zip", zip(Map.of("a.csv", blankLines))))),
                sandbox.file("large.gz", gzip(blankLines)),
                sandbox.file("units.csv", SampleRows.SHORT_HEADER + numbered("TX,1,U#,2017-01-01,0,1,5,50\n")),
                sandbox.file("attributes.csv", "Facility ID,Unit ID,Year\n" + numbered("1,U#,2017\n")),
                sandbox.file("same.csv", SampleRows.SHORT_HEADER + "TX,1,A,2017-01-01,0,1,5,50\n".repeat(600_000)));
        List<String> outcomes = IngestProcess.outcomes(IngestProcess.start(List.of(), sandbox.store(), files));
        for (int i = 0; i < files.size(); i++) {
            assertMentions(outcomes.get(i), files.get(i).toString(), "limit");
        }
        assertEquals(before, sandbox.checksums(""));
    }

    private static String numbered(String row) {
        return IntStream.range(0, 500_000)
                .mapToObj(i -> row.replace("#", "" + i))
                .collect(Collectors.joining());
    }

    @Test
    void aNewerFormatDamageAndSomeoneElsesFolderAreRefused() throws IOException {
        Path hours = sandbox.store().resolve("current/hours/TX-2017.parquet");
        byte[] bytes = Files.readAllBytes(hours);
        bytes[bytes.length / 2] ^= 1;
        Files.write(hours, bytes);
        assertMentions(assertThrows(BadInputException.class, this::totals), "TX-2017.parquet", "checksum");
        Files.writeString(sandbox.store().resolve("current/store.properties"), "format=3\n");
        assertMentions(sandbox.refusal(reissue), "format 3", "newer cems");
        Sandbox other = sandbox.sub("other");
        Path theirs = other.sub("store/current").file("thesis.txt", "mine");
        assertMentions(other.refusal(reissue), "is no store");
        assertTrue(Files.exists(theirs));
    }
}
