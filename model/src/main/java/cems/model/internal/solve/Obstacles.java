package cems.model.internal.solve;

import cems.model.Case;
import cems.model.Pollutant;
import cems.model.internal.instance.EnergyLimited;
import cems.model.internal.instance.Instance;
import cems.model.internal.instance.Wording;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Proofs of infeasibility that need no solver, each with its explanation. */
final class Obstacles {
    private static final double TOLERANCE = 1e-4;

    private final Instance instance;
    private final Case problem;

    private Obstacles(Instance instance) {
        this.instance = instance;
        this.problem = instance.problem;
    }

    static Optional<String> find(Instance instance) {
        Obstacles obstacles = new Obstacles(instance);
        return first(instance.resources.size(), r -> instance.resources.get(r).obstacle())
                .or(() -> first(instance.hours, t -> obstacles.surplus(t).or(() -> obstacles.shortage(t))))
                .or(() -> first(instance.products.capped.size(), obstacles::cap));
    }

    private static Optional<String> first(int count, IntFunction<Optional<String>> test) {
        return IntStream.range(0, count)
                .mapToObj(test)
                .flatMap(Optional::stream)
                .findFirst();
    }

    private Optional<String> surplus(int t) {
        List<Floor> floors = Double.isFinite(problem.spillPricePerMwh())
                ? List.of()
                : IntStream.range(0, instance.units())
                        .mapToObj(g -> Floor.of(instance, g, t))
                        .filter(floor -> floor.mw() > 0)
                        .toList();
        double uncurtailable = problem.renewables().stream()
                .mapToDouble(source -> source.minimumMw(t))
                .sum();
        double excess = floors.stream().mapToDouble(Floor::mw).sum()
                + uncurtailable
                - problem.demandMw(t)
                + instance.plants.stream()
                        .mapToDouble(plant -> plant.leastMw(t))
                        .sum();
        if (excess <= TOLERANCE) {
            return Optional.empty();
        }
        String head = "In " + Wording.hour(problem, t) + " the least possible output exceeds the demand of "
                + Wording.amount(problem.demandMw(t)) + " MW by " + Wording.amount(excess)
                + " MW, with all wind curtailed";
        if (floors.isEmpty() || uncurtailable > problem.demandMw(t)) {
            return Optional.of(
                    head + ": output that must be taken is more than demand. Take less of it, or make it curtailable.");
        }
        List<String> held = floors.stream()
                .sorted(Comparator.comparingDouble(Floor::mw).reversed())
                .map(Floor::describe)
                .toList();
        return Optional.of(head + ": " + Wording.list(held)
                + ". Change those units' initial or must-run states, or allow spilling at a price.");
    }

    private Optional<String> shortage(int t) {
        double capacity = IntStream.range(0, instance.units())
                .mapToDouble(g -> ceiling(g, t))
                .sum();
        double others = problem.renewables().stream()
                        .mapToDouble(source -> source.availableMw(t))
                        .sum()
                + instance.plants.stream().mapToDouble(plant -> plant.mostMw(t)).sum();
        double energy = Double.isFinite(problem.unservedPricePerMwh()) ? 0 : Math.max(0, problem.demandMw(t) - others);
        double reserve = Double.isFinite(problem.reserveShortfallPricePerMwh())
                ? 0
                : Math.max(
                        0,
                        problem.reserveMw(t)
                                - instance.plants.stream()
                                        .mapToDouble(EnergyLimited::mostReserveMw)
                                        .sum());
        return energy + reserve <= capacity + TOLERANCE
                ? Optional.empty()
                : Optional.of("In " + Wording.hour(problem, t) + " the units must cover "
                        + Wording.amount(energy + reserve) + " MW of demand and reserve, but can give at most "
                        + Wording.amount(capacity) + " MW. Add units, or put a price on the shortfall.");
    }

    private double ceiling(int g, int t) {
        return problem.onOutage(g, t)
                ? 0
                : problem.units().get(g).startupProfileMw().stream().reduce(problem.maxMw(g, t), Math::max);
    }

    /** Prices the one pollutant so high that nothing else counts: the cost it still leaves proves a least amount. */
    private Optional<String> cap(int i) {
        Pollutant pollutant = instance.products.capped.get(i);
        double[] prices = new double[instance.products.size()];
        prices[instance.products.emission(i)] = 1e15;
        double least = 0;
        List<String> emitters = new ArrayList<>();
        for (int g = 0; g < instance.units(); g++) {
            double mass = instance.unit(g).subproblem().solve(prices) / prices[instance.products.emission(i)];
            least += mass;
            if (mass > TOLERANCE) {
                emitters.add(problem.units().get(g).id() + " emits " + Wording.mass(pollutant, mass));
            }
        }
        return least <= problem.emissionCap(pollutant) * (1 + 1e-9) + TOLERANCE
                ? Optional.empty()
                : Optional.of(
                        "The cap on " + pollutant + " of " + Wording.mass(pollutant, problem.emissionCap(pollutant))
                                + " cannot be met: units that their initial or must-run states keep on emit at least "
                                + Wording.mass(pollutant, least) + " (" + Wording.list(emitters) + "). Raise the cap.");
    }
}
