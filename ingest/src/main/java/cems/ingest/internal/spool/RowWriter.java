package cems.ingest.internal.spool;

import cems.ingest.internal.store.EpochHours;
import cems.ingest.internal.store.UnitYear;
import cems.ingest.internal.table.Column;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.LongBuffer;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One thread's way into the spool. It gathers a batch of rows, and writes those of each unit and year together. */
public final class RowWriter {
    /** The stretches of the batch that hold the rows of one owner in one year. */
    private static final class Stretches {
        final RowOwner owner;
        final int year;
        int[] bounds = new int[2];
        int size;
        long rows;

        Stretches(RowOwner owner, int year) {
            this.owner = owner;
            this.year = year;
        }

        void add(int start, int end) {
            if (size == bounds.length) {
                bounds = Arrays.copyOf(bounds, 2 * size);
            }
            bounds[size++] = start;
            bounds[size++] = end;
        }
    }

    private final Spool spool;
    private final SpooledFile file;
    private final long[] batch;
    private final Map<Integer, Map<RowOwner, Stretches>> stretchesByYear = new TreeMap<>();
    private final BitSet days = new BitSet();
    private @Nullable Stretches current;
    private int dayStart;
    private int stretchStart;
    private int stretchRows;
    private int end;
    private long offRows;
    private long partialRows;

    /** A thread has one writer at a time. */
    public RowWriter(Spool spool, SpooledFile file) {
        this.spool = spool;
        this.file = file;
        this.batch = spool.buffers().batch;
    }

    /** Says whose rows, and of which day, come next. At most 24 may follow before the next call. */
    public void select(RowOwner owner, LocalDate day) throws IOException {
        if (end > batch.length - EpochHours.PER_DAY * PackedRow.MOST_WORDS) {
            writeBatch();
        }
        dayStart = (day.getDayOfYear() - 1) * EpochHours.PER_DAY;
        days.set((int) day.toEpochDay());
        if (current == null || current.year != day.getYear() || !current.owner.equals(owner)) {
            switchTo(owner, day.getYear());
        }
    }

    public void add(int hour, long position, PackedRow row) {
        double operatingTime = row.values[PackedRow.OPERATING_TIME];
        if (operatingTime == 0) {
            offRows++;
        } else if (operatingTime < 1) {
            partialRows++;
        }
        end = row.pack(dayStart + hour, position, batch, end);
        stretchRows++;
    }

    /** The value as it is stored: missing, and noted, if it is impossible. */
    public double checked(int measure, double value, long position, Column column) {
        if (ImpossibleValues.isImpossible(measure, value)) {
            file.impossible().add(position, column, value);
            return Double.NaN;
        }
        return Math.abs(value);
    }

    /** Writes the last rows. */
    public void finish() throws IOException {
        writeBatch();
        file.addCounts(offRows, partialRows, days);
    }

    private void switchTo(RowOwner owner, int year) {
        endStretch();
        current = stretchesByYear
                .computeIfAbsent(year, any -> new LinkedHashMap<>())
                .computeIfAbsent(owner, any -> new Stretches(owner, year));
    }

    private void endStretch() {
        if (current != null && stretchRows > 0) {
            current.add(stretchStart, end);
            current.rows += stretchRows;
        }
        stretchStart = end;
        stretchRows = 0;
    }

    private void writeBatch() throws IOException {
        endStretch();
        ByteBuffer transfer = spool.buffers().transfer.clear();
        LongBuffer sorted = transfer.asLongBuffer();
        long start = spool.reserve(end);
        for (Map<RowOwner, Stretches> ofYear : stretchesByYear.values()) {
            for (Stretches stretches : ofYear.values()) {
                int first = sorted.position();
                for (int i = 0; i < stretches.size; i += 2) {
                    sorted.put(batch, stretches.bounds[i], stretches.bounds[i + 1] - stretches.bounds[i]);
                }
                if (stretches.rows > 0) {
                    UnitYear subject = new UnitYear(stretches.owner.unit(), stretches.year);
                    file.addExtent(subject, start + first, sorted.position() - first);
                    file.addDescription(subject, stretches.owner.attributes(), stretches.rows);
                }
            }
        }
        spool.write(transfer.limit(end * Long.BYTES), start);
        stretchesByYear.clear();
        current = null;
        end = 0;
        stretchStart = 0;
    }
}
