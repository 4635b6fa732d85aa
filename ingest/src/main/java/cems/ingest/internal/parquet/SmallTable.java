package cems.ingest.internal.parquet;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A Parquet file of texts and numbers in one row group, written and read whole. */
public final class SmallTable {
    private static final int TRAILER_LENGTH = Integer.BYTES + ParquetOutput.MAGIC_LENGTH;

    private SmallTable() {}

    /** Writes rows whose cells are a {@code Number} or a {@code String}, by the column's kind. Empty text and NaN are null. */
    public static void write(Path file, List<StoredColumn> columns, List<List<Object>> rows) throws IOException {
        try (ParquetOutput out = new ParquetOutput(file, columns)) {
            if (!rows.isEmpty()) {
                GroupEncoder encoder = new GroupEncoder();
                encoder.begin(rows.size());
                for (int column = 0; column < columns.size(); column++) {
                    if (columns.get(column).kind() == StoredColumn.Kind.TEXT) {
                        writeTexts(rows, column, encoder);
                    } else if (columns.get(column).kind() == StoredColumn.Kind.NUMBER) {
                        writeNumbers(rows, column, encoder);
                    } else {
                        writeIntegers(rows, column, encoder);
                    }
                }
                out.append(encoder.finish());
            }
            out.finish();
        }
    }

    private static void writeIntegers(List<List<Object>> rows, int column, GroupEncoder encoder) throws IOException {
        long[] values = new long[rows.size()];
        for (int row = 0; row < values.length; row++) {
            values[row] = ((Number) rows.get(row).get(column)).longValue();
        }
        encoder.integers(values);
    }

    private static void writeNumbers(List<List<Object>> rows, int column, GroupEncoder encoder) throws IOException {
        encoder.numbers(
                rows.stream().mapToDouble(row -> (Double) row.get(column)).toArray());
    }

    private static void writeTexts(List<List<Object>> rows, int column, GroupEncoder encoder) throws IOException {
        Map<String, Integer> vocabulary = new LinkedHashMap<>(Map.of("", 0));
        int[] indexes = new int[rows.size()];
        for (int row = 0; row < indexes.length; row++) {
            Integer index = vocabulary.putIfAbsent((String) rows.get(row).get(column), vocabulary.size());
            indexes[row] = index == null ? vocabulary.size() - 1 : index;
        }
        encoder.texts(indexes, List.copyOf(vocabulary.keySet()));
    }

    /** Reads the rows of a file that {@link #write} made with the same columns. */
    public static List<List<Object>> read(byte[] file, List<StoredColumn> columns) throws IOException {
        int trailer = file.length - TRAILER_LENGTH;
        int footer = trailer < 0
                ? 0
                : trailer - ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN).getInt(trailer);
        if (footer < ParquetOutput.MAGIC_LENGTH || footer > trailer) {
            throw new IOException("it is cut off");
        }
        List<ColumnPages> pages = ColumnPages.split(file, ParquetOutput.MAGIC_LENGTH, footer);
        if (pages.isEmpty()) {
            return List.of();
        } else if (pages.size() != columns.size()) {
            throw new IOException("it has " + pages.size() + " columns instead of " + columns.size());
        }
        Object[][] cells = new Object[pages.get(0).rows()][columns.size()];
        for (int column = 0; column < columns.size(); column++) {
            if (columns.get(column).kind() == StoredColumn.Kind.TEXT) {
                List<String> vocabulary = pages.get(column).vocabulary();
                int[] indexes = pages.get(column).textIndexes();
                for (int row = 0; row < cells.length; row++) {
                    cells[row][column] = indexes[row] < 0 ? "" : vocabulary.get(indexes[row]);
                }
            } else if (columns.get(column).kind() == StoredColumn.Kind.NUMBER) {
                double[] values = pages.get(column).numbers();
                for (int row = 0; row < cells.length; row++) {
                    cells[row][column] = values[row];
                }
            } else {
                long[] values = pages.get(column).integers();
                for (int row = 0; row < cells.length; row++) {
                    cells[row][column] = values[row];
                }
            }
        }
        List<List<Object>> rows = new ArrayList<>();
        for (Object[] row : cells) {
            rows.add(Arrays.asList(row));
        }
        return rows;
    }
}
