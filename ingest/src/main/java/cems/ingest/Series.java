package cems.ingest;

import cems.ingest.internal.series.ForecastFiles;
import cems.ingest.internal.series.Repair;
import cems.ingest.internal.series.SeriesColumn;
import cems.ingest.internal.series.SeriesFile;
import cems.ingest.internal.series.SeriesQuantity;
import cems.ingest.internal.series.SeriesSpan;
import cems.ingest.internal.series.Zones;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Demand, wind and any other hourly columns over a run of hours without a gap, hour beginning in local standard time.
 * Each column is read and checked when it is asked for, so any method may throw {@link BadInputException}.
 */
public final class Series {
    private final List<SeriesFile> files;
    private final SeriesOptions options;
    private final @Nullable ZoneOffset clock;
    private final SeriesColumn demand;
    private final SeriesColumn wind;
    private final SeriesSpan span;
    private final Repair repair;
    private final ForecastFiles forecasts;

    private Series(
            List<SeriesFile> files, List<SeriesFile> expected, SeriesOptions options, @Nullable ZoneOffset clock) {
        this.clock = clock;
        this.files = files;
        this.options = options;
        this.demand = new SeriesColumn(SeriesQuantity.demand(options.demandColumn), files, clock);
        this.wind = new SeriesColumn(SeriesQuantity.wind(options.windColumn), files, clock);
        this.span = SeriesSpan.shared(demand, wind, options.from, options.hours, options.notices);
        this.repair = new Repair(span, options.fillGapsHours, options.notices);
        this.forecasts = new ForecastFiles(expected, clock, options.notices);
        forecasts.requireAnyOf(Stream.concat(
                        Stream.of(SeriesQuantity.demand(options.demandColumn), SeriesQuantity.wind(options.windColumn)),
                        Stream.concat(Stream.of("solar"), options.mustTake.stream())
                                .map(SeriesQuantity::named))
                .toList());
    }

    /** Reads files in our own layout, ERCOT's or EIA-930's. They may hold different columns or different periods. */
    public static Series read(List<Path> paths, SeriesOptions options) {
        if (paths.isEmpty()) {
            throw new BadInputException("No series was given. Name a file of demand and wind with --series.");
        }
        Zones zones = new Zones(options.timeBasis, options.standardOffset, options.notices);
        TableOptions tables = options.tables.withNotices(options.notices);
        List<SeriesFile> files = Stream.concat(paths.stream(), options.forecasts.stream())
                .map(path -> SeriesFile.read(path, tables, options.area, zones, options.mustTake))
                .toList();
        if (options.area != null && files.stream().noneMatch(SeriesFile::hasAreas)) {
            options.notices.accept("--area picks no rows, since no series has a column of areas.");
        }
        return new Series(
                files.subList(0, paths.size()),
                files.subList(paths.size(), files.size()),
                options,
                zones.settle(files, options.recordsOffset));
    }

    /** The offset from UTC of the standard time that the hours are in, if the files or the options tell. */
    public Optional<ZoneOffset> standardOffset() {
        return Optional.ofNullable(clock);
    }

    /** When the first hour begins. */
    public LocalDateTime start() {
        return span.first();
    }

    public int hours() {
        return span.hours();
    }

    /** Demand as the files give it. */
    public double[] totalDemandMw() {
        return repair.values(forecasts.insteadOf(demand));
    }

    /** Demand less the must-take columns. */
    public double[] demandMw() {
        double[] mw = totalDemandMw();
        for (String name : options.mustTake) {
            double[] taken = column(name);
            for (int hour = 0; hour < mw.length; hour++) {
                mw[hour] -= taken[hour];
            }
        }
        for (int hour = 0; hour < mw.length; hour++) {
            if (mw[hour] < -1e-6) {
                throw new BadInputException(String.format(
                        Locale.ROOT,
                        "At %s the must-take output exceeds demand by %.1f MW. Take a column out of --must-take.",
                        start().plusHours(hour),
                        -mw[hour]));
            }
            mw[hour] = Math.max(mw[hour], 0);
        }
        return mw;
    }

    /** The wind on offer. If no file has wind it is zero, with a notice. */
    public double[] windMw() {
        if (!wind.exists() && options.windColumn == null) {
            options.notices.accept("No series has a wind column, so there is no wind. Name one with --wind-column."
                    + files.stream()
                            .filter(file ->
                                    file.columnNames().toLowerCase(Locale.ROOT).contains("wind"))
                            .map(file -> " " + file.name() + " has " + file.columnNames() + ".")
                            .collect(Collectors.joining()));
            return new double[hours()];
        }
        return repair.values(forecasts.insteadOf(wind));
    }

    /**
     * A column in all the hours for which the files fill it, within these hours or not, and unrepaired. It is empty if
     * no file has the column. The names {@code demand} and {@code wind} find those two in any layout.
     */
    public SortedMap<LocalDateTime, Double> asGiven(String name) {
        return switch (name) {
            case "demand" -> demand.asGiven();
            case "wind" -> wind.asGiven();
            default -> new SeriesColumn(SeriesQuantity.named(name), files, clock).asGiven();
        };
    }

    /** Whether {@link #column} would find this name. */
    public boolean has(String name) {
        return new SeriesColumn(SeriesQuantity.named(name), files, clock).exists();
    }

    /** Any column, as {@code NAME} or {@code FILE:NAME}. A fuel's name finds {@code solar_mw} and EIA's columns too. */
    public double[] column(String name) {
        return repair.values(forecasts.insteadOf(new SeriesColumn(SeriesQuantity.named(name), files, clock)));
    }
}
