package cems.ingest.internal.fetch;

import cems.ingest.internal.output.Manifest;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.HttpURLConnection;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.function.LongConsumer;

/** Brings one file into a folder. It grows under a hidden name, and gets its own once it has the listed size. */
public final class Download {
    private final EpaService service;
    private final BulkFile file;
    private final Path folder;

    public Download(EpaService service, BulkFile file, Path folder) {
        this.service = service;
        this.file = file;
        this.folder = folder;
    }

    public Path target() {
        return folder.resolve(file.name());
    }

    /** Whether the folder has the file at its listed size, from after EPA last issued it. */
    public boolean isUpToDate() throws IOException {
        return Files.isRegularFile(target())
                && Files.size(target()) == file.bytes()
                && !Files.getLastModifiedTime(target()).toInstant().isBefore(file.updated());
    }

    /** Downloads what is missing, and tells {@code progress} how many bytes are there. */
    public void run(LongConsumer progress) throws IOException {
        if (file.bytes() < 0) {
            throw new IOException("EPA's list gives no size for " + file.name() + ", so it cannot be checked.");
        }
        Manifest.of(folder).requireReplaceable(file.name());
        // The name holds the issue's size and date, so that a resumed file never joins two issues.
        Path part = folder.resolve(
                "." + file.name() + "." + file.bytes() + "-" + file.updated().getEpochSecond() + ".part");
        Files.createDirectories(folder);
        try (FileChannel out = FileChannel.open(part, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            if (out.tryLock() == null) {
                throw new IOException("Another cems is downloading " + file.name() + ". Wait for it to end.");
            }
            while (out.size() != file.bytes()) {
                if (!service.retrying(() -> append(out, progress))) {
                    out.truncate(0);
                    throw new IOException(file.name() + " does not have the " + file.bytes()
                            + " bytes that EPA's list gives. It may just have been reissued: try again later.");
                }
            }
            out.force(true);
        }
        Manifest.of(folder).replace(file.name(), part);
        try (DirectoryStream<Path> olderIssues = Files.newDirectoryStream(folder, "." + file.name() + ".*.part")) {
            for (Path older : olderIssues) {
                Files.delete(older);
            }
        }
    }

    /** One request. False if the size is not the listed one. */
    private boolean append(FileChannel out, LongConsumer progress) throws IOException {
        long had = out.size();
        HttpURLConnection answer = service.get("bulk-files/" + file.path(), had);
        try (InputStream in = answer.getInputStream()) {
            boolean partial = answer.getResponseCode() == HttpURLConnection.HTTP_PARTIAL;
            if (partial
                    && !String.valueOf(answer.getHeaderField("Content-Range")).startsWith("bytes " + had + "-")) {
                throw new IOException("the service sent another range than was asked for");
            }
            long from = partial ? had : 0;
            if (answer.getContentLengthLong() >= 0 && from + answer.getContentLengthLong() != file.bytes()) {
                return false;
            }
            out.truncate(from).position(from);
            copy(in, out, progress);
            if (out.size() < file.bytes() && (!partial || out.size() == had)) {
                throw new IOException("the transfer of " + file.name() + " broke off");
            }
            return out.size() <= file.bytes();
        }
    }

    private void copy(InputStream in, FileChannel out, LongConsumer progress) throws IOException {
        byte[] buffer = new byte[1 << 16];
        for (int read = in.read(buffer); read >= 0 && out.position() <= file.bytes(); read = in.read(buffer)) {
            ByteBuffer bytes = ByteBuffer.wrap(buffer, 0, read);
            try {
                while (bytes.hasRemaining()) {
                    out.write(bytes);
                }
            } catch (IOException e) {
                // Unchecked, because asking the service again would not mend a full disk.
                throw new UncheckedIOException(e);
            }
            progress.accept(out.position());
        }
    }
}
