package cems.ingest.internal.store;

import cems.ingest.DateRange;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** The hours that have a record, as ascending spans. Between two spans lies a hole. */
public record Coverage(List<Span> spans) {
    /** The epoch hours from {@code first} up to, but without, {@code end}. */
    public record Span(long first, long end) {}

    /** The spans of the hours marked in a year. */
    public static Coverage of(int year, boolean[] hoursOfYear) {
        long origin = EpochHours.startOf(year);
        List<Span> spans = new ArrayList<>();
        int hour = 0;
        while (hour < hoursOfYear.length) {
            int first = hour;
            while (hour < hoursOfYear.length && hoursOfYear[hour] == hoursOfYear[first]) {
                hour++;
            }
            if (hoursOfYear[first]) {
                spans.add(new Span(origin + first, origin + hour));
            }
        }
        return new Coverage(spans);
    }

    /** Reads what {@link #format} wrote. */
    static Coverage parse(int year, String text) {
        long origin = EpochHours.startOf(year);
        List<Span> spans = new ArrayList<>();
        for (String span : text.split(" ", -1)) {
            int dash = span.indexOf('-');
            spans.add(new Span(
                    origin + Integer.parseInt(span, 0, dash, 10),
                    origin + Integer.parseInt(span, dash + 1, span.length(), 10) + 1));
        }
        return new Coverage(spans);
    }

    /** The spans as hours of the year, both ends included, such as {@code 0-743 1416-2159}. */
    String format(int year) {
        long origin = EpochHours.startOf(year);
        StringJoiner text = new StringJoiner(" ");
        for (Span span : spans) {
            text.add((span.first - origin) + "-" + (span.end - 1 - origin));
        }
        return text.toString();
    }

    public Coverage within(DateRange period) {
        return within(period, 0);
    }

    /** The hours that fall in a period on a clock that is so many hours behind the unit's own. */
    public Coverage within(DateRange period, int hoursBehind) {
        long first = EpochHours.of(period.from()) + hoursBehind;
        long end = EpochHours.of(period.to()) + EpochHours.PER_DAY + hoursBehind;
        List<Span> clipped = new ArrayList<>();
        for (Span span : spans) {
            if (span.first < end && span.end > first) {
                clipped.add(new Span(Math.max(span.first, first), Math.min(span.end, end)));
            }
        }
        return new Coverage(clipped);
    }

    public long hours() {
        long hours = 0;
        for (Span span : spans) {
            hours += span.end - span.first;
        }
        return hours;
    }

    public long firstHour() {
        return spans.get(0).first;
    }

    public long endHour() {
        return spans.get(spans.size() - 1).end;
    }
}
