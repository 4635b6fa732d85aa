package cems.ingest.internal.series;

import cems.ingest.BadInputException;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A run of hours, by the beginnings of its first and its last. */
public record Span(LocalDateTime first, LocalDateTime last) {
    /** The hours asked for, out of those that demand and wind share. By default, all of them. */
    public static Span shared(
            Track demand, Track wind, @Nullable LocalDateTime from, @Nullable Integer hours, Consumer<String> notices) {
        if (!wind.exists()) {
            demand.requireColumn();
        }
        List<Track> tracks = Stream.of(demand, wind).filter(Track::exists).toList();
        tracks.stream().flatMap(Track::choices).forEach(notices);
        Span one = tracks.get(0).extent();
        Span other = tracks.get(tracks.size() - 1).extent();
        Span all = one.overlap(other).withoutBlankEnds(tracks);
        String files = String.join(
                " and ", tracks.stream().map(Track::fileNames).distinct().toList());
        if (all.hours() < 1) {
            throw new BadInputException(
                    one.overlap(other).hours() < 1
                            ? files + ": demand covers " + one + " and wind " + other
                                    + ". Give series of the same period."
                            : files + ": demand and wind are blank in every row. Fill them in, or pick other columns.");
        }
        LocalDateTime first = from == null ? all.first : from;
        Span wanted = new Span(first, hours == null ? all.last : first.plusHours(hours - 1L));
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

    private Span overlap(Span other) {
        return new Span(
                first.isAfter(other.first) ? first : other.first, last.isBefore(other.last) ? last : other.last);
    }

    private Span withoutBlankEnds(List<Track> tracks) {
        int from = 0;
        int to = hours() - 1;
        while (from <= to && isBlank(tracks, time(from))) {
            from++;
        }
        while (from < to && isBlank(tracks, time(to))) {
            to--;
        }
        return new Span(time(from), time(to));
    }

    private static boolean isBlank(List<Track> tracks, LocalDateTime hour) {
        return tracks.stream().allMatch(track -> track.isBlankAt(hour));
    }

    @Override
    public String toString() {
        return hours() == 1 ? "1 hour, " + first : hours() + " hours, " + first + " to " + last;
    }
}
