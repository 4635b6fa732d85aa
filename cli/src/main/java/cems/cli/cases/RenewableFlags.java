package cems.cli.cases;

import cems.ingest.BadInputException;
import cems.ingest.Series;
import cems.model.Case;
import cems.model.Renewable;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Option;

/** The sources that can be curtailed, as a mixin. */
final class RenewableFlags {
    @Option(
            names = "--wind-bid",
            paramLabel = "PRICE",
            description = "$/MWh. Curtailed wind costs minus this. Default: 0.")
    private double windBid;

    @Option(
            names = "--wind-scale",
            paramLabel = "X",
            converter = Amount.class,
            description = "Multiplies the wind. Default: 1.")
    private double windScale = 1;

    @Option(
            names = "--renewable",
            arity = "1..*",
            split = ",",
            paramLabel = "COLUMN=BID",
            description = "Another column of the series that can be curtailed, with its own bid, such as solar_mw=0.")
    private Map<String, Double> bids = new LinkedHashMap<>();

    double windBid() {
        return windBid;
    }

    /** Adds the sources, and returns the wind on offer. */
    double[] addTo(Case.Builder problem, Series series, List<String> mustTake) {
        double[] windMw =
                Arrays.stream(series.windMw()).map(mw -> mw * windScale).toArray();
        problem.wind(windMw, windBid);
        bids.forEach((column, bid) -> {
            String name = name(column);
            if (mustTake.stream().map(RenewableFlags::name).anyMatch(name::equalsIgnoreCase)) {
                throw new BadInputException(
                        column + " is in both --must-take and --renewable, and would count twice. Keep one.");
            }
            if (name.equalsIgnoreCase(Renewable.WIND)) {
                throw new BadInputException(
                        "--renewable " + column + " names the wind itself. Give its bid with --wind-bid.");
            }
            problem.renewable(new Renewable(name, series.column(column), bid));
        });
        return windMw;
    }

    private static String name(String column) {
        return column.strip().replaceFirst("(?i)_mw$", "");
    }
}
