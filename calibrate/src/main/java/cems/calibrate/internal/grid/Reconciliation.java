package cems.calibrate.internal.grid;

import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** Sets a given load against the fleet's output and the other output that is given. Hours that lack a value do not count. */
final class Reconciliation {
    /** How many hours apart two clocks are looked for. */
    private static final int FARTHEST_SHIFT = 8;

    /** A shift must raise the correlation by this much to be taken for a wrong clock. */
    private static final double CLEARLY_BETTER = 0.05;

    private static final int FEWEST_HOURS = 72;

    /** A difference above this share of load is more than small plants and losses explain. */
    private static final double LARGE_SHARE = 0.1;

    private final LocalDateTime start;
    private final double[] loadMw;
    private final Map<String, double[]> supplyMw;
    private final double[] differenceMw;
    private final double[] fleetMw;

    /** The fleet is the first of the supplies. */
    Reconciliation(LocalDateTime start, double[] loadMw, Map<String, double[]> supplyMw) {
        this.start = start;
        this.loadMw = loadMw;
        this.supplyMw = supplyMw;
        fleetMw = supplyMw.values().iterator().next();
        differenceMw = IntStream.range(0, loadMw.length)
                .mapToDouble(hour -> loadMw[hour]
                        - supplyMw.values().stream().mapToDouble(mw -> mw[hour]).sum())
                .toArray();
    }

    Table table() {
        Table table = Table.create(
                StringColumn.create(
                        "time",
                        IntStream.range(0, loadMw.length)
                                .mapToObj(hour -> start.plusHours(hour).toString())),
                DoubleColumn.create("load_mw", loadMw));
        supplyMw.forEach((name, mw) -> table.addColumns(DoubleColumn.create(name + "_mw", mw)));
        return table.addColumns(DoubleColumn.create("difference_mw", differenceMw));
    }

    /** The result in a sentence. A large difference and a likely wrong clock are told to {@code notices}. */
    String explain(Consumer<String> notices) {
        int[] known = IntStream.range(0, loadMw.length)
                .filter(hour -> !Double.isNaN(differenceMw[hour]))
                .toArray();
        if (known.length == 0) {
            return "No hour has both a load and all other output, so the two cannot be compared.";
        }
        double load =
                Arrays.stream(known).mapToDouble(hour -> loadMw[hour]).average().orElseThrow();
        double mean = Arrays.stream(known)
                .mapToDouble(hour -> differenceMw[hour])
                .average()
                .orElseThrow();
        double spread = Math.sqrt(Arrays.stream(known)
                .mapToDouble(hour -> Math.pow(differenceMw[hour] - mean, 2))
                .average()
                .orElseThrow());
        if (Math.abs(mean) > LARGE_SHARE * load) {
            notices.accept(String.format(
                    Locale.ROOT,
                    "The given load is %.0f%% %s the output that is accounted for. Trade with neighbours or output that no"
                            + " series gives may explain that; else check that the series is this authority's.",
                    100 * Math.abs(mean) / load,
                    mean > 0 ? "above" : "below"));
        }
        checkClock(notices);
        return String.format(
                Locale.ROOT,
                "Over %,d hours, the given load of %,.0f MW is %,.0f MW (%.1f%%) %s the output of %s, with a standard"
                        + " deviation of %,.0f MW. The difference is %s, and stays as it was.",
                known.length,
                load,
                Math.abs(mean),
                100 * Math.abs(mean) / load,
                mean > 0 ? "above" : "below",
                "the " + String.join(", ", supplyMw.keySet()),
                spread,
                mean > 0 ? "imports and plants outside the fleet" : "exports, and load that plants serve on site");
    }

    /** The fleet follows what the other sources leave of the load, from hour to hour. */
    private void checkClock(Consumer<String> notices) {
        int best = 0;
        for (int shift = -FARTHEST_SHIFT; shift <= FARTHEST_SHIFT; shift++) {
            best = correlation(shift) > correlation(best) ? shift : best;
        }
        if (correlation(best) > correlation(0) + CLEARLY_BETTER) {
            notices.accept(String.format(
                    Locale.ROOT,
                    "The series seems to run %d h %s the records: hourly changes then correlate at %.2f, against %.2f as"
                            + " given. Check --time-basis and --utc-offset, and whether its hours begin or end at the stated time.",
                    Math.abs(best),
                    best > 0 ? "ahead of" : "behind",
                    correlation(best),
                    correlation(0)));
        }
    }

    private double correlation(int shift) {
        IntToDoubleFunction left = hour -> fleetMw[hour + shift] + differenceMw[hour + shift];
        int[] hours = IntStream.range(FARTHEST_SHIFT + 1, loadMw.length - FARTHEST_SHIFT)
                .filter(hour -> !Double.isNaN(left.applyAsDouble(hour) + left.applyAsDouble(hour - 1)))
                .toArray();
        return hours.length < FEWEST_HOURS
                ? Double.NaN
                : new PearsonsCorrelation()
                        .correlation(
                                Arrays.stream(hours)
                                        .mapToDouble(hour -> fleetMw[hour] - fleetMw[hour - 1])
                                        .toArray(),
                                Arrays.stream(hours)
                                        .mapToDouble(hour -> left.applyAsDouble(hour) - left.applyAsDouble(hour - 1))
                                        .toArray());
    }
}
