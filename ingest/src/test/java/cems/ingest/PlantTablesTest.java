package cems.ingest;

import static cems.ingest.Sandbox.assertMentions;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import cems.testing.Needs;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files on plants and fuel. The small ones are synthetic, in their publishers' layouts. */
class PlantTablesTest {
    private static final String PLANTS = """
            2017 Form EIA-860 Data - Schedule 2
            Plant Code,Plant Name,State,Latitude,Longitude,Balancing Authority Code,Balancing Authority Name
            1,Near,TX,30.5,-97,ERCO,Electric Reliability Council of Texas
            2,Over the border,OK, , ,ERCO,Electric Reliability Council of Texas
            3,Panhandle,TX,35,-101,SWPP,Southwest Power Pool
            40,Renumbered,TX,31,-98,ERCO,Electric Reliability Council of Texas
            5,Windy,NM,34,-104,ERCO,Electric Reliability Council of Texas
            """;
    private static final String CROSSWALK = """
            CAMD_PLANT_ID,CAMD_UNIT_ID,EIA_PLANT_ID,EIA_GENERATOR_ID,EIA_NAMEPLATE_CAPACITY,EIA_BOILER_ID
            2,A,2,G1,100,B1
            4,1,40,G1,50,B1
            4,1,40,G1,50,B2
            9,A,,,,
            """;
    private static final String RECEIPTS = """
            YEAR,MONTH,Plant Id,Plant State,ENERGY_SOURCE,QUANTITY,Average Heat Content,FUEL_COST
            2017,2,1,TX,SUB,1000,17,200
            2017,2,1,TX,bit,500,24,300
            2017,2,3,TX,NG,10,1.03,.
            """;

    private Sandbox sandbox;

    @BeforeEach
    void makeSandbox(@TempDir Path folder) {
        sandbox = new Sandbox(folder);
    }

    private <T> T ask(Function<PlantTables, T> question) {
        try (Store store = Store.open(sandbox.store())) {
            return question.apply(store.plantTables());
        }
    }

    private void ingestGrid() throws IOException {
        sandbox.ingestRows(
                "TX,1,A,2017-01-01,0,1,5,50",
                "TX,3,A,2017-01-01,0,1,5,50",
                "TX,4,001,2017-01-01,0,1,5,50",
                "TX,9,A,2017-01-01,0,1,5,50");
        sandbox.ingest(sandbox.file("plants.csv", PLANTS), sandbox.file("crosswalk.csv", CROSSWALK));
    }

    @Test
    void anAuthorityHasItsPlantsThroughTheCrosswalkAndNamesThoseWithoutRecords() throws IOException {
        ingestGrid();
        List<String> notices = new ArrayList<>();
        UnitFilter erco = ask(tables -> tables.narrow(UnitFilter.ALL, List.of("erco"), notices::add));
        assertEquals(Set.of(1, 4), erco.facilityIds());
        assertMentions(notices.get(0), "1 monitored plant of ERCO: Over the border (2, OK)", "--state OK --year 2017");
        assertMentions(notices.get(1), "left out", "authority: 9.");
        assertEquals(2, ask(PlantTables::crosswalk).size());
    }

    @ParameterizedTest
    @CsvSource({"ERCOT,ERCO", "SPP,SWPP", "southwest,SWPP", "OK,ERCO"})
    void aWrongCodeGetsTheLikeliestFirst(String typed, String meant) throws IOException {
        ingestGrid();
        assertMentions(
                assertThrows(
                        BadInputException.class,
                        () -> ask(tables -> tables.narrow(UnitFilter.ALL, List.of(typed), notice -> {}))),
                "Did you mean " + meant);
    }

    @Test
    void anAuthorityWithoutUnitsIsRefusedRatherThanLettingAllThrough() throws IOException {
        ingestGrid();
        UnitFilter other = UnitFilter.ALL.withFacilityIds(List.of(3));
        assertMentions(
                assertThrows(
                        BadInputException.class, () -> ask(tables -> tables.narrow(other, List.of("ERCO"), any -> {}))),
                "no records of ERCO");
    }

    @Test
    void aCrosswalkThatPandasSavedStillFindsItsUnits() throws IOException {
        sandbox.ingestRows("TX,4,001,2017-01-01,0,1,5,50");
        sandbox.ingest(sandbox.file("crosswalk.csv", CROSSWALK.replace("4,1,40", "4,1.0,40")));
        MonitoredUnit unit = sandbox.units(UnitFilter.ALL).get(0);
        assertEquals(40, ask(tables -> tables.generators(unit)).get(0).plantId());
    }

    @Test
    void newMexicoIsAStateThoughItsCodeIsEiasSignForNoValue() throws IOException {
        sandbox.ingest(sandbox.file("plants.csv", PLANTS), sandbox.file("r.csv", RECEIPTS.replace("TX", "NM")));
        assertEquals("NM", ask(tables -> tables.plants(2017).get(5)).state());
        assertEquals("NM", ask(PlantTables::fuelPrices).get(0).state());
    }

    @Test
    void receiptsAreWeightedByHeatAndAWithheldCostIsNoPrice() throws IOException {
        sandbox.ingest(sandbox.file("receipts.csv", RECEIPTS));
        List<FuelQuote> quotes = ask(PlantTables::fuelPrices);
        assertEquals((17_000 * 2.0 + 12_000 * 3.0) / 29_000, quotes.get(0).price(), 1e-12);
        assertEquals(LocalDate.of(2017, 2, 28), quotes.get(0).days().to());
        assertEquals(
                List.of(Fuel.COAL, Fuel.GAS),
                quotes.stream().map(FuelQuote::fuel).toList());
        assertEquals(Double.NaN, quotes.get(1).price());
    }

    @Test
    void bothPagesOfEia923AreReadAndComeBeforeEgridWhoseUnitsAreNotTakenForOurs() throws IOException {
        String months = Stream.of("Netgen\n", "Tot_MMBtu\n")
                .flatMap(name -> Arrays.stream(Month.values()).map(month -> name + month))
                .collect(Collectors.joining(","));
        Path eia = workbook(
                "eia.xlsx",
                List.of(
                        "title",
                        "",
                        "",
                        "",
                        "",
                        "Plant Id,YEAR," + months,
                        "1,2016,10,.,-2" + ",.".repeat(21),
                        "99999,2016" + ",7".repeat(24)),
                RECEIPTS.lines().toList());
        Path egrid = workbook(
                "egrid.xlsx",
                List.of("a,b,c", "ORISPL,UNITID,YEAR", "1,A,2016"),
                List.of("a,b,c", "SEQPLT16,ORISPL,BACODE,LAT,LON,PLNGENAN", "1,1,ERCO,30,-97,99", "2,2,NA,31,-98,500"));
        IngestReport report = sandbox.ingest(eia, egrid);
        assertEquals(0, report.unitsDescribed());
        assertEquals(
                List.of("1 1 10.0 EIA-923", "1 3 -2.0 EIA-923", "2 0 500.0 eGRID"),
                ask(tables -> tables.netGeneration(2016)).stream()
                        .map(row -> row.plantId() + " " + row.month() + " " + row.netMwh() + " " + row.source())
                        .toList());
        assertEquals(
                List.of("ERCO", ""),
                ask(tables -> tables.plants(2017)).values().stream()
                        .map(Plant::authority)
                        .toList());
        assertEquals(2, ask(PlantTables::fuelPrices).size());
    }

    @Test
    void aLaterFileReplacesOnlyItsOwnPlantsAndARepeatChangesNothing() throws IOException {
        Path first = sandbox.file("a.csv", "facility_id,year,net_mwh\n1,2017,10\n2,2017,20\n");
        sandbox.ingest(first);
        assertFalse(sandbox.ingest(first).changed());
        sandbox.ingest(sandbox.file("b.csv", "facility_id,year,month,net_mwh\n2,2017,1,5\n2,2017,2,6\n"));
        sandbox.ingestRows("TX,1,A,2017-01-01,0,1,5,50");
        assertEquals(
                List.of(10.0, 5.0, 6.0),
                ask(tables -> tables.netGeneration(2017)).stream()
                        .map(PlantGeneration::netMwh)
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "facility_id,year,net_mwh|1,2017,lots; line 2; lots",
                "facility_id,year,net_mwh|1,9017,5; line 2; 9017",
                "facility_id,year,month,net_mwh|1,2017,,5|1,2017,3,1; line 3; plant 1 in 2017",
                "Date,Price|2017-01-03,3.4|2017-01-03,3.5; line 3; Henry Hub",
                "Plant Code,Balancing Authority Code|1,ERCO; line 1; the survey's year"
            })
    void badInputIsRefusedWithItsPlace(String lines, String place, String cause) throws IOException {
        assertMentions(sandbox.refusal(sandbox.file("bad.csv", lines.replace('|', '\n'))), "bad.csv", place, cause);
    }

    @ParameterizedTest
    @CsvSource({
        "Jan-2017,2017-01-31",
        "Feb-17,2017-02-28",
        "2017-06-15,2017-06-30",
        "2017-06-30,2017-12-31",
        "2017,2017-12-31"
    })
    void aGasPriceIsOfAMonthOrAYear(String date, LocalDate last) throws IOException {
        sandbox.ingest(sandbox.file("gas.csv", "Sourcekey,N3045US3,N3045TX3\nDate,US,Texas\n" + date + ",W,3.1\n"));
        assertEquals(
                List.of("TX 3.1 " + last),
                ask(PlantTables::fuelPrices).stream()
                        .map(quote -> quote.state() + " " + quote.price() + " "
                                + quote.days().to())
                        .toList());
    }

    /** EIA's Monthly Energy Review has gas to power plants at 3.37 $/MMBtu in 2017, and Henry Hub averaged 2.99. */
    @Test
    void eiasFilesAsIssuedGiveItsPublishedPrices() {
        sandbox.ingest(Needs.shared("data/fuel"));
        List<FuelQuote> quotes = ask(PlantTables::fuelPrices);
        assertEquals(2.99, nationalMean(quotes, FuelQuote.Survey.HENRY_HUB), 0.005);
        assertEquals(3.37, nationalMean(quotes, FuelQuote.Survey.DELIVERED_GAS) / 1.033, 0.1);
        assertEquals(2.06, nationalMean(quotes, FuelQuote.Survey.SHIPPED_COAL) / 19.0, 0.02);
    }

    /** The fixture is a synthetic store as format 2 was first written. It is never made again. */
    @Test
    void aStoreOfFormat2OpensWhole() {
        try (Store store = Store.open(Needs.root().resolve("ingest/src/test/resources/cems/ingest/format-2"))) {
            PlantTables tables = store.plantTables();
            MonitoredUnit unit = store.unit("7_A", DateRange.ALL).orElseThrow();
            assertEquals(50, store.history("7_A", DateRange.ALL).values(Measure.HEAT_MMBTU)[0]);
            assertEquals(
                    new Plant(
                            70,
                            2023,
                            "Synthetic",
                            "ZZ",
                            "SYN",
                            "Synthetic grid",
                            "IPP Non-CHP",
                            30.5,
                            -97.25,
                            "EIA-860"),
                    tables.plantOf(unit).orElseThrow());
            assertEquals(List.of(new GeneratorLink(7, "A", 70, "G1", 6, "GT", "NG")), tables.generators(unit));
            assertEquals(List.of(new WindGenerator(70, 2023, "W1", 12.5, YearMonth.of(2020, 4))), tables.wind(2023));
            assertEquals(
                    List.of(new PlantGeneration(70, 2023, 0, "", "", 4.5, Double.NaN, "table")),
                    tables.netGeneration(2023));
            DateRange january = new DateRange(LocalDate.of(2023, 1, 1), LocalDate.of(2023, 1, 31));
            assertEquals(
                    List.of(new FuelQuote(FuelQuote.Survey.RECEIPTS, 70, "ZZ", Fuel.GAS, january, 2.5, 100, 125)),
                    tables.fuelPrices());
        }
    }

    private static double nationalMean(List<FuelQuote> quotes, FuelQuote.Survey survey) {
        return quotes.stream()
                .filter(quote -> quote.survey() == survey && quote.state().isEmpty())
                .filter(quote -> quote.days().from().getYear() == 2017)
                .mapToDouble(FuelQuote::price)
                .average()
                .orElseThrow();
    }

    private Path workbook(String name, List<String> first, List<String> second) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "test", "1.0")) {
            int number = 0;
            for (List<String> rows : List.of(first, second)) {
                Worksheet sheet = book.newWorksheet("Page " + ++number);
                for (int row = 0; row < rows.size(); row++) {
                    String[] cells = rows.get(row).split(",", -1);
                    for (int column = 0; column < cells.length; column++) {
                        sheet.value(row, column, cells[column]);
                    }
                }
            }
        }
        return sandbox.file(name, bytes.toByteArray());
    }
}
