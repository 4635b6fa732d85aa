package cems.ingest.internal.plain;

import cems.ingest.TableOptions;
import cems.ingest.TableOptions.DateOrder;
import cems.ingest.TableOptions.DecimalMark;
import cems.ingest.internal.archive.Input;
import cems.ingest.internal.layout.HourlyLayout;
import cems.ingest.internal.spool.Spool;
import cems.ingest.internal.spool.SpooledFile;
import cems.ingest.internal.store.IndicatorCodes;
import cems.ingest.internal.table.Tables;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** Reads hourly CSV files as EPA writes them, many times faster than the table reader and with the same result. */
public final class PlainReader {
    private static final int LONGEST_HEADER = 4096;
    private static final String BYTE_ORDER_MARK = "\u00EF\u00BB\u00BF";

    /** A file's columns and rows. */
    public record Result(HourlyLayout layout, SpooledFile rows) {}

    private final Spool spool;
    private final IndicatorCodes codes;
    private final TableOptions options;
    private final Consumer<Runnable> idleThreads;
    private final Map<String, Optional<PlainLayout>> layouts = new ConcurrentHashMap<>();

    /** {@code idleThreads} offers a task to every other thread, for when it has nothing else to do. */
    public PlainReader(Spool spool, IndicatorCodes codes, TableOptions options, Consumer<Runnable> idleThreads) {
        this.spool = spool;
        this.codes = codes;
        this.options = options;
        this.idleThreads = idleThreads;
    }

    /** The file's rows, or nothing if any part of it is not plain. */
    public Optional<Result> read(Input input) throws IOException, InterruptedException {
        if (options.encoding().isPresent()
                || options.decimalMark().equals(Optional.of(DecimalMark.COMMA))
                || options.dateOrder().equals(Optional.of(DateOrder.DMY))) {
            return Optional.empty();
        }
        try (InputStream in = new BufferedInputStream(input.open())) {
            PlainLayout layout =
                    layouts.computeIfAbsent(header(in), PlainLayout::of).orElseThrow(NotPlain::new);
            SpooledFile file = layout.columns.newFile(input.name());
            PlainScan scan = new PlainScan(layout, in, file, spool, codes);
            idleThreads.accept(scan::work);
            scan.work();
            scan.finish(options.dateOrder().isPresent());
            Tables.noteNoWorkbook(input.name(), options);
            return Optional.of(new Result(layout.columns, file));
        } catch (NotPlain e) {
            return Optional.empty();
        }
    }

    private static String header(InputStream in) throws IOException, NotPlain {
        StringBuilder line = new StringBuilder();
        for (int next = in.read(); next != '\n'; next = in.read()) {
            if (next <= 0 || line.length() == LONGEST_HEADER) {
                throw new NotPlain();
            }
            line.append((char) next);
        }
        String header = line.substring(line.indexOf(BYTE_ORDER_MARK) == 0 ? BYTE_ORDER_MARK.length() : 0);
        if (!header.toLowerCase(Locale.ROOT).contains("hour")) {
            throw new NotPlain();
        }
        return header.endsWith("\r") ? header.substring(0, header.length() - 1) : header;
    }
}
