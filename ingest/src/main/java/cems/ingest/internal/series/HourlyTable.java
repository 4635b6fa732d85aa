package cems.ingest.internal.series;

import cems.ingest.BadInputException;
import cems.ingest.internal.series.Feed.Addend;
import cems.ingest.internal.table.CellText;
import cems.ingest.internal.table.Column;
import cems.ingest.internal.table.Row;
import cems.ingest.internal.table.Stamp;
import cems.ingest.internal.table.Table;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A file with a row for each hour, or those of its rows that are about one area. */
final class HourlyTable implements SeriesFile {
    private static final int AREAS_SHOWN = 100;

    private final Table table;
    private final boolean hasAreas;
    private final FileZone zone;
    private final NavigableMap<LocalDateTime, Row> rows = new TreeMap<>();

    HourlyTable(Table table, @Nullable String area, Zones zones) {
        this.table = table;
        TimeColumn time = new TimeColumn(table);
        Column areas = table.find("Balancing Authority", "Region Code", "BA Code", "area")
                .orElse(null);
        hasAreas = areas != null;
        List<Row> inOrder = new ArrayList<>(areas == null ? table.readAll(row -> true) : rowsOf(table, areas, area));
        if (inOrder.isEmpty()) {
            throw table.badHeader("there are no rows below the header", "Export the series again");
        }
        List<Stamp> stamps = stamps(inOrder, time);
        if (stamps.get(0).time().isAfter(stamps.get(stamps.size() - 1).time())) {
            Collections.reverse(inOrder);
            Collections.reverse(stamps);
        }
        String code = areas == null
                ? Objects.requireNonNullElse(area, "")
                : inOrder.get(0).text(areas);
        Zones.Placed placed = zones.place(
                table.name(), time, code, time.isHourEnding() ? DaylightSaving.endingOneTwice(stamps) : stamps);
        zone = placed.zone();
        index(inOrder, placed.hours(), time);
    }

    private static List<Row> rowsOf(Table table, Column areas, @Nullable String wanted) {
        SortedSet<String> seen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        List<Row> rows = table.readAll(row -> {
            if (seen.size() < AREAS_SHOWN) {
                seen.add(row.text(areas));
            }
            return wanted == null ? seen.size() == 1 : row.text(areas).equalsIgnoreCase(wanted);
        });
        if (wanted == null ? seen.size() > 1 : rows.isEmpty() && !seen.isEmpty()) {
            throw new BadInputException(table.name() + " holds the areas "
                    + String.join(", ", seen.stream().map(CellText::quote).toList())
                    + ". Choose one with --area CODE.");
        }
        return rows;
    }

    private static List<Stamp> stamps(List<Row> rows, TimeColumn time) {
        List<Stamp> stamps = new ArrayList<>();
        for (Row row : rows) {
            Stamp stamp = time.beginning(row);
            stamps.add(stamp);
            if ((stamp.offset() == null) != (stamps.get(0).offset() == null)) {
                throw row.bad(time.column(), "but only some of the times name a zone", "Write them all alike");
            }
        }
        return stamps;
    }

    private void index(List<Row> inOrder, List<LocalDateTime> hours, TimeColumn time) {
        for (int i = 0; i < inOrder.size(); i++) {
            Row row = inOrder.get(i);
            Row earlier = rows.put(hours.get(i), row);
            if (earlier != null) {
                String fix = DaylightSaving.isNearChange(hours.get(i)) && zone.offset() == null
                        ? "If this is the hour that autumn repeats, add --time-basis clock. Otherwise remove one of the rows"
                        : "Remove one of the rows";
                throw row.bad(time.column(), "which is the same hour as line " + earlier.line(), fix);
            }
        }
    }

    /** A file that spans EIA's change of columns has a fuel both whole and in parts. */
    @Override
    public List<Feed> feeds(SeriesQuantity quantity) {
        Optional<Column> extra = find(quantity.lesserPart());
        List<Feed> feeds = Stream.of(find(quantity.names()), find(quantity.mainPart()))
                .flatMap(Optional::stream)
                .map(main -> extra.isPresent() ? sum(main, extra.get()) : alone(main))
                .toList();
        return feeds.isEmpty() ? extra.map(this::alone).stream().toList() : feeds;
    }

    private Feed alone(Column column) {
        return new Feed(List.of(column.name()), hour -> filled(hour, column));
    }

    /** EIA leaves a part blank where an area has none of it. But a hole in the main part is a gap. */
    private Feed sum(Column main, Column extra) {
        boolean hasMain = rows.values().stream().anyMatch(row -> !row.isBlank(main));
        return new Feed(
                List.of(main.name(), extra.name()),
                hour -> hasMain && filled(hour, main).isEmpty() ? List.of() : filled(hour, main, extra));
    }

    private List<Addend> filled(LocalDateTime hour, Column... columns) {
        Row row = rows.get(hour);
        List<Addend> cells = new ArrayList<>();
        for (Column column : columns) {
            if (row != null && !row.isBlank(column)) {
                cells.add(new Addend(name(), row, column));
            }
        }
        return cells;
    }

    private Optional<Column> find(List<String> names) {
        return table.find(
                names.stream().map(name -> SeriesQuantity.within(name(), name)).toArray(String[]::new));
    }

    @Override
    public String name() {
        return table.name();
    }

    @Override
    public String columnNames() {
        return table.columnNames();
    }

    @Override
    public boolean hasAreas() {
        return hasAreas;
    }

    @Override
    public FileZone zone() {
        return zone;
    }

    @Override
    public SeriesSpan extent() {
        return new SeriesSpan(rows.firstKey(), rows.lastKey());
    }

    @Override
    public Map.@Nullable Entry<LocalDateTime, Row> rowFrom(LocalDateTime hour) {
        return rows.ceilingEntry(hour);
    }
}
