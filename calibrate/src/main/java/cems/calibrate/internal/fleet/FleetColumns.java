package cems.calibrate.internal.fleet;

import java.util.List;
import java.util.stream.Stream;

/** The columns of fleet.csv that hold a unit. */
public final class FleetColumns {
    public static final List<String> REQUIRED =
            List.of("unit", "fuel", "qmin_mw", "qmax_mw", "a_mmbtu_per_mwh", "b_mmbtu_per_h");

    static final List<String> RATES = List.of("co2_ton_per_mmbtu", "so2_lb_per_mmbtu", "nox_lb_per_mmbtu");

    /** Optional, but always written. */
    static final List<String> USUAL = Stream.concat(
                    RATES.stream(),
                    Stream.of(
                            "ramp_up_mw_per_h",
                            "ramp_down_mw_per_h",
                            "min_down_h",
                            "min_up_h",
                            "startup_profile_mw",
                            "startup_fuel_mmbtu",
                            "startup_co2_ton",
                            "startup_so2_lb",
                            "startup_nox_lb",
                            "cold_after_h",
                            "cold_extra_cost_ratio",
                            "fuel_price_per_mmbtu",
                            "startup_fuel_price_per_mmbtu",
                            "initial_status_h",
                            "initial_mw",
                            "unit_type"))
            .toList();

    /** Written only if some unit needs them. */
    static final List<String> RARE = List.of(
            "bus",
            "segment_from_mw",
            "segment_mmbtu_per_mwh",
            "startup_limit_mw",
            "shutdown_limit_mw",
            "variable_cost_per_mwh",
            "variable_step_from_mw",
            "variable_step_per_mwh",
            "startup_cost",
            "shutdown_cost",
            "must_run",
            "initial_startup_h");

    public static final List<String> OPTIONAL =
            Stream.concat(USUAL.stream(), RARE.stream()).toList();

    private FleetColumns() {}
}
