package cems.ingest.internal.run;

import cems.ingest.AbsentHours;
import cems.ingest.IngestProgress;
import cems.ingest.TableOptions;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;

/** What the user chose for a run. Without a file for bad rows, the first one stops it. */
public record IngestSettings(
        Path store,
        TableOptions tableOptions,
        Optional<Path> badRowsFile,
        AbsentHours absentHours,
        OptionalInt hoursFromUtc,
        int threads,
        IngestProgress progress) {

    IngestSettings withNotices(Consumer<String> notices) {
        return new IngestSettings(
                store, tableOptions.withNotices(notices), badRowsFile, absentHours, hoursFromUtc, threads, progress);
    }
}
