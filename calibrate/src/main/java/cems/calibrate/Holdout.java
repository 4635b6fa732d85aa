package cems.calibrate;

import cems.ingest.BadInputException;
import cems.ingest.DateRange;
import cems.ingest.Store;
import cems.ingest.UnitFilter;
import java.time.LocalDate;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Scores on unseen days, for the chosen rules and for the paper's. {@link Calibrator#holdout} makes them. */
public record Holdout(LocalDate firstUnseen, Map<CalibrationOptions.Rules, FleetScore> scores) {
    private static final int DAYS_TO_SPLIT_BY_MONTH = 120;

    static Holdout run(Store store, UnitFilter filter, CalibrationOptions options, LocalDate firstUnseen) {
        DateRange period = filter.period();
        if (!firstUnseen.isAfter(period.from()) || firstUnseen.isAfter(period.to())) {
            throw outside(firstUnseen);
        }
        UnitFilter seen = filter.withPeriod(new DateRange(period.from(), firstUnseen.minusDays(1)));
        UnitFilter unseen = filter.withPeriod(new DateRange(firstUnseen, period.to()));
        if (store.units(seen).isEmpty() || store.units(unseen).isEmpty()) {
            throw outside(firstUnseen);
        }
        Map<CalibrationOptions.Rules, FleetScore> scores = new EnumMap<>(CalibrationOptions.Rules.class);
        for (CalibrationOptions each :
                List.of(options, options.withSegments(1).withRules(CalibrationOptions.Rules.PAPER))) {
            Calibrator calibrator = new Calibrator(store, each);
            scores.computeIfAbsent(each.rules(), rules -> calibrator.score(calibrator.calibrate(seen), unseen));
        }
        return new Holdout(firstUnseen, Collections.unmodifiableMap(scores));
    }

    /** The middle of the fleet's records, moved to the nearest first of a month if they are long. */
    public static LocalDate middle(FleetCalibration fleet) {
        long first = Long.MAX_VALUE;
        long end = Long.MIN_VALUE;
        for (UnitCalibration unit : fleet.units()) {
            LabelledHours hours = unit.hours();
            first = Math.min(first, hours.start().toLocalDate().toEpochDay());
            end = Math.max(
                    end, hours.start().plusHours(hours.size()).toLocalDate().toEpochDay());
        }
        if (fleet.units().isEmpty()) {
            throw new BadInputException("No unit could be calibrated, so there is nothing to score. Widen the filter.");
        }
        LocalDate middle = LocalDate.ofEpochDay((first + end) / 2);
        return end - first < DAYS_TO_SPLIT_BY_MONTH
                ? middle
                : middle.plusDays(15).withDayOfMonth(1);
    }

    private static BadInputException outside(LocalDate day) {
        return new BadInputException("A holdout from " + day
                + " leaves no records on one side. Give --holdout-from a day well inside the period.");
    }
}
