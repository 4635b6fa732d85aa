package cems.ingest.internal.merge;

import cems.ingest.AbsentHours;
import cems.ingest.internal.spool.PackedRow;
import cems.ingest.internal.spool.SpooledFile;
import cems.ingest.internal.store.EpochHours;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.BitSet;
import java.util.Optional;

/**
 * A download of operating hours only, whose absent hours are off hours. That holds on the days that the file covers,
 * and for a unit seen only from April or May to September, in those months alone: it may report no others.
 *
 * @param days the epoch days covered
 * @param overrules whether these off hours replace stored ones, as they do on the user's word but not on a guess
 */
public record OffHours(BitSet days, boolean overrules) {
    /** So many starts and stops without one off hour do not happen by chance. */
    private static final int CONVINCING_PARTIAL_HOURS = 10;

    /** The off hours that a file implies, if it is such a download. */
    public static Optional<OffHours> of(SpooledFile file, AbsentHours absent) {
        boolean possible = file.rows() > 0 && file.offRows() == 0 && file.hasMeasure(PackedRow.OPERATING_TIME);
        boolean so = switch (absent) {
            case OFF -> true;
            case UNKNOWN -> false;
            case AUTO -> file.partialRows() >= CONVINCING_PARTIAL_HOURS;
        };
        return possible && so
                ? Optional.of(new OffHours(covered(file.days()), absent == AbsentHours.OFF))
                : Optional.empty();
    }

    /** Every month that has a row, from the file's first day to its last. */
    private static BitSet covered(BitSet daysWithRows) {
        BitSet days = new BitSet();
        daysWithRows.stream().forEach(day -> {
            YearMonth month = YearMonth.from(LocalDate.ofEpochDay(day));
            days.set(
                    (int) month.atDay(1).toEpochDay(),
                    (int) month.atEndOfMonth().toEpochDay() + 1);
        });
        days.clear(0, daysWithRows.nextSetBit(0));
        days.clear(daysWithRows.length(), days.length());
        return days;
    }

    /** The hours of the year that are on or off for a unit whose rows run from one such hour to another. */
    BitSet known(int year, int firstHour, int lastHour) {
        long origin = EpochHours.startOf(year);
        int april = (int) (EpochHours.of(LocalDate.of(year, 4, 1)) - origin);
        int may = (int) (EpochHours.of(LocalDate.of(year, 5, 1)) - origin);
        int season = firstHour < may ? april : may;
        int october = (int) (EpochHours.of(LocalDate.of(year, 10, 1)) - origin);
        boolean summerOnly = firstHour >= april && lastHour < october;
        int end = summerOnly ? october : (int) (EpochHours.startOf(year + 1) - origin);
        BitSet hours = new BitSet();
        for (int hour = summerOnly ? season : 0; hour < end; hour += EpochHours.PER_DAY) {
            hours.set(hour, hour + EpochHours.PER_DAY, days.get((int) ((origin + hour) / EpochHours.PER_DAY)));
        }
        return hours;
    }
}
