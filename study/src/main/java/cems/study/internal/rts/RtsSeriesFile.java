package cems.study.internal.rts;

import cems.ingest.BadInputException;
import cems.ingest.TableOptions;
import cems.ingest.internal.table.CellText;
import cems.ingest.internal.table.Column;
import cems.ingest.internal.table.Header;
import cems.ingest.internal.table.Row;
import cems.ingest.internal.table.Table;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A file of series, averaged to hours. It has a row for each {@code Period} of a day and a column for each object, or
 * else a row for each day and a column for each period.
 */
final class RtsSeriesFile {
    private static final String[] DATE = {"Year", "Month", "Day"};

    private final Path file;
    private final int periodsPerHour;
    private final Map<String, Integer> columns = new HashMap<>();

    /** By column, its first cell that is no number. It counts only if the column is asked for. */
    private final Map<Integer, BadInputException> faults = new HashMap<>();

    private final NavigableMap<LocalDateTime, HourSums> hours = new TreeMap<>();

    /** The sums of an hour's periods by column, and which periods it has. */
    private static final class HourSums {
        final double[] sums;
        final BitSet periods = new BitSet();

        HourSums(int columns) {
            sums = new double[columns];
        }
    }

    RtsSeriesFile(Path file, int periodsPerHour, TableOptions options) {
        this.file = file;
        this.periodsPerHour = periodsPerHour;
        try (Table table = Table.open(file, options, Header.naming(DATE))) {
            List<Column> date = Stream.of(DATE).map(table::require).toList();
            Column period = table.find("Period").orElse(null);
            List<Column> values = table.columns().stream()
                    .filter(column -> !date.contains(column) && !column.equals(period))
                    .toList();
            if (period != null) {
                for (int index = 0; index < values.size(); index++) {
                    columns.put(values.get(index).name(), index);
                    columns.putIfAbsent(values.get(index).name().toLowerCase(Locale.ROOT), index);
                }
            }
            for (Row row : table) {
                LocalDate day = day(row, date);
                if (period != null) {
                    add(row, day, row.integer(period), values);
                } else {
                    IntStream.range(0, values.size())
                            .forEach(index -> add(row, day, index + 1, values.subList(index, index + 1)));
                }
            }
            if (hours.isEmpty()) {
                throw table.badHeader("there are no rows below the header", "Add the series");
            }
        }
    }

    private static LocalDate day(Row row, List<Column> date) {
        int year = row.integer(date.get(0));
        if (year < 1800 || year > 2200) {
            throw row.bad(date.get(0), "which is not from 1800 to 2200", "Correct the year");
        }
        try {
            return LocalDate.of(year, row.integer(date.get(1)), row.integer(date.get(2)));
        } catch (DateTimeException e) {
            throw row.bad("its year, month and day are no date", "Correct them");
        }
    }

    private void add(Row row, LocalDate day, int period, List<Column> values) {
        if (period < 1 || period > 24 * periodsPerHour) {
            throw row.bad(
                    "period " + period + " is not from 1 to " + 24 * periodsPerHour,
                    "Correct it, or Period_Resolution in simulation_objects.csv");
        }
        HourSums hour =
                hours.computeIfAbsent(day.atTime((period - 1) / periodsPerHour, 0), any -> new HourSums(values.size()));
        if (hour.periods.get((period - 1) % periodsPerHour)) {
            throw row.bad("period " + period + " of " + day + " stands twice", "Remove one of the rows");
        }
        hour.periods.set((period - 1) % periodsPerHour);
        for (int column = 0; column < values.size(); column++) {
            try {
                hour.sums[column] += faults.containsKey(column) ? 0 : row.number(values.get(column));
            } catch (BadInputException e) {
                faults.put(column, e);
            }
        }
    }

    LocalDateTime first() {
        return hours.firstKey();
    }

    LocalDateTime last() {
        return hours.lastKey();
    }

    /** The hourly means of the column that has one of these names, as it is spelled or else in any letter case. */
    double[] means(List<String> names, LocalDateTime start, int count) {
        int column = columns.isEmpty()
                ? 0
                : Stream.concat(names.stream(), names.stream().map(name -> name.toLowerCase(Locale.ROOT)))
                        .filter(columns::containsKey)
                        .mapToInt(name -> columns.getOrDefault(name, 0))
                        .findFirst()
                        .orElseThrow(() -> new BadInputException(file + " has no column " + CellText.quote(names.get(0))
                                + ". Add it, or correct timeseries_pointers.csv."));
        if (faults.containsKey(column)) {
            throw faults.get(column);
        }
        return IntStream.range(0, count)
                .mapToObj(start::plusHours)
                .mapToDouble(time -> {
                    HourSums hour = hours.get(time);
                    if (hour == null || hour.periods.cardinality() < periodsPerHour) {
                        throw new BadInputException(
                                file + " lacks a period of the hour from " + time + ". Add its row.");
                    }
                    return hour.sums[column] / periodsPerHour;
                })
                .toArray();
    }
}
