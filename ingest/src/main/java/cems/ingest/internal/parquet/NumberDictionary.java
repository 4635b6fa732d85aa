package cems.ingest.internal.parquet;

import java.util.Arrays;

/** Numbers the distinct values of a column, while they are few enough for that to save room. */
final class NumberDictionary {
    private static final int MOST_VALUES = 1024;
    private static final int SLOT_BITS = 12;

    private final short[] codeInSlot = new short[1 << SLOT_BITS];
    private final double[] values = new double[MOST_VALUES];
    private int size;

    /** Gives each value its code, or returns false if there are too many distinct ones. */
    boolean encode(double[] column, int count, int[] codes) {
        Arrays.fill(codeInSlot, (short) -1);
        size = 0;
        for (int i = 0; i < count; i++) {
            double value = column[i];
            int slot = (int) ((Double.doubleToRawLongBits(value) * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - SLOT_BITS));
            int code = codeInSlot[slot];
            while (code >= 0 && values[code] != value) {
                slot = (slot + 1) % codeInSlot.length;
                code = codeInSlot[slot];
            }
            if (code < 0) {
                if (size == MOST_VALUES) {
                    return false;
                }
                code = size++;
                values[code] = value;
                codeInSlot[slot] = (short) code;
            }
            codes[i] = code;
        }
        return count > 0;
    }

    int size() {
        return size;
    }

    void write(Bytes out) {
        out.putDoubles(values, size);
    }
}
