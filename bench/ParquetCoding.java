import cems.ingest.DateRange;
import cems.ingest.Indicator;
import cems.ingest.Measure;
import cems.ingest.MonitoredUnit;
import cems.ingest.Store;
import cems.ingest.UnitFilter;
import cems.ingest.UnitHistory;
import cems.ingest.internal.parquet.GroupEncoder;
import cems.ingest.internal.store.HourColumns;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.column.ColumnWriteStore;
import org.apache.parquet.column.ColumnWriter;
import org.apache.parquet.column.ParquetProperties;
import org.apache.parquet.column.page.DictionaryPage;
import org.apache.parquet.column.page.PageWriter;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;

/**
 * Encodes a store's hours again, with our coder or with Apache Parquet's column writers, and prints the CPU seconds of the
 * encoding thread and the bytes. The library is spared its statistics, checksums and file, so its figure is a lower bound.
 */
public final class ParquetCoding {
    private static final List<String> WORDS = Arrays.stream(Indicator.values()).map(Enum::name).toList();
    private static final GroupEncoder ENCODER = new GroupEncoder();
    private static long bytes;

    private record UnitYear(String id, long[] times, List<double[]> numbers, List<int[]> texts) {}

    public static void main(String[] args) throws IOException {
        long nanos = 0;
        try (Store store = Store.open(Path.of(args[0]))) {
            for (MonitoredUnit unit : store.units(UnitFilter.ALL)) {
                UnitYear year = read(store.history(unit.id(), DateRange.year(unit.year())));
                long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
                if (args[1].equals("ours")) {
                    ours(year);
                } else {
                    library(year);
                }
                nanos += ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start;
            }
        }
        System.out.println(nanos / 1e9 + " " + bytes);
    }

    private static UnitYear read(UnitHistory history) {
        List<int[]> texts = new ArrayList<>();
        for (Measure measure : HourColumns.INDICATED) {
            texts.add(Arrays.stream(history.indicators(measure)).mapToInt(Indicator::ordinal).toArray());
        }
        return new UnitYear(
                history.id(),
                IntStream.range(0, history.hours())
                        .mapToLong(hour -> history.time(hour).toEpochSecond(ZoneOffset.UTC) * 1000)
                        .toArray(),
                HourColumns.MEASURES.stream().map(history::values).toList(),
                texts);
    }

    private static void ours(UnitYear year) throws IOException {
        ENCODER.begin(year.times().length);
        ENCODER.constant(year.id());
        ENCODER.integers(year.times());
        for (double[] column : year.numbers()) {
            ENCODER.numbers(column);
        }
        for (int[] column : year.texts()) {
            ENCODER.texts(column, WORDS);
        }
        bytes += ENCODER.finish().length();
    }

    private static void library(UnitYear year) {
        StringBuilder columns = new StringBuilder("required binary unit; required int64 time;");
        IntStream.range(0, year.numbers().size()).forEach(i -> columns.append("optional double number" + i + ";"));
        IntStream.range(0, year.texts().size()).forEach(i -> columns.append("optional binary text" + i + ";"));
        MessageType schema = MessageTypeParser.parseMessageType("message hours {" + columns + "}");
        ColumnWriteStore out = ParquetProperties.builder()
                .withWriterVersion(ParquetProperties.WriterVersion.PARQUET_2_0)
                .withStatisticsEnabled(false)
                .withSizeStatisticsEnabled(false)
                .build()
                .newColumnWriteStore(schema, column -> counter());
        ColumnWriter[] writers = schema.getColumns().stream().map(out::getColumnWriter).toArray(ColumnWriter[]::new);
        Binary id = Binary.fromString(year.id());
        Binary[] words = WORDS.stream().map(Binary::fromString).toArray(Binary[]::new);
        for (int row = 0; row < year.times().length; row++) {
            writers[0].write(id, 0, 0);
            writers[1].write(year.times()[row], 0, 0);
            int next = 2;
            for (double[] column : year.numbers()) {
                if (Double.isNaN(column[row])) {
                    writers[next++].writeNull(0, 0);
                } else {
                    writers[next++].write(column[row], 0, 1);
                }
            }
            for (int[] column : year.texts()) {
                if (column[row] == 0) {
                    writers[next++].writeNull(0, 0);
                } else {
                    writers[next++].write(words[column[row]], 0, 1);
                }
            }
            out.endRecord();
        }
        out.close();
    }

    /** Takes pages, and only counts their bytes. */
    private static PageWriter counter() {
        return (PageWriter) Proxy.newProxyInstance(
                PageWriter.class.getClassLoader(), new Class<?>[] {PageWriter.class}, (proxy, method, arguments) -> {
                    for (Object argument : arguments == null ? new Object[0] : arguments) {
                        bytes += argument instanceof BytesInput page ? page.size() : 0;
                        bytes += argument instanceof DictionaryPage page ? page.getBytes().size() : 0;
                    }
                    return method.getReturnType() == long.class ? (Object) 0L : null;
                });
    }
}
