package cems.cli.grid;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cems.cli.Cems;
import cems.ingest.TableOptions;
import cems.ingest.internal.table.NamedRow;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The backcast of a case folder, over two days in the second of which the coal unit is out. */
class CaseBackcastTest {
    private static final int FROM = SmallGrid.OUTAGE_FROM - 24;
    private static final List<Object> HOURS =
            List.of("--from", SmallGrid.START.plusHours(FROM), "--hours", 48, "--gap", 1e-4);

    private static SmallGrid grid;

    @BeforeAll
    static void backcast(@TempDir Path folder) throws IOException {
        grid = new SmallGrid(folder, 1);
        grid.makeCase("case", "--series", grid.path("series.csv")).exits(0);
        run("backcast", "back", "--store", grid.path("store")).exits(0);
    }

    private static Cems run(String command, String out, Object... flags) {
        List<Object> words = new ArrayList<>(List.of(command, "--case", grid.path("case"), "--out", grid.path(out)));
        words.addAll(HOURS);
        words.addAll(List.of(flags));
        return Cems.run(words.toArray());
    }

    private static List<Double> column(String file, String name) {
        List<Double> values = new ArrayList<>();
        NamedRow.forEach(
                grid.path(file),
                TableOptions.DEFAULT,
                List.of(name),
                List.of(),
                notice -> {},
                row -> values.add(row.number(name)));
        return values;
    }

    private static double figure(String folder, String key) throws IOException {
        Matcher found = Pattern.compile('"' + key + "\": *([-+.0-9E]+)")
                .matcher(Files.readString(grid.path(folder + "/summary.json")));
        assertTrue(found.find(), key);
        return Double.parseDouble(found.group(1));
    }

    @Test
    void itScoresTheVeryCaseThatASolveReads() throws IOException {
        run("solve", "solved").exits(0);
        assertEquals(
                figure("solved", "objective"), figure("back/solve", "objective"), 1e-4 * figure("solved", "objective"));
        assertEquals(
                IntStream.range(FROM, FROM + 48).mapToDouble(grid::fleetMw).sum(),
                column("back/backcast.csv", "observed_mwh").stream()
                        .mapToDouble(mwh -> mwh)
                        .sum(),
                1);
    }

    @Test
    void withoutItsOutageTheCoalUnitTakesTooMuch() {
        List<Double> shareErrors = column("back/scores.csv", "share_error_points");
        assertEquals(6, shareErrors.size());
        assertTrue(shareErrors.get(1) > Math.abs(shareErrors.get(0)) + 10, shareErrors.toString());
    }

    @Test
    void costIsGivenWithAndWithoutWhatWasLearned() throws IOException {
        double unlearned = 0;
        for (String part : List.of("fuel", "startup_fuel", "emissions", "unserved", "spill")) {
            unlearned += figure("back/solve", part + "_cost");
        }
        assertEquals(unlearned, figure("back/solve", "resource_cost_without_learned"), 0.05);
        assertTrue(Math.abs(figure("back/solve", "resource_cost") - unlearned) > 100);
    }

    @Test
    void aCaseCannotLearnAgain() {
        assertTrue(run("backcast", "again", "--store", grid.path("store"), "--without", "adders")
                .exits(2)
                .err()
                .contains("has learned already"));
    }
}
