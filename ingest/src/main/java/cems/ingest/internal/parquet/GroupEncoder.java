package cems.ingest.internal.parquet;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.DictionaryPageHeader;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.PageType;
import org.apache.parquet.format.Statistics;
import org.apache.parquet.format.Util;
import org.jspecify.annotations.Nullable;

/**
 * Encodes row groups, one after another: {@link #begin}, a call for each column, {@link #finish}. A column is one data
 * page, after its dictionary page if it has one. Pages carry a checksum and are not compressed.
 */
public final class GroupEncoder {
    private final Bytes group = new Bytes();
    private final Bytes dictionaryPage = new Bytes();
    private final Bytes dataPage = new Bytes();
    private final List<EncodedGroup.Placement> columns = new ArrayList<>();
    private final NumberDictionary dictionary = new NumberDictionary();
    private double[] filled = {};
    private int[] codes = {};
    private int rows;

    /** Starts a group of at least one row. */
    public void begin(int rowCount) {
        rows = rowCount;
        if (codes.length < rows) {
            filled = new double[rows];
            codes = new int[rows];
        }
        group.clear();
        columns.clear();
    }

    /** Adds a column of integers or times. */
    public void integers(long[] values) throws IOException {
        Deltas.write(values, rows, dataPage);
        endColumn(0, Encoding.DELTA_BINARY_PACKED, null);
    }

    /** Adds a column of numbers, in which NaN stands for null. */
    public void numbers(double[] values) throws IOException {
        dataPage.put(0, Integer.BYTES);
        int count = 0;
        for (int start = 0, end; start < rows; start = end) {
            end = endOfRun(values, start);
            boolean blank = Double.isNaN(values[start]);
            RunLengths.writeRun(blank ? 0 : 1, end - start, 1, dataPage);
            if (!blank) {
                System.arraycopy(values, start, filled, count, end - start);
                count += end - start;
            }
        }
        endDefinitionLevels();
        if (dictionary.encode(filled, count, codes)) {
            dictionary.write(dictionaryPage);
            endCodedColumn(dictionary.size(), count, null);
        } else {
            dataPage.putDoubles(filled, count);
            endColumn(0, Encoding.PLAIN, null);
        }
    }

    private int endOfRun(double[] values, int start) {
        boolean blank = Double.isNaN(values[start]);
        int end = start + 1;
        while (end < rows && Double.isNaN(values[end]) == blank) {
            end++;
        }
        return end;
    }

    /** Adds a column of texts, given as indexes into a vocabulary. Index 0 stands for null. */
    public void texts(int[] indexes, List<String> vocabulary) throws IOException {
        int[] codeOfIndex = new int[vocabulary.size()];
        int size = 0;
        int count = 0;
        dataPage.put(0, Integer.BYTES);
        for (int start = 0, end; start < rows; start = end) {
            int index = indexes[start];
            end = endOfRun(indexes, start);
            RunLengths.writeRun(index == 0 ? 0 : 1, end - start, 1, dataPage);
            if (index != 0) {
                if (codeOfIndex[index] == 0) {
                    codeOfIndex[index] = ++size;
                    addToDictionary(vocabulary.get(index));
                }
                Arrays.fill(codes, count, count + end - start, codeOfIndex[index] - 1);
                count += end - start;
            }
        }
        endDefinitionLevels();
        if (count == 0) {
            endColumn(0, Encoding.PLAIN, null);
        } else {
            endCodedColumn(size, count, null);
        }
    }

    private int endOfRun(int[] indexes, int start) {
        int end = start + 1;
        while (end < rows && indexes[end] == indexes[start]) {
            end++;
        }
        return end;
    }

    /** Adds a column with one text throughout, and the statistics by which a query skips the other groups. */
    public void constant(String text) throws IOException {
        dataPage.put(0, Integer.BYTES);
        RunLengths.writeRun(1, rows, 1, dataPage);
        endDefinitionLevels();
        byte[] utf8 = addToDictionary(text);
        Arrays.fill(codes, 0, rows, 0);
        endCodedColumn(
                1, rows, new Statistics().setMin_value(utf8).setMax_value(utf8).setNull_count(0));
    }

    /** The finished group. */
    public EncodedGroup finish() {
        return new EncodedGroup(rows, Arrays.copyOf(group.array(), group.size()), List.copyOf(columns));
    }

    private byte[] addToDictionary(String text) {
        byte[] utf8 = text.getBytes(StandardCharsets.UTF_8);
        dictionaryPage.put(utf8.length, Integer.BYTES);
        dictionaryPage.putBytes(utf8, utf8.length);
        return utf8;
    }

    private void endDefinitionLevels() {
        dataPage.setInt(0, dataPage.size() - Integer.BYTES);
    }

    private void endCodedColumn(int dictionarySize, int count, @Nullable Statistics statistics) throws IOException {
        int widthBytes = Integer.BYTES - Integer.numberOfLeadingZeros(Math.max(1, dictionarySize - 1)) / Byte.SIZE;
        dataPage.put((long) widthBytes * Byte.SIZE, 1);
        RunLengths.write(codes, count, widthBytes, dataPage);
        endColumn(dictionarySize, Encoding.RLE_DICTIONARY, statistics);
    }

    private void endColumn(int dictionarySize, Encoding encoding, @Nullable Statistics statistics) throws IOException {
        int start = group.size();
        if (dictionarySize > 0) {
            append(
                    header(PageType.DICTIONARY_PAGE, dictionaryPage)
                            .setDictionary_page_header(new DictionaryPageHeader(dictionarySize, Encoding.PLAIN)),
                    dictionaryPage);
        }
        int dataStart = group.size();
        append(
                header(PageType.DATA_PAGE, dataPage)
                        .setData_page_header(new DataPageHeader(rows, encoding, Encoding.RLE, Encoding.RLE)),
                dataPage);
        columns.add(new EncodedGroup.Placement(start, dataStart, group.size(), encoding, statistics));
    }

    private static PageHeader header(PageType type, Bytes page) {
        CRC32 checksum = new CRC32();
        checksum.update(page.array(), 0, page.size());
        return new PageHeader(type, page.size(), page.size()).setCrc((int) checksum.getValue());
    }

    private void append(PageHeader header, Bytes page) throws IOException {
        Util.writePageHeader(header, group.asStream());
        group.putBytes(page.array(), page.size());
        page.clear();
    }
}
