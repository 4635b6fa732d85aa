package cems.ingest.internal.spool;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;

/** A temporary file of packed rows, which all threads append to and read from. */
public final class Spool implements Closeable {
    /** How many words a thread gathers, and sorts by unit, before it writes them. */
    static final int BATCH_WORDS = 1 << 18;

    /** A thread's own buffers. */
    static final class Buffers {
        final long[] batch = new long[BATCH_WORDS];
        final ByteBuffer transfer =
                ByteBuffer.allocateDirect(BATCH_WORDS * Long.BYTES).order(ByteOrder.nativeOrder());
    }

    private final FileChannel file;
    private final AtomicLong length = new AtomicLong();
    private final Map<Thread, Buffers> buffers = new ConcurrentHashMap<>();

    public Spool(Path folder) throws IOException {
        file = FileChannel.open(
                folder.resolve("spool"),
                StandardOpenOption.CREATE_NEW,
                StandardOpenOption.READ,
                StandardOpenOption.WRITE);
    }

    Buffers buffers() {
        return buffers.computeIfAbsent(Thread.currentThread(), thread -> new Buffers());
    }

    /** Sets room aside, and returns the index of its first word. */
    long reserve(int words) {
        return length.getAndAdd(words);
    }

    void write(ByteBuffer bytes, long word) throws IOException {
        while (bytes.hasRemaining()) {
            file.write(bytes, word * Long.BYTES + bytes.position());
        }
    }

    /** Reads a unit's rows into the array, or into a longer one if they do not fit, and returns that array. */
    public long[] read(UnitRows rows, long[] array) throws IOException {
        long[] words = rows.words() <= array.length ? array : new long[2 * rows.words()];
        ByteBuffer transfer = buffers().transfer;
        int at = 0;
        for (int extent = 0; extent < rows.extents(); extent++) {
            int count = rows.extentLength(extent);
            transfer.clear().limit(count * Long.BYTES);
            while (transfer.hasRemaining()) {
                if (file.read(transfer, rows.extentStart(extent) * Long.BYTES + transfer.position()) < 0) {
                    throw new EOFException("A temporary file was cut short");
                }
            }
            transfer.flip().asLongBuffer().get(words, at, count);
            at += count;
        }
        return words;
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
