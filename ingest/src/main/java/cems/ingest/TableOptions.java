package cems.ingest;

import java.nio.charset.Charset;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Settles what a table leaves ambiguous. Whatever is not set here is taken from the file itself. */
public final class TableOptions {
    /** Takes everything from the file. Notices go to standard error. */
    public static final TableOptions DEFAULT =
            new TableOptions(null, null, null, null, notice -> System.err.println(notice));

    /** How to read {@code 03/04/2017}. */
    public enum DateOrder {
        /** Month first. */
        MDY,
        /** Day first. */
        DMY
    }

    /** How to read {@code 1,234} and {@code 1.234}. */
    public enum DecimalMark {
        /** As in {@code 1,234.5}. */
        POINT,
        /** As in {@code 1.234,5}. */
        COMMA
    }

    private final @Nullable DateOrder dateOrder;
    private final @Nullable DecimalMark decimalMark;
    private final @Nullable Charset encoding;
    private final @Nullable String sheet;
    private final Consumer<String> notices;

    private TableOptions(
            @Nullable DateOrder dateOrder,
            @Nullable DecimalMark decimalMark,
            @Nullable Charset encoding,
            @Nullable String sheet,
            Consumer<String> notices) {
        this.dateOrder = dateOrder;
        this.decimalMark = decimalMark;
        this.encoding = encoding;
        this.sheet = sheet;
        this.notices = notices;
    }

    /** Sets the order of day and month. */
    public TableOptions withDateOrder(@Nullable DateOrder order) {
        return new TableOptions(order, decimalMark, encoding, sheet, notices);
    }

    /** Sets the decimal mark. */
    public TableOptions withDecimalMark(@Nullable DecimalMark mark) {
        return new TableOptions(dateOrder, mark, encoding, sheet, notices);
    }

    /** Sets the encoding of files that have no byte-order mark. */
    public TableOptions withEncoding(@Nullable Charset charset) {
        return new TableOptions(dateOrder, decimalMark, charset, sheet, notices);
    }

    /** Names the sheet to read in a workbook that has several. */
    public TableOptions withSheet(@Nullable String name) {
        return new TableOptions(dateOrder, decimalMark, encoding, name, notices);
    }

    /** Receives a sentence for each word that is read as blank, and for each option that does not apply to a file. */
    public TableOptions withNotices(Consumer<String> listener) {
        return new TableOptions(dateOrder, decimalMark, encoding, sheet, listener);
    }

    public Consumer<String> notices() {
        return notices;
    }

    public Optional<DateOrder> dateOrder() {
        return Optional.ofNullable(dateOrder);
    }

    public Optional<DecimalMark> decimalMark() {
        return Optional.ofNullable(decimalMark);
    }

    public Optional<Charset> encoding() {
        return Optional.ofNullable(encoding);
    }

    public Optional<String> sheet() {
        return Optional.ofNullable(sheet);
    }
}
