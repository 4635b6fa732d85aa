package cems.cli.demo;

import cems.calibrate.FleetFile;
import cems.calibrate.SyntheticData;
import cems.ingest.internal.output.OutputFolder;
import cems.model.Unit;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;

/** The demo's inputs, made from the parameters in {@code data-raw/synthetic}, which the build puts into the jar. */
record SyntheticExample(Path folder) {
    private static final String KNOWN_FLEET = "known-fleet.csv";
    private static final String RECORDS = "hourly-records.csv";
    private static final String SERIES = "series.csv";
    private static final LocalDate FIRST_DAY = LocalDate.of(2023, 1, 1);
    private static final int RECORD_HOURS = 8760;
    private static final int SERIES_HOURS = 48;

    Path knownFleet() {
        return folder.resolve(KNOWN_FLEET);
    }

    Path records() {
        return folder.resolve(RECORDS);
    }

    Path series() {
        return folder.resolve(SERIES);
    }

    /** Writes the three files, and returns the known units. */
    List<Unit> write() throws IOException {
        OutputFolder.write(folder, List.of(KNOWN_FLEET, RECORDS, SERIES), SyntheticExample::generate);
        return FleetFile.read(knownFleet());
    }

    private static void generate(Path draft) throws IOException {
        try (InputStream known = Objects.requireNonNull(SyntheticExample.class.getResourceAsStream(KNOWN_FLEET))) {
            Files.copy(known, draft.resolve(KNOWN_FLEET));
        }
        List<Unit> units = FleetFile.read(draft.resolve(KNOWN_FLEET));
        SyntheticData.writeRecords(draft.resolve(RECORDS), units, FIRST_DAY, RECORD_HOURS);
        SyntheticData.writeSeries(draft.resolve(SERIES), units, FIRST_DAY.plusYears(1), SERIES_HOURS);
    }
}
