package cems.study.internal.backcast;

import cems.calibrate.Ledger;
import cems.calibrate.Measurement;
import cems.calibrate.Quantity;
import cems.ingest.internal.table.CsvWriter;
import cems.model.Case;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes modelled against observed, as tables. */
final class ComparisonFiles {
    private static final String FUELS = "backcast.csv";
    private static final String TYPES = "backcast-types.csv";
    private static final String UNITS = "backcast-units.csv";
    private static final String HOURS = "backcast-hours.csv";
    private static final String SCORES = "scores.csv";
    private static final String RESPONSE = "response.csv";
    static final List<String> NAMES = List.of(FUELS, TYPES, UNITS, HOURS, SCORES, RESPONSE);

    private record Side(String name, Quantity quantity, Ledger ledger) {}

    private final Findings findings;
    private final List<Side> columns = new ArrayList<>();

    private ComparisonFiles(Findings findings) {
        this.findings = findings;
        for (Quantity quantity : Quantity.values()) {
            columns.add(new Side("observed_" + BackcastLabels.column(quantity), quantity, findings.observed()));
            columns.add(new Side("modelled_" + BackcastLabels.column(quantity), quantity, findings.modelled()));
        }
        Quantity.BURNED.forEach(quantity ->
                columns.add(new Side("replayed_" + BackcastLabels.column(quantity), quantity, findings.replayed())));
    }

    static void write(Path folder, Findings findings) throws IOException {
        ComparisonFiles files = new ComparisonFiles(findings);
        files.groups(folder.resolve(FUELS), Group.byFuel(findings), "fuel");
        files.groups(folder.resolve(TYPES), Group.byType(findings), "fuel", "unit_type");
        files.groups(folder.resolve(UNITS), Group.byUnit(findings), "unit", "fuel", "unit_type");
        files.hours(folder.resolve(HOURS));
        files.scores(folder.resolve(SCORES));
        try (CsvWriter csv = CsvWriter.create(folder.resolve(RESPONSE), "figure", "observed", "modelled")) {
            for (Measurement each : findings.response()) {
                csv.row(each.key(), CsvWriter.fixed(each.observed(), 4), CsvWriter.fixed(each.modelled(), 4));
            }
        }
    }

    private void groups(Path file, List<Group> groups, String... names) throws IOException {
        List<String> header = header(names);
        Quantity.BURNED.forEach(quantity -> header.add("unmonitored_" + BackcastLabels.column(quantity)));
        try (CsvWriter csv = CsvWriter.create(file, header)) {
            for (Group group : groups) {
                List<@Nullable Object> row = new ArrayList<>(group.names());
                columns.forEach(
                        column -> row.add(cell(column.quantity(), group.sum(column.ledger(), column.quantity()))));
                Quantity.BURNED.forEach(
                        quantity -> row.add(cell(quantity, group.unmonitored(findings.modelled(), quantity))));
                csv.row(row);
            }
        }
    }

    private void hours(Path file) throws IOException {
        Case problem = findings.problem();
        try (CsvWriter csv = CsvWriter.create(file, header("time", "fuel"))) {
            for (String fuel : findings.observed().fuels()) {
                List<double[]> values = columns.stream()
                        .map(column -> column.ledger().ofFuel(fuel, column.quantity()))
                        .toList();
                for (int hour = 0; hour < problem.hours(); hour++) {
                    List<@Nullable Object> row = new ArrayList<>(List.of(problem.time(hour), fuel));
                    for (int column = 0; column < columns.size(); column++) {
                        row.add(cell(columns.get(column).quantity(), values.get(column)[hour]));
                    }
                    csv.row(row);
                }
            }
        }
    }

    private void scores(Path file) throws IOException {
        List<String> header = new ArrayList<>(List.of(
                "method", "outages", "outage_percent_of_unit_hours", "outage_percent_of_idle_hours", "share_of"));
        findings.methods().get(0).errors().forEach(error -> header.add(error.key()));
        try (CsvWriter csv = CsvWriter.create(file, header)) {
            for (Findings.Contender method : findings.methods()) {
                List<@Nullable Object> row = new ArrayList<>(List.of(method.key(), method.outages() ? "yes" : "no"));
                row.add(CsvWriter.fixed(method.outages() ? 100 * findings.outageShare() : 0, 3));
                row.add(CsvWriter.fixed(method.outages() ? 100 * findings.outageShareOfIdle() : 0, 3));
                row.add(findings.backcast().leadingFuel());
                method.errors().forEach(error -> row.add(CsvWriter.fixed(error.modelled(), 3)));
                csv.row(row);
            }
        }
    }

    private List<String> header(String... names) {
        List<String> header = new ArrayList<>(List.of(names));
        columns.forEach(column -> header.add(column.name()));
        return header;
    }

    private static @Nullable Object cell(Quantity quantity, double amount) {
        return CsvWriter.fixed(amount, quantity == Quantity.STARTS || quantity == Quantity.HOURS_ON ? 0 : 3);
    }
}
