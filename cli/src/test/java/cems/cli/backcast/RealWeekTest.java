package cems.cli.backcast;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cems.cli.Cems;
import cems.testing.Needs;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** West Virginia, fitted on August and September, against a week of October as EPA's own file has it. */
class RealWeekTest {
    @Test
    void aWeekOfWestVirginia(@TempDir Path folder) throws IOException {
        Path months = Needs.shared("data/cems/wv-2017");
        Path store = folder.resolve("store");
        Path october = months.resolve("epacems2017wv10.zip");
        Cems.run(
                        "ingest",
                        months.resolve("epacems2017wv08.zip"),
                        months.resolve("epacems2017wv09.zip"),
                        october,
                        Needs.shared("data/facilities"),
                        "--store",
                        store)
                .exits(0);
        Cems.run("calibrate", "--store", store, "--to", "2017-09-30", "--out", folder.resolve("fit"))
                .exits(0);
        Cems result = Cems.run(
                        "backcast",
                        "--store",
                        store,
                        "--fleet",
                        folder.resolve("fit/fleet.csv"),
                        "--from",
                        "2017-10-10",
                        "--hours",
                        168,
                        "--one-solve",
                        "--out",
                        folder.resolve("out"))
                .exits(0);
        assertTrue(result.out().contains("Habits come from 2017-08-01 to 2017-09-30."), result.out());

        Set<String> fleet = World.rows(folder.resolve("fit/fleet.csv"), "").stream()
                .map(row -> row.get("unit"))
                .collect(Collectors.toSet());
        List<String[]> records;
        try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(october))) {
            zip.getNextEntry();
            records = new String(zip.readAllBytes(), StandardCharsets.ISO_8859_1)
                    .lines()
                    .map(line -> line.split("\",\"", -1))
                    .filter(cells -> cells[4].matches("10-1[0-6]-2017") && fleet.contains(cells[2] + "_" + cells[3]))
                    .toList();
        }
        double mwh = records.stream()
                .mapToDouble(cells -> number(cells[6]) * number(cells[7]))
                .sum();
        double co2Ton = records.stream().mapToDouble(cells -> number(cells[17])).sum();
        List<Map<String, String>> fuels = World.rows(folder.resolve("out/backcast.csv"), "");
        ToDoubleFunction<String> total = column ->
                fuels.stream().mapToDouble(row -> number(row.get(column))).sum();
        assertEquals(mwh, total.applyAsDouble("observed_mwh"), 1);
        assertEquals(co2Ton, total.applyAsDouble("observed_co2_ton"), 1);
        assertEquals(mwh, total.applyAsDouble("modelled_mwh"), 0.001 * mwh);
        assertEquals(co2Ton, total.applyAsDouble("modelled_co2_ton"), 0.03 * co2Ton);
    }

    private static double number(String cell) {
        return cell.isEmpty() ? 0 : Double.parseDouble(cell);
    }
}
