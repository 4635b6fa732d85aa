package cems.study.internal.rts;

import cems.ingest.BadInputException;
import cems.ingest.TableOptions;
import cems.ingest.internal.table.CellText;
import cems.ingest.internal.table.NamedRow;
import cems.study.internal.exchange.LeftOut;
import cems.study.internal.exchange.PglibReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The series that {@code timeseries_pointers.csv} points to, over the hours that all the day-ahead ones have. */
final class RtsSeries {
    static final String POINTERS = "timeseries_pointers.csv";
    private static final String DAY_AHEAD = "DAY_AHEAD";
    private static final String REAL_TIME = "REAL_TIME";
    private static final int HOUR_SECONDS = 3600;

    /** What a series is of. */
    private record Subject(String category, String object, String parameter) {}

    private final TableOptions options;
    private final Map<Subject, Path> dayAhead = new LinkedHashMap<>();
    private final Map<Subject, Path> realTime = new HashMap<>();
    private final Map<String, Integer> periodsPerHour = new HashMap<>();
    private final Map<List<Object>, RtsSeriesFile> files = new HashMap<>();
    private final Set<Subject> used = new HashSet<>();
    private final boolean actual;
    private final LeftOut leftOut;
    private final LocalDateTime start;
    private final int hours;

    /** With {@code actual}, a real-time series stands in place of its forecast wherever the folder has one. */
    RtsSeries(Path folder, boolean actual, TableOptions options, LeftOut leftOut) {
        this.options = options;
        this.actual = actual;
        this.leftOut = leftOut;
        forEachPointer(folder, options, (row, file) -> {
            boolean forecast = row.text("Simulation").equalsIgnoreCase(DAY_AHEAD);
            if (forecast && !Files.exists(file)) {
                throw row.bad("Data File", "which does not exist", "Correct the path, or add the file");
            }
            (forecast ? dayAhead : realTime)
                    .put(new Subject(row.text("Category"), row.id("Object"), row.text("Parameter")), file);
        });
        readResolutions(folder.resolve("simulation_objects.csv"));
        List<RtsSeriesFile> forecasts = dayAhead.values().stream()
                .map(path -> file(path, DAY_AHEAD))
                .distinct()
                .toList();
        start = forecasts.stream()
                .map(RtsSeriesFile::first)
                .max(Comparator.naturalOrder())
                .orElse(PglibReader.START);
        LocalDateTime last = forecasts.stream()
                .map(RtsSeriesFile::last)
                .min(Comparator.naturalOrder())
                .orElse(start);
        hours = (int) ChronoUnit.HOURS.between(start, last) + 1;
        if (hours < 1) {
            throw new BadInputException(
                    "The day-ahead series of " + folder + " share no hour. Give series of the same period.");
        }
    }

    /** Each row of the pointers, with its file. A folder without pointers is a case of one hour. */
    static void forEachPointer(Path folder, TableOptions options, BiConsumer<NamedRow, Path> reader) {
        Map<String, Path> paths = new HashMap<>();
        if (Files.exists(folder.resolve(POINTERS))) {
            NamedRow.forEach(
                    folder.resolve(POINTERS),
                    options,
                    List.of("Simulation", "Category", "Object", "Parameter", "Data File"),
                    List.of(),
                    options.notices(),
                    row -> reader.accept(
                            row, paths.computeIfAbsent(row.text("Data File"), name -> inAnyCase(folder, name))));
        }
    }

    /** RTS-GMLC's own pointers spell some folders in another letter case than they have. */
    private static Path inAnyCase(Path folder, String relative) {
        Path path = relative.startsWith("/") ? Path.of("/") : folder;
        for (String part : relative.split("[/\\\\]", -1)) {
            String[] names =
                    Files.exists(path.resolve(part)) ? null : path.toFile().list();
            path = path.resolve(
                    names == null
                            ? part
                            : Stream.of(names)
                                    .filter(part::equalsIgnoreCase)
                                    .sorted()
                                    .findFirst()
                                    .orElse(part));
        }
        return path;
    }

    private void readResolutions(Path file) {
        if (Files.exists(file)) {
            NamedRow.forEach(
                    file,
                    options,
                    List.of("Simulation_Parameters"),
                    List.of(DAY_AHEAD, REAL_TIME),
                    options.notices(),
                    row -> {
                        for (String simulation : List.of(DAY_AHEAD, REAL_TIME)) {
                            if (row.text("Simulation_Parameters").equals("Period_Resolution") && row.has(simulation)) {
                                int seconds = row.integer(simulation);
                                if (seconds < 1 || HOUR_SECONDS % seconds != 0) {
                                    throw row.bad(
                                            simulation,
                                            "but periods must divide an hour",
                                            "Give seconds, such as 3600 or 300");
                                }
                                periodsPerHour.put(simulation, HOUR_SECONDS / seconds);
                            }
                        }
                    });
        }
    }

    private RtsSeriesFile file(Path path, String simulation) {
        int periods = periodsPerHour.getOrDefault(simulation, 1);
        if (periods > 1) {
            leftOut.add("periods shorter than an hour, which are averaged", String.valueOf(path.getFileName()));
        }
        return files.computeIfAbsent(List.of(path, periods), any -> new RtsSeriesFile(path, periods, options));
    }

    LocalDateTime start() {
        return start;
    }

    int hours() {
        return hours;
    }

    /** The series of an object that goes by any of these names. */
    Optional<double[]> find(String category, String parameter, String... names) {
        return Stream.of(names)
                .map(name -> new Subject(category, name, parameter))
                .filter(dayAhead::containsKey)
                .findFirst()
                .map(subject -> {
                    used.add(subject);
                    Path real = actual ? realTime.get(subject) : null;
                    if (real != null && Files.exists(real)) {
                        return file(real, REAL_TIME).means(List.of(names), start, hours);
                    }
                    Path forecast = Objects.requireNonNull(dayAhead.get(subject));
                    if (actual) {
                        leftOut.add(
                                "real-time series that are absent, for which the forecast stands",
                                String.valueOf(forecast.getFileName()));
                    }
                    return file(forecast, DAY_AHEAD).means(List.of(names), start, hours);
                });
    }

    double[] constant(double value) {
        return DoubleStream.generate(() -> value).limit(hours).toArray();
    }

    void listUnused() {
        dayAhead.keySet().stream()
                .filter(subject -> !used.contains(subject))
                .forEach(subject -> leftOut.add("series of " + CellText.quote(subject.parameter()), subject.object()));
    }
}
