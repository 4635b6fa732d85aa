package cems.ingest;

import cems.ingest.internal.run.IngestRun;
import cems.ingest.internal.run.IngestSettings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Reads hourly records and unit attributes into a {@link Store}, all or nothing.
 *
 * <pre>{@code
 * IngestReport report = Ingest.into(Path.of("store")).run(List.of(Path.of("data-raw")));
 * }</pre>
 */
public final class Ingest {
    private static final int MOST_THREADS = 1024;
    private static final int FARTHEST_ZONE_HOURS = 14;

    private final Path store;
    private TableOptions tableOptions = TableOptions.DEFAULT;
    private Optional<Path> badRowsFile = Optional.empty();
    private AbsentHours absentHours = AbsentHours.AUTO;
    private OptionalInt hoursFromUtc = OptionalInt.empty();
    private int threads = Runtime.getRuntime().availableProcessors();
    private IngestProgress progress = (done, total) -> {};

    private Ingest(Path store) {
        this.store = store;
    }

    /** Prepares a run into the store in this folder, which is made if need be. */
    public static Ingest into(Path store) {
        return new Ingest(store);
    }

    /** Settles what the files leave ambiguous. */
    public Ingest tableOptions(TableOptions options) {
        tableOptions = options;
        return this;
    }

    /** Writes bad rows to this CSV file, if there are any, instead of stopping at the first. */
    public Ingest skipBadRows(Path file) {
        badRowsFile = Optional.of(file);
        return this;
    }

    /** Says what absent hours mean. The default is {@link AbsentHours#AUTO}. */
    public Ingest absentHours(AbsentHours meaning) {
        absentHours = meaning;
        return this;
    }

    /** Converts records in UTC by this offset, such as -6 for Central, and not by each plant's state and county. */
    public Ingest hoursFromUtc(int hours) {
        if (hours < -FARTHEST_ZONE_HOURS || hours > FARTHEST_ZONE_HOURS) {
            throw new BadInputException(
                    hours + " is no offset from UTC. Give hours, such as -6 for Central Standard Time.");
        }
        hoursFromUtc = OptionalInt.of(hours);
        return this;
    }

    /** Uses at most this many threads, up to 1,024. The default is one for each core, and the store is the same with any number. */
    public Ingest threads(int count) {
        if (count < 1 || count > MOST_THREADS) {
            throw new BadInputException("Cannot work on " + count + " threads. Give 1 to " + MOST_THREADS + ".");
        }
        threads = count;
        return this;
    }

    /** Reports progress. */
    public Ingest progress(IngestProgress listener) {
        progress = listener;
        return this;
    }

    /**
     * Ingests files, folders and archives. Where they overlap, the later one stands.
     *
     * @throws BadInputException if a file cannot be used, or another run is writing to the store
     * @throws UncheckedIOException if the disk fails or is full
     */
    public IngestReport run(List<Path> paths) {
        try {
            return IngestRun.run(
                    new IngestSettings(store, tableOptions, badRowsFile, absentHours, hoursFromUtc, threads, progress),
                    paths);
        } catch (AccessDeniedException e) {
            throw new BadInputException(
                    e.getFile() + ": permission denied. Check its owner, or name another store.", e);
        } catch (IOException e) {
            String message = "Could not ingest into " + store + ": " + e.getMessage()
                    + ". The store holds no part of a failed run. Check its disk's free space, and run this again.";
            throw new UncheckedIOException(message, new IOException(message, e));
        }
    }
}
