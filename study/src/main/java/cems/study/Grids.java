package cems.study;

import cems.calibrate.GridBuilder;
import cems.calibrate.GridCase;
import cems.ingest.BadInputException;
import cems.ingest.DateRange;
import cems.ingest.internal.output.OutputFolder;
import cems.study.internal.cases.NetworkFolder;
import cems.study.internal.grid.GridFolder;
import cems.study.internal.settings.CaseKeys;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** Writes a balancing authority's case as a case folder, as {@code cems case} does. Keep its store open meanwhile. */
public final class Grids {
    private Grids() {}

    /**
     * Gives a builder the series that the settings name, with {@code must_take}, {@code renewable} and the keys on reading.
     *
     * @throws BadInputException if the settings say how to read a series, but name none
     */
    public static GridBuilder withSeries(GridBuilder builder, Settings settings) {
        if (!CaseKeys.SERIES.isGiven(settings) && !settings.keys().isEmpty()) {
            throw new BadInputException(settings + " is about a series, but none is given. Add --series FILE.");
        }
        CaseKeys.MUST_TAKE.all(settings).forEach(builder::mustTake);
        CaseKeys.RENEWABLE.pairs(settings).forEach(builder::renewable);
        return builder.series(CaseKeys.SERIES.all(settings), CaseKeys.seriesOptions(settings, settings));
    }

    /**
     * Gives a builder the network of a folder: {@code buses.csv} and {@code lines.csv}, or RTS-GMLC's {@code bus.csv} and
     * {@code branch.csv}.
     *
     * @param days the case's, for which any hourly limits are read
     */
    public static GridBuilder withNetwork(GridBuilder builder, Path folder, DateRange days, Consumer<String> notices) {
        NetworkFolder read = NetworkFolder.read(folder, days, Settings.NONE, notices);
        return builder.network(read.network(), read.loadShares());
    }

    /** Fails before any long work if the folder cannot be written, or if that would replace an input or an edited file. */
    public static void check(Path folder, List<Path> inputs) throws IOException {
        OutputFolder.check(folder, GridFolder.NAMES, inputs);
    }

    /**
     * Writes the case, the tables that say where its numbers came from, and {@code report.html}.
     *
     * @param inputs the series that it was made from, which the report names
     */
    public static void write(GridCase grid, List<Path> inputs, Path folder) throws IOException {
        OutputFolder.write(folder, GridFolder.NAMES, draft -> GridFolder.fill(grid, inputs, draft));
    }
}
