package cems.study.internal.cases;

import cems.ingest.internal.table.CsvWriter;
import cems.model.Case;
import cems.model.Renewable;
import cems.study.Settings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** Writes a case's curtailable sources as columns of its series, and lists them if there is more than plain wind. */
final class RenewablesWriter {
    private RenewablesWriter() {}

    /** Returns the wind's bid, as a setting. */
    static Settings write(Path file, Case problem, SeriesColumns series) throws IOException {
        List<Renewable> sources = problem.renewables();
        List<Renewable> wind = sources.stream()
                .filter(source -> source.name().equals(Renewable.WIND))
                .toList();
        wind.forEach(source -> series.put(SeriesColumns.WIND, source::availableMw));
        // Where no source is the wind and all bid alike, as in pglib-uc, each counts as wind.
        boolean alike = sources.stream().map(Renewable::bidPerMwh).distinct().count() == 1;
        List<Renewable> bidders = wind.isEmpty() && alike ? sources : wind;
        if (!sources.equals(wind) || wind.stream().anyMatch(source -> hasMinimum(source, problem))) {
            try (CsvWriter csv = CsvWriter.create(file, "source", "column", "minimum_column", "bid")) {
                for (Renewable source : sources) {
                    csv.row(
                            source.name(),
                            wind.contains(source) ? SeriesColumns.WIND : series.add(source.name(), source::availableMw),
                            hasMinimum(source, problem) ? series.add(source.name() + "_min", source::minimumMw) : null,
                            bidders.contains(source) ? null : source.bidPerMwh());
                }
            }
        }
        return bidders.isEmpty() || bidders.get(0).bidPerMwh() == 0
                ? Settings.NONE
                : Settings.NONE.with("wind_bid", bidders.get(0).bidPerMwh());
    }

    private static boolean hasMinimum(Renewable source, Case problem) {
        return IntStream.range(0, problem.hours()).anyMatch(hour -> source.minimumMw(hour) > 0);
    }
}
