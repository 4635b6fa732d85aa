package cems.study.internal.cases;

import cems.ingest.Series;
import cems.ingest.internal.table.NamedRow;
import cems.model.Case;
import cems.model.Renewable;
import cems.study.Settings;
import cems.study.internal.settings.CaseKeys;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** The wind, and the sources of {@code renewables.csv}. One without a bid of its own is wind, and is scaled as wind is. */
final class RenewablesFile {
    static final List<String> OPTIONAL = List.of("bus", "column", "share", "minimum_column", "bid");

    /** How far the shares of the wind may sum away from 1 without a notice. */
    private static final double ROUNDING = 0.001;

    private final Settings settings;
    private final Series series;
    private final Map<String, double[]> columns = new HashMap<>();
    private final double[] allWindMw;
    private boolean windIsSharedOut;
    private double windShares;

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
        Map<String, Renewable> byId = new LinkedHashMap<>();
        Set<String> renamed = new LinkedHashSet<>();
        // A sweep finds the wind by its name, unless there is nothing else.
        boolean keepsNames = allAreWind(settings);
        Set<String> names = new HashSet<>();
        forEach(settings, notices, row -> {
            if (!row.has("source") || !names.add(row.text("source") + "@" + row.id("bus"))) {
                throw row.bad("source", "but each source needs a name of its own at its bus", "Give it one");
            }
            String name = keepsNames || row.has("bid") ? row.text("source") : Renewable.WIND;
            if (!name.equals(row.text("source"))) {
                renamed.add(row.text("source"));
            }
            Renewable source = source(name, row).atBus(row.id("bus"));
            byId.merge(source.id(), source, this::joined);
        });
        tell(renamed, notices);
        boolean blows = Arrays.stream(column("")).anyMatch(mw -> mw > 0);
        boolean isListed = windIsSharedOut || names.stream().anyMatch(name -> name.startsWith(Renewable.WIND + "@"));
        if (blows ? !isListed : byId.isEmpty() && !NetworkCase.isStated(settings)) {
            Renewable own = wind(Renewable.WIND, column(""), new double[series.hours()]);
            Renewable listed = byId.remove(own.id());
            problem.renewable(listed == null ? own : joined(own, listed));
        }
        byId.values().forEach(problem::renewable);
        return allWindMw;
    }

    private static void forEach(Settings settings, Consumer<String> notices, Consumer<NamedRow> reader) {
        CaseKeys.RENEWABLES
                .find(settings)
                .ifPresent(file ->
                        NamedRow.forEach(file, settings.tableOptions(), List.of("source"), OPTIONAL, notices, reader));
    }

    private void tell(Set<String> renamed, Consumer<String> notices) {
        String file = CaseKeys.RENEWABLES.find(settings).map(Path::toString).orElse("");
        if (!renamed.isEmpty()) {
            notices.accept(
                    file + " gives no bid for " + String.join(", ", renamed) + ", which results therefore call wind.");
        }
        if (windIsSharedOut && Math.abs(windShares - 1) > ROUNDING) {
            notices.accept(String.format(
                    Locale.ROOT,
                    "%s shares out %.1f%% of the series' wind. For all of it, make the shares sum to 1.",
                    file,
                    100 * windShares));
        }
    }

    private Renewable joined(Renewable one, Renewable other) {
        if (one.bidPerMwh() != other.bidPerMwh()) {
            throw new IllegalArgumentException(
                    "a source named wind has a bid of its own, beside others that count as wind");
        }
        double[] availableMw = new double[series.hours()];
        double[] minimumMw = new double[series.hours()];
        Arrays.setAll(availableMw, hour -> one.availableMw(hour) + other.availableMw(hour));
        Arrays.setAll(minimumMw, hour -> one.minimumMw(hour) + other.minimumMw(hour));
        return new Renewable(one.name(), availableMw, minimumMw, one.bidPerMwh()).atBus(one.bus());
    }

    private Renewable source(String name, NamedRow row) {
        SeriesCase.requireNotMustTake(settings, row.text("column"));
        double share = row.amountOr("share", 1);
        double[] columnMw = column(row.text("column"));
        if (!row.has("column") || row.text("column").equals(SeriesColumns.WIND)) {
            windIsSharedOut = true;
            windShares += share;
        }
        double[] availableMw = SeriesCase.times(share, columnMw);
        double[] minimumMw = row.has("minimum_column")
                ? SeriesCase.times(share, column(row.text("minimum_column")))
                : new double[series.hours()];
        return row.has("bid")
                ? new Renewable(name, availableMw, minimumMw, row.number("bid"))
                : wind(name, availableMw, minimumMw);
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
