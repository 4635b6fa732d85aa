package cems.model.internal.sweep;

import cems.model.Emissions;
import cems.model.Pollutant;
import java.util.List;

/** A total of a schedule that a probe can put a price on. */
enum ProbedTotal {
    /** Of the sources that bid, in MWh. */
    CURTAILMENT,
    CO2,
    SO2,
    NOX;

    static final List<ProbedTotal> POLLUTANTS = List.of(CO2, SO2, NOX);

    Pollutant pollutant() {
        return Pollutant.valueOf(name());
    }

    /** So much of this pollutant, and none of the others. */
    Emissions alone(double amount) {
        return new Emissions(this == CO2 ? amount : 0, this == SO2 ? amount : 0, this == NOX ? amount : 0);
    }
}
