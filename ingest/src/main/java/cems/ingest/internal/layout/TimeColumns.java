package cems.ingest.internal.layout;

import cems.ingest.internal.spool.RowOwner;
import cems.ingest.internal.store.EpochHours;
import cems.ingest.internal.table.Column;
import cems.ingest.internal.table.Row;
import cems.ingest.internal.table.Stamp;
import cems.ingest.internal.table.Table;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;

/** The columns that say which hour a row is about. */
public sealed interface TimeColumns {
    /** EPA's hourly records begin in 1995. */
    int FIRST_YEAR = 1980;

    int LAST_YEAR = 2099;

    /** EPA's way: a date, and an hour from 0 to 23, in local standard time. */
    record Local(Column date, Column hour) implements TimeColumns {
        @Override
        public List<Column> all() {
            return List.of(date, hour);
        }

        @Override
        public LocalDateTime read(Row row, RowOwner owner, PlantZones zones) {
            LocalDate day = Smoke.isDate(row, date) ? Smoke.date(row, date) : row.date(date);
            requireYear(day.getYear(), row, date);
            int hourOfDay = row.integer(hour);
            if (hourOfDay < 0 || hourOfDay >= EpochHours.PER_DAY) {
                throw row.bad(
                        hour, "which is not from 0 to 23", "Give the hour's beginning: subtract 1 from hours 1 to 24");
            }
            return day.atTime(hourOfDay, 0);
        }
    }

    /** PUDL's way: the hour's beginning in UTC. */
    record Utc(Column time) implements TimeColumns {
        @Override
        public List<Column> all() {
            return List.of(time);
        }

        @Override
        public LocalDateTime read(Row row, RowOwner owner, PlantZones zones) {
            Stamp stamp = row.stamp(time);
            ZoneOffset written = stamp.offset();
            LocalDateTime utc = stamp.time().minusSeconds(written == null ? 0 : written.getTotalSeconds());
            if (!utc.equals(utc.truncatedTo(ChronoUnit.HOURS))) {
                throw row.bad(time, "which is not on the hour", "Give the hour's beginning");
            }
            LocalDateTime local = utc.plusHours(zones.hoursFromUtc(owner)
                    .orElseThrow(() -> row.bad(
                            "the time is in UTC, and no file gives the state of plant "
                                    + owner.unit().facilityId(),
                            "Ingest a facility file with it, or add --utc-offset, as in --utc-offset -6")));
            requireYear(local.getYear(), row, time);
            return local;
        }
    }

    List<Column> all();

    /** When the row's hour begins, in local standard time. */
    LocalDateTime read(Row row, RowOwner owner, PlantZones zones);

    static TimeColumns of(Table table) {
        Optional<Column> utc = table.find(ColumnNames.UTC_TIME);
        if (utc.isPresent() && !table.header().has(ColumnNames.HOUR)) {
            return new Utc(utc.get());
        }
        Column date = table.require(ColumnNames.DATE);
        return new Local(
                date,
                table.find(ColumnNames.HOUR)
                        .orElseThrow(() -> table.badHeader(
                                "there is no column \"Hour\", so this may be a daily download",
                                "Download hourly emissions, and keep that column")));
    }

    static int requireYear(int year, Row row, Column column) {
        if (year < FIRST_YEAR || year > LAST_YEAR) {
            throw row.bad(
                    column,
                    "but the year " + year + " is not from " + FIRST_YEAR + " to " + LAST_YEAR,
                    "Correct the year, and write it with four digits");
        }
        return year;
    }
}
