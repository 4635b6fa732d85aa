package cems.ingest.internal.layout;

import cems.ingest.Rejection;
import cems.ingest.TableOptions.DateOrder;
import cems.ingest.internal.spool.PackedRow;
import cems.ingest.internal.spool.RowOwner;
import cems.ingest.internal.spool.RowWriter;
import cems.ingest.internal.store.IndicatorCodes;
import cems.ingest.internal.table.Column;
import cems.ingest.internal.table.Header;
import cems.ingest.internal.table.Row;
import cems.ingest.internal.table.Table;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.regex.Pattern;

/** Turns the rows of any hourly table into packed rows, or says what is wrong with them. */
public final class RecordRows {
    private static final Pattern LEGACY_DATE = Pattern.compile("\\d\\d-\\d\\d-\\d{4}");
    private static final int LONGEST_INDICATOR = 64;

    private final Table table;
    private final HourlyLayout layout;
    private final IndicatorCodes codes;
    private final PlantZones zones;
    private final PackedRow packed = new PackedRow();
    private final boolean steamInPounds;
    private boolean first = true;

    public RecordRows(Table table, HourlyLayout layout, IndicatorCodes codes, PlantZones zones) {
        this.table = table;
        this.layout = layout;
        this.codes = codes;
        this.zones = zones;
        this.steamInPounds = layout.steamInPounds();
    }

    public void copy(Row row, RowWriter out) throws BadRow, IOException {
        RowOwner owner = layout.unit().read(row);
        if (first) {
            trustLegacyDates(row);
            first = false;
        }
        LocalDateTime time =
                BadRow.unless(Rejection.BAD_TIME, () -> layout.time().read(row, owner, zones));
        boolean smoke = layout.time() instanceof TimeColumns.Local local && Smoke.isDate(row, local.date());
        for (Map.Entry<Integer, Column> measure : layout.measures().entrySet()) {
            packed.values[measure.getKey()] = value(row, measure.getValue(), smoke);
        }
        packed.indicators = 0;
        for (Map.Entry<Integer, Column> indicator : layout.indicators().entrySet()) {
            packed.indicators |= PackedRow.indicatorBits(indicator.getKey(), code(row, indicator.getValue(), smoke));
        }
        layout.measures()
                .forEach((slot, column) ->
                        packed.values[slot] = out.checked(slot, packed.values[slot], row.line(), column));
        if (steamInPounds && !Double.isNaN(packed.values[HourlyLayout.STEAM])) {
            packed.values[HourlyLayout.STEAM] = BigDecimal.valueOf(packed.values[HourlyLayout.STEAM])
                    .movePointLeft(3)
                    .doubleValue();
        }
        out.select(owner, time.toLocalDate());
        out.add(time.getHour(), row.line(), packed);
    }

    /** The legacy files put the month first. A spreadsheet that changes the order changes the dashes too. */
    private void trustLegacyDates(Row row) {
        if (layout.time() instanceof TimeColumns.Local local
                && Header.key(local.date().name()).equals("opdate")
                && LEGACY_DATE.matcher(row.text(local.date())).matches()) {
            table.fallBackOn(DateOrder.MDY);
        }
    }

    private static double value(Row row, Column column, boolean smoke) throws BadRow {
        if (row.isBlank(column)) {
            return Double.NaN;
        }
        double value = number(row, column);
        return smoke && value == Smoke.MISSING ? Double.NaN : value;
    }

    static double number(Row row, Column column) throws BadRow {
        double value = BadRow.unless(Rejection.NOT_A_NUMBER, () -> row.numberOfAnySize(column));
        return BadRow.unless(Rejection.OUT_OF_RANGE, () -> row.withinLimit(value, column));
    }

    private int code(Row row, Column column, boolean smoke) throws BadRow {
        String text = smoke ? Smoke.indicator(row.optionalText(column)) : row.optionalText(column);
        int code = text.length() > LONGEST_INDICATOR ? -1 : codes.code(text);
        if (code < 0) {
            throw new BadRow(
                    Rejection.OUT_OF_RANGE,
                    row.bad(
                            column,
                            "but the limit is " + IndicatorCodes.LIMIT + " different indicators of " + LONGEST_INDICATOR
                                    + " characters",
                            "Check that the column holds words such as Measured"));
        }
        return code;
    }
}
