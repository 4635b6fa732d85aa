package cems.ingest;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cems.ingest.SeriesOptions.TimeBasis;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SeriesTest {
    private static final LocalDateTime NEW_YEAR = LocalDateTime.parse("2017-01-01T00:00");

    private final List<String> notices = new ArrayList<>();
    private final SeriesOptions options = SeriesOptions.DEFAULT.withNotices(notices::add);

    @TempDir
    Path folder;

    private Series read(SeriesOptions how, String... texts) throws IOException {
        List<Path> files = new ArrayList<>();
        for (String text : texts) {
            files.add(Files.writeString(folder.resolve("s" + files.size() + ".csv"), text));
        }
        return Series.read(files, how);
    }

    /** One row an hour from the new year. A null leaves its hour out. */
    private static String ours(String... cells) {
        StringBuilder text = new StringBuilder("time,demand_mw,wind_mw\n");
        for (int hour = 0; hour < cells.length; hour++) {
            text.append(cells[hour] == null ? "" : NEW_YEAR.plusHours(hour) + "," + cells[hour] + "\n");
        }
        return text.toString();
    }

    private void refused(SeriesOptions how, String expected, String... texts) {
        String message = assertThrows(BadInputException.class, () -> {
                    Series series = read(how, texts);
                    series.demandMw();
                    series.windMw();
                })
                .getMessage();
        assertTrue(message.matches(".*" + expected + ".*"), message);
    }

    /** The JDK's zone rules write a year of known hours, and each must come back to its place. */
    @ParameterizedTest
    @CsvSource({
        "timestamp,               0, America/Chicago,  uuuu-MM-dd HH:mm",
        "timestamp,               0, -06:00,           uuuu-MM-dd HH:mm",
        "Hour Ending,             1, -06:00,           MM/dd/uuuu HH:mm",
        "time,                    0, America/Chicago,  uuuu-MM-dd HH:mmxxx",
        "Timestamp (Hour Ending), 1, America/New_York, M/d/uuuu h a z",
        "UTC Time at End of Hour, 1, UTC,              dd.MM.uuuu HH:mm"
    })
    void everyHourOfAYearLandsOnItsStandardHour(String column, int ending, String zone, String pattern)
            throws IOException {
        DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.US);
        ZonedDateTime first = NEW_YEAR.atZone(ZoneOffset.ofHours(-6)).withZoneSameInstant(ZoneId.of(zone));
        StringBuilder text = new StringBuilder(column + ",Region Code,demand\n");
        for (int hour = 0; hour < 8760; hour++) {
            text.append(format.format(first.plusHours(hour + ending)) + ",TEX," + (9000 + hour) + "\n");
        }
        Series series = read(options, text.toString());
        assertEquals(NEW_YEAR, series.start());
        assertArrayEquals(IntStream.range(9000, 17760).asDoubleStream().toArray(), series.demandMw());
    }

    @Test
    void utcNeedsTheFleetsZone() throws IOException {
        String text = "time,demand_mw\n2017-07-01T06:00Z,5\n";
        refused(options, "--utc-offset", text);
        Series series = read(options.withStandardOffset(ZoneOffset.ofHours(-6)), text);
        assertEquals(LocalDateTime.parse("2017-07-01T00:00"), series.start());
    }

    @Test
    void ourLayoutIsStandardTimeUnlessTold() throws IOException {
        String text = "time,demand_mw\n2017-11-05T01:00,1\n2017-11-05T01:00,2\n";
        refused(options, "line 3.*line 2.*--time-basis", text);
        assertArrayEquals(
                new double[] {1, 2},
                read(options.withTimeBasis(TimeBasis.CLOCK), text).demandMw());
    }

    @Test
    void aDateColumnMayStandBesideTheHour() throws IOException {
        Series series = read(options, "OperDay,HourEnding,load\n12/31/2016,24:00,1\n01/01/2017,01:00,2\n");
        assertEquals(NEW_YEAR.minusHours(1), series.start());
        assertArrayEquals(new double[] {1, 2}, series.demandMw());
    }

    @Test
    void gapsAreRefusedOrFilledAndListed() throws IOException {
        String text = ours("10,1", null, ",2", "40,-3");
        refused(options, "s0.csv, line 3.*gap of 2 hours, 2017-01-01T01:00.*--fill-gaps 2", text);
        refused(options.withFillGaps(1), "gap of 2 hours", text);
        Series filled = read(options.withFillGaps(2).withFrom(NEW_YEAR.plusHours(2)), text);
        assertArrayEquals(new double[] {30, 40}, filled.demandMw());
        assertArrayEquals(new double[] {2, 0}, filled.windMw());
        assertTrue(notices.toString().matches(".*filled demand for 2 hours.*line 4.*negative.*"), notices.toString());
    }

    @Test
    void aSpikeIsNamedAndBridgedOnRequest() throws IOException {
        String[] cells = IntStream.range(0, 24)
                .mapToObj(hour -> (hour == 9 ? 1090 : 100 + hour) + ",0")
                .toArray(String[]::new);
        assertEquals(1090, read(options, ours(cells)).demandMw()[9]);
        assertTrue(notices.toString().matches(".*line 11.*1090.*spike.*"), notices.toString());
        assertEquals(109, read(options.withFillGaps(1), ours(cells)).demandMw()[9]);
    }

    @Test
    void badInputNamesItsPlaceAndFix() {
        refused(options, "line 3.*wind_mw is \"-1\".*negative", ours("1,1", "1,-1"));
        refused(options, "line 2.*absurd", ours("2147483647,1"));
        refused(options, "line 3.*gap of 1 hour", ours("1,1", ",1"));
        refused(options.withFillGaps(3), "end of the series", ours("1,1", ",1"));
        refused(options, "line 2.*not on the hour", "time,demand_mw\n2017-01-01T00:15,1\n");
        refused(options.withHours(3), "covers 2 hours.*--hours", ours("1,1", "1,1"));
        refused(options.withFrom(NEW_YEAR.plusDays(1)), "2017-01-02.*--from", ours("1,1"));
        refused(options.withMustTake(List.of("solar")), "\"solar\".*\"wind_mw\"", ours("1,1"));
        refused(options.withMustTake(List.of("wind")), "exceeds demand by 2.0", ours("1,3"));
        refused(options, "same period", "time,demand\n2017-01-01,1\n", "time,wind\n2018-01-01,1\n");
    }

    @Test
    void flagsPickAmongFilesAndAreas() throws IOException {
        refused(options, "s1.csv.*s0.csv.*--demand-column", ours("1,1"), ours("2,1"));
        assertEquals(
                2,
                read(options.withDemandColumn("s1.csv:demand_mw"), ours("1,1"), ours("2,1"))
                        .demandMw()[0]);
        assertArrayEquals(
                new double[] {1, 2},
                read(options, ours(null, "2,1"), ours("1,1")).demandMw());
        String areas = "Balancing Authority,time,demand\nERCO,2017-01-01,1\nPJM,2017-01-01,2\n";
        refused(options, "ERCO.*PJM.*--area", areas);
        assertEquals(2, read(options.withArea("pjm"), areas).demandMw()[0]);
    }
}
