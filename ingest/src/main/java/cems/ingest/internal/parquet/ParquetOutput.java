package cems.ingest.internal.parquet;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.ColumnOrder;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.TypeDefinedOrder;
import org.apache.parquet.format.Util;

/** A Parquet file that is being written: row groups, then the footer. */
public final class ParquetOutput implements Closeable {
    static final int MAGIC_LENGTH = 4;
    private static final byte[] MAGIC = "PAR1".getBytes(StandardCharsets.US_ASCII);

    private final FileChannel file;
    private final List<StoredColumn> columns;
    private final List<RowGroup> groups = new ArrayList<>();
    private long length;
    private long rows;

    /** Creates the file, which must not exist. */
    public ParquetOutput(Path path, List<StoredColumn> columns) throws IOException {
        this.file = FileChannel.open(path, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        this.columns = columns;
        write(ByteBuffer.wrap(MAGIC));
    }

    /** Appends a row group, and returns where in the file it starts. */
    public long append(EncodedGroup group) throws IOException {
        long offset = length;
        List<ColumnChunk> chunks = new ArrayList<>();
        for (int i = 0; i < columns.size(); i++) {
            chunks.add(new ColumnChunk(0).setMeta_data(describe(columns.get(i), group.columns.get(i), group.rows)));
        }
        groups.add(new RowGroup(chunks, group.length(), group.rows).setFile_offset(offset));
        rows += group.rows;
        write(ByteBuffer.wrap(group.bytes));
        return offset;
    }

    private ColumnMetaData describe(StoredColumn column, EncodedGroup.Placement pages, int groupRows) {
        boolean hasDictionary = pages.dataStart() > pages.start();
        int size = pages.end() - pages.start();
        ColumnMetaData metadata = new ColumnMetaData(
                column.physicalType(),
                hasDictionary
                        ? List.of(Encoding.PLAIN, Encoding.RLE, pages.encoding())
                        : List.of(Encoding.RLE, pages.encoding()),
                List.of(column.name()),
                CompressionCodec.UNCOMPRESSED,
                groupRows,
                size,
                size,
                length + pages.dataStart());
        if (hasDictionary) {
            metadata.setDictionary_page_offset(length + pages.start());
        }
        return metadata.setStatistics(pages.statistics());
    }

    /** Writes the footer, and waits until the whole file is on the disk. */
    public void finish() throws IOException {
        List<SchemaElement> schema = new ArrayList<>();
        List<ColumnOrder> orders = new ArrayList<>();
        schema.add(new SchemaElement("schema").setNum_children(columns.size()));
        for (StoredColumn column : columns) {
            schema.add(column.schemaElement());
            orders.add(ColumnOrder.TYPE_ORDER(new TypeDefinedOrder()));
        }
        FileMetaData metadata = new FileMetaData(1, schema, rows, groups);
        Bytes footer = new Bytes();
        Util.writeFileMetaData(
                metadata.setColumn_orders(orders).setCreated_by("cems version 1.0.0 (build store)"), footer.asStream());
        footer.put(footer.size(), Integer.BYTES);
        footer.putBytes(MAGIC, MAGIC_LENGTH);
        write(ByteBuffer.wrap(footer.array(), 0, footer.size()));
        file.force(true);
    }

    private void write(ByteBuffer bytes) throws IOException {
        while (bytes.hasRemaining()) {
            length += file.write(bytes);
        }
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
