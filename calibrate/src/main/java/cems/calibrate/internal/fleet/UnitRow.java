package cems.calibrate.internal.fleet;

import cems.ingest.internal.table.NamedRow;
import cems.model.CostStep;
import cems.model.Emissions;
import cems.model.FuelCurve;
import cems.model.InitialState;
import cems.model.Unit;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Makes a unit of one row, all but its fuel prices. */
final class UnitRow {
    private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

    private UnitRow() {}

    static Unit.Builder read(NamedRow row) {
        for (String name : List.of("unit", "fuel")) {
            if (!row.has(name)) {
                throw row.bad(name, "but every unit needs one", "Fill it in, or remove the row");
            }
        }
        if (row.amount("qmin_mw") > row.amount("qmax_mw")) {
            throw row.bad(
                    "qmin_mw",
                    "which is above unit " + row.text("unit") + "'s qmax_mw of " + row.text("qmax_mw"),
                    "Lower it, or swap the two");
        }
        Unit.Builder unit = Unit.builder(row.text("unit"), row.text("fuel"))
                .type(row.text("unit_type"))
                .bus(row.id("bus"))
                .minMw(row.amount("qmin_mw"))
                .maxMw(row.amount("qmax_mw"))
                .fuelCurve(
                        withSegments(FuelCurve.line(row.number("a_mmbtu_per_mwh"), row.number("b_mmbtu_per_h")), row))
                .emissionsPerMmbtu(emissions(row, FleetColumns.RATES))
                .rampUpMwPerHour(row.amountOr("ramp_up_mw_per_h", NO_LIMIT))
                .rampDownMwPerHour(row.amountOr("ramp_down_mw_per_h", NO_LIMIT))
                .startupLimitMw(row.amountOr("startup_limit_mw", NO_LIMIT))
                .shutdownLimitMw(row.amountOr("shutdown_limit_mw", NO_LIMIT))
                .minDownHours(minimumHours(row, "min_down_h"))
                .minUpHours(minimumHours(row, "min_up_h"))
                .startupProfileMw(
                        Arrays.stream(row.amounts("startup_profile_mw")).boxed().toList())
                .hotStart(
                        row.amountOr("startup_fuel_mmbtu", 0),
                        emissions(row, List.of("startup_co2_ton", "startup_so2_lb", "startup_nox_lb")))
                .variableCostPerMwh(row.has("variable_cost_per_mwh") ? row.number("variable_cost_per_mwh") : 0)
                .variableCostSteps(costSteps(row))
                .startupCost(row.amountOr("startup_cost", 0))
                .shutdownCost(row.amountOr("shutdown_cost", 0))
                .mustRun(row.yes("must_run"))
                .initialState(initialState(row));
        coldStarts(row, unit);
        return unit;
    }

    private static Emissions emissions(NamedRow row, List<String> names) {
        return new Emissions(
                row.amountOr(names.get(0), 0), row.amountOr(names.get(1), 0), row.amountOr(names.get(2), 0));
    }

    /** In an hourly model, 0 hours and 1 hour are the same minimum. */
    static int minimumHours(NamedRow row, String name) {
        return row.amountOr(name, 0) == 0 ? 1 : row.integer(name);
    }

    static FuelCurve withSegments(FuelCurve line, NamedRow row) {
        double[] breaks = row.amounts("segment_from_mw");
        double[] slopes = row.amounts("segment_mmbtu_per_mwh");
        requirePairs(row, "segment_mmbtu_per_mwh", "segment_from_mw");
        FuelCurve curve = line;
        for (int segment = 0; segment < breaks.length; segment++) {
            try {
                curve = curve.then(breaks[segment], slopes[segment]);
            } catch (IllegalArgumentException e) {
                throw row.bad(
                        "unit " + row.text("unit") + ": " + e.getMessage(),
                        "Let segment_from_mw rise, and segment_mmbtu_per_mwh rise from a_mmbtu_per_mwh");
            }
        }
        return curve;
    }

    static List<CostStep> costSteps(NamedRow row) {
        double[] fromMw = row.amounts("variable_step_from_mw");
        double[] extra = row.numbers("variable_step_per_mwh");
        if (extra.length != fromMw.length) {
            throw row.bad(
                    "variable_step_per_mwh",
                    "but variable_step_from_mw has " + fromMw.length + " values",
                    "Give both as many, with | between them");
        }
        return IntStream.range(0, fromMw.length)
                .mapToObj(step -> new CostStep(fromMw[step], extra[step]))
                .toList();
    }

    static void coldStarts(NamedRow row, Unit.Builder unit) {
        double[] after = row.amounts("cold_after_h");
        double[] extra = row.amounts("cold_extra_cost_ratio");
        if (Arrays.stream(after).sum() == 0 || Arrays.stream(extra).sum() == 0) {
            return;
        }
        requirePairs(row, "cold_extra_cost_ratio", "cold_after_h");
        for (int tier = 0; tier < after.length; tier++) {
            if (after[tier] != Math.rint(after[tier])) {
                throw row.bad("cold_after_h", "which is not in whole hours", "Round it up");
            }
            unit.coldStart((int) after[tier], extra[tier]);
        }
    }

    private static void requirePairs(NamedRow row, String name, String partner) {
        int wanted = row.amounts(partner).length;
        if (row.amounts(name).length != wanted) {
            throw row.bad(
                    name, "but " + partner + " has " + wanted + " values", "Give both as many, with | between them");
        }
    }

    static InitialState initialState(NamedRow row) {
        int status = row.has("initial_status_h") ? row.integer("initial_status_h") : 0;
        if (row.has("initial_startup_h")) {
            if (status != 0) {
                throw row.bad(
                        "initial_startup_h", "but initial_status_h has the unit on or off", "Leave one of them blank");
            }
            return new InitialState.Starting(row.integer("initial_startup_h"));
        }
        if (status > 0) {
            return new InitialState.On(
                    status,
                    row.has("initial_mw") ? OptionalDouble.of(row.amount("initial_mw")) : OptionalDouble.empty());
        }
        if (status == 0 && row.has("initial_status_h")) {
            throw row.bad(
                    "initial_status_h",
                    "which is neither on nor off",
                    "Write the hours on, or minus the hours off, or leave it blank for the solver's choice");
        }
        if (row.amountOr("initial_mw", 0) > 0) {
            throw row.bad(
                    "initial_mw",
                    "but initial_status_h does not have unit " + row.text("unit") + " on",
                    "Give its hours on there, or leave initial_mw blank");
        }
        return status < 0 ? new InitialState.Off(-status) : new InitialState.Free();
    }
}
