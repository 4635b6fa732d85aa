package cems.calibrate.internal.grid;

import cems.ingest.BadInputException;
import cems.ingest.Series;
import cems.ingest.SeriesOptions;
import cems.model.Renewable;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the user's series add to a case: the sources that can be curtailed, real prices, and a load to compare with. */
final class GivenSeries {
    private static final String SOLAR = "solar";
    private static final List<String> PRICE_NAMES = List.of("price_per_mwh", "price");

    /** Output that stays as it was. A fuel mix counts hydro under other, unless it is asked for by name. */
    private static final List<String> UNSCHEDULED = List.of("nuclear", "hydro", "other");

    private final LocalDateTime start;
    private final int hours;
    private final Consumer<String> notices;
    private final List<Renewable> renewables = new ArrayList<>();
    private final Map<String, double[]> unscheduled = new LinkedHashMap<>();
    private Map<LocalDateTime, Double> prices = Map.of();
    private Optional<Series> given = Optional.empty();
    private Optional<double[]> load = Optional.empty();
    private Optional<double[]> coal = Optional.empty();

    GivenSeries(LocalDateTime start, int hours, Consumer<String> notices) {
        this.start = start;
        this.hours = hours;
        this.notices = notices;
    }

    /**
     * @param bids further columns that can be curtailed, with their bids
     * @param mustTake further columns of output that stays as it was
     */
    void read(List<Path> files, SeriesOptions options, Map<String, Double> bids, List<String> mustTake) {
        Set<String> others = new LinkedHashSet<>(UNSCHEDULED);
        mustTake.forEach(column -> others.add(name(column)));
        Map<String, Double> curtailable = new LinkedHashMap<>();
        bids.forEach((column, bid) -> curtailable.put(name(column), bid));
        for (String name : curtailable.keySet()) {
            if (name.equals(Renewable.WIND)
                    || mustTake.stream().anyMatch(column -> name(column).equals(name))) {
                throw new BadInputException("--renewable names " + name + ", which is the wind or in --must-take, and"
                        + " would count twice. Leave it out of one.");
            }
        }
        Series series = Series.read(
                files,
                options.withFrom(start)
                        .withHours(hours)
                        .withMustTake(List.copyOf(others))
                        .withNotices(notices));
        given = Optional.of(series);
        double[] windMw = series.windMw();
        if (Arrays.stream(windMw).anyMatch(mw -> mw > 0)) {
            renewables.add(new Renewable(Renewable.WIND, windMw, 0));
        }
        // Asking for a column that the user named refuses one that no file has.
        Stream.concat(mustTake.stream(), bids.keySet().stream()).forEach(series::column);
        if (!others.contains(SOLAR) && series.has(SOLAR)) {
            curtailable.putIfAbsent(SOLAR, 0.0);
        }
        curtailable.forEach((name, bid) -> column(series, name).ifPresent(mw -> add(name, mw, bid)));
        others.removeAll(curtailable.keySet());
        others.forEach(name -> column(series, name).ifPresent(mw -> unscheduled.put(name, mw)));
        load = column(series, "demand");
        coal = column(series, "coal");
        prices = PRICE_NAMES.stream()
                .filter(series::has)
                .findFirst()
                .<Map<LocalDateTime, Double>>map(series::asGiven)
                .orElse(Map.of());
    }

    private static String name(String column) {
        return column.strip().replaceFirst("(?i)_mw$", "").toLowerCase(Locale.ROOT);
    }

    /** NaN in an hour without a value, and empty if no hour of the case has one. */
    private Optional<double[]> column(Series series, String name) {
        double[] values = hourly(series.asGiven(name));
        return Arrays.stream(values).allMatch(Double::isNaN) ? Optional.empty() : Optional.of(values);
    }

    private double[] hourly(Map<LocalDateTime, Double> given) {
        return IntStream.range(0, hours)
                .mapToDouble(hour -> given.getOrDefault(start.plusHours(hour), Double.NaN))
                .toArray();
    }

    /** What a source does not offer is no part of demand either, so an hour at 0 leaves the fleet's task as it was. */
    private void add(String name, double[] mw, double bid) {
        long unusable = Arrays.stream(mw).filter(value -> !(value >= 0)).count();
        if (unusable > 0) {
            notices.accept("The series has no output of " + name + ", or a negative one, in " + unusable
                    + " hours. None is on offer then.");
        }
        renewables.add(new Renewable(
                name, Arrays.stream(mw).map(value -> value > 0 ? value : 0).toArray(), bid));
    }

    List<Renewable> renewables() {
        return renewables;
    }

    /** Any column, if a file has it. A gap in it is refused, or filled as the options allow. */
    Optional<double[]> whole(String name) {
        return given.filter(series -> series.has(name)).map(series -> series.column(name));
    }

    /** Output that stays as it was, if it is given for every hour. */
    Optional<double[]> unscheduledMw(String name) {
        return Optional.ofNullable(unscheduled.get(name))
                .filter(mw -> Arrays.stream(mw).noneMatch(Double::isNaN));
    }

    /** Real prices in $/MWh, in any hours for which they are given. */
    Map<LocalDateTime, Double> prices() {
        return prices;
    }

    /** The same in the case's hours, with NaN where there is none. */
    double[] hourlyPrices() {
        return hourly(prices);
    }

    /** Coal's output as the grid's operator reports it. */
    Optional<double[]> coalMw() {
        return coal;
    }

    /** The given load beside all that is known to have met it. Empty without a load. */
    Optional<Reconciliation> reconcile(double[] fleetMw) {
        Map<String, double[]> supply = new LinkedHashMap<>();
        supply.put("fleet", fleetMw);
        renewables.forEach(source -> supply.put(
                source.name(),
                IntStream.range(0, hours).mapToDouble(source::availableMw).toArray()));
        supply.putAll(unscheduled);
        return load.map(mw -> new Reconciliation(start, mw, supply));
    }
}
