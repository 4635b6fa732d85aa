package cems.ingest.internal.store;

import cems.ingest.BadInputException;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The right to change a store. The operating system takes it back from a process that dies. */
final class WriteLock implements Closeable {
    /** Closing any channel to a file drops all of the process's locks on it, so a second thread must not open one. */
    private static final Set<Path> HELD_HERE = ConcurrentHashMap.newKeySet();

    private final StoreFolder folder;
    private final Path realRoot;
    private final boolean madeFolder;
    private final FileChannel channel;

    private WriteLock(StoreFolder folder, Path realRoot, boolean madeFolder, FileChannel channel) {
        this.folder = folder;
        this.realRoot = realRoot;
        this.madeFolder = madeFolder;
        this.channel = channel;
    }

    static WriteLock acquire(StoreFolder folder) throws IOException {
        boolean madeFolder = !Files.exists(folder.root());
        if (madeFolder) {
            Files.createDirectories(folder.root());
        }
        Path realRoot = folder.root().toRealPath();
        if (!HELD_HERE.add(realRoot)) {
            throw busy(folder);
        }
        FileChannel channel = null;
        try {
            channel = FileChannel.open(folder.lock(), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            // A first run that fails removes the lock file, perhaps just after it was opened here.
            if (channel.tryLock() == null || !Files.exists(folder.lock())) {
                throw busy(folder);
            }
            return new WriteLock(folder, realRoot, madeFolder, channel);
        } catch (IOException | RuntimeException e) {
            if (channel != null) {
                channel.close();
            }
            HELD_HERE.remove(realRoot);
            throw e;
        }
    }

    private static BadInputException busy(StoreFolder folder) {
        return new BadInputException("Another ingest is writing to the store " + folder.root()
                + ". Wait until it ends, and run this again.");
    }

    /** Releases the lock. If no store came of the run, nothing of it is left. */
    @Override
    public void close() throws IOException {
        try (channel) {
            if (!folder.exists() && channel.size() == 0) {
                Files.deleteIfExists(folder.lock());
            }
        } finally {
            HELD_HERE.remove(realRoot);
        }
        if (madeFolder && !folder.exists()) {
            Leftovers.removeIfEmpty(folder.root());
        }
    }
}
