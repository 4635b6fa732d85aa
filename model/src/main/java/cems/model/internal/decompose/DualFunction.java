package cems.model.internal.decompose;

import cems.model.Case;
import cems.model.Prices;
import cems.model.internal.coupling.Coupling;
import cems.model.internal.coupling.Products;
import cems.model.internal.instance.EnergyLimited;
import cems.model.internal.instance.Instance;
import cems.model.internal.thermal.ThermalUnit;

/** The Lagrangian dual function of a case, worked out one resource at a time, so that a year needs no more memory than a unit. */
public final class DualFunction {
    /** Above any multiplier that a search could have found. */
    private static final double VIOLATION_PRICE = 1e12;

    private DualFunction() {}

    /** The bound that these multipliers prove. */
    public static double at(Case problem, Prices given) {
        Products products = new Products(problem);
        Coupling coupling = new Coupling(problem, products, VIOLATION_PRICE);
        double[] multipliers = coupling.toMultipliers(given);
        double bound = 0;
        for (int row = 0; row < multipliers.length; row++) {
            bound += new DualTerm(coupling.get(row)).boundTerm(multipliers[row]);
        }
        for (int g = 0; g < problem.units().size(); g++) {
            bound += new ThermalUnit(problem, g, products).subproblem().solve(multipliers);
        }
        for (EnergyLimited plant : Instance.plants(problem, products)) {
            bound += plant.subproblem().solve(multipliers);
        }
        return bound;
    }
}
