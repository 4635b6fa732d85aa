package cems.ingest.internal.table;

import cems.ingest.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Puts a workbook on disk, where its parts can be read in any order, and holds it to the {@link Limits}. */
final class WorkbookFile {
    private WorkbookFile() {}

    static void copyChecked(String name, InputStream in, Path file, boolean zipped) throws IOException {
        try (in;
                OutputStream out = Files.newOutputStream(file)) {
            byte[] buffer = new byte[1 << 16];
            long total = 0;
            for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                total += read;
                requireWithin(name, total, zipped ? Limits.SHEET_BYTES : Limits.BINARY_WORKBOOK_BYTES);
                out.write(buffer, 0, read);
            }
        }
        if (zipped) {
            checkParts(name, file);
        }
    }

    private static void checkParts(String name, Path file) throws IOException {
        ZipEnd.check(file);
        try (ZipFile zip = new ZipFile(file.toFile())) {
            if (zip.stream().noneMatch(entry -> entry.getName().startsWith("xl/"))) {
                throw new BadInputException(name + " is a zip but no xlsx workbook. Unpack it, or save it as CSV.");
            }
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (entry.getName().endsWith(".xml") || entry.getName().endsWith(".rels")) {
                    boolean sheet = entry.getName().contains("worksheets/");
                    checkPart(name, zip.getInputStream(entry), sheet ? Limits.SHEET_BYTES : Limits.WORKBOOK_PART_BYTES);
                }
            }
        }
    }

    /** Counts what really unpacks, because the sizes that a zip declares may be false. */
    private static void checkPart(String name, InputStream part, long limit) throws IOException {
        byte[] buffer = new byte[1 << 16];
        long total = 0;
        long sinceTag = 0;
        for (int read = part.read(buffer); read >= 0; read = part.read(buffer)) {
            for (int i = 0; i < read; i++) {
                sinceTag = buffer[i] == '<' ? 0 : sinceTag + 1;
            }
            total += read;
            requireWithin(name, total, limit);
            requireWithin(name, sinceTag, Limits.ROW_CHARS);
        }
    }

    private static void requireWithin(String name, long bytes, long limit) {
        if (bytes > limit) {
            throw new BadInputException(
                    name + ": a part of the workbook is above its limit of " + limit + " bytes. Save it as CSV.");
        }
    }
}
