package cems.calibrate.internal.estimate;

import cems.calibrate.Estimate;
import cems.calibrate.Parameter;
import cems.calibrate.Source;
import cems.calibrate.Start;
import cems.calibrate.internal.hours.Records;
import cems.calibrate.internal.hours.Timeline;
import cems.calibrate.internal.statistics.Sample;
import cems.model.Pollutant;
import java.util.BitSet;
import java.util.List;

/** SEMC, SEMS and SEMN: the median masses of the starts that gave S. Controls are cold then, so running rates mislead. */
final class StartEmissions {

    private StartEmissions() {}

    static Parameter parameter(Pollutant pollutant) {
        return switch (pollutant) {
            case CO2 -> Parameter.STARTUP_CO2;
            case SO2 -> Parameter.STARTUP_SO2;
            case NOX -> Parameter.STARTUP_NOX;
        };
    }

    /** One start's mass, or NaN if an hour of it has none. */
    static double mass(Start start, Pollutant pollutant, Records records) {
        double mass = 0;
        for (int hour = start.firedHour(); hour < start.runningHour(); hour++) {
            mass += Math.max(0, records.mass(pollutant, hour));
        }
        return mass;
    }

    static void fit(List<Start> starts, Timeline timeline, Draft draft) {
        Records records = timeline.records();
        for (Pollutant pollutant : Pollutant.values()) {
            BitSet odd = timeline.oddEmissions().of(pollutant);
            List<Start> reported = starts.stream()
                    .filter(start -> draft.owns(EmissionRates.parameter(pollutant))
                            && odd.previousSetBit(start.runningHour() - 1) < start.firedHour())
                    .toList();
            List<Start> measured = reported.stream()
                    .filter(start -> isMeasured(start, pollutant, records))
                    .toList();
            List<Start> usable =
                    measured.size() >= Math.max(StartProfile.ENOUGH_STARTS, reported.size() / 2) ? measured : reported;
            Sample masses = Sample.of(usable, start -> mass(start, pollutant, records));
            if (draft.get(Parameter.STARTUP_FUEL).source() == Source.FITTED
                    && masses.size() >= StartProfile.ENOUGH_STARTS) {
                draft.fitted(parameter(pollutant), masses.medianInterval(), masses.size());
            } else {
                Sample rates = Sample.of(
                        usable,
                        start -> start.fuelMmbtu() > 0
                                ? mass(start, pollutant, records) / start.fuelMmbtu()
                                : Double.NaN);
                draft.defer(parameter(pollutant), rates.median(), rates.size());
            }
        }
    }

    /** S times the rate of the unit's few starts, or else its running rate. Masses follow an S that leaned on peers. */
    static void complete(Draft draft, double ownMmbtu) {
        Estimate fuel = draft.get(Parameter.STARTUP_FUEL);
        for (Pollutant pollutant : Pollutant.values()) {
            Parameter mass = parameter(pollutant);
            if (!draft.owns(mass)) {
                boolean seen = draft.get(mass).count() > 0;
                double rate = draft.value(seen ? mass : EmissionRates.parameter(pollutant));
                draft.settle(
                        mass, rate * fuel.value(), fuel.source() == Source.FITTED ? Source.DEFAULT : fuel.source());
            } else if (fuel.value() != ownMmbtu) {
                double rate =
                        ownMmbtu > 0 ? draft.value(mass) / ownMmbtu : draft.value(EmissionRates.parameter(pollutant));
                draft.settle(mass, rate * fuel.value(), fuel.source());
            }
        }
    }

    private static boolean isMeasured(Start start, Pollutant pollutant, Records records) {
        for (int hour = start.firedHour(); hour < start.runningHour(); hour++) {
            if (records.massSubstituted(pollutant, hour)) {
                return false;
            }
        }
        return true;
    }
}
