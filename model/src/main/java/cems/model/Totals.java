package cems.model;

import cems.model.internal.check.PowerFlow;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** What a whole schedule costs, burns and emits. Money is in dollars. Immutable. */
public final class Totals {
    /** What adding up outputs leaves over in an hour's balance. It is no shortfall and no curtailment. */
    private static final double ROUNDING_MW = 1e-9;

    private final List<UnitTotals> units;
    private final double[] curtailedMwh;
    private final double unservedMwh;
    private final double spilledMwh;
    private final double reserveShortfallMwh;
    private final Optional<Flows> flows;
    private final Map<CostPart, Double> costs = new EnumMap<>(CostPart.class);

    Totals(Case problem, Schedule schedule) {
        units = IntStream.range(0, problem.units().size())
                .mapToObj(unit -> new UnitTotals(problem, schedule, unit))
                .toList();
        for (CostPart part : CostPart.values()) {
            costs.put(part, ofUnits(unit -> unit.cost(part)));
        }
        curtailedMwh = new double[problem.renewables().size()];
        for (int source = 0; source < curtailedMwh.length; source++) {
            int renewable = source;
            curtailedMwh[source] = ofHours(problem, hour -> schedule.curtailedMw(renewable, hour));
            charge(
                    CostPart.CURTAILMENT,
                    curtailedMwh[source],
                    -problem.renewables().get(source).bidPerMwh());
        }
        unservedMwh = ofHours(problem, schedule::unservedMw);
        spilledMwh = ofHours(problem, schedule::spilledMw);
        reserveShortfallMwh = ofHours(problem, schedule::reserveShortfallMw);
        charge(CostPart.UNSERVED, unservedMwh, problem.unservedPricePerMwh());
        charge(CostPart.SPILL, spilledMwh, problem.spillPricePerMwh());
        charge(CostPart.RESERVE_SHORTFALL, reserveShortfallMwh, problem.reserveShortfallPricePerMwh());
        flows = problem.network().map(network -> new Flows(new PowerFlow(problem, network, schedule)));
        flows.ifPresent(found -> {
            List<Corridor> corridors = problem.network().orElseThrow().corridors();
            IntStream.range(0, corridors.size())
                    .forEach(corridor -> charge(
                            CostPart.OVERFLOW,
                            ofHours(problem, hour -> found.overflowMw(corridor, hour)),
                            corridors.get(corridor).overflowPricePerMwh()));
        });
    }

    /** Equation 1: all parts of the cost together. */
    public double objective() {
        return costs.values().stream().mapToDouble(Double::doubleValue).sum();
    }

    /** The objective without the curtailment penalty, which is a transfer. */
    public double resourceCost() {
        return objective() - curtailmentPenalty();
    }

    public double curtailmentPenalty() {
        return cost(CostPart.CURTAILMENT);
    }

    public double cost(CostPart part) {
        return costs.getOrDefault(part, 0.0);
    }

    /** Each unit's share, in the order of the case. */
    public List<UnitTotals> units() {
        return units;
    }

    /** Running and start-up emissions together. */
    public Emissions emissions() {
        return runningEmissions().plus(startupEmissions());
    }

    public Emissions runningEmissions() {
        return units.stream().map(UnitTotals::runningEmissions).reduce(Emissions.NONE, Emissions::plus);
    }

    public Emissions startupEmissions() {
        return units.stream().map(UnitTotals::startupEmissions).reduce(Emissions.NONE, Emissions::plus);
    }

    public double runningFuelMmbtu() {
        return ofUnits(UnitTotals::runningFuelMmbtu);
    }

    public double startupFuelMmbtu() {
        return ofUnits(UnitTotals::startupFuelMmbtu);
    }

    /** The output of all units, that of start-up hours included. */
    public double thermalMwh() {
        return ofUnits(UnitTotals::energyMwh);
    }

    public int starts() {
        return units.stream().mapToInt(UnitTotals::starts).sum();
    }

    /** Curtailment of all renewables. */
    public double curtailedMwh() {
        return Arrays.stream(curtailedMwh).sum();
    }

    /** Curtailment of one renewable. */
    public double curtailedMwh(int renewable) {
        return curtailedMwh[renewable];
    }

    public double unservedMwh() {
        return unservedMwh;
    }

    public double spilledMwh() {
        return spilledMwh;
    }

    public double reserveShortfallMwh() {
        return reserveShortfallMwh;
    }

    /** Empty for a case on one bus. */
    public Optional<Flows> flows() {
        return flows;
    }

    /** What an infinite price forbids is a violation, not a cost. */
    private void charge(CostPart part, double mwh, double pricePerMwh) {
        costs.merge(part, Double.isInfinite(pricePerMwh) ? 0 : mwh * pricePerMwh, Double::sum);
    }

    private double ofUnits(ToDoubleFunction<UnitTotals> amount) {
        return units.stream().mapToDouble(amount).sum();
    }

    private static double ofHours(Case problem, IntToDoubleFunction amount) {
        return IntStream.range(0, problem.hours())
                .mapToDouble(amount)
                .map(mw -> Math.abs(mw) < ROUNDING_MW ? 0 : mw)
                .sum();
    }
}
