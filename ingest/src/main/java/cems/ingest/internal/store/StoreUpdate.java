package cems.ingest.internal.store;

import cems.ingest.internal.output.Drafts;
import cems.ingest.internal.parquet.ParquetOutput;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;

/**
 * The one writer of a store. It builds the next state beside the current one, which stays untouched until
 * {@link #commit}. What a killed run leaves behind is cleared away by the next.
 */
public final class StoreUpdate implements Closeable {
    private final StoreFolder folder;
    private final WriteLock lock;
    private final Path work;
    private final Path next;
    private Snapshot before;

    private StoreUpdate(StoreFolder folder, WriteLock lock) {
        this.folder = folder;
        this.lock = lock;
        this.work = folder.work();
        this.next = work.resolve("next");
        this.before = new Snapshot(folder);
    }

    /** Takes the store's lock, or refuses if another run holds it. */
    public static StoreUpdate begin(Path root) throws IOException {
        StoreFolder folder = new StoreFolder(root);
        folder.requireUsable();
        StoreUpdate update = new StoreUpdate(folder, WriteLock.acquire(folder));
        try {
            update.prepare();
            return update;
        } catch (IOException | RuntimeException e) {
            update.close();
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
        try {
            return folder.exists() ? DescriptionTable.read(folder.current()) : List.of();
        } catch (IOException e) {
            throw folder.damaged(e);
        }
    }

    /** A folder for this run's temporary files, on the store's own disk. */
    public Path scratch() {
        return work;
    }

    /** Starts an hour file of the next state. */
    public ParquetOutput createHourFile(String name) throws IOException {
        return new ParquetOutput(next.resolve(StoreFolder.HOURS).resolve(name), HourColumns.schema());
    }

    /** Carries an hour file over unchanged. */
    public void keepHourFile(String name) throws IOException {
        Path kept = folder.current().resolve(StoreFolder.HOURS).resolve(name);
        Path link = next.resolve(StoreFolder.HOURS).resolve(name);
        try {
            Files.createLink(link, kept);
        } catch (UnsupportedOperationException | FileSystemException noHardLinks) {
            Files.copy(kept, link);
        }
    }

    /** Makes the next state the current one. */
    public void commit(List<CatalogEntry> catalog, List<Description> descriptions) throws IOException {
        Catalog.write(next, catalog);
        DescriptionTable.write(next, descriptions);
        StoreFolder.writeVersion(next, before.generation() + 1);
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
        Drafts.deleteTree(folder.previous());
        Drafts.deleteTree(work);
    }

    @Override
    public void close() throws IOException {
        try (lock) {
            before.close();
            tidy();
        }
    }
}
