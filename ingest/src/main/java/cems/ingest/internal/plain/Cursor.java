package cems.ingest.internal.plain;

import cems.ingest.internal.store.EpochHours;
import cems.ingest.internal.store.IndicatorCodes;
import cems.ingest.internal.table.CellText;
import cems.ingest.internal.table.Limits;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Pattern;

/** Reads the fields of a block of lines. The block ends in a line feed, at which every scan stops. */
final class Cursor {
    /** Up to this many digits, a whole number and a power of ten are exact, and so their quotient is rounded rightly. */
    private static final int MOST_DIGITS = 15;

    private static final double[] POWERS_OF_TEN = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };
    private static final byte[][] USUAL_INDICATORS = IndicatorCodes.USUAL.stream()
            .map(text -> text.getBytes(StandardCharsets.US_ASCII))
            .toArray(byte[][]::new);
    private static final Pattern OTHER_INDICATOR = Pattern.compile("[A-Za-z][A-Za-z ]{0,60}");

    final byte[] bytes;
    int at;
    int end;

    /** Whether a number had a minus sign, since this was last cleared. */
    boolean negativeSeen;

    Cursor(byte[] bytes) {
        this.bytes = bytes;
    }

    /** Skips the next bytes if they are the same as some earlier ones. */
    boolean skipIfSame(int earlier, int length) {
        if (length > 0
                && at + length <= end
                && Arrays.equals(bytes, at, at + length, bytes, earlier, earlier + length)) {
            at += length;
            return true;
        }
        return false;
    }

    boolean skipIf(char expected) {
        if (bytes[at] == expected) {
            at++;
            return true;
        }
        return false;
    }

    void expect(char expected) throws NotPlain {
        if (bytes[at++] != expected) {
            throw new NotPlain();
        }
    }

    /** Skips fields, each with the comma after it. */
    void skipFields(int count) throws NotPlain {
        boolean quoted = false;
        for (int left = count; left > 0; ) {
            byte next = bytes[at++];
            if (next == '\n') {
                throw new NotPlain();
            }
            quoted ^= next == '"';
            left -= next == ',' && !quoted ? 1 : 0;
        }
    }

    void skipLine() {
        while (bytes[at] != '\n') {
            at++;
        }
        at++;
    }

    /** Reads from one to {@code most} digits. */
    int digits(int most) throws NotPlain {
        int start = at;
        int value = 0;
        while (isDigit(bytes[at])) {
            value = value * 10 + (bytes[at++] - '0');
        }
        if (at == start || at - start > most) {
            throw new NotPlain();
        }
        return value;
    }

    /** Reads an hour from 0 to 23. */
    int hour() throws NotPlain {
        boolean quoted = skipIf('"');
        int hour = digits(2);
        if (hour >= EpochHours.PER_DAY || (quoted && !skipIf('"'))) {
            throw new NotPlain();
        }
        return hour;
    }

    /** Reads a number such as {@code 12}, {@code .015} or {@code "3.5"}, and a blank as NaN. */
    double number() throws NotPlain {
        boolean quoted = skipIf('"');
        byte[] text = bytes;
        boolean negative = skipIf('-');
        int start = at;
        int next = start;
        int point = -1;
        long digits = 0;
        for (byte character = text[next]; ; character = text[++next]) {
            if (isDigit(character)) {
                digits = digits * 10 + (character - '0');
            } else if (character == '.' && point < 0) {
                point = next;
            } else {
                break;
            }
        }
        at = next;
        if (quoted) {
            expect('"');
        }
        if (next - start > MOST_DIGITS || point == next - 1) {
            throw new NotPlain();
        }
        double size =
                point >= 0 ? digits / POWERS_OF_TEN[next - point - 1] : next == start ? Double.NaN : (double) digits;
        if (size > Limits.NUMBER || (negative && next == start)) {
            throw new NotPlain();
        }
        negativeSeen |= negative;
        return negative ? -size : size;
    }

    /** Reads a measure indicator, which is most likely the one that its column had last. */
    int indicator(int likely, IndicatorCodes codes) throws NotPlain {
        boolean quoted = skipIf('"');
        int code = 0;
        if (!endsText(bytes[at])) {
            code = likely < USUAL_INDICATORS.length && skipWord(USUAL_INDICATORS[likely])
                    ? likely
                    : otherIndicator(codes);
        }
        if (quoted) {
            expect('"');
        }
        return code;
    }

    private boolean skipWord(byte[] word) {
        int after = at + word.length;
        if (after < end && endsText(bytes[after]) && Arrays.equals(bytes, at, after, word, 0, word.length)) {
            at = after;
            return true;
        }
        return false;
    }

    private int otherIndicator(IndicatorCodes codes) throws NotPlain {
        for (int code = 1; code < USUAL_INDICATORS.length; code++) {
            if (skipWord(USUAL_INDICATORS[code])) {
                return code;
            }
        }
        int start = at;
        while (!endsText(bytes[at])) {
            at++;
        }
        String text = text(start, at);
        int code = OTHER_INDICATOR.matcher(text).matches() && !CellText.isMissing(text.strip())
                ? codes.code(text.strip())
                : -1;
        if (code < 0) {
            throw new NotPlain();
        }
        return code;
    }

    /** Some of the bytes, a character for each. */
    String text(int from, int to) {
        return new String(bytes, from, to - from, StandardCharsets.ISO_8859_1);
    }

    private static boolean endsText(byte character) {
        return character == '"' || character == ',' || character == '\r' || character == '\n';
    }

    private static boolean isDigit(byte character) {
        return (char) (character - '0') < 10;
    }
}
