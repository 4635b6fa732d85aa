package cems.ingest.internal.plain;

import cems.ingest.BadInputException;
import cems.ingest.TableOptions;
import cems.ingest.internal.layout.FileKind;
import cems.ingest.internal.layout.HourlyLayout;
import cems.ingest.internal.layout.TimeColumns;
import cems.ingest.internal.spool.RowOwner;
import cems.ingest.internal.table.CellText;
import cems.ingest.internal.table.Column;
import cems.ingest.internal.table.Header;
import cems.ingest.internal.table.Table;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * A header whose rows can be read as bytes. They are a head, the date, the hour, values and indicators, and a tail. Head
 * and tail name and describe the unit, so they seldom change, and Commons CSV reads each different one once.
 */
final class PlainLayout {
    private static final CSVFormat FORMAT =
            CSVFormat.RFC4180.builder().setIgnoreSurroundingSpaces(true).get();
    private static final int MOST_OWNERS_KEPT = 20_000;
    private static final int LONGEST_KEPT = 1000;

    final HourlyLayout columns;

    /** How many fields come before the date. */
    final int headFields;

    /** For each field after the hour, the index of its measure, or the complement of that of its indicator. */
    final int[] slots;

    private final int width;
    private final Map<String, RowOwner> owners = new ConcurrentHashMap<>();

    private PlainLayout(HourlyLayout columns, int headFields, int[] slots, int width) {
        this.columns = columns;
        this.headFields = headFields;
        this.slots = slots;
        this.width = width;
    }

    /** The layout of a file's first line, given a character for each byte. */
    static Optional<PlainLayout> of(String line) {
        try (Table table = Table.open(
                "header",
                new ByteArrayInputStream(line.getBytes(StandardCharsets.ISO_8859_1)),
                TableOptions.DEFAULT,
                FileKind::isKnown)) {
            List<String> cells = fields(line);
            boolean commas =
                    new Header(cells).columns().size() == table.columns().size();
            return commas && FileKind.of(table.header()) == FileKind.HOURLY
                    ? Optional.of(of(HourlyLayout.of(table), cells.size()))
                    : Optional.empty();
        } catch (NotPlain | BadInputException e) {
            return Optional.empty();
        }
    }

    private static PlainLayout of(HourlyLayout layout, int width) throws NotPlain {
        if (!(layout.time() instanceof TimeColumns.Local time)
                || time.hour().index() != time.date().index() + 1
                || layout.steamInPounds()) {
            throw new NotPlain();
        }
        SortedMap<Integer, Integer> slotAt = new TreeMap<>();
        layout.measures().forEach((index, column) -> slotAt.put(column.index(), index));
        layout.indicators().forEach((index, column) -> slotAt.put(column.index(), ~index));
        if (slotAt.firstKey() != time.hour().index() + 1
                || slotAt.lastKey() != time.hour().index() + slotAt.size()) {
            throw new NotPlain();
        }
        int[] slots = new int[slotAt.size()];
        slotAt.forEach((field, slot) -> slots[field - slotAt.firstKey()] = slot);
        return new PlainLayout(layout, time.date().index(), slots, width);
    }

    /** The owner of a row. The head ends in a comma and the tail starts with one, unless they are empty. */
    RowOwner owner(String head, String tail) throws NotPlain {
        String key = head + "\n" + tail;
        RowOwner owner = owners.get(key);
        if (owner == null) {
            owner = readOwner(head, tail);
            if (owners.size() < MOST_OWNERS_KEPT && key.length() < LONGEST_KEPT) {
                owners.put(key, owner);
            }
        }
        return owner;
    }

    private RowOwner readOwner(String head, String tail) throws NotPlain {
        String placeholder = "\u0001";
        List<String> cells = fields(head + placeholder + ",".repeat(1 + slots.length) + tail);
        boolean trailingComma = cells.size() == width + 1 && cells.get(width).isEmpty();
        if ((cells.size() != width && !trailingComma) || cells.indexOf(placeholder) != headFields) {
            throw new NotPlain();
        }
        Function<Column, String> text = column -> CellText.clean(cells.get(column.index()));
        return columns.unit().readPlain(text).orElseThrow(NotPlain::new);
    }

    private static List<String> fields(String bytes) throws NotPlain {
        try {
            String line = StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes.getBytes(StandardCharsets.ISO_8859_1)))
                    .toString();
            try (CSVParser parser = CSVParser.parse(line, FORMAT)) {
                List<CSVRecord> records = parser.getRecords();
                if (records.size() != 1 || line.indexOf('\r') >= 0) {
                    throw new NotPlain();
                }
                return Arrays.asList(records.get(0).values());
            }
        } catch (IOException | UncheckedIOException e) {
            throw new NotPlain();
        }
    }
}
