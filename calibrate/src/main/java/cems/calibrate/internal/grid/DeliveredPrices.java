package cems.calibrate.internal.grid;

import cems.ingest.DateRange;
import cems.ingest.Fuel;
import cems.ingest.MonitoredUnit;
import cems.ingest.Plant;
import cems.ingest.PlantTables;
import cems.model.Case;
import cems.model.Unit;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/**
 * What each unit pays for fuel on each day: its plant's price for the month, else its state's, else the nation's. Gas
 * moves within the month as the spot price does, and keeps the month's mean.
 */
final class DeliveredPrices {
    /** A month's receipts below this, about a day's fuel for 500 MW, may be mostly fixed charges. */
    private static final double SMALL_LOT_MMBTU = 100_000;

    /** A small lot's price is passed over if it is so many times above or below the next source's. */
    private static final double ABSURD_RATIO = 3;

    private static final String WANTED = "wanted";

    /** Units that pay the same. */
    private record Buyer(int plantId, String state, Fuel fuel) {}

    private record MonthlyPrice(double perMmbtu, PriceOffers.Basis basis, double mmbtu, String source) {}

    private final SpotGas spot;
    private final List<YearMonth> months = new ArrayList<>();
    private final Map<String, Buyer> buyerOfUnit = new HashMap<>();
    private final List<Buyer> buyers;
    private final List<MonthlyPrice> chosen = new ArrayList<>();
    private final List<String> passedOver = new ArrayList<>();

    /** {@code monitored} describes each unit of the fleet, in the same order. */
    DeliveredPrices(PlantTables tables, List<Unit> fleet, List<MonitoredUnit> monitored, DateRange days) {
        spot = new SpotGas(tables.fuelPrices());
        for (YearMonth month = YearMonth.from(days.from());
                !month.atDay(1).isAfter(days.to());
                month = month.plusMonths(1)) {
            months.add(month);
        }
        Set<Buyer> all = new LinkedHashSet<>();
        for (int index = 0; index < fleet.size(); index++) {
            MonitoredUnit unit = monitored.get(index);
            Optional<Plant> plant = tables.plantOf(unit);
            Buyer buyer = new Buyer(
                    plant.map(Plant::id).orElse(unit.facilityId()),
                    plant.map(Plant::state).filter(state -> !state.isEmpty()).orElse(unit.state()),
                    pricedAs(fleet.get(index).fuel()));
            buyerOfUnit.put(unit.id(), buyer);
            all.add(buyer);
        }
        buyers = List.copyOf(all);
        Set<String> states = buyers.stream().map(Buyer::state).collect(Collectors.toSet());
        choose(new PriceOffers(tables.fuelPrices(), new HeatContents(tables, monitored), spot, states, months).table());
    }

    /** EIA prices no wood or other fuel, so they borrow as the built-in prices do. */
    private static Fuel pricedAs(String fuel) {
        return switch (fuel) {
            case "coal", "wood" -> Fuel.COAL;
            case "oil" -> Fuel.OIL;
            case "petcoke" -> Fuel.PETCOKE;
            default -> Fuel.GAS;
        };
    }

    private void choose(Table offers) {
        IntColumn wanted = IntColumn.create(WANTED);
        StringColumn keys = StringColumn.create(PriceOffers.KEY);
        for (int index = 0; index < buyers.size() * months.size(); index++) {
            Buyer buyer = buyers.get(index / months.size());
            for (String place : List.of(Integer.toString(buyer.plantId()), buyer.state(), PriceOffers.NATION)) {
                wanted.append(index);
                keys.append(PriceOffers.key(place, buyer.fuel(), months.get(index % months.size())));
            }
        }
        Table matches =
                Table.create(wanted, keys).joinOn(PriceOffers.KEY).with(offers).join();
        Map<Integer, List<MonthlyPrice>> bestFirst = new TreeMap<>();
        for (Row row : matches.sortAscendingOn(WANTED, PriceOffers.RANK)) {
            bestFirst
                    .computeIfAbsent(row.getInt(WANTED), any -> new ArrayList<>())
                    .add(new MonthlyPrice(
                            row.getDouble(PriceOffers.PRICE),
                            PriceOffers.BEST_FIRST.get(row.getInt(PriceOffers.RANK)),
                            row.getDouble(PriceOffers.MMBTU),
                            row.getString(PriceOffers.SOURCE)));
        }
        bestFirst.forEach((index, prices) -> chosen.add(firstCredible(index, prices)));
    }

    /** The last of the prices is the built-in one, which always stands. */
    private MonthlyPrice firstCredible(int index, List<MonthlyPrice> bestFirst) {
        MonthlyPrice standing = bestFirst.get(bestFirst.size() - 1);
        MonthlyPrice refused = null;
        for (int rank = bestFirst.size() - 2; rank >= 0; rank--) {
            MonthlyPrice price = bestFirst.get(rank);
            double ratio = price.perMmbtu() / standing.perMmbtu();
            boolean small = price.mmbtu() > 0 && price.mmbtu() < SMALL_LOT_MMBTU;
            boolean absurd = ratio <= 0 || (small && Math.max(ratio, 1 / ratio) > ABSURD_RATIO);
            refused = absurd ? price : null;
            standing = absurd ? standing : price;
        }
        if (refused != null) {
            Buyer buyer = buyers.get(index / months.size());
            passedOver.add(String.format(
                    Locale.ROOT,
                    "%.2f $/MMBtu for %s at plant %d in %s",
                    refused.perMmbtu(),
                    buyer.fuel().label(),
                    buyer.plantId(),
                    months.get(index % months.size())));
        }
        return standing;
    }

    /** A unit's price in each of so many hours, to a tenth of a cent. */
    double[] hourly(String unitId, LocalDateTime start, int hours) {
        Buyer buyer = Objects.requireNonNull(buyerOfUnit.get(unitId));
        double[] prices = new double[hours];
        int first = buyers.indexOf(buyer) * months.size();
        for (int month = 0; month < months.size(); month++) {
            YearMonth when = months.get(month);
            OptionalDouble spotMean = buyer.fuel() == Fuel.GAS ? spot.mean(when) : OptionalDouble.empty();
            for (int day = 1; day <= when.lengthOfMonth(); day++) {
                double shape = spotMean.isPresent() ? spot.on(when.atDay(day)) / spotMean.getAsDouble() : 1;
                long from = ChronoUnit.HOURS.between(start, when.atDay(day).atStartOfDay());
                Arrays.fill(
                        prices,
                        (int) Math.max(0, Math.min(hours, from)),
                        (int) Math.max(0, Math.min(hours, from + 24)),
                        Math.round(1000 * shape * chosen.get(first + month).perMmbtu()) / 1000.0);
            }
        }
        return prices;
    }

    /** Gives every unit of a case its hourly prices. */
    Case layOn(Case problem) {
        Case.Builder priced = problem.toBuilder();
        problem.units()
                .forEach(unit -> priced.fuelPrices(unit.id(), hourly(unit.id(), problem.time(0), problem.hours())));
        return priced.build();
    }

    /** A row for each plant, fuel and month. */
    Table sources() {
        List<Integer> rows = IntStream.range(0, chosen.size()).boxed().toList();
        Function<Integer, Buyer> buyer = index -> buyers.get(index / months.size());
        return Table.create(
                IntColumn.create(
                        "plant_id",
                        rows.stream().mapToInt(index -> buyer.apply(index).plantId())),
                StringColumn.create("state", rows.stream().map(buyer).map(Buyer::state)),
                StringColumn.create(
                        "fuel",
                        rows.stream().map(index -> buyer.apply(index).fuel().label())),
                StringColumn.create(
                        "month",
                        rows.stream()
                                .map(index -> months.get(index % months.size()).toString())),
                DoubleColumn.create(PriceOffers.PRICE, chosen.stream().mapToDouble(MonthlyPrice::perMmbtu)),
                StringColumn.create("level", chosen.stream().map(price -> price.basis().level)),
                StringColumn.create(PriceOffers.SOURCE, chosen.stream().map(MonthlyPrice::source)));
    }

    /** Says what the store lacked, and what was not believed. */
    void tell(Consumer<String> notices) {
        Set<String> builtIn = new TreeSet<>();
        for (int index = 0; index < chosen.size(); index++) {
            if (chosen.get(index).basis() == PriceOffers.Basis.BUILT_IN) {
                builtIn.add(buyers.get(index / months.size()).fuel().label());
            }
        }
        if (!builtIn.isEmpty()) {
            notices.accept("The built-in US averages of 2017 stand in months for which the store has no price of "
                    + String.join(" or ", builtIn)
                    + ". Ingest EIA-923 for those months, or give a later command --fuel-price.");
        }
        List<YearMonth> flat =
                months.stream().filter(month -> spot.mean(month).isEmpty()).toList();
        if (!flat.isEmpty() && buyers.stream().anyMatch(buyer -> buyer.fuel() == Fuel.GAS)) {
            notices.accept("Gas has one price for the whole month in " + flat.size() + " of the months, the first "
                    + flat.get(0) + ", because the store lacks Henry Hub's daily prices for them.");
        }
        if (!passedOver.isEmpty()) {
            notices.accept(
                    "Passed over " + passedOver.size() + " monthly fuel prices that are not above 0, or that are of"
                            + " small deliveries and far from the wider market's, such as " + passedOver.get(0) + ".");
        }
    }
}
