package cems.ingest;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import cems.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A store of format 1, as its release wrote it, gives every cell that DuckDB finds in it. */
class ReleasedStoreTest {
    private static final Path RELEASED = Needs.root().resolve("cli/src/test/resources/formats/0.1.0/store");

    @Test
    void opensWholeBeforeAndAfterItGainsPlantTables(@TempDir Path folder) throws IOException, SQLException {
        Sandbox sandbox = new Sandbox(folder);
        try (Stream<Path> files = Files.walk(RELEASED)) {
            for (Path file : files.toList()) {
                Files.copy(file, sandbox.store().resolve(RELEASED.relativize(file)));
            }
        }
        List<String> cells = new ArrayList<>();
        for (Measure measure : Measure.values()) {
            cells.addAll(DuckDb.run("SELECT unit, epoch(time)::BIGINT, '" + name(measure) + "', " + name(measure)
                    + " FROM '" + RELEASED + "/current/hours/*.parquet' WHERE " + name(measure) + " IS NOT NULL"));
        }
        String attributes = Arrays.stream(Attribute.values())
                .map(each -> "coalesce(" + name(each) + ", '')")
                .collect(Collectors.joining(", "));
        cells.addAll(DuckDb.run("SELECT unit, " + attributes + " FROM '" + RELEASED + "/current/units.parquet'"));
        cells.sort(null);
        assertFalse(cells.isEmpty());
        assertEquals(cells, read(sandbox));

        Map<String, Long> hours = sandbox.checksums("current/hours");
        sandbox.ingest(sandbox.file("net.csv", "facility_id,year,net_mwh\n1,2023,10\n"));
        assertEquals(
                "format=2",
                Files.readAllLines(sandbox.store().resolve("current/store.properties"))
                        .get(0));
        assertEquals(hours, sandbox.checksums("current/hours"));
        assertEquals(cells, read(sandbox));
    }

    private static List<String> read(Sandbox sandbox) {
        List<String> cells = new ArrayList<>();
        for (MonitoredUnit unit : sandbox.units(UnitFilter.ALL)) {
            cells.add(unit.id() + "|"
                    + Arrays.stream(Attribute.values()).map(unit::text).collect(Collectors.joining("|")));
            UnitHistory history = sandbox.history(unit.id());
            for (Measure measure : Measure.values()) {
                double[] values = history.values(measure);
                for (int hour = 0; hour < values.length; hour++) {
                    if (!Double.isNaN(values[hour])) {
                        cells.add(unit.id() + "|" + history.time(hour).toEpochSecond(ZoneOffset.UTC) + "|"
                                + name(measure) + "|" + values[hour]);
                    }
                }
            }
        }
        cells.sort(null);
        return cells;
    }

    private static String name(Enum<?> column) {
        return column.name().toLowerCase(Locale.ROOT);
    }
}
