package cems.ingest;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A folder for a test's files, with a store in it. */
record Sandbox(Path folder) {
    Path store() {
        return folder.resolve("store");
    }

    /** Another sandbox, inside this one. */
    Sandbox sub(String name) throws IOException {
        return new Sandbox(Files.createDirectories(folder.resolve(name)));
    }

    Path file(String name, String text) throws IOException {
        return file(name, text.getBytes(StandardCharsets.UTF_8));
    }

    Path file(String name, byte[] bytes) throws IOException {
        return Files.write(folder.resolve(name), bytes);
    }

    IngestReport ingest(Path... paths) {
        return Ingest.into(store()).run(List.of(paths));
    }

    /** Ingests rows under the short header. */
    IngestReport ingestRows(String... rows) throws IOException {
        return ingest(file("rows.csv", SampleRows.SHORT_HEADER + String.join("\n", rows)));
    }

    /** The message with which these files are refused. */
    String refusal(Path... paths) {
        return assertThrows(BadInputException.class, () -> ingest(paths)).getMessage();
    }

    UnitHistory history(String id) {
        try (Store store = Store.open(store())) {
            return store.history(id, DateRange.ALL);
        }
    }

    List<MonitoredUnit> units(UnitFilter filter) {
        try (Store store = Store.open(store())) {
            return store.units(filter);
        }
    }

    List<String> ids() {
        return units(UnitFilter.ALL).stream().map(MonitoredUnit::id).toList();
    }

    /** A checksum of each file under a folder of the store, such as {@code current/hours}. */
    Map<String, Long> checksums(String under) throws IOException {
        Map<String, Long> checksums = new TreeMap<>();
        try (Stream<Path> files = Files.walk(store().resolve(under))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                CRC32 checksum = new CRC32();
                checksum.update(Files.readAllBytes(file));
                checksums.put(store().relativize(file).toString(), checksum.getValue());
            }
        }
        return checksums;
    }

    static byte[] zip(Map<String, byte[]> entries) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> entry : new TreeMap<>(entries).entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
        }
        return bytes.toByteArray();
    }

    static byte[] gzip(byte[] content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream gzip = new GZIPOutputStream(bytes)) {
            gzip.write(content);
        }
        return bytes.toByteArray();
    }

    static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    static void assertMentions(Object message, String... parts) {
        for (String part : parts) {
            assertTrue(message.toString().contains(part), "No " + part + " in: " + message);
        }
    }
}
