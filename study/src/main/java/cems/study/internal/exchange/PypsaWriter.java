package cems.study.internal.exchange;

import cems.ingest.internal.table.CsvWriter;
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
import java.util.stream.Stream;

/** Writes a case as a PyPSA CSV folder. {@link Losses#ofPypsa} says what is left out. */
public final class PypsaWriter {
    static final String BUS = "system";

    /** All that an export may hold. */
    public static final List<String> FILES = Stream.of(
                    "network",
                    "snapshots",
                    "buses",
                    "carriers",
                    "loads",
                    "loads-p_set",
                    "generators",
                    "generators-p_min_pu",
                    "generators-p_max_pu",
                    "generators-marginal_cost",
                    "generators-marginal_cost-pw",
                    "generators-stand_by_cost",
                    "storage_units",
                    "storage_units-state_of_charge_set")
            .map(name -> name + ".csv")
            .toList();

    private PypsaWriter() {}

    public static void write(Case problem, Path folder) throws IOException {
        PypsaTable generators = new PypsaTable("generators", problem);
        PypsaCurves curves = new PypsaCurves();
        List<Handover> timings = Handover.of(problem, Handover::mayReturnEarly);
        for (int index = 0; index < timings.size(); index++) {
            thermal(new DollarCosts(problem, index), timings.get(index), generators, curves);
        }
        curves.write(folder);
        for (Renewable source : problem.renewables()) {
            flexible(
                    problem,
                    generators.add(source.name(), source.name()),
                    source::minimumMw,
                    source::availableMw,
                    source.bidPerMwh());
        }
        if (Double.isFinite(problem.unservedPricePerMwh())) {
            flexible(
                    problem,
                    generators.add("unserved", "unserved"),
                    hour -> 0,
                    hour -> Math.max(0, problem.demandMw(hour)),
                    problem.unservedPricePerMwh());
        }
        if (Double.isFinite(problem.spillPricePerMwh())) {
            double capacity = problem.units().stream().mapToDouble(Unit::maxMw).sum();
            flexible(
                    problem,
                    generators.add("spill", "spill").set("sign", -1),
                    hour -> 0,
                    hour -> capacity,
                    problem.spillPricePerMwh());
        }
        generators.write(folder);
        PypsaTable storage = new PypsaTable("storage_units", problem);
        problem.storage().forEach(plant -> storage(problem, plant, storage));
        storage.write(folder);
        new PypsaTable("loads", problem)
                .add("demand", "AC")
                .hourly("p_set", problem::demandMw)
                .write(folder);
        try (CsvWriter csv = CsvWriter.create(
                folder.resolve("snapshots.csv"), "", "snapshot", "objective", "stores", "generators")) {
            for (int hour = 0; hour < problem.hours(); hour++) {
                csv.row(hour, PypsaTable.snapshot(problem, hour), 1, 1, 1);
            }
        }
        try (CsvWriter csv = CsvWriter.create(folder.resolve("network.csv"), "name", "pypsa_version")) {
            csv.row("cems", "1.3.0");
        }
        names(folder.resolve("buses.csv"), Stream.of(BUS));
        names(
                folder.resolve("carriers.csv"),
                Stream.concat(Stream.of("AC"), Stream.concat(generators.carriers(), storage.carriers())));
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

    private static void flexible(
            Case problem,
            PypsaTable table,
            IntToDoubleFunction leastMw,
            IntToDoubleFunction mostMw,
            double pricePerMwh) {
        double rating = IntStream.range(0, problem.hours()).mapToDouble(mostMw).reduce(1, Math::max);
        table.set("p_nom", rating)
                .set("committable", "False")
                .hourly("p_min_pu", hour -> leastMw.applyAsDouble(hour) / rating)
                .hourly("p_max_pu", hour -> mostMw.applyAsDouble(hour) / rating)
                .set("marginal_cost", pricePerMwh);
    }

    private static void storage(Case problem, Storage plant, PypsaTable table) {
        double rating = plant.dischargeMw() > 0 ? plant.dischargeMw() : 1;
        boolean bound = plant.finalMinMwh() > 0 || plant.finalMaxMwh() < plant.energyMwh();
        table.add(plant.id(), "storage")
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

    private static void names(Path file, Stream<Object> names) throws IOException {
        try (CsvWriter csv = CsvWriter.create(file, "name")) {
            for (Object name : names.distinct().toList()) {
                csv.row(name);
            }
        }
    }
}
