package cems.calibrate;

import cems.model.Unit;
import java.util.List;
import java.util.Map;

/** One unit's parameters, with the evidence for them. */
public interface UnitCalibration {
    /** The unit as the model takes it, at its fuel's built-in price. */
    Unit unit();

    /** The plant's name. */
    String plant();

    /** A parameter's value, source, count and interval. */
    Estimate estimate(Parameter parameter);

    /** What to know before relying on the parameters. */
    List<Warning> warnings();

    /** How the parameters compare with the unit's records and with its peers. */
    default FitAudit audit() {
        return new FitAudit(List.of(), Map.of());
    }

    /** The completed starts, in order of time. */
    List<Start> starts();

    /** The records and their labels. A large fleet reads them from the store again, so call it once and let go. */
    LabelledHours hours();

    /** The parameters' MW for each reported MW. It is 1 unless output was made net or had steam added. */
    double outputScale();

    /** That factor, with where it comes from. */
    default OutputBasis outputBasis() {
        return new OutputBasis(outputScale(), Source.DEFAULT, "");
    }

    /** The correlation between the errors of A and B, or NaN if they have no intervals. */
    default double fuelLineCorrelation() {
        return Double.NaN;
    }

    /** Output over the period, as reported. */
    double grossMwh();

    /** CO2 over the period, as reported. */
    double co2Ton();

    /** The average heat rate at this output, in MMBtu/MWh. */
    default double heatRateAt(double mw) {
        return unit().fuelCurve().mmbtuAt(mw) / mw;
    }
}
