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
import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** EIA-923's page 5: a row for each delivery. They are summed by plant, month and fuel, and weighted by their heat. */
final class Receipts implements PlantLayout {
    private static final double CENTS = 100;

    private final Column year;
    private final Column month;
    private final Column plant;
    private final Optional<Column> state;
    private final Column fuel;
    private final Column quantity;
    private final Column heatContent;
    private final Column cost;
    private final Map<Lot, double[]> sums = new LinkedHashMap<>();

    /** Deliveries whose cost is withheld are summed apart, since they still tell the fuel's heat content. */
    private record Lot(int plant, String state, Fuel fuel, YearMonth month, boolean priced) {}

    Receipts(Table table) {
        year = table.require("YEAR");
        month = table.require("MONTH");
        plant = table.require("Plant Id");
        state = table.find("Plant State", "State");
        fuel = table.require("ENERGY_SOURCE");
        quantity = table.require("QUANTITY");
        heatContent = table.require("Average Heat Content");
        cost = table.require("FUEL_COST");
    }

    static boolean recognises(Header header) {
        return header.has("Plant Id") && header.has("FUEL_COST");
    }

    @Override
    public void read(Row row, PlantRows out) throws BadRow {
        double delivered = SurveyCells.amount(row, quantity);
        double mmbtu = delivered * SurveyCells.amount(row, heatContent);
        double price = SurveyCells.number(row, cost) / CENTS;
        Lot lot = new Lot(
                SurveyCells.plantId(row, plant),
                SurveyCells.state(row, state),
                fuelOf(SurveyCells.code(row, Optional.of(fuel))),
                YearMonth.of(SurveyCells.year(row, year), SurveyCells.month(row, month)),
                !Double.isNaN(price));
        if (mmbtu > 0 && lot.plant() != MonthlyGeneration.STATE_ESTIMATE) {
            double[] sum = sums.computeIfAbsent(lot, any -> new double[3]);
            sum[0] += price * mmbtu;
            sum[1] += delivered;
            sum[2] += mmbtu;
        }
    }

    @Override
    public void finish(PlantRows out) {
        sums.forEach((lot, sum) -> out.add(
                PlantTable.FUEL_PRICES,
                new FuelQuote(
                        FuelQuote.Survey.RECEIPTS,
                        lot.plant(),
                        lot.state(),
                        lot.fuel(),
                        new DateRange(lot.month().atDay(1), lot.month().atEndOfMonth()),
                        sum[0] / sum[2],
                        sum[1],
                        sum[2])));
    }

    private static Fuel fuelOf(String code) {
        return switch (code) {
            case "ANT", "BIT", "LIG", "RC", "SC", "SUB", "WC" -> Fuel.COAL;
            case "NG" -> Fuel.GAS;
            case "DFO", "JF", "KER", "RFO", "WO" -> Fuel.OIL;
            case "PC" -> Fuel.PETCOKE;
            default -> Fuel.OTHER;
        };
    }
}
