package cems.ingest;

import cems.ingest.internal.store.EpochHours;
import cems.ingest.internal.store.StoredYear;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;

/**
 * One unit's consecutive hours, in local standard time. An hour without a record is not {@link #reported}; an off hour
 * is reported, with an operating time of 0.
 *
 * <p>Each call that returns an array decodes that column into a new one: call it once, and keep the array.
 */
public final class UnitHistory {
    private final String id;
    private final long firstHour;
    private final long firstShown;
    private final boolean[] reported;
    private final List<StoredYear> years;

    UnitHistory(String id, long firstHour, int hours, List<StoredYear> years, int hoursBehind) {
        this.firstShown = firstHour - hoursBehind;
        this.id = id;
        this.firstHour = firstHour;
        this.reported = new boolean[hours];
        this.years = years;
        for (StoredYear year : years) {
            year.markReported(firstHour, reported);
        }
    }

    /** The unit's id, such as {@code 3470_WAP5}. */
    public String id() {
        return id;
    }

    /** The number of hours, reported or not. */
    public int hours() {
        return reported.length;
    }

    /** When the hour with this index begins. */
    public LocalDateTime time(int hour) {
        return EpochHours.time(firstShown + hour);
    }

    /** The index of the hour that begins at this time. It may lie outside the history. */
    public int indexOf(LocalDateTime time) {
        return Math.toIntExact(EpochHours.of(time) - firstShown);
    }

    /** Whether the store has a record of this hour. False outside the history. */
    public boolean reported(int hour) {
        return hour >= 0 && hour < reported.length && reported[hour];
    }

    /** A value for each hour: NaN where the record is blank or absent, which is never the same as 0. */
    public double[] values(Measure measure) {
        double[] values = new double[hours()];
        Arrays.fill(values, Double.NaN);
        for (StoredYear year : years) {
            year.copyValues(measure, firstHour, values);
        }
        return values;
    }

    /** How each hour's value came about. */
    public Indicator[] indicators(Measure measure) {
        Indicator[] indicators = new Indicator[hours()];
        Arrays.fill(indicators, Indicator.NONE);
        for (StoredYear year : years) {
            year.copyIndicators(measure, firstHour, indicators);
        }
        return indicators;
    }

    /**
     * The sum over all hours, empty if every hour is blank. Loads count for the time operated, so {@code GROSS_LOAD_MW}
     * gives MWh, and an hour whose operating time is blank adds none.
     */
    public OptionalDouble total(Measure measure) {
        boolean load = measure == Measure.GROSS_LOAD_MW || measure == Measure.STEAM_LOAD_KLB_PER_H;
        double[] values = values(measure);
        double[] operatingTime = load ? values(Measure.OPERATING_TIME) : values;
        double sum = 0;
        boolean any = false;
        for (int hour = 0; hour < values.length; hour++) {
            double value = load ? values[hour] * operatingTime[hour] : values[hour];
            if (!Double.isNaN(value)) {
                sum += value;
                any = true;
            }
        }
        return any ? OptionalDouble.of(sum) : OptionalDouble.empty();
    }
}
