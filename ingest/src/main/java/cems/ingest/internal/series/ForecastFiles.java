package cems.ingest.internal.series;

import cems.ingest.BadInputException;
import cems.ingest.internal.series.SeriesQuantity.Kind;
import cems.ingest.internal.table.CellText;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Files whose columns stand in place of a series' own. Where a file calls any column a forecast, as EIA-930's do, its other
 * columns are what happened, and are not taken.
 */
public final class ForecastFiles {
    private final List<SeriesFile> files;
    private final @Nullable ZoneOffset clock;
    private final Consumer<String> notices;
    private final Set<String> said = new LinkedHashSet<>();

    public ForecastFiles(List<SeriesFile> files, @Nullable ZoneOffset clock, Consumer<String> notices) {
        this.files = files;
        this.clock = clock;
        this.notices = notices;
    }

    /** Refuses a file that forecasts none of these. */
    public void requireAnyOf(List<SeriesQuantity> quantities) {
        for (SeriesFile file : files) {
            if (quantities.stream().allMatch(each -> file.feeds(in(file, each)).isEmpty())) {
                throw new BadInputException(file.name() + " has no forecast of demand, wind or solar among "
                        + file.columnNames() + ". Name a column "
                        + (isMarked(file) ? "demand_forecast_mw or wind_forecast_mw." : "demand_mw or wind_mw."));
            }
        }
    }

    /** The forecast of a column, or the column itself if there is none. */
    public SeriesColumn insteadOf(SeriesColumn actual) {
        if (files.isEmpty() || !actual.exists()) {
            return actual;
        }
        SeriesQuantity quantity = actual.quantity();
        SeriesColumn forecast = new SeriesColumn(quantity, files, clock, file -> in(file, quantity));
        if (forecast.exists()) {
            files.forEach(file -> file.feeds(in(file, quantity))
                    .forEach(feed -> say(file.name() + ": the forecast of " + quantity.label() + " is the column "
                            + CellText.quote(feed.names().get(0)) + ".")));
            return forecast;
        }
        say("No file has a forecast of " + quantity.label() + ", so its actual values stand for one.");
        return actual;
    }

    private static SeriesQuantity in(SeriesFile file, SeriesQuantity quantity) {
        List<String> plain = new ArrayList<>();
        quantity.names().forEach(name -> plain.add(name.substring(name.lastIndexOf(':') + 1)));
        if (quantity.kind() != Kind.OTHER) {
            plain.add(quantity.label() + "_mw");
        }
        if (!isMarked(file)) {
            return new SeriesQuantity(quantity.kind(), plain, quantity.mainPart(), quantity.lesserPart());
        }
        List<String> marked = plain.stream()
                .map(name -> name.replaceFirst("(?i)_mw$", ""))
                .flatMap(name -> Stream.of(name + " forecast", "forecast " + name))
                .flatMap(name -> Stream.of(name + " MW", name + " MWh", name))
                .toList();
        return new SeriesQuantity(quantity.kind(), marked, List.of(), List.of());
    }

    private static boolean isMarked(SeriesFile file) {
        return file.columnNames().toLowerCase(Locale.ROOT).contains("forecast");
    }

    private void say(String notice) {
        if (said.add(notice)) {
            notices.accept(notice);
        }
    }
}
