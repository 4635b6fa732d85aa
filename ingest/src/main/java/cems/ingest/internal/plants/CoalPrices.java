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
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A download from EIA's coal data browser: a row for each series, and a column for each quarter or year. The price of
 * all coal shipped to a state's plants is read. Regions, single ranks and other series are not.
 */
final class CoalPrices implements PlantLayout {
    private static final Pattern SERIES = Pattern.compile("COAL\\.SHIP_PLANT_PRICE\\.([A-Z]{2})-TOT\\.[QA]");
    private static final Pattern PERIOD =
            Pattern.compile("(?:Q([1-4])[ _-]?)?((?:19|20)\\d\\d)", Pattern.CASE_INSENSITIVE);

    private final Column key;
    private final Map<Column, DateRange> periods = new LinkedHashMap<>();

    CoalPrices(Table table) {
        key = table.require("source key");
        for (Column column : table.columns()) {
            Matcher period = PERIOD.matcher(column.name());
            if (period.matches()) {
                int year = Integer.parseInt(period.group(2));
                periods.put(
                        column,
                        period.group(1) == null
                                ? DateRange.year(year)
                                : quarter(LocalDate.of(year, 3 * Integer.parseInt(period.group(1)) - 2, 1)));
            }
        }
    }

    static boolean recognises(Header header) {
        return header.has("source key")
                && header.has("description")
                && header.columns().stream()
                        .anyMatch(column -> PERIOD.matcher(column.name()).matches());
    }

    private static DateRange quarter(LocalDate first) {
        return new DateRange(first, first.plusMonths(3).minusDays(1));
    }

    @Override
    public void read(Row row, PlantRows out) throws BadRow {
        // The browser puts headings between the series, in rows that stop short.
        boolean heading = row.cells().stream().skip(key.index() + 1L).allMatch(String::isBlank);
        Matcher series = SERIES.matcher(heading ? "" : SurveyCells.code(row, Optional.of(key)));
        if (!series.matches()) {
            return;
        }
        String state = series.group(1).replace("US", "");
        List<FuelQuote> quotes = new ArrayList<>();
        for (Map.Entry<Column, DateRange> period : periods.entrySet()) {
            double price = SurveyCells.amount(row, period.getKey());
            if (price > 0) {
                quotes.add(new FuelQuote(
                        FuelQuote.Survey.SHIPPED_COAL,
                        0,
                        state,
                        Fuel.COAL,
                        period.getValue(),
                        price,
                        Double.NaN,
                        Double.NaN));
            }
        }
        quotes.forEach(quote -> out.add(PlantTable.FUEL_PRICES, quote));
    }
}
