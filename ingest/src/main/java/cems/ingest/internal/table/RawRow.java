package cems.ingest.internal.table;

import java.util.List;
import java.util.function.Predicate;

/** The raw cells of one row, and the line on which it starts. */
public record RawRow(long number, List<String> cells) {
    int filledCells() {
        int filled = 0;
        for (String cell : cells) {
            filled += CellText.trim(cell).isEmpty() ? 0 : 1;
        }
        return filled;
    }

    boolean isBlankFrom(int index) {
        for (int i = index; i < cells.size(); i++) {
            if (!CellText.trim(cells.get(i)).isEmpty()) {
                return false;
            }
        }
        return true;
    }

    boolean isHeader(Predicate<Header> recognised) {
        return cells.size() <= Limits.FIELDS && recognised.test(new Header(cells));
    }
}
