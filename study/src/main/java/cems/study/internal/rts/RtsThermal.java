package cems.study.internal.rts;

import cems.ingest.internal.table.NamedRow;
import cems.model.Emissions;
import cems.model.FuelCurve;
import cems.model.StartTier;
import cems.model.Unit;
import cems.study.internal.exchange.CostPoints;
import cems.study.internal.exchange.LeftOut;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A thermal unit of {@code gen.csv}, read as Prescient reads it. */
final class RtsThermal {
    private static final int MOST_POINTS = 20;
    private static final List<String> WARMTHS = List.of("Hot", "Warm", "Cold");
    private static final String PRICE = "Fuel Price $/MMBTU";
    private static final String RAMP = "Ramp Rate MW/Min";
    private static final String START_COST = "Non Fuel Start Cost $";
    private static final String STOP_COST = "Non Fuel Shutdown Cost $";
    private static final Map<String, String> FUELS =
            Map.of("c", "coal", "g", "gas", "ng", "gas", "o", "oil", "n", "nuclear", "", "thermal");
    private static final Map<String, String> TYPES = Map.of("ct", "combustion_turbine", "cc", "combined_cycle");

    private RtsThermal() {}

    static Stream<String> columns() {
        return Stream.of(
                        Stream.of(
                                "Fuel",
                                "Min Down Time Hr",
                                "Min Up Time Hr",
                                RAMP,
                                START_COST,
                                STOP_COST,
                                PRICE,
                                "VOM",
                                "HR_avg_0"),
                        WARMTHS.stream().flatMap(warmth -> Stream.of(time(warmth), heat(warmth))),
                        Stream.of("CO2", "SO2", "NOX").map(RtsThermal::rate),
                        IntStream.range(0, MOST_POINTS)
                                .boxed()
                                .flatMap(point -> Stream.of("Output_pct_" + point, "HR_incr_" + point)))
                .flatMap(Function.identity());
    }

    private static String time(String warmth) {
        return "Start Time " + warmth + " Hr";
    }

    private static String heat(String warmth) {
        return "Start Heat " + warmth + " MBTU";
    }

    private static String rate(String pollutant) {
        return "Emissions " + pollutant + " Lbs/MMBTU";
    }

    /** A unit starts and stops at its minimum. */
    static Unit.Builder read(NamedRow row, LeftOut leftOut) {
        double minMw = row.amount("PMin MW");
        double ramp = 60 * row.amountOr(RAMP, Double.POSITIVE_INFINITY);
        int minDown = hours(row, "Min Down Time Hr");
        String fuel = row.text("Fuel").toLowerCase(Locale.ROOT);
        String type = row.text("Unit Type").toLowerCase(Locale.ROOT);
        Emissions rates = new Emissions(
                pounds(row, "CO2", leftOut) / 2000, pounds(row, "SO2", leftOut), pounds(row, "NOX", leftOut));
        return Unit.builder(row.text("GEN UID"), FUELS.getOrDefault(fuel, fuel))
                .type(TYPES.getOrDefault(type, type))
                .minMw(minMw)
                .maxMw(row.amount("PMax MW"))
                .fuelCurve(curve(row))
                .fuelPricePerMmbtu(row.amount(PRICE))
                .variableCostPerMwh(row.amountOr("VOM", 0))
                .emissionsPerMmbtu(rates)
                .rampUpMwPerHour(ramp)
                .rampDownMwPerHour(ramp)
                .startupLimitMw(minMw)
                .shutdownLimitMw(minMw)
                .shutdownCost(row.amountOr(STOP_COST, 0))
                .minUpHours(hours(row, "Min Up Time Hr"))
                .minDownHours(minDown)
                .startTiers(tiers(row, minDown, rates));
    }

    private static int hours(NamedRow row, String name) {
        return (int) Math.max(1, Math.ceil(row.amountOr(name, 1)));
    }

    private static double pounds(NamedRow row, String pollutant, LeftOut leftOut) {
        if (row.text(rate(pollutant)).equalsIgnoreCase("Unit-specific")) {
            leftOut.add(pollutant + " rates that are given as \"Unit-specific\", and count as 0", row.text("GEN UID"));
            return 0;
        }
        return row.amountOr(rate(pollutant), 0);
    }

    /** Heat rates are in Btu/kWh: the mean up to the first point, and then the increment up to each. */
    private static FuelCurve curve(NamedRow row) {
        int count = (int) IntStream.range(1, MOST_POINTS)
                        .takeWhile(point -> row.has("Output_pct_" + point) && row.number("Output_pct_" + point) > 0)
                        .count()
                + 1;
        double[] mw = IntStream.range(0, count)
                .mapToDouble(point -> row.amount("Output_pct_" + point) * row.amount("PMax MW"))
                .toArray();
        double[] mmbtu = new double[count];
        mmbtu[0] = mw[0] * row.amount("HR_avg_0") / 1000;
        for (int point = 1; point < count; point++) {
            mmbtu[point] = mmbtu[point - 1] + (mw[point] - mw[point - 1]) * row.amount("HR_incr_" + point) / 1000;
        }
        return count == 1 ? FuelCurve.line(row.amount("HR_avg_0") / 1000, 0) : CostPoints.curve(mw, mmbtu);
    }

    /** Of starts that apply after the same hours off, the colder stands. */
    private static List<StartTier> tiers(NamedRow row, int minDown, Emissions rates) {
        SortedMap<Integer, Double> fuelByHours = new TreeMap<>();
        WARMTHS.stream()
                .filter(warmth -> row.has(time(warmth)) && row.has(heat(warmth)))
                .forEach(warmth ->
                        fuelByHours.put(Math.max(minDown, hours(row, time(warmth))), row.amount(heat(warmth))));
        List<StartTier> tiers = new ArrayList<>();
        (fuelByHours.isEmpty() ? Map.of(0, 0.0) : fuelByHours)
                .forEach((hours, fuel) -> tiers.add(new StartTier(
                        tiers.isEmpty() ? 0 : hours, fuel, rates.times(fuel), row.amountOr(START_COST, 0))));
        return tiers;
    }
}
