package cems.ingest.internal.series;

import cems.ingest.BadInputException;
import cems.ingest.SeriesOptions.TimeBasis;
import cems.ingest.internal.series.DaylightSaving.Evidence;
import cems.ingest.internal.series.FileZone.Basis;
import cems.ingest.internal.table.Stamp;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts all the files of a series on one clock, the fleet's standard time, and says what it assumed. */
public final class Zones {
    private static final int HOUR_SECONDS = 3600;

    private final @Nullable TimeBasis basis;
    private final @Nullable ZoneOffset givenOffset;
    private final Consumer<String> notices;

    /** A file's hours without daylight saving, and the clock that they are on. */
    record Placed(List<LocalDateTime> hours, FileZone zone) {}

    public Zones(@Nullable TimeBasis basis, @Nullable ZoneOffset givenOffset, Consumer<String> notices) {
        this.basis = basis;
        this.givenOffset = givenOffset;
        this.notices = notices;
    }

    /** Takes stamps that either all have an offset or all lack one. */
    Placed place(String file, TimeColumn column, String area, List<Stamp> stamps) {
        ZoneOffset ofArea = Areas.standardOffset(area).orElse(column.isErcots() ? Areas.ERCOT : null);
        List<LocalDateTime> written = stamps.stream().map(Stamp::time).toList();
        if (stamps.get(0).offset() != null) {
            return new Placed(
                    stamps.stream()
                            .map(stamp -> stamp.time().minusSeconds(seconds(stamp)))
                            .toList(),
                    new FileZone(Basis.STATED, ZoneOffset.UTC, ofArea != null ? ofArea : shownBy(column, stamps)));
        }
        if (basis == TimeBasis.UTC) {
            return new Placed(written, new FileZone(Basis.KNOWN, ZoneOffset.UTC, ofArea));
        }
        Evidence evidence = DaylightSaving.evidence(stamps);
        boolean clock =
                basis != null ? basis == TimeBasis.CLOCK : !column.isOurs() && isClock(file, column, stamps, evidence);
        ZoneOffset offset = column.isErcots() && !column.isOurs() ? Areas.ERCOT : null;
        boolean known = basis != null || column.isOurs() || offset != null || evidence == Evidence.CLOCK;
        return new Placed(
                clock ? DaylightSaving.toStandard(stamps) : written,
                new FileZone(known ? Basis.KNOWN : Basis.ASSUMED, offset, ofArea));
    }

    private boolean isClock(String file, TimeColumn column, List<Stamp> stamps, Evidence evidence) {
        boolean clock = evidence == Evidence.NONE ? column.suggestsClockTime() : evidence == Evidence.CLOCK;
        boolean assumed =
                evidence == Evidence.NONE && stamps.stream().anyMatch(stamp -> DaylightSaving.inSummer(stamp.time()));
        notices.accept(file + ": times are read as hour " + (column.isHourEnding() ? "ending" : "beginning") + " in "
                + (clock ? "clock" : "standard") + " time."
                + (assumed ? " If they are not, add --time-basis " + (clock ? "standard" : "clock") + " or utc." : ""));
        return clock;
    }

    /**
     * The fleet's standard time: the user's, else the one that the records keep, else the first that a file suggests.
     * It is null only if no file needs it.
     */
    public @Nullable ZoneOffset settle(List<SeriesFile> files, @Nullable ZoneOffset ofRecords) {
        ZoneOffset fleet = Stream.concat(
                        Stream.of(givenOffset, ofRecords),
                        files.stream().map(file -> file.zone().fleetOffset()))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        for (SeriesFile file : files) {
            ZoneOffset own = file.zone().offset();
            if (own != null && fleet == null) {
                throw new BadInputException(
                        file.name() + ": the times are in UTC or another zone that does not tell the"
                                + " fleet's standard time. Give that, as in --utc-offset -6 for Texas.");
            } else if (own != null && !own.equals(fleet)) {
                notices.accept(file.name() + ": times are brought to standard time at UTC" + fleet + "."
                        + (givenOffset == null && ofRecords == null
                                ? " If the fleet lies in another zone, add --utc-offset."
                                : ""));
            }
        }
        accountForFlags(files);
        return fleet;
    }

    private void accountForFlags(List<SeriesFile> files) {
        boolean offsetUsed = files.stream().anyMatch(file -> file.zone().offset() != null);
        for (SeriesFile file : files) {
            Basis written = file.zone().basis();
            if (basis != null && (written == Basis.STATED || written == Basis.FIXED)) {
                notices.accept(file.name() + ": --time-basis does not apply, since the file says what its times are.");
            }
            if (givenOffset != null && file.zone().offset() == null) {
                if (written == Basis.ASSUMED && !offsetUsed) {
                    throw new BadInputException(
                            file.name() + ": the times name no zone, so --utc-offset would change"
                                    + " nothing. If they are in UTC, add --time-basis utc. If they are local, leave out --utc-offset.");
                }
                notices.accept(file.name() + ": --utc-offset does not move its times, which are read as local. If they"
                        + " are in UTC, add --time-basis utc.");
            }
        }
    }

    /**
     * An offset shows standard time if it is named as daylight time or falls in winter. UTC shows none. An area's own
     * time in summer is taken for daylight time.
     */
    private static @Nullable ZoneOffset shownBy(TimeColumn column, List<Stamp> stamps) {
        return stamps.stream()
                .filter(stamp -> seconds(stamp) != 0)
                .filter(stamp -> stamp.daylight() || isWellInWinter(stamp.time()))
                .map(stamp -> ZoneOffset.ofTotalSeconds(seconds(stamp) - (stamp.daylight() ? HOUR_SECONDS : 0)))
                .findFirst()
                .orElse(
                        column.isLocalToTheArea()
                                ? ZoneOffset.ofTotalSeconds(seconds(stamps.get(0)) - HOUR_SECONDS)
                                : null);
    }

    private static boolean isWellInWinter(LocalDateTime time) {
        return !DaylightSaving.inSummer(time.minusHours(2)) && !DaylightSaving.inSummer(time.plusHours(2));
    }

    private static int seconds(Stamp stamp) {
        return Objects.requireNonNull(stamp.offset()).getTotalSeconds();
    }
}
