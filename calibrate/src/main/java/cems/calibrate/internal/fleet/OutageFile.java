package cems.calibrate.internal.fleet;

import cems.ingest.TableOptions;
import cems.ingest.internal.table.NamedRow;
import cems.model.Case;
import cems.model.Unit;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Reads outages, derates and must-run hours into a case. */
public final class OutageFile {
    private static final List<String> COLUMNS = Stream.concat(
                    UnitScope.COLUMNS.stream(), Stream.of("from", "to", "time", "max_mw", "must_run"))
            .toList();

    /** How far resizing may put a derate to QMIN below it. */
    private static final double ROUNDING = 1e-12;

    private final Case base;
    private final UnitScope scope;
    private final Map<String, Double> sizes;
    private final Case.Builder problem;
    private final Map<String, List<Period>> outages = new HashMap<>();
    private final Map<String, List<Period>> mustRun = new HashMap<>();
    private int idleRows;
    private int rows;
    private boolean outageByDefault;

    public OutageFile(Case base, UnitScope scope, Map<String, Double> sizes) {
        this.sizes = sizes;
        this.base = base;
        this.scope = scope;
        this.problem = base.toBuilder();
    }

    /** The case with the file's rows. Of a {@code longer} file, those that have no effect go without saying. */
    public Case read(Path file, TableOptions options, boolean longer, Consumer<String> notices) {
        NamedRow.forEach(file, options, List.of(), COLUMNS, notices, this::add);
        if (rows == 0) {
            notices.accept(file + " has no rows, so every unit is available.");
        }
        if (outageByDefault) {
            notices.accept(file + " has no column max_mw, so each row that is not must_run is a full outage.");
        }
        if (idleRows > 0 && !longer) {
            notices.accept(file + ": " + idleRows + " of its rows concern no unit or hour of this case.");
        }
        return problem.build();
    }

    private void add(NamedRow row) {
        List<Unit> units = scope.of(row);
        Period period = period(row);
        double maxMw = row.amountOr("max_mw", row.yes("must_run") ? Double.POSITIVE_INFINITY : 0);
        rows++;
        outageByDefault |= maxMw == 0 && !row.hasColumn("max_mw");
        if (period.isEmpty() || units.isEmpty()) {
            idleRows++;
            return;
        }
        for (Unit unit : units) {
            double limitMw = maxMw * sizes.getOrDefault(unit.id(), 1.0);
            if (maxMw > 0 && limitMw < unit.minMw() * (1 - ROUNDING)) {
                throw row.bad(
                        "max_mw",
                        "which is below unit " + unit.id() + "'s QMIN of " + unit.minMw(),
                        "Raise it, or write 0 for an outage");
            }
            if (Double.isFinite(maxMw)) {
                problem.limit(unit.id(), period.from(), period.to(), maxMw > 0 ? Math.max(limitMw, unit.minMw()) : 0);
            }
            if (row.yes("must_run")) {
                problem.mustRun(unit.id(), period.from(), period.to());
                record(period, unit, mustRun, outages, row);
            }
            if (maxMw == 0) {
                record(period, unit, outages, unit.mustRun() ? Map.of(unit.id(), List.of(period)) : mustRun, row);
            }
        }
    }

    private void record(
            Period period,
            Unit unit,
            Map<String, List<Period>> alike,
            Map<String, List<Period>> opposed,
            NamedRow row) {
        for (Period other : opposed.getOrDefault(unit.id(), List.of())) {
            int first = Math.max(period.from(), other.from());
            if (first < Math.min(period.to(), other.to())) {
                throw row.bad(
                        "unit " + unit.id() + " must run at " + base.time(first) + ", but is on outage then",
                        "Shorten the outage, or lift must_run for those hours");
            }
        }
        alike.computeIfAbsent(unit.id(), id -> new ArrayList<>()).add(period);
    }

    private Period period(NamedRow row) {
        if (row.has("time")) {
            if (row.has("from") || row.has("to")) {
                throw row.bad(
                        "time",
                        "but the row has from or to as well",
                        "Give time for one hour, or from and to for several");
            }
            LocalDateTime time = row.hour("time");
            return Period.within(base, time, row.namesAnHour("time") ? time.plusHours(1) : time.plusDays(1));
        }
        LocalDateTime from = row.hour("from");
        if (!row.hasColumn("to")) {
            throw row.bad(
                    "to",
                    "so the row would never end",
                    "Add the column, and leave it blank for a unit that is not back");
        }
        if (row.has("to") && !row.hour("to").isAfter(from)) {
            throw row.bad(
                    "to", "which is not after from", "Write the time at which the unit is back; a date alone is 00:00");
        }
        return Period.within(base, from, row.has("to") ? row.hour("to") : base.time(base.hours()));
    }
}
