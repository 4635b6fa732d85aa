package cems.ingest.internal.run;

import cems.ingest.internal.plants.PlantRows;
import cems.ingest.internal.spool.SpooledFile;
import cems.ingest.internal.store.Description;
import java.util.List;
import java.util.Set;

/** What came of reading one file. */
sealed interface FileContent {
    /** Hourly records, which now lie in the spool. */
    record Hours(SpooledFile rows, List<String> unreadColumns, Set<Integer> plantsOfAssumedZone)
            implements FileContent {}

    /** Unit attributes. */
    record Attributes(String file, List<Description> rows) implements FileContent {}

    /** Rows on plants and fuel, from each sheet that has some. */
    record Plants(List<PlantRows> sheets) implements FileContent {}

    /** Hourly records in UTC, which wait until the other files have said where the plants are. */
    record Postponed() implements FileContent {}

    /** A file among others that is not ours to read. */
    record Skipped(String notice) implements FileContent {}
}
