package cems.study.internal.results;

import cems.ingest.TableOptions;
import cems.ingest.internal.output.Drafts;
import cems.ingest.internal.table.CsvWriter;
import cems.ingest.internal.table.NamedRow;
import cems.model.Case;
import cems.model.Emissions;
import cems.model.NetworkPrices;
import cems.model.Pollutant;
import cems.model.Prices;
import cems.model.Schedule;
import cems.model.Totals;
import cems.study.internal.json.JsonValue;
import cems.study.internal.results.HourlyRows.Layout;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Writes a result's tables again from its decisions and stated prices, and holds each stated figure against the new
 * one. A column that is added to a table is therefore checked with no change here.
 */
public final class Restatement {
    /** The columns that tell a table's rows apart. */
    private static final Set<String> KEYS = Set.of("time", "unit", "storage", "hydro", "source", "bus", "line");

    private static final Set<String> TEXTS = Set.of("fuel", "unit_type");

    /** Each window of a rolling horizon prices a cap anew, and a result states only the mean. */
    private static final Set<String> AT_CAP_PRICES = Set.of("cap_cost", "make_whole_payment");

    private final Path folder;
    private final Case problem;
    private final TableOptions options;
    private final List<String> differences = new ArrayList<>();

    private Restatement(Path folder, Case problem, TableOptions options) {
        this.folder = folder;
        this.problem = problem;
        this.options = options;
    }

    /** A sentence for each figure in the folder's summary and tables that its schedule does not bear out. */
    public static List<String> differences(
            Path folder, Case problem, Schedule schedule, Totals totals, TableOptions options) throws IOException {
        Restatement check = new Restatement(folder, problem, options);
        check.differences.addAll(Summary.differences(folder.resolve(ResultFolder.SUMMARY), totals));
        Optional<Prices> prices = check.statedPrices();
        Path due = Files.createTempDirectory("cems-check");
        try {
            ScheduleTables.writeDerived(due, problem, schedule, totals, prices, Map.of());
            for (Path table : Drafts.entries(due)) {
                check.compare(table);
            }
        } finally {
            Drafts.deleteTree(due);
        }
        return check.differences;
    }

    private Optional<Prices> statedPrices() throws IOException {
        List<String> columns = List.of("price_per_mwh", "reserve_price_per_mwh");
        Double[][] stated = new Double[columns.size()][problem.hours()];
        HourlyRows rows = new HourlyRows(problem, options, notice -> {});
        rows.read(folder.resolve(ResultFolder.HOURS), new Layout(List.of(), columns), (row, index, hour) -> {
            for (int column = 0; column < stated.length; column++) {
                String name = columns.get(column);
                stated[column][hour] = row.has(name) ? row.number(name) : Double.NaN;
            }
        });
        JsonValue summary = Summary.read(folder.resolve(ResultFolder.SUMMARY));
        double[] caps = Arrays.stream(Pollutant.values())
                .mapToDouble(pollutant -> summary.find(Summary.key(pollutant) + "_cap_price")
                        .filter(price -> !price.isNull())
                        .map(JsonValue::number)
                        .orElse(0.0))
                .toArray();
        boolean complete = Arrays.stream(stated).flatMap(Arrays::stream).allMatch(Double::isFinite);
        List<NetworkPrices> network = problem.network().isEmpty() || !complete
                ? List.of()
                : new NetworkTables(problem)
                        .readPrices(
                                folder.resolve(NetworkTables.BUSES),
                                folder.resolve(NetworkTables.SHADOW_PRICES),
                                rows,
                                options);
        if (complete && network.isEmpty() && problem.network().isPresent()) {
            differences.add(ResultFolder.HOURS + " has prices, but " + NetworkTables.BUSES + " lacks some, or "
                    + NetworkTables.SHADOW_PRICES + " is missing.");
            return Optional.empty();
        }
        Emissions capPrices = new Emissions(caps[0], caps[1], caps[2]);
        return complete
                ? Optional.of(new Prices(List.of(stated[0]), List.of(stated[1]), capPrices, List.of(), network))
                : Optional.empty();
    }

    private void compare(Path due) throws IOException {
        String name = due.getFileName().toString();
        if (!Files.exists(folder.resolve(name))) {
            differences.add(name + " is missing.");
            return;
        }
        List<String> header;
        try (BufferedReader in = Files.newBufferedReader(due)) {
            header = List.of(in.readLine().split(",", -1));
        }
        List<String> keys = header.stream().filter(KEYS::contains).toList();
        List<String> figures = header.stream()
                .filter(column -> !KEYS.contains(column) && !TEXTS.contains(column) && isKnown(column))
                .toList();
        Map<String, double[]> rows = new LinkedHashMap<>();
        NamedRow.forEach(
                due,
                TableOptions.DEFAULT,
                keys,
                figures,
                notice -> {},
                row -> rows.put(key(row, keys), numbers(row, figures)));
        NamedRow.forEach(folder.resolve(name), options, keys, figures, notice -> {}, row -> {
            double[] right = rows.remove(key(row, keys));
            String place = name + ", line " + row.line() + ": ";
            if (right == null) {
                differences.add(place + key(row, keys) + " is repeated, or is not in the case.");
            } else {
                compare(row, figures, right, place);
            }
        });
        rows.keySet().forEach(key -> differences.add(name + " has no row for " + key + "."));
    }

    private void compare(NamedRow row, List<String> figures, double[] right, String place) {
        double[] stated = numbers(row, figures);
        // Outputs are written to a millionth of a MW, which a year's sums and prices of thousands magnify.
        double rounding = figures.contains("cost") ? 0.05 : 0.002;
        for (int at = 0; at < right.length; at++) {
            String column = figures.get(at);
            double scale =
                    Math.abs(right[at]) + (column.endsWith("_payment") && row.has("cost") ? row.number("cost") : 0);
            boolean agrees = Math.abs(stated[at] - right[at]) <= rounding + 2e-6 * Math.abs(scale);
            if (!agrees && row.hasColumn(column) && !Double.isNaN(right[at])) {
                differences.add(place + column + " is stated as " + (row.has(column) ? row.text(column) : "blank")
                        + ", but comes to " + CsvWriter.fixed(right[at], 3) + ".");
            }
        }
    }

    private boolean isKnown(String column) {
        return !(AT_CAP_PRICES.contains(column)
                && Files.exists(folder.resolve(WindowRows.FILE))
                && Arrays.stream(Pollutant.values()).anyMatch(each -> Double.isFinite(problem.emissionCap(each))));
    }

    private static String key(NamedRow row, List<String> keys) {
        return keys.stream()
                .map(key -> key.equals("time") ? row.hour(key).toString() : row.text(key))
                .collect(Collectors.joining(" "));
    }

    private static double[] numbers(NamedRow row, List<String> columns) {
        return columns.stream()
                .mapToDouble(column -> row.has(column) ? row.number(column) : Double.NaN)
                .toArray();
    }
}
