package cems.ingest;

import static cems.ingest.Sandbox.assertMentions;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Attributes by year, and unit ids that went through a spreadsheet. */
class AttributesTest {
    private static final String HEADER =
            "State,Facility ID,Unit ID,Year,Primary Fuel Type,Secondary Fuel Type,Unit Type,"
                    + "Associated Generators & Nameplate Capacity (MWe)\n";

    @TempDir
    Path folder;

    @Test
    void aUnitHasTheFuelOfItsYearAndBorrowsOnlyWhatLasts() throws IOException {
        Sandbox sandbox = new Sandbox(folder);
        sandbox.ingestRows("TX,1,A,2017-01-01,0,1,5,50", "TX,1,A,2024-01-01,0,1,5,50");
        IngestReport report = sandbox.ingest(sandbox.file(
                "f.csv",
                HEADER + "TX,1,A,2017,\"Coal, Pipeline Natural Gas\",,Tangentially-fired,\n"
                        + "TX,1,A,2025,Pipeline Natural Gas,Diesel Oil,Tangentially-fired,\"G1 (100.5), ST (50)\"\n"));
        MonitoredUnit then =
                sandbox.units(UnitFilter.ALL.withPeriod(DateRange.year(2017))).get(0);
        assertEquals(
                List.of(Fuel.COAL, UnitType.STEAM, ""),
                List.of(then.fuel(), then.type(), then.text(Attribute.SECONDARY_FUEL)));
        assertEquals(Map.of("G1", 100.5, "ST", 50.0), then.nameplateMw());
        UnitFilter later = UnitFilter.ALL.withPeriod(DateRange.year(2024));
        assertEquals(
                2025, sandbox.units(later.withFuels(Set.of(Fuel.GAS))).get(0).fuelYear());
        assertEquals(List.of(), sandbox.units(later.withFuels(Set.of(Fuel.COAL))));
        assertMentions(report.notices(), "1_A in 2024 from 2025");
    }

    @Test
    void hoursMoveToTheirStatesFileOnceItIsKnown() throws IOException {
        Sandbox sandbox = new Sandbox(folder);
        sandbox.ingest(sandbox.file("h.csv", "Facility ID,Unit ID,Date,Hour,Gross Load (MW)\n1,A,2017-01-01,0,5\n"));
        sandbox.ingest(sandbox.file("f.csv", HEADER + "wv,1,A,2017,Coal,,,\n"));
        assertEquals(
                Set.of(Path.of("current/hours/WV-2017.parquet").toString()),
                sandbox.checksums("current/hours").keySet());
        assertArrayEquals(new double[] {5}, sandbox.history("1_A").values(Measure.GROSS_LOAD_MW));
    }

    @ParameterizedTest
    @CsvSource({
        "002001,2001",
        "6-1,1-Jun",
        "6-1,06. Jan",
        "6-1,6/1/2019",
        "6-1,2019-06-01",
        "6-1,43617",
        "1-45,Jan-45",
        "MAR1,1-Mar",
        "1E2,1.00E+02",
        "1.10,1.1"
    })
    void aDamagedIdIsMatchedWhicheverFileComesFirst(String original, String damaged) throws IOException {
        Sandbox sandbox = new Sandbox(folder);
        sandbox.ingestRows("TX,1," + original + ",2017-01-01,0,1,5,50");
        IngestReport report = sandbox.ingest(sandbox.file("f.csv", HEADER + "TX,1," + damaged + ",2017,Coal,,,\n"));
        assertMentions(report.notices(), "1_" + damaged + " as 1_" + original);
        assertEquals(Fuel.COAL, sandbox.units(UnitFilter.ALL).get(0).fuel());

        Sandbox reverse = sandbox.sub("reverse");
        reverse.ingestRows("TX,1," + damaged + ",2017-01-01,0,1,5,50");
        assertEquals(
                1,
                reverse.ingestRows("TX,1," + original + ",2017-01-01,0,1,5,50")
                        .rows()
                        .unchanged());
        assertEquals(List.of("1_" + original), reverse.ids());
    }

    @Test
    void idsThatFitSeveralOrNoneAreReportedAndLookalikesInOneFileStayApart() throws IOException {
        Sandbox sandbox = new Sandbox(folder);
        List<String> ids = List.of("1,001", "1,01", "2,01", "2,1", "3,1-2", "3,2-1");
        sandbox.ingestRows(
                ids.stream().map(id -> "TX," + id + ",2017-01-01,0,0,,").toArray(String[]::new));
        IngestReport report = sandbox.ingest(sandbox.file(
                "f.csv",
                HEADER
                        + "TX,1,1,2017,Coal,,,\nTX,2,1,2017,Coal,,,\nTX,3,2-Jan,2017,Coal,,,\nTX,3,5-May,2017,Coal,,,\n"
                        + "TX,3,7.0,2017,Coal,,,\n"));
        assertMentions(report.notices(), "could be 001 or 01", "3_5-May", "3_7.0");
        assertEquals(ids.size(), sandbox.ids().size());
        assertEquals(
                List.of("2_1", "3_1-2"),
                sandbox.units(UnitFilter.ALL.withFuels(Set.of(Fuel.COAL))).stream()
                        .map(MonitoredUnit::id)
                        .toList());
    }
}
