package cems.calibrate.internal.grid;

import cems.calibrate.FleetFile;
import cems.ingest.DateRange;
import cems.ingest.Fuel;
import cems.ingest.FuelQuote;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** Every price in $/MMBtu that the store has for some months, by place, fuel and month. */
final class PriceOffers {
    static final String KEY = "key";
    static final String RANK = "rank";
    static final String PRICE = "price_per_mmbtu";
    static final String MMBTU = "mmbtu";
    static final String SOURCE = "source";
    static final String NATION = "US";
    static final List<Basis> BEST_FIRST = List.of(Basis.values());

    /** The kinds of price, the most trusted first. */
    enum Basis {
        PLANT_RECEIPTS("plant"),
        STATE_PRICE("state"),
        STATE_RECEIPTS("state"),
        STATE_YEAR("state"),
        NATIONAL_PRICE("nation"),
        NATIONAL_RECEIPTS("nation"),
        NATIONAL_YEAR("nation"),
        SPOT("nation"),
        BUILT_IN("built in");

        final String level;

        Basis(String level) {
            this.level = level;
        }
    }

    private final StringColumn keys = StringColumn.create(KEY);
    private final IntColumn ranks = IntColumn.create(RANK);
    private final DoubleColumn prices = DoubleColumn.create(PRICE);
    private final DoubleColumn heat = DoubleColumn.create(MMBTU);
    private final StringColumn sources = StringColumn.create(SOURCE);
    private final List<YearMonth> months;

    PriceOffers(
            List<FuelQuote> quotes, HeatContents contents, SpotGas spot, Set<String> states, List<YearMonth> months) {
        this.months = months;
        List<FuelQuote> receipts = new ArrayList<>();
        for (FuelQuote quote : quotes) {
            if (quote.survey() == FuelQuote.Survey.RECEIPTS) {
                if (!Double.isNaN(quote.price())
                        && months.contains(YearMonth.from(quote.days().from()))) {
                    receipts.add(quote);
                }
            } else if (quote.survey() != FuelQuote.Survey.HENRY_HUB
                    && (quote.state().isEmpty() || states.contains(quote.state()))) {
                addPublished(quote, contents);
            }
        }
        addReceipts(receipts, lot -> Integer.toString(lot.plantId()), Basis.PLANT_RECEIPTS, "the plant's");
        addReceipts(receipts, FuelQuote::state, Basis.STATE_RECEIPTS, "the state's");
        addReceipts(receipts, lot -> NATION, Basis.NATIONAL_RECEIPTS, "the nation's");
        for (YearMonth month : months) {
            spot.mean(month)
                    .ifPresent(mean ->
                            add(key(NATION, Fuel.GAS, month), Basis.SPOT, mean, 0, "Henry Hub, without transport"));
            for (Fuel fuel : Fuel.values()) {
                add(
                        key(NATION, fuel, month),
                        Basis.BUILT_IN,
                        FleetFile.builtInFuelPrice(fuel.label()).orElseThrow(),
                        0,
                        "the built-in US average of 2017");
            }
        }
    }

    static String key(String place, Fuel fuel, YearMonth month) {
        return place + " " + fuel.label() + " " + month;
    }

    Table table() {
        return Table.create("offers", keys, ranks, prices, heat, sources);
    }

    private void addPublished(FuelQuote quote, HeatContents contents) {
        boolean nation = quote.state().isEmpty();
        boolean yearly = quote.days().equals(DateRange.year(quote.days().from().getYear()));
        Basis ofPart = nation ? Basis.NATIONAL_PRICE : Basis.STATE_PRICE;
        Basis ofYear = nation ? Basis.NATIONAL_YEAR : Basis.STATE_YEAR;
        String place = nation ? NATION : quote.state();
        for (YearMonth month : months) {
            if (!month.atDay(1).isBefore(quote.days().from())
                    && !month.atDay(1).isAfter(quote.days().to())) {
                HeatContents.HeatContent content = contents.of(quote);
                add(
                        key(place, quote.fuel(), month),
                        yearly ? ofYear : ofPart,
                        quote.price() / content.mmbtu(),
                        0,
                        String.format(
                                Locale.ROOT,
                                "EIA's price for %s, at %.4g MMBtu/%s (%s)",
                                place,
                                content.mmbtu(),
                                quote.fuel() == Fuel.COAL ? "ton" : "Mcf",
                                content.source()));
            }
        }
    }

    private void addReceipts(List<FuelQuote> receipts, Function<FuelQuote, String> place, Basis basis, String whose) {
        if (receipts.isEmpty()) {
            return;
        }
        Table lots = Table.create(
                StringColumn.create(
                        KEY,
                        receipts.stream()
                                .map(lot -> key(
                                        place.apply(lot),
                                        lot.fuel(),
                                        YearMonth.from(lot.days().from())))),
                DoubleColumn.create("dollars", receipts.stream().mapToDouble(lot -> lot.price() * lot.mmbtu())),
                DoubleColumn.create(MMBTU, receipts.stream().mapToDouble(FuelQuote::mmbtu)));
        for (Row row : Summaries.sums(lots, KEY)) {
            double mmbtu = row.getDouble(MMBTU);
            add(row.getString(KEY), basis, row.getDouble("dollars") / mmbtu, mmbtu, whose + " receipts in EIA-923");
        }
    }

    private void add(String key, Basis basis, double price, double mmbtu, String source) {
        keys.append(key);
        ranks.append(BEST_FIRST.indexOf(basis));
        prices.append(price);
        heat.append(mmbtu);
        sources.append(source);
    }
}
