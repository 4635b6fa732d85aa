package cems.ingest.internal.series;

import cems.ingest.internal.table.Column;
import cems.ingest.internal.table.Header;
import cems.ingest.internal.table.Table;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The columns of a sheet of ERCOT's fuel mix that hold MWh, each named for the clock time at which its quarter ends. */
final class QuarterHours {
    private static final int PER_DAY = 96;
    private static final int PER_HOUR = 4;
    private static final Pattern TIME = Pattern.compile("(\\d{1,2}):(\\d\\d)(?::00)?");
    private static final String[] OTHER_COLUMNS = {"Date", "Fuel", "Date-Fuel", "Settlement Type", "Total", "Daily MWh"
    };

    private final List<Column> usual = new ArrayList<>();
    private final List<Column> repeated = new ArrayList<>();

    QuarterHours(Table table) {
        for (Column column : table.columns()) {
            if (!new Header(List.of(column.name())).has(OTHER_COLUMNS)) {
                (Header.key(column.name()).contains("dst") ? repeated : usual).add(column);
            }
        }
        if (repeated.isEmpty() && usual.size() == PER_DAY + PER_HOUR) {
            List<Column> secondTime = usual.subList(2 * PER_HOUR, 3 * PER_HOUR);
            repeated.addAll(secondTime);
            secondTime.clear();
        }
        List<Column> timed =
                usual.stream().filter(column -> minuteOfEnd(column) > 0).toList();
        // Some of ERCOT's sheets misspell a time. Then the columns' order stands.
        if (timed.size() == PER_DAY
                && timed.stream().map(QuarterHours::minuteOfEnd).distinct().count() == PER_DAY) {
            usual.retainAll(timed);
            usual.sort(Comparator.comparingInt(QuarterHours::minuteOfEnd));
        }
        if (usual.size() != PER_DAY || (!repeated.isEmpty() && repeated.size() != PER_HOUR)) {
            throw table.badHeader(
                    "there are " + usual.size() + " columns of quarter hours and " + repeated.size()
                            + " marked DST, where ERCOT's fuel mix has 96, and 0 or 4",
                    "Give the workbook as ERCOT issues it");
        }
    }

    static boolean isHeader(Header header) {
        return (header.has("Date-Fuel") || (header.has("Date") && header.has("Fuel")) || header.has("Daily MWh"))
                && header.columns().stream()
                                .filter(column -> TIME.matcher(column.name()).lookingAt())
                                .count()
                        > PER_DAY / 2;
    }

    private static int minuteOfEnd(Column column) {
        Matcher time = TIME.matcher(column.name());
        if (!time.matches()) {
            return 0;
        }
        int minute = 60 * Integer.parseInt(time.group(1)) + Integer.parseInt(time.group(2));
        return minute == 0 ? 24 * 60 : minute;
    }

    /** The four columns of the hour that begins at this clock hour. */
    List<Column> of(int hour) {
        return usual.subList(PER_HOUR * hour, PER_HOUR * (hour + 1));
    }

    /** Those of the hour that autumn repeats, if the sheet has them. */
    List<Column> repeated() {
        return repeated;
    }
}
