package cems.ingest.internal.store;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;

/** A Parquet file of a store, held open so that a run which replaces it does not disturb its readers. */
final class OpenFile implements Closeable {
    private static final byte[] MAGIC = "PAR1".getBytes(StandardCharsets.US_ASCII);

    private final Path path;
    private final RandomAccessFile file;

    /** Makes something of a file's bytes. */
    @FunctionalInterface
    interface Decoder<T> {
        T decode(byte[] bytes) throws IOException;
    }

    OpenFile(Path path) throws Damage {
        this.path = path;
        try {
            file = new RandomAccessFile(path.toFile(), "r");
        } catch (IOException e) {
            boolean denied = Files.isRegularFile(path) && !Files.isReadable(path);
            IOException cause = denied ? new AccessDeniedException(path.toString()) : e;
            throw Damage.of(path, Files.exists(path) ? cause : new NoSuchFileException(path.toString()));
        }
    }

    /** A file that was cut off, or replaced by another kind, lacks Parquet's last four bytes. */
    void requireWhole() throws Damage {
        long length = length();
        if (length < 2L * MAGIC.length
                || !read(length - MAGIC.length, MAGIC.length, end -> Arrays.equals(end, MAGIC))) {
            throw new Damage(path, "is cut off, or is not the file that cems wrote");
        }
    }

    <T> T readAll(Decoder<T> decoder) throws Damage {
        return read(0, Math.toIntExact(length()), decoder);
    }

    <T> T read(long offset, int length, Decoder<T> decoder) throws Damage {
        try {
            byte[] bytes = new byte[length];
            synchronized (file) {
                file.seek(offset);
                file.readFully(bytes);
            }
            return decoder.decode(bytes);
        } catch (EOFException e) {
            throw new Damage(path, "is cut off");
        } catch (IOException | RuntimeException e) {
            throw Damage.of(path, e);
        }
    }

    private long length() throws Damage {
        try {
            return file.length();
        } catch (IOException e) {
            throw Damage.of(path, e);
        }
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
