package cems.ingest.internal.run;

import cems.ingest.AbsentHours;
import cems.ingest.IngestProgress;
import cems.ingest.TableOptions;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;

/** What the user chose for a run. Without a file for bad rows, the first one stops it. */
public record Settings(
        Path store,
        TableOptions tableOptions,
        Optional<Path> badRowsFile,
        AbsentHours absentHours,
        OptionalInt hoursFromUtc,
        int threads,
        IngestProgress progress) {

    Settings withNotices(Consumer<String> notices) {
        return new Settings(
                store, tableOptions.withNotices(notices), badRowsFile, absentHours, hoursFromUtc, threads, progress);
    }
}
