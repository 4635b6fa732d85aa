package cems.ingest.internal.formats;

import cems.ingest.BadInputException;
import cems.ingest.internal.table.Lines;
import cems.ingest.internal.table.RawRow;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.parquet.ParquetReadOptions;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReadStoreImpl;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.example.DummyRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.io.LocalInputFile;
import org.apache.parquet.schema.MessageType;
import org.jspecify.annotations.Nullable;

/** The rows of anyone's Parquet file, read by Apache's library a row group at a time. Lists in it are left out. */
final class ParquetLines implements Lines {
    private final String name;
    private final ParquetFileReader file;
    private final MessageType schema;
    private final List<ColumnDescriptor> columns;
    private List<ColumnReader> readers = List.of();
    private long leftInGroup;
    private long count = -1;

    private ParquetLines(String name, ParquetFileReader file) {
        this.name = name;
        this.file = file;
        this.schema = file.getFileMetaData().getSchema();
        this.columns = schema.getColumns().stream()
                .filter(column -> column.getMaxRepetitionLevel() == 0)
                .toList();
    }

    static ParquetLines open(String name, Path path) {
        ParquetReadOptions options = ParquetReadOptions.builder(new PlainParquetConfiguration())
                .withCodecFactory(new ParquetCodecs(name))
                .usePageChecksumVerification(true)
                .build();
        try {
            return new ParquetLines(name, ParquetFileReader.open(new LocalInputFile(path), options));
        } catch (IOException | RuntimeException e) {
            throw unreadable(name, e);
        }
    }

    @Override
    public @Nullable RawRow next() {
        if (++count == 0) {
            return new RawRow(
                    1,
                    columns.stream()
                            .map(column -> String.join(".", column.getPath()))
                            .toList());
        }
        try {
            while (leftInGroup <= 0) {
                if (!nextGroup()) {
                    return null;
                }
            }
            leftInGroup--;
            List<String> cells = new ArrayList<>(readers.size());
            for (ColumnReader reader : readers) {
                cells.add(ParquetCells.text(reader));
                reader.consume();
            }
            return new RawRow(count, cells);
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw unreadable(name, e);
        }
    }

    private boolean nextGroup() throws IOException {
        PageReadStore pages = file.readNextRowGroup();
        if (pages != null) {
            ColumnReadStoreImpl store = new ColumnReadStoreImpl(
                    pages,
                    new DummyRecordConverter(schema).getRootConverter(),
                    schema,
                    file.getFileMetaData().getCreatedBy());
            readers = columns.stream().map(store::getColumnReader).toList();
            leftInGroup = pages.getRowCount();
        }
        return pages != null;
    }

    private static BadInputException unreadable(String name, Exception cause) {
        return new BadInputException(name + " is a Parquet file that is cut off or damaged. Download it again.", cause);
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
