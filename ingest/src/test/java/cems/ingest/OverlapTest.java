package cems.ingest;

import static cems.ingest.Sandbox.assertMentions;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a run does to the hours that are already stored, and what it says of them. */
class OverlapTest {
    private static final double BLANK = Double.NaN;

    private Sandbox sandbox;

    @BeforeEach
    void makeSandbox(@TempDir Path folder) {
        sandbox = new Sandbox(folder);
    }

    @Test
    void blankZeroOffAndAbsentStayApart() throws IOException {
        IngestReport report = sandbox.ingestRows(
                "TX,1,A,2016-12-31,22,1,0,7", "TX,1,A,2016-12-31,23,0,,", "TX,1,A,2017-01-01,2,0.5,10,");
        UnitHistory history = sandbox.history("1_A");
        assertArrayEquals(new double[] {0, BLANK, BLANK, BLANK, 10}, history.values(Measure.GROSS_LOAD_MW));
        assertArrayEquals(new double[] {1, 0, BLANK, BLANK, 0.5}, history.values(Measure.OPERATING_TIME));
        assertEquals(
                List.of(0, 1, 4),
                IntStream.range(-1, 6).filter(history::reported).boxed().toList());
        assertEquals(OptionalDouble.of(5), history.total(Measure.GROSS_LOAD_MW));
        assertEquals(OptionalDouble.empty(), history.total(Measure.CO2_TON));
        assertEquals(List.of(new IngestReport.Hole("1_A", LocalDateTime.of(2017, 1, 1, 0, 0), 2)), report.holes());
        try (Store store = Store.open(sandbox.store())) {
            assertArrayEquals(
                    new double[] {10},
                    store.history("1_A", DateRange.year(2017)).values(Measure.GROSS_LOAD_MW));
            assertEquals(0, store.history("1_A", DateRange.year(2018)).hours());
        }
    }

    @Test
    void theSameFilesAgainChangeNoByte() throws IOException {
        Path first = sandbox.file("a.csv", SampleRows.bulk(SampleRows.generate(1, 100)));
        Path reissue = sandbox.file("b.csv", SampleRows.legacy(SampleRows.generate(2, 60)));
        sandbox.ingest(first, reissue);
        Map<String, Long> before = sandbox.checksums("");
        assertFalse(sandbox.ingest(first, reissue).changed());
        assertEquals(
                new IngestReport.Rows(0, 0, 300, Map.of()),
                sandbox.ingest(reissue).rows());
        assertEquals(before, sandbox.checksums(""));
    }

    @Test
    void overlappingPiecesInAnyOrderOnAnyThreadsGiveTheWhole() throws IOException {
        List<SampleRows.Row> rows = new ArrayList<>(SampleRows.generate(3, 2000));
        sandbox.ingest(sandbox.file("whole.csv", SampleRows.bulk(rows)));
        Collections.shuffle(rows, new Random(3));
        Sandbox pieces = sandbox.sub("pieces");
        for (int piece = 0; piece < 3; piece++) {
            Path file = pieces.file("piece.csv", SampleRows.bulk(rows.subList(3000 * piece, 3000 * piece + 4000)));
            IngestReport report =
                    Ingest.into(pieces.store()).threads(1 + 2 * piece).run(List.of(file));
            assertEquals(piece == 0 ? 0 : 1000, report.rows().unchanged());
        }
        assertEquals(sandbox.checksums("current/hours"), pieces.checksums("current/hours"));
    }

    @Test
    void aReissueReplacesValuesAndBlanksAndLeavesOtherStatesAlone() throws IOException {
        sandbox.ingestRows(
                "TX,1,A,2017-01-01,0,1,5,50",
                "TX,1,A,2017-01-01,1,1,6,60",
                "TX,1,A,2017-01-01,2,1,7,70",
                "NY,2,B,2017-01-01,0,1,8,80");
        IngestReport report = sandbox.ingestRows(
                "TX,1,A,2017-01-01,0,0,,", "TX,1,A,2017-01-01,2,1,7,70", "TX,1,A,2017-01-01,3,1,9,90");
        assertEquals(new IngestReport.Rows(1, 1, 1, Map.of()), report.rows());
        assertMentions(report.notices(), "1 earlier hours were kept");
        assertArrayEquals(new double[] {BLANK, 6, 7, 9}, sandbox.history("1_A").values(Measure.GROSS_LOAD_MW));
        assertArrayEquals(new double[] {8}, sandbox.history("2_B").values(Measure.GROSS_LOAD_MW));
    }

    @Test
    void fewerColumnsKeepTheOthersButNoStaleIndicator() throws IOException {
        String ids = "Facility ID,Unit ID,Date,Hour,CO2 Mass (short tons)";
        sandbox.ingest(sandbox.file(
                "all.csv",
                ids + ",CO2 Mass Measure Indicator,Gross Load (MW),State\n"
                        + "1,A,2017-01-01,0,3,Substitute,5,TX\n1,A,2017-01-01,1,4,Substitute,6,TX\n"));
        sandbox.ingest(sandbox.file("few.csv", ids + "\n1,A,2017-01-01,0,3\n1,A,2017-01-01,1,2\n"));
        UnitHistory history = sandbox.history("1_A");
        assertArrayEquals(new double[] {5, 6}, history.values(Measure.GROSS_LOAD_MW));
        assertArrayEquals(new double[] {3, 2}, history.values(Measure.CO2_TON));
        assertArrayEquals(new Indicator[] {Indicator.SUBSTITUTE, Indicator.NONE}, history.indicators(Measure.CO2_TON));
        assertEquals("TX", sandbox.units(UnitFilter.ALL).get(0).state());
    }

    @Test
    void aDownloadOfOperatingHoursGetsItsOffHoursBack() throws IOException {
        List<SampleRows.Row> rows = SampleRows.generate(4, 240);
        sandbox.ingest(sandbox.file("whole.csv", SampleRows.bulk(rows)));
        Sandbox other = sandbox.sub("operating");
        Path operating = other.file(
                "on.csv",
                SampleRows.bulk(rows.stream()
                        .filter(row -> !row.cells().get(0).equals("0"))
                        .toList()));
        assertFalse(Ingest.into(other.store())
                .absentHours(AbsentHours.UNKNOWN)
                .run(List.of(operating))
                .holes()
                .isEmpty());
        assertMentions(other.ingest(operating).notices(), "operating hours only");
        assertEquals(sandbox.checksums("current/hours"), other.checksums("current/hours"));
    }

    @Test
    void offHoursAreNotInventedForMissingMonthsOrOutsideTheOzoneSeason() throws IOException {
        String[] rows = {"TX,1,A,2017-02-01,0,1,5,50", "TX,1,A,2017-04-01,0,1,5,50", "TX,1,B,2017-05-02,0,1,5,50"};
        assertMentions(sandbox.ingestRows(rows).notices(), "--absent-hours off");
        IngestReport report = Ingest.into(sandbox.store())
                .absentHours(AbsentHours.OFF)
                .run(List.of(sandbox.folder().resolve("rows.csv")));
        assertEquals(
                List.of(new IngestReport.Hole("1_A", LocalDateTime.of(2017, 3, 1, 0, 0), 31 * 24)), report.holes());
        assertEquals(LocalDateTime.of(2017, 5, 1, 0, 0), sandbox.history("1_B").time(0));
        assertEquals(48, sandbox.history("1_B").hours());
    }
}
