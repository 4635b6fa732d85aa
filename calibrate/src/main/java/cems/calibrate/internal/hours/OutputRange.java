package cems.calibrate.internal.hours;

import cems.calibrate.internal.statistics.Sample;
import cems.model.Unit;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;

/**
 * The loads at which a unit runs. It is found before the labels, which depend on it.
 *
 * @param placeholderMw a load up to this is no real output
 * @param hours the hours behind QMIN
 * @param clusterHours hours held at a load far below QMIN, which were passed over
 * @param clusterMw their median load
 * @param turbineAlone hours that count as running, whatever their load; see {@link TurbineAlone}
 */
public record OutputRange(
        double minMw,
        double maxMw,
        double placeholderMw,
        int hours,
        int clusterHours,
        double clusterMw,
        BitSet turbineAlone) {
    /** The least share of an hour from which a fuel rate can be read. */
    public static final double SHORTEST_USABLE_HOUR = 0.25;

    private static final int FEWEST_HOURS = 3;
    private static final int ENOUGH_HOURS = 20;
    private static final double QMIN_SHARE = 0.01;
    private static final double QMAX_SHARE = 0.005;
    private static final double NEAR_QMIN = 0.75;
    private static final double HELD_STEP = 0.03;
    private static final int LONGEST_START_HOLD = 12;
    private static final double CLUSTER_HEAT_RATE = 1.5;
    private static final double CLUSTER_SHARE = 0.15;
    private static final double CLUSTER_GAP = 0.1;

    /** The range of a unit that runs in one way only. */
    public OutputRange(
            double minMw, double maxMw, double placeholderMw, int hours, int clusterHours, double clusterMw) {
        this(minMw, maxMw, placeholderMw, hours, clusterHours, clusterMw, new BitSet());
    }

    /** The range of a fitted unit. */
    public static OutputRange of(Unit unit) {
        return new OutputRange(unit.minMw(), unit.maxMw(), placeholderMw(unit.maxMw()), 0, 0, Double.NaN);
    }

    /** Finds the range, unless the unit has hardly an hour at load. */
    public static Optional<OutputRange> of(Records records) {
        return of(records, new BitSet());
    }

    /** The same for a combined cycle, which may at times leave out its steam turbine. Such hours set QMIN only while they last. */
    public static Optional<OutputRange> ofCombinedCycle(Records records) {
        return of(records).flatMap(plain -> {
            BitSet alone = TurbineAlone.find(records, plain);
            return alone.isEmpty() || TurbineAlone.isStillUsual(records, plain, alone)
                    ? Optional.of(plain.with(alone))
                    : of(records, alone).map(range -> range.with(alone));
        });
    }

    private static Optional<OutputRange> of(Records records, BitSet passedOver) {
        Sample fullHours = loads(records, true);
        Sample all = fullHours.size() >= ENOUGH_HOURS / 2 ? fullHours : loads(records, false);
        double placeholderMw = placeholderMw(all.ceiling(QMAX_SHARE));
        Sample loads = all.above(placeholderMw);
        if (loads.size() < FEWEST_HOURS) {
            return Optional.empty();
        }
        double maxMw = loads.ceiling(QMAX_SHARE);
        int[] held = heldHours(records, placeholderMw, 0.95 * loads.quantile(0.15), maxMw);
        if (!passedOver.isEmpty()) {
            held = Arrays.stream(held).filter(hour -> !passedOver.get(hour)).toArray();
        }
        return Optional.of(
                held.length < ENOUGH_HOURS
                        ? new OutputRange(loads.floor(0.1), maxMw, placeholderMw, loads.size(), 0, Double.NaN)
                        : aboveAnyCluster(records, held, maxMw, placeholderMw));
    }

    /** The range of the same records with every load multiplied. */
    public OutputRange times(double factor) {
        return new OutputRange(
                minMw * factor,
                maxMw * factor,
                placeholderMw * factor,
                hours,
                clusterHours,
                clusterMw * factor,
                turbineAlone);
    }

    /** Whether this load counts as minimum run. Output wanders a little around its set point. */
    public boolean reaches(double mw) {
        return mw >= 0.95 * minMw;
    }

    /** Whether this is a full hour at minimum run. */
    public boolean runs(Records records, int hour) {
        return records.full(hour) && (reaches(records.mw(hour)) || turbineAlone.get(hour));
    }

    /** Whether this is a full hour near minimum run. */
    boolean nearlyRuns(Records records, int hour) {
        return records.full(hour) && records.mw(hour) >= NEAR_QMIN * minMw;
    }

    private static double placeholderMw(double topMw) {
        return Math.max(Math.min(2, topMw / 5), topMw / 25);
    }

    private OutputRange with(BitSet alone) {
        return new OutputRange(minMw, maxMw, placeholderMw, hours, clusterHours, clusterMw, alone);
    }

    private static Sample loads(Records records, boolean fullHours) {
        Sample loads = new Sample(records.firedHours());
        for (int hour = 0; hour < records.size(); hour++) {
            if (records.mw(hour) > 0
                    && records.heat(hour) > 0
                    && (fullHours ? records.full(hour) : records.operatingTime(hour) >= SHORTEST_USABLE_HOUR)) {
                loads.add(records.mw(hour));
            }
        }
        return loads;
    }

    /** Hours in which the load was held, not passed through, leaving out the pauses of a start-up. */
    private static int[] heldHours(Records records, double placeholderMw, double usualMw, double maxMw) {
        int[] held = new int[records.size()];
        int count = 0;
        int startingHours = 0;
        for (int hour = 1; hour < records.size() - 1; hour++) {
            double mw = records.mw(hour);
            if (!(mw > placeholderMw)) {
                startingHours = 0;
                continue;
            }
            startingHours = mw >= usualMw ? LONGEST_START_HOLD : startingHours + 1;
            double step = Math.min(Math.abs(mw - records.mw(hour - 1)), Math.abs(mw - records.mw(hour + 1)));
            if (startingHours >= LONGEST_START_HOLD
                    && step <= HELD_STEP * maxMw
                    && records.full(hour)
                    && records.heat(hour) > 0) {
                held[count++] = hour;
            }
        }
        return Arrays.copyOf(held, count);
    }

    /** A few wasteful hours far below all others are tests, or a combined cycle running without its steam turbine. */
    private static OutputRange aboveAnyCluster(Records records, int[] held, double maxMw, double placeholderMw) {
        double heat = 0;
        double mwh = 0;
        for (int hour : held) {
            heat += records.heat(hour);
            mwh += records.mw(hour);
        }
        double wastefulMmbtuPerMwh = CLUSTER_HEAT_RATE * heat / mwh;
        Sample all = new Sample(held.length);
        Sample low = new Sample();
        Sample rest = new Sample(held.length);
        for (int hour : held) {
            double mw = records.mw(hour);
            all.add(mw);
            (mw < maxMw / 2 && records.heat(hour) > wastefulMmbtuPerMwh * mw ? low : rest).add(mw);
        }
        boolean cluster = low.size() >= FEWEST_HOURS
                && low.size() < CLUSTER_SHARE * held.length
                && low.quantile(0.75) + CLUSTER_GAP * maxMw < rest.floor(QMIN_SHARE);
        Sample kept = cluster ? rest : all;
        double minMw = Math.min(kept.floor(QMIN_SHARE), maxMw);
        return new OutputRange(minMw, maxMw, placeholderMw, kept.size(), cluster ? low.size() : 0, low.median());
    }
}
