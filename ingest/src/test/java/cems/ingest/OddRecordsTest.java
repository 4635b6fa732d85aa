package cems.ingest;

import static cems.ingest.Sandbox.assertMentions;
import static java.lang.Double.NaN;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Records with impossible values, words for no value, other units and other clocks. */
class OddRecordsTest {
    private Sandbox sandbox;

    @BeforeEach
    void makeSandbox(@TempDir Path folder) {
        sandbox = new Sandbox(folder);
    }

    /** With commas the file is read as bytes, and with semicolons as a table. */
    @ParameterizedTest
    @ValueSource(strings = {",", ";"})
    void anImpossibleValueIsMissingAndTheRestOfItsRowIsKept(String separator) throws IOException {
        String text = SampleRows.SHORT_HEADER + """
                TX,1,A,2017-01-01,0,1,5,50
                TX,1,A,2017-01-01,1,1,6,-.5
                TX,1,A,2017-01-01,2,1,6,-.5
                TX,1,A,2017-01-01,3,60,7,70
                TX,1,A,2017-01-01,4,1,-0,80
                """;
        IngestReport report = sandbox.ingest(sandbox.file("in.csv", text.replace(",", separator)));
        UnitHistory history = sandbox.history("1_A");
        assertArrayEquals(new double[] {50, NaN, NaN, 70, 80}, history.values(Measure.HEAT_MMBTU));
        assertArrayEquals(new double[] {5, 6, 6, 7, 0}, history.values(Measure.GROSS_LOAD_MW));
        assertArrayEquals(new double[] {1, 1, 1, NaN, 1}, history.values(Measure.OPERATING_TIME));
        assertMentions(
                report.notices(),
                "3 impossible values",
                "line 3: Heat",
                "line 4: Heat",
                "is -0.5",
                "line 5: Operating");
    }

    @Test
    void wordsForNoValueAreBlankButAUnitMayBeCalledSo() throws IOException {
        IngestReport report = sandbox.ingest(
                sandbox.file(
                        "in.csv",
                        "Facility ID,Unit ID,Date,Hour,Gross Load (MW),CO2 Mass Measure Indicator,Unit Type\n1,NA,2017-01-01,0,5,null,EMPTY\n"),
                sandbox.file(
                        "units.csv", "facilityId,unitId,year,associatedStacks,maxHourlyHIRate\n1,NA,2017,NA,NaN\n"));
        assertEquals(Map.of(), sandbox.units(UnitFilter.ALL).get(0).attributes());
        assertEquals(Indicator.NONE, sandbox.history("1_NA").indicators(Measure.CO2_TON)[0]);
        assertMentions(report.notices(), "\"null\" is read as blank", "\"EMPTY\"", "\"NA\"", "\"NaN\"");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "#CEM\n",
                "ORISID,BLRID,YYMMDD,HOUR,NOXMASS,SO2MASS,NOXRATE,OPTIME,GLOAD,SLOAD,HTINPUT,HTINPUTMEASURE,SO2MEASURE,NOXMMEASURE,NOXRMEASURE,UNITFLOW\n"
            })
    void theSmokeLayout(String top) throws IOException {
        IngestReport report = sandbox.ingest(sandbox.file("HOUR_UNIT.txt", top + """
                3,"1","991231",23,-9,-9,-9,0,-9,-9,-9,,,,,-9
                3,"1","000101",0,12.5,3,.025,1,50,-9,500,01,2,3,4,-9
                """));
        UnitHistory history = sandbox.history("3_1");
        assertEquals(LocalDateTime.parse("1999-12-31T23:00"), history.time(0));
        assertArrayEquals(new double[] {NaN, 12.5}, history.values(Measure.NOX_LB));
        assertArrayEquals(new double[] {NaN, 500}, history.values(Measure.HEAT_MMBTU));
        assertEquals(Indicator.MEASURED, history.indicators(Measure.HEAT_MMBTU)[1]);
        assertEquals(Indicator.SUBSTITUTE, history.indicators(Measure.NOX_LB)[1]);
        assertFalse(report.notices().toString().contains("impossible"));
    }

    @Test
    void steamInPoundsIsStoredInThousands() throws IOException {
        sandbox.ingest(
                sandbox.file("in.csv", "Facility ID,Unit ID,Date,Hour,steam_load_lbs\n1,A,2017-01-01,0,123400\n"));
        assertArrayEquals(new double[] {123.4}, sandbox.history("1_A").values(Measure.STEAM_LOAD_KLB_PER_H));
    }

    @Test
    void aReporterFromAprilGetsOffHoursInItsSeasonOnly() throws IOException {
        StringBuilder text = new StringBuilder(SampleRows.SHORT_HEADER + "TX,1,APR,2017-04-09,5,1,5,50\n");
        IntStream.rangeClosed(1, 12)
                .forEach(month -> text.append("TX,1,ALL," + LocalDate.of(2017, month, 1) + ",0,.5,5,50\n"));
        sandbox.ingest(sandbox.file("in.csv", text.toString()));
        UnitHistory history = sandbox.history("1_APR");
        assertEquals(LocalDateTime.parse("2017-04-01T00:00"), history.time(0));
        assertEquals(LocalDateTime.parse("2017-09-30T23:00"), history.time(history.hours() - 1));
    }

    @Test
    void aFlagThatDoesNotApplyIsNamed() throws IOException {
        IngestReport report = Ingest.into(sandbox.store())
                .hoursFromUtc(-6)
                .absentHours(AbsentHours.OFF)
                .tableOptions(TableOptions.DEFAULT.withSheet("A"))
                .run(List.of(sandbox.file("in.csv", SampleRows.SHORT_HEADER + "TX,1,A,2017-01-01,0,0,,\n")));
        assertMentions(report.notices(), "--utc-offset does not", "--absent-hours off does not", "--sheet does not");
    }

    @Test
    void plantsInTwoZonesCanBeReadOnOneClock() throws IOException {
        sandbox.ingestRows(
                "IL,1,A,2017-01-01,23,1,5,50",
                "IL,1,B,2017-01-01,23,1,5,50",
                "OH,2,A,2017-01-01,0,1,1,1",
                "OH,2,A,2017-01-02,0,1,6,60");
        try (Store store = Store.open(sandbox.store())) {
            ZoneOffset clock = store.standardOffset(store.units(UnitFilter.ALL)).orElseThrow();
            assertEquals(ZoneOffset.ofHours(-6), clock);
            LocalDate day = LocalDate.of(2017, 1, 1);
            UnitHistory eastern = store.history("2_A", new DateRange(day, day), clock);
            assertEquals(0, eastern.indexOf(day.atTime(23, 0)));
            assertArrayEquals(new double[] {6}, eastern.values(Measure.GROSS_LOAD_MW));
        }
    }

    @Test
    void aZipOfZipsIsRefusedWhereverItIsCut() throws IOException {
        byte[] inner =
                Sandbox.zip(Map.of("a.csv", Sandbox.utf8(SampleRows.SHORT_HEADER + "TX,1,A,2017-01-01,0,1,5,50\n")));
        CRC32 checksum = new CRC32();
        checksum.update(inner);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream outer = new ZipOutputStream(bytes)) {
            for (String name : List.of("1.zip", "2.zip")) {
                ZipEntry stored = new ZipEntry(name);
                stored.setMethod(ZipEntry.STORED);
                stored.setSize(inner.length);
                stored.setCrc(checksum.getValue());
                outer.putNextEntry(stored);
                outer.write(inner);
            }
        }
        int entry = 30 + "1.zip".length() + inner.length;
        for (int length : new int[] {entry - 1, entry, entry + 50, 2 * entry, bytes.size() - 1}) {
            assertMentions(
                    sandbox.refusal(sandbox.file("year.zip", Arrays.copyOf(bytes.toByteArray(), length))), "cut off");
        }
        assertEquals(
                2, sandbox.ingest(sandbox.file("year.zip", bytes.toByteArray())).files());
    }
}
