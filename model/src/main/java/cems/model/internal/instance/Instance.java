package cems.model.internal.instance;

import cems.model.Case;
import cems.model.Corridor;
import cems.model.Network;
import cems.model.Renewable;
import cems.model.internal.coupling.Coupling;
import cems.model.internal.coupling.Products;
import cems.model.internal.hydro.HydroPlant;
import cems.model.internal.network.RadialLimits;
import cems.model.internal.storage.StoragePlant;
import cems.model.internal.thermal.ThermalUnit;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A case as resources and coupling constraints, prepared once for every formulation but the literal one. */
public final class Instance {
    public final Case problem;
    public final int hours;
    public final Products products;
    public final List<ThermalUnit> thermal;
    public final List<EnergyLimited> plants;

    /** The units, and then the plants. */
    public final List<Resource> resources;

    public final Coupling coupling;

    /** Whether a shortfall of reserve is priced as something to avoid. */
    public final boolean reserveIsFirm;

    public Instance(Case problem) {
        this.problem = problem;
        hours = problem.hours();
        products = new Products(problem);
        RadialLimits radial = new RadialLimits(problem);
        thermal = IntStream.range(0, units())
                .mapToObj(g -> new ThermalUnit(problem, g, products, radial.of(g)))
                .toList();
        plants = plants(problem, products);
        resources = Stream.<Resource>concat(thermal.stream(), plants.stream()).toList();
        coupling = new Coupling(problem, products, violationPrice());
        reserveIsFirm = ReservePrice.isFirm(problem);
    }

    /** A case's energy-limited plants, in the order of a {@link Plan}. */
    public static List<EnergyLimited> plants(Case problem, Products products) {
        return Stream.<EnergyLimited>concat(
                        IntStream.range(0, problem.storage().size())
                                .mapToObj(s -> new StoragePlant(problem, s, products)),
                        IntStream.range(0, problem.hydro().size()).mapToObj(h -> new HydroPlant(problem, h, products)))
                .toList();
    }

    public int units() {
        return problem.units().size();
    }

    public ThermalUnit unit(int g) {
        return thermal.get(g);
    }

    /** Far above any price of the case. Too low a figure could slow a search, but never make a result wrong. */
    private double violationPrice() {
        double dearest = DoubleStream.of(
                        1,
                        problem.unservedPricePerMwh(),
                        problem.spillPricePerMwh(),
                        problem.reserveShortfallPricePerMwh())
                .filter(Double::isFinite)
                .max()
                .orElseThrow();
        for (Corridor corridor : problem.network().map(Network::corridors).orElse(List.of())) {
            double price = corridor.overflowPricePerMwh();
            dearest = Double.isFinite(price) ? Math.max(dearest, price) : dearest;
        }
        for (Renewable source : problem.renewables()) {
            dearest = Math.max(dearest, Math.abs(source.bidPerMwh()));
        }
        for (ThermalUnit each : thermal) {
            double fullHour = each.costs.running(0, each.limits.range) + each.costs.start(0, 0);
            dearest = Math.max(dearest, fullHour / Math.max(1, each.unit.maxMw()));
        }
        return 100 * dearest;
    }
}
