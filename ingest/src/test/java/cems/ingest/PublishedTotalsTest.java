package cems.ingest;

import static org.junit.jupiter.api.Assertions.assertEquals;

import cems.ingest.internal.table.Column;
import cems.ingest.internal.table.Header;
import cems.ingest.internal.table.Row;
import cems.ingest.internal.table.Table;
import cems.testing.Needs;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Texas's real year against EPA's own sums, and against DuckDB's reading of the same store. */
class PublishedTotalsTest {
    private static Sandbox texas;
    private static IngestReport report;

    @BeforeAll
    static void ingestTexas(@TempDir Path folder) {
        texas = new Sandbox(folder);
        report = texas.ingest(Needs.shared("data/cems/tx-2017"), Needs.shared("data/facilities"));
    }

    @Test
    void storesEveryRowAndFindsTheCoalUnitsOf2017() {
        assertEquals(new IngestReport.Rows(3_379_200, 0, 0, Map.of()), report.rows());
        assertEquals(389, report.units());
        assertEquals(12, report.months().size());
        assertEquals(
                41, texas.units(UnitFilter.ALL.withFuels(Set.of(Fuel.COAL))).size());
        Sandbox.assertMentions(report.notices(), "55276_1 as 55276_01", "ercot-plants.csv");
    }

    @Test
    void totalsEqualEpas() {
        Map<Measure, String> columns = Map.of(
                Measure.OPERATING_TIME, "Operating Time",
                Measure.GROSS_LOAD_MW, "Gross Load (MW-h)",
                Measure.HEAT_MMBTU, "Heat Input (MMBtu)",
                Measure.CO2_TON, "CO2 (short tons)",
                Measure.SO2_LB, "SO2 (tons)",
                Measure.NOX_LB, "NOx (tons)");
        Map<Measure, Integer> compared = new EnumMap<>(Measure.class);
        Map<String, Long> disagreeing = new HashMap<>();
        Map<String, String> idWithoutZeros = new HashMap<>();
        texas.ids().forEach(id -> idWithoutZeros.put(id.replaceFirst("_0+(?=\\d+$)", "_"), id));
        Path published = Needs.shared("data/published/epa-annual-totals-2017.csv");
        try (Table table = Table.open(published, TableOptions.DEFAULT, Header.naming("Unit ID"));
                Store store = Store.open(texas.store())) {
            for (Row row : table) {
                String id = row.text(table.require("Facility ID (ORISPL)")) + "_" + row.text(table.require("Unit ID"));
                for (Measure measure :
                        row.text(table.require("State")).equals("TX") ? columns.keySet() : Set.<Measure>of()) {
                    double pounds = measure == Measure.SO2_LB || measure == Measure.NOX_LB ? 2000 : 1;
                    Column column = table.require(columns.get(measure));
                    double epas = row.isBlank(column) ? 0 : row.number(column) * pounds;
                    if (epas > 0) {
                        double ours = store.history(idWithoutZeros.getOrDefault(id, id), DateRange.year(2017))
                                .total(measure)
                                .orElseThrow();
                        // Excel rounded the large sums to three digits, and EPA the small ones to three decimals.
                        if (Math.abs(epas - ours) > 0.005 * epas + 0.0005 * pounds) {
                            disagreeing.put(id + " " + measure, Math.round(ours));
                        }
                        compared.merge(measure, 1, Integer::sum);
                    }
                }
            }
        }
        // EPA's annual and hourly files disagree on these. The figures are the sums of its hourly column.
        assertEquals(Map.of("56350_CT2B NOX_LB", 79_744L, "55154_2 NOX_LB", 148_718L), disagreeing);
        assertEquals(330, compared.get(Measure.GROSS_LOAD_MW));
        assertEquals(332, compared.get(Measure.HEAT_MMBTU));
    }

    @Test
    void duckDbReadsTheStoreAsItIs() throws SQLException {
        Path current = texas.store().resolve("current");
        List<String> sums = DuckDb.run("SELECT count(*), count(DISTINCT unit), min(time)::TEXT, max(time)::TEXT FROM '"
                + current + "/hours/*.parquet'");
        assertEquals(List.of("3379200|389|2017-01-01 00:00:00|2017-12-31 23:00:00"), sums);
        String mwh = DuckDb.run(
                        "SELECT sum(gross_load_mw * operating_time) FROM '" + current + "/hours/*.parquet' h JOIN '"
                                + current + "/units.parquet' u ON h.unit = u.unit AND year(h.time) = u.year"
                                + " WHERE h.unit = '3470_WAP5' AND fuel = 'coal'")
                .get(0);
        assertEquals(
                texas.history("3470_WAP5").total(Measure.GROSS_LOAD_MW).orElseThrow(), Double.parseDouble(mwh), 1e-3);
    }

    @Test
    void aDayInTheBulkLayoutSumsToEpasDailyRow(@TempDir Path folder) {
        Sandbox sandbox = new Sandbox(folder);
        assertEquals(
                List.of(), sandbox.ingest(Needs.shared("data/cems/layouts")).notices());
        assertEquals(
                951.75, sandbox.history("2480_3").total(Measure.GROSS_LOAD_MW).orElseThrow(), 1e-9);
        assertEquals(
                8967.05, sandbox.history("2480_3").total(Measure.HEAT_MMBTU).orElseThrow(), 1e-9);
    }
}
