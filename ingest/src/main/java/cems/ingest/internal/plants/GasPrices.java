package cems.ingest.internal.plants;

import cems.ingest.DateRange;
import cems.ingest.Fuel;
import cems.ingest.FuelQuote;
import cems.ingest.internal.layout.BadRow;
import cems.ingest.internal.store.PlantTable;
import cems.ingest.internal.table.Column;
import cems.ingest.internal.table.Header;
import cems.ingest.internal.table.Row;
import cems.ingest.internal.table.Table;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoField;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** EIA's price of gas to power plants: a row for each month or year, and a column for each state under its series' key. */
final class GasPrices implements PlantLayout {
    private static final Pattern SERIES = Pattern.compile("N3045([A-Z]{2})3", Pattern.CASE_INSENSITIVE);
    private static final DateTimeFormatter MONTH = new DateTimeFormatterBuilder()
            .parseCaseInsensitive()
            .appendPattern("MMM-")
            .appendValueReduced(ChronoField.YEAR, 2, 4, 1990)
            .toFormatter(Locale.US);

    private final Column date;
    private final Map<Column, String> states = new LinkedHashMap<>();

    GasPrices(Table table) {
        date = table.require("Sourcekey");
        for (Column column : table.columns()) {
            Matcher series = SERIES.matcher(column.name());
            if (series.matches()) {
                states.put(column, series.group(1).toUpperCase(Locale.ROOT).replace("US", ""));
            }
        }
    }

    static boolean recognises(Header header) {
        return header.has("Sourcekey")
                && header.columns().stream()
                        .anyMatch(column -> SERIES.matcher(column.name()).matches());
    }

    @Override
    public void read(Row row, PlantRows out) throws BadRow {
        if (SurveyCells.text(row, date).equalsIgnoreCase("Date")) {
            return;
        }
        DateRange days = days(row);
        List<FuelQuote> quotes = new ArrayList<>();
        for (Map.Entry<Column, String> state : states.entrySet()) {
            double price = SurveyCells.number(row, state.getKey());
            if (!Double.isNaN(price)) {
                quotes.add(new FuelQuote(
                        FuelQuote.Survey.DELIVERED_GAS,
                        0,
                        state.getValue(),
                        Fuel.GAS,
                        days,
                        price,
                        Double.NaN,
                        Double.NaN));
            }
        }
        quotes.forEach(quote -> out.add(PlantTable.FUEL_PRICES, quote));
    }

    /** EIA dates a month on its 15th and a year on 30 June. Saved as text, they read Jan-2017 and 2017. */
    private DateRange days(Row row) throws BadRow {
        String text = SurveyCells.text(row, date);
        if (text.matches("\\d{4}")) {
            return DateRange.year(SurveyCells.year(row, date));
        }
        LocalDate day;
        try {
            day = YearMonth.parse(text.replace(' ', '-'), MONTH).atDay(1);
        } catch (DateTimeParseException notAMonth) {
            day = SurveyCells.date(row, date);
        }
        YearMonth month = YearMonth.from(day);
        return day.equals(LocalDate.of(day.getYear(), Month.JUNE, 30))
                ? DateRange.year(day.getYear())
                : new DateRange(month.atDay(1), month.atEndOfMonth());
    }
}
