package cems.calibrate;

import cems.model.Unit;
import java.util.List;
import java.util.function.ToDoubleFunction;
import tech.tablesaw.api.Table;

/** Every unit of a filter, either calibrated or excluded. Both lists keep the store's order. */
public record FleetCalibration(List<UnitCalibration> units, List<Exclusion> excluded) {
    /** Copies the lists. */
    public FleetCalibration {
        units = List.copyOf(units);
        excluded = List.copyOf(excluded);
    }

    /** The units as the model takes them. */
    public List<Unit> fleet() {
        return units.stream().map(UnitCalibration::unit).toList();
    }

    /** The excluded units' share of the reported output, from 0 to 1. */
    public double excludedMwhShare() {
        return share(Exclusion::grossMwh, UnitCalibration::grossMwh);
    }

    /** The excluded units' share of the reported CO2, from 0 to 1. */
    public double excludedCo2Share() {
        return share(Exclusion::co2Ton, UnitCalibration::co2Ton);
    }

    /**
     * One row for each unit: {@code unit}, {@code plant}, {@code fuel}, {@code unit_type}, each number of {@code
     * fleet.csv} under its name there, {@code heat_rate_at_qmax}, {@code gross_mwh}, {@code co2_ton} and {@code starts}.
     */
    public Table table() {
        return new FleetTable(units).table();
    }

    /** A summary for each fuel and type, largest first. */
    public List<FleetGroup> groups() {
        return new FleetTable(units).groups();
    }

    private double share(ToDoubleFunction<Exclusion> left, ToDoubleFunction<UnitCalibration> kept) {
        double out = excluded.stream().mapToDouble(left).sum();
        return out == 0 ? 0 : out / (out + units.stream().mapToDouble(kept).sum());
    }
}
