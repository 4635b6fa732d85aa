package cems.ingest;

import static cems.ingest.Sandbox.assertMentions;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import cems.ingest.SeriesOptions.TimeBasis;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is peculiar to EIA's and ERCOT's series, and the one clock that they are put on. */
class GridLayoutsTest {
    private static final String BULK =
            "Balancing Authority,Local Time at End of Hour,UTC Time at End of Hour,Demand (MW)";
    private static final String FROM = ",Net Generation (MW) from ";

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

    @Test
    void bothHalvesOfAFuelAreSummed() throws IOException {
        String text = BULK + FROM + "Wind without Integrated Battery Storage (Adjusted)" + FROM
                + "Wind with Integrated Battery Storage (Adjusted)" + FROM + "Solar with Integrated Battery Storage"
                + FROM
                + "Solar without Integrated Battery Storage (Adjusted)" + FROM
                + "Solar witho Integrated Battery Storage (Adjusted)"
                + FROM + "Hydropower Excluding Pumped Storage" + FROM + "Pumped Storage  (Adjusted)\n"
                + "ERCO,07/20/2025 1:00:00 AM,07/20/2025 6:00:00 AM,500,200,10,999,30,5,40,-8\n"
                + "ERCO,07/20/2025 2:00:00 AM,07/20/2025 7:00:00 AM,500,200,,999,30,,40,\n";
        Series series = read(options, text);
        assertArrayEquals(new double[] {210, 200}, series.windMw());
        assertArrayEquals(new double[] {35, 30}, series.column("solar"));
        assertArrayEquals(new double[] {32, 40}, series.column("hydro_mw"));
        Series holed = read(options, text.replace("500,200,10", "500,NA,10"));
        assertMentions(assertThrows(BadInputException.class, holed::windMw), "line 2", "gap");
    }

    @Test
    void everyFileIsPutOnTheClockOfTheAreasPlants() throws IOException {
        String miso = BULK + "\nMISO,01/20/2025 1:00:00 AM,01/20/2025 6:00:00 AM,500\n";
        Series series = read(options, "time,wind_mw\n2025-01-20T05:00Z,7\n", miso);
        assertEquals(LocalDateTime.parse("2025-01-19T23:00"), series.start());
        assertEquals(Optional.of(ZoneOffset.ofHours(-6)), series.standardOffset());
        assertArrayEquals(new double[] {7}, series.windMw());
        assertEquals(
                LocalDateTime.parse("2025-01-20T00:00"),
                read(options.withRecordsOffset(ZoneOffset.ofHours(-5)), miso).start());
    }

    @Test
    void noFlagIsIgnoredInSilence() throws IOException {
        String text = "date_time,demand (MW)\n2018-07-01 07:00:00,100\n";
        SeriesOptions arizona = options.withStandardOffset(ZoneOffset.ofHours(-7));
        assertMentions(assertThrows(BadInputException.class, () -> read(arizona, text)), "--time-basis utc");
        assertEquals(
                LocalDateTime.parse("2018-07-01T00:00"),
                read(arizona.withTimeBasis(TimeBasis.UTC), text).start());
        read(arizona.withArea("AZPS"), text.replace("date_time", "time"));
        read(arizona.withTimeBasis(TimeBasis.CLOCK), text.replace(":00,", ":00Z,"));
        assertMentions(notices, "--utc-offset does not move", "--area picks no rows", "--time-basis does not apply");
    }

    @Test
    void theSecondHourEndingOneIsAnHourOfItsOwn() throws IOException {
        Series series = read(options, """
                Time (Hour-Ending),ERCOT.LOAD
                2024-11-03 00:00:00,1
                2024-11-03 01:00:00,2
                2024-11-03 01:00:00,3
                2024-11-03 02:00:00,4
                2024-11-03 03:00:00,5
                """);
        assertEquals(LocalDateTime.parse("2024-11-02T22:00"), series.start());
        assertArrayEquals(new double[] {1, 2, 3, 4, 5}, series.demandMw());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"Date,Fuel,Total|11/03/2024,", "Date-Fuel,Daily MWH|11/03/24 - "})
    void aFuelThatErcotAddsCountsAsOther(String header, String day) throws IOException {
        StringBuilder text = new StringBuilder(header);
        IntStream.rangeClosed(1, 96)
                .forEach(quarter -> text.append("," + LocalTime.MIDNIGHT.plusMinutes(15L * quarter)));
        text.append(",01:15 (DST),01:30 (DST),01:45 (DST),02:00 (DST)\n");
        Map.of("Wind", 1, "Hydro", 10, "Other", 20, "WSL", -2)
                .forEach((fuel, mwh) -> text.append(day + fuel + ",0" + ("," + mwh).repeat(96) + ",5,5,5,5\n"));
        Series series = read(options, text.toString());
        assertEquals(LocalDateTime.parse("2024-11-02T23:00"), series.start());
        assertEquals(25, series.hours());
        assertArrayEquals(new double[] {4, 4, 20, 4}, Arrays.copyOf(series.windMw(), 4));
        assertEquals(4 * 28, series.column("other")[0]);
        assertEquals(
                4 * 18,
                read(options.withMustTake(List.of("hydro", "other")), text.toString())
                        .column("other")[0]);
    }
}
