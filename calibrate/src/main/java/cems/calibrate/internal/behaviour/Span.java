package cems.calibrate.internal.behaviour;

import cems.ingest.DateRange;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;

/** Consecutive hours, counted from 0 at {@code start}. */
public record Span(LocalDateTime start, int hours) {
    public static final Span NONE = new Span(LocalDateTime.of(2000, 1, 1, 0, 0), 0);
    static final int WEEK = 168;

    /** The hours of these days. */
    public static Span of(DateRange days) {
        return between(days.from().atStartOfDay(), days.to().plusDays(1).atStartOfDay());
    }

    static Span between(LocalDateTime start, LocalDateTime end) {
        return new Span(start, Math.toIntExact(ChronoUnit.HOURS.between(start, end)));
    }

    public LocalDateTime time(int hour) {
        return start.plusHours(hour);
    }

    /** The days that it touches. */
    public DateRange days() {
        return new DateRange(start.toLocalDate(), time(hours - 1).toLocalDate());
    }

    /** The number of the hour that begins then, which may lie outside. */
    public int hourOf(LocalDateTime time) {
        return Math.toIntExact(ChronoUnit.HOURS.between(start, time));
    }

    public Span widened(int byHours) {
        return new Span(time(-byHours), hours + 2 * byHours);
    }

    /** The shortest span that holds both. */
    public Span covering(Span other) {
        int from = hourOf(other.start);
        return between(time(Math.min(0, from)), time(Math.max(hours, from + other.hours)));
    }

    /** Such as {@code 2017-01-01 to 2017-06-30}. */
    public String text() {
        return days().from() + " to " + days().to();
    }

    public boolean overlaps(Span other) {
        return covering(other).hours < hours + other.hours;
    }
}
