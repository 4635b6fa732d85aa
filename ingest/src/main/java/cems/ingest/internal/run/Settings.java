package cems.ingest.internal.run;

import cems.ingest.AbsentHours;
import cems.ingest.IngestProgress;
import cems.ingest.TableOptions;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;

/** What the user chose for a run. Without a file for bad rows, the first one stops it. */
public record Settings(
        Path store,
        TableOptions tableOptions,
        Optional<Path> badRowsFile,
        AbsentHours absentHours,
        OptionalInt hoursFromUtc,
        int threads,
        IngestProgress progress) {}
