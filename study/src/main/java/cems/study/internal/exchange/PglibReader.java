package cems.study.internal.exchange;

import cems.model.Case;
import cems.model.Renewable;
import cems.model.Unit;
import cems.study.internal.json.JsonValue;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Reads a case of the IEEE PES benchmark pglib-uc. All demand and all reserve must be met. */
public final class PglibReader {
    /** The format has periods but no dates. */
    public static final LocalDateTime START = LocalDateTime.of(2000, 1, 1, 0, 0);

    private static final Set<String> KEYS =
            Set.of("time_periods", "demand", "reserves", "thermal_generators", "renewable_generators");

    private PglibReader() {}

    /** Reads a plain or gzipped file. */
    public static Case read(Path file) throws IOException {
        return read(file, notice -> {});
    }

    /** The same, telling {@code notices} of anything in the file that is not used as it stands. */
    public static Case read(Path file, Consumer<String> notices) throws IOException {
        JsonValue root = JsonValue.read(file);
        int hours = root.get("time_periods").count();
        Case.Builder problem =
                Case.builder(START, hourly(root.get("demand"), hours)).unservedPrice(Double.POSITIVE_INFINITY);
        root.find("reserves")
                .ifPresent(reserves ->
                        reserves.build(() -> problem.reserve(hourly(reserves, hours), Double.POSITIVE_INFINITY)));
        List<Unit> units = new ArrayList<>();
        root.get("thermal_generators")
                .members()
                .forEach((id, unit) -> units.add(unit.build(() -> PglibUnit.read(id, unit, notices))));
        root.find("renewable_generators")
                .map(JsonValue::members)
                .orElse(Map.of())
                .forEach((name, source) -> problem.renewable(source.build(() -> new Renewable(
                        name,
                        hourly(source.get("power_output_maximum"), hours),
                        hourly(source.get("power_output_minimum"), hours),
                        0))));
        root.members().keySet().stream()
                .filter(key -> !KEYS.contains(key))
                .forEach(key ->
                        notices.accept(file + ": the key \"" + key + "\" is not part of pglib-uc, and is ignored."));
        return root.build(problem.units(units)::build);
    }

    private static double[] hourly(JsonValue list, int hours) {
        if (list.items().size() != hours) {
            throw list.bad(
                    "has " + list.items().size() + " values, but time_periods is " + hours, "Give one for each period");
        }
        return list.items().stream().mapToDouble(JsonValue::number).toArray();
    }
}
