package cems.study.internal.exchange;

import cems.model.Case;
import cems.model.Hydro;
import java.util.Arrays;

/**
 * A hydro plant as PyPSA's components: its water has a bus of its own, with a generator for the inflow and a store for
 * the reservoir, and a link is the turbine. A budget flows in at its period's first hour, and cannot be kept past the last.
 */
final class PypsaHydro {
    private static final String WATER = "water";

    private PypsaHydro() {}

    static void add(Case problem, Hydro plant, PypsaFolder folder) {
        double[] inflowMwh = new double[problem.hours()];
        double[] roomMwh = new double[problem.hours()];
        Arrays.setAll(inflowMwh, plant::inflowMw);
        Arrays.fill(roomMwh, plant.reservoir().capacityMwh());
        int from = 0;
        for (Hydro.Budget budget : plant.budgets()) {
            inflowMwh[from] = budget.mwh();
            Arrays.fill(roomMwh, from, from + budget.hours() - 1, budget.mwh());
            from += budget.hours();
        }
        String bus = folder.table("buses").add(plant.id() + " water", WATER).name();
        folder.flexible(plant.id() + " inflow", WATER, bus, hour -> 0, hour -> inflowMwh[hour], 0);
        double capacity = PypsaGrid.rating(problem, hour -> roomMwh[hour]);
        double lastShare = plant.reservoir().finalMinMwh() / capacity;
        folder.table("stores")
                .add(plant.id(), WATER)
                .set("bus", bus)
                .set("e_nom", capacity)
                .set("e_initial", plant.reservoir().initialMwh())
                .hourly("e_min_pu", hour -> hour == problem.hours() - 1 ? lastShare : 0)
                .hourly("e_max_pu", hour -> roomMwh[hour] / capacity);
        double rating = Math.max(1, plant.maxMw());
        folder.table("links")
                .add(plant.id(), "hydro")
                .set("bus0", bus)
                .set("bus1", PypsaGrid.bus(problem, plant.bus()))
                .set("p_nom", rating)
                .hourly("p_min_pu", hour -> plant.minMw(hour) / rating)
                .set("p_max_pu", plant.maxMw() / rating);
    }
}
