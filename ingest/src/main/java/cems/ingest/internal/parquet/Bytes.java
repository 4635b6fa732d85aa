package cems.ingest.internal.parquet;

import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** A growing array of little-endian bytes. */
final class Bytes {
    private ByteBuffer buffer = ByteBuffer.allocate(1 << 12).order(ByteOrder.LITTLE_ENDIAN);
    private int size;

    int size() {
        return size;
    }

    byte[] array() {
        return buffer.array();
    }

    void clear() {
        size = 0;
    }

    /** Appends the lowest {@code width} bytes of the value. */
    void put(long value, int width) {
        reserve(Long.BYTES);
        buffer.putLong(size, value);
        size += width;
    }

    void putVarint(long value) {
        long rest = value;
        while ((rest & ~0x7FL) != 0) {
            put(rest | 0x80, 1);
            rest >>>= 7;
        }
        put(rest, 1);
    }

    void putBytes(byte[] bytes, int length) {
        reserve(length);
        System.arraycopy(bytes, 0, buffer.array(), size, length);
        size += length;
    }

    void putDoubles(double[] values, int count) {
        reserve(count * Double.BYTES);
        buffer.position(size).asDoubleBuffer().put(values, 0, count);
        size += count * Double.BYTES;
    }

    void setInt(int at, int value) {
        buffer.putInt(at, value);
    }

    OutputStream asStream() {
        return new OutputStream() {
            @Override
            public void write(int value) {
                put(value, 1);
            }
        };
    }

    private void reserve(int more) {
        if (size + more > buffer.capacity()) {
            buffer = ByteBuffer.wrap(Arrays.copyOf(buffer.array(), 2 * (size + more)))
                    .order(ByteOrder.LITTLE_ENDIAN);
        }
    }

    static long getVarint(ByteBuffer in) {
        long value = 0;
        for (int shift = 0; ; shift += 7) {
            byte next = in.get();
            value |= (next & 0x7FL) << shift;
            if (next >= 0) {
                return value;
            }
        }
    }

    /** Reads an unsigned number of {@code width} bytes. */
    static long get(ByteBuffer in, int width) {
        long value = 0;
        for (int i = 0; i < width; i++) {
            value |= (in.get() & 0xFFL) << (Byte.SIZE * i);
        }
        return value;
    }
}
