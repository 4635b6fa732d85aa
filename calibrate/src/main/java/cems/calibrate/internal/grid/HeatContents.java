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
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Turns EIA's prices by the short ton or the Mcf into prices by the MMBtu. */
final class HeatContents {
    /** These and the ranks' are means of the nation's receipts in EIA-923 for 2020. */
    private static final double GAS_MMBTU_PER_MCF = 1.033;

    private static final double COAL_MMBTU_PER_TON = 19.0;
    private static final Map<String, Double> BY_RANK = Map.of("BIT", 23.5, "SUB", 17.5, "LIG", 12.9, "WC", 10.5);

    /** So many MMBtu in a ton or an Mcf, and how that is known. */
    record HeatContent(double mmbtu, String source) {}

    private final List<FuelQuote> receipts;
    private final PlantTables tables;
    private final List<MonitoredUnit> units;
    private final Map<List<Object>, HeatContent> known = new HashMap<>();

    HeatContents(PlantTables tables, List<MonitoredUnit> units) {
        this.tables = tables;
        this.units = units;
        receipts = tables.fuelPrices().stream()
                .filter(quote -> quote.survey() == FuelQuote.Survey.RECEIPTS)
                .toList();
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
        Map<Integer, List<FuelQuote>> byYear = receipts.stream()
                .filter(lot ->
                        lot.fuel() == fuel && (state.isEmpty() || lot.state().equals(state)))
                .collect(Collectors.groupingBy(lot -> lot.days().from().getYear(), TreeMap::new, Collectors.toList()));
        return byYear.entrySet().stream()
                .min(Comparator.comparingInt(lots -> Math.abs(lots.getKey() - year)))
                .map(lots -> new HeatContent(
                        lots.getValue().stream().mapToDouble(FuelQuote::mmbtu).sum()
                                / lots.getValue().stream()
                                        .mapToDouble(FuelQuote::quantity)
                                        .sum(),
                        "receipts of " + lots.getKey()));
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
