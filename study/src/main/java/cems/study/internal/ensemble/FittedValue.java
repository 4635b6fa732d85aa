package cems.study.internal.ensemble;

import cems.model.StartTier;
import cems.model.Unit;
import java.util.Optional;
import java.util.stream.Stream;

/** The columns of a fleet file whose intervals an ensemble draws from. */
enum FittedValue {
    A_MMBTU_PER_MWH(InputGroup.FUEL_LINES),
    B_MMBTU_PER_H(InputGroup.FUEL_LINES),
    CO2_TON_PER_MMBTU(InputGroup.EMISSION_RATES),
    SO2_LB_PER_MMBTU(InputGroup.EMISSION_RATES),
    NOX_LB_PER_MMBTU(InputGroup.EMISSION_RATES),
    STARTUP_FUEL_MMBTU(InputGroup.START_UPS),
    STARTUP_CO2_TON(InputGroup.START_UPS),
    STARTUP_SO2_LB(InputGroup.START_UPS),
    STARTUP_NOX_LB(InputGroup.START_UPS),
    STARTUP_COST(InputGroup.START_UPS),
    VARIABLE_COST_PER_MWH(InputGroup.VARIABLE_COSTS);

    final InputGroup group;

    FittedValue(InputGroup group) {
        this.group = group;
    }

    static Optional<FittedValue> named(String column) {
        return Stream.of(values())
                .filter(value -> value.name().equalsIgnoreCase(column))
                .findFirst();
    }

    double of(Unit unit) {
        StartTier hot = unit.startTiers().get(0);
        return switch (this) {
            case A_MMBTU_PER_MWH -> unit.fuelCurve().segments().get(0).mmbtuPerMwh();
            case B_MMBTU_PER_H -> unit.fuelCurve().noLoadMmbtuPerHour();
            case CO2_TON_PER_MMBTU -> unit.emissionsPerMmbtu().co2Ton();
            case SO2_LB_PER_MMBTU -> unit.emissionsPerMmbtu().so2Lb();
            case NOX_LB_PER_MMBTU -> unit.emissionsPerMmbtu().noxLb();
            case STARTUP_FUEL_MMBTU -> hot.fuelMmbtu();
            case STARTUP_CO2_TON -> hot.emissions().co2Ton();
            case STARTUP_SO2_LB -> hot.emissions().so2Lb();
            case STARTUP_NOX_LB -> hot.emissions().noxLb();
            case STARTUP_COST -> hot.cost();
            case VARIABLE_COST_PER_MWH -> unit.variableCostPerMwh();
        };
    }
}
