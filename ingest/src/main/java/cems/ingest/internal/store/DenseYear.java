package cems.ingest.internal.store;

import cems.ingest.Measure;
import cems.ingest.internal.parquet.EncodedGroup;
import cems.ingest.internal.parquet.GroupEncoder;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** One unit's year with a place for every hour, in which stored and new records meet. It is used again and again. */
public final class DenseYear {
    private static final int HOURS = EpochHours.PER_LEAP_YEAR;

    /** By measure and hour of the year; NaN is blank. */
    public final double[][] values = new double[HourColumns.MEASURES.size()][HOURS];

    /** By indicated measure and hour of the year, in the run's codes. */
    public final int[][] indicators = new int[HourColumns.INDICATED.size()][HOURS];

    public final boolean[] reported = new boolean[HOURS];

    private final IndicatorCodes codes;
    private final GroupEncoder encoder = new GroupEncoder();
    private final long[] times = new long[HOURS];

    public DenseYear(IndicatorCodes codes) {
        this.codes = codes;
    }

    public void clear() {
        Arrays.fill(values[0], Double.NaN);
        for (double[] column : values) {
            System.arraycopy(values[0], 0, column, 0, HOURS);
        }
        for (int[] column : indicators) {
            Arrays.fill(column, 0);
        }
        Arrays.fill(reported, false);
    }

    /** Makes an hour an off hour: an operating time of 0, and nothing else. */
    public void setOff(int hour) {
        for (double[] column : values) {
            column[hour] = Double.NaN;
        }
        for (int[] column : indicators) {
            column[hour] = 0;
        }
        values[HourColumns.MEASURES.indexOf(Measure.OPERATING_TIME)][hour] = 0;
        reported[hour] = true;
    }

    public void load(StoredYear stored, int year) throws IOException {
        long origin = EpochHours.startOf(year);
        stored.markReported(origin, reported);
        for (int i = 0; i < values.length; i++) {
            stored.copyValues(HourColumns.MEASURES.get(i), origin, values[i]);
        }
        for (int i = 0; i < indicators.length; i++) {
            stored.copyIndicatorCodes(HourColumns.INDICATED.get(i), codes, origin, indicators[i]);
        }
    }

    /** Encodes the reported hours, whose coverage is given. That closes up the holes, so {@link #clear} comes next. */
    public EncodedGroup encode(UnitYear subject, Coverage coverage) throws IOException {
        long origin = EpochHours.startOf(subject.year());
        int rows = 0;
        for (Coverage.Span span : coverage.spans()) {
            int length = (int) (span.end() - span.first());
            moveUp((int) (span.first() - origin), rows, length);
            fillTimes(span.first(), rows, length);
            rows += length;
        }
        encoder.begin(rows);
        encoder.constant(subject.unit().toString());
        encoder.integers(times);
        for (double[] column : values) {
            encoder.numbers(column);
        }
        List<String> vocabulary = codes.texts();
        for (int[] column : indicators) {
            encoder.texts(column, vocabulary);
        }
        return encoder.finish();
    }

    private void fillTimes(long firstHour, int row, int length) {
        for (int i = 0; i < length; i++) {
            times[row + i] = (firstHour + i) * EpochHours.MILLISECONDS;
        }
    }

    private void moveUp(int hour, int row, int length) {
        if (hour != row) {
            for (double[] column : values) {
                System.arraycopy(column, hour, column, row, length);
            }
            for (int[] column : indicators) {
                System.arraycopy(column, hour, column, row, length);
            }
        }
    }
}
