package cems.model.internal.decompose;

import cems.model.internal.coupling.Multipliers;
import cems.model.internal.instance.CostedPlan;
import cems.model.internal.instance.EnergyPlan;
import cems.model.internal.instance.Instance;
import cems.model.internal.instance.Plan;
import cems.model.internal.search.Dispatch;
import cems.model.internal.search.Dispatched;
import cems.model.internal.search.Search;
import cems.model.internal.thermal.UnitPlan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Partition crossover of the incumbent with new dives. A dive over many days rounds some of them well and others badly, so
 * it seldom wins as a whole. Here the dives must agree with the incumbent in a few hours, the seams, and each part between
 * seams is then taken from whichever plan has it cheapest.
 */
final class Crossover {
    /** Rounds of the bundle method that make up for the pinned seams. */
    private static final int ROUNDS = 8;

    /** A minimum up or down time may reach across a seam, so up to this many parts in a row are also tried together. */
    private static final int MOST_PARTS = 4;

    private final Search search;
    private final Instance instance;
    private final ProximalBundle root;
    private final Multipliers multipliers;
    private final Plan incumbent;
    private final List<Integer> seams;

    private Crossover(Search search, ProximalBundle root, SplittableRandom random) {
        this.search = search;
        this.root = root;
        instance = search.instance;
        multipliers = root.centre();
        incumbent = search.incumbent().orElseThrow().plan();
        seams = Seams.choose(root.units(), incumbent, instance.hours, random);
    }

    /** Dives once on each thread, and offers the dives and their child. The search must have an incumbent. */
    static void run(Search search, ProximalBundle root, SolverThreads workers, SplittableRandom random) {
        Crossover crossover = new Crossover(search, root, random);
        Plan child = crossover.incumbent;
        for (Optional<Dispatched> found : workers.attempt(random, crossover::dive)) {
            if (found.isPresent()) {
                search.offer(found.get());
                child = crossover.cross(child, found.get().plan());
            }
        }
        if (!child.equals(crossover.incumbent) && !search.isOver()) {
            List<boolean[]> commitments =
                    child.units().stream().map(UnitPlan::on).toList();
            Dispatch.of(search.instance, commitments, search.monitored(), search::isOutOfGrace)
                    .ifPresent(search::offer);
        }
    }

    private Optional<Dispatched> dive(SplittableRandom chance) {
        ProximalBundle bundle = root.copy(SolverThreads.ALONE);
        for (int g = 0; g < instance.units(); g++) {
            UnitPool unit = bundle.units().get(g);
            unit.pinTo(incumbent.units().get(g), seams, instance.products.size());
            bundle.revalue(unit);
        }
        for (int round = 0; round < ROUNDS && !search.isCutShort(); round++) {
            bundle.round();
        }
        bundle.solveMaster();
        return Dive.varied(search, bundle, chance).run();
    }

    /** The base, with each part of the other plan that every unit allows and that seems to pay. */
    private Plan cross(Plan base, Plan other) {
        Plan best = base;
        double least = estimate(base);
        for (int parts = 1; parts <= MOST_PARTS; parts++) {
            for (int first = 0; first + parts <= seams.size() + 1; first++) {
                Plan child = graft(best, other, beginning(first), beginning(first + parts));
                double cost = isAllowed(child) ? estimate(child) : Double.POSITIVE_INFINITY;
                if (cost < least) {
                    least = cost;
                    best = child;
                }
            }
        }
        return best;
    }

    private int beginning(int part) {
        return part == 0 ? 0 : part > seams.size() ? Integer.MAX_VALUE : seams.get(part - 1);
    }

    private boolean isAllowed(Plan plan) {
        return IntStream.range(0, instance.units())
                .allMatch(
                        g -> instance.unit(g).limits.allows(plan.units().get(g).on()));
    }

    /**
     * A graft may break a ramp or a store's balance at a seam, which only the dispatch mends. Stored energy is priced at the
     * multipliers, so that a part gains nothing by draining a store.
     */
    private double estimate(Plan plan) {
        double cost = new CostedPlan(instance, plan).cost();
        for (int s = 0; s < plan.plants().size(); s++) {
            double[] supply = new double[instance.products.size()];
            instance.plants.get(s).supply(plan.plants().get(s), supply);
            cost += Vectors.dot(
                    supply, multipliers.pricesAt(instance.plants.get(s).bus()), supply.length);
        }
        return cost;
    }

    private Plan graft(Plan base, Plan other, int from, int to) {
        List<UnitPlan> units = new ArrayList<>();
        for (int g = 0; g < instance.units(); g++) {
            UnitPlan own = base.units().get(g);
            UnitPlan donor = other.units().get(g);
            boolean[] on = own.on().clone();
            System.arraycopy(donor.on(), from, on, from, Math.min(to, on.length) - from);
            units.add(new UnitPlan(on, graft(own.aboveMinMw(), donor.aboveMinMw(), from, to)));
        }
        List<EnergyPlan> plants = new ArrayList<>();
        for (int s = 0; s < instance.plants.size(); s++) {
            EnergyPlan own = base.plants().get(s);
            EnergyPlan donor = other.plants().get(s);
            plants.add(new EnergyPlan(
                    graft(own.chargeMw(), donor.chargeMw(), from, to),
                    graft(own.dischargeMw(), donor.dischargeMw(), from, to)));
        }
        double[] injectedMw = new double[base.injectedMw().length];
        Arrays.setAll(injectedMw, i -> {
            int hour = instance.coupling.injections().get(i).hour();
            return (hour >= from && hour < to ? other : base).injectedMw()[i];
        });
        return new Plan(units, plants, injectedMw);
    }

    private static double[] graft(double[] base, double[] other, int from, int to) {
        double[] joined = base.clone();
        System.arraycopy(other, from, joined, from, Math.min(to, joined.length) - from);
        return joined;
    }
}
