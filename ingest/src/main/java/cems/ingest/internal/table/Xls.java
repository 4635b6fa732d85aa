package cems.ingest.internal.table;

import cems.ingest.BadInputException;
import cems.ingest.TableOptions;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FilePassRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MulRKRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.RKRecord;
import org.apache.poi.hssf.record.RecordInputStream;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.FormulaError;
import org.jspecify.annotations.Nullable;

/**
 * A workbook in the binary format of Excel 97 to 2003. POI decodes only the records that hold values, a row at a time,
 * which spares the memory and the start-up of its model of a whole workbook.
 */
final class Xls implements Spreadsheet {
    private final byte[] records;
    private final List<BoundSheetRecord> sheets = new ArrayList<>();
    private final Map<Integer, String> formats = new HashMap<>();
    private final List<Integer> formatOfStyle = new ArrayList<>();
    private final SheetCells cells;
    private SSTRecord strings = new SSTRecord();

    Xls(String name, Path file, TableOptions options) throws IOException {
        try (POIFSFileSystem container = new POIFSFileSystem(file.toFile(), true)) {
            if (!container.getRoot().hasEntryCaseInsensitive("Workbook")) {
                throw unreadable(name);
            }
            try (InputStream in = container.createDocumentInputStream("Workbook")) {
                records = in.readNBytes((int) Files.size(file));
            }
        }
        boolean from1904 = false;
        RecordInputStream in = recordsFrom(0);
        while (nextRecord(in) != EOFRecord.sid) {
            switch (in.getSid()) {
                case FilePassRecord.sid -> throw unreadable(name);
                case BoundSheetRecord.sid -> sheets.add(new BoundSheetRecord(in));
                case SSTRecord.sid -> strings = new SSTRecord(in);
                case DateWindow1904Record.sid -> from1904 = new DateWindow1904Record(in).getWindowing() == 1;
                case ExtendedFormatRecord.sid -> formatOfStyle.add((int) new ExtendedFormatRecord(in).getFormatIndex());
                case FormatRecord.sid -> {
                    FormatRecord format = new FormatRecord(in);
                    formats.put(format.getIndexCode(), format.getFormatString());
                }
                default -> {}
            }
        }
        cells = new SheetCells(from1904, options);
    }

    private static BadInputException unreadable(String name) {
        return new BadInputException(
                name + " has a password, is older than Excel 97, or is no workbook. Save it as xlsx or CSV.");
    }

    private RecordInputStream recordsFrom(int offset) {
        return new RecordInputStream(new ByteArrayInputStream(records, offset, records.length - offset));
    }

    private static short nextRecord(RecordInputStream in) {
        in.readRemainder();
        if (!in.hasNextRecord()) {
            throw new IllegalStateException("The records end early");
        }
        in.nextRecord();
        return in.getSid();
    }

    @Override
    public List<String> sheetNames() {
        return sheets.stream().map(BoundSheetRecord::getSheetname).toList();
    }

    @Override
    public Stream<RawRow> rows(int sheet) {
        return Stream.generate(new RowCursor(sheets.get(sheet).getPositionOfBof())::next)
                .takeWhile(Objects::nonNull);
    }

    @Override
    public void close() {}

    /** Gathers a sheet's cells, which come row after row. */
    private final class RowCursor {
        private final RecordInputStream in;
        private final Deque<RawRow> rows = new ArrayDeque<>();

        /** A chart on the sheet has its own beginning, cells and end. */
        private int depth = 1;

        RowCursor(int offset) {
            in = recordsFrom(offset);
            if (nextRecord(in) != BOFRecord.sid) {
                throw new IllegalStateException("No sheet begins at " + offset);
            }
        }

        @Nullable
        RawRow next() {
            while (depth > 0 && rows.size() < 2) {
                short kind = nextRecord(in);
                depth += kind == BOFRecord.sid ? 1 : kind == EOFRecord.sid ? -1 : 0;
                if (depth == 1) {
                    read(kind);
                }
            }
            return rows.poll();
        }

        private void read(short kind) {
            switch (kind) {
                case NumberRecord.sid -> {
                    NumberRecord cell = new NumberRecord(in);
                    put(cell, number(cell.getValue(), cell.getXFIndex()));
                }
                case RKRecord.sid -> {
                    RKRecord cell = new RKRecord(in);
                    put(cell, number(cell.getRKNumber(), cell.getXFIndex()));
                }
                case MulRKRecord.sid -> {
                    MulRKRecord run = new MulRKRecord(in);
                    for (int i = 0; i < run.getNumColumns(); i++) {
                        put(run.getRow(), run.getFirstColumn() + i, number(run.getRKNumberAt(i), run.getXFAt(i)));
                    }
                }
                case LabelSSTRecord.sid -> {
                    LabelSSTRecord cell = new LabelSSTRecord(in);
                    put(cell, strings.getString(cell.getSSTIndex()).getString());
                }
                case LabelRecord.sid -> {
                    LabelRecord cell = new LabelRecord(in);
                    put(cell, cell.getValue());
                }
                case BoolErrRecord.sid -> {
                    BoolErrRecord cell = new BoolErrRecord(in);
                    put(cell, cell.isError() ? error(cell.getErrorValue()) : String.valueOf(cell.getBooleanValue()));
                }
                case FormulaRecord.sid -> {
                    FormulaRecord cell = new FormulaRecord(in);
                    put(cell, result(cell));
                }
                default -> {}
            }
        }

        /** What Excel last worked out. A text follows its formula, in a record of its own. */
        private String result(FormulaRecord cell) {
            if (cell.hasCachedResultString()) {
                while (nextRecord(in) != StringRecord.sid) {
                    in.readRemainder();
                }
                return new StringRecord(in).getString();
            }
            return switch (cell.getCachedResultTypeEnum()) {
                case NUMERIC -> number(cell.getValue(), cell.getXFIndex());
                case BOOLEAN -> String.valueOf(cell.getCachedBooleanValue());
                case ERROR -> error(cell.getCachedErrorValue());
                default -> "";
            };
        }

        private static String error(int code) {
            return FormulaError.forInt(code).getString();
        }

        private String number(double value, short style) {
            int format = formatOfStyle.get(style);
            return cells.text(value, cells.isDate(format, formats.get(format)));
        }

        private void put(CellValueRecordInterface cell, String text) {
            put(cell.getRow(), cell.getColumn(), text);
        }

        private void put(int row, int column, String text) {
            if (rows.isEmpty() || rows.getLast().number() <= row) {
                rows.add(new RawRow(row + 1L, new ArrayList<>()));
            } else if (rows.getLast().number() != row + 1L) {
                throw new IllegalStateException("Row " + row + " is out of order");
            }
            List<String> texts = rows.getLast().cells();
            while (texts.size() <= column) {
                texts.add("");
            }
            texts.set(column, text);
        }
    }
}
