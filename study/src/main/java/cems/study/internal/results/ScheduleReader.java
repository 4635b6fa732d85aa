package cems.study.internal.results;

import cems.ingest.BadInputException;
import cems.ingest.TableOptions;
import cems.ingest.internal.table.NamedRow;
import cems.model.Case;
import cems.model.Hydro;
import cems.model.Renewable;
import cems.model.Schedule;
import cems.model.Storage;
import cems.model.Unit;
import cems.model.UnitState;
import cems.study.internal.results.HourlyRows.Layout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/** Reads a schedule back, for a given case. */
public final class ScheduleReader {
    private static final Layout UNITS = new Layout(List.of("unit", "state", "mw"), List.of("reserve_mw"));
    private static final Layout STORAGE =
            new Layout(List.of("storage", "charge_mw", "discharge_mw"), List.of("reserve_mw"));
    private static final Layout HYDRO = new Layout(List.of("hydro", "mw"), List.of());
    private static final Layout RENEWABLES = new Layout(List.of("source", "curtailed_mw"), List.of());
    private static final Layout HOURS =
            new Layout(List.of("curtailed_mw", "unserved_mw", "spilled_mw", "reserve_shortfall_mw"), List.of());

    private final Case problem;
    private final HourlyRows rows;
    private final Consumer<String> notices;

    /** Reads for this case. */
    public ScheduleReader(Case problem, TableOptions options, Consumer<String> notices) {
        this(problem, new HourlyRows(problem, options, notices), notices);
    }

    ScheduleReader(Case problem, HourlyRows rows, Consumer<String> notices) {
        this.problem = problem;
        this.rows = rows;
        this.notices = notices;
    }

    /**
     * Reads a schedule.csv, and the decisions of storage, hydro and a network from any tables beside it. Curtailment,
     * spill, unserved energy, links and any reserve that they do not state are filled in at least cost.
     */
    public Schedule bare(Path file) {
        Schedule.Builder schedule = Schedule.builder(problem);
        boolean statesReserve = units(file, schedule);
        Path storage = file.resolveSibling(ResultFolder.STORAGE);
        if (Files.exists(storage)) {
            storage(storage, schedule);
        } else if (!problem.storage().isEmpty()) {
            notices.accept("There is no " + storage + ", so storage is taken to be idle.");
        }
        Path hydro = file.resolveSibling(ResultFolder.HYDRO);
        if (Files.exists(hydro)) {
            hydro(hydro, schedule);
        } else if (!problem.hydro().isEmpty()) {
            notices.accept("There is no " + hydro + ", so hydro is taken to be idle.");
        }
        boolean placed = problem.network().isPresent()
                && Files.exists(file.resolveSibling(NetworkTables.BUSES))
                && (problem.renewables().isEmpty() || Files.exists(file.resolveSibling(ResultFolder.RENEWABLES)));
        if (placed) {
            places(file.resolveSibling(""), schedule);
        }
        Schedule stated = statesReserve ? schedule.build() : schedule.build().withFullReserve(problem);
        return problem.network()
                .filter(network -> !placed)
                .map(network -> new NetworkBalance(problem, network).complete(stated))
                .orElse(stated)
                .balanced(problem);
    }

    /** Reads every decision from a result folder, and fills in nothing. */
    public Schedule whole(Path folder) throws IOException {
        Schedule.Builder schedule = Schedule.builder(problem);
        units(scheduleIn(folder), schedule);
        storage(folder.resolve(ResultFolder.STORAGE), schedule);
        hydro(folder.resolve(ResultFolder.HYDRO), schedule);
        rows.read(folder.resolve(ResultFolder.HOURS), HOURS, (row, index, hour) -> {
            schedule.reserveShortfallMw(hour, row.number("reserve_shortfall_mw"));
            if (problem.network().isEmpty()) {
                schedule.unservedMw(hour, row.number("unserved_mw")).spilledMw(hour, row.number("spilled_mw"));
            }
            if (problem.renewables().size() == 1) {
                schedule.curtailedMw(0, hour, row.number("curtailed_mw"));
            }
        });
        places(folder, schedule);
        return schedule.build();
    }

    /** Reads what hours.csv holds only as a sum. */
    private void places(Path folder, Schedule.Builder schedule) {
        if (ScheduleTables.needsRenewables(problem)) {
            rows.read(
                    folder.resolve(ResultFolder.RENEWABLES),
                    RENEWABLES,
                    problem.renewables().stream().map(Renewable::id).toList(),
                    (row, source, hour) -> schedule.curtailedMw(source, hour, row.number("curtailed_mw")));
        }
        if (problem.network().isPresent()) {
            new NetworkTables(problem).read(folder, rows, schedule);
        }
    }

    /** The schedule.csv of a result folder that this release can read. */
    static Path scheduleIn(Path folder) throws IOException {
        Path file = folder.resolve(ResultFolder.SCHEDULE);
        if (!Files.exists(file)) {
            throw new BadInputException(folder + " holds no " + ResultFolder.SCHEDULE
                    + ". Name the --out folder of a solve that found a schedule.");
        }
        if (Files.exists(folder.resolve(ResultFolder.SUMMARY))) {
            Summary.read(folder.resolve(ResultFolder.SUMMARY));
        }
        return file;
    }

    /** Returns whether any row states its reserve. */
    private boolean units(Path file, Schedule.Builder schedule) {
        AtomicBoolean statesReserve = new AtomicBoolean();
        rows.read(file, UNITS, problem.units().stream().map(Unit::id).toList(), (row, unit, hour) -> {
            schedule.unit(unit, hour, state(row), row.number("mw"));
            if (row.has("reserve_mw")) {
                statesReserve.set(true);
                schedule.reserveMw(unit, hour, row.number("reserve_mw"));
            }
        });
        return statesReserve.get();
    }

    private void storage(Path file, Schedule.Builder schedule) {
        if (!problem.storage().isEmpty()) {
            rows.read(
                    file,
                    STORAGE,
                    problem.storage().stream().map(Storage::id).toList(),
                    (row, plant, hour) -> schedule.storage(
                                    plant, hour, row.number("charge_mw"), row.number("discharge_mw"))
                            .storageReserveMw(plant, hour, row.has("reserve_mw") ? row.number("reserve_mw") : 0));
        }
    }

    private void hydro(Path file, Schedule.Builder schedule) {
        if (!problem.hydro().isEmpty()) {
            rows.read(
                    file,
                    HYDRO,
                    problem.hydro().stream().map(Hydro::id).toList(),
                    (row, plant, hour) -> schedule.hydroMw(plant, hour, row.number("mw")));
        }
    }

    private static UnitState state(NamedRow row) {
        return switch (row.text("state").toLowerCase(Locale.ROOT)) {
            case "off" -> UnitState.OFF;
            case "starting" -> UnitState.STARTING;
            case "on" -> UnitState.ON;
            default -> throw row.bad("state", "which is no state of a unit", "Write off, starting or on");
        };
    }
}
