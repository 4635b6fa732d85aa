package cems.ingest.internal.table;

/** Bounds on a table, far above any real file, that keep a wrong file from filling the memory. */
public final class Limits {
    /** Characters in one row. */
    public static final int ROW_CHARS = 1_000_000;

    /** Fields in one row. */
    public static final int FIELDS = 5_000;

    /** Rows from the top among which the header must stand. */
    public static final int HEADER_ROWS = 50;

    /** The size of any number. The largest real ones, a nation's yearly costs and masses, are far below it. */
    public static final double NUMBER = 1e12;

    /** Rows from the top among which a header that stands too low is looked for, so that a message can name it. */
    static final int LOW_HEADER_ROWS = 2_000;

    /** Cells that are held while looking ahead in a stream for one that settles a date or a number. */
    static final int LOOK_AHEAD_CELLS = 500_000;

    /** Bytes of a workbook, and of each sheet when unpacked. */
    static final long SHEET_BYTES = 2L << 30;

    /** Bytes of an xls workbook, which is held in memory. */
    static final long BINARY_WORKBOOK_BYTES = 64L << 20;

    /** Unpacked bytes of a workbook's other parts, which are held in memory. */
    static final long WORKBOOK_PART_BYTES = 32L << 20;

    private Limits() {}
}
