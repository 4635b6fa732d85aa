package cems.study.internal.simulation;

import cems.ingest.BadInputException;
import cems.model.Case;
import cems.model.Forecast;
import cems.model.Simulation;
import cems.study.Settings;
import cems.study.internal.cases.CaseReader;
import cems.study.internal.page.Figures;
import cems.study.internal.settings.CaseKeys;
import cems.study.internal.settings.SimulationKeys;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * What settings ask to be simulated.
 *
 * @param actual the case that comes about
 * @param kind {@code perfect}, {@code files}, or {@code synthetic} if any errors are
 * @param forecast a sentence that says where the forecast comes from
 */
public record Operation(Case actual, Simulation simulation, String kind, String forecast) {
    /** Every file that {@code --forecast} names, or that a case which it names is read from. */
    public static List<Path> files(Settings settings, CaseReader reader) throws IOException {
        List<Path> named = SimulationKeys.FORECAST.all(settings);
        return namesACase(named, reader) ? otherCase(named.get(0), reader).files() : named;
    }

    /** The stated case is what happens, unless it is another tool's that holds both forecasts and actuals. */
    public static Operation of(Settings settings, CaseReader reader, Case stated, Consumer<String> notices)
            throws IOException {
        Optional<Case> actuals = CaseKeys.ACTUALS.get(settings) ? Optional.empty() : reader.readActuals(notices);
        Case actual =
                actuals.map(series -> Forecast.of(series).expected(stated)).orElse(stated);
        List<Path> named = SimulationKeys.FORECAST.all(settings);
        Optional<Case> expected = actuals.map(any -> stated);
        String source = "the case's day-ahead series";
        if (!named.isEmpty() && !(actuals.isPresent() && areAmong(named, reader.files()))) {
            expected = Optional.of(read(named, reader, actual, notices));
            source = named.stream()
                    .map(file -> String.valueOf(file.getFileName()))
                    .collect(Collectors.joining(", "));
        }
        Forecast given = expected.map(Forecast::of).orElse(Forecast.PERFECT);
        Simulation simulation = SimulationKeys.simulation(settings, given);
        if (SimulationKeys.hasErrors(settings)) {
            String base = expected.isPresent() ? source : "the actual values";
            return new Operation(
                    actual, simulation, "synthetic", "The forecast is synthetic: " + base + errors(settings));
        }
        return expected.isPresent()
                ? new Operation(actual, simulation, "files", "The forecast comes from " + source + ".")
                : new Operation(actual, simulation, "perfect", "The forecast is perfect.");
    }

    /** Sentences on what the effects of a sweep that runs this way rest on. */
    public List<String> inASweep() {
        return List.of(
                "Each bid was simulated day-ahead and in real time. That proves nothing, and an effect within the gap"
                        + " may be chance.",
                forecast);
    }

    private static Case read(List<Path> named, CaseReader reader, Case actual, Consumer<String> notices)
            throws IOException {
        Case expected = namesACase(named, reader)
                ? otherCase(named.get(0), reader).read(notices)
                : reader.readForecast(named, notices);
        try {
            return Forecast.of(expected).expected(actual);
        } catch (IllegalArgumentException e) {
            throw new BadInputException(
                    named.get(0) + ": " + e.getMessage() + ". Give a forecast of this case and its hours.", e);
        }
    }

    private static boolean namesACase(List<Path> named, CaseReader reader) {
        return named.size() == 1
                && (Files.isDirectory(named.get(0))
                        || (!CaseKeys.SERIES.isGiven(reader.settings())
                                && named.get(0).toString().matches("(?i).*\\.(json|m)(\\.gz)?")));
    }

    private static CaseReader otherCase(Path path, CaseReader reader) throws IOException {
        return new CaseReader(
                reader.settings().only("from", "hours", "wind_scale", "TABLES").with(CaseKeys.CASE.key(), path));
    }

    private static boolean areAmong(List<Path> named, List<Path> files) throws IOException {
        List<Path> real = new ArrayList<>();
        for (Path file : files) {
            real.add(file.toRealPath());
        }
        for (Path file : named) {
            if (!real.contains(file.toRealPath())) {
                return false;
            }
        }
        return true;
    }

    private static String errors(Settings settings) {
        return " with errors of "
                + Figures.brief(100 * SimulationKeys.DEMAND_ERROR.find(settings).orElse(0.0)) + "% in demand and "
                + Figures.brief(100 * SimulationKeys.WIND_ERROR.find(settings).orElse(0.0))
                + "% in curtailable sources, a persistence of "
                + Figures.brief(SimulationKeys.ERROR_PERSISTENCE.get(settings)) + " an hour and the seed "
                + SimulationKeys.errorSeed(settings) + ".";
    }
}
