package cems.calibrate.internal.fleet;

import cems.calibrate.Estimate;
import cems.calibrate.Parameter;
import cems.calibrate.Source;
import cems.ingest.BadInputException;
import cems.ingest.TableOptions;
import cems.ingest.internal.table.NamedRow;
import cems.model.Emissions;
import cems.model.FuelCurve;
import cems.model.StartTier;
import cems.model.Unit;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** One row of an overrides file: the cells of fleet.csv that a user wants kept. */
public final class OverrideRow {
    private final NamedRow row;

    private OverrideRow(NamedRow row) {
        this.row = row;
    }

    /** The rows by unit id, in the file's order. */
    public static Map<String, OverrideRow> readAll(Path file, TableOptions options, Consumer<String> notices) {
        List<String> columns = new ArrayList<>(FleetColumns.REQUIRED);
        columns.addAll(FleetColumns.OPTIONAL);
        columns.remove("unit");
        Map<String, OverrideRow> rows = new LinkedHashMap<>();
        NamedRow.forEach(file, options, List.of("unit"), columns, notices, row -> {
            if (!row.has("unit")) {
                throw row.bad("unit", "but every row needs one", "Fill it in, or remove the row");
            }
            OverrideRow override = new OverrideRow(row);
            OverrideRow first = rows.putIfAbsent(row.text("unit"), override);
            if (first != null) {
                throw row.bad("unit", "which also stands on line " + first.row.line(), "Merge the two rows");
            }
            if (columns.stream().noneMatch(row::has)) {
                notices.accept(file + ", line " + row.line() + ": the row has no value under any column of fleet.csv.");
            }
            // Reading them now finds a bad cell before any long work.
            EnumSet.allOf(Parameter.class).forEach(override::estimate);
        });
        return rows;
    }

    /** The user's value, if the row has one. Of several cold tiers it is the first. */
    public Optional<Estimate> estimate(Parameter parameter) {
        String column = parameter.column();
        if (!row.has(column)) {
            return Optional.empty();
        }
        double value = switch (parameter) {
            case STARTUP_PROFILE -> row.amounts(column).length;
            case COLD_AFTER, COLD_EXTRA -> row.amounts(column)[0];
            case MIN_DOWN, MIN_UP -> UnitRow.minimumHours(row, column);
            case MARGINAL_FUEL, NO_LOAD_FUEL -> row.number(column);
            default -> row.amount(column);
        };
        return Optional.of(new Estimate(value, Source.OVERRIDE, 0));
    }

    /** The problem of a row whose unit is not in the store. */
    public BadInputException unknownUnit() {
        return row.bad("unit", "which is not in the store", "Correct it from 'cems units', or remove the row");
    }

    /** The unit with the row's values. */
    public Unit applyTo(Unit unit) {
        Unit.Builder changed = unit.toBuilder()
                .type(row.has("unit_type") ? row.text("unit_type") : unit.type())
                .minMw(row.amountOr("qmin_mw", unit.minMw()))
                .maxMw(row.amountOr("qmax_mw", unit.maxMw()))
                .emissionsPerMmbtu(emissions(FleetColumns.RATES, unit.emissionsPerMmbtu()))
                .rampUpMwPerHour(row.amountOr("ramp_up_mw_per_h", unit.rampUpMwPerHour()))
                .rampDownMwPerHour(row.amountOr("ramp_down_mw_per_h", unit.rampDownMwPerHour()))
                .startupLimitMw(row.amountOr("startup_limit_mw", unit.startupLimitMw()))
                .shutdownLimitMw(row.amountOr("shutdown_limit_mw", unit.shutdownLimitMw()))
                .minDownHours((int) valueOr(Parameter.MIN_DOWN, unit.minDownHours()))
                .minUpHours((int) valueOr(Parameter.MIN_UP, unit.minUpHours()))
                .variableCostPerMwh(row.has("variable_cost_per_mwh") ? row.number("variable_cost_per_mwh") : 0)
                .variableCostSteps(UnitRow.costSteps(row))
                .startupCost(row.amountOr("startup_cost", 0))
                .shutdownCost(row.amountOr("shutdown_cost", 0))
                .mustRun(row.yes("must_run"))
                .initialState(UnitRow.initialState(row));
        try {
            fuel(unit, changed);
            starts(unit, changed);
            return changed.build();
        } catch (IllegalArgumentException e) {
            throw row.bad(
                    "with its calibrated values, " + e.getMessage(),
                    "Correct the row, or override the other value too");
        }
    }

    private void fuel(Unit unit, Unit.Builder changed) {
        List<FuelCurve.Segment> segments = unit.fuelCurve().segments();
        FuelCurve curve = FuelCurve.line(
                valueOr(Parameter.MARGINAL_FUEL, segments.get(0).mmbtuPerMwh()),
                valueOr(Parameter.NO_LOAD_FUEL, unit.fuelCurve().noLoadMmbtuPerHour()));
        if (row.has("segment_from_mw") || row.has("segment_mmbtu_per_mwh")) {
            curve = UnitRow.withSegments(curve, row);
        } else {
            for (FuelCurve.Segment segment : segments.subList(1, segments.size())) {
                curve = curve.then(segment.fromMw(), segment.mmbtuPerMwh());
            }
        }
        String fuel = row.has("fuel") ? row.text("fuel") : unit.fuel();
        changed.fuel(fuel)
                .fuelCurve(curve)
                .fuelPricePerMmbtu(
                        row.has("fuel_price_per_mmbtu")
                                ? row.amount("fuel_price_per_mmbtu")
                                : FuelPricing.builtIn(fuel)
                                        .orElseThrow(() -> row.bad(
                                                "fuel",
                                                "which has no built-in price",
                                                "Fill in fuel_price_per_mmbtu")));
        if (row.has("startup_fuel_price_per_mmbtu")) {
            changed.startupFuelPricePerMmbtu(row.amount("startup_fuel_price_per_mmbtu"));
        }
    }

    private void starts(Unit unit, Unit.Builder changed) {
        if (row.has("startup_profile_mw")) {
            changed.startupProfileMw(
                    Arrays.stream(row.amounts("startup_profile_mw")).boxed().toList());
        }
        StartTier hot = unit.startTiers().get(0);
        changed.hotStart(
                row.amountOr("startup_fuel_mmbtu", hot.fuelMmbtu()),
                emissions(List.of("startup_co2_ton", "startup_so2_lb", "startup_nox_lb"), hot.emissions()));
        if (row.has("cold_after_h") && row.has("cold_extra_cost_ratio")) {
            UnitRow.coldStarts(row, changed);
            return;
        }
        StartTier cold = unit.startTiers().get(unit.startTiers().size() - 1);
        double after = row.amountOr("cold_after_h", cold.afterHoursOff());
        double extra = row.amountOr(
                "cold_extra_cost_ratio", cold.afterHoursOff() == 0 ? 0 : cold.fuelMmbtu() / hot.fuelMmbtu() - 1);
        if (after > 0 && extra > 0) {
            changed.coldStart(row.has("cold_after_h") ? row.integer("cold_after_h") : cold.afterHoursOff(), extra);
        } else if (cold.afterHoursOff() == 0 && after + extra > 0) {
            throw row.bad(
                    "unit " + unit.id() + " has no calibrated cold start to change",
                    "Give both cold_after_h and cold_extra_cost_ratio");
        }
    }

    private double valueOr(Parameter parameter, double calibrated) {
        return estimate(parameter).map(Estimate::value).orElse(calibrated);
    }

    private Emissions emissions(List<String> columns, Emissions calibrated) {
        return new Emissions(
                row.amountOr(columns.get(0), calibrated.co2Ton()),
                row.amountOr(columns.get(1), calibrated.so2Lb()),
                row.amountOr(columns.get(2), calibrated.noxLb()));
    }
}
