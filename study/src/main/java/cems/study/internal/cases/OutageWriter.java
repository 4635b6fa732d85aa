package cems.study.internal.cases;

import cems.ingest.internal.table.CsvWriter;
import cems.model.Case;
import cems.model.Unit;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Writes a case's outages, derates and must-run hours, if it has any. */
final class OutageWriter {
    /** Infinity is no limit, and a blank cell. */
    private record Restriction(double maxMw, boolean mustRun) {
        static final Restriction NONE = new Restriction(Double.POSITIVE_INFINITY, false);

        static Restriction at(Case problem, int index, int hour) {
            Unit unit = problem.units().get(index);
            double maxMw = problem.maxMw(index, hour);
            return new Restriction(
                    maxMw < unit.maxMw() || problem.onOutage(index, hour) ? maxMw : Double.POSITIVE_INFINITY,
                    problem.mustRun(index, hour) && !unit.mustRun());
        }
    }

    private OutageWriter() {}

    static void write(Path file, Case problem) throws IOException {
        List<List<?>> rows = new ArrayList<>();
        for (int unit = 0; unit < problem.units().size(); unit++) {
            int from = 0;
            Restriction held = Restriction.NONE;
            for (int hour = 0; hour <= problem.hours(); hour++) {
                Restriction now = hour < problem.hours() ? Restriction.at(problem, unit, hour) : Restriction.NONE;
                if (!now.equals(held)) {
                    if (!held.equals(Restriction.NONE)) {
                        String id = problem.units().get(unit).id();
                        rows.add(List.of(
                                id, problem.time(from), problem.time(hour), held.maxMw(), held.mustRun() ? "yes" : ""));
                    }
                    from = hour;
                    held = now;
                }
            }
        }
        writeIfAny(file, List.of("unit", "from", "to", "max_mw", "must_run"), rows);
    }

    static void writeIfAny(Path file, List<String> header, List<List<?>> rows) throws IOException {
        if (!rows.isEmpty()) {
            try (CsvWriter csv = CsvWriter.create(file, header)) {
                for (List<?> row : rows) {
                    csv.row(row);
                }
            }
        }
    }
}
