package cems.model.internal.milp;

import cems.model.internal.coupling.Coupling;
import cems.model.internal.coupling.CouplingRows;
import cems.model.internal.coupling.Multipliers;
import cems.model.internal.instance.EnergyLimited;
import cems.model.internal.instance.EnergyPlan;
import cems.model.internal.instance.Instance;
import cems.model.internal.instance.Plan;
import cems.model.internal.lp.LinearModel;
import cems.model.internal.lp.Var;
import cems.model.internal.network.FlowConstraint;
import cems.model.internal.network.NetworkRows;
import cems.model.internal.thermal.UnitVariables;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The tight MILP of a case, or of the part of it that is left free. */
public final class TightModel implements Formulation {
    private final LinearModel model = new LinearModel();
    private final List<UnitVariables> units = new ArrayList<>();
    private final List<EnergyLimited.Variables> plants = new ArrayList<>();
    private final int[] couplingRows;
    private final Coupling constraints;
    private final Optional<NetworkRows> network;

    private TightModel(Instance instance, Freedom freedom, boolean elastic) {
        CouplingRows coupling = new CouplingRows(instance.problem, instance.coupling);
        instance.thermal.forEach(unit -> units.add(unit.addRows(model, freedom, coupling)));
        instance.plants.forEach(plant -> plants.add(plant.addRows(model, plants.size(), freedom, coupling)));
        constraints = instance.coupling;
        network = coupling.connect(model, freedom, elastic);
        couplingRows = coupling.close(model, elastic);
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
        return new Plan(
                units.stream().map(unit -> unit.plan(solution)).toList(),
                plantPlans(solution),
                network.map(rows -> rows.injectedMw(solution)).orElse(new double[0]));
    }

    /** The variable that is 1 where a storage plant charges, and 0 where it discharges. */
    public Var charging(int plant, int hour) {
        return plants.get(plant).charging()[hour];
    }

    /** The energy-limited plants' part of {@link #plan}. */
    public List<EnergyPlan> plantPlans(double[] solution) {
        return plants.stream().map(plant -> plant.plan(solution)).toList();
    }

    /** The multiplier of each coupling constraint, from an LP's duals. */
    public Multipliers multipliers(double[] duals) {
        Map<FlowConstraint, Integer> flowRows = network.map(NetworkRows::rows).orElse(Map.of());
        Coupling coupling = constraints.monitoring(flowRows.keySet());
        double[] values = new double[coupling.size()];
        // Adding 0 turns -0 into 0.
        Arrays.setAll(
                values,
                row -> duals[
                                row < couplingRows.length
                                        ? couplingRows[row]
                                        : Objects.requireNonNull(flowRows.get(coupling.flow(row)))]
                        + 0.0);
        return new Multipliers(coupling, values);
    }

    /** Adds flow constraints, of which a new model has none. */
    public TightModel monitoring(Collection<FlowConstraint> flows) {
        network.ifPresent(rows -> flows.forEach(rows::monitor));
        return this;
    }

    @Override
    public boolean separate(double[] solution) {
        return network.map(rows -> rows.separate(solution)).orElse(false);
    }

    @Override
    public Map<Integer, Double> start(Plan plan) {
        Map<Integer, Double> values = new HashMap<>();
        for (int g = 0; g < units.size(); g++) {
            units.get(g).start(plan.units().get(g).on(), (variable, value) -> put(values, variable, value));
        }
        for (int s = 0; s < plants.size(); s++) {
            EnergyPlan plant = plan.plants().get(s);
            for (int t = 0; t < plant.chargeMw().length; t++) {
                put(values, charging(s, t), plant.charges(t));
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
