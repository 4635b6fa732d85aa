package cems.calibrate.internal.grid;

import cems.ingest.Fuel;
import cems.ingest.FuelQuote;
import cems.ingest.GeneratorLink;
import cems.ingest.MonitoredUnit;
import cems.ingest.PlantTables;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.selection.Selection;

/** Turns EIA's prices by the short ton or the Mcf into prices by the MMBtu. */
final class HeatContents {
    /** These and the ranks' are means of the nation's receipts in EIA-923 for 2020. */
    private static final double GAS_MMBTU_PER_MCF = 1.033;

    private static final double COAL_MMBTU_PER_TON = 19.0;
    private static final Map<String, Double> BY_RANK = Map.of("BIT", 23.5, "SUB", 17.5, "LIG", 12.9, "WC", 10.5);

    private static final String FUEL = "fuel";
    private static final String STATE = "state";
    private static final String YEAR = "year";
    private static final String MMBTU = "mmbtu";
    private static final String QUANTITY = "quantity";

    /** So many MMBtu in a ton or an Mcf, and how that is known. */
    record HeatContent(double mmbtu, String source) {}

    private final Table receipts;
    private final PlantTables tables;
    private final List<MonitoredUnit> units;
    private final Map<List<Object>, HeatContent> known = new HashMap<>();

    HeatContents(PlantTables tables, List<MonitoredUnit> units) {
        this.tables = tables;
        this.units = units;
        List<FuelQuote> lots = tables.fuelPrices().stream()
                .filter(quote -> quote.survey() == FuelQuote.Survey.RECEIPTS)
                .toList();
        receipts = Table.create(
                StringColumn.create(FUEL, lots.stream().map(lot -> lot.fuel().label())),
                StringColumn.create(STATE, lots.stream().map(FuelQuote::state)),
                IntColumn.create(
                        YEAR, lots.stream().mapToInt(lot -> lot.days().from().getYear())),
                DoubleColumn.create(MMBTU, lots.stream().mapToDouble(FuelQuote::mmbtu)),
                DoubleColumn.create(QUANTITY, lots.stream().mapToDouble(FuelQuote::quantity)));
    }

    /** By the place's receipts of the nearest year, else by the ranks of coal that its units burn, else as is usual. */
    HeatContent of(FuelQuote quote) {
        int year = quote.days().from().getYear();
        return known.computeIfAbsent(
                List.of(quote.fuel(), quote.state(), year),
                any -> received(quote.fuel(), quote.state(), year)
                        .or(() -> quote.fuel() == Fuel.COAL ? byRank(quote.state()) : Optional.empty())
                        .orElse(new HeatContent(
                                quote.fuel() == Fuel.COAL ? COAL_MMBTU_PER_TON : GAS_MMBTU_PER_MCF, "the usual")));
    }

    private Optional<HeatContent> received(Fuel fuel, String state, int year) {
        Selection ofFuel = receipts.stringColumn(FUEL).isEqualTo(fuel.label());
        Table lots = receipts.where(
                state.isEmpty()
                        ? ofFuel
                        : ofFuel.and(receipts.stringColumn(STATE).isEqualTo(state)));
        return lots.intColumn(YEAR).asList().stream()
                .distinct()
                .sorted()
                .min(Comparator.comparingInt(each -> Math.abs(each - year)))
                .map(nearest -> {
                    Table own = lots.where(lots.intColumn(YEAR).isEqualTo(nearest));
                    return new HeatContent(
                            own.doubleColumn(MMBTU).sum()
                                    / own.doubleColumn(QUANTITY).sum(),
                            "receipts of " + nearest);
                });
    }

    private Optional<HeatContent> byRank(String state) {
        List<GeneratorLink> links = units.stream()
                .filter(unit -> unit.state().equals(state))
                .flatMap(unit -> tables.generators(unit).stream())
                .filter(link -> BY_RANK.containsKey(link.fuelCode()) && link.nameplateMw() > 0)
                .toList();
        double mw = links.stream().mapToDouble(GeneratorLink::nameplateMw).sum();
        double tons = links.stream()
                .mapToDouble(link -> link.nameplateMw() / BY_RANK.getOrDefault(link.fuelCode(), Double.NaN))
                .sum();
        return links.isEmpty() ? Optional.empty() : Optional.of(new HeatContent(mw / tons, "the units' ranks of coal"));
    }
}
