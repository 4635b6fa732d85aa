package cems.study.internal.settings;

import cems.ingest.SeriesOptions;
import cems.ingest.SeriesOptions.TimeBasis;
import cems.ingest.TableOptions;
import cems.ingest.TableOptions.DateOrder;
import cems.ingest.TableOptions.DecimalMark;
import cems.model.Pollutant;
import cems.study.Settings;
import cems.study.internal.settings.Key.Shape;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.Objects;

/** The settings that state a case. */
public final class CaseKeys {
    static final KeyGroup COMMON = new KeyGroup("The case", "CASE");
    static final KeyGroup PRICES = new KeyGroup("Prices and caps", "CASE").rare();
    static final KeyGroup RESOURCES = new KeyGroup("Resources and reserve", "CASE").rare();
    static final KeyGroup NETWORK = new KeyGroup("The network", "CASE", "NETWORK").rare();
    static final KeyGroup COLUMNS = new KeyGroup("Reading series", "CASE", "SERIES").rare();
    static final KeyGroup TABLES = new KeyGroup("Reading tables", "CASE", "TABLES").rare();

    public static final Key<Path> CASE =
            COMMON.add("case", "PATH", Parse.PATH, "A case folder, or another tool's case. Flags win over it.");
    public static final Key<Path> FLEET =
            COMMON.file("fleet", "The units, as calibrate writes them.").as(Shape.FILES);
    public static final Key<Path> SERIES = COMMON.file("series", "Hourly demand and wind: ours, ERCOT's or EIA-930's.")
            .as(Shape.FILES);
    public static final Key<Path> PGLIB = COMMON.file("pglib", "A pglib-uc case, in place of --fleet and --series.");
    public static final Key<LocalDateTime> FROM =
            COMMON.add("from", "DATE", Parse.HOUR, "The first day or hour, in local standard time.");
    public static final Key<Integer> HOURS =
            COMMON.add("hours", "N", Parse.count(1, Integer.MAX_VALUE), "How many hours. Default: all.");
    public static final Key<Double> WIND_BID = COMMON.add(
                    "wind_bid", "PRICE", Parse.NUMBER, "$/MWh. Curtailed wind costs minus this.")
            .orElse("0");
    public static final Key<Double> WIND_SCALE =
            COMMON.add("wind_scale", "X", Parse.AMOUNT, "Multiplies the wind.").orElse("1");
    public static final Key<String> MUST_TAKE = COMMON.add(
                    "must_take", "COLUMN,...", String::strip, "Output to subtract from demand, such as nuclear_mw.")
            .as(Shape.COMMA_LIST);

    public static final Key<Double> FUEL_PRICE = PRICES.add(
                    "fuel_price", "FUEL=PRICE", Parse.AMOUNT, "$/MMBtu, such as gas=3.37, in place of the fleet's.")
            .as(Shape.PAIRS);
    public static final Key<Path> FUEL_PRICES =
            PRICES.file("fuel_prices", "Prices by fuel, plant or unit, and by month, day or hour.");
    public static final Key<Double> UNSERVED_PRICE = PRICES.add(
                    "unserved_price", "PRICE", Parse.LIMIT, "$/MWh of demand not met; inf forbids it.")
            .orElse("1000");
    public static final Key<Double> SPILL_PRICE =
            PRICES.add("spill_price", "PRICE", Parse.LIMIT, "Let thermal output be thrown away, at so many $/MWh.");
    private static final Map<Pollutant, Key<Double>> EMISSION_PRICE = Map.of(
            Pollutant.CO2,
            PRICES.add("co2_price", "PRICE", Parse.AMOUNT, "$/short ton.").orElse("0"),
            Pollutant.SO2,
            PRICES.add("so2_price", "PRICE", Parse.AMOUNT, "$/lb.").orElse("0"),
            Pollutant.NOX,
            PRICES.add("nox_price", "PRICE", Parse.AMOUNT, "$/lb.").orElse("0"));
    private static final Map<Pollutant, Key<Double>> EMISSION_CAP = Map.of(
            Pollutant.CO2,
            PRICES.add("co2_cap", "TONS", Parse.CAP, "The most CO2 over all hours, starts included."),
            Pollutant.SO2,
            PRICES.add("so2_cap", "LB", Parse.CAP, "The same for SO2."),
            Pollutant.NOX,
            PRICES.add("nox_cap", "LB", Parse.CAP, "The same for NOx."));

    public static final Key<Boolean> ACTUALS =
            RESOURCES.toggle("actuals", "Take a case's real-time series, where it also has day-ahead ones.");
    public static final Key<Path> OUTAGES = RESOURCES.file("outages", "Outages, derates and must-run hours.");
    public static final Key<Path> STORAGE = RESOURCES.file("storage", "Batteries and pumped storage.");
    public static final Key<Path> HYDRO = RESOURCES.file("hydro", "Hydro plants, with inflow and minimum flow.");
    public static final Key<Path> HYDRO_BUDGETS =
            RESOURCES.file("hydro_budgets", "Their energy for each period, in place of inflow.");
    public static final Key<Double> RENEWABLE = RESOURCES
            .add("renewable", "COLUMN=BID", Parse.NUMBER, "Another column that can be curtailed, such as solar_mw=0.")
            .as(Shape.PAIRS);
    public static final Key<Path> RENEWABLES = RESOURCES.file("renewables", "Many such sources, each with its column.");
    public static final Key<Path> HISTORY = RESOURCES.file("history", "Recorded spells, which give the initial state.");
    public static final Key<String> RESERVE =
            RESOURCES.add("reserve", "COLUMN", Parse.TEXT, "The column with the spinning reserve to hold, in MW.");
    public static final Key<Double> RESERVE_DEMAND_SHARE = RESOURCES
            .add("reserve_demand_share", "SHARE", Parse.SHARE, "Hold this share of demand, before must-take.")
            .orElse("0");
    public static final Key<Double> RESERVE_WIND_SHARE = RESOURCES
            .add("reserve_wind_share", "SHARE", Parse.SHARE, "Hold this share of the available wind.")
            .orElse("0");
    public static final Key<Double> RESERVE_SHORTFALL_PRICE = RESOURCES.add(
            "reserve_shortfall_price", "PRICE", Parse.LIMIT, "$/MWh not held. Default: half of --unserved-price.");

    public static final Key<Path> BUSES = NETWORK.file("buses", "Buses or zones, with their shares of demand.");
    public static final Key<Path> LINES = NETWORK.file("lines", "Lines, links and interfaces, with their limits.");
    public static final Key<Path> LINE_LIMITS = NETWORK.file("line_limits", "Other limits for some hours.");
    public static final Key<Path> BUS_DEMAND =
            NETWORK.file("bus_demand", "Demand by hour and bus, in place of shares.");
    public static final Key<LineOutages> LINE_OUTAGES =
            NETWORK.choice("line_outages", LineOutages.values(), "The outages to be secure against. Default: listed.");
    public static final Key<Double> OVERFLOW_PRICE =
            NETWORK.add("overflow_price", "PRICE", Parse.LIMIT, "$/MWh over any limit, in place of the lines' own.");
    public static final Key<Boolean> ONE_BUS =
            NETWORK.add("one_bus", "", Parse.TRUTH, "Leave the network out.").as(Shape.SWITCH);

    public static final Key<String> DEMAND_COLUMN =
            COLUMNS.add("demand_column", "[FILE:]NAME", Parse.TEXT, "The column that holds demand.");
    public static final Key<String> WIND_COLUMN =
            COLUMNS.add("wind_column", "[FILE:]NAME", Parse.TEXT, "The column that holds wind.");
    private static final Key<String> AREA =
            COLUMNS.add("area", "CODE", Parse.TEXT, "The area to take from an EIA-930 file, such as ERCO.");
    private static final Key<TimeBasis> TIME_BASIS =
            COLUMNS.choice("time_basis", TimeBasis.values(), "What times without a zone mean.");
    private static final Key<Integer> UTC_OFFSET = COLUMNS.add(
            "utc_offset", "HOURS", Parse.count(-12, 14), "The fleet's standard time, such as -6, for series in UTC.");
    private static final Key<Integer> FILL_GAPS = COLUMNS.add(
                    "fill_gaps",
                    "HOURS",
                    Parse.count(0, Integer.MAX_VALUE),
                    "Bridge gaps and spikes up to this long, and list them.")
            .orElse("0");

    private static final Key<DateOrder> DATE_ORDER =
            TABLES.choice("date_order", DateOrder.values(), "How to read a date such as 03/04/2017.");
    private static final Key<DecimalMark> DECIMAL =
            TABLES.choice("decimal", DecimalMark.values(), "How to read a number such as 1,234.");
    private static final Key<Charset> ENCODING =
            TABLES.add("encoding", "NAME", Parse::encoding, "For files that are neither Unicode nor Windows-1252.");
    private static final Key<String> SHEET =
            TABLES.add("sheet", "NAME", Parse.TEXT, "The sheet to read, where a workbook has several.");

    /** Those that the case lists, all that do not split the grid, or none. */
    public enum LineOutages {
        LISTED,
        ALL,
        NONE
    }

    private CaseKeys() {}

    public static Key<Double> price(Pollutant pollutant) {
        return Objects.requireNonNull(EMISSION_PRICE.get(pollutant));
    }

    public static Key<Double> cap(Pollutant pollutant) {
        return Objects.requireNonNull(EMISSION_CAP.get(pollutant));
    }

    public static TableOptions tableOptions(Settings settings) {
        return TableOptions.DEFAULT
                .withDateOrder(DATE_ORDER.find(settings).orElse(null))
                .withDecimalMark(DECIMAL.find(settings).orElse(null))
                .withEncoding(ENCODING.find(settings).orElse(null))
                .withSheet(SHEET.find(settings).orElse(null));
    }

    /** A folder's {@code utc_offset} states its clock, and only one among {@code given} must have times to act on. */
    public static SeriesOptions seriesOptions(Settings settings, Settings given) {
        return SeriesOptions.DEFAULT
                .withTables(tableOptions(settings))
                .withFrom(FROM.find(settings).orElse(null))
                .withHours(HOURS.find(settings).orElse(null))
                .withMustTake(MUST_TAKE.all(settings))
                .withDemandColumn(DEMAND_COLUMN.find(settings).orElse(null))
                .withWindColumn(WIND_COLUMN.find(settings).orElse(null))
                .withArea(AREA.find(settings).orElse(null))
                .withTimeBasis(TIME_BASIS.find(settings).orElse(null))
                .withRecordsOffset(
                        UTC_OFFSET.find(settings).map(ZoneOffset::ofHours).orElse(null))
                .withStandardOffset(
                        UTC_OFFSET.find(given).map(ZoneOffset::ofHours).orElse(null))
                .withFillGaps(FILL_GAPS.get(settings));
    }
}
