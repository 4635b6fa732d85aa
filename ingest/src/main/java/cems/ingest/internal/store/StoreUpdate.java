package cems.ingest.internal.store;

import cems.ingest.internal.parquet.ParquetOutput;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The one writer of a store. It builds the next state beside the current one, which stays untouched until
 * {@link #commit}. What a killed run leaves behind is cleared away by the next.
 */
public final class StoreUpdate implements Closeable {
    static final String NEXT = "next";

    private final StoreFolder folder;
    private final WriteLock lock;
    private final Path work;
    private final Path next;
    private final Set<PlantTable<?>> rewritten = new HashSet<>();
    private Snapshot before;

    private StoreUpdate(StoreFolder folder, WriteLock lock) {
        this.folder = folder;
        this.lock = lock;
        this.work = folder.work();
        this.next = work.resolve(NEXT);
        this.before = new Snapshot(folder);
    }

    /** Takes the store's lock, or refuses if another run holds it. */
    public static StoreUpdate begin(Path root) throws IOException {
        StoreFolder folder = new StoreFolder(root);
        folder.requireUsable();
        if (folder.exists()) {
            // A damaged store is refused before anything is made in it, even the lock.
            Snapshot.open(root).close();
        }
        StoreUpdate update = new StoreUpdate(folder, WriteLock.acquire(folder));
        try {
            update.prepare();
            return update;
        } catch (IOException | RuntimeException e) {
            update.lock.close();
            throw e;
        }
    }

    private void prepare() throws IOException {
        tidy();
        Files.createDirectories(next.resolve(StoreFolder.HOURS));
        if (folder.exists()) {
            before = Snapshot.open(folder.root());
        }
    }

    /** The state that this run starts from. */
    public Snapshot before() {
        return before;
    }

    /** The descriptions in that state. */
    public List<Description> descriptionsBefore() {
        return before.descriptions();
    }

    /** A folder for this run's temporary files, on the store's own disk. */
    public Path scratch() {
        return work;
    }

    /** Starts an hour file of the next state. */
    public ParquetOutput createHourFile(String name) throws IOException {
        return new ParquetOutput(claim(StoreFolder.HOURS + "/" + name), HourColumns.schema());
    }

    /** Carries an hour file over unchanged. */
    public void keepHourFile(String name) throws IOException {
        keep(StoreFolder.HOURS + "/" + name);
    }

    /** Lays the rows of some files over a plant table, the earliest first, and returns whether that changes it. */
    public <T> boolean add(PlantTable<T> table, List<List<T>> files) throws IOException {
        if (files.stream().allMatch(List::isEmpty)) {
            return false;
        }
        List<T> stored = before.rows(table);
        List<T> rows =
                table.merge(Stream.concat(Stream.of(stored), files.stream()).toList());
        if (rows.equals(stored)) {
            return false;
        }
        claim(table.file());
        table.write(next, rows);
        return rewritten.add(table);
    }

    /** A file's place in the next state. A user's file of that name in the current one could not be carried over. */
    private Path claim(String name) {
        if (!before.has(name) && Files.exists(folder.current().resolve(name), LinkOption.NOFOLLOW_LINKS)) {
            throw Leftovers.inTheWay(folder.current().resolve(name));
        }
        return next.resolve(name);
    }

    private void keep(String name) throws IOException {
        Path kept = folder.current().resolve(name).toRealPath();
        try {
            Files.createLink(next.resolve(name), kept);
        } catch (UnsupportedOperationException | FileSystemException noHardLinks) {
            Files.copy(kept, next.resolve(name));
        }
    }

    /** Makes the next state the current one. */
    public void commit(List<CatalogEntry> catalog, List<Description> descriptions) throws IOException {
        boolean plantTables = before.version().hasPlantTables() || !rewritten.isEmpty();
        for (PlantTable<?> table : plantTables ? PlantTable.ALL : List.<PlantTable<?>>of()) {
            if (!rewritten.contains(table) && before.has(table.file())) {
                keep(table.file());
            } else if (!rewritten.contains(table)) {
                claim(table.file());
                table.write(next, List.of());
            }
        }
        Catalog.write(next, catalog);
        DescriptionTable.write(next, descriptions);
        StoreFolder.writeVersion(
                next,
                new StoreFolder.Version(
                        plantTables ? StoreFolder.PLANT_FORMAT : 1,
                        before.version().generation() + 1));
        syncNames(next.resolve(StoreFolder.HOURS));
        syncNames(next);
        before.close();
        if (Files.exists(folder.current())) {
            Files.move(folder.current(), folder.previous(), StandardCopyOption.ATOMIC_MOVE);
        }
        Files.move(next, folder.current(), StandardCopyOption.ATOMIC_MOVE);
        syncNames(folder.root());
    }

    private static void syncNames(Path directory) throws IOException {
        // Windows cannot open a folder, and its file system journals the names itself.
        if (directory.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            try (FileChannel names = FileChannel.open(directory, StandardOpenOption.READ)) {
                names.force(true);
            }
        }
    }

    private void tidy() throws IOException {
        if (!Files.exists(folder.current()) && Files.exists(folder.previous())) {
            Files.move(folder.previous(), folder.current(), StandardCopyOption.ATOMIC_MOVE);
        }
        Leftovers leftovers = new Leftovers(folder);
        leftovers.clearWork();
        try {
            leftovers.clearPrevious();
        } catch (Damage e) {
            throw folder.damaged(e);
        }
    }

    @Override
    public void close() throws IOException {
        try (lock) {
            before.close();
            tidy();
        }
    }
}
