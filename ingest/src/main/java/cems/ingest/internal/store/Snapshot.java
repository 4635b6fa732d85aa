package cems.ingest.internal.store;

import cems.ingest.BadInputException;
import java.io.IOException;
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
    private final Map<String, OpenFile> files = new HashMap<>();
    private final Map<PlantTable<?>, List<?>> plantRows = new HashMap<>();
    private List<CatalogEntry> catalog = List.of();
    private StoreFolder.Version version = new StoreFolder.Version(1, 0);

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
            } catch (IOException e) {
                snapshot.close();
                if (attempt == ATTEMPTS) {
                    throw folder.damaged(e);
                }
            }
        }
    }

    private void load() throws IOException {
        Path state = folder.lastComplete();
        version = folder.version(state);
        catalog = hold(state, Catalog.FILE).readAll(Catalog::read);
        hold(state, DescriptionTable.FILE);
        for (CatalogEntry entry : catalog) {
            hold(state, hourFile(entry));
        }
        if (version.hasPlantTables()) {
            for (PlantTable<?> table : PlantTable.ALL) {
                hold(state, table.file());
            }
        }
        if (!folder.version(state).equals(version)) {
            throw new Damage(state, "keeps changing", "Wait until the other runs have ended", null);
        }
    }

    private OpenFile hold(Path state, String name) throws Damage {
        OpenFile file = files.get(name);
        if (file == null) {
            file = new OpenFile(state.resolve(name));
            files.put(name, file);
            file.requireWhole();
        }
        return file;
    }

    static String hourFile(CatalogEntry entry) {
        return StoreFolder.HOURS + "/" + entry.location().file();
    }

    /** Every unit and year, by plant, unit id and year. */
    public List<CatalogEntry> catalog() {
        return catalog;
    }

    StoreFolder.Version version() {
        return version;
    }

    /** Whether the state has a file of this name, such as {@code hours/TX-2017.parquet}. */
    boolean has(String name) {
        return files.containsKey(name);
    }

    /** Reads one entry's bytes, and no others. */
    public StoredYear read(CatalogEntry entry) {
        CatalogEntry.Location location = entry.location();
        try {
            return Objects.requireNonNull(files.get(hourFile(entry)))
                    .read(location.offset(), location.length(), group -> {
                        try {
                            return new StoredYear(group, entry.coverage());
                        } catch (IOException e) {
                            throw new IOException("for unit " + entry.unit().id() + ", " + e.getMessage(), e);
                        }
                    });
        } catch (Damage e) {
            throw folder.damaged(e);
        }
    }

    /** What the ingested files say of each unit and year. */
    public List<Description> descriptions() {
        return table(DescriptionTable.FILE, bytes -> DescriptionTable.read(bytes, year -> true));
    }

    /** The same for one year. */
    public List<Description> descriptions(int year) {
        return table(DescriptionTable.FILE, bytes -> DescriptionTable.read(bytes, each -> each == year));
    }

    /** The rows of a plant table, which are decoded once. */
    @SuppressWarnings("unchecked") // Each list was put there under its own table.
    public synchronized <T> List<T> rows(PlantTable<T> table) {
        return (List<T>) plantRows.computeIfAbsent(table, any -> table(table.file(), table::read));
    }

    private <T> List<T> table(String name, OpenFile.Decoder<List<T>> decoder) {
        OpenFile file = files.get(name);
        try {
            return file == null ? List.of() : file.readAll(decoder);
        } catch (Damage e) {
            throw folder.damaged(e);
        }
    }

    @Override
    public void close() {
        try {
            for (OpenFile file : files.values()) {
                file.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
