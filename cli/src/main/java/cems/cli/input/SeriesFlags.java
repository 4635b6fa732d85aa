package cems.cli.input;

import cems.ingest.BadInputException;
import cems.ingest.Series;
import cems.ingest.SeriesOptions;
import cems.ingest.SeriesOptions.TimeBasis;
import cems.ingest.TableOptions;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that name the load and wind series, and the hours to take from them. */
public final class SeriesFlags {
    @Option(
            names = "--series",
            arity = "1..*",
            paramLabel = "FILE",
            description = "Hourly demand and wind, in our layout, ERCOT's or EIA-930's.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = "--from",
            paramLabel = "DATE",
            converter = HourConverter.class,
            description = "The first day or hour, in local standard time. Default: the series' first.")
    private @Nullable LocalDateTime from;

    @Option(names = "--hours", paramLabel = "N", description = "How many hours. Default: to the series' end.")
    private @Nullable Integer hours;

    @Option(
            names = "--must-take",
            split = ",",
            paramLabel = "COLUMN",
            description = "Output to subtract from demand, such as nuclear_mw.")
    private List<String> mustTake = new ArrayList<>();

    @Option(names = "--demand-column", paramLabel = "[FILE:]NAME", description = "The column that holds demand.")
    private @Nullable String demandColumn;

    @Option(names = "--wind-column", paramLabel = "[FILE:]NAME", description = "The column that holds wind.")
    private @Nullable String windColumn;

    @Option(names = "--area", paramLabel = "CODE", description = "The area to take from an EIA-930 file, such as ERCO.")
    private @Nullable String area;

    @Option(
            names = "--time-basis",
            paramLabel = "standard|clock",
            description = "Whether times without a zone follow daylight saving.")
    private @Nullable TimeBasis timeBasis;

    @Option(
            names = "--utc-offset",
            paramLabel = "HOURS",
            description = "The fleet's standard time, such as -6, for series in UTC or another zone.")
    private @Nullable Integer utcOffsetHours;

    @Option(
            names = "--fill-gaps",
            paramLabel = "HOURS",
            description = "Bridge gaps and spikes up to this long, read negative wind as 0, and list each.")
    private int fillGapsHours;

    public List<Path> files() {
        return List.copyOf(files);
    }

    public Optional<LocalDateTime> from() {
        return Optional.ofNullable(from);
    }

    public Optional<Integer> hours() {
        return Optional.ofNullable(hours);
    }

    public List<String> mustTake() {
        return mustTake.stream().map(String::strip).toList();
    }

    public Series read(TableOptions tables, Consumer<String> notices) {
        if (utcOffsetHours != null && (utcOffsetHours < -12 || utcOffsetHours > 14)) {
            throw new BadInputException("--utc-offset is " + utcOffsetHours + ". Give hours from UTC, such as -6.");
        }
        return Series.read(
                files,
                SeriesOptions.DEFAULT
                        .withTables(tables)
                        .withFrom(from)
                        .withHours(hours)
                        .withMustTake(mustTake())
                        .withDemandColumn(demandColumn)
                        .withWindColumn(windColumn)
                        .withArea(area)
                        .withTimeBasis(timeBasis)
                        .withStandardOffset(utcOffsetHours == null ? null : ZoneOffset.ofHours(utcOffsetHours))
                        .withFillGaps(fillGapsHours)
                        .withNotices(notices));
    }
}
