package cems.ingest.internal.store;

import cems.ingest.BadInputException;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Properties;

/**
 * The names inside a store's folder. All data lies in {@code current}. A run builds the next state in a hidden folder,
 * renames {@code current} to {@code .previous}, and the new one to {@code current}.
 */
public record StoreFolder(Path root) {
    static final int FORMAT = 1;
    static final String HOURS = "hours";
    private static final String VERSION_FILE = "store.properties";

    Path current() {
        return root.resolve("current");
    }

    Path previous() {
        return root.resolve(".previous");
    }

    Path work() {
        return root.resolve(".work");
    }

    Path lock() {
        return root.resolve(".lock");
    }

    /** Refuses a place where a run would replace or remove what is not a store's. */
    void requireUsable() {
        if (Files.exists(root) && !Files.isDirectory(root)) {
            throw new BadInputException(root + " is a file, and a store is a folder. Name another with --store.");
        }
        for (Path own : List.of(current(), previous(), work())) {
            if (Files.exists(own) && !Files.exists(lock()) && !exists()) {
                throw new BadInputException(
                        root + " is no store, and already holds " + own.getFileName() + ". Name another with --store.");
            }
        }
    }

    /** The folder that holds the last complete state. Between a run's two renames, that is the previous one. */
    Path lastComplete() {
        return Files.exists(current()) ? current() : previous();
    }

    /** Whether a run has ever finished here. */
    public boolean exists() {
        // Looked at in this order, the two renames of a run cannot hide the store.
        return isState(current()) || isState(previous()) || isState(current());
    }

    private static boolean isState(Path folder) {
        return Files.isRegularFile(folder.resolve(VERSION_FILE));
    }

    /** How many runs had changed the store when this state was written. Refuses a format that is too new. */
    long generation(Path state) throws IOException {
        Properties properties = new Properties();
        try (Reader in = Files.newBufferedReader(state.resolve(VERSION_FILE), StandardCharsets.UTF_8)) {
            properties.load(in);
        }
        int format = Integer.parseInt(properties.getProperty("format", ""));
        if (format > FORMAT) {
            throw new BadInputException("The store " + root + " has format " + format + ", and this cems reads up to "
                    + FORMAT + ". Use a newer cems.");
        }
        return Long.parseLong(properties.getProperty("generation", ""));
    }

    static void writeVersion(Path state, long generation) throws IOException {
        Files.writeString(
                state.resolve(VERSION_FILE),
                "format=" + FORMAT + "\ngeneration=" + generation + "\n",
                StandardOpenOption.CREATE_NEW,
                StandardOpenOption.SYNC);
    }

    BadInputException damaged(Exception cause) {
        return new BadInputException(
                "The store " + root + " cannot be read: " + cause.getMessage()
                        + ". Check its permissions; if it is damaged, ingest the files again into a new store.",
                cause);
    }
}
