package cems.study.internal.results;

import cems.model.Case;
import cems.model.Method;
import cems.model.Network;
import cems.model.Renewable;
import cems.model.Schedule;
import cems.model.Solution;
import cems.model.SolveOptions;
import cems.model.Solver;
import cems.study.internal.network.OverflowPrices;
import cems.study.internal.report.ByPlace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Fills in what a schedule of units leaves unsaid on a network: where to curtail, shed and spill, and what links carry.
 * That is a dispatch of its own, in which the given outputs are sources that are dear to curtail. Whatever the case
 * forbids is only very dear there, so that the checker can name it afterwards.
 */
record NetworkBalance(Case problem, Network network) {
    /** An overloaded line says more than an imbalance would, so it is the cheaper fault. */
    private static final double OVERLOAD_PER_MWH = 1e5;

    private static final double IMBALANCE_PER_MWH = 1e7;

    /** Half of the third decimal, to which outputs may be rounded. */
    private static final double ROUNDING_MW = 0.0005;

    Schedule complete(Schedule given) {
        Case remainder = remainder(new ByPlace(problem, given));
        SolveOptions exact = SolveOptions.defaults().withMethod(Method.MILP).withGap(0);
        if (!(Solver.solve(remainder, exact) instanceof Solution solution)) {
            return given;
        }
        Schedule found = solution.schedule();
        Schedule.Builder whole = Schedule.builder(problem).copy(given, 0, 0, problem.hours());
        int sources = problem.renewables().size();
        double noise = ROUNDING_MW * problem.units().size();
        for (int hour = 0; hour < problem.hours(); hour++) {
            boolean sheds = Double.isFinite(problem.unservedPricePerMwh()) && found.unservedMw(hour) > noise;
            for (int source = 0; source < sources; source++) {
                whole.curtailedMw(source, hour, found.curtailedMw(source, hour));
            }
            for (int bus = 0; bus < problem.buses(); bus++) {
                whole.unservedMw(bus, hour, sheds ? found.unservedMw(bus, hour) : 0);
                if (Double.isFinite(problem.spillPricePerMwh())) {
                    whole.spilledMw(bus, hour, found.curtailedMw(sources + bus, hour));
                }
            }
            for (int link = 0; link < network.links().size(); link++) {
                whole.linkMw(link, hour, found.linkMw(link, hour));
            }
        }
        return whole.build();
    }

    /** Its sources are the case's own, then each bus's thermal output, then that of any storage and hydro. */
    private Case remainder(ByPlace given) {
        double[][] thermal = given.thermalMw();
        double[][] other = given.storageAndHydroMw();
        List<Renewable> sources = new ArrayList<>(problem.renewables());
        double spillPrice = Math.min(problem.spillPricePerMwh(), IMBALANCE_PER_MWH);
        double[][] demand = new double[problem.buses()][problem.hours()];
        IntStream.range(0, demand.length).forEach(bus -> {
            sources.add(source(" thermal", bus, thermal[bus], spillPrice));
            Arrays.setAll(demand[bus], hour -> problem.demandMw(bus, hour) - Math.min(0, other[bus][hour]));
        });
        IntStream.range(0, demand.length)
                .filter(bus -> Arrays.stream(other[bus]).anyMatch(mw -> mw > 0))
                .forEach(bus -> sources.add(source(" stored", bus, other[bus], IMBALANCE_PER_MWH)));
        return Case.builder(problem.time(0), new double[problem.hours()])
                .network(
                        OverflowPrices.changed(network, own -> Double.isFinite(own) ? own : OVERLOAD_PER_MWH), Map.of())
                .demand(demand)
                .renewables(sources)
                .unservedPrice(Math.min(problem.unservedPricePerMwh(), IMBALANCE_PER_MWH))
                .build();
    }

    private Renewable source(String name, int bus, double[] mw, double lossPerMwh) {
        return new Renewable(
                        name, Arrays.stream(mw).map(each -> Math.max(0, each)).toArray(), -lossPerMwh)
                .atBus(network.buses().get(bus).id());
    }
}
