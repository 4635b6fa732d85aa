package cems.study.internal.results;

import cems.model.Case;
import cems.model.Hydro;
import cems.model.Schedule;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** Writes hydro-hours.csv: each plant's output, and the water that this leaves. */
final class HydroTable {
    private HydroTable() {}

    static void write(Path file, Case problem, Schedule schedule) throws IOException {
        List<Hydro> plants = problem.hydro();
        List<double[]> left = IntStream.range(0, plants.size())
                .mapToObj(plant -> plants.get(plant).waterLeftMwh(hour -> schedule.hydroMw(plant, hour)))
                .toList();
        try (HourlyCsv csv = new HourlyCsv(file, List.of("time", "hydro", "mw", "water_left_mwh"))) {
            for (int hour = 0; hour < problem.hours(); hour++) {
                for (int plant = 0; plant < plants.size(); plant++) {
                    csv.put(HourlyCsv.time(problem, hour))
                            .put(HourlyCsv.text(plants.get(plant).id()))
                            .number(schedule.hydroMw(plant, hour))
                            .number(left.get(plant)[hour]);
                }
            }
        }
    }
}
