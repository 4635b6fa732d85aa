package cems.ingest;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cems.testing.Needs;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The files as ERCOT and EIA issue them. */
class PublishedSeriesTest {
    private final List<String> notices = new ArrayList<>();
    private final SeriesOptions options = SeriesOptions.DEFAULT.withNotices(notices::add);

    private static Series read(SeriesOptions options, String... names) {
        return Series.read(
                Arrays.stream(names)
                        .map(name -> Needs.shared("data/series/" + name))
                        .toList(),
                options);
    }

    @Test
    void theWorkbooksLoadEqualsTheStandardTimeSeriesHourForHour() {
        Series ours = read(options, "ercot-2017-hourly.csv");
        ours.windMw();
        double[] demand = ours.demandMw();
        assertEquals(List.of(), notices);
        Series workbook = read(options, "native_Load_2017.xlsx");
        assertEquals(LocalDateTime.parse("2017-01-01T00:00"), workbook.start());
        assertEquals(8760, workbook.hours());
        assertArrayEquals(demand, workbook.demandMw(), 0.0501);
    }

    @Test
    void theTwoWorkbooksGiveTheWholeSeries() {
        Series ours = read(options, "ercot-2017-hourly.csv");
        Series issued = read(options, "native_Load_2017.xlsx", "IntGenbyFuel2017.xlsx");
        assertEquals(ours.start(), issued.start());
        assertArrayEquals(ours.windMw(), issued.windMw(), 0.0501);
        for (String name : List.of("solar_mw", "nuclear_mw", "coal_mw", "gas_cc_mw", "gas_other_mw", "other_mw")) {
            assertArrayEquals(ours.column(name), issued.column(name), 0.0501, name);
        }
    }

    /** ERCOT's peak of 2015 came in the hour ending 17:00 daylight time on 10 August. */
    @Test
    void theBinaryWorkbookHasEveryHourOfItsYear() {
        Series year = read(options, "native_load_2015.xls");
        double[] demand = year.demandMw();
        assertEquals(LocalDateTime.parse("2015-01-01T00:00"), year.start());
        assertEquals(8760, demand.length);
        int peak = IntStream.range(0, 8760)
                .reduce((a, b) -> demand[a] < demand[b] ? b : a)
                .orElseThrow();
        assertEquals(LocalDateTime.parse("2015-08-10T15:00"), year.start().plusHours(peak));
    }

    @Test
    void demandAndWindComeFromDifferentFiles() {
        Series series = read(options.withDemandColumn("COAST"), "native_Load_2017.xlsx", "ercot-2017-hourly.csv");
        assertEquals(8791.789509, series.demandMw()[0], 1e-6);
        assertEquals(2144.8, series.windMw()[0]);
    }

    @Test
    void bothUnmarkedClockChangesLandOnTheirStandardHours() {
        Series year = read(options, "ERCOT_2018_Hourly_Wind_Output.csv");
        double[] demand = year.demandMw();
        assertEquals(8760, demand.length);
        int march11 = (31 + 28 + 10) * 24;
        assertArrayEquals(new double[] {33166, 31406, 30342}, Arrays.copyOfRange(demand, march11, march11 + 3));
        int november4 = (365 - 31 - 27) * 24;
        assertArrayEquals(
                new double[] {8724, 8341, 8098, 7634}, Arrays.copyOfRange(year.windMw(), november4 - 1, november4 + 3));
    }

    @Test
    void eiasBulkLayoutGoesFromUtcToCentralStandardTime() {
        Series day = read(options.withMustTake(List.of("nuclear")), "EIA930_BALANCE_2018_excerpt.csv");
        assertEquals(LocalDateTime.parse("2018-07-01T23:00"), day.start());
        assertEquals(24, day.hours());
        assertEquals(46784 - 5029, day.demandMw()[0]);
        assertEquals(9253, day.windMw()[0]);
        assertTrue(notices.toString().contains("left out"), notices.toString());
    }

    @Test
    void eiasWebExportHasWindAndNoDemand() {
        Series week = read(options, "930-data-export.csv");
        assertEquals(LocalDateTime.parse("2024-05-24T22:00"), week.start());
        assertEquals(54995.2, week.windMw()[0]);
        assertEquals(169, week.hours());
        assertTrue(assertThrows(BadInputException.class, week::demandMw)
                .getMessage()
                .contains("--demand-column"));
    }
}
