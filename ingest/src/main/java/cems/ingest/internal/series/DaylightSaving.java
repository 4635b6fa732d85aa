package cems.ingest.internal.series;

import cems.ingest.internal.table.Stamp;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** US daylight saving, whose changes fall on the same clock hours in every zone. */
final class DaylightSaving {
    private static final ZoneRules RULES = ZoneId.of("America/Chicago").getRules();

    private DaylightSaving() {}

    /** What the times show around the days on which clocks change. */
    enum Evidence {
        CLOCK,
        STANDARD,
        NONE
    }

    static boolean inSummer(LocalDateTime clock) {
        return RULES.isDaylightSavings(clock.toInstant(RULES.getOffset(clock)));
    }

    static boolean isChange(LocalDateTime clock) {
        return RULES.getTransition(clock) != null;
    }

    static boolean isNearChange(LocalDateTime clock) {
        return isChange(clock) || isChange(clock.plusHours(1));
    }

    /**
     * Some of ERCOT's files label each hour by what the clock shows at its end, and so have 01:00 twice in autumn. The
     * second of those hours began at 01:00, and not at midnight.
     */
    static List<Stamp> endingOneTwice(List<Stamp> beginnings) {
        Set<LocalDateTime> seen = new HashSet<>();
        List<Stamp> stamps = new ArrayList<>();
        for (Stamp stamp : beginnings) {
            LocalDateTime next = stamp.time().plusHours(1);
            boolean second = stamp.offset() == null && isChange(next) && !isSkipped(next) && !seen.add(next);
            stamps.add(second ? new Stamp(next, null, false, false) : stamp);
        }
        return stamps;
    }

    /** Clock time skips an hour in spring and repeats one in autumn. Standard time does neither. */
    static Evidence evidence(List<Stamp> stamps) {
        Set<LocalDateTime> seen = new HashSet<>();
        for (Stamp stamp : stamps) {
            if ((!seen.add(stamp.time()) || stamp.repeated()) && isChange(stamp.time())) {
                return Evidence.CLOCK;
            }
        }
        Evidence evidence = Evidence.NONE;
        for (LocalDateTime time : seen) {
            LocalDateTime next = time.plusHours(1);
            if (isSkipped(time) && seen.contains(time.minusHours(1)) && seen.contains(next)) {
                return Evidence.STANDARD;
            }
            if (isSkipped(next) && !seen.contains(next) && seen.contains(next.plusHours(1))) {
                evidence = Evidence.CLOCK;
            }
        }
        return evidence;
    }

    /** Takes hour-beginning clock times in their order. Of two equal ones in autumn, the second is standard time. */
    static List<LocalDateTime> toStandard(List<Stamp> stamps) {
        Set<LocalDateTime> repeatable = new HashSet<>();
        List<LocalDateTime> standard = new ArrayList<>();
        for (Stamp stamp : stamps) {
            LocalDateTime time = stamp.time();
            // A skipped time is the hour that ends as the clocks jump, labelled by its end on the new clock.
            boolean daylight =
                    isChange(time) ? isSkipped(time) || (!stamp.repeated() && repeatable.add(time)) : inSummer(time);
            standard.add(daylight ? time.minusHours(1) : time);
        }
        return standard;
    }

    private static boolean isSkipped(LocalDateTime clock) {
        ZoneOffsetTransition change = RULES.getTransition(clock);
        return change != null && change.isGap();
    }
}
