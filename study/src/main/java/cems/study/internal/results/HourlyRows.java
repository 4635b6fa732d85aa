package cems.study.internal.results;

import cems.ingest.BadInputException;
import cems.ingest.TableOptions;
import cems.ingest.internal.table.NamedRow;
import cems.model.Case;
import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads a table that has exactly one row for each hour of a case and each of some ids. */
final class HourlyRows {
    private final Case problem;
    private final TableOptions options;
    private final Consumer<String> notices;
    private final boolean idsMayDiffer;

    /** Takes the row of the id at this place, in this hour. */
    @FunctionalInterface
    interface Reader {
        void read(NamedRow row, int index, int hour);
    }

    /** A table's columns besides {@code time}. The first required one holds the id, if the table has ids. */
    record Layout(List<String> required, List<String> optional) {}

    HourlyRows(Case problem, TableOptions options, Consumer<String> notices) {
        this(problem, options, notices, false);
    }

    /** If {@code idsMayDiffer}, an id that only the table or only the case has gets a notice, not an error. */
    HourlyRows(Case problem, TableOptions options, Consumer<String> notices, boolean idsMayDiffer) {
        this.idsMayDiffer = idsMayDiffer;
        this.problem = problem;
        this.options = options;
        this.notices = notices;
    }

    /** Reads a table with one row an hour. */
    void read(Path file, Layout layout, Reader reader) {
        read(file, layout, List.of(""), row -> "", reader);
    }

    /** Reads a table with a row for each id in each hour. */
    void read(Path file, Layout layout, List<String> ids, Reader reader) {
        read(file, layout, ids, row -> row.text(layout.required().get(0)), reader);
    }

    private void read(Path file, Layout layout, List<String> ids, Function<NamedRow, String> idOf, Reader reader) {
        Map<String, Integer> places = new HashMap<>();
        ids.forEach(id -> places.put(id, places.size()));
        Map<String, Integer> hours = new HashMap<>();
        Set<String> strangers = new LinkedHashSet<>();
        int[][] lines = new int[ids.size()][problem.hours()];
        List<String> required =
                Stream.concat(Stream.of("time"), layout.required().stream()).toList();
        NamedRow.forEach(file, options, required, layout.optional(), notices, row -> {
            Integer index = places.get(idOf.apply(row));
            if (index == null) {
                stranger(row, layout.required().get(0));
                strangers.add(idOf.apply(row));
                return;
            }
            int hour = hours.computeIfAbsent(row.text("time"), text -> hour(row));
            if (lines[index][hour] > 0) {
                throw row.bad(
                        "line " + lines[index][hour] + " is already for " + describe(ids.get(index), hour),
                        "Remove one of the two rows");
            }
            lines[index][hour] = (int) row.line();
            reader.read(row, index, hour);
        });
        if (!strangers.isEmpty()) {
            notices.accept(file + " has rows for " + some(strangers) + ", which this case lacks.");
        }
        requireEveryRow(file, ids, lines);
    }

    /** Refuses a row whose id the case lacks, unless ids may differ. */
    void stranger(NamedRow row, String idColumn) {
        if (!idsMayDiffer) {
            throw row.bad(idColumn, "which is not in the case", "Give the case flags that the schedule was made for");
        }
    }

    private void requireEveryRow(Path file, List<String> ids, int[][] lines) {
        Set<String> absent = new LinkedHashSet<>();
        for (int index = 0; index < lines.length; index++) {
            if (idsMayDiffer && Arrays.stream(lines[index]).allMatch(line -> line == 0)) {
                absent.add(ids.get(index));
                continue;
            }
            for (int hour = 0; hour < problem.hours(); hour++) {
                if (lines[index][hour] == 0) {
                    throw new BadInputException(file + " has no row for " + describe(ids.get(index), hour)
                            + ". Add it, or give the --fleet, --from and --hours that the schedule was made for.");
                }
            }
        }
        if (!absent.isEmpty()) {
            notices.accept(file + " has no rows for " + some(absent) + ", taken to be idle.");
        }
    }

    private static String some(Set<String> ids) {
        return ids.iterator().next() + (ids.size() > 1 ? " and " + (ids.size() - 1) + " more" : "");
    }

    int hour(NamedRow row) {
        long hour = ChronoUnit.HOURS.between(problem.time(0), row.hour("time"));
        if (hour < 0 || hour >= problem.hours()) {
            throw row.bad(
                    "time",
                    "but the case runs from " + problem.time(0) + " to " + problem.time(problem.hours() - 1),
                    "Give the --from and --hours that the schedule was made for");
        }
        return (int) hour;
    }

    private String describe(String id, int hour) {
        return (id.isEmpty() ? "" : id + " at ") + problem.time(hour);
    }
}
