package cems.calibrate.internal.backcast;

import cems.calibrate.Ledger;
import cems.calibrate.Measurement;
import cems.calibrate.Quantity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** Holds one account against the monitors'. */
public record Scoring(Ledger observed, Ledger ledger) {
    private static final double QUARTER = 0.25;
    private static final double TENTH = 0.1;

    /** Coal, or the leading fuel of a fleet that has none. */
    public static String leadingFuel(Ledger observed) {
        List<String> fuels = observed.fuels();
        return fuels.contains("coal") ? "coal" : Collections.max(fuels, Comparator.comparingDouble(observed::share));
    }

    /** The columns of {@code scores.csv}. */
    public List<Measurement> errors(int units) {
        String fuel = leadingFuel(observed);
        double[] ours = ledger.hourly(Quantity.CO2_TON);
        double[] theirs = observed.hourly(Quantity.CO2_TON);
        double hourlyMiss = IntStream.range(0, ours.length)
                .mapToDouble(hour -> Math.abs(ours[hour] - theirs[hour]))
                .sum();
        double misplaced = IntStream.range(0, units)
                .mapToDouble(
                        unit -> Math.abs(ledger.ofUnit(unit, Quantity.MWH) - observed.ofUnit(unit, Quantity.MWH)) / 2)
                .sum();
        Measurement co2 = marginalCo2(1);
        Measurement part = marginalFuel(1);
        Measurement lowPart = marginalFuel(QUARTER);
        return List.of(
                error("co2", Quantity.CO2_TON),
                error(
                        "share_error_points",
                        "Share of " + fuel + " (points)",
                        ledger.share(fuel) - observed.share(fuel)),
                error("starts", Quantity.STARTS),
                error("fuel", Quantity.FUEL_MMBTU),
                error("so2", Quantity.SO2_LB),
                error("nox", Quantity.NOX_LB),
                error("hourly_co2_error_percent", "Hourly CO2 (%)", hourlyMiss / observed.total(Quantity.CO2_TON)),
                error("misplaced_mwh_percent", "Misplaced MWh (%)", misplaced / observed.total(Quantity.MWH)),
                error("marginal_co2_error_percent", "CO2 for one more MWh (%)", co2.modelled() / co2.observed() - 1),
                error(
                        "marginal_share_error_points",
                        "Its share of " + fuel + " (points)",
                        part.modelled() - part.observed()),
                error(
                        "low_marginal_share_error_points",
                        "The same at low output",
                        lowPart.modelled() - lowPart.observed()));
    }

    /** The rows of {@code response.csv}. */
    public List<Measurement> response(List<Double> prices, IntToDoubleFunction realPrices) {
        List<Measurement> rows =
                new ArrayList<>(List.of(marginalCo2(1), marginalCo2(QUARTER), marginalFuel(1), marginalFuel(QUARTER)));
        int[] lowest = lowestHours(0, TENTH);
        for (String fuel : observed.fuels()) {
            rows.add(both(
                    "lowest_tenth_units_on_" + fuel,
                    "Units on in the tenth of hours with least output: " + fuel,
                    each -> mean(each.ofFuel(fuel, Quantity.HOURS_ON), lowest)));
            rows.add(both(
                    "lowest_tenth_mw_" + fuel,
                    "Their output (MW): " + fuel,
                    each -> mean(each.ofFuel(fuel, Quantity.MWH), lowest)));
        }
        int[] priced = IntStream.range(0, prices.size())
                .filter(hour -> Double.isFinite(realPrices.applyAsDouble(hour)))
                .toArray();
        if (priced.length > 1) {
            double[] real = Arrays.stream(priced).mapToDouble(realPrices).toArray();
            double[] ours = Arrays.stream(priced).mapToDouble(prices::get).toArray();
            for (int percent = 25; percent < 100; percent += 25) {
                rows.add(new Measurement(
                        "price_p" + percent,
                        "Price that " + percent + "% of hours lie below ($/MWh)",
                        StatUtils.percentile(real, percent),
                        StatUtils.percentile(ours, percent)));
            }
            rows.add(new Measurement(
                    "price_rank_correlation",
                    "Rank correlation with the real prices",
                    1,
                    new SpearmansCorrelation().correlation(real, ours)));
        }
        return rows;
    }

    private Measurement marginalCo2(double shareOfHours) {
        return marginal(
                "co2_ton_per_mwh", "Tons of CO2 for one more MWh", shareOfHours, each -> each.hourly(Quantity.CO2_TON));
    }

    private Measurement marginalFuel(double shareOfHours) {
        String fuel = leadingFuel(observed);
        return marginal(
                fuel + "_mwh_per_mwh",
                "The part of one more MWh that is " + fuel,
                shareOfHours,
                each -> each.ofFuel(fuel, Quantity.MWH));
    }

    /** The least-squares slope of hour-to-hour changes on those of the fleet's output. */
    private Measurement marginal(String key, String text, double shareOfHours, Function<Ledger, double[]> amount) {
        int[] hours = lowestHours(1, shareOfHours);
        boolean all = shareOfHours == 1;
        return both(
                all ? key : "lowest_quarter_" + key,
                all ? text : text + ", in the quarter of hours with least output",
                each -> {
                    double[] mwh = each.hourly(Quantity.MWH);
                    double[] values = amount.apply(each);
                    SimpleRegression line = new SimpleRegression();
                    Arrays.stream(hours)
                            .forEach(hour -> line.addData(mwh[hour] - mwh[hour - 1], values[hour] - values[hour - 1]));
                    return line.getSlope();
                });
    }

    private int[] lowestHours(int first, double share) {
        double[] mwh = observed.hourly(Quantity.MWH);
        return IntStream.range(first, mwh.length)
                .boxed()
                .sorted(Comparator.comparingDouble(hour -> mwh[hour]))
                .limit((long) Math.ceil(share * (mwh.length - first)))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private static double mean(double[] values, int[] hours) {
        return Arrays.stream(hours).mapToDouble(hour -> values[hour]).average().orElse(Double.NaN);
    }

    private Measurement both(String key, String text, ToDoubleFunction<Ledger> figure) {
        return new Measurement(key, text, figure.applyAsDouble(observed), figure.applyAsDouble(ledger));
    }

    private Measurement error(String key, Quantity quantity) {
        return error(key + "_error_percent", quantity.text() + " (%)", ledger.error(observed, quantity));
    }

    private static Measurement error(String key, String text, double share) {
        return new Measurement(key, text, 0, Double.isFinite(share) ? 100 * share : Double.NaN);
    }
}
