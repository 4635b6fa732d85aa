package cems.study.internal.settings;

import cems.ingest.BadInputException;
import cems.model.Forecast;
import cems.model.Horizon;
import cems.model.Simulation;
import cems.study.Settings;
import java.nio.file.Path;

/** The settings that say what an operator expects, and what real time may change. */
public final class SimulationKeys {
    private static final Simulation USUAL = Simulation.of(Forecast.PERFECT);

    static final KeyGroup SWITCH = new KeyGroup("The sweep", "SIMULATED_SWEEP");
    static final KeyGroup FORECASTS = new KeyGroup("Forecasts", "SIMULATION", "SIMULATED_SWEEP");
    static final KeyGroup OPERATION = new KeyGroup("Day-ahead, real time", "SIMULATION", "SIMULATED_SWEEP").rare();
    static final KeyGroup COMPARISON = new KeyGroup("Day-ahead, real time").rare();

    public static final Key<Boolean> SIMULATE =
            SWITCH.toggle("simulate", "Run each bid as 'cems simulate' does. That proves no interval.");

    public static final Key<Path> FORECAST = FORECASTS
            .file("forecast", "Day-ahead demand and wind, laid out as --series is.")
            .as(Key.Shape.FILES);
    public static final Key<Double> DEMAND_ERROR = FORECASTS
            .add("demand_error", "SHARE", Parse.SHARE, "Add synthetic errors of this size, such as 0.03.")
            .alias("load_error");
    public static final Key<Double> WIND_ERROR =
            FORECASTS.add("wind_error", "SHARE", Parse.SHARE, "The same for curtailable sources, such as 0.2.");

    public static final Key<Double> ERROR_PERSISTENCE = OPERATION
            .add("error_persistence", "SHARE", Parse.SHARE, "The errors' correlation from one hour to the next.")
            .orElse("0.9");
    public static final Key<Long> ERROR_SEED = OPERATION.add(
            "error_seed",
            "N",
            text -> Parse.whole(text, "Give a whole number"),
            "Fixes the synthetic errors. Default: --seed.");
    private static final Key<Integer> DAY_AHEAD_HOURS = OPERATION
            .add("day_ahead_hours", "HOURS", Parse.count(1, Integer.MAX_VALUE), "How many hours each commitment fixes.")
            .orElse(String.valueOf(USUAL.dayAhead().windowHours()));
    private static final Key<Integer> DAY_AHEAD_LOOK_AHEAD = OPERATION
            .add("day_ahead_look_ahead", "HOURS", Parse.count(0, Integer.MAX_VALUE), "How many more it sees.")
            .orElse(String.valueOf(USUAL.dayAhead().lookAheadHours()));
    private static final Key<Integer> REAL_TIME_LOOK_AHEAD = OPERATION
            .add(
                    "real_time_look_ahead",
                    "HOURS",
                    Parse.count(0, Integer.MAX_VALUE),
                    "How many hours a dispatch sees after its own.")
            .orElse(String.valueOf(USUAL.realTimeLookAheadHours()));
    private static final Key<Integer> QUICK_HOURS = OPERATION
            .add(
                    "quick_hours",
                    "HOURS",
                    Parse.count(0, Integer.MAX_VALUE),
                    "A unit may start in real time if its shortest run and rest are no longer.")
            .orElse(String.valueOf(USUAL.quickHours()));

    public static final Key<Boolean> NO_COMPARISON =
            COMPARISON.toggle("no_comparison", "Leave out the run with perfect foresight.");

    private SimulationKeys() {}

    public static boolean hasErrors(Settings settings) {
        return DEMAND_ERROR.isGiven(settings) || WIND_ERROR.isGiven(settings);
    }

    public static long errorSeed(Settings settings) {
        return ERROR_SEED.find(settings).orElse(SolverKeys.SEED.get(settings));
    }

    /** The simulation on this forecast, with any synthetic errors added to it. */
    public static Simulation simulation(Settings settings, Forecast forecast) {
        Forecast erring = hasErrors(settings)
                ? forecast.withSyntheticErrors(
                        DEMAND_ERROR.find(settings).orElse(0.0),
                        WIND_ERROR.find(settings).orElse(0.0),
                        ERROR_PERSISTENCE.get(settings),
                        errorSeed(settings))
                : forecast;
        return Simulation.of(erring)
                .withDayAhead(new Horizon(DAY_AHEAD_HOURS.get(settings), DAY_AHEAD_LOOK_AHEAD.get(settings)))
                .withRealTimeLookAheadHours(REAL_TIME_LOOK_AHEAD.get(settings))
                .withQuickHours(QUICK_HOURS.get(settings));
    }

    /** Refuses the settings that a simulation would ignore. */
    public static void requireSound(Settings settings) {
        refuse(
                settings.only("ROLLING", "repeats", "start_from"),
                " does not go with a simulation, which commits --day-ahead-hours at a time, once. Leave it out.");
        if (!hasErrors(settings)) {
            refuse(
                    settings.only(ERROR_PERSISTENCE.key(), ERROR_SEED.key()),
                    " belongs to synthetic errors. Give their size, such as --wind-error 0.2.");
        }
    }

    /** The same for a sweep, which simulates only when it is told to. */
    public static void requireSoundSweep(Settings settings) {
        if (SIMULATE.get(settings)) {
            requireSound(settings);
        } else {
            refuse(settings.only("SIMULATION"), " belongs to a simulated sweep. Add --simulate.");
        }
    }

    private static void refuse(Settings idle, String why) {
        if (!idle.keys().isEmpty()) {
            throw new BadInputException(Keys.named(idle.keys().get(0)).flag() + why);
        }
    }
}
