package cems.cli.report.page;

import java.util.Arrays;

/**
 * A column as {@code unpack.js} reads it. Numbers are rounded to whole multiples of 10^-decimals and written as
 * unsigned LEB128 tokens: {@link #REPEAT} and a count, {@link #MISSING}, or {@link #FIRST_STEP} plus the zigzag code of
 * the step from the last number. A unit's hours take about a byte each while it runs, and none while it is off.
 */
final class Packed {
    private static final int REPEAT = 0;
    private static final int MISSING = 1;
    private static final int FIRST_STEP = 2;
    private static final int LONGEST_TOKEN = 10;
    private static final long GAP = Long.MIN_VALUE;

    private final int decimals;
    private byte[] bytes;
    private int length;

    private Packed(int decimals, int capacity) {
        this.decimals = decimals;
        this.bytes = new byte[capacity];
    }

    static Packed of(double[] numbers, int decimals) {
        Packed packed = new Packed(decimals, numbers.length + LONGEST_TOKEN);
        double scale = Math.pow(10, decimals);
        long level = 0;
        long previous = 0;
        int repeats = 0;
        for (double number : numbers) {
            long whole = Double.isFinite(number) ? (long) Math.rint(number * scale) : GAP;
            if (whole == previous) {
                repeats++;
                continue;
            }
            packed.repeat(repeats);
            repeats = 0;
            previous = whole;
            if (whole == GAP) {
                packed.token(MISSING);
            } else {
                long step = whole - level;
                packed.token(FIRST_STEP + ((step << 1) ^ (step >> 63)));
                level = whole;
            }
        }
        packed.repeat(repeats);
        return packed;
    }

    int decimals() {
        return decimals;
    }

    byte[] bytes() {
        return Arrays.copyOf(bytes, length);
    }

    private void repeat(int count) {
        if (count > 0) {
            token(REPEAT);
            token(count);
        }
    }

    private void token(long value) {
        if (length + LONGEST_TOKEN > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * bytes.length);
        }
        long rest = value;
        while (rest >= 0x80) {
            bytes[length++] = (byte) (rest | 0x80);
            rest >>>= 7;
        }
        bytes[length++] = (byte) rest;
    }
}
