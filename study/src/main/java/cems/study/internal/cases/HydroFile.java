package cems.study.internal.cases;

import cems.ingest.BadInputException;
import cems.ingest.Series;
import cems.ingest.internal.table.NamedRow;
import cems.model.Case;
import cems.model.Hydro;
import cems.study.Settings;
import cems.study.internal.settings.CaseKeys;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads and writes hydro plants. Hourly inflows and minimum flows are columns of the case's series. */
final class HydroFile {
    private static final List<String> REQUIRED = List.of("hydro", "max_mw");
    private static final List<String> OF_INFLOW =
            List.of("inflow_mw", "inflow_column", "reservoir_mwh", "initial_mwh", "final_min_mwh");
    private static final List<String> OPTIONAL = Stream.concat(
                    Stream.of("bus", "min_mw", "minimum_column"), OF_INFLOW.stream())
            .toList();

    private final Settings settings;
    private final Series series;
    private final HydroBudgets budgets;

    private HydroFile(Settings settings, Series series, Consumer<String> notices) {
        this.settings = settings;
        this.series = series;
        this.budgets = new HydroBudgets(series.start(), series.hours(), notices);
        CaseKeys.HYDRO_BUDGETS.find(settings).ifPresent(file -> budgets.read(file, settings.tableOptions()));
    }

    /** The plants that the settings name, if any. */
    static List<Hydro> read(Settings settings, Series series, Consumer<String> notices) {
        HydroFile reader = new HydroFile(settings, series, notices);
        Map<String, Hydro> plants = new LinkedHashMap<>();
        CaseKeys.HYDRO.find(settings).ifPresent(file -> {
            NamedRow.forEach(file, settings.tableOptions(), REQUIRED, OPTIONAL, notices, row -> {
                if (!row.has("hydro") || plants.put(row.text("hydro"), reader.plant(row)) != null) {
                    throw row.bad("hydro", "but each plant needs an id of its own", "Give it one");
                }
            });
            if (plants.isEmpty()) {
                throw new BadInputException(file + " has no hydro plants. Add a row for each below the header.");
            }
        });
        reader.budgets.requireOnly(plants.keySet());
        return List.copyOf(plants.values());
    }

    /** Writes the plants, if there are any, and adds their hourly columns to the series. */
    static void write(Path file, Case problem, SeriesColumns columns) throws IOException {
        List<List<?>> rows = new ArrayList<>();
        for (Hydro plant : problem.hydro()) {
            List<Object> row = new ArrayList<>(List.of(plant.id(), plant.maxMw(), plant.bus()));
            row.addAll(cells(plant.id() + "_minimum", plant::minMw, problem.hours(), columns));
            if (plant.budgets().isEmpty()) {
                Hydro.Reservoir lake = plant.reservoir();
                row.addAll(cells(plant.id() + "_inflow", plant::inflowMw, problem.hours(), columns));
                row.addAll(List.of(lake.capacityMwh(), lake.initialMwh(), lake.finalMinMwh()));
            } else {
                row.addAll(Collections.nCopies(OF_INFLOW.size(), ""));
            }
            rows.add(row);
        }
        OutageWriter.writeIfAny(
                file, Stream.concat(REQUIRED.stream(), OPTIONAL.stream()).toList(), rows);
    }

    /** A number and no column, or the reverse. */
    private static List<Object> cells(String subject, IntToDoubleFunction mw, int hours, SeriesColumns columns) {
        return IntStream.range(0, hours).mapToDouble(mw).distinct().count() == 1
                ? List.of(mw.applyAsDouble(0), "")
                : List.of("", columns.add(subject, mw));
    }

    private Hydro plant(NamedRow row) {
        String id = row.text("hydro");
        Hydro plant;
        if (budgets.has(id)) {
            OF_INFLOW.stream().filter(row::has).findFirst().ifPresent(column -> {
                throw row.bad(
                        column,
                        "but hydro " + id + " has budgets",
                        "Give it either budgets or an inflow and a reservoir");
            });
            plant = Hydro.ofBudgets(id, row.amount("max_mw"), budgets.of(id));
        } else if (row.has("inflow_mw") || row.has("inflow_column") || row.has("reservoir_mwh")) {
            double capacity = row.amountOr("reservoir_mwh", 0);
            double first = row.amountOr("initial_mwh", capacity / 2);
            plant = Hydro.ofInflow(
                    id,
                    row.amount("max_mw"),
                    hourly(row, "inflow_mw", "inflow_column"),
                    new Hydro.Reservoir(capacity, first, row.amountOr("final_min_mwh", first)));
        } else {
            throw row.bad(
                    "hydro " + id + " has no water", "Give it an inflow_mw or inflow_column, or " + budgets.advice());
        }
        return plant.withMinimum(hourly(row, "min_mw", "minimum_column")).atBus(row.id("bus"));
    }

    private double[] hourly(NamedRow row, String constant, String column) {
        if (!row.has(column)) {
            double[] mw = new double[series.hours()];
            Arrays.fill(mw, row.amountOr(constant, 0));
            return mw;
        }
        if (row.has(constant)) {
            throw row.bad(constant, "but " + column + " is given too", "Give one of the two");
        }
        SeriesCase.requireNotMustTake(settings, row.text(column));
        return series.column(row.text(column));
    }
}
