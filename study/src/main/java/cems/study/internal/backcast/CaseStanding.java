package cems.study.internal.backcast;

import cems.ingest.BadInputException;
import cems.ingest.TableOptions;
import cems.ingest.internal.output.OutputFile;
import cems.ingest.internal.table.CsvWriter;
import cems.ingest.internal.table.NamedRow;
import cems.study.Settings;
import cems.study.internal.cases.CaseReader;
import cems.study.internal.page.Figures;
import cems.study.internal.results.Provenance;
import cems.study.internal.settings.CaseKeys;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How far a case folder may be trusted: its scores, which each backcast of it adds to a table in the folder, and the least
 * output that its fleet has made.
 */
public final class CaseStanding {
    private static final String FILE = "backcasts.csv";
    private static final String LOWEST = "lowest_demand_met_mw";
    private static final String CHECKSUM = "case_checksum";
    private static final List<String> SCORES =
            List.of("co2_error_percent", "share_error_points", "starts_error_percent", "marginal_co2_error_percent");
    private static final List<String> COLUMNS = Stream.of(
                    List.of("from", "hours", "unseen", "share_of"), SCORES, List.of(CHECKSUM))
            .flatMap(List::stream)
            .toList();

    private CaseStanding() {}

    /** Records the score of a folder that was backcast as it stands. A folder that cannot take it costs only a notice. */
    public static void keep(Settings settings, Findings findings, Consumer<String> log) {
        if (!findings.subject().isFolder()
                || !findings.subject().hasOutages()
                || !settings.only("CASE")
                        .without("case", "from", "hours", "TABLES")
                        .keys()
                        .isEmpty()) {
            return;
        }
        try {
            List<Path> files = new CaseReader(settings.only("case")).files();
            Path file = files.get(0).resolveSibling(FILE);
            OutputFile.check(file, String.join(",", COLUMNS), List.of());
            List<Object> row = new ArrayList<>(List.of(
                    findings.problem().time(0),
                    findings.problem().hours(),
                    findings.overlapsLearning() ? "no" : "yes",
                    findings.backcast().leadingFuel()));
            findings.methods().get(0).errors().stream()
                    .filter(error -> SCORES.contains(error.key()))
                    .forEach(error -> row.add(CsvWriter.format(CsvWriter.fixed(error.modelled(), 6))));
            row.add(checksum(files));
            List<String> cells = row.stream().map(CsvWriter::format).toList();
            List<List<String>> rows = new ArrayList<>();
            read(file, old -> rows.add(COLUMNS.stream().map(old::text).toList()));
            rows.removeIf(old -> old.subList(0, 2).equals(cells.subList(0, 2)));
            rows.add(cells);
            OutputFile.writeText(file, out -> {
                CsvWriter csv = new CsvWriter(out, COLUMNS);
                for (List<String> each : rows) {
                    csv.row(each.stream().map(CaseStanding::cell).toList());
                }
                csv.flush();
            });
            log.accept("The score is kept in " + file + ", for the reports of sweeps.");
        } catch (IOException | BadInputException e) {
            log.accept("The score was not kept with the case. " + e.getMessage());
        }
    }

    /** For a what-if's report: the caveat of the folder that the settings name, and its score if it came from records. */
    public static List<String> sentences(Settings settings) throws IOException {
        CaseReader folder = new CaseReader(settings.only("case"));
        List<String> sentences = new ArrayList<>();
        folder.caveat().ifPresent(sentences::add);
        if (lowestDemandMw(settings).isPresent()) {
            sentences.add(score(folder.files()));
        }
        return sentences;
    }

    /** The least that the fleet of the folder which the settings name has made in an hour, if it says. */
    public static Optional<Double> lowestDemandMw(Settings settings) throws IOException {
        String lowest = CaseKeys.CASE.isGiven(settings)
                ? new CaseReader(settings.only("case")).about().get(LOWEST)
                : null;
        try {
            return Optional.ofNullable(lowest).map(Double::valueOf);
        } catch (NumberFormatException e) {
            throw new BadInputException("case.toml has '" + lowest + "' for " + LOWEST + ". Write a number of MW.", e);
        }
    }

    /** That of the longest backcast, and of one on unseen hours before any other. */
    private static String score(List<Path> files) {
        String checksum = checksum(files);
        NavigableMap<Long, String> scores = new TreeMap<>();
        Path file = files.get(0).resolveSibling(FILE);
        read(file, row -> {
            if (row.text(CHECKSUM).equals(checksum)) {
                scores.put(row.integer("hours") + (row.yes("unseen") ? (long) Integer.MAX_VALUE : 0), sentence(row));
            }
        });
        if (scores.isEmpty()) {
            return (Files.exists(file)
                            ? "The case has changed since it was last scored."
                            : "The case has not been scored against its records.")
                    + " 'cems backcast --case' does that.";
        }
        return scores.lastEntry().getValue();
    }

    private static String sentence(NamedRow row) {
        List<String> errors = SCORES.stream()
                .map(name -> Figures.signed(row.has(name) ? row.number(name) : Double.NaN, 1))
                .toList();
        return "In a backcast of " + Figures.count(row.integer("hours"), "hour") + " from "
                + Figures.time(row.hour("from"))
                + (row.yes("unseen") ? ", which it had not learned from," : ", in the period that it learned from,")
                + " the case missed CO2 by " + errors.get(0) + "%, the share of " + row.text("share_of") + " by "
                + errors.get(1)
                + " points, starts by " + errors.get(2) + "% and the CO2 of one more MWh by " + errors.get(3) + "%.";
    }

    private static void read(Path file, Consumer<NamedRow> rows) {
        if (Files.exists(file)) {
            NamedRow.forEach(file, TableOptions.DEFAULT, COLUMNS, List.of(), notice -> {}, rows);
        }
    }

    private static Object cell(String text) {
        return text.matches("-?[0-9]+\\.[0-9]+") ? new BigDecimal(text) : text;
    }

    /** The beginnings of the files' own. */
    private static String checksum(List<Path> files) {
        return files.stream()
                .map(file -> Provenance.sha256(file).substring(0, 8))
                .collect(Collectors.joining("-", "sha-", ""));
    }
}
