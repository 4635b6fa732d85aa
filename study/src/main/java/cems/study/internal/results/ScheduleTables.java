package cems.study.internal.results;

import cems.model.Case;
import cems.model.Hydro;
import cems.model.Prices;
import cems.model.Renewable;
import cems.model.Schedule;
import cems.model.Storage;
import cems.model.Totals;
import cems.model.UnitState;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Writes the tables of a schedule. */
final class ScheduleTables {
    private ScheduleTables() {}

    /** Every table but schedule.csv. Each holds figures that follow from the decisions and the prices. */
    static void writeDerived(
            Path folder,
            Case problem,
            Schedule schedule,
            Totals totals,
            Optional<Prices> prices,
            Map<String, IntToDoubleFunction> furtherHourly)
            throws IOException {
        HoursTable.write(folder.resolve(ResultFolder.HOURS), problem, schedule, prices, furtherHourly);
        UnitsTable.write(folder.resolve(ResultFolder.UNITS), problem, schedule, totals, prices);
        if (problem.network().isPresent()) {
            new NetworkTables(problem).write(folder, schedule, totals.flows().orElseThrow(), prices);
        }
        if (!problem.storage().isEmpty()) {
            storage(folder.resolve(ResultFolder.STORAGE), problem, schedule);
        }
        if (!problem.hydro().isEmpty()) {
            hydro(folder.resolve(ResultFolder.HYDRO), problem, schedule);
        }
        if (needsRenewables(problem)) {
            renewables(folder.resolve(ResultFolder.RENEWABLES), problem, schedule);
        }
    }

    /** With one source on one bus, hours.csv says it all. */
    static boolean needsRenewables(Case problem) {
        return problem.renewables().size() > (problem.network().isPresent() ? 0 : 1);
    }

    static void writeUnits(Path file, Case problem, Schedule schedule) throws IOException {
        boolean reserve = IntStream.range(0, problem.hours()).anyMatch(hour -> problem.reserveMw(hour) > 0);
        List<byte[]> ids =
                problem.units().stream().map(unit -> HourlyCsv.text(unit.id())).toList();
        Map<UnitState, byte[]> states = new EnumMap<>(UnitState.class);
        Arrays.stream(UnitState.values()).forEach(state -> states.put(state, HourlyCsv.text(Summary.key(state))));
        try (HourlyCsv csv = new HourlyCsv(
                file, List.of("time", "unit", "state", "mw", "reserve_mw").subList(0, reserve ? 5 : 4))) {
            for (int hour = 0; hour < problem.hours(); hour++) {
                byte[] time = HourlyCsv.time(problem, hour);
                for (int unit = 0; unit < ids.size(); unit++) {
                    byte[] state = Objects.requireNonNull(states.get(schedule.state(unit, hour)));
                    csv.put(time).put(ids.get(unit)).put(state).number(schedule.mw(unit, hour));
                    if (reserve) {
                        csv.number(schedule.reserveMw(unit, hour));
                    }
                }
            }
        }
    }

    private static void storage(Path file, Case problem, Schedule schedule) throws IOException {
        double[][] stored = new double[problem.storage().size()][problem.hours()];
        for (int index = 0; index < stored.length; index++) {
            Storage plant = problem.storage().get(index);
            double mwh = plant.initialMwh();
            for (int hour = 0; hour < problem.hours(); hour++) {
                mwh += schedule.chargeMw(index, hour) * plant.chargeEfficiency()
                        - schedule.dischargeMw(index, hour) / plant.dischargeEfficiency();
                stored[index][hour] = mwh;
            }
        }
        new HourlyColumns(
                        problem,
                        "storage",
                        problem.storage().stream().map(Storage::id).toList())
                .column("charge_mw", schedule::chargeMw)
                .column("discharge_mw", schedule::dischargeMw)
                .column("stored_mwh", (plant, hour) -> stored[plant][hour])
                .column("reserve_mw", schedule::storageReserveMw)
                .write(file);
    }

    private static void hydro(Path file, Case problem, Schedule schedule) throws IOException {
        List<Hydro> plants = problem.hydro();
        List<double[]> left = IntStream.range(0, plants.size())
                .mapToObj(plant -> plants.get(plant).waterLeftMwh(hour -> schedule.hydroMw(plant, hour)))
                .toList();
        new HourlyColumns(problem, "hydro", plants.stream().map(Hydro::id).toList())
                .column("mw", schedule::hydroMw)
                .column("water_left_mwh", (plant, hour) -> left.get(plant)[hour])
                .write(file);
    }

    private static void renewables(Path file, Case problem, Schedule schedule) throws IOException {
        List<Renewable> sources = problem.renewables();
        new HourlyColumns(problem, "source", sources.stream().map(Renewable::id).toList())
                .column("available_mw", (source, hour) -> sources.get(source).availableMw(hour))
                .column("curtailed_mw", schedule::curtailedMw)
                .write(file);
    }
}
