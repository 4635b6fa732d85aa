package cems.ingest.internal.run;

import cems.ingest.BadInputException;
import cems.ingest.internal.archive.Input;
import cems.ingest.internal.formats.Formats;
import cems.ingest.internal.layout.AttributeLayout;
import cems.ingest.internal.layout.BadRow;
import cems.ingest.internal.layout.FileKind;
import cems.ingest.internal.layout.HourlyLayout;
import cems.ingest.internal.layout.PlantZones;
import cems.ingest.internal.layout.RecordRows;
import cems.ingest.internal.layout.TimeColumns;
import cems.ingest.internal.merge.Descriptions;
import cems.ingest.internal.output.Threads;
import cems.ingest.internal.plain.PlainReader;
import cems.ingest.internal.plants.PlantFile;
import cems.ingest.internal.plants.PlantRows;
import cems.ingest.internal.spool.RowWriter;
import cems.ingest.internal.spool.Spool;
import cems.ingest.internal.spool.SpooledFile;
import cems.ingest.internal.store.Description;
import cems.ingest.internal.store.IndicatorCodes;
import cems.ingest.internal.store.UnitLimit;
import cems.ingest.internal.store.UnitYear;
import cems.ingest.internal.table.Row;
import cems.ingest.internal.table.Table;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads one file, of whatever kind and format its content shows it to be. Threads may share one reader. */
final class InputReader {
    private static final Pattern TABLE_NAME =
            Pattern.compile(".*\\.(csv|tsv|json|xlsx?|parquet|gz|zip)", Pattern.CASE_INSENSITIVE);

    private final IngestSettings settings;
    private final Path scratch;
    private final Spool spool;
    private final IndicatorCodes codes;
    private final PlainReader plain;

    InputReader(IngestSettings settings, Path scratch, Spool spool, IndicatorCodes codes, Threads workers) {
        this.settings = settings;
        this.scratch = scratch;
        this.spool = spool;
        this.codes = codes;
        this.plain = new PlainReader(spool, codes, settings.tableOptions(), workers::offerToOthers);
    }

    /** Without {@code plants}, records in UTC are postponed. */
    FileContent read(Input input, BadRows badRows, @Nullable Descriptions plants)
            throws IOException, InterruptedException {
        Optional<PlainReader.Result> result = plain.read(input);
        if (result.isPresent()) {
            return new FileContent.Hours(
                    result.get().rows(), result.get().layout().unread(), Set.of());
        }
        List<PlantRows> sheets = new ArrayList<>();
        List<FileContent> other = new ArrayList<>();
        AtomicBoolean opened = new AtomicBoolean();
        try (badRows) {
            Formats.forEach(input, scratch, settings.tableOptions(), FileKind::isKnown, PlantFile::isKnown, table -> {
                opened.set(true);
                Optional<PlantFile> plantFile = PlantFile.of(table.header());
                if (plantFile.isPresent()) {
                    sheets.add(plantFile.get().read(table, badRows::add));
                } else {
                    other.add(readUnits(input, table, badRows, plants));
                }
            });
        } catch (BadInputException e) {
            // A file that calls itself a table and cannot be read is a fault. A picture beside the data is not.
            if (opened.get()
                    || input.named()
                    || TABLE_NAME.matcher(input.name()).matches()) {
                throw e;
            }
            return new FileContent.Skipped("Skipped: " + e.getMessage());
        }
        return sheets.isEmpty() ? other.get(0) : new FileContent.Plants(sheets);
    }

    private FileContent readUnits(Input input, Table table, BadRows badRows, @Nullable Descriptions plants)
            throws IOException {
        return switch (FileKind.of(table.header())) {
            case HOURLY -> readHours(table, badRows, plants);
            case ATTRIBUTES -> readAttributes(table, badRows);
            case OTHER -> skip(input, table);
        };
    }

    private FileContent readHours(Table table, BadRows badRows, @Nullable Descriptions plants) throws IOException {
        HourlyLayout layout = HourlyLayout.of(table);
        if (plants == null && layout.time() instanceof TimeColumns.Utc) {
            return new FileContent.Postponed();
        }
        PlantZones zones = new PlantZones(settings.hoursFromUtc(), plants == null ? id -> Map.of() : plants::ofPlant);
        RecordRows rows = new RecordRows(table, layout, codes, zones);
        SpooledFile file = layout.newFile(table.name());
        RowWriter out = new RowWriter(spool, file);
        try (badRows) {
            for (Row row : table) {
                try {
                    rows.copy(row, out);
                } catch (BadRow bad) {
                    badRows.add(table.name(), row.line(), bad, row.cells());
                }
            }
        }
        out.finish();
        return new FileContent.Hours(file, layout.unread(), zones.assumed());
    }

    private static FileContent readAttributes(Table table, BadRows badRows) throws IOException {
        AttributeLayout layout = new AttributeLayout(table);
        // A monthly or quarterly summary repeats each unit, and the last row stands.
        Map<UnitYear, Description> descriptions = new TreeMap<>();
        UnitLimit unitLimit = new UnitLimit(table.name());
        try (badRows) {
            for (Row row : table) {
                try {
                    Description description = layout.read(row);
                    unitLimit.count(description.subject().unit());
                    descriptions.put(description.subject(), description);
                } catch (BadRow bad) {
                    badRows.add(table.name(), row.line(), bad, row.cells());
                }
            }
        }
        return new FileContent.Attributes(table.name(), List.copyOf(descriptions.values()));
    }

    private static FileContent skip(Input input, Table table) {
        if (input.named()) {
            throw table.badHeader(
                    "the columns " + table.columnNames()
                            + " are neither hourly records nor unit attributes, nor a known table of plants or fuel prices",
                    "Give a file with \"Facility ID\" and \"Unit ID\", and either \"Date\" and \"Hour\" or \"Year\"");
        }
        return new FileContent.Skipped(
                "Skipped " + input.name()
                        + ": it has neither hourly records nor unit attributes, and is no known table of plants or fuel prices.");
    }
}
