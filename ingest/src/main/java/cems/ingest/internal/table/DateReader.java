package cems.ingest.internal.table;

import cems.ingest.TableOptions.DateOrder;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads a table's dates in one order of day and month: the user's, else the one that its own cells prove. */
final class DateReader {
    private final RowQueue rows;
    private @Nullable DateOrder order;
    private @Nullable DateOrder usual;
    private String lastText = "";
    private DateText last = DateText.of("");

    DateReader(RowQueue rows, @Nullable DateOrder given) {
        this.rows = rows;
        this.order = given;
    }

    void fallBackOn(DateOrder layoutsOrder) {
        usual = layoutsOrder;
    }

    Stamp read(Row row, Column column) {
        DateText previous = last;
        DateText date = parse(row.text(column));
        if (Objects.equals(date.monthFirst(), date.dayFirst())) {
            Stamp stamp = date.monthFirst();
            if (stamp == null) {
                throw DateText.impossibleYear(row.text(column))
                        .map(year -> row.bad(
                                column,
                                "whose year " + year + " is not from " + DateText.FIRST_YEAR + " to "
                                        + DateText.LAST_YEAR,
                                "Correct the year"))
                        .orElseGet(() -> row.bad(
                                column, "but a date is needed", "Write it like 2017-03-20 or 2017-03-20T14:00"));
            }
            return stamp;
        }
        if (order == null) {
            order = settle(row, column, date, previous);
        }
        Stamp stamp = date.under(order);
        if (stamp == null) {
            throw row.bad(
                    column,
                    "but this file's dates are read with the " + (order == DateOrder.MDY ? "month" : "day") + " first",
                    "Use one order throughout, or name the right one with --date-order mdy or --date-order dmy");
        }
        return stamp;
    }

    /** Hourly files repeat each date many times. */
    private DateText parse(String text) {
        if (!text.equals(lastText)) {
            lastText = text;
            last = DateText.of(text);
        }
        return last;
    }

    private DateOrder settle(Row row, Column column, DateText date, DateText previous) {
        DateOrder proven = proof(previous, date);
        if (proven == null) {
            proven = rows.search(row.source(), line -> provenBy(line, column));
        }
        if (proven == null) {
            // Nobody writes the month first with dots.
            proven = row.text(column).matches("\\d+\\.\\d+\\..*") ? DateOrder.DMY : usual;
        }
        if (proven == null) {
            throw row.bad(
                    column,
                    "and nothing in the file tells whether the day or the month comes first",
                    "Add --date-order mdy or --date-order dmy");
        }
        return proven;
    }

    private @Nullable DateOrder provenBy(RawRow line, Column column) {
        if (column.index() >= line.cells().size()) {
            return null;
        }
        DateText previous = last;
        return proof(previous, parse(CellText.trim(line.cells().get(column.index()))));
    }

    private static @Nullable DateOrder proof(DateText previous, DateText date) {
        DateOrder proven = date.proves();
        return proven != null ? proven : date.provesAfter(previous);
    }
}
