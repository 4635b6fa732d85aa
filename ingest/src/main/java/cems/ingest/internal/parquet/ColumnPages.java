package cems.ingest.internal.parquet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.Util;
import org.jspecify.annotations.Nullable;

/** One column of a row group that {@link GroupEncoder} wrote, to be decoded when it is needed. */
public final class ColumnPages {
    private final @Nullable ByteBuffer dictionary;
    private final ByteBuffer data;
    private final int rows;

    private ColumnPages(@Nullable ByteBuffer dictionary, ByteBuffer data, int rows) {
        this.dictionary = dictionary;
        this.data = data;
        this.rows = rows;
    }

    /** Finds the columns in a row group's bytes, and checks every page against its checksum. */
    public static List<ColumnPages> split(byte[] bytes, int start, int end) throws IOException {
        List<ColumnPages> columns = new ArrayList<>();
        ByteArrayInputStream in = new ByteArrayInputStream(bytes, start, end - start);
        ByteBuffer dictionary = null;
        while (in.available() > 0) {
            PageHeader header = readHeader(in);
            int at = end - in.available();
            int length = header.getCompressed_page_size();
            if (length < 0 || in.skip(length) != length || checksum(bytes, at, length) != header.getCrc()) {
                throw new IOException("a page does not match its checksum");
            }
            ByteBuffer page = ByteBuffer.wrap(bytes, at, length);
            if (header.isSetData_page_header()) {
                columns.add(new ColumnPages(
                        dictionary, page, header.getData_page_header().getNum_values()));
                dictionary = null;
                if (columns.get(columns.size() - 1).rows != columns.get(0).rows) {
                    throw new IOException("its columns differ in length");
                }
            } else {
                dictionary = page;
            }
        }
        return columns;
    }

    private static PageHeader readHeader(InputStream in) throws IOException {
        try {
            return Util.readPageHeader(in);
        } catch (IOException | RuntimeException e) {
            throw new IOException("a page's header is damaged", e);
        }
    }

    private static int checksum(byte[] bytes, int at, int length) {
        CRC32 checksum = new CRC32();
        checksum.update(bytes, at, length);
        return (int) checksum.getValue();
    }

    /** The number of rows, null or not. */
    public int rows() {
        return rows;
    }

    /** The values of an integer or time column. */
    public long[] integers() {
        return Deltas.read(view(data));
    }

    /** The values of a number column, with NaN for null. */
    public double[] numbers() {
        ByteBuffer in = view(data);
        ByteBuffer levels = takeLevels(in);
        double[] filled = dictionary == null ? doubles(in) : lookUp(codes(in, levels), doubles(view(dictionary)));
        double[] values = new double[rows];
        Arrays.fill(values, Double.NaN);
        spread(filled, levels, values);
        return values;
    }

    /** For each row of a text column, its index in the {@link #vocabulary}, or -1 for null. */
    public int[] textIndexes() {
        ByteBuffer in = view(data);
        ByteBuffer levels = takeLevels(in);
        int[] indexes = new int[rows];
        Arrays.fill(indexes, -1);
        if (dictionary != null) {
            spread(codes(in, levels), levels, indexes);
        }
        return indexes;
    }

    /** The distinct texts of a text column. */
    public List<String> vocabulary() {
        List<String> texts = new ArrayList<>();
        ByteBuffer in = dictionary == null ? ByteBuffer.allocate(0) : view(dictionary);
        while (in.hasRemaining()) {
            byte[] utf8 = new byte[in.getInt()];
            in.get(utf8);
            texts.add(new String(utf8, StandardCharsets.UTF_8));
        }
        return texts;
    }

    /** Copies the values that are not null, from one array of any type, to their rows in another. */
    private static void spread(Object filled, ByteBuffer levels, Object byRow) {
        int from = 0;
        int row = 0;
        while (levels.hasRemaining()) {
            int length = RunLengths.readLength(levels);
            if (levels.get() != 0) {
                System.arraycopy(filled, from, byRow, row, length);
                from += length;
            }
            row += length;
        }
    }

    private static int[] codes(ByteBuffer in, ByteBuffer levels) {
        int count = 0;
        for (ByteBuffer runs = view(levels); runs.hasRemaining(); ) {
            count += RunLengths.readLength(runs) * runs.get();
        }
        return RunLengths.read(in, count, in.get() / Byte.SIZE);
    }

    private static double[] lookUp(int[] codes, double[] distinct) {
        double[] values = new double[codes.length];
        for (int i = 0; i < codes.length; i++) {
            values[i] = distinct[codes[i]];
        }
        return values;
    }

    private static double[] doubles(ByteBuffer in) {
        double[] values = new double[in.remaining() / Double.BYTES];
        in.asDoubleBuffer().get(values);
        return values;
    }

    private static ByteBuffer takeLevels(ByteBuffer in) {
        int length = in.getInt();
        ByteBuffer levels = in.slice(in.position(), length);
        in.position(in.position() + length);
        return levels;
    }

    private static ByteBuffer view(ByteBuffer page) {
        return page.slice().order(ByteOrder.LITTLE_ENDIAN);
    }
}
