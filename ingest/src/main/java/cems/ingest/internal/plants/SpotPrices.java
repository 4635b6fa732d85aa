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
import java.util.HashMap;
import java.util.Map;

/** Henry Hub's price on each trading day: EIA's workbook or download, FRED's, or just a date and a price. */
final class SpotPrices implements PlantLayout {
    private static final String[] DAY = {"Date", "Day", "observation_date", "Sourcekey"};
    private static final String[] NAMED_PRICE = {
        "RNGWHHD", "DHHNGSP", "Henry Hub Natural Gas Spot Price Dollars per Million Btu"
    };

    private final Column day;
    private final Column price;
    private final Map<LocalDate, Double> seen = new HashMap<>();

    SpotPrices(Table table) {
        day = table.require(DAY);
        price = table.find(NAMED_PRICE).orElseGet(() -> table.require("Price"));
    }

    static boolean recognises(Header header) {
        return header.has(DAY)
                && (header.has(NAMED_PRICE)
                        || (header.has("Price") && header.columns().size() == 2));
    }

    @Override
    public void read(Row row, PlantRows out) throws BadRow {
        if (SurveyCells.text(row, day).equalsIgnoreCase("Date") || SurveyCells.isMissing(row, price)) {
            return;
        }
        LocalDate date = SurveyCells.date(row, day);
        double dollars = SurveyCells.amount(row, price);
        Double earlier = seen.putIfAbsent(date, dollars);
        if (earlier == null) {
            out.add(
                    PlantTable.FUEL_PRICES,
                    new FuelQuote(
                            FuelQuote.Survey.HENRY_HUB,
                            0,
                            "",
                            Fuel.GAS,
                            new DateRange(date, date),
                            dollars,
                            Double.NaN,
                            Double.NaN));
        } else if (earlier != dollars) {
            throw SurveyCells.conflict(row, "Henry Hub's price on " + date);
        }
    }
}
