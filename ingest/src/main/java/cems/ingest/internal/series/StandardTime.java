package cems.ingest.internal.series;

import cems.ingest.BadInputException;
import cems.ingest.SeriesOptions.TimeBasis;
import cems.ingest.internal.series.DaylightSaving.Evidence;
import cems.ingest.internal.table.Stamp;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Brings a file's times to local standard time, and says what it assumed. */
public final class StandardTime {
    private static final int HOUR_SECONDS = 3600;

    private final @Nullable TimeBasis basis;
    private final @Nullable ZoneOffset givenOffset;
    private final Consumer<String> notices;

    public StandardTime(@Nullable TimeBasis basis, @Nullable ZoneOffset givenOffset, Consumer<String> notices) {
        this.basis = basis;
        this.givenOffset = givenOffset;
        this.notices = notices;
    }

    /** Takes stamps that either all have an offset or all lack one. */
    List<LocalDateTime> of(String file, TimeColumn column, String area, List<Stamp> stamps) {
        if (stamps.get(0).offset() != null) {
            ZoneOffset standard = givenOffset != null ? givenOffset : standardOffset(file, column, area, stamps);
            return stamps.stream()
                    .map(stamp -> stamp.time().plusSeconds((long) standard.getTotalSeconds() - seconds(stamp)))
                    .toList();
        }
        boolean clock = basis != null ? basis == TimeBasis.CLOCK : !column.isOurs() && isClock(file, column, stamps);
        return clock
                ? DaylightSaving.toStandard(stamps)
                : stamps.stream().map(Stamp::time).toList();
    }

    private boolean isClock(String file, TimeColumn column, List<Stamp> stamps) {
        Evidence evidence = DaylightSaving.evidence(stamps);
        boolean clock = evidence == Evidence.NONE ? column.suggestsClockTime() : evidence == Evidence.CLOCK;
        boolean assumed =
                evidence == Evidence.NONE && stamps.stream().anyMatch(stamp -> DaylightSaving.inSummer(stamp.time()));
        notices.accept(file + ": times are read as hour " + (column.isHourEnding() ? "ending" : "beginning") + " in "
                + (clock ? "clock" : "standard") + " time."
                + (assumed ? " If they are not, add --time-basis " + (clock ? "standard." : "clock.") : ""));
        return clock;
    }

    private ZoneOffset standardOffset(String file, TimeColumn column, String area, List<Stamp> stamps) {
        Optional<ZoneOffset> ofArea = Areas.standardOffset(area);
        Optional<ZoneOffset> shown = shownBy(stamps);
        Stamp first = stamps.get(0);
        ZoneOffset offset;
        if (column.isLocalToTheArea()) {
            offset = shown.or(() -> ofArea).orElse(ZoneOffset.ofTotalSeconds(seconds(first) - HOUR_SECONDS));
        } else {
            offset = ofArea.or(() -> shown)
                    .orElseThrow(() -> new BadInputException(file + ": the times have the offset " + first.offset()
                            + " from UTC, which does not tell the fleet's standard time. Give that, as in"
                            + " --utc-offset -6 for Texas."));
        }
        notices.accept(file + ": times are brought to standard time at UTC" + offset
                + ". If the fleet lies in another zone, add --utc-offset.");
        return offset;
    }

    /** An offset shows standard time if it is named as daylight time or falls in winter. UTC shows none. */
    private static Optional<ZoneOffset> shownBy(List<Stamp> stamps) {
        return stamps.stream()
                .filter(stamp -> seconds(stamp) != 0)
                .filter(stamp -> stamp.daylight() || isWellInWinter(stamp.time()))
                .map(stamp -> ZoneOffset.ofTotalSeconds(seconds(stamp) - (stamp.daylight() ? HOUR_SECONDS : 0)))
                .findFirst();
    }

    private static boolean isWellInWinter(LocalDateTime time) {
        return !DaylightSaving.inSummer(time.minusHours(2)) && !DaylightSaving.inSummer(time.plusHours(2));
    }

    private static int seconds(Stamp stamp) {
        return Objects.requireNonNull(stamp.offset()).getTotalSeconds();
    }
}
