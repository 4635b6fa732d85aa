package cems.model.internal.milp;

import cems.model.internal.instance.Instance;
import cems.model.internal.instance.Plan;
import cems.model.internal.instance.StoragePlan;
import cems.model.internal.lp.LinearModel;
import cems.model.internal.lp.Var;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The tight MILP of a case, or of the part of it that is left free. */
public final class TightModel implements Formulation {
    private final LinearModel model = new LinearModel();
    private final List<UnitVariables> units = new ArrayList<>();
    private final List<StorageRules> storage = new ArrayList<>();
    private final int[] couplingRows;

    private TightModel(Instance instance, Freedom freedom, boolean elastic) {
        Coupling coupling = new Coupling(instance);
        for (int g = 0; g < instance.units(); g++) {
            units.add(unit(model, instance, g, freedom, coupling));
        }
        for (int s = 0; s < instance.problem.storage().size(); s++) {
            storage.add(new StorageRules(model, instance, s, freedom, coupling));
        }
        couplingRows = coupling.close(model, elastic);
    }

    /** Adds one unit's variables and rules. */
    static UnitVariables unit(LinearModel model, Instance instance, int g, Freedom freedom, Coupling coupling) {
        UnitVariables unit = new UnitVariables(model, instance, g, freedom);
        if (!Arrays.stream(unit.on).allMatch(Var::isConstant)) {
            Transitions.add(model, unit);
            MinimumTimes.add(model, unit);
        }
        OutputLimits.add(model, unit);
        Ramps.add(model, unit);
        Starts.add(model, unit, coupling);
        Running.add(model, unit, coupling);
        return unit;
    }

    /** A model in which every rule holds. Commitments that are not free must be ones that their unit allows. */
    public static TightModel strict(Instance instance, Freedom freedom) {
        return new TightModel(instance, freedom, false);
    }

    /** The same, but coupling rows may be broken at a high price, so that a search always has somewhere to stand. */
    public static TightModel elastic(Instance instance, Freedom freedom) {
        return new TightModel(instance, freedom, true);
    }

    @Override
    public LinearModel model() {
        return model;
    }

    @Override
    public Plan plan(double[] solution) {
        return new Plan(units.stream().map(unit -> unit.plan(solution)).toList(), storagePlans(solution));
    }

    /** The variable that is 1 where a storage plant charges, and 0 where it discharges. */
    public Var charging(int plant, int hour) {
        return storage.get(plant).charging(hour);
    }

    /** The storage plants' part of {@link #plan}. */
    public List<StoragePlan> storagePlans(double[] solution) {
        return storage.stream().map(plant -> plant.plan(solution)).toList();
    }

    /** The price of each coupling row, from an LP's duals. */
    public double[] prices(double[] duals) {
        // Adding 0 turns -0 into 0.
        return Arrays.stream(couplingRows).mapToDouble(row -> duals[row] + 0.0).toArray();
    }

    @Override
    public Map<Integer, Double> start(Plan plan) {
        Map<Integer, Double> values = new HashMap<>();
        for (int g = 0; g < units.size(); g++) {
            UnitVariables unit = units.get(g);
            boolean[] on = plan.units().get(g).on();
            for (int t = 0; t < on.length; t++) {
                put(values, unit.on[t], on[t]);
                put(values, unit.start[t], on[t] && !unit.limits.wasOn(on, t));
                put(values, unit.stop[t], !on[t] && unit.limits.wasOn(on, t));
            }
        }
        for (int s = 0; s < storage.size(); s++) {
            StoragePlan plant = plan.storage().get(s);
            for (int t = 0; t < plant.chargeMw().length; t++) {
                put(values, storage.get(s).charging(t), plant.chargeMw()[t] > plant.dischargeMw()[t]);
            }
        }
        return values;
    }

    private static void put(Map<Integer, Double> values, Var variable, boolean value) {
        if (!variable.isConstant()) {
            values.put(variable.column(), value ? 1.0 : 0.0);
        }
    }
}
