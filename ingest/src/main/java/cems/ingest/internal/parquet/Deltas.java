package cems.ingest.internal.parquet;

import java.nio.ByteBuffer;

/** Parquet's DELTA_BINARY_PACKED with widths of whole bytes. Evenly spaced values, such as hours, take no room. */
final class Deltas {
    private static final int BLOCK = 128;
    private static final int MINIBLOCKS = 4;
    private static final int MINIBLOCK = BLOCK / MINIBLOCKS;

    private Deltas() {}

    static void write(long[] values, int count, Bytes out) {
        out.putVarint(BLOCK);
        out.putVarint(MINIBLOCKS);
        out.putVarint(count);
        out.putVarint(zigzag(values[0]));
        for (int start = 1; start < count; start += BLOCK) {
            writeBlock(values, start, Math.min(count, start + BLOCK), out);
        }
    }

    private static void writeBlock(long[] values, int start, int end, Bytes out) {
        long least = Long.MAX_VALUE;
        long greatest = Long.MIN_VALUE;
        for (int i = start; i < end; i++) {
            least = Math.min(least, values[i] - values[i - 1]);
            greatest = Math.max(greatest, values[i] - values[i - 1]);
        }
        int widthBytes = Long.BYTES - Long.numberOfLeadingZeros(greatest - least) / Byte.SIZE;
        out.putVarint(zigzag(least));
        for (int miniblock = 0; miniblock < MINIBLOCKS; miniblock++) {
            out.put(start + miniblock * MINIBLOCK < end ? widthBytes * Byte.SIZE : 0, 1);
        }
        for (int i = start; widthBytes > 0 && (i < end || (i - start) % MINIBLOCK != 0); i++) {
            out.put(i < end ? values[i] - values[i - 1] - least : 0, widthBytes);
        }
    }

    static long[] read(ByteBuffer in) {
        if (Bytes.getVarint(in) != BLOCK || Bytes.getVarint(in) != MINIBLOCKS) {
            throw new IllegalArgumentException("a page is not encoded as cems writes it");
        }
        long[] values = new long[(int) Bytes.getVarint(in)];
        values[0] = unzigzag(Bytes.getVarint(in));
        for (int start = 1; start < values.length; start += BLOCK) {
            long least = unzigzag(Bytes.getVarint(in));
            int widthBytes = (in.getInt() & 0xFF) / Byte.SIZE;
            for (int i = start; i < Math.min(values.length, start + BLOCK); i++) {
                values[i] = values[i - 1] + least + Bytes.get(in, widthBytes);
            }
        }
        return values;
    }

    private static long zigzag(long value) {
        return (value << 1) ^ (value >> 63);
    }

    private static long unzigzag(long value) {
        return (value >>> 1) ^ -(value & 1);
    }
}
