package cems.calibrate.internal.estimate;

import cems.calibrate.CalibrationOptions;
import cems.calibrate.internal.hours.Timeline;
import java.util.ArrayList;
import java.util.List;

/** Gives a unit one family of parameters, in two rounds over the fleet. */
public interface Estimator {
    /** Sets what the unit's own hours show. */
    void fit(Timeline timeline, Draft draft);

    /** Sets the rest, once every unit has been fitted. */
    default void complete(Draft draft, Peers peers) {}

    /** The estimators that the options ask for, each after those whose values it reads. */
    static List<Estimator> all(CalibrationOptions options) {
        List<Estimator> estimators = new ArrayList<>(List.of(
                new RunningLimits(),
                new FuelLine(),
                new FuelSegments(options.segments()),
                new EmissionRates(),
                new StartProfile(options.startupHours()),
                new RampRates(),
                new UpAndDownTimes(),
                new StartFuel()));
        if (options.rules() == CalibrationOptions.Rules.PAPER) {
            estimators.add(new PaperRules(options.startupHours()));
        }
        return estimators;
    }
}
