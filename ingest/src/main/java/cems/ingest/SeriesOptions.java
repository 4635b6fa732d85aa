package cems.ingest;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Which hours and columns of a {@link Series} to read, and how. Immutable. A null argument restores the default. */
public final class SeriesOptions {
    /** All the hours, the usual columns, and no repair. Notices go to standard error. */
    public static final SeriesOptions DEFAULT = new SeriesOptions();

    /** What a time without a zone means. */
    public enum TimeBasis {
        /** Local standard time all year. */
        STANDARD,
        /** The time on the wall, which follows US daylight saving. */
        CLOCK,
        /** UTC, to be brought to the fleet's standard time. */
        UTC
    }

    TableOptions tables = TableOptions.DEFAULT;

    @Nullable
    LocalDateTime from;

    @Nullable
    Integer hours;

    List<String> mustTake = List.of();

    @Nullable
    String demandColumn;

    @Nullable
    String windColumn;

    @Nullable
    String area;

    @Nullable
    TimeBasis timeBasis;

    @Nullable
    ZoneOffset standardOffset;

    @Nullable
    ZoneOffset recordsOffset;

    List<Path> forecasts = List.of();
    int fillGapsHours;
    Consumer<String> notices = System.err::println;

    private SeriesOptions() {}

    /** Settles ambiguous dates, numbers and encodings. */
    public SeriesOptions withTables(TableOptions options) {
        return changed(copy -> copy.tables = options);
    }

    /** Sets the first hour, in local standard time. */
    public SeriesOptions withFrom(@Nullable LocalDateTime firstHour) {
        if (firstHour != null && firstHour.toLocalTime().toNanoOfDay() % 3_600_000_000_000L != 0) {
            throw new BadInputException("The start " + firstHour + " is not on the hour. Give a date or a whole hour.");
        }
        return changed(copy -> copy.from = firstHour);
    }

    /** Sets the number of hours. */
    public SeriesOptions withHours(@Nullable Integer count) {
        if (count != null && count < 1) {
            throw new BadInputException("The number of hours is " + count + ". Give 1 or more.");
        }
        return changed(copy -> copy.hours = count);
    }

    /** Names columns, such as nuclear output, to subtract from demand. */
    public SeriesOptions withMustTake(List<String> columns) {
        if (columns.stream().distinct().count() < columns.size()) {
            throw new BadInputException("The must-take columns " + columns + " repeat a name. Give each once.");
        }
        return changed(copy -> copy.mustTake = List.copyOf(columns));
    }

    /** Picks the demand column, as {@code NAME} or {@code FILE:NAME}. */
    public SeriesOptions withDemandColumn(@Nullable String name) {
        return changed(copy -> copy.demandColumn = name);
    }

    /** Picks the wind column, as {@code NAME} or {@code FILE:NAME}. */
    public SeriesOptions withWindColumn(@Nullable String name) {
        return changed(copy -> copy.windColumn = name);
    }

    /** Picks the balancing authority or region in files that hold several. */
    public SeriesOptions withArea(@Nullable String code) {
        return changed(copy -> copy.area = code);
    }

    /** Says what times without a zone mean, in place of what the files suggest. */
    public SeriesOptions withTimeBasis(@Nullable TimeBasis basis) {
        return changed(copy -> copy.timeBasis = basis);
    }

    /** Gives the fleet's standard time, to which times with a zone are brought. */
    public SeriesOptions withStandardOffset(@Nullable ZoneOffset offset) {
        return changed(copy -> copy.standardOffset = offset);
    }

    /**
     * Gives the standard time of the records that the series goes with, for when {@link #withStandardOffset} gives none.
     * Times whose zone is known are brought to it, and other times are taken to be in it.
     */
    public SeriesOptions withRecordsOffset(@Nullable ZoneOffset offset) {
        return changed(copy -> copy.recordsOffset = offset);
    }

    /** Bridges gaps and spikes of up to this many hours with a line, and raises negative wind to zero. */
    public SeriesOptions withFillGaps(int longestHours) {
        if (longestHours < 0) {
            throw new BadInputException("The longest gap to fill is " + longestHours + " hours. Give 0 or more.");
        }
        return changed(copy -> copy.fillGapsHours = longestHours);
    }

    /** Names files of forecasts. Each column that they have is read from them, over the hours of the series itself. */
    public SeriesOptions withForecasts(List<Path> files) {
        return changed(copy -> copy.forecasts = List.copyOf(files));
    }

    /** Receives a sentence for each assumption, oddity and repair. */
    public SeriesOptions withNotices(Consumer<String> listener) {
        return changed(copy -> copy.notices = listener);
    }

    private SeriesOptions changed(Consumer<SeriesOptions> change) {
        SeriesOptions copy = new SeriesOptions();
        copy.tables = tables;
        copy.from = from;
        copy.hours = hours;
        copy.mustTake = mustTake;
        copy.demandColumn = demandColumn;
        copy.windColumn = windColumn;
        copy.area = area;
        copy.timeBasis = timeBasis;
        copy.standardOffset = standardOffset;
        copy.recordsOffset = recordsOffset;
        copy.fillGapsHours = fillGapsHours;
        copy.forecasts = forecasts;
        copy.notices = notices;
        change.accept(copy);
        return copy;
    }
}
