package cems.ingest.internal.parquet;

import java.nio.ByteBuffer;

/** Parquet's hybrid encoding of small integers, of which the store uses only the runs. */
final class RunLengths {
    private RunLengths() {}

    static void write(int[] values, int count, int widthBytes, Bytes out) {
        int start = 0;
        while (start < count) {
            int value = values[start];
            int end = start + 1;
            while (end < count && values[end] == value) {
                end++;
            }
            writeRun(value, end - start, widthBytes, out);
            start = end;
        }
    }

    static void writeRun(int value, int length, int widthBytes, Bytes out) {
        out.putVarint((long) length << 1);
        out.put(value, widthBytes);
    }

    static int[] read(ByteBuffer in, int count, int widthBytes) {
        int[] values = new int[count];
        int at = 0;
        while (at < count) {
            int end = at + readLength(in);
            int value = (int) Bytes.get(in, widthBytes);
            while (at < end) {
                values[at++] = value;
            }
        }
        return values;
    }

    static int readLength(ByteBuffer in) {
        long header = Bytes.getVarint(in);
        if ((header & 1) != 0 || header == 0) {
            throw new IllegalArgumentException("a page is not encoded as cems writes it");
        }
        return (int) (header >>> 1);
    }
}
