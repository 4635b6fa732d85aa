package cems.model.internal.hydro;

import cems.model.Case;
import cems.model.Hydro;
import cems.model.Schedule;
import cems.model.internal.coupling.CouplingRows;
import cems.model.internal.coupling.Products;
import cems.model.internal.instance.EnergyLimited;
import cems.model.internal.instance.EnergyPlan;
import cems.model.internal.instance.Subproblem;
import cems.model.internal.instance.Wording;
import cems.model.internal.lp.LinearModel;
import cems.model.internal.lp.Name;
import cems.model.internal.lp.Sum;
import cems.model.internal.lp.Var;
import cems.model.internal.milp.Freedom;
import java.util.Arrays;
import java.util.Optional;

/** A hydro plant as a resource. Its plan only ever discharges. */
public final class HydroPlant implements EnergyLimited {
    final WaterBalance water;
    final Products products;
    private final Case problem;
    private final Hydro hydro;
    private final int index;

    public HydroPlant(Case problem, int index, Products products) {
        this.problem = problem;
        this.hydro = problem.hydro().get(index);
        this.index = index;
        this.products = products;
        water = new WaterBalance(hydro, problem.hours());
    }

    @Override
    public int bus() {
        return problem.bus(hydro.bus());
    }

    /** The balance of water is an inequality, whose slack is what is spilled. */
    @Override
    public Variables addRows(LinearModel model, int plant, Freedom freedom, CouplingRows coupling) {
        Var[] output = new Var[water.hours];
        Var[] none = new Var[water.hours];
        Arrays.fill(none, Var.ZERO);
        Var level = Var.of(hydro.reservoir().initialMwh());
        for (int t = 0; t < water.hours; t++) {
            output[t] = freedom.plant(plant, t) == Freedom.PlantMode.FIXED
                    ? Var.of(freedom.plan().plants().get(plant).dischargeMw()[t])
                    : model.continuous(new Name("hydro", hydro.id(), t), hydro.minMw(t), hydro.maxMw());
            Var next = model.continuous(new Name("water", hydro.id(), t), water.leastMwh(t), water.roomMwh(t));
            model.atMost(
                    new Name("water_balance", hydro.id(), t),
                    Sum.of(next).add(1, output[t]).add(-1, level),
                    water.inflowMwh(t));
            coupling.plants(bus(), t).add(1, output[t]);
            level = next;
        }
        return new Variables(none, output, none);
    }

    @Override
    public Subproblem subproblem() {
        return new HydroSubproblem(this);
    }

    @Override
    public double supply(EnergyPlan plan, double[] supplied) {
        for (int t = 0; t < water.hours; t++) {
            supplied[energy(t)] += plan.dischargeMw()[t];
        }
        return 0;
    }

    /** The product that it supplies in an hour. */
    int energy(int t) {
        return products.energy(t);
    }

    @Override
    public boolean allows(EnergyPlan plan) {
        return water.firstDryHour(t -> plan.dischargeMw()[t]) < 0;
    }

    @Override
    public double leastMw(int t) {
        return hydro.minMw(t);
    }

    @Override
    public double mostMw(int t) {
        return hydro.maxMw();
    }

    @Override
    public double mostReserveMw() {
        return 0;
    }

    @Override
    public double mostCost() {
        return 0;
    }

    @Override
    public void write(EnergyPlan plan, double[] reserveShare, Schedule.Builder schedule) {
        for (int t = 0; t < water.hours; t++) {
            schedule.hydroMw(index, t, plan.dischargeMw()[t]);
        }
    }

    @Override
    public Optional<String> obstacle() {
        int dry = water.firstDryHour(hydro::minMw);
        return dry < 0
                ? Optional.empty()
                : Optional.of("Hydro " + hydro.id() + " has too little water for its minimum flow"
                        + (water.leastMwh(dry) > 0 ? " and its final level" : "") + " in "
                        + Wording.hour(problem, dry) + ". Give it more water, or ask for less.");
    }
}
