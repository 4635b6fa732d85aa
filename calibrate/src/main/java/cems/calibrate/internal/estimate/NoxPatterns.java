package cems.calibrate.internal.estimate;

import cems.calibrate.HourLabel;
import cems.calibrate.Warning;
import cems.calibrate.internal.hours.Records;
import cems.calibrate.internal.hours.Timeline;
import cems.model.Pollutant;
import java.time.LocalDate;
import java.util.BitSet;

/** Warns where one NOx rate hides two: controls that run in the ozone season only, or only when the exhaust is hot. */
final class NoxPatterns {
    private static final int FEWEST_HOURS = 100;
    private static final double NOTABLE_RATIO = 1.5;

    private NoxPatterns() {}

    static void inspect(Timeline timeline, Draft draft) {
        Records records = timeline.records();
        BitSet odd = timeline.oddEmissions().of(Pollutant.NOX);
        LocalDate firstDay = records.start().toLocalDate();
        int hourOfDay = records.start().getHour();
        double third = (draft.maxMw() - draft.minMw()) / 3;
        double lowMw = draft.minMw() + third;
        Rate summer = new Rate();
        Rate winter = new Rate();
        Rate low = new Rate();
        Rate high = new Rate();
        Rate season = winter;
        int day = -1;
        for (int hour : timeline.hours(HourLabel.STEADY)) {
            if ((hourOfDay + hour) / 24 != day) {
                day = (hourOfDay + hour) / 24;
                int month = firstDay.plusDays(day).getMonthValue();
                season = month >= 5 && month <= 9 ? summer : winter;
            }
            if (records.mass(Pollutant.NOX, hour) >= 0
                    && !odd.get(hour)
                    && !records.massSubstituted(Pollutant.NOX, hour)) {
                season.add(records, hour);
                if (records.mw(hour) < lowMw) {
                    low.add(records, hour);
                } else if (records.mw(hour) > lowMw + third) {
                    high.add(records, hour);
                }
            }
        }
        compare(summer, "from May to September", winter, "in other months", Warning.Kind.SEASONAL_NOX, draft);
        compare(low, "at low load", high, "at high load", Warning.Kind.LOAD_DEPENDENT_NOX, draft);
    }

    private static void compare(Rate one, String when, Rate other, String otherwise, Warning.Kind kind, Draft draft) {
        if (Math.min(one.hours, other.hours) >= FEWEST_HOURS
                && Math.max(one.value(), other.value()) > NOTABLE_RATIO * Math.min(one.value(), other.value())) {
            draft.warn(
                    kind,
                    "NOx is " + Digits.text(one.value()) + " lb/MMBtu " + when + " and " + Digits.text(other.value())
                            + " " + otherwise + ". The fleet has their average.");
        }
    }

    private static final class Rate {
        private double lb;
        private double mmbtu;
        private int hours;

        void add(Records records, int hour) {
            lb += records.mass(Pollutant.NOX, hour);
            mmbtu += records.heat(hour);
            hours++;
        }

        double value() {
            return lb / mmbtu;
        }
    }
}
