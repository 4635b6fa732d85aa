package cems.ingest.internal.output;

import cems.ingest.BadInputException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** Names, checks and removes the hidden places in which output is prepared. */
public final class Drafts {
    private static final int HEAD_BYTES = 8192;

    private Drafts() {}

    /** Deletes a file, or a folder with all that it holds. Links are not followed. */
    public static void deleteTree(Path path) throws IOException {
        if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
            for (Path entry : entries(path)) {
                deleteTree(entry);
            }
        }
        Files.deleteIfExists(path);
    }

    /** What a folder holds, by name. */
    public static List<Path> entries(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        }
    }

    /** The first few kilobytes of a file, unpacked if it is gzipped. Empty for anything else. */
    static String head(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            return "";
        }
        try (InputStream raw = Files.newInputStream(file);
                InputStream in = file.toString().endsWith(".gz") ? new GZIPInputStream(raw) : raw) {
            return new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1);
        } catch (ZipException | EOFException notGzipped) {
            return "";
        }
    }

    static boolean beginsWith(Path file, String pattern) throws IOException {
        return Pattern.compile(pattern, Pattern.DOTALL).matcher(head(file)).lookingAt();
    }

    /** Not a JDK temporary file, whose owner-only permissions would stay on the result. */
    static Path nameIn(Path folder) {
        return folder.resolve(
                ".draft-" + Long.toHexString(ThreadLocalRandom.current().nextLong()));
    }

    static Path folderOf(Path path) {
        return Objects.requireNonNull(path.toAbsolutePath().getParent());
    }

    /** Fails unless the folder can be written to, or can be created. */
    public static void requireWritable(Path folder) {
        Path existing = folder.toAbsolutePath();
        while (!Files.exists(existing)) {
            existing = folderOf(existing);
        }
        if (!Files.isDirectory(existing)) {
            throw new BadInputException(existing + " is a file, where a folder is needed. Choose another place.");
        }
        if (!Files.isWritable(existing)) {
            throw new BadInputException(
                    "Cannot write in " + existing + ". Choose another folder, or change its permissions.");
        }
    }
}
