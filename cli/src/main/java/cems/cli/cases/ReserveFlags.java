package cems.cli.cases;

import cems.ingest.BadInputException;
import cems.ingest.Series;
import cems.model.Case;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Spinning reserve, as a mixin. The requirement is the sum of the parts that are given. */
public final class ReserveFlags {
    @Option(
            names = "--reserve",
            paramLabel = "COLUMN",
            description = "The column of the series with the spinning reserve to hold, in MW.")
    private @Nullable String column;

    @Option(
            names = "--reserve-demand-share",
            paramLabel = "SHARE",
            converter = Amount.class,
            description = "Hold this share of demand, before must-take, as reserve, such as 0.03.")
    private double demandShare;

    @Option(
            names = "--reserve-wind-share",
            paramLabel = "SHARE",
            converter = Amount.class,
            description = "Hold this share of the available wind as reserve, such as 0.05.")
    private double windShare;

    @Option(
            names = "--reserve-shortfall-price",
            paramLabel = "PRICE",
            converter = Amount.class,
            description = "$/MWh of reserve not held; inf forbids it. Default: half the price of unserved energy.")
    private @Nullable Double shortfallPrice;

    /** Refuses a share that was typed as a percentage. */
    public static void requireShare(double share) {
        if (share > 1) {
            throw new BadInputException("A reserve share of " + share + " is above 1. Write 5% as 0.05.");
        }
    }

    /** At or above the price of unserved energy, the model would shed load to keep its reserve. */
    public static double defaultShortfallPrice(double unservedPrice) {
        return unservedPrice / 2;
    }

    void addTo(Case.Builder problem, Series series, double[] windMw, double unservedPrice) {
        requireShare(Math.max(demandShare, windShare));
        if (column == null && demandShare == 0 && windShare == 0) {
            return;
        }
        double[] fixed = column == null ? new double[windMw.length] : series.column(column);
        double[] demand = series.totalDemandMw();
        double[] required = new double[windMw.length];
        Arrays.setAll(required, hour -> fixed[hour] + demandShare * demand[hour] + windShare * windMw[hour]);
        problem.reserve(required, shortfallPrice == null ? defaultShortfallPrice(unservedPrice) : shortfallPrice);
    }

    /** Prices the shortfall of a requirement that the case already has. */
    void priceShortfall(Case.Builder problem, Case read) {
        if (shortfallPrice != null) {
            problem.reserve(
                    IntStream.range(0, read.hours())
                            .mapToDouble(read::reserveMw)
                            .toArray(),
                    shortfallPrice);
        }
    }
}
