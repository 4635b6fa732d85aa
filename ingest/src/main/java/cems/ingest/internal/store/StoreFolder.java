package cems.ingest.internal.store;

import cems.ingest.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;

/**
 * The names inside a store's folder. All data lies in {@code current}. A run builds the next state in a hidden folder,
 * renames {@code current} to {@code .previous}, and the new one to {@code current}.
 */
public record StoreFolder(Path root) {
    /** The format of a store with plant tables. One without them stays at 1, which every release reads. */
    static final int PLANT_FORMAT = 2;

    static final String HOURS = "hours";
    static final String VERSION_FILE = "store.properties";

    /**
     * What {@code store.properties} says.
     *
     * @param generation how many runs had changed the store when this state was written
     */
    record Version(int format, long generation) {
        boolean hasPlantTables() {
            return format >= PLANT_FORMAT;
        }
    }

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
        // Only a first run that was killed leaves one of these without a store, and it leaves its lock too.
        for (Path own :
                Files.exists(lock()) ? List.of(current(), previous()) : List.of(current(), previous(), work())) {
            if (Files.exists(own, LinkOption.NOFOLLOW_LINKS) && !exists()) {
                throw new BadInputException(
                        root + " is no store, and already holds " + own.getFileName() + ". Name another with --store.");
            }
        }
    }

    /** The folder that holds the last complete state. Between a run's two renames, that is the previous one. */
    Path lastComplete() {
        return Files.exists(current()) ? current() : previous();
    }

    /** Whether a run has ever finished here, even if only a part of its work is left. */
    public boolean exists() {
        // Looked at in this order, the two renames of a run cannot hide the store.
        return isState(current()) || isState(previous()) || isState(current());
    }

    private static boolean isState(Path folder) {
        return Stream.of(VERSION_FILE, Catalog.FILE, DescriptionTable.FILE, HOURS)
                        .anyMatch(name -> Files.exists(folder.resolve(name)))
                || (Files.isDirectory(folder) && !Files.isExecutable(folder));
    }

    /** Refuses a format that is too new. */
    Version version(Path state) throws IOException {
        Path file = state.resolve(VERSION_FILE);
        Properties properties = new Properties();
        try (InputStream in = Files.newInputStream(file)) {
            properties.load(in);
            int format = Integer.parseUnsignedInt(
                    properties.getProperty("format", "").strip());
            if (format > PLANT_FORMAT) {
                throw new BadInputException("The store " + root + " has format " + format
                        + ", and this cems reads up to " + PLANT_FORMAT + ". Use a newer cems.");
            }
            return new Version(
                    format,
                    Long.parseLong(properties.getProperty("generation", "").strip()));
        } catch (NoSuchFileException e) {
            throw new Damage(file, "is missing", mendVersion(state), e);
        } catch (IllegalArgumentException e) {
            throw new Damage(file, "does not give the format and the generation as numbers", mendVersion(state), e);
        } catch (IOException e) {
            throw Damage.of(file, e);
        }
    }

    private static String mendVersion(Path state) {
        int format = Files.exists(state.resolve(PlantTable.PLANTS.file())) ? PLANT_FORMAT : 1;
        return "If the other files are whole, write it again with the two lines format=" + format + " and generation=1";
    }

    static void writeVersion(Path state, Version version) throws IOException {
        Files.writeString(
                state.resolve(VERSION_FILE),
                "format=" + version.format() + "\ngeneration=" + version.generation() + "\n",
                StandardOpenOption.CREATE_NEW,
                StandardOpenOption.SYNC);
    }

    BadInputException damaged(IOException cause) {
        String finding = cause.getCause() instanceof AccessDeniedException ? " cannot be read: " : " is damaged: ";
        return new BadInputException(
                "The store " + root + finding + cause.getMessage() + " It was left as it is.", cause);
    }
}
