package cems.model.internal.check;

import cems.model.Case;
import cems.model.Link;
import cems.model.Network;
import cems.model.Renewable;
import cems.model.Schedule;
import cems.model.UnitState;
import java.util.List;

/** What each bus puts into the lines in one hour. */
final class BusSums {
    /** The units' output. */
    final double[] thermalMw;

    /** All supply less demand, links included. */
    final double[] netMw;

    /** How many amounts went into that, each of which may have been rounded. */
    final int[] terms;

    BusSums(Case problem, Schedule schedule, int hour) {
        thermalMw = new double[problem.buses()];
        netMw = new double[problem.buses()];
        terms = new int[problem.buses()];
        for (int unit = 0; unit < problem.units().size(); unit++) {
            int bus = problem.bus(problem.units().get(unit).bus());
            thermalMw[bus] += schedule.mw(unit, hour);
            terms[bus] += schedule.state(unit, hour) == UnitState.OFF ? 0 : 1;
        }
        for (int bus = 0; bus < netMw.length; bus++) {
            double slack = schedule.unservedMw(bus, hour) - schedule.spilledMw(bus, hour);
            netMw[bus] = thermalMw[bus] + slack - problem.demandMw(bus, hour);
            terms[bus] += slack != 0 && netMw.length > 1 ? 1 : 0;
        }
        for (int index = 0; index < problem.renewables().size(); index++) {
            Renewable source = problem.renewables().get(index);
            add(problem.bus(source.bus()), source.availableMw(hour) - schedule.curtailedMw(index, hour));
        }
        for (int plant = 0; plant < problem.storage().size(); plant++) {
            add(
                    problem.bus(problem.storage().get(plant).bus()),
                    schedule.dischargeMw(plant, hour) - schedule.chargeMw(plant, hour));
        }
        for (int plant = 0; plant < problem.hydro().size(); plant++) {
            add(problem.bus(problem.hydro().get(plant).bus()), schedule.hydroMw(plant, hour));
        }
        List<Link> links = problem.network().map(Network::links).orElse(List.of());
        for (int link = 0; link < links.size(); link++) {
            add(problem.bus(links.get(link).from()), -schedule.linkMw(link, hour));
            add(problem.bus(links.get(link).to()), schedule.linkMw(link, hour));
        }
    }

    private void add(int bus, double mw) {
        netMw[bus] += mw;
        terms[bus]++;
    }
}
