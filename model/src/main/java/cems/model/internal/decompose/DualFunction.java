package cems.model.internal.decompose;

import cems.model.Case;
import cems.model.Prices;
import cems.model.internal.coupling.Coupling;
import cems.model.internal.coupling.Multipliers;
import cems.model.internal.coupling.Products;
import cems.model.internal.instance.EnergyLimited;
import cems.model.internal.instance.Instance;
import cems.model.internal.network.RadialLimits;
import cems.model.internal.thermal.ThermalUnit;

/** The Lagrangian dual function of a case, worked out one resource at a time, so that a year needs no more memory than a unit. */
public final class DualFunction {
    /** Above any multiplier that a search could have found. */
    private static final double VIOLATION_PRICE = 1e12;

    private DualFunction() {}

    /** The bound that these multipliers prove. */
    public static double at(Case problem, Prices given) {
        Products products = new Products(problem);
        Multipliers multipliers = Multipliers.of(new Coupling(problem, products, VIOLATION_PRICE), given);
        Coupling coupling = multipliers.coupling;
        InjectionPool injections = new InjectionPool(coupling.injections());
        injections.evaluate(multipliers);
        double bound = injections.best;
        for (int row = 0; row < coupling.size(); row++) {
            bound += new DualTerm(coupling.get(row)).boundTerm(multipliers.values[row]);
        }
        RadialLimits radial = new RadialLimits(problem);
        for (int g = 0; g < problem.units().size(); g++) {
            ThermalUnit unit = new ThermalUnit(problem, g, products, radial.of(g));
            bound += unit.subproblem().solve(multipliers.pricesAt(unit.bus()));
        }
        for (EnergyLimited plant : Instance.plants(problem, products)) {
            bound += plant.subproblem().solve(multipliers.pricesAt(plant.bus()));
        }
        return bound;
    }
}
