package cems.study.internal.results;

import cems.model.Case;
import cems.model.Schedule;
import cems.model.Storage;
import cems.model.UnitState;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** Writes the decisions: a row for each hour and each unit, storage plant or renewable. */
final class ScheduleTables {
    private ScheduleTables() {}

    static void write(Path folder, Case problem, Schedule schedule) throws IOException {
        units(folder.resolve(ResultFolder.SCHEDULE), problem, schedule);
        writeResources(folder, problem, schedule);
    }

    /** The tables of all resources but units, which also hold figures that follow from the decisions. */
    static void writeResources(Path folder, Case problem, Schedule schedule) throws IOException {
        if (!problem.storage().isEmpty()) {
            storage(folder.resolve(ResultFolder.STORAGE), problem, schedule);
        }
        if (!problem.hydro().isEmpty()) {
            HydroTable.write(folder.resolve(ResultFolder.HYDRO), problem, schedule);
        }
        if (needsRenewables(problem)) {
            renewables(folder.resolve(ResultFolder.RENEWABLES), problem, schedule);
        }
    }

    /** With one source, hours.csv says it all. */
    static boolean needsRenewables(Case problem) {
        return problem.renewables().size() > 1;
    }

    private static void units(Path file, Case problem, Schedule schedule) throws IOException {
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
        double[] stored =
                problem.storage().stream().mapToDouble(Storage::initialMwh).toArray();
        try (HourlyCsv csv = new HourlyCsv(
                file, List.of("time", "storage", "charge_mw", "discharge_mw", "stored_mwh", "reserve_mw"))) {
            for (int hour = 0; hour < problem.hours(); hour++) {
                for (int index = 0; index < stored.length; index++) {
                    Storage plant = problem.storage().get(index);
                    double in = schedule.chargeMw(index, hour);
                    double out = schedule.dischargeMw(index, hour);
                    stored[index] += in * plant.chargeEfficiency() - out / plant.dischargeEfficiency();
                    csv.put(HourlyCsv.time(problem, hour))
                            .put(HourlyCsv.text(plant.id()))
                            .number(in)
                            .number(out)
                            .number(stored[index])
                            .number(schedule.storageReserveMw(index, hour));
                }
            }
        }
    }

    private static void renewables(Path file, Case problem, Schedule schedule) throws IOException {
        List<byte[]> names = problem.renewables().stream()
                .map(source -> HourlyCsv.text(source.name()))
                .toList();
        try (HourlyCsv csv = new HourlyCsv(file, List.of("time", "source", "available_mw", "curtailed_mw"))) {
            for (int hour = 0; hour < problem.hours(); hour++) {
                byte[] time = HourlyCsv.time(problem, hour);
                for (int source = 0; source < names.size(); source++) {
                    csv.put(time)
                            .put(names.get(source))
                            .number(problem.renewables().get(source).availableMw(hour))
                            .number(schedule.curtailedMw(source, hour));
                }
            }
        }
    }
}
