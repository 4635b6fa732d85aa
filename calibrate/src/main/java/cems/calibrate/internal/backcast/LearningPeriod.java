package cems.calibrate.internal.backcast;

import cems.calibrate.FleetMember;
import cems.calibrate.internal.behaviour.Span;
import cems.ingest.DateRange;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Chooses the hours that a backcast learns from. Those that it scores are hidden wherever they fall. */
public final class LearningPeriod {
    private static final int YEAR_HOURS = 8784;

    private LearningPeriod() {}

    /** The days that the user names, else the year of the fleet's calibration that is nearest, else a year around. */
    public static Span choose(
            List<FleetMember> fleet, Span scored, Optional<DateRange> named, Consumer<String> notices) {
        Optional<Span> calibrated = fleet.stream()
                .flatMap(member -> member.calibratedOn().stream())
                .map(Span::of)
                .reduce(Span::covering);
        if (calibrated.isEmpty()) {
            notices.accept(
                    "The fleet has no records_from and records_to, so it is not known whether its parameters were fitted on the scored hours."
                            + (named.isEmpty()
                                    ? " Habits are learned from half a year on either side; --learn-from and --learn-to name other days."
                                    : ""));
        } else if (calibrated.get().overlaps(scored)) {
            notices.accept("The fleet was calibrated on " + calibrated.get().text()
                    + ", so its parameters have seen the scored hours."
                    + " For a fair test, calibrate on other days with --from and --to.");
        }
        return named.map(Span::of)
                .orElseGet(
                        () -> calibrated.map(span -> nearestYear(span, scored)).orElse(scored.widened(YEAR_HOURS / 2)));
    }

    private static Span nearestYear(Span calibrated, Span scored) {
        int hours = Math.min(calibrated.hours(), YEAR_HOURS + (calibrated.overlaps(scored) ? scored.hours() : 0));
        int centred = calibrated.hourOf(scored.start()) + (scored.hours() - hours) / 2;
        return new Span(calibrated.time(Math.max(0, Math.min(centred, calibrated.hours() - hours))), hours);
    }
}
