package cems.ingest.internal.series;

import cems.ingest.BadInputException;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A run of hours, by the beginnings of its first and its last. */
public record SeriesSpan(LocalDateTime first, LocalDateTime last) {
    /** The hours asked for, out of those that demand and wind share. By default, all of them. */
    public static SeriesSpan shared(
            SeriesColumn demand,
            SeriesColumn wind,
            @Nullable LocalDateTime from,
            @Nullable Integer hours,
            Consumer<String> notices) {
        if (!wind.exists() && !demand.exists() && from != null && hours != null) {
            // Other columns, such as prices, can still be had.
            return new SeriesSpan(from, from.plusHours(hours - 1L));
        }
        return within(demand, wind, from, hours, notices);
    }

    private static SeriesSpan within(
            SeriesColumn demand,
            SeriesColumn wind,
            @Nullable LocalDateTime from,
            @Nullable Integer hours,
            Consumer<String> notices) {
        if (!wind.exists()) {
            demand.requireColumn();
        }
        List<SeriesColumn> columns =
                Stream.of(demand, wind).filter(SeriesColumn::exists).toList();
        columns.stream().flatMap(SeriesColumn::choices).forEach(notices);
        SeriesSpan one = columns.get(0).extent();
        SeriesSpan other = columns.get(columns.size() - 1).extent();
        SeriesSpan all = one.overlap(other).withoutBlankEnds(columns);
        String files = String.join(
                " and ",
                columns.stream().map(SeriesColumn::fileNames).distinct().toList());
        if (all.hours() < 1) {
            throw new BadInputException(
                    one.overlap(other).hours() < 1
                            ? files + ": demand covers " + one + " and wind " + other
                                    + ". Give series of the same period."
                            : files + ": demand and wind are blank in every row. Fill them in, or pick other columns.");
        }
        LocalDateTime first = from == null ? all.first : from;
        SeriesSpan wanted = new SeriesSpan(first, hours == null ? all.last : first.plusHours(hours - 1L));
        if (!all.contains(first) || !all.contains(wanted.last)) {
            throw new BadInputException(files + ": the series covers " + all + ", but "
                    + (hours == null ? "the start is " + first : wanted + " are asked for")
                    + ". Choose --from and --hours within it.");
        }
        if ((from == null || hours == null) && !(all.equals(one) && all.equals(other))) {
            notices.accept(files + ": only " + all + " have values throughout. The other rows are left out.");
        }
        return wanted;
    }

    public int hours() {
        return (int) Duration.between(first, last).toHours() + 1;
    }

    LocalDateTime time(int hour) {
        return first.plusHours(hour);
    }

    boolean contains(LocalDateTime hour) {
        return !hour.isBefore(first) && !hour.isAfter(last);
    }

    private SeriesSpan overlap(SeriesSpan other) {
        return new SeriesSpan(
                first.isAfter(other.first) ? first : other.first, last.isBefore(other.last) ? last : other.last);
    }

    private SeriesSpan withoutBlankEnds(List<SeriesColumn> columns) {
        int from = 0;
        int to = hours() - 1;
        while (from <= to && isBlank(columns, time(from))) {
            from++;
        }
        while (from < to && isBlank(columns, time(to))) {
            to--;
        }
        return new SeriesSpan(time(from), time(to));
    }

    private static boolean isBlank(List<SeriesColumn> columns, LocalDateTime hour) {
        return columns.stream().allMatch(column -> column.isBlankAt(hour));
    }

    @Override
    public String toString() {
        return hours() == 1 ? "1 hour, " + first : hours() + " hours, " + first + " to " + last;
    }
}
