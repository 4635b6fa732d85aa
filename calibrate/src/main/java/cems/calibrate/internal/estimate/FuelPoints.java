package cems.calibrate.internal.estimate;

import cems.calibrate.HourLabel;
import cems.calibrate.internal.hours.OutputRange;
import cems.calibrate.internal.hours.Records;
import cems.calibrate.internal.hours.Timeline;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Fuel against output in the hours that the fuel curve rests on, in order of time. */
final class FuelPoints {
    /** Fewer steady hours than this are too few to stand alone. */
    static final int ENOUGH = 24;

    private static final int WEEK = 168;

    final double[] mw;
    final double[] mmbtuPerHour;
    final int steadyHours;

    FuelPoints(Timeline timeline) {
        Records records = timeline.records();
        int[] hours = hours(timeline);
        mw = new double[hours.length];
        mmbtuPerHour = new double[hours.length];
        int steady = 0;
        for (int i = 0; i < hours.length; i++) {
            mw[i] = records.mw(hours[i]);
            mmbtuPerHour[i] = records.heat(hours[i]) / records.operatingTime(hours[i]);
            steady += timeline.label(hours[i]) == HourLabel.STEADY ? 1 : 0;
        }
        steadyHours = steady;
    }

    /** The steady hours. A unit with hardly any needs its substituted hours too, and then its parts of hours. */
    static int[] hours(Timeline timeline) {
        Records records = timeline.records();
        int[] hours = asReported(timeline.hours(HourLabel.STEADY), records);
        if (hours.length < ENOUGH / 4) {
            hours = IntStream.range(0, records.size())
                    .filter(hour -> RampRates.isRunning(timeline, hour))
                    .toArray();
        }
        if (hours.length < ENOUGH / 4) {
            hours = IntStream.range(0, records.size())
                    .filter(hour -> records.operatingTime(hour) >= OutputRange.SHORTEST_USABLE_HOUR
                            && timeline.range().reaches(records.mw(hour))
                            && records.heat(hour) > 0)
                    .toArray();
        }
        return hours;
    }

    /** A steam turbine's output that was added is an estimate, which the line needs only for want of other hours. */
    private static int[] asReported(int[] hours, Records records) {
        int[] reported = new int[hours.length];
        int count = 0;
        for (int hour : hours) {
            if (!records.loadReplaced(hour)) {
                reported[count++] = hour;
            }
        }
        return count < WEEK ? hours : Arrays.copyOf(reported, count);
    }

    int size() {
        return mw.length;
    }
}
