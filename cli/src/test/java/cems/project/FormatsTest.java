package cems.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cems.cli.Cems;
import cems.ingest.TableOptions;
import cems.ingest.internal.table.Column;
import cems.ingest.internal.table.Header;
import cems.ingest.internal.table.Row;
import cems.ingest.internal.table.Table;
import cems.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Files as each release wrote them, from synthetic records, must open and mean the same. */
class FormatsTest {
    @TempDir
    Path old;

    /** A release has a folder of just the formats that it changed. */
    private static List<Path> releasesWith(String entry) throws IOException {
        try (Stream<Path> folders = Files.list(Needs.root().resolve("cli/src/test/resources/formats"))) {
            return folders.filter(release -> Files.exists(release.resolve(entry)))
                    .sorted()
                    .toList();
        }
    }

    static List<Path> stores() throws IOException {
        return releasesWith("store");
    }

    static List<Path> results() throws IOException {
        return releasesWith("result");
    }

    static List<Path> studies() throws IOException {
        return releasesWith("study");
    }

    static List<Path> cases() throws IOException {
        return releasesWith("case");
    }

    @ParameterizedTest
    @MethodSource("stores")
    void theStoreOpensCalibratesAndTakesMoreRecords(Path release) throws IOException {
        copy(release);
        Path store = old.resolve("store");
        assertTotals(store, "totals.csv");
        Cems.run("calibrate", "--store", store, "--out", old.resolve("refit")).exits(0);
        assertColumn("fleet.csv", "refit/fleet.csv", "qmax_mw", 0.05);
        Cems.run("ingest", old.resolve("later-records.csv"), "--store", store).exits(0);
        assertTotals(store, "later-totals.csv");
    }

    @ParameterizedTest
    @MethodSource("results")
    void theResultPassesTheCheckAtTheOptimumOfItsFleet(Path release) throws IOException {
        copy(release);
        String fleet = "--fleet=" + old.resolve("fleet.csv");
        String series = "--series=" + old.resolve("series.csv");
        Path result = old.resolve("result");
        double recorded = objective(Files.readString(result.resolve("summary.json")));
        Cems check = Cems.run("check", fleet, series, "--schedule", result.resolve("schedule.csv"), "--format", "json");
        assertEquals(recorded, objective(check.exits(0).out()), 1e-5 * recorded);
        Cems.run("check", fleet, series, "--schedule", result).exits(0);
        Cems.run("solve", fleet, series, "--gap", 0, "--start-from", result, "--out", result)
                .exits(0);
        assertEquals(recorded, objective(Files.readString(result.resolve("summary.json"))), 1e-5 * recorded);
    }

    @ParameterizedTest
    @MethodSource("studies")
    void theStudyRunsOnInItsOldFolder(Path release) throws IOException {
        copy(release);
        Files.move(old.resolve("study/sweep.csv"), old.resolve("recorded.csv"));
        Cems resumed = Cems.run("sweep", "--study", old.resolve("study.toml"), "--out", old.resolve("study"));
        assertTrue(resumed.exits(0).err().contains("To do: 0."), resumed.err());
        assertColumn("recorded.csv", "study/sweep.csv", "objective", 1e-5);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void theCaseFolderAndItsExportHaveTheOptimumOfItsResult(Path release) throws IOException {
        Path result = release.resolve("case-result");
        double recorded = objective(Files.readString(result.resolve("summary.json")));
        Cems.run("export", "--case", release.resolve("case"), "--to", "case", "--out", old.resolve("copy"))
                .exits(0);
        for (Path folder : List.of(release.resolve("case"), old.resolve("copy"))) {
            Cems.run("check", "--case", folder, "--schedule", result).exits(0);
            Cems.run("solve", "--case", folder, "--gap", 0, "--start-from", result, "--out", old.resolve("new"))
                    .exits(0);
            assertEquals(recorded, objective(Files.readString(old.resolve("new/summary.json"))), 1e-6 * recorded);
        }
    }

    private void copy(Path release) throws IOException {
        try (Stream<Path> files = Files.walk(release)) {
            for (Path file : files.skip(1).toList()) {
                Files.copy(file, old.resolve(release.relativize(file)));
            }
        }
    }

    /** The expected totals were summed from the records, not from the store. */
    private void assertTotals(Path store, String expected) throws IOException {
        Files.writeString(
                old.resolve("units.csv"),
                Cems.run("units", "--store", store, "--format", "csv").exits(0).out());
        for (String column : List.of("gross_mwh", "heat_mmbtu", "co2_ton")) {
            assertColumn(expected, "units.csv", column, 1e-6);
        }
    }

    private void assertColumn(String expectedFile, String actualFile, String column, double tolerance) {
        List<Double> expected = column(expectedFile, column);
        List<Double> actual = column(actualFile, column);
        assertFalse(expected.isEmpty());
        assertEquals(expected.size(), actual.size(), column);
        for (int i = 0; i < expected.size(); i++) {
            assertEquals(expected.get(i), actual.get(i), tolerance * expected.get(i), column);
        }
    }

    private List<Double> column(String file, String name) {
        try (Table table = Table.open(old.resolve(file), TableOptions.DEFAULT, Header.naming(name))) {
            Column column = table.require(name);
            List<Row> rows = table.readAll(row -> true);
            return rows.stream().map(row -> row.number(column)).toList();
        }
    }

    private static double objective(String json) {
        return Double.parseDouble(json.replaceFirst("(?s).*?\"objective\" ?: ?([-+.\\dE]+).*", "$1"));
    }
}
