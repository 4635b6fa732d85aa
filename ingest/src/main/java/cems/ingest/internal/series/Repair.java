package cems.ingest.internal.series;

import cems.ingest.internal.series.Quantity.Kind;
import cems.ingest.internal.series.Track.Sum;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** Reads a track over a span. Gaps and impossible values are refused and spikes named, unless they may be filled. */
public final class Repair {
    /** About ten times the peak demand of the United States. */
    private static final double IMPOSSIBLE_MW = 1e7;

    private final Span span;
    private final int longestGap;
    private final Consumer<String> notices;
    private final Set<String> said = ConcurrentHashMap.newKeySet();

    public Repair(Span span, int longestGap, Consumer<String> notices) {
        this.span = span;
        this.longestGap = longestGap;
        this.notices = notices;
    }

    public double[] values(Track track) {
        track.requireColumn();
        if (track.quantity().kind() == Kind.OTHER) {
            track.choices().forEach(this::say);
        }
        double[] values = new double[span.hours()];
        for (int hour = 0; hour < values.length; hour++) {
            values[hour] = value(track, hour);
        }
        double[] asRead = values.clone();
        for (int hour = 0; hour < values.length; hour++) {
            if (Spikes.isSpike(track.quantity().kind(), asRead, hour)) {
                String spike = Objects.requireNonNull(track.at(span.time(hour))).describe()
                        + ", a spike far from the hours around it. ";
                say(spike + (longestGap > 0 ? "It counts as a gap." : "It is kept: correct it, or add --fill-gaps 3."));
                values[hour] = longestGap > 0 ? Double.NaN : values[hour];
            }
        }
        for (int hour = 0; hour < values.length; hour++) {
            if (Double.isNaN(values[hour])) {
                fill(track, values, hour);
            }
        }
        return values;
    }

    /** NaN for a gap. */
    private double value(Track track, int hour) {
        Sum cell = track.at(span.time(hour));
        if (cell == null) {
            return Double.NaN;
        }
        Kind kind = track.quantity().kind();
        if (kind == Kind.OTHER || (cell.value() >= 0 && cell.value() < IMPOSSIBLE_MW)) {
            return cell.value();
        }
        boolean negativeWind = kind == Kind.WIND && cell.value() < 0;
        String problem = cell.value() < 0 ? "which is negative" : "an absurd spike for a value in MW";
        if (longestGap == 0) {
            throw cell.bad(
                    problem, "Correct it, or add --fill-gaps 3 to " + (negativeWind ? "read it as 0" : "bridge it"));
        }
        say(cell.describe() + ", " + problem + (negativeWind ? ". It is read as 0." : ". It counts as a gap."));
        return negativeWind ? 0 : Double.NaN;
    }

    /** Draws a line between the values on either side, which may lie outside the span. */
    private void fill(Track track, double[] values, int firstMissing) {
        int after = firstMissing;
        while (after < values.length && Double.isNaN(values[after])) {
            after++;
        }
        int before = firstMissing - 1;
        if (longestGap > 0) {
            before = nearestValue(track, values, before, -1);
            after = nearestValue(track, values, after, 1);
        }
        Span gap = new Span(span.time(before + 1), span.time(after - 1));
        if (gap.hours() > longestGap) {
            throw track.gap(gap, "Add the values, or bridge them with --fill-gaps " + gap.hours());
        }
        double from = near(track, values, before);
        double to = near(track, values, after);
        if (Double.isNaN(from + to)) {
            throw track.gap(gap, "It lies at the end of the series, so leave it out with --from and --hours");
        }
        for (int hour = firstMissing; hour < Math.min(after, values.length); hour++) {
            values[hour] = from + (to - from) * (hour - before) / (after - before);
        }
        say(String.format(
                Locale.ROOT,
                "%s: filled %s for %s, on a line from %.1f to %.1f.",
                track.fileNames(),
                track.quantity().label(),
                gap,
                from,
                to));
    }

    /** Walks to the next hour that has a value, or to just beyond the track's end. */
    private int nearestValue(Track track, double[] values, int from, int step) {
        Span extent = track.extent();
        int hour = from;
        while (extent.contains(span.time(hour)) && Double.isNaN(near(track, values, hour))) {
            hour += step;
        }
        return hour;
    }

    private double near(Track track, double[] values, int hour) {
        return hour >= 0 && hour < values.length ? values[hour] : value(track, hour);
    }

    /** A column may be asked for many times. */
    private void say(String notice) {
        if (said.add(notice)) {
            notices.accept(notice);
        }
    }
}
