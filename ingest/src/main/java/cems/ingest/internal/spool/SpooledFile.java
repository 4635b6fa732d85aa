package cems.ingest.internal.spool;

import cems.ingest.Attribute;
import cems.ingest.BadInputException;
import cems.ingest.internal.store.UnitLimit;
import cems.ingest.internal.store.UnitYear;
import java.util.BitSet;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** The hourly rows that one file gave. Several {@link RowWriter}s may add to it at once; it is read when all are done. */
public final class SpooledFile {
    /** In a file that is read in blocks, a position is a block's number above this many bits for the line in it. */
    public static final int LINE_BITS = 18;

    /** A unit's year has at most 88,000 words, unless the file repeats its hours. */
    private static final int MOST_WORDS_OF_A_UNIT = 2_000_000;

    private final String name;
    private final UnitLimit unitLimit;
    private final int measures;
    private final int indicators;
    private final SortedMap<UnitYear, UnitRows> units = new TreeMap<>();
    private final Map<Integer, Integer> linesInBlock = new TreeMap<>();
    private final BitSet days = new BitSet();
    private final ImpossibleValues impossible = new ImpossibleValues();
    private long rows;
    private long offRows;
    private long partialRows;

    /** The two masks have a bit for each measure and indicator that the file has a column for. */
    public SpooledFile(String name, int measures, int indicators) {
        this.name = name;
        this.unitLimit = new UnitLimit(name);
        this.measures = measures;
        this.indicators = indicators;
    }

    public String name() {
        return name;
    }

    public boolean hasMeasure(int index) {
        return (measures >> index & 1) != 0;
    }

    public boolean hasIndicator(int index) {
        return (indicators >> index & 1) != 0;
    }

    public SortedMap<UnitYear, UnitRows> units() {
        return units;
    }

    public ImpossibleValues impossible() {
        return impossible;
    }

    public long rows() {
        return rows;
    }

    /** The rows with an operating time of 0. */
    public long offRows() {
        return offRows;
    }

    /** The rows with an operating time between 0 and 1, as in the hour of a start or a stop. */
    public long partialRows() {
        return partialRows;
    }

    /** The epoch days that have a row. */
    public BitSet days() {
        return days;
    }

    public synchronized void setLinesInBlock(int block, int lines) {
        linesInBlock.put(block, lines);
    }

    /** The line at a row's position. */
    public long line(long position) {
        if (linesInBlock.isEmpty()) {
            return position;
        }
        long line = position & ((1 << LINE_BITS) - 1);
        for (int block = 0; block < position >> LINE_BITS; block++) {
            line += linesInBlock.getOrDefault(block, 0);
        }
        // The header stands on line 1, before the first block.
        return line + 2;
    }

    synchronized void addExtent(UnitYear subject, long start, int length) {
        unitLimit.count(subject.unit());
        UnitRows unitRows = rowsOf(subject);
        unitRows.addExtent(start, length);
        if (unitRows.words() > MOST_WORDS_OF_A_UNIT) {
            throw new BadInputException(name + " repeats the hours of unit " + subject.unit() + " in " + subject.year()
                    + " more often than the limit of 20 times. Check its unit, date and hour columns.");
        }
    }

    synchronized void addDescription(UnitYear subject, Map<Attribute, String> description, long count) {
        rowsOf(subject).addDescription(description, count);
        rows += count;
    }

    synchronized void addCounts(long off, long partial, BitSet epochDays) {
        offRows += off;
        partialRows += partial;
        days.or(epochDays);
    }

    private UnitRows rowsOf(UnitYear subject) {
        return units.computeIfAbsent(subject, any -> new UnitRows());
    }
}
