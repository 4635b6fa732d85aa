package cems.model.internal.instance;

import cems.model.internal.thermal.UnitPlan;
import java.util.List;

/**
 * The decisions of all resources. Reserve follows from them, and on one bus so do curtailment and unserved energy.
 *
 * @param injectedMw the amount of each of a network's injections
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Plan(List<UnitPlan> units, List<EnergyPlan> plants, double[] injectedMw) {
    /** A plan with no injections. */
    public Plan(List<UnitPlan> units, List<EnergyPlan> plants) {
        this(units, plants, new double[0]);
    }

    /** Commitments that are yet to be dispatched, with the plants' plans if those are known. */
    public static Plan of(List<boolean[]> commitments, List<EnergyPlan> plants) {
        return new Plan(
                commitments.stream().map(on -> new UnitPlan(on, new double[0])).toList(), plants);
    }
}
