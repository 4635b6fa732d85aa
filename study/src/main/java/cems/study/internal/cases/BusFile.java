package cems.study.internal.cases;

import cems.ingest.BadInputException;
import cems.ingest.Series;
import cems.ingest.internal.table.NamedRow;
import cems.model.Bus;
import cems.study.Settings;
import cems.study.internal.network.NetworkDraft;
import cems.study.internal.settings.CaseKeys;
import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Reads {@code buses.csv} into a draft, and works out each bus's demand. */
final class BusFile {
    private static final List<String> REQUIRED = List.of("bus|bus_id|id");
    private static final List<String> OPTIONAL = List.of(
            "zone",
            "latitude|lat|bus_lat",
            "longitude|lon|long|lng|bus_long",
            "demand_share|load_share",
            "demand_column");

    /** How far the buses' sum may lie from the series' demand without a notice. */
    private static final double ROUNDING = 0.001;

    private final Path file;
    private final Series series;
    private final Consumer<String> notices;
    private final Map<String, double[]> demandMw = new LinkedHashMap<>();

    /** By column, of which the blank one is the rest of demand, and then by bus. */
    private final Map<String, Map<String, Double>> shares = new LinkedHashMap<>();

    private BusFile(Path file, Series series, Consumer<String> notices) {
        this.file = file;
        this.series = series;
        this.notices = notices;
    }

    /** Returns the demand of each bus that has any, after must-take output. */
    static Map<String, double[]> read(
            Path file, Settings settings, Series series, NetworkDraft draft, Consumer<String> notices) {
        BusFile buses = new BusFile(file, series, notices);
        NamedRow.forEach(file, settings.tableOptions(), REQUIRED, OPTIONAL, notices, row -> buses.add(row, draft));
        CaseKeys.BUS_DEMAND.find(settings).ifPresent(hourly -> buses.readDemand(hourly, settings, draft));
        return buses.demand();
    }

    /** Reads the buses for use with another series, and returns the {@code demand_share} of each. */
    static Map<String, Double> statedShares(
            Path file, Settings settings, NetworkDraft draft, Consumer<String> notices) {
        Map<String, Double> shares = new LinkedHashMap<>();
        NamedRow.forEach(file, settings.tableOptions(), REQUIRED, OPTIONAL, notices, row -> {
            addBus(row, draft);
            if (row.has("demand_column")) {
                throw row.bad("demand_column", "but this case's load goes by zone", "Give the bus only a demand_share");
            }
            shares.put(row.id("bus"), row.amountOr("demand_share", 0));
        });
        return shares;
    }

    private static void addBus(NamedRow row, NetworkDraft draft) {
        draft.addBus(
                row::bad,
                () -> new Bus(row.id("bus"), row.text("zone"), degrees(row, "latitude"), degrees(row, "longitude")));
    }

    private void add(NamedRow row, NetworkDraft draft) {
        addBus(row, draft);
        String column = row.text("demand_column");
        if (!column.isEmpty() && !shares.containsKey(column) && !series.has(column)) {
            throw row.bad("demand_column", "but no series has such a column", "Add it there, or correct the name");
        }
        double share = row.amountOr("demand_share", column.isEmpty() ? 0 : 1);
        if (share > 0) {
            shares.computeIfAbsent(column, name -> new LinkedHashMap<>()).put(row.id("bus"), share);
        }
    }

    private static OptionalDouble degrees(NamedRow row, String name) {
        return row.has(name) ? OptionalDouble.of(row.number(name)) : OptionalDouble.empty();
    }

    private void readDemand(Path hourly, Settings settings, NetworkDraft draft) {
        List<String> columns = List.of("time", "bus", "demand_mw|load_mw|mw");
        Map<String, Long> hours = new HashMap<>();
        NamedRow.forEach(hourly, settings.tableOptions(), columns, List.of(), notices, row -> {
            String bus = draft.bus(row::bad, row.id("bus"));
            if (shares.values().stream().anyMatch(group -> group.containsKey(bus))) {
                throw row.bad("bus", "but " + file + " gives it a share of demand too", "Keep one of the two");
            }
            double[] mw = demandMw.computeIfAbsent(bus, id -> LineFile.filled(series.hours(), Double.NaN));
            long hour = hours.computeIfAbsent(
                    row.text("time"), text -> ChronoUnit.HOURS.between(series.start(), row.hour("time")));
            if (hour >= 0 && hour < mw.length) {
                if (!Double.isNaN(mw[(int) hour])) {
                    throw row.bad("time", "for which bus " + bus + " has a row already", "Remove one of the two");
                }
                mw[(int) hour] = row.number("demand_mw");
            }
        });
        demandMw.forEach((bus, mw) -> IntStream.range(0, mw.length)
                .filter(hour -> Double.isNaN(mw[hour]))
                .forEach(hour -> {
                    throw new BadInputException(hourly + " has no row for bus " + bus + " at "
                            + series.start().plusHours(hour) + ". Add it, with 0 if there is no demand then.");
                }));
    }

    private Map<String, double[]> demand() {
        double[] totalMw = series.totalDemandMw();
        Map<String, Double> rest = shares.remove("");
        shares.forEach((column, group) -> shareOut(series.column(column), group));
        double[] restMw = new double[totalMw.length];
        Arrays.setAll(restMw, hour -> totalMw[hour] - sum(hour, Double.NEGATIVE_INFINITY));
        if (rest != null) {
            amiss(restMw, totalMw, true).forEach(problem -> {
                throw new BadInputException(problem + ", which leaves less than nothing for the buses with only a"
                        + " demand_share. Raise the series' demand, or give those a demand_column.");
            });
            shareOut(restMw, rest);
        } else if (demandMw.isEmpty() && Arrays.stream(totalMw).anyMatch(mw -> mw > 0)) {
            throw new BadInputException(
                    file + " puts demand at no bus. Add a column demand_share, such as each bus's usual load.");
        } else {
            amiss(restMw, totalMw, false).forEach(problem -> notices.accept(problem + ". Theirs holds."));
        }
        takeMustTake(totalMw, series.demandMw());
        return demandMw;
    }

    /** Words for the first hour, if any, in which the buses have more than the series, or else less. */
    private List<String> amiss(double[] restMw, double[] totalMw, boolean onlyMore) {
        return IntStream.range(0, restMw.length)
                .filter(hour -> (onlyMore ? -restMw[hour] : Math.abs(restMw[hour])) > ROUNDING * (1 + totalMw[hour]))
                .limit(1)
                .mapToObj(hour -> String.format(
                        Locale.ROOT,
                        "At %s the series' demand is %,.1f MW, but the buses of %s have %,.1f MW of their own",
                        series.start().plusHours(hour),
                        totalMw[hour],
                        file,
                        totalMw[hour] - restMw[hour]))
                .toList();
    }

    private void shareOut(double[] mw, Map<String, Double> group) {
        double all = group.values().stream().mapToDouble(Double::doubleValue).sum();
        group.forEach((bus, share) -> demandMw.put(bus, SeriesCase.times(share / all, mw)));
    }

    /** Must-take output has no bus, so it lowers every bus's demand by the same share. */
    private void takeMustTake(double[] totalMw, double[] leftMw) {
        for (int hour = 0; hour < totalMw.length; hour++) {
            double kept = 1 - (totalMw[hour] - leftMw[hour]) / sum(hour, 0);
            for (double[] mw : demandMw.values()) {
                mw[hour] *= mw[hour] > 0 ? kept : 1;
            }
        }
    }

    private double sum(int hour, double least) {
        return demandMw.values().stream()
                .mapToDouble(mw -> Math.max(least, mw[hour]))
                .sum();
    }
}
