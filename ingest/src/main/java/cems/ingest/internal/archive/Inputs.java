package cems.ingest.internal.archive;

import cems.ingest.BadInputException;
import cems.ingest.internal.store.StoreFolder;
import cems.ingest.internal.table.ZipEnd;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** The files in the paths that a user names, in order: folders and archives are opened, and sorted by name. */
public final class Inputs implements Closeable {
    private static final Pattern CLUTTER = Pattern.compile("\\..*|~\\$.*|__MACOSX|Thumbs\\.db|desktop\\.ini");
    private static final Pattern UNFINISHED = Pattern.compile(".*\\.(part|partial|crdownload)");

    private final Path store;
    private final Path scratch;
    private final Consumer<String> notices;
    private final List<Input> found = new ArrayList<>();
    private final List<ZipFile> zips = new ArrayList<>();
    private final Set<Path> foldersSeen = new HashSet<>();
    private long bytesAllowed;
    private int entriesAllowed;

    /** The store's folder is never searched. Inner archives are copied to {@code scratch}. */
    public Inputs(Path store, Path scratch, Consumer<String> notices) throws IOException {
        this.store = store.toRealPath();
        this.scratch = scratch;
        this.notices = notices;
    }

    public List<Input> find(List<Path> paths) throws IOException {
        for (Path path : paths) {
            addPath(path, true);
        }
        return List.copyOf(found);
    }

    private void addPath(Path path, boolean named) throws IOException {
        if (!Files.exists(path)) {
            throw new BadInputException(path + " does not exist. Check the path.");
        } else if (!Files.isReadable(path)) {
            throw new BadInputException(path + " cannot be read. Check its permissions.");
        } else if (Files.isDirectory(path)) {
            addFolder(path);
        } else if (Files.isRegularFile(path) || named) {
            Input.Opener opener = () -> Files.newInputStream(path);
            // A pipe can be read only once.
            Path file =
                    Files.isRegularFile(path) ? path : new Input(path.toString(), named, opener, null).onDisk(scratch);
            bytesAllowed = ArchiveLimits.allowance(Files.size(file));
            entriesAllowed = ArchiveLimits.ENTRIES;
            add(new Input(path.toString(), named, () -> Files.newInputStream(file), file), 0);
        } else {
            notices.accept("Skipped " + path + ": it is not a regular file.");
        }
    }

    private void addFolder(Path folder) throws IOException {
        Path real = folder.toRealPath();
        if (real.equals(store) || new StoreFolder(real).exists()) {
            notices.accept("Skipped " + folder + ": it is a store.");
        } else if (foldersSeen.add(real)) {
            List<Path> entries;
            try (Stream<Path> listing = Files.list(folder)) {
                entries = listing.sorted().toList();
            }
            for (Path entry : entries) {
                if (isWanted(entry.toString(), String.valueOf(entry.getFileName()))) {
                    addPath(entry, false);
                }
            }
        }
    }

    private boolean isWanted(String name, String fileName) {
        if (UNFINISHED.matcher(fileName).matches()) {
            notices.accept("Skipped " + name + ": it is an unfinished download.");
            return false;
        }
        return !CLUTTER.matcher(fileName).matches();
    }

    private void add(Input input, int depth) throws IOException {
        String start = input.start(4);
        boolean gzip = start.startsWith("\u001F\u008B");
        boolean zip = start.equals("PK\u0003\u0004") || start.equals("PK\u0005\u0006");
        if ((gzip || zip) && depth == ArchiveLimits.DEPTH) {
            throw ArchiveLimits.tooDeep(input.name());
        } else if (gzip) {
            addGzip(input, depth);
        } else if (zip) {
            addZip(input, depth);
        } else if (input.name().toLowerCase(Locale.ROOT).endsWith(".zip") && start.length() < 4) {
            throw Unpacking.damaged(input.name(), new EOFException("it is empty"));
        } else {
            found.add(input);
        }
    }

    private void addGzip(Input input, int depth) throws IOException {
        long limit = bytesAllowed;
        Input unpacked = new Input(input.name(), input.named(), () -> Unpacking.gzip(input, limit), null);
        if (depth > 0) {
            // A gzip does not declare its size, and it shares the allowance with the rest of its archive.
            try (InputStream in = unpacked.open()) {
                bytesAllowed -= in.transferTo(OutputStream.nullOutputStream());
            }
        }
        add(unpacked, depth + 1);
    }

    private void addZip(Input input, int depth) throws IOException {
        ZipFile zip = openZip(input);
        if (zip.getEntry("xl/workbook.xml") != null) {
            found.add(input);
            return;
        }
        entriesAllowed -= zip.size();
        if (entriesAllowed < 0) {
            throw ArchiveLimits.tooMany(input.name());
        }
        List<ZipEntry> entries = new ArrayList<>(Collections.list(zip.entries()));
        entries.sort(Comparator.comparing(ZipEntry::getName));
        for (ZipEntry entry : entries) {
            String entryName = entry.getName().replaceAll("\\p{Cc}", "?");
            String name = input.name() + "!" + entryName;
            if (entry.getSize() < 0 || entry.getSize() > bytesAllowed) {
                throw ArchiveLimits.tooLarge(name);
            }
            bytesAllowed -= entry.getSize();
            if (!entry.isDirectory() && isWanted(name, entryName.substring(entryName.lastIndexOf('/') + 1))) {
                add(new Input(name, false, () -> Unpacking.entry(name, zip, entry), null), depth + 1);
            }
        }
    }

    private ZipFile openZip(Input input) throws IOException {
        Path file = input.onDisk(scratch);
        try {
            ZipEnd.check(file);
            // Any bytes are a valid name in this character set. Entries that are marked as UTF-8 are read as that.
            ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
            zips.add(zip);
            return zip;
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            throw Unpacking.damaged(input.name(), e);
        }
    }

    @Override
    public void close() throws IOException {
        for (ZipFile zip : zips) {
            zip.close();
        }
    }
}
