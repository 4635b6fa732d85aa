package cems.ingest.internal.table;

import cems.ingest.BadInputException;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** The rows that are not blank, in order, with the means to look ahead without using them up. */
final class RowQueue implements Closeable {
    private static final int CHARS_PER_CELL = 40;

    private final String name;
    private final Lines lines;
    private final Deque<RawRow> ahead = new ArrayDeque<>();
    private long cellsAhead;
    private String title = "";

    RowQueue(String name, Lines lines) {
        this.name = name;
        this.lines = lines;
    }

    static RuntimeException unreadable(String name, IOException e) {
        if (e instanceof EOFException || e instanceof ZipException) {
            return new BadInputException(name + " is damaged or cut off. Download or save it again.", e);
        }
        return new UncheckedIOException(e);
    }

    /**
     * Uses up the rows down to the header and returns it. Where none is recognised the fullest of the top rows stands
     * in, so that a later message can say which column it lacks.
     */
    RawRow skipToHeader(Predicate<Header> isHeader) {
        RawRow header = null;
        for (int i = 0; i < Limits.HEADER_ROWS || (i < Limits.LOW_HEADER_ROWS && hasRoomAhead()); i++) {
            RawRow line = readAhead();
            if (line == null) {
                break;
            }
            if (line.isHeader(isHeader)) {
                if (i >= Limits.HEADER_ROWS) {
                    throw BadInputException.at(
                            name,
                            line.number(),
                            "the header stands below the limit of " + Limits.HEADER_ROWS + " rows from the top",
                            "Remove the rows above it");
                }
                header = line;
                break;
            }
            if (header == null || (i < Limits.HEADER_ROWS && line.filledCells() > 2 * header.filledCells())) {
                header = line;
            }
        }
        if (header == null) {
            throw new BadInputException(name + " is empty. Export or download it again.");
        }
        while (!ahead.isEmpty() && ahead.peek().number() <= header.number()) {
            RawRow above = ahead.peek();
            title += above.number() < header.number() ? String.join(" ", above.cells()) + "\n" : "";
            next();
        }
        return header;
    }

    String title() {
        return title;
    }

    @Nullable
    RawRow next() {
        RawRow line = ahead.poll();
        if (line == null) {
            return read();
        }
        cellsAhead -= weight(line);
        return line;
    }

    /** Once all rows are read, makes {@link #search} look at these and no further. */
    void keepAsEvidence(List<RawRow> kept) {
        ahead.addAll(kept);
        cellsAhead = Limits.LOOK_AHEAD_CELLS;
    }

    /** The first answer that {@code probe} gives, from the current row to as far as the limits allow. */
    <T> @Nullable T search(RawRow current, Function<RawRow, @Nullable T> probe) {
        T answer = probe.apply(current);
        for (RawRow line : ahead) {
            answer = answer != null ? answer : probe.apply(line);
        }
        while (answer == null && hasRoomAhead()) {
            RawRow line = readAhead();
            if (line == null) {
                break;
            }
            answer = probe.apply(line);
        }
        return answer;
    }

    private boolean hasRoomAhead() {
        return cellsAhead < Limits.LOOK_AHEAD_CELLS;
    }

    private @Nullable RawRow readAhead() {
        RawRow line = read();
        if (line != null) {
            ahead.add(line);
            cellsAhead += weight(line);
        }
        return line;
    }

    /** Long cells count as several. */
    private static long weight(RawRow line) {
        return line.cells().stream()
                .mapToLong(cell -> 1 + cell.length() / CHARS_PER_CELL)
                .sum();
    }

    private @Nullable RawRow read() {
        try {
            RawRow line = lines.next();
            while (line != null && line.isBlankFrom(0)) {
                line = lines.next();
            }
            if (line != null && line.cells().size() > Limits.FIELDS && !line.isBlankFrom(Limits.FIELDS)) {
                String problem = "the row has more fields than the limit of " + Limits.FIELDS;
                throw BadInputException.at(name, line.number(), problem, "Check that this file is a table");
            }
            return line;
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    boolean impliesDecimalPoint() {
        return lines.impliesDecimalPoint();
    }

    boolean omitsBlankCells() {
        return lines.omitsBlankCells();
    }

    @Override
    public void close() throws IOException {
        lines.close();
    }
}
