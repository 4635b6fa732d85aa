package cems.model.internal.decompose;

import cems.model.internal.instance.Instance;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Maximises the Lagrangian bound by a proximal bundle method. At any Lagrange multipliers, the
 * subproblems' optima and the constraints' terms sum to a lower bound; the master problem only chooses which to try.
 */
final class ProximalBundle {
    private static final int SWEEPS = 40;

    private static final int PLANT_COLUMNS = 2;

    /** The master need only be solved to this share of the increase that it last predicted. */
    private static final double MASTER_TOLERANCE = 0.1;

    final List<UnitPool> units = new ArrayList<>();

    /** The stability centre: the best multipliers so far. */
    final double[] centre;

    private final Instance instance;
    private final SolverThreads workers;
    private final List<ColumnPool> pools = new ArrayList<>();
    private final List<DualTerm> rows;
    private final StepSizes steps;
    private final MasterProblem master;
    private double value;
    private double predictedIncrease = Double.POSITIVE_INFINITY;

    ProximalBundle(Instance instance, SolverThreads workers, double[] multipliers) {
        this(instance, workers, multipliers, new StepSizes(InitialMultipliers.steps(instance)));
        evaluate(centre);
        moveTo(centre);
    }

    private ProximalBundle(Instance instance, SolverThreads workers, double[] multipliers, StepSizes steps) {
        this.instance = instance;
        this.workers = workers;
        this.steps = steps;
        instance.thermal.forEach(unit -> units.add(new UnitPool(unit, unit.subproblem())));
        pools.addAll(units);
        instance.plants.forEach(plant -> pools.add(new ColumnPool(plant.subproblem())));
        rows = IntStream.range(0, multipliers.length)
                .mapToObj(row -> new DualTerm(instance.coupling.get(row)))
                .toList();
        centre = multipliers.clone();
        master = new MasterProblem(rows, centre, steps.step);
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
        copy.value = value;
        copy.predictedIncrease = predictedIncrease;
        return copy;
    }

    /** The bound at the centre. With pins it holds only for plans that keep them. */
    double value() {
        return value;
    }

    /** How much more the last round's master saw to gain. */
    double predictedIncrease() {
        return predictedIncrease;
    }

    /** Works a pool's term of the bound out afresh, as is needed after pinning it. */
    void revalue(ColumnPool pool) {
        pool.generate(centre);
        value += pool.best - pool.bestAtCentre;
        pool.bestAtCentre = pool.best;
    }

    /** Gives the latest columns their weights, and finds the multipliers to try next. */
    void solveMaster() {
        double tolerance = Double.isFinite(predictedIncrease) ? MASTER_TOLERANCE * predictedIncrease : 0;
        // An energy-limited plant differs from hour to hour in every column, so it needs more of them than a unit does.
        List<ColumnPool> plants = pools.subList(units.size(), pools.size());
        for (int i = 0; i < PLANT_COLUMNS && !plants.isEmpty(); i++) {
            master.solve(pools, SWEEPS / PLANT_COLUMNS, tolerance);
            workers.forEach(plants.size(), s -> plants.get(s).generate(master.multipliers));
        }
        master.solve(pools, SWEEPS, tolerance);
    }

    /** Tries the master's multipliers: a serious step if the bound rises, and a null step if not. */
    private void step() {
        double gain = evaluate(master.multipliers) - value;
        predictedIncrease = gain;
        for (ColumnPool pool : pools) {
            predictedIncrease += pool.regret;
        }
        if (gain > 0) {
            steps.afterSeriousStep(centre, master.multipliers, gain / predictedIncrease);
            moveTo(master.multipliers);
        } else {
            steps.afterNullStep();
        }
    }

    void round() {
        solveMaster();
        step();
    }

    /** The bound at any other multipliers. It holds for the case itself even beyond the price of a violation. */
    double valueAt(double[] multipliers) {
        double total = 0;
        for (ColumnPool pool : pools) {
            total += pool.subproblem.solve(multipliers);
        }
        return total + rowTerms(multipliers);
    }

    private double evaluate(double[] multipliers) {
        workers.forEach(pools.size(), b -> pools.get(b).generate(multipliers));
        return total(multipliers);
    }

    private double total(double[] multipliers) {
        double total = 0;
        for (ColumnPool pool : pools) {
            total += pool.best;
        }
        return total + rowTerms(multipliers);
    }

    private double rowTerms(double[] multipliers) {
        double total = 0;
        for (int row = 0; row < multipliers.length; row++) {
            total += rows.get(row).boundTerm(multipliers[row]);
        }
        return total;
    }

    private void moveTo(double[] evaluated) {
        value = total(evaluated);
        System.arraycopy(evaluated, 0, centre, 0, centre.length);
        pools.forEach(pool -> pool.bestAtCentre = pool.best);
    }
}
