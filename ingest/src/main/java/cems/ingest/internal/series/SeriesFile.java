package cems.ingest.internal.series;

import cems.ingest.TableOptions;
import cems.ingest.internal.table.Row;
import cems.ingest.internal.table.Tables;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One file of a series. Its hours begin in its own {@link #zone()}. */
public interface SeriesFile {
    /** Reads a file in any of the layouts. */
    static SeriesFile read(Path path, TableOptions options, @Nullable String area, Zones zones, List<String> mustTake) {
        List<SeriesFile> hourly = new ArrayList<>();
        ErcotFuelMix mix = new ErcotFuelMix(path.toString(), mustTake, options.notices());
        Tables.forEach(
                path.toString(), Tables.stream(path), options, TimeColumn::isHeader, QuarterHours::isHeader, table -> {
                    if (QuarterHours.isHeader(table.header())) {
                        mix.add(table);
                    } else {
                        hourly.add(new HourlyTable(table, area, zones));
                    }
                });
        return hourly.isEmpty() ? mix.whole() : hourly.get(0);
    }

    String name();

    /** The names of its columns, for a message. */
    String columnNames();

    /** Whether it has a column of areas. */
    boolean hasAreas();

    FileZone zone();

    /** From its first row to its last, filled or not. */
    SeriesSpan extent();

    /** The ways in which it gives a quantity. */
    List<Feed> feeds(SeriesQuantity quantity);

    /** The first row at or after an hour, by its own hour. */
    Map.@Nullable Entry<LocalDateTime, Row> rowFrom(LocalDateTime hour);
}
