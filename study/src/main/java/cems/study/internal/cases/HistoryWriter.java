package cems.study.internal.cases;

import cems.ingest.TableOptions;
import cems.ingest.internal.table.CsvWriter;
import cems.ingest.internal.table.NamedRow;
import cems.model.Case;
import cems.model.InitialState;
import cems.model.Schedule;
import cems.model.UnitState;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Writes {@code history.csv}. */
final class HistoryWriter {
    private static final List<String> HEADER = List.of("unit", "from", "to", "state", HistoryFile.MW);

    /** A longer spell takes several rows, so that a spreadsheet can hold each list of outputs in one cell. */
    private static final int MOST_HOURS_IN_A_ROW = 744;

    private final CsvWriter csv;
    private final Case problem;
    private final int unit;

    private HistoryWriter(CsvWriter csv, Case problem, int unit) {
        this.csv = csv;
        this.problem = problem;
        this.unit = unit;
    }

    /** Writes each unit's initial state, and then its spells in the schedule, with outputs to a tenth of a MW. */
    static void write(Path file, Case problem, Schedule recorded) throws IOException {
        try (CsvWriter csv = CsvWriter.create(file, HEADER)) {
            for (int unit = 0; unit < problem.units().size(); unit++) {
                HistoryWriter writer = new HistoryWriter(csv, problem, unit);
                writer.before(problem.units().get(unit).initialState());
                writer.spells(recorded);
            }
        }
    }

    /** Writes the rows of another such file that begin before {@code end}. */
    static void copy(Path source, TableOptions options, LocalDateTime end, Path file) throws IOException {
        try (CsvWriter csv = CsvWriter.create(file, HEADER)) {
            NamedRow.forEach(source, options, HistoryFile.REQUIRED, List.of(HistoryFile.MW), notice -> {}, row -> {
                try {
                    if (row.hour("from").isBefore(end)) {
                        String mw = list(Arrays.stream(row.amounts(HistoryFile.MW)));
                        csv.row(row.text("unit"), row.hour("from"), row.hour("to"), row.text("state"), mw);
                    }
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
        }
    }

    private void before(InitialState state) throws IOException {
        if (state instanceof InitialState.On on) {
            row(-on.hours(), -1, UnitState.ON, DoubleStream.empty());
            row(-1, 0, UnitState.ON, on.mw().stream());
        } else if (state instanceof InitialState.Off off) {
            row(-off.hours(), 0, UnitState.OFF, DoubleStream.empty());
        } else if (state instanceof InitialState.Starting starting) {
            row(-starting.hours(), 0, UnitState.STARTING, DoubleStream.empty());
        }
    }

    private void spells(Schedule recorded) throws IOException {
        int from = 0;
        for (int to = 1; to <= problem.hours(); to++) {
            UnitState state = recorded.state(unit, from);
            boolean off = state == UnitState.OFF;
            if (to == problem.hours()
                    || recorded.state(unit, to) != state
                    || (!off && to - from == MOST_HOURS_IN_A_ROW)) {
                IntStream hours = IntStream.range(from, off ? from : to);
                row(
                        from,
                        to,
                        state,
                        hours.mapToDouble(hour -> Math.round(10 * Math.max(0, recorded.mw(unit, hour))) / 10.0));
                from = to;
            }
        }
    }

    private void row(int from, int to, UnitState state, DoubleStream mw) throws IOException {
        if (from < to) {
            csv.row(problem.units().get(unit).id(), problem.time(from), problem.time(to), state, list(mw));
        }
    }

    /** A year has millions of these numbers, nearly all of them in whole tenths. */
    private static String list(DoubleStream mw) {
        return mw.mapToObj(value -> {
                    long tenths = Math.round(10 * value);
                    return tenths / 10.0 == value
                            ? tenths / 10 + (tenths % 10 == 0 ? "" : "." + tenths % 10)
                            : CsvWriter.format(value);
                })
                .collect(Collectors.joining("|"));
    }
}
