package cems.ingest.internal.spool;

import cems.ingest.internal.store.HourColumns;
import java.util.Arrays;

/**
 * One hour's values, and their form in the spool: a header word, a word of indicator codes if there are any, and a word
 * for each value that is not blank. An off hour is the header alone.
 *
 * <p>From its lowest bit up, the header holds the hour of the year, a bit for each value that follows, a bit for the
 * indicators, a bit for an operating time of 0, and the row's position in its file.
 */
public final class PackedRow {
    /** How many measures a row has. */
    public static final int MEASURES = HourColumns.MEASURES.size();

    /** The index of the first measure that has an indicator. */
    public static final int FIRST_INDICATED = MEASURES - HourColumns.INDICATED.size();

    /** The index of the operating time. */
    public static final int OPERATING_TIME = 0;

    static final int MOST_WORDS = 2 + MEASURES;
    private static final int HOUR_BITS = 14;
    private static final long HAS_INDICATORS = 1L << (HOUR_BITS + MEASURES);
    private static final long OFF = HAS_INDICATORS << 1;
    private static final int POSITION_SHIFT = HOUR_BITS + MEASURES + 2;
    private static final long WORD_BITS = (HAS_INDICATORS << 1) - (1L << HOUR_BITS);

    /** In the order of the measures; NaN is blank. */
    public final double[] values = new double[MEASURES];

    /** A byte for each indicated measure, the first lowest. */
    public long indicators;

    public PackedRow() {
        Arrays.fill(values, Double.NaN);
    }

    /** Writes this row at an index, and returns the index after it. */
    int pack(int hourOfYear, long position, long[] words, int at) {
        long header = hourOfYear | position << POSITION_SHIFT;
        int end = at + 1;
        if (indicators != 0) {
            header |= HAS_INDICATORS;
            words[end++] = indicators;
        }
        boolean off = values[OPERATING_TIME] == 0;
        for (int measure = off ? 1 : 0; measure < MEASURES; measure++) {
            double value = values[measure];
            if (!Double.isNaN(value)) {
                header |= 1L << (HOUR_BITS + measure);
                words[end++] = Double.doubleToRawLongBits(value);
            }
        }
        words[at] = off ? header | OFF : header;
        return end;
    }

    /** Becomes the row that starts at an index. */
    public void unpack(long[] words, int at) {
        long header = words[at];
        int next = at + 1;
        indicators = (header & HAS_INDICATORS) == 0 ? 0 : words[next++];
        for (int measure = 0; measure < MEASURES; measure++) {
            boolean blank = (header & 1L << (HOUR_BITS + measure)) == 0;
            values[measure] = blank ? Double.NaN : Double.longBitsToDouble(words[next++]);
        }
        if ((header & OFF) != 0) {
            values[OPERATING_TIME] = 0;
        }
    }

    /** Writes the row at an index into columns by hour of the year, which must be blank at its hour. */
    public static void scatter(long[] words, int at, double[][] values, int[][] indicators) {
        long header = words[at];
        int hour = hourOfYear(header);
        int next = at + 1;
        if ((header & OFF) != 0) {
            values[OPERATING_TIME][hour] = 0;
        }
        if ((header & HAS_INDICATORS) != 0) {
            long codes = words[next++];
            for (int index = 0; codes != 0; index++, codes >>>= Byte.SIZE) {
                indicators[index][hour] = (int) codes & 0xFF;
            }
        }
        for (long left = (header & (HAS_INDICATORS - 1)) >>> HOUR_BITS; left != 0; left &= left - 1) {
            values[Long.numberOfTrailingZeros(left)][hour] = Double.longBitsToDouble(words[next++]);
        }
    }

    /** The code of the indicator with this index. */
    public int indicator(int index) {
        return (int) (indicators >>> (Byte.SIZE * index)) & 0xFF;
    }

    /** The bits by which an indicator adds to {@link #indicators}. */
    public static long indicatorBits(int index, int code) {
        return (long) code << (Byte.SIZE * index);
    }

    public static int hourOfYear(long header) {
        return (int) header & ((1 << HOUR_BITS) - 1);
    }

    public static long position(long header) {
        return header >>> POSITION_SHIFT;
    }

    /** How many words the row has, with its header. */
    public static int length(long header) {
        return 1 + Long.bitCount(header & WORD_BITS);
    }

    /** Whether the rows at two indexes say the same, wherever in their file they stand. */
    public static boolean same(long[] words, int one, int other) {
        int length = length(words[one]);
        return (words[one] ^ words[other]) << (Long.SIZE - POSITION_SHIFT) == 0
                && Arrays.equals(words, one + 1, one + length, words, other + 1, other + length);
    }
}
