package cems.study.internal.page;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * A column that is rounded and encoded as it grows, for numbers by the million. It has no place in a CSV file.
 *
 * <p>{@code unpack.js} reads its tokens: {@link #REPEAT} and a count, {@link #MISSING}, or {@link #FIRST_STEP} plus the
 * zigzag code of the step from the last number. A token is written five bits to a character, lowest first, and a sixth
 * bit says that more follow. A unit's hours take about two characters each while it runs, and none while it is off.
 */
public final class Packed extends ChartColumn {
    private static final byte[] CHARACTERS =
            "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/".getBytes(StandardCharsets.US_ASCII);
    private static final int MORE = 32;
    private static final int REPEAT = 0;
    private static final int MISSING = 1;
    private static final int FIRST_STEP = 2;
    private static final int LONGEST_ENTRY = 24;
    private static final long GAP = Long.MIN_VALUE;

    private final int decimals;
    private final double scale;
    private byte[] text = new byte[1024];
    private int length;
    private int size;
    private int repeats;
    private long previous;
    private long level;
    private boolean any;

    /** An empty column, rounded to this many significant digits of a number of the typical size. */
    public Packed(double typical, int digits) {
        int whole = typical > 0 ? 1 + (int) Math.floor(Math.log10(typical)) : 1;
        decimals = Math.min(digits - whole, Figures.MOST_DECIMALS);
        scale = Math.pow(10, decimals);
    }

    /** Appends a number. */
    public void add(double number) {
        add(number, 1);
    }

    /** Appends a number, once or more. */
    public void add(double number, int times) {
        size += times;
        long rounded = Double.isFinite(number) ? (long) (number * scale + (number < 0 ? -0.5 : 0.5)) : GAP;
        if (rounded == previous) {
            repeats += times;
            return;
        }
        endRun();
        previous = rounded;
        repeats = times - 1;
        if (rounded == GAP) {
            token(MISSING);
        } else {
            long step = rounded - level;
            token(FIRST_STEP + ((step << 1) ^ (step >> 63)));
            level = rounded;
            any |= rounded != 0;
        }
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public boolean any() {
        return any;
    }

    @Override
    Packed pack() {
        return this;
    }

    void write(JsonGenerator json) throws IOException {
        endRun();
        json.writeStartArray();
        json.writeNumber(decimals);
        json.writeRawUTF8String(text, 0, length);
        json.writeEndArray();
    }

    private void endRun() {
        if (length + LONGEST_ENTRY > text.length) {
            text = Arrays.copyOf(text, 4 * text.length);
        }
        if (repeats > 0) {
            token(REPEAT);
            token(repeats);
            repeats = 0;
        }
    }

    private void token(long value) {
        long rest = value;
        for (; rest >= MORE; rest >>>= 5) {
            text[length++] = CHARACTERS[MORE | (int) (rest & (MORE - 1))];
        }
        text[length++] = CHARACTERS[(int) rest];
    }
}
