package cems.calibrate.internal.audit;

import cems.calibrate.Start;
import cems.calibrate.internal.hours.Records;
import cems.calibrate.internal.hours.Timeline;
import cems.model.StartTier;
import cems.model.Unit;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;

/** One quantity's records, summed by kind of hour and band of load. Any parameters can be replayed on it without the hours. */
@SuppressWarnings("EnumOrdinal") // An EnumMap would cost a look-up for each of millions of hours.
final class HourSums {
    /** Enough that a bend in the fuel curve is not smoothed away. */
    static final int BANDS = 12;

    private static final int KINDS = HourKind.values().length;

    private final double[] recorded = new double[KINDS];
    private final double[] hours = new double[KINDS * BANDS];
    private final double[] mwh = new double[KINDS * BANDS];
    private final List<Start> starts;

    /**
     * Sums the hours that report the amount.
     *
     * @param cells for each fired hour, its {@link #cell}
     */
    HourSums(Timeline timeline, int[] fired, int[] cells, BitSet odd, IntToDoubleFunction amount) {
        Records records = timeline.records();
        for (int i = 0; i < fired.length; i++) {
            int hour = fired[i];
            double value = amount.applyAsDouble(hour);
            if (value >= 0) {
                int cell = cells[i];
                boolean producing = cell / BANDS >= HourKind.PART_LOAD.ordinal();
                cell = odd.get(hour) ? cell % BANDS : cell;
                recorded[cell / BANDS] += value;
                if (producing) {
                    hours[cell] += records.operatingTime(hour);
                    mwh[cell] += records.mwh(hour);
                }
            }
        }
        starts = timeline.starts().stream()
                .filter(start -> amount.applyAsDouble(start.runningHour()) >= 0)
                .toList();
    }

    static int cell(Timeline timeline, int hour) {
        int band = (int) (BANDS * timeline.mw(hour) / timeline.range().maxMw());
        return HourKind.of(timeline, hour).ordinal() * BANDS + Math.max(0, Math.min(BANDS - 1, band));
    }

    double recorded() {
        return Arrays.stream(recorded).sum();
    }

    double recorded(HourKind kind) {
        return recorded[kind.ordinal()];
    }

    /** Whether most of the start-up fuel burned in starts of one hour. */
    boolean startsAreQuick() {
        double quick = starts.stream()
                .filter(start -> start.hours() <= 1)
                .mapToDouble(Start::fuelMmbtu)
                .sum();
        return 2 * quick > recorded(HourKind.START);
    }

    /** What the unit's parameters give in these hours. */
    double replayed(HourKind kind, Unit unit, double perMmbtu, ToDoubleFunction<StartTier> perStart) {
        double amount = 0;
        if (kind == HourKind.START) {
            for (Start start : starts) {
                amount += perStart.applyAsDouble(tier(unit, start));
            }
        }
        for (int cell = kind.ordinal() * BANDS; cell < (kind.ordinal() + 1) * BANDS; cell++) {
            if (hours[cell] > 0) {
                amount += perMmbtu * hours[cell] * unit.fuelCurve().mmbtuAt(mwh[cell] / hours[cell]);
            }
        }
        return amount;
    }

    /** The model counts warm-up before the profile as hours off. A stop of unknown length is a long one. */
    private static StartTier tier(Unit unit, Start start) {
        int warmUp = Math.max(0, start.hours() - unit.startupProfileMw().size());
        StartTier found = unit.startTiers().get(0);
        for (StartTier tier : unit.startTiers()) {
            found = start.hoursOff().orElse(tier.afterHoursOff()) + warmUp >= tier.afterHoursOff() ? tier : found;
        }
        return found;
    }
}
