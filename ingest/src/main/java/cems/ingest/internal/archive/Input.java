package cems.ingest.internal.archive;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A file to ingest, unpacked. It can be opened any number of times, by any thread.
 *
 * @param name what messages call it, such as {@code 2017.zip!january.csv}; never used as a path
 * @param named whether the user named this very file, rather than a folder or archive that holds it
 * @param file where it lies on disk as it is, if it does
 */
public record Input(
        String name, boolean named, Opener opener, @Nullable Path file) {
    /** Opens the bytes from their start. */
    @FunctionalInterface
    public interface Opener {
        InputStream open() throws IOException;
    }

    public InputStream open() throws IOException {
        return opener.open();
    }

    /** The first bytes, a character for each. */
    public String start(int length) throws IOException {
        try (InputStream in = open()) {
            return new String(in.readNBytes(length), StandardCharsets.ISO_8859_1);
        }
    }

    /** A file with these bytes, for formats that are not read from front to back. A copy gets a name of our own. */
    public Path onDisk(Path scratch) throws IOException {
        if (file != null) {
            return file;
        }
        Path copy = Files.createTempFile(scratch, "unpacked", "");
        try (InputStream in = open();
                OutputStream out = Files.newOutputStream(copy)) {
            in.transferTo(out);
        }
        return copy;
    }
}
