package cems.calibrate.internal.audit;

import cems.calibrate.Parameter;
import cems.model.Unit;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * How one parameter is held against other units'.
 *
 * @param size what the value is divided by to compare units of different sizes
 * @param factor a value within this factor of the peers' median is never far off
 * @param whyLow the likely cause of a value far below theirs; empty if that is ordinary
 */
record Yardstick(Parameter parameter, ToDoubleFunction<Unit> size, double factor, String whyLow, String whyHigh) {
    private static final String SLOW = "it may never have been asked to move";
    private static final String SELDOM = "it may have been too seldom asked to cycle";
    private static final String LONG_STARTS = "its starts include long firing without output, or running below QMIN";
    private static final String UNCONTROLLED = "it may lack their controls, or report a default rate";
    private static final String DIRTY_FUEL = "it may burn oil at times, or lack their scrubbers";

    static final List<Yardstick> ALL = List.of(
            new Yardstick(
                    Parameter.QMIN,
                    Unit::maxMw,
                    2,
                    "hours of tests or of part of the plant may have set it",
                    "it may never have been turned down"),
            new Yardstick(
                    Parameter.MARGINAL_FUEL,
                    unit -> 1,
                    1.5,
                    "its fuel may cover only part of its output, or its loads hardly fix a slope",
                    "its fuel may also make steam, or its output may lack a turbine's"),
            new Yardstick(
                    Parameter.NO_LOAD_FUEL,
                    Unit::maxMw,
                    4,
                    "",
                    "its fuel may also make steam, or its loads hardly fix a slope"),
            new Yardstick(
                    Parameter.CO2_RATE,
                    unit -> 1,
                    1.15,
                    "it may burn a lighter fuel than is listed",
                    "it may burn a heavier fuel than is listed, or report a default rate"),
            new Yardstick(Parameter.SO2_RATE, unit -> 1, 10, "", DIRTY_FUEL),
            new Yardstick(
                    Parameter.NOX_RATE,
                    unit -> 1,
                    6,
                    "its monitor may read too low, or it has controls that they lack",
                    UNCONTROLLED),
            new Yardstick(Parameter.RAMP_UP, unit -> unit.maxMw() - unit.minMw(), 3, SLOW, ""),
            new Yardstick(Parameter.RAMP_DOWN, unit -> unit.maxMw() - unit.minMw(), 3, SLOW, ""),
            new Yardstick(Parameter.MIN_DOWN, unit -> 1, 6, "trips may have been taken for planned stops", SELDOM),
            new Yardstick(
                    Parameter.MIN_UP, unit -> 1, 6, "tests or trips may have been taken for planned runs", SELDOM),
            new Yardstick(
                    Parameter.STARTUP_FUEL,
                    Unit::maxMw,
                    4,
                    "it may start late in the hour, or not meter its warm-up",
                    LONG_STARTS),
            new Yardstick(Parameter.STARTUP_CO2, Unit::maxMw, 6, "", LONG_STARTS),
            new Yardstick(Parameter.STARTUP_SO2, Unit::maxMw, 20, "", DIRTY_FUEL),
            new Yardstick(Parameter.STARTUP_NOX, Unit::maxMw, 10, "", UNCONTROLLED),
            new Yardstick(Parameter.COLD_AFTER, unit -> 1, 10, "", "only its outages may count as cold"),
            new Yardstick(Parameter.COLD_EXTRA, unit -> 1, 6, "", "its hot starts may be restarts after trips"));
}
