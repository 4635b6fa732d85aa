package cems.study.internal.cases;

import cems.ingest.Series;
import cems.ingest.internal.table.NamedRow;
import cems.model.Case;
import cems.model.Renewable;
import cems.study.Settings;
import cems.study.internal.settings.CaseKeys;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** The wind, and the sources of {@code renewables.csv}. One without a bid of its own is wind, and is scaled as wind is. */
final class RenewablesFile {
    static final List<String> OPTIONAL = List.of("bus", "column", "share", "minimum_column", "bid");

    private final Settings settings;
    private final Series series;
    private final Map<String, double[]> columns = new HashMap<>();
    private final double[] allWindMw;
    private boolean windIsSharedOut;

    RenewablesFile(Settings settings, Series series) {
        this.settings = settings;
        this.series = series;
        this.allWindMw = new double[series.hours()];
        columns.put("", series.windMw());
    }

    /** Whether there is such a file, and no source has a bid of its own. */
    static boolean allAreWind(Settings settings) {
        List<String> bids = new ArrayList<>(settings.values(CaseKeys.RENEWABLE.key()));
        forEach(settings, notice -> {}, row -> bids.add(row.text("bid")));
        return !bids.isEmpty() && bids.stream().allMatch(String::isEmpty);
    }

    /** Adds the sources, and returns the wind on offer. */
    double[] addTo(Case.Builder problem, Consumer<String> notices) {
        List<Renewable> listed = new ArrayList<>();
        Set<String> names = new HashSet<>();
        forEach(settings, notices, row -> {
            if (!row.has("source") || !names.add(row.text("source") + "@" + row.text("bus"))) {
                throw row.bad("source", "but each source needs a name of its own at its bus", "Give it one");
            }
            listed.add(source(row).atBus(row.text("bus")));
        });
        boolean blows = Arrays.stream(column("")).anyMatch(mw -> mw > 0);
        boolean isListed = windIsSharedOut
                || listed.stream().anyMatch(source -> source.name().equals(Renewable.WIND));
        if (blows ? !isListed : listed.isEmpty() && !NetworkCase.isStated(settings)) {
            problem.renewable(wind(Renewable.WIND, column(""), new double[series.hours()]));
        }
        listed.forEach(problem::renewable);
        return allWindMw;
    }

    private static void forEach(Settings settings, Consumer<String> notices, Consumer<NamedRow> reader) {
        CaseKeys.RENEWABLES
                .find(settings)
                .ifPresent(file ->
                        NamedRow.forEach(file, settings.tableOptions(), List.of("source"), OPTIONAL, notices, reader));
    }

    private Renewable source(NamedRow row) {
        SeriesCase.requireNotMustTake(settings, row.text("column"));
        double share = row.amountOr("share", 1);
        double[] columnMw = column(row.text("column"));
        windIsSharedOut |= !row.has("column") || row.text("column").equals("wind_mw");
        double[] availableMw = SeriesCase.times(share, columnMw);
        double[] minimumMw = row.has("minimum_column")
                ? SeriesCase.times(share, column(row.text("minimum_column")))
                : new double[series.hours()];
        return row.has("bid")
                ? new Renewable(row.text("source"), availableMw, minimumMw, row.number("bid"))
                : wind(row.text("source"), availableMw, minimumMw);
    }

    private Renewable wind(String name, double[] availableMw, double[] minimumMw) {
        double scale = CaseKeys.WIND_SCALE.get(settings);
        double[] scaledMw = SeriesCase.times(scale, availableMw);
        Arrays.setAll(allWindMw, hour -> allWindMw[hour] + scaledMw[hour]);
        return new Renewable(name, scaledMw, SeriesCase.times(scale, minimumMw), CaseKeys.WIND_BID.get(settings));
    }

    private double[] column(String name) {
        return columns.computeIfAbsent(name, series::column);
    }
}
