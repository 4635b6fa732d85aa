package cems.ingest.internal.store;

import cems.ingest.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Clears away a run's work and the state that it replaced. Only files that cems wrote are removed: any other in the old
 * state moves to its place in the new one, and any other among the work stays.
 */
final class Leftovers {
    /** The spool, and the names that the JDK gives to temporary files. */
    private static final Pattern SCRATCH = Pattern.compile("spool|[a-z-]+\\d{10,}(\\.[a-z]+)?");

    private static final Pattern HOUR_FILE = Pattern.compile("([A-Z]{2}|unknown)-\\d+\\.parquet");

    private final StoreFolder folder;

    Leftovers(StoreFolder folder) {
        this.folder = folder;
    }

    /** Removes what runs have made in the folder for work, and then each folder there that is empty. */
    void clearWork() throws IOException {
        Path next = folder.work().resolve(StoreUpdate.NEXT);
        Set<String> tables = new HashSet<>(tables(true));
        remove(next.resolve(StoreFolder.HOURS), name -> HOUR_FILE.matcher(name).matches());
        remove(next, tables::contains);
        remove(folder.work(), name -> SCRATCH.matcher(name).matches());
    }

    /** Removes the replaced state. Its list of units goes last, so that a run which is killed here can be resumed. */
    void clearPrevious() throws IOException {
        Path previous = folder.previous();
        Path hours = previous.resolve(StoreFolder.HOURS);
        if (!Files.exists(previous, LinkOption.NOFOLLOW_LINKS)) {
            return;
        } else if (!Files.isDirectory(previous)) {
            throw inTheWay(previous);
        }
        if (Files.exists(previous.resolve(Catalog.FILE))) {
            boolean plantTables = Files.exists(previous.resolve(StoreFolder.VERSION_FILE))
                    && folder.version(previous).hasPlantTables();
            Set<String> own = new HashSet<>();
            try (OpenFile catalog = new OpenFile(previous.resolve(Catalog.FILE))) {
                catalog.readAll(Catalog::read)
                        .forEach(entry -> own.add(entry.location().file()));
            }
            remove(hours, own::contains);
            for (String name : tables(plantTables)) {
                Files.deleteIfExists(previous.resolve(name));
            }
        }
        carryOver(hours, folder.current().resolve(StoreFolder.HOURS));
        carryOver(previous, folder.current());
    }

    private static List<String> tables(boolean plantTables) {
        List<String> names = new ArrayList<>();
        if (plantTables) {
            PlantTable.ALL.forEach(table -> names.add(table.file()));
        }
        names.addAll(List.of(DescriptionTable.FILE, StoreFolder.VERSION_FILE, Catalog.FILE));
        return names;
    }

    private static void carryOver(Path from, Path to) throws IOException {
        for (Path entry : entries(from)) {
            Path place = to.resolve(entry.getFileName());
            if (Files.exists(place, LinkOption.NOFOLLOW_LINKS)) {
                throw inTheWay(entry);
            }
            Files.move(entry, place);
        }
        Files.deleteIfExists(from);
    }

    private static void remove(Path directory, Predicate<String> own) throws IOException {
        for (Path entry : entries(directory)) {
            if (own.test(String.valueOf(entry.getFileName()))
                    && Files.isRegularFile(entry, LinkOption.NOFOLLOW_LINKS)) {
                Files.delete(entry);
            }
        }
        removeIfEmpty(directory);
    }

    static void removeIfEmpty(Path directory) throws IOException {
        if (Files.isDirectory(directory, LinkOption.NOFOLLOW_LINKS)
                && entries(directory).isEmpty()) {
            Files.delete(directory);
        }
    }

    private static List<Path> entries(Path directory) throws IOException {
        if (!Files.isDirectory(directory)) {
            return List.of();
        }
        try (Stream<Path> entries = Files.list(directory)) {
            return entries.toList();
        }
    }

    static BadInputException inTheWay(Path file) {
        return new BadInputException(
                file + " is not the store's own, and the store needs its name. Move it elsewhere, and run this again.");
    }
}
