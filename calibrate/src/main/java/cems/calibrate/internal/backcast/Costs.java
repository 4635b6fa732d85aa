package cems.calibrate.internal.backcast;

import cems.model.Case;
import cems.model.Emissions;
import cems.model.Pollutant;
import cems.model.Unit;

/** What a unit of a case pays to run and to start, in dollars. */
final class Costs {
    private Costs() {}

    /** One committed hour at this output. */
    static double perHour(Case problem, int index, int hour, double mw) {
        Unit unit = problem.units().get(index);
        double perMmbtu = problem.fuelPricePerMmbtu(index, hour) + of(unit.emissionsPerMmbtu(), problem);
        return perMmbtu * unit.fuelCurve().mmbtuAt(mw) + unit.variableCostPerMwh() * mw;
    }

    /** The average for each MWh at QMAX. Infinite for a unit that can make nothing. */
    static double atFullLoad(Case problem, int index, int hour) {
        double maxMw = problem.units().get(index).maxMw();
        return maxMw > 0 ? perHour(problem, index, hour, maxMw) / maxMw : Double.POSITIVE_INFINITY;
    }

    static double of(Emissions emissions, Case problem) {
        return emissions.co2Ton() * problem.emissionPrice(Pollutant.CO2)
                + emissions.so2Lb() * problem.emissionPrice(Pollutant.SO2)
                + emissions.noxLb() * problem.emissionPrice(Pollutant.NOX);
    }
}
