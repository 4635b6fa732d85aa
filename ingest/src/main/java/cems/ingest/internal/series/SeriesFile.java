package cems.ingest.internal.series;

import cems.ingest.BadInputException;
import cems.ingest.TableOptions;
import cems.ingest.internal.table.CellText;
import cems.ingest.internal.table.Column;
import cems.ingest.internal.table.Row;
import cems.ingest.internal.table.Stamp;
import cems.ingest.internal.table.Table;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** One file's rows for one area, by the standard-time hour at which each begins. */
public final class SeriesFile {
    private static final int AREAS_SHOWN = 100;

    private final Table table;
    private final NavigableMap<LocalDateTime, Row> rows = new TreeMap<>();

    private SeriesFile(Table table) {
        this.table = table;
    }

    public static SeriesFile read(Path path, TableOptions options, @Nullable String area, StandardTime standardTime) {
        try (Table table = Table.open(path, options, TimeColumn::isHeader)) {
            TimeColumn time = new TimeColumn(table);
            Column areas = table.find("Balancing Authority", "Region Code", "BA Code", "area")
                    .orElse(null);
            List<Row> rows = new ArrayList<>(areas == null ? table.readAll(row -> true) : rowsOf(table, areas, area));
            if (rows.isEmpty()) {
                throw table.badHeader("there are no rows below the header", "Export the series again");
            }
            List<Stamp> stamps = stamps(rows, time);
            if (stamps.get(0).time().isAfter(stamps.get(stamps.size() - 1).time())) {
                Collections.reverse(rows);
                Collections.reverse(stamps);
            }
            String code = areas == null ? "" : rows.get(0).text(areas);
            SeriesFile file = new SeriesFile(table);
            file.index(rows, standardTime.of(table.name(), time, code, stamps), time);
            return file;
        }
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
                String fix = DaylightSaving.isChange(hours.get(i))
                        ? "Remove one of the rows, or say what the times are with --time-basis clock or standard"
                        : "Remove one of the rows";
                throw row.bad(time.column(), "which is the same hour as line " + earlier.line(), fix);
            }
        }
    }

    /** The column for a quantity. A name in the form {@code FILE:NAME} fits only in that file. */
    Optional<Column> column(Quantity quantity) {
        return table.find(quantity.names().stream().map(this::withoutOwnName).toArray(String[]::new));
    }

    private String withoutOwnName(String name) {
        int colon = name.lastIndexOf(':');
        String file = table.name().replace('\\', '/');
        boolean own = colon > 0
                && ("/" + file).endsWith("/" + name.substring(0, colon).replace('\\', '/'));
        return own ? name.substring(colon + 1) : name;
    }

    NavigableMap<LocalDateTime, Row> rows() {
        return rows;
    }

    Table table() {
        return table;
    }
}
