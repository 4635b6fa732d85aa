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

    private LocalDate day = LocalDate.EPOCH;
    private @Nullable RowOwner owner;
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
        int lines = 0;
        while (in.at < length) {
            parseLine(firstPosition + lines++);
        }
        return lines;
    }

    private void parseLine(long position) throws NotPlain, IOException {
        boolean sameDay = in.skipIfSame(prefixAt, prefixLength);
        if (!sameDay && !readPrefix()) {
            return;
        }
        boolean quoted = in.skipIf('"');
        int hour = in.digits(2);
        if (hour >= EpochHours.PER_DAY || (quoted && !in.skipIf('"'))) {
            throw new NotPlain();
        }
        if (!in.skipIfSame(restAt, restLength)) {
            readRest();
        }
        if (!sameDay || owner == null) {
            select();
        }
        out.add(hour, position, row);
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

    private void readRest() throws NotPlain {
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
        if (row.values[PackedRow.OPERATING_TIME] > 1) {
            throw new NotPlain();
        }
        if (!in.skipIfSame(tailAt, tailLength)) {
            tailAt = in.at;
            in.skipLine();
            tailLength = in.at - tailAt;
            owner = null;
        }
        restLength = in.at - restAt;
    }

    private void select() throws NotPlain {
        if (owner == null) {
            int lineFeed = tailAt + tailLength - 1;
            String tail = in.text(tailAt, in.bytes[lineFeed - 1] == '\r' ? lineFeed - 1 : lineFeed);
            if (!tail.isEmpty() && !tail.startsWith(",")) {
                throw new NotPlain();
            }
            owner = layout.owner(in.text(prefixAt, prefixAt + headLength), tail);
        }
        out.select(owner, day);
    }
}
