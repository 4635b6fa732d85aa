package cems.ingest.internal.plain;

import cems.ingest.internal.spool.SpooledFile;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Deals a stream out to several threads, in numbered blocks of whole lines. */
final class Blocks {
    /** Small enough to stay in a core's cache, and for its lines to be numbered within a row's position. */
    static final int SIZE = 1 << SpooledFile.LINE_BITS;

    /** A block's number from 0, and its length, which includes a final line feed. */
    record Block(int number, int length) {}

    private final InputStream in;
    private byte[] unfinishedLine = {};
    private int count;
    private boolean ended;

    Blocks(InputStream in) {
        this.in = in;
    }

    /** Fills the array with the next block. Null means that there is none. */
    synchronized @Nullable Block next(byte[] block) throws IOException, NotPlain {
        if (ended) {
            return null;
        }
        int length = unfinishedLine.length;
        System.arraycopy(unfinishedLine, 0, block, 0, length);
        length += in.readNBytes(block, length, SIZE - length);
        if (length < SIZE) {
            ended = true;
            block[length] = '\n';
            return new Block(count++, length + 1);
        }
        int end = length;
        while (end > 0 && block[end - 1] != '\n') {
            end--;
        }
        if (end == 0) {
            throw new NotPlain();
        }
        unfinishedLine = Arrays.copyOfRange(block, end, length);
        return new Block(count++, end);
    }

    synchronized void stop() {
        ended = true;
    }
}
