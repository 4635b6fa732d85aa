package cems.calibrate;

import cems.model.Unit;

/** The values that calibration gives each unit. */
public enum Parameter {
    QMIN("qmin_mw", "QMIN", "minimum run", "MW", "hours"),
    QMAX("qmax_mw", "QMAX", "maximum output", "MW", "hours"),
    MARGINAL_FUEL("a_mmbtu_per_mwh", "A", "marginal fuel", "MMBtu/MWh", "hours"),
    NO_LOAD_FUEL("b_mmbtu_per_h", "B", "no-load fuel", "MMBtu/h", "hours"),
    CO2_RATE("co2_ton_per_mmbtu", "EMC", "CO2 rate", "ton/MMBtu", "hours"),
    SO2_RATE("so2_lb_per_mmbtu", "EMS", "SO2 rate", "lb/MMBtu", "hours"),
    NOX_RATE("nox_lb_per_mmbtu", "EMN", "NOx rate", "lb/MMBtu", "hours"),
    RAMP_UP("ramp_up_mw_per_h", "RU", "ramp up", "MW/h", "hours"),
    RAMP_DOWN("ramp_down_mw_per_h", "RD", "ramp down", "MW/h", "hours"),
    MIN_DOWN("min_down_h", "MD", "minimum down time", "h", "stops"),
    MIN_UP("min_up_h", "MU", "minimum up time", "h", "runs"),
    /** Its estimate's value is T, the profile's length. The steps are in {@link Unit#startupProfileMw()}. */
    STARTUP_PROFILE("startup_profile_mw", "Qsu", "start-up profile", "MW", "starts"),
    STARTUP_FUEL("startup_fuel_mmbtu", "S", "start-up fuel", "MMBtu", "starts"),
    STARTUP_CO2("startup_co2_ton", "SEMC", "start-up CO2", "ton", "starts"),
    STARTUP_SO2("startup_so2_lb", "SEMS", "start-up SO2", "lb", "starts"),
    STARTUP_NOX("startup_nox_lb", "SEMN", "start-up NOx", "lb", "starts"),
    /** 0 if the unit has no cold starts. */
    COLD_AFTER("cold_after_h", "Omega", "cold after", "h", "starts"),
    /** 0 if the unit has no cold starts. */
    COLD_EXTRA("cold_extra_cost_ratio", "R", "cold start's extra", "x S", "starts");

    private final String column;
    private final String symbol;
    private final String description;
    private final String unit;
    private final String countedIn;

    Parameter(String column, String symbol, String description, String unit, String countedIn) {
        this.column = column;
        this.symbol = symbol;
        this.description = description;
        this.unit = unit;
        this.countedIn = countedIn;
    }

    /** Its column in {@code fleet.csv}. */
    public String column() {
        return column;
    }

    /** The paper's symbol, in ASCII. */
    public String symbol() {
        return symbol;
    }

    /** Its name in words. */
    public String description() {
        return description;
    }

    /** Its unit of measure. */
    public String unit() {
        return unit;
    }

    /** What {@link Estimate#count()} counts: hours, starts, stops or runs. */
    public String countedIn() {
        return countedIn;
    }
}
