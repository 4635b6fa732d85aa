package cems.ingest.internal.series;

import cems.ingest.internal.series.SeriesColumn.Sum;
import cems.ingest.internal.series.SeriesQuantity.Kind;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** Reads a column over a span. Gaps and impossible values are refused and spikes named, unless they may be filled. */
public final class Repair {
    /** About ten times the peak demand of the United States. */
    private static final double IMPOSSIBLE_MW = 1e7;

    private final SeriesSpan span;
    private final int longestGap;
    private final Consumer<String> notices;
    private final Set<String> said = ConcurrentHashMap.newKeySet();

    public Repair(SeriesSpan span, int longestGap, Consumer<String> notices) {
        this.span = span;
        this.longestGap = longestGap;
        this.notices = notices;
    }

    public double[] values(SeriesColumn column) {
        column.requireColumn();
        if (column.quantity().kind() == Kind.OTHER) {
            column.choices().forEach(this::say);
        }
        double[] values = new double[span.hours()];
        for (int hour = 0; hour < values.length; hour++) {
            values[hour] = value(column, hour);
        }
        double[] asRead = values.clone();
        for (int hour = 0; hour < values.length; hour++) {
            if (Spikes.isSpike(column.quantity().kind(), asRead, hour)) {
                String spike = Objects.requireNonNull(column.at(span.time(hour)))
                                .describe() + ", a spike far from the hours around it. ";
                say(spike + (longestGap > 0 ? "It counts as a gap." : "It is kept: correct it, or add --fill-gaps 3."));
                values[hour] = longestGap > 0 ? Double.NaN : values[hour];
            }
        }
        for (int hour = 0; hour < values.length; hour++) {
            if (Double.isNaN(values[hour])) {
                fill(column, values, hour);
            }
        }
        return values;
    }

    /** NaN for a gap. */
    private double value(SeriesColumn column, int hour) {
        Sum cell = column.at(span.time(hour));
        if (cell == null) {
            return Double.NaN;
        }
        Kind kind = column.quantity().kind();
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
    private void fill(SeriesColumn column, double[] values, int firstMissing) {
        int after = firstMissing;
        while (after < values.length && Double.isNaN(values[after])) {
            after++;
        }
        int before = firstMissing - 1;
        if (longestGap > 0) {
            before = nearestValue(column, values, before, -1);
            after = nearestValue(column, values, after, 1);
        }
        SeriesSpan gap = new SeriesSpan(span.time(before + 1), span.time(after - 1));
        if (gap.hours() > longestGap) {
            throw column.gap(gap, "Add the values, or bridge them with --fill-gaps " + gap.hours());
        }
        double from = near(column, values, before);
        double to = near(column, values, after);
        if (Double.isNaN(from + to)) {
            throw column.gap(gap, "It lies at the end of the series, so leave it out with --from and --hours");
        }
        for (int hour = firstMissing; hour < Math.min(after, values.length); hour++) {
            values[hour] = from + (to - from) * (hour - before) / (after - before);
        }
        say(String.format(
                Locale.ROOT,
                "%s: filled %s for %s, on a line from %.1f to %.1f.",
                column.fileNames(),
                column.quantity().label(),
                gap,
                from,
                to));
    }

    /** Walks to the next hour that has a value, or to just beyond the column's end. */
    private int nearestValue(SeriesColumn column, double[] values, int from, int step) {
        SeriesSpan extent = column.extent();
        int hour = from;
        while (extent.contains(span.time(hour)) && Double.isNaN(near(column, values, hour))) {
            hour += step;
        }
        return hour;
    }

    private double near(SeriesColumn column, double[] values, int hour) {
        return hour >= 0 && hour < values.length ? values[hour] : value(column, hour);
    }

    /** A column may be asked for many times. */
    private void say(String notice) {
        if (said.add(notice)) {
            notices.accept(notice);
        }
    }
}
