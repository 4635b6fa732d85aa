package cems.ingest.internal.store;

import cems.ingest.Indicator;
import cems.ingest.Measure;
import cems.ingest.internal.parquet.ColumnPages;
import cems.ingest.internal.parquet.EncodedGroup;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** The row group of one unit and year. It copies its columns into arrays that have a place for every hour. */
public final class StoredYear {
    private final List<ColumnPages> columns;
    private final Coverage coverage;
    private final byte[] bytes;

    StoredYear(byte[] group, Coverage coverage) throws IOException {
        this.columns = ColumnPages.split(group, 0, group.length);
        this.coverage = coverage;
        this.bytes = group;
        if (columns.size() != HourColumns.COUNT || columns.get(HourColumns.TIME).rows() != coverage.hours()) {
            throw new IOException("a unit's hours do not match the list of units");
        }
    }

    /** Whether a newly encoded group is this one, byte for byte. */
    public boolean sameAs(EncodedGroup group) {
        return group.hasBytes(bytes);
    }

    /** Marks the hours that have a record, in an array that starts at the epoch hour {@code origin}. */
    public void markReported(long origin, boolean[] reported) {
        boolean[] rows = new boolean[(int) coverage.hours()];
        Arrays.fill(rows, true);
        place(rows, origin, reported, reported.length);
    }

    public void copyValues(Measure measure, long origin, double[] values) {
        int column = HourColumns.FIRST_MEASURE + HourColumns.MEASURES.indexOf(measure);
        place(columns.get(column).numbers(), origin, values, values.length);
    }

    public void copyIndicators(Measure measure, long origin, Indicator[] indicators) {
        if (!HourColumns.INDICATED.contains(measure)) {
            return;
        }
        ColumnPages column = indicatorColumn(measure);
        List<String> vocabulary = column.vocabulary();
        if (vocabulary.isEmpty()) {
            return;
        }
        Indicator[] meanings = new Indicator[vocabulary.size() + 1];
        for (int i = 0; i < meanings.length; i++) {
            meanings[i] = i == 0 ? Indicator.NONE : IndicatorCodes.meaning(vocabulary.get(i - 1));
        }
        int[] indexes = column.textIndexes();
        Indicator[] rows = new Indicator[indexes.length];
        for (int row = 0; row < rows.length; row++) {
            rows[row] = meanings[indexes[row] + 1];
        }
        place(rows, origin, indicators, indicators.length);
    }

    void copyIndicatorCodes(Measure measure, IndicatorCodes codes, long origin, int[] target) throws IOException {
        ColumnPages column = indicatorColumn(measure);
        List<String> vocabulary = column.vocabulary();
        int[] codeOfIndex = new int[vocabulary.size() + 1];
        for (int i = 1; i < codeOfIndex.length; i++) {
            codeOfIndex[i] = codes.code(vocabulary.get(i - 1));
            if (codeOfIndex[i] < 0) {
                throw new IOException("more than " + IndicatorCodes.LIMIT + " different measure indicators");
            }
        }
        int[] rows = column.textIndexes();
        for (int row = 0; row < rows.length; row++) {
            rows[row] = codeOfIndex[rows[row] + 1];
        }
        place(rows, origin, target, target.length);
    }

    private ColumnPages indicatorColumn(Measure measure) {
        return columns.get(HourColumns.FIRST_INDICATOR + HourColumns.INDICATED.indexOf(measure));
    }

    /** Copies from an array by row to an array of the same type by hour, leaving out the hours that do not fit. */
    private void place(Object byRow, long origin, Object byHour, int hours) {
        long row = 0;
        for (Coverage.Span span : coverage.spans()) {
            long first = Math.max(span.first(), origin);
            long end = Math.min(span.end(), origin + hours);
            if (first < end) {
                System.arraycopy(
                        byRow, (int) (row + first - span.first()), byHour, (int) (first - origin), (int) (end - first));
            }
            row += span.end() - span.first();
        }
    }
}
