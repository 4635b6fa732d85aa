package cems.model.internal.decompose;

import cems.model.internal.coupling.Coupling;
import cems.model.internal.coupling.Multipliers;
import cems.model.internal.coupling.Supply;
import cems.model.internal.instance.Instance;
import cems.model.internal.network.FlowConstraint;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Maximises the Lagrangian bound by a proximal bundle method. At any Lagrange multipliers, the subproblems' optima and
 * the constraints' terms sum to a lower bound; the master problem only chooses which to try. A flow constraint that is
 * not monitored has the multiplier 0, so the bound holds whichever are.
 */
final class ProximalBundle extends Bundle {
    private static final int PLANT_COLUMNS = 2;

    private final Instance instance;
    private final SolverThreads workers;
    private final InjectionPool injections;
    private final FlowMonitor monitor = new FlowMonitor();

    /** The stability centre: the best multipliers so far. */
    private Multipliers centre;

    private StepSizes steps;
    private MasterProblem master;

    ProximalBundle(Instance instance, SolverThreads workers, Multipliers start) {
        this(instance, workers, start, new StepSizes(instance, start.coupling));
        centreOnLast(evaluate(start));
    }

    private ProximalBundle(Instance instance, SolverThreads workers, Multipliers start, StepSizes steps) {
        this.instance = instance;
        this.workers = workers;
        this.steps = steps;
        instance.thermal.forEach(unit -> units.add(new UnitPool(unit, unit.subproblem())));
        pools.addAll(units);
        instance.plants.forEach(plant -> plants.add(new PlantPool(plant.subproblem(), plant.bus(), instance.products)));
        pools.addAll(plants);
        injections = new InjectionPool(instance.coupling.injections());
        centre = new Multipliers(start.coupling, start.values.clone());
        master = new MasterProblem(centre.coupling, centre.values, steps.step);
    }

    /** An independent search that goes on from here, for a dive to pin. */
    ProximalBundle copy(SolverThreads others) {
        ProximalBundle copy = new ProximalBundle(instance, others, centre, steps.copy());
        for (int b = 0; b < pools.size(); b++) {
            copy.pools
                    .get(b)
                    .columns
                    .addAll(pools.get(b).columns.stream().map(PlanColumn::copy).toList());
            copy.pools.get(b).bestAtCentre = pools.get(b).bestAtCentre;
        }
        for (int g = 0; g < units.size(); g++) {
            copy.units.get(g).pinLike(units.get(g));
        }
        System.arraycopy(injections.mw, 0, copy.injections.mw, 0, injections.mw.length);
        copy.injections.inPlay = injections.inPlay;
        copy.value = value;
        copy.predictedIncrease = predictedIncrease;
        return copy;
    }

    /** A copy of the stability centre. */
    Multipliers centre() {
        return new Multipliers(centre.coupling, centre.values.clone());
    }

    @Override
    List<FlowConstraint> flowConstraints() {
        return centre.coupling.flows;
    }

    /** Whether the last round predicted no larger an increase than this, and found no flow constraint to add. */
    @Override
    public boolean hasConverged(double increase) {
        return super.hasConverged(increase) && monitor.confirmNoneViolated();
    }

    @Override
    protected double[] pricesAtCentre(ColumnPool pool) {
        return centre.pricesAt(pool.bus);
    }

    @Override
    public void solveMaster() {
        double tolerance = masterTolerance();
        // An energy-limited plant differs from hour to hour in every column, so it needs more of them than a unit does.
        for (int i = 0; i < PLANT_COLUMNS && !plants.isEmpty(); i++) {
            master.solve(pools, injections, combination(), SWEEPS / PLANT_COLUMNS, tolerance);
            generate(plants, new Multipliers(centre.coupling, master.multipliers));
        }
        master.solve(pools, injections, combination(), SWEEPS, tolerance);
    }

    @Override
    public void round() {
        solveMaster();
        Multipliers trial = new Multipliers(centre.coupling, master.multipliers);
        trial.shareOverflowPrices();
        Optional<Coupling> revised =
                centre.coupling.transmission.flatMap(grid -> monitor.revise(grid, combination(), centre, trial));
        double reached = evaluate(trial);
        step(centre.values, trial.values, reached, injections.regret, steps);
        revised.ifPresent(this::monitor);
    }

    /** The bound at any other multipliers. It holds for the case itself even beyond the price of a violation. */
    double valueAt(Multipliers multipliers) {
        InjectionPool alone = new InjectionPool(injections.all);
        alone.evaluate(multipliers);
        return pools.stream()
                        .mapToDouble(pool -> pool.subproblem.solve(multipliers.pricesAt(pool.bus)))
                        .sum()
                + alone.best
                + master.boundTerms(multipliers.values);
    }

    /** Changes the flow constraints. Those that leave or join have the multiplier 0, so the bound stays. */
    private void monitor(Coupling coupling) {
        Map<FlowConstraint, Integer> known = centre.coupling.flowRows();
        int[] oldRow = new int[coupling.size()];
        Arrays.setAll(oldRow, row -> row < coupling.firstFlowRow(0) ? row : known.getOrDefault(coupling.flow(row), -1));
        double[] old = centre.values;
        centre = new Multipliers(
                coupling,
                Arrays.stream(oldRow).mapToDouble(row -> row < 0 ? 0 : old[row]).toArray());
        steps = steps.with(coupling, oldRow);
        master = new MasterProblem(coupling, centre.values, steps.step);
    }

    private Supply combination() {
        Supply supply = new Supply(centre.coupling);
        double[] own = new double[instance.products.size()];
        for (int b = 0; b < pools.size(); b++) {
            for (PlanColumn column : pools.get(b).columns) {
                for (int product = 0; product < own.length && column.weight > 0; product++) {
                    own[product] += column.weight * column.supply[product];
                }
            }
            if (b + 1 == pools.size() || pools.get(b + 1).bus != pools.get(b).bus) {
                supply.add(pools.get(b).bus, 1, own);
                Arrays.fill(own, 0);
            }
        }
        supply.add(injections.all, injections.mw);
        return supply;
    }

    private void generate(List<? extends ColumnPool> some, Multipliers multipliers) {
        workers.forEach(some.size(), b -> some.get(b).generate(multipliers.pricesAt(some.get(b).bus)));
    }

    private double evaluate(Multipliers multipliers) {
        generate(pools, multipliers);
        injections.evaluate(multipliers);
        return plusSubproblems(injections.best) + master.boundTerms(multipliers.values);
    }
}
