package cems.study.internal.cases;

import cems.ingest.internal.table.Header;
import cems.model.Case;
import cems.model.Unit;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Writes a case's hourly fuel prices in few rows: by plant where its units agree, and by month or day where they hold. */
final class FuelPriceWriter {
    private static final List<String> HEADER =
            List.of("plant", "fuel", "unit", "month", "date", "time", "price_per_mmbtu");

    /** What names an hour's month, its day and the hour itself. */
    private static final List<Function<LocalDateTime, ?>> TERMS =
            List.of(YearMonth::from, LocalDateTime::toLocalDate, time -> time);

    private final Case problem;
    private final List<List<?>> rows = new ArrayList<>();

    private FuelPriceWriter(Case problem) {
        this.problem = problem;
    }

    /** Whether the unit pays other than its standing price in any hour. */
    static boolean varies(Case problem, int unit) {
        double standing = problem.units().get(unit).fuelPricePerMmbtu();
        return IntStream.range(0, problem.hours()).anyMatch(hour -> problem.fuelPricePerMmbtu(unit, hour) != standing);
    }

    static void write(Path file, Case problem) throws IOException {
        Map<List<String>, List<Integer>> byPlantAndFuel = new LinkedHashMap<>();
        for (int index = 0; index < problem.units().size(); index++) {
            Unit unit = problem.units().get(index);
            byPlantAndFuel
                    .computeIfAbsent(List.of(plant(unit), Header.key(unit.fuel())), key -> new ArrayList<>())
                    .add(index);
        }
        FuelPriceWriter writer = new FuelPriceWriter(problem);
        byPlantAndFuel.values().forEach(writer::add);
        OutageWriter.writeIfAny(file, HEADER, writer.rows);
    }

    private static String plant(Unit unit) {
        return unit.id().substring(0, Math.max(0, unit.id().indexOf('_')));
    }

    private void add(List<Integer> units) {
        int first = units.get(0);
        Unit unit = problem.units().get(first);
        boolean together = plant(unit).matches("\\d+") && units.stream().allMatch(other -> agree(first, other));
        for (int each : together ? units.subList(0, 1) : units) {
            if (together ? units.stream().anyMatch(other -> varies(problem, other)) : varies(problem, each)) {
                List<String> scope = together
                        ? List.of(plant(unit), unit.fuel(), "")
                        : List.of("", "", problem.units().get(each).id());
                add(scope, each, 0, 0, problem.hours());
            }
        }
    }

    private boolean agree(int one, int other) {
        return problem.units().get(one).fuel().equals(problem.units().get(other).fuel())
                && IntStream.range(0, problem.hours())
                        .allMatch(
                                hour -> problem.fuelPricePerMmbtu(one, hour) == problem.fuelPricePerMmbtu(other, hour));
    }

    /** A row for each period of this term within the hours, or rows of the next shorter term where the price moves. */
    private void add(List<String> scope, int unit, int term, int first, int end) {
        int from = first;
        while (from < end) {
            Object period = TERMS.get(term).apply(problem.time(from));
            double price = problem.fuelPricePerMmbtu(unit, from);
            boolean level = true;
            int to = from;
            for (; to < end && TERMS.get(term).apply(problem.time(to)).equals(period); to++) {
                level &= problem.fuelPricePerMmbtu(unit, to) == price;
            }
            if (level) {
                List<Object> row = new ArrayList<>(scope);
                IntStream.range(0, TERMS.size()).forEach(column -> row.add(column == term ? period : ""));
                row.add(price);
                rows.add(row);
            } else {
                add(scope, unit, term + 1, from, to);
            }
            from = to;
        }
    }
}
