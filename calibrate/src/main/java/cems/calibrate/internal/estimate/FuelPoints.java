package cems.calibrate.internal.estimate;

import cems.calibrate.HourLabel;
import cems.calibrate.internal.hours.OutputRange;
import cems.calibrate.internal.hours.Records;
import cems.calibrate.internal.hours.Timeline;
import java.util.stream.IntStream;

/** The hours that the fuel curve and the emission rates rest on, in order of time. */
final class FuelPoints {
    /** Fewer steady hours than this are too few to stand alone. */
    static final int ENOUGH = 24;

    final int[] hours;
    final double[] mw;
    final double[] mmbtuPerHour;
    final int steadyHours;

    /** The steady hours. A unit with few of them needs its substituted hours too, and then its parts of hours. */
    FuelPoints(Timeline timeline) {
        Records records = timeline.records();
        int[] chosen = timeline.hours(HourLabel.STEADY);
        steadyHours = chosen.length;
        if (chosen.length < ENOUGH / 4) {
            chosen = merge(chosen, IntStream.of(timeline.hours(HourLabel.SUBSTITUTED)));
        }
        if (chosen.length < ENOUGH / 4) {
            chosen = merge(
                    chosen,
                    IntStream.range(0, records.size())
                            .filter(hour -> records.operatingTime(hour) >= OutputRange.SHORTEST_USABLE_HOUR
                                    && timeline.range().reaches(records.mw(hour))
                                    && records.heat(hour) > 0));
        }
        hours = chosen;
        mw = new double[hours.length];
        mmbtuPerHour = new double[hours.length];
        for (int i = 0; i < hours.length; i++) {
            mw[i] = records.mw(hours[i]);
            mmbtuPerHour[i] = records.heat(hours[i]) / records.operatingTime(hours[i]);
        }
    }

    int size() {
        return hours.length;
    }

    private static int[] merge(int[] hours, IntStream more) {
        return IntStream.concat(IntStream.of(hours), more).distinct().sorted().toArray();
    }
}
