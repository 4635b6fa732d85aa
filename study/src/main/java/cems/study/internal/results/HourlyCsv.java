package cems.study.internal.results;

import cems.ingest.internal.table.CsvWriter;
import cems.model.Case;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Writes rows that begin with a time and go on in numbers. A year has millions, so each text is formatted once and the
 * numbers go straight to bytes.
 */
final class HourlyCsv implements AutoCloseable {
    private static final int MOST_DECIMALS = 6;
    private static final int LEAST_DECIMALS = 3;
    private static final double SCALE = 1e6;
    private static final int LONGEST_NUMBER = 24;

    private final OutputStream out;
    private final byte[] buffer = new byte[1 << 16];
    private int used;

    HourlyCsv(Path file, List<String> header) throws IOException {
        out = Files.newOutputStream(file);
        put(String.join(",", header).getBytes(StandardCharsets.UTF_8));
    }

    /** The bytes that begin a row of this hour. */
    static byte[] time(Case problem, int hour) {
        return ("\n" + problem.time(hour)).getBytes(StandardCharsets.UTF_8);
    }

    /** The bytes of a further cell, quoted and guarded as {@link CsvWriter} does. */
    static byte[] text(String value) {
        return ("," + CsvWriter.format(value)).getBytes(StandardCharsets.UTF_8);
    }

    HourlyCsv put(byte[] bytes) throws IOException {
        if (used + bytes.length > buffer.length) {
            flush();
            out.write(bytes);
        } else {
            System.arraycopy(bytes, 0, buffer, used, bytes.length);
            used += bytes.length;
        }
        return this;
    }

    /** Adds a cell with three to six decimals, or a blank one for NaN. */
    HourlyCsv number(double value) throws IOException {
        if (!(Math.abs(value) < 1e12)) {
            return put(("," + CsvWriter.format(value)).getBytes(StandardCharsets.UTF_8));
        }
        if (used + LONGEST_NUMBER > buffer.length) {
            flush();
        }
        long digits = Math.round(Math.abs(value) * SCALE);
        int decimals = MOST_DECIMALS;
        for (; decimals > LEAST_DECIMALS && digits % 10 == 0; decimals--) {
            digits /= 10;
        }
        buffer[used++] = ',';
        if (value < 0 && digits > 0) {
            buffer[used++] = '-';
        }
        int end = used + LONGEST_NUMBER - 2;
        int at = end;
        for (int place = 0; place <= decimals || digits > 0; place++, digits /= 10) {
            if (place == decimals) {
                buffer[--at] = '.';
            }
            buffer[--at] = (byte) ('0' + digits % 10);
        }
        System.arraycopy(buffer, at, buffer, used, end - at);
        used += end - at;
        return this;
    }

    @Override
    public void close() throws IOException {
        try (out) {
            flush();
            out.write('\n');
        }
    }

    private void flush() throws IOException {
        out.write(buffer, 0, used);
        used = 0;
    }
}
