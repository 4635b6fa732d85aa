package cems.study.internal.exchange;

import cems.model.Case;
import cems.model.Renewable;
import cems.model.Storage;
import cems.model.Unit;
import cems.study.internal.exchange.PypsaCurves.Breakpoint;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Writes a case as a PyPSA CSV folder. {@link Losses#ofPypsa} says what is left out. */
public final class PypsaWriter {
    /** All that an export may hold. */
    public static final List<String> FILES = List.of(
            "{network,snapshots,buses,carriers}.csv",
            "loads{,-p_set}.csv",
            "generators{,-p_min_pu,-p_max_pu,-marginal_cost,-marginal_cost-pw,-stand_by_cost}.csv",
            "storage_units{,-state_of_charge_set}.csv",
            "stores{,-e_min_pu,-e_max_pu}.csv",
            "{lines,transformers}{,-s_max_pu}.csv",
            "links{,-p_min_pu,-p_max_pu}.csv");

    private PypsaWriter() {}

    public static void write(Case problem, Path target) throws IOException {
        PypsaFolder folder = new PypsaFolder(problem);
        PypsaGrid.add(problem, folder);
        PypsaCurves curves = new PypsaCurves();
        List<Handover> timings = Handover.of(problem, Handover::mayReturnEarly);
        for (int index = 0; index < timings.size(); index++) {
            thermal(new DollarCosts(problem, index), timings.get(index), folder.table("generators"), curves);
        }
        for (Renewable source : problem.renewables()) {
            folder.flexible(
                    source.id(),
                    source.name(),
                    PypsaGrid.bus(problem, source.bus()),
                    source::minimumMw,
                    source::availableMw,
                    source.bidPerMwh());
        }
        problem.storage().forEach(plant -> storage(problem, plant, folder.table("storage_units")));
        problem.hydro().forEach(plant -> PypsaHydro.add(problem, plant, folder));
        balances(problem, folder);
        curves.write(target);
        folder.write(target);
    }

    /** Each bus's demand, and the generators that stand for what is unserved or spilled there. */
    private static void balances(Case problem, PypsaFolder folder) {
        List<String> buses = PypsaGrid.buses(problem);
        double[] capacityMw = new double[buses.size()];
        problem.units().forEach(unit -> capacityMw[problem.bus(unit.bus())] += unit.maxMw());
        for (int index = 0; index < buses.size(); index++) {
            int number = index;
            String bus = buses.get(number);
            String place = problem.network().isPresent() ? "@" + bus : "";
            IntToDoubleFunction demandMw = hour -> problem.demandMw(number, hour);
            if (IntStream.range(0, problem.hours()).mapToDouble(demandMw).anyMatch(mw -> mw != 0)) {
                folder.table("loads")
                        .add("demand" + place, "AC")
                        .set("bus", bus)
                        .hourly("p_set", demandMw);
                if (Double.isFinite(problem.unservedPricePerMwh())) {
                    folder.flexible(
                            "unserved" + place,
                            "unserved",
                            bus,
                            hour -> 0,
                            hour -> Math.max(0, demandMw.applyAsDouble(hour)),
                            problem.unservedPricePerMwh());
                }
            }
            if (Double.isFinite(problem.spillPricePerMwh()) && capacityMw[number] > 0) {
                folder.flexible(
                                "spill" + place,
                                "spill",
                                bus,
                                hour -> 0,
                                hour -> capacityMw[number],
                                problem.spillPricePerMwh())
                        .set("sign", -1);
            }
        }
    }

    private static void thermal(DollarCosts costs, Handover timing, PypsaTable table, PypsaCurves curves) {
        Unit unit = costs.unit();
        double rating = unit.maxMw() > 0 ? unit.maxMw() : 1;
        // PyPSA's curves cannot vary by the hour.
        List<Double> endsMw = new ArrayList<>(costs.fuelPriceVaries() ? List.of() : costs.bendsMw());
        endsMw.add(unit.maxMw());
        IntToDoubleFunction slope = hour -> slope(costs, unit.minMw(), endsMw.get(0), hour);
        if (endsMw.size() > 1) {
            List<Breakpoint> curve = new ArrayList<>(List.of(new Breakpoint(0, 0)));
            double fromMw = unit.minMw();
            for (double toMw : endsMw) {
                curve.add(new Breakpoint(toMw / rating, slope(costs, fromMw, toMw, 0)));
                fromMw = toMw;
            }
            curves.add(unit.id(), curve);
        }
        table.add(unit.id(), unit.fuel())
                .set("bus", PypsaGrid.bus(costs.problem(), unit.bus()))
                .set("p_nom", rating)
                .set("committable", unit.mustRun() ? "False" : "True")
                .set("p_min_pu", unit.minMw() / rating)
                .hourly("p_max_pu", hour -> costs.problem().maxMw(costs.index(), hour) / rating)
                .hourly("marginal_cost", slope)
                .hourly(
                        "stand_by_cost",
                        hour -> withoutRounding(
                                costs.running(unit.minMw(), hour) - slope.applyAsDouble(hour) * unit.minMw()))
                .set("start_up_cost", costs.start(unit.minDownHours()))
                .set("shut_down_cost", unit.shutdownCost())
                .set("min_up_time", unit.minUpHours())
                .set("min_down_time", timing.minDownHours())
                .set("up_time_before", timing.on() ? timing.hours() : 0)
                .set("down_time_before", timing.on() ? 0 : timing.hours())
                .set("p_init", timing.on() && !Handover.hasOpenOutput(unit) ? timing.mw() : Double.NaN)
                .set("ramp_limit_up", Math.min(1, unit.rampUpMwPerHour() / rating))
                .set("ramp_limit_down", Math.min(1, unit.rampDownMwPerHour() / rating))
                .set("ramp_limit_start_up", Handover.firstHourMw(unit) / rating)
                .set("ramp_limit_shut_down", Handover.lastHourMw(unit) / rating);
    }

    private static double slope(DollarCosts costs, double fromMw, double toMw, int hour) {
        return toMw == fromMw ? 0 : (costs.running(toMw, hour) - costs.running(fromMw, hour)) / (toMw - fromMw);
    }

    /** A difference of two equal costs is 0, not 1e-14, which solvers warn of. */
    private static double withoutRounding(double dollars) {
        return Math.rint(dollars * 1e6) / 1e6;
    }

    private static void storage(Case problem, Storage plant, PypsaTable table) {
        double rating = plant.dischargeMw() > 0 ? plant.dischargeMw() : 1;
        boolean bound = plant.finalMinMwh() > 0 || plant.finalMaxMwh() < plant.energyMwh();
        table.add(plant.id(), "storage")
                .set("bus", PypsaGrid.bus(problem, plant.bus()))
                .set("p_nom", rating)
                .set("p_max_pu", plant.dischargeMw() / rating)
                .set("p_min_pu", -plant.chargeMw() / rating)
                .set("max_hours", plant.energyMwh() / rating)
                .set("efficiency_store", plant.chargeEfficiency())
                .set("efficiency_dispatch", plant.dischargeEfficiency())
                .set("state_of_charge_initial", plant.initialMwh())
                .hourly(
                        "state_of_charge_set",
                        hour -> bound && hour == problem.hours() - 1 ? plant.finalMinMwh() : Double.NaN);
    }
}
