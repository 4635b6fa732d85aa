package cems.ingest;

import static cems.ingest.Sandbox.assertMentions;
import static cems.ingest.Sandbox.gzip;
import static cems.ingest.Sandbox.utf8;
import static cems.ingest.Sandbox.zip;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every layout, packing and dialect gives the same hour files, byte for byte. */
class LayoutsTest {
    private static final List<SampleRows.Row> ROWS = SampleRows.generate(1, 72);
    private static final List<List<String>> CELLS = SampleRows.bulkCells(ROWS);
    private static final String BULK = SampleRows.bulk(ROWS);
    private static final String LEGACY = SampleRows.legacy(ROWS);

    private Sandbox sandbox;
    private Map<String, Long> expected;
    private int runs;

    @BeforeEach
    void ingestTheCleanFile(@TempDir Path folder) throws IOException {
        sandbox = new Sandbox(folder);
        sandbox.ingest(sandbox.file("bulk.csv", BULK));
        expected = sandbox.checksums("current/hours");
    }

    private Sandbox assertSameHours(String what, byte[] file) throws IOException {
        Sandbox other = sandbox.sub("run" + runs++);
        assertEquals(
                ROWS.size(),
                other.ingest(other.file("misnamed.dat", file)).rows().stored(),
                what);
        assertEquals(expected, other.checksums("current/hours"), what);
        return other;
    }

    @Test
    void theStoreHoldsWhatDuckDbReadsFromTheFile() throws IOException, SQLException {
        List<SampleRows.Row> withHoles = new ArrayList<>(SampleRows.generate(2, 3000));
        withHoles.removeIf(
                row -> row.time().getDayOfYear() % 17 == 0 || row.cells().get(1).endsWith("77"));
        Sandbox other = sandbox.sub("holes");
        Path csv = other.file("bulk.csv", SampleRows.bulk(withHoles));
        other.ingest(csv);
        assertEquals(DuckDb.run("""
                        SELECT "Facility ID" || '_' || "Unit ID", "Date"::TIMESTAMP + INTERVAL ("Hour"::INT) HOUR,
                          "Operating Time"::DOUBLE, "Gross Load (MW)"::DOUBLE, "Steam Load (1000 lb/hr)"::DOUBLE,
                          "Heat Input (mmBtu)"::DOUBLE, "NOx Mass (lbs)"::DOUBLE, "NOx Mass Measure Indicator", NULL
                        FROM read_csv('%s', all_varchar = true) ORDER BY 1, 2""".formatted(csv)), DuckDb.run("""
                        SELECT unit, time, operating_time, gross_load_mw, steam_load_klb_per_h, heat_mmbtu, nox_lb,
                          nox_lb_indicator, so2_lb_per_mmbtu
                        FROM '%s/current/hours/*.parquet' ORDER BY 1, 2""".formatted(other.store())));
    }

    @Test
    void legacyAndAmpd() throws IOException {
        assertSameHours("legacy", utf8(LEGACY));
        assertSameHours(
                "older legacy",
                utf8(LEGACY.replaceAll(" \\([^)]*\\)\"", "\"").replaceAll(",\"\\w+\",\"\\w+\"\r", "\r")));
        String ampd =
                "State, Facility Name, Facility ID (ORISPL), Unit ID, Year, Date, Hour, Operating Time, Gross Load (MW),"
                        + " Steam Load (1000lb/hr), SO2 (pounds), SO2 Mass Measure Flg, CO2 (short tons), CO2 Mass Measure Flg,"
                        + " NOx (pounds), NOx Mass Measure Flg, Heat Input (MMBtu), Fuel Type (Primary), Unit Type, Program(s)\n";
        assertSameHours(
                "AMPD", utf8(ampd + BULK.substring(BULK.indexOf('\n') + 1).replace("\n", ",\n")));
    }

    @Test
    void apiJson() throws IOException {
        String[] keys = ("stateCode facilityName facilityId unitId unit_id date hour opTime grossLoad steamLoad so2Mass"
                        + " so2MassMeasureFlg co2Mass co2MassMeasureFlg noxMass noxMassMeasureFlg heatInput primaryFuelInfo"
                        + " unitType programCodeInfo")
                .split(" ");
        List<String> records = new ArrayList<>();
        for (List<String> row : CELLS.subList(1, CELLS.size())) {
            StringJoiner record = new StringJoiner(",", "{", "}");
            for (int i = 0; i < keys.length; i++) {
                String cell = row.get(i).isEmpty() ? "null" : row.get(i);
                record.add('"' + keys[i] + "\":" + (i != 3 && cell.matches("[\\d.]+|null") ? cell : '"' + cell + '"'));
            }
            records.add(record.toString());
        }
        Sandbox array = assertSameHours("array", utf8("[" + String.join(",", records) + "]"));
        assertEquals(sandbox.checksums("current"), array.checksums("current"));
        assertSameHours(
                "envelope",
                utf8("{\"n\": 1, \"items\": [\n" + String.join(",\n", records) + "], \"next\": {\"a\": 1}}"));
        assertSameHours("lines without nulls", utf8(String.join("\n", records).replaceAll(",\"\\w+\":null", "")));
        assertMentions(sandbox.refusal(sandbox.file("a.json", "[" + records.get(0))), "a.json, line 1", "cut off");
    }

    @Test
    void pudlParquetInEachCodec() throws IOException, SQLException {
        for (String options :
                List.of("COMPRESSION snappy", "COMPRESSION zstd, PARQUET_VERSION v2", "COMPRESSION gzip")) {
            Path pudl = DuckDb.writePudl(
                    sandbox.folder().resolve("bulk.csv"), sandbox.folder().resolve("pudl"), options);
            assertSameHours(options, zip(Map.of("epacems", Files.readAllBytes(pudl))));
        }
    }

    @Test
    void utcIsConvertedByCountyElseByStateElseByFlag() throws IOException {
        String header = "plant_id_eia,unitid,state,operating_datetime_utc,gross_load_mw\n";
        Path utc = sandbox.file("utc.csv", header + "1,A,TX,2017-07-01 12:00:00+00:00,5\n2,A,TX,2017-07-01T12:00Z,5\n");
        Path counties = sandbox.file("f.csv", "Facility ID,Unit ID,Year,County\n1,A,2017,El Paso County\n");
        assertMentions(sandbox.ingest(utc, counties).notices(), "zone of most of their state: 2.");
        assertEquals(LocalDateTime.of(2017, 7, 1, 5, 0), sandbox.history("1_A").time(0));
        assertEquals(LocalDateTime.of(2017, 7, 1, 6, 0), sandbox.history("2_A").time(0));
        Path stateless = sandbox.file("utc.csv", header + "3,A,,2017-01-01 04:00,5\n");
        assertMentions(sandbox.refusal(stateless), "line 2", "--utc-offset");
        Ingest.into(sandbox.store()).hoursFromUtc(-5).run(List.of(stateless));
        assertEquals(
                LocalDateTime.of(2016, 12, 31, 23, 0), sandbox.history("3_A").time(0));
    }

    @Test
    void archivesAndMixtures() throws IOException {
        assertSameHours("gzip", gzip(utf8(BULK)));
        byte[] first = utf8(SampleRows.legacy(ROWS.subList(0, 200)));
        byte[] second = gzip(utf8(SampleRows.bulk(ROWS.subList(150, ROWS.size()))));
        byte[] inner =
                zip(Map.of("../../escape.csv", first, "__MACOSX/._a.csv", new byte[40], "logo.png", new byte[40]));
        Sandbox nested = assertSameHours("nested", zip(Map.of("inner.zip", inner, "/tmp/b", second)));
        try (Stream<Path> files = Files.walk(sandbox.folder())) {
            assertEquals(
                    List.of(),
                    files.filter(file -> file.toString().matches(".*(escape|/x).*"))
                            .toList());
        }
        assertEquals(sandbox.ids(), nested.ids());
    }

    @Test
    void filesAsPeopleSaveThem() throws IOException {
        String german = SampleRows.join(
                CELLS,
                ";",
                "\r\n",
                cell -> cell.matches("\\d+\\.\\d+")
                        ? cell.replace('.', ',').replaceFirst("(\\d)(\\d{3},)", "$1.$2")
                        : cell.replaceFirst("(\\d{4})-(\\d\\d)-(\\d\\d)", "$3.$2.$1"));
        Map<String, byte[]> saved = Map.of(
                "byte-order mark", utf8("\uFEFF" + BULK),
                "UTF-16 with tabs",
                        SampleRows.join(CELLS, "\t", "\r\n", cell -> cell).getBytes(StandardCharsets.UTF_16),
                "Windows-1252", BULK.getBytes("windows-1252"),
                "German", utf8(german),
                "American dates", utf8(BULK.replaceAll("(\\d{4})-0?(\\d+)-0?(\\d+)", "$2/$3/$1")),
                "title and empty rows", utf8("Hourly data\n\n" + BULK.replace("\n", "\n,,,\n")),
                "lower-case header",
                        utf8(BULK.replace(
                                BULK.lines().findFirst().orElseThrow(),
                                SampleRows.BULK_HEADER.toLowerCase(Locale.ROOT))),
                "carriage returns", utf8(BULK.replace('\n', '\r')),
                "workbook", workbook());
        for (Map.Entry<String, byte[]> file : saved.entrySet()) {
            Sandbox other = assertSameHours(file.getKey(), file.getValue());
            assertEquals(sandbox.checksums("current"), other.checksums("current"), file.getKey());
        }
    }

    private static byte[] workbook() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "test", "1.0")) {
            Worksheet sheet = workbook.newWorksheet("hours");
            for (int row = 0; row < CELLS.size(); row++) {
                for (int column = 0; column < CELLS.get(row).size(); column++) {
                    String cell = CELLS.get(row).get(column);
                    if (column != 3 && cell.matches("[\\d.]+")) {
                        sheet.value(row, column, Double.valueOf(cell));
                    } else if (!cell.isEmpty()) {
                        sheet.value(row, column, cell);
                    }
                }
            }
        }
        return bytes.toByteArray();
    }
}
