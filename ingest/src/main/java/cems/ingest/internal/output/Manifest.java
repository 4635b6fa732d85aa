package cems.ingest.internal.output;

import cems.ingest.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.zip.CRC32C;

/**
 * Which files of one folder we wrote. A hidden file there lists each with its checksum and size, so a file that
 * somebody has edited since is no longer ours. A folder without the list is judged by {@link ReleasedFiles}.
 */
public final class Manifest {
    /** The list's name in each folder. */
    public static final String FILE = ".cems-files";

    private static final String TITLE = "# Files that cems wrote here and may replace: CRC-32C, bytes, name.";

    private final Path folder;
    /** A file that is being replaced has the fingerprints of both versions. */
    private final Map<String, Set<String>> fingerprints = new TreeMap<>();

    private final Map<String, Boolean> verdicts = new HashMap<>();

    private Manifest(Path folder) {
        this.folder = folder;
    }

    /** That of a folder, which need not exist. */
    public static Manifest of(Path folder) throws IOException {
        Manifest manifest = new Manifest(folder);
        Path file = folder.resolve(FILE);
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            if (!Drafts.head(file).startsWith(TITLE)) {
                throw foreign(file, "");
            }
            for (String line : new String(Files.readAllBytes(file), StandardCharsets.UTF_8)
                    .lines()
                    .toList()) {
                String[] words = line.split(" ", 3);
                if (words.length == 3 && !line.equals(TITLE)) {
                    manifest.add(words[2], words[0] + " " + words[1]);
                }
            }
        } else {
            for (Path released : ReleasedFiles.in(folder)) {
                manifest.add(released.getFileName().toString(), fingerprint(released));
            }
        }
        return manifest;
    }

    /** Fails if something has this name that we did not write, or that has changed since. */
    public void requireReplaceable(String name) throws IOException {
        Path file = folder.resolve(name);
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS) && !owns(name)) {
            throw foreign(file, lists(name) ? "has changed since cems wrote it" : "");
        }
    }

    /** Moves a finished draft to this name, if that is free or ours, and lists it. */
    public void replace(String name, Path draft) throws IOException {
        requireReplaceable(name);
        add(name, fingerprint(draft));
        save();
        Files.move(draft, folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
    }

    /** Writes the list, or removes it if it is empty. */
    void save() throws IOException {
        List<String> lines = new ArrayList<>(List.of(TITLE));
        fingerprints.forEach((name, all) -> all.forEach(each -> lines.add(each + " " + name)));
        if (fingerprints.isEmpty()) {
            Files.deleteIfExists(folder.resolve(FILE));
        } else {
            OutputFile.writeText(folder.resolve(FILE), out -> out.write(String.join("\n", lines) + "\n"));
        }
    }

    /** Whether we wrote a file of this name, which may have changed since. */
    boolean lists(String name) {
        return fingerprints.containsKey(name);
    }

    private boolean owns(String name) throws IOException {
        if (!verdicts.containsKey(name)) {
            Path file = folder.resolve(name);
            Set<String> known = fingerprints.get(name);
            verdicts.put(
                    name,
                    known != null
                            && Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
                            && known.contains(fingerprint(file)));
        }
        return Boolean.TRUE.equals(verdicts.get(name));
    }

    void add(String name, String fingerprint) {
        fingerprints.computeIfAbsent(name, key -> new TreeSet<>()).add(fingerprint);
    }

    void forget(String name) {
        fingerprints.remove(name);
    }

    /** Gives a draft folder, and each folder in it, the list of all its files. */
    static void listAll(Path draft) throws IOException {
        Manifest manifest = new Manifest(draft);
        fingerprintsIn(draft).forEach(manifest::add);
        manifest.save();
        for (Path entry : Drafts.entries(draft)) {
            if (Files.isDirectory(entry)) {
                listAll(entry);
            }
        }
    }

    static Map<String, String> fingerprintsIn(Path draft) throws IOException {
        Map<String, String> all = new TreeMap<>();
        for (Path entry : Drafts.entries(draft)) {
            if (Files.isRegularFile(entry) && !entry.endsWith(FILE)) {
                all.put(entry.getFileName().toString(), fingerprint(entry));
            }
        }
        return all;
    }

    private static String fingerprint(Path file) throws IOException {
        CRC32C checksum = new CRC32C();
        long size = 0;
        try (InputStream in = Files.newInputStream(file)) {
            byte[] buffer = new byte[1 << 15];
            for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                checksum.update(buffer, 0, read);
                size += read;
            }
        }
        return Long.toHexString(checksum.getValue()) + " " + size;
    }

    static BadInputException foreign(Path file, String change) {
        return new BadInputException("The output would replace " + file + ", which "
                + (change.isEmpty() ? "cems did not write" : change)
                + ". Move it away, or choose another place for the output.");
    }
}
