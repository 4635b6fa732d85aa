package cems.ingest.internal.store;

import cems.ingest.BadInputException;
import java.io.EOFException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** One complete state of a store. Its files are held open, so a run that replaces them does not disturb it. */
public final class Snapshot implements AutoCloseable {
    private static final int ATTEMPTS = 20;

    private final StoreFolder folder;
    private final Map<String, RandomAccessFile> files = new HashMap<>();
    private List<CatalogEntry> catalog = List.of();
    private long generation;

    /** The state of a store that nothing has been written to. */
    Snapshot(StoreFolder folder) {
        this.folder = folder;
    }

    /** Opens the last complete state, and starts over if a run replaces it meanwhile. */
    public static Snapshot open(Path root) {
        StoreFolder folder = new StoreFolder(root);
        if (!folder.exists()) {
            throw new BadInputException("There is no store in " + root
                    + ". Make one with 'cems ingest FILES', or name yours with --store.");
        }
        for (int attempt = 1; ; attempt++) {
            Snapshot snapshot = new Snapshot(folder);
            try {
                snapshot.load();
                return snapshot;
            } catch (IOException | IllegalArgumentException e) {
                snapshot.close();
                if (attempt == ATTEMPTS) {
                    throw folder.damaged(e);
                }
            }
        }
    }

    private void load() throws IOException {
        Path state = folder.lastComplete();
        generation = folder.generation(state);
        catalog = Catalog.read(state);
        for (CatalogEntry entry : catalog) {
            String name = entry.location().file();
            if (!files.containsKey(name)) {
                files.put(
                        name,
                        new RandomAccessFile(
                                state.resolve(StoreFolder.HOURS).resolve(name).toFile(), "r"));
            }
        }
        if (folder.generation(state) != generation) {
            throw new IOException("it keeps changing");
        }
    }

    /** Every unit and year, by plant, unit id and year. */
    public List<CatalogEntry> catalog() {
        return catalog;
    }

    long generation() {
        return generation;
    }

    /** Reads one entry's bytes, and no others. */
    public StoredYear read(CatalogEntry entry) {
        CatalogEntry.Location location = entry.location();
        RandomAccessFile file = Objects.requireNonNull(files.get(location.file()));
        byte[] group = new byte[location.length()];
        try {
            synchronized (file) {
                file.seek(location.offset());
                file.readFully(group);
            }
            return new StoredYear(group, entry.coverage());
        } catch (IOException e) {
            String problem = e instanceof EOFException ? "it is cut off" : e.getMessage();
            throw folder.damaged(
                    new IOException(location.file() + ", unit " + entry.unit().id() + ": " + problem, e));
        }
    }

    @Override
    public void close() {
        try {
            for (RandomAccessFile file : files.values()) {
                file.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
