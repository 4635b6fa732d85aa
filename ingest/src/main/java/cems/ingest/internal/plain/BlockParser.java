package cems.ingest.internal.plain;

import cems.ingest.internal.layout.TimeColumns;
import cems.ingest.internal.spool.PackedRow;
import cems.ingest.internal.spool.RowOwner;
import cems.ingest.internal.spool.RowWriter;
import cems.ingest.internal.spool.SpooledFile;
import cems.ingest.internal.store.EpochHours;
import cems.ingest.internal.store.IndicatorCodes;
import java.io.IOException;
import java.time.DateTimeException;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Turns blocks of plain lines into packed rows. A row mostly repeats the one before, up to its hour, and an off hour
 * repeats it after that too. So both parts are first compared with the previous row's, and read only if they differ.
 */
final class BlockParser {
    private final PlainLayout layout;
    private final IndicatorCodes codes;
    private final RowWriter out;
    private final Cursor in;
    private final PackedRow row = new PackedRow();
    private final int[] lastIndicators = new int[PackedRow.MEASURES];

    /** Where in the block the previous row's parts start, and their lengths. The prefix is the head and the date. */
    private int prefixAt;

    private int prefixLength;
    private int headLength;
    private int restAt;
    private int restLength;
    private int tailAt;
    private int tailLength;

    private long position;
    private LocalDate day = LocalDate.EPOCH;
    private @Nullable RowOwner owner;
    private boolean oddRow;
    private boolean monthFirstSeen;
    private boolean monthFirstProven;

    BlockParser(PlainLayout layout, IndicatorCodes codes, RowWriter out, byte[] block) {
        this.layout = layout;
        this.codes = codes;
        this.out = out;
        this.in = new Cursor(block);
    }

    /** Whether any date was written like {@code 01-02-2017}. */
    boolean monthFirstSeen() {
        return monthFirstSeen;
    }

    /** Whether one of those had a day above 12. */
    boolean monthFirstProven() {
        return monthFirstProven;
    }

    /** Reads the block that is now in the array, and returns how many lines it has. */
    int parse(int block, int length) throws NotPlain, IOException {
        in.at = 0;
        in.end = length;
        prefixLength = 0;
        headLength = 0;
        restLength = 0;
        tailLength = 0;
        long firstPosition = (long) block << SpooledFile.LINE_BITS;
        position = firstPosition;
        while (in.at < length) {
            if (readPrefix()) {
                readFirstOfDay();
                readRestOfDay();
            } else {
                position++;
            }
        }
        return (int) (position - firstPosition);
    }

    private void readFirstOfDay() throws NotPlain, IOException {
        int hour = in.hour();
        if (!in.skipIfSame(restAt, restLength) && !readRest()) {
            tailAt = in.at;
            in.skipLine();
            tailLength = in.at - tailAt;
            restLength = in.at - restAt;
            owner = null;
            if (oddRow) {
                blankImpossibleValues();
            }
        }
        if (owner == null) {
            owner = readOwner();
        }
        out.select(owner, day);
        out.add(hour, position++, row);
    }

    /** Nearly all rows pass through this loop. It leaves whatever is rare to its caller, so that it compiles quickly. */
    private void readRestOfDay() throws NotPlain {
        for (int rows = 1; rows < EpochHours.PER_DAY; rows++) {
            int start = in.at;
            if (!in.skipIfSame(prefixAt, prefixLength)) {
                return;
            }
            int hour = in.hour();
            if (!in.skipIfSame(restAt, restLength) && !readRest()) {
                in.at = start;
                return;
            }
            out.add(hour, position++, row);
        }
    }

    /** Returns false for an empty line. */
    private boolean readPrefix() throws NotPlain {
        int start = in.at;
        if (in.skipIf('\r') || in.bytes[in.at] == '\n') {
            in.expect('\n');
            return false;
        }
        if (!in.skipIfSame(prefixAt, headLength)) {
            in.skipFields(layout.headFields);
            headLength = in.at - start;
            owner = null;
        }
        readDate();
        prefixAt = start;
        prefixLength = in.at - start;
        return true;
    }

    private void readDate() throws NotPlain {
        boolean quoted = in.skipIf('"');
        int start = in.at;
        int first = in.digits(4);
        boolean iso = in.at - start == 4;
        in.expect('-');
        int second = in.digits(2);
        in.expect('-');
        int third = in.digits(iso ? 2 : 4);
        int year = iso ? first : third;
        if (in.at - start != "2017-01-31".length() || year < TimeColumns.FIRST_YEAR || year > TimeColumns.LAST_YEAR) {
            throw new NotPlain();
        }
        if (quoted) {
            in.expect('"');
        }
        in.expect(',');
        try {
            day = iso ? LocalDate.of(year, second, third) : LocalDate.of(year, first, second);
        } catch (DateTimeException e) {
            throw new NotPlain();
        }
        monthFirstSeen |= !iso;
        monthFirstProven |= !iso && second > 12;
    }

    /** Reads the values, and the tail too if it is the previous one. Tells whether it was. */
    private boolean readRest() throws NotPlain {
        restAt = in.at;
        long indicators = 0;
        for (int slot : layout.slots) {
            in.expect(',');
            if (slot >= 0) {
                row.values[slot] = in.number();
            } else {
                int code = in.indicator(lastIndicators[~slot], codes);
                lastIndicators[~slot] = code;
                indicators |= PackedRow.indicatorBits(~slot, code);
            }
        }
        row.indicators = indicators;
        oddRow = in.negativeSeen || row.values[PackedRow.OPERATING_TIME] > 1;
        boolean sameTail = !oddRow && in.skipIfSame(tailAt, tailLength);
        restLength = sameTail ? in.at - restAt : 0;
        return sameTail;
    }

    /** A row with an impossible value is never taken for a repeat, so that each such value is counted. */
    private void blankImpossibleValues() {
        layout.columns
                .measures()
                .forEach((slot, column) -> row.values[slot] = out.checked(slot, row.values[slot], position, column));
        in.negativeSeen = false;
        oddRow = false;
        restLength = 0;
    }

    private RowOwner readOwner() throws NotPlain {
        int lineFeed = tailAt + tailLength - 1;
        String tail = in.text(tailAt, in.bytes[lineFeed - 1] == '\r' ? lineFeed - 1 : lineFeed);
        if (!tail.isEmpty() && !tail.startsWith(",")) {
            throw new NotPlain();
        }
        return layout.owner(in.text(prefixAt, prefixAt + headLength), tail);
    }
}
