package cems.model.internal.decompose;

import cems.model.Case;
import cems.model.Storage;
import cems.model.internal.instance.EnergyPlan;
import cems.model.internal.instance.Instance;
import cems.model.internal.instance.Plan;
import cems.model.internal.search.Dispatch;
import cems.model.internal.search.Dispatched;
import cems.model.internal.search.Search;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;

/**
 * Rounds the convex combination to commitments. It pins the hours in which a unit is partly on, the largest units first, and lets the
 * multipliers adjust, so that smaller units make up for each rounding. It then rounds storage's directions likewise.
 */
public final class Dive {
    private static final int MOST_STEPS = 300;
    private static final int ROUNDS_PER_STEP = 2;
    private static final int ROUNDS_AGAINST_SHORTAGE = 15;

    /** How many times over the weight of being on counts at first, and the factor on that at each step. */
    private record Bias(double first, double growth) {}

    /** Rounding down hands the gap to the next unit, and so on through the fleet. Rounding up ends that, so favour it. */
    private static final Bias UPWARD = new Bias(3, 1.05);

    /** Where a cushion takes up what rounding down leaves, a needless unit is the dearer error. */
    private static final Bias CUSHIONED = new Bias(0.6, 1.02);

    /** The standard deviation of the logarithm of a varied dive's bias. */
    private static final double BIAS_SPREAD = 0.9;

    /** While rounding has cost less than this share of the gap allowed, the dive speeds up. */
    private static final double AFFORDABLE = 0.15;

    private static final double HASTY_BIAS_GROWTH = 1.2;
    private static final double HASTY_PINS = 0.25;

    /** A whole combination is final once the predicted increase is less than this share of cost, or has had this many more steps. */
    private static final double SETTLED = 2e-5;

    private static final int MOST_SETTLING_STEPS = 10;

    /** In the many steps of a slow dive, most units' new columns gain less than this share of cost. */
    private static final double NEGLIGIBLE = 1e-7;

    private final Search search;
    private final Bundle bundle;
    private final double allowedLoss;
    private final DoubleSupplier chance;
    private final double biasGrowth;

    /** Partial pricing halves a slow dive's time, but it ends a few MW short more often, which must do no harm. */
    private final boolean mayPricePartially;

    private double bias;
    private double pinsPerHour = 1;

    private Dive(Search search, Bundle bundle, double allowedLoss, DoubleSupplier chance) {
        this.search = search;
        this.bundle = bundle;
        this.allowedLoss = allowedLoss;
        this.chance = chance;
        boolean cushioned = isCushioned(search.instance);
        mayPricePartially = cushioned || search.incumbent().isPresent();
        Bias chosen = cushioned ? CUSHIONED : UPWARD;
        bias = chosen.first;
        biasGrowth = chosen.growth;
    }

    /** Whether the case has a reserve that may fall short cheaply, or storage that could stand in for any unit. */
    private static boolean isCushioned(Instance instance) {
        Case problem = instance.problem;
        double storageMw =
                problem.storage().stream().mapToDouble(Storage::dischargeMw).sum();
        return problem.units().stream().allMatch(unit -> unit.maxMw() < storageMw)
                || (instance.products.hasReserve && !instance.reserveIsFirm);
    }

    /** A dive that takes no more care than the gap asked for needs. */
    static Dive hasty(Search search, Bundle bundle) {
        return new Dive(search, bundle, search.options.gap() * Math.abs(bundle.value()), () -> 1);
    }

    /** A dive that rounds one stretch at a time in any hour, and differs from others by chance. */
    public static Dive careful(Search search, Bundle bundle, SplittableRandom random) {
        return new Dive(search, bundle, 0, () -> Math.exp(0.3 * random.nextGaussian()));
    }

    /** A careful dive with a bias of its own, since some days round best upwards and others downwards. */
    static Dive varied(Search search, Bundle bundle, SplittableRandom random) {
        Dive dive = careful(search, bundle, random);
        dive.bias *= Math.exp(BIAS_SPREAD * random.nextGaussian());
        return dive;
    }

    /** Pins the bundle, and dispatches the commitments. Those keep each unit's own rules, even if the search is cut short. */
    public Optional<Dispatched> run() {
        double bound = bundle.value();
        roundOff(bound);
        Optional<Dispatched> found = dispatch();
        if (found.filter(plan -> !plan.costed().isFeasible()).isPresent() && !search.isCutShort()) {
            // A shortage of a few MW moves its multiplier so slowly at first that it passes for convergence.
            advance(ROUNDS_AGAINST_SHORTAGE);
            roundOff(bound);
            return dispatch().filter(plan -> plan.cost() < found.get().cost()).or(() -> found);
        }
        return found;
    }

    private void roundOff(double bound) {
        int settling = 0;
        boolean affordable = true;
        boolean partial = false;
        for (int step = 0; step < MOST_STEPS && !search.isCutShort(); step++) {
            List<Stretch> stretches = stretches();
            List<MixedHour> mixed = stretches.isEmpty() ? MixedHour.of(bundle.plants) : List.of();
            if (stretches.isEmpty() && mixed.isEmpty()) {
                if (partial) {
                    bundle.priceFully();
                    partial = false;
                } else if (bundle.hasConverged(SETTLED * Math.abs(bound)) || ++settling > MOST_SETTLING_STEPS) {
                    return;
                }
            } else if (!affordable && mayPricePartially) {
                bundle.pricePartially(NEGLIGIBLE * Math.abs(bound));
                partial = true;
            }
            pin(stretches);
            direct(mixed);
            advance(ROUNDS_PER_STEP);
            affordable = bundle.value() - bound < AFFORDABLE * allowedLoss;
            bias = Math.min(1e6, bias * (affordable ? HASTY_BIAS_GROWTH : biasGrowth));
            pinsPerHour = affordable ? pinsPerHour + HASTY_PINS : 1;
        }
    }

    private void advance(int rounds) {
        for (int round = 0; round < rounds; round++) {
            bundle.round();
        }
        bundle.solveMaster();
    }

    private Optional<Dispatched> dispatch() {
        List<boolean[]> commitments =
                bundle.units().stream().map(unit -> unit.heaviest().on).toList();
        List<EnergyPlan> directions = MixedHour.of(bundle.plants).isEmpty()
                ? bundle.plants.stream().map(PlantPool::combination).toList()
                : List.of();
        return Dispatch.again(
                search.instance, Plan.of(commitments, directions), bundle.flowConstraints(), search::isOutOfGrace);
    }

    private List<Stretch> stretches() {
        List<Stretch> stretches = new ArrayList<>();
        bundle.units().forEach(unit -> stretches.addAll(Stretch.of(unit, bias, chance)));
        stretches.sort(Comparator.comparingDouble(Stretch::urgency).reversed());
        return stretches;
    }

    private void pin(List<Stretch> stretches) {
        int[] pinned = new int[search.instance.hours];
        for (Stretch stretch : stretches) {
            int from = Math.min(stretch.from(), pinned.length - 1);
            int to = Math.min(stretch.to(), pinned.length);
            // Pinning another stretch of the same unit may have dropped the column.
            if (Arrays.stream(pinned, from, to).allMatch(count -> count + 1 <= pinsPerHour)
                    && stretch.unit().columns.contains(stretch.rounded())) {
                stretch.unit().pin(stretch.rounded(), stretch.from(), stretch.to());
                bundle.revalue(stretch.unit());
                IntStream.range(from, to).forEach(t -> pinned[t]++);
            }
        }
    }

    /** Pins one plant in each hour, so that the others can make up for it. */
    private void direct(List<MixedHour> mixed) {
        boolean[] pinned = new boolean[search.instance.hours];
        for (MixedHour each : mixed) {
            // Pinning another hour of the same plant may have settled this one.
            if (!pinned[each.hour()] && each.plant().combination().doesBoth(each.hour())) {
                each.plant().pin(each.hour(), each.netChargeMw() > 0);
            }
            pinned[each.hour()] = true;
        }
        mixed.stream().map(MixedHour::plant).distinct().forEach(bundle::revalue);
    }
}
