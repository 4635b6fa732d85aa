package cems.calibrate;

import cems.calibrate.internal.grid.GivenNetwork;
import cems.calibrate.internal.grid.GridAssembly;
import cems.calibrate.internal.grid.GridRequest;
import cems.ingest.BadInputException;
import cems.ingest.DateRange;
import cems.ingest.SeriesOptions;
import cems.ingest.Store;
import cems.model.Network;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Makes the case of a balancing authority from a store. Keep the store open while you use the result.
 *
 * <pre>{@code
 * GridCase ercot = GridBuilder.of(store, List.of("ERCO"), DateRange.year(2017)).build(System.err::println);
 * }</pre>
 */
public final class GridBuilder {
    private final Store store;
    private final List<String> authorities;
    private final DateRange days;
    private final Map<String, Double> bids = new LinkedHashMap<>();
    private final List<String> mustTake = new ArrayList<>();
    private CalibrationOptions calibration = CalibrationOptions.DEFAULT;
    private LearningOptions learning = LearningOptions.DEFAULT;
    private List<Path> series = List.of();
    private SeriesOptions seriesOptions = SeriesOptions.DEFAULT;
    private Optional<GivenNetwork> network = Optional.empty();

    private GridBuilder(Store store, List<String> authorities, DateRange days) {
        this.store = store;
        this.authorities = authorities;
        this.days = days;
    }

    /** Prepares the case of these days. Several authorities, given by EIA's codes, are scheduled as one. */
    public static GridBuilder of(Store store, List<String> authorities, DateRange days) {
        if (authorities.isEmpty()) {
            throw new BadInputException("A grid's case needs a balancing authority. Give its code, such as ERCO.");
        }
        return new GridBuilder(
                store,
                authorities.stream()
                        .map(code -> code.strip().toUpperCase(Locale.ROOT))
                        .distinct()
                        .toList(),
                days);
    }

    /** Says how to fit the units. Their output is always made net, with any missing steam turbine added. */
    public GridBuilder calibration(CalibrationOptions options) {
        calibration = options;
        return this;
    }

    /** Says what to learn. Without days of their own, it learns from the calendar years that the case touches. */
    public GridBuilder learning(LearningOptions options) {
        learning = options;
        return this;
    }

    /** Adds files with any of wind, solar, load, other output and real prices. */
    public GridBuilder series(List<Path> files, SeriesOptions options) {
        series = List.copyOf(files);
        seriesOptions = options;
        return this;
    }

    /** Names a column of the series that can be curtailed, besides wind and solar, or gives solar a bid in $/MWh. */
    public GridBuilder renewable(String column, double bid) {
        bids.put(column, bid);
        return this;
    }

    /** Names a column of output that stays as it was, besides nuclear, hydro and other. */
    public GridBuilder mustTake(String column) {
        mustTake.add(column);
        return this;
    }

    /**
     * Puts each plant at the nearest bus of a network. A zone's load is the column of the series that has its name.
     *
     * @param loadShares by the id of each bus that has load, its part of its zone's, such as its usual load in MW
     */
    public GridBuilder network(Network grid, Map<String, Double> loadShares) {
        network = Optional.of(new GivenNetwork(grid, loadShares));
        return this;
    }

    /**
     * Calibrates, learns and assembles.
     *
     * @param notices told of all that is missing or assumed
     * @throws BadInputException if an authority is unknown, or the store or a series lacks some of the days
     */
    public GridCase build(Consumer<String> notices) {
        GridRequest request = new GridRequest(
                authorities,
                days,
                calibration.withNet(true).withAddSteam(true),
                learning,
                series,
                seriesOptions,
                bids,
                mustTake,
                network);
        return new GridAssembly(store, request, notices).build();
    }
}
