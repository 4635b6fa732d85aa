package cems.model;

import cems.model.internal.check.Track;
import java.util.EnumMap;
import java.util.Map;

/** What one unit makes, burns, emits and costs over a schedule. Immutable. */
public final class UnitTotals {
    private final Unit unit;
    private final Emissions startupEmissions;
    private final double energyMwh;
    private final int hoursOn;
    private final int starts;
    private final double runningFuelMmbtu;
    private final double startupFuelMmbtu;
    private final Map<CostPart, Double> costs = new EnumMap<>(CostPart.class);

    UnitTotals(Case problem, Schedule schedule, int index) {
        Track track = new Track(problem, schedule, index);
        unit = track.unit();
        Emissions ofStarts = Emissions.NONE;
        double energy = 0;
        double variableCost = 0;
        double startCost = 0;
        double fuel = 0;
        double fuelCost = 0;
        double startFuel = 0;
        double startFuelCost = 0;
        int on = 0;
        int begun = 0;
        int stops = 0;
        for (int hour = 0; hour < track.hours(); hour++) {
            energy += track.mw(hour);
            stops += track.stops(hour) ? 1 : 0;
            if (track.isOn(hour)) {
                double burned = unit.fuelCurve().mmbtuAt(track.mw(hour));
                on++;
                variableCost += unit.variableCostPerHour(track.mw(hour));
                fuel += burned;
                fuelCost += burned * problem.fuelPricePerMmbtu(index, hour);
            }
            if (track.beginsStart(hour)) {
                StartTier tier = track.tier(hour);
                begun++;
                startCost += tier.cost();
                startFuel += tier.fuelMmbtu();
                startFuelCost += tier.fuelMmbtu() * problem.startupFuelPricePerMmbtu(index, hour);
                ofStarts = ofStarts.plus(tier.emissions());
            }
        }
        energyMwh = energy;
        hoursOn = on;
        starts = begun;
        runningFuelMmbtu = fuel;
        startupFuelMmbtu = startFuel;
        startupEmissions = ofStarts;
        costs.put(CostPart.FUEL, fuelCost);
        costs.put(CostPart.STARTUP_FUEL, startFuelCost);
        costs.put(CostPart.VARIABLE, variableCost);
        costs.put(CostPart.STARTUP, startCost);
        costs.put(CostPart.SHUTDOWN, stops * unit.shutdownCost());
        for (Pollutant pollutant : Pollutant.values()) {
            costs.merge(CostPart.EMISSIONS, emissions().of(pollutant) * problem.emissionPrice(pollutant), Double::sum);
        }
    }

    public Unit unit() {
        return unit;
    }

    /** Output, that of start-up hours included. */
    public double energyMwh() {
        return energyMwh;
    }

    /** Committed hours. */
    public int hoursOn() {
        return hoursOn;
    }

    /** Starts that begin within the schedule. */
    public int starts() {
        return starts;
    }

    public double runningFuelMmbtu() {
        return runningFuelMmbtu;
    }

    public double startupFuelMmbtu() {
        return startupFuelMmbtu;
    }

    public Emissions runningEmissions() {
        return unit.emissionsPerMmbtu().times(runningFuelMmbtu);
    }

    public Emissions startupEmissions() {
        return startupEmissions;
    }

    /** Running and start-up emissions together. */
    public Emissions emissions() {
        return runningEmissions().plus(startupEmissions);
    }

    /** One part of the cost, in dollars: 0 for the parts that belong to no unit. */
    public double cost(CostPart part) {
        return costs.getOrDefault(part, 0.0);
    }

    /** All parts together. */
    public double cost() {
        return costs.values().stream().mapToDouble(Double::doubleValue).sum();
    }
}
