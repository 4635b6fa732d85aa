package cems.calibrate.internal.fleet;

import cems.ingest.internal.table.CsvWriter;
import cems.model.CostStep;
import cems.model.FuelCurve;
import cems.model.InitialState;
import cems.model.StartTier;
import cems.model.Unit;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes units as the rows that {@link FleetReader} reads. */
public final class FleetWriter {
    private static final MathContext DIGITS = new MathContext(12);

    private final Map<String, Object> cells = new HashMap<>();

    private FleetWriter(Unit unit) {
        cells.put("unit", unit.id());
        cells.put("fuel", unit.fuel());
        cells.put("unit_type", unit.type());
        if (!unit.bus().isEmpty()) {
            cells.put("bus", unit.bus());
        }
        output(unit);
        fuel(unit);
        starts(unit);
        initialState(unit.initialState());
    }

    /** Writes the header and a row for each unit, with the extra cells that stand under its id. */
    public static void write(Writer out, List<Unit> units, Map<String, ? extends Map<String, ?>> extra)
            throws IOException {
        List<Map<String, Object>> rows =
                units.stream().map(unit -> new FleetWriter(unit).cells).toList();
        Set<String> header = new LinkedHashSet<>(FleetColumns.REQUIRED);
        header.addAll(FleetColumns.USUAL);
        FleetColumns.RARE.stream()
                .filter(name -> rows.stream().anyMatch(row -> row.containsKey(name)))
                .forEach(header::add);
        for (int index = 0; index < units.size(); index++) {
            Map<String, ?> more = extra.get(units.get(index).id());
            if (more != null) {
                header.addAll(more.keySet());
                rows.get(index).putAll(more);
            }
        }
        CsvWriter csv = new CsvWriter(out, List.copyOf(header));
        for (Map<String, Object> row : rows) {
            csv.row(header.stream().map(name -> row.getOrDefault(name, "")).toList());
        }
    }

    private void output(Unit unit) {
        number("qmin_mw", unit.minMw());
        number("qmax_mw", unit.maxMw());
        number("ramp_up_mw_per_h", unit.rampUpMwPerHour());
        number("ramp_down_mw_per_h", unit.rampDownMwPerHour());
        number("startup_limit_mw", unit.startupLimitMw());
        number("shutdown_limit_mw", unit.shutdownLimitMw());
        number("min_down_h", unit.minDownHours());
        number("min_up_h", unit.minUpHours());
        if (unit.mustRun()) {
            cells.put("must_run", 1);
        }
    }

    private void fuel(Unit unit) {
        List<FuelCurve.Segment> segments = unit.fuelCurve().segments();
        number("a_mmbtu_per_mwh", segments.get(0).mmbtuPerMwh());
        number("b_mmbtu_per_h", unit.fuelCurve().noLoadMmbtuPerHour());
        list("segment_from_mw", segments.stream().skip(1).map(FuelCurve.Segment::fromMw));
        list("segment_mmbtu_per_mwh", segments.stream().skip(1).map(FuelCurve.Segment::mmbtuPerMwh));
        number("co2_ton_per_mmbtu", unit.emissionsPerMmbtu().co2Ton());
        number("so2_lb_per_mmbtu", unit.emissionsPerMmbtu().so2Lb());
        number("nox_lb_per_mmbtu", unit.emissionsPerMmbtu().noxLb());
        if (!FuelPricing.builtIn(unit.fuel()).equals(OptionalDouble.of(unit.fuelPricePerMmbtu()))) {
            number("fuel_price_per_mmbtu", unit.fuelPricePerMmbtu());
        }
        unit.startupFuelPricePerMmbtu().ifPresent(price -> number("startup_fuel_price_per_mmbtu", price));
        if (unit.variableCostPerMwh() != 0) {
            number("variable_cost_per_mwh", unit.variableCostPerMwh());
        }
        list("variable_step_from_mw", unit.variableCostSteps().stream().map(CostStep::fromMw));
        list("variable_step_per_mwh", unit.variableCostSteps().stream().map(CostStep::extraPerMwh));
    }

    private void starts(Unit unit) {
        StartTier hot = unit.startTiers().get(0);
        list("startup_profile_mw", unit.startupProfileMw().stream());
        number("startup_fuel_mmbtu", hot.fuelMmbtu());
        number("startup_co2_ton", hot.emissions().co2Ton());
        number("startup_so2_lb", hot.emissions().so2Lb());
        number("startup_nox_lb", hot.emissions().noxLb());
        if (unit.shutdownCost() > 0) {
            number("shutdown_cost", unit.shutdownCost());
        }
        if (hot.cost() > 0) {
            number("startup_cost", hot.cost());
        }
        list("cold_after_h", unit.startTiers().stream().skip(1).map(tier -> (double) tier.afterHoursOff()));
        list("cold_extra_cost_ratio", unit.startTiers().stream().skip(1).map(tier -> extraRatio(unit, tier)));
    }

    private static double extraRatio(Unit unit, StartTier tier) {
        double[] hot = amounts(unit.startTiers().get(0));
        double[] cold = amounts(tier);
        double total = Arrays.stream(hot).sum();
        double factor = total == 0 ? 1 : Arrays.stream(cold).sum() / total;
        for (int part = 0; part < hot.length; part++) {
            if (Math.abs(hot[part] * factor - cold[part]) > 1e-9 * cold[part]) {
                throw new IllegalArgumentException("unit " + unit.id() + ": fleet.csv cannot hold its start after "
                        + tier.afterHoursOff() + " hours off, which is no multiple of the hot start");
            }
        }
        return BigDecimal.valueOf(factor).round(DIGITS).subtract(BigDecimal.ONE).doubleValue();
    }

    private static double[] amounts(StartTier tier) {
        return new double[] {
            tier.fuelMmbtu(),
            tier.emissions().co2Ton(),
            tier.emissions().so2Lb(),
            tier.emissions().noxLb(),
            tier.cost()
        };
    }

    private void initialState(InitialState state) {
        if (state instanceof InitialState.On on) {
            number("initial_status_h", on.hours());
            on.mw().ifPresent(mw -> number("initial_mw", mw));
        } else if (state instanceof InitialState.Off off) {
            number("initial_status_h", -off.hours());
        } else if (state instanceof InitialState.Starting starting) {
            number("initial_startup_h", starting.hours());
        }
    }

    /** No limit is a blank cell. */
    private void number(String column, double value) {
        if (Double.isFinite(value)) {
            cells.put(column, value);
        }
    }

    private void list(String column, Stream<Double> values) {
        String text = values.map(
                        value -> BigDecimal.valueOf(value).stripTrailingZeros().toPlainString())
                .collect(Collectors.joining("|"));
        if (!text.isEmpty()) {
            cells.put(column, text);
        }
    }
}
