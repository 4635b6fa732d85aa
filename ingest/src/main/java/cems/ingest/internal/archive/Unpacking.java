package cems.ingest.internal.archive;

import cems.ingest.BadInputException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** A stream of unpacked bytes that refuses to grow past a limit, and names the file if it is damaged. */
final class Unpacking extends InputStream {
    private final String name;
    private final InputStream in;
    private final long limit;
    private final @Nullable ZipEntry entry;
    private final CRC32 checksum = new CRC32();
    private long length;

    private Unpacking(String name, InputStream in, long limit, @Nullable ZipEntry entry) {
        this.name = name;
        this.in = in;
        this.limit = limit;
        this.entry = entry;
    }

    /** The JDK checks neither an entry's size nor its checksum, so this does. */
    static InputStream entry(String name, ZipFile zip, ZipEntry entry) throws IOException {
        return new Unpacking(name, zip.getInputStream(entry), entry.getSize(), entry);
    }

    static InputStream gzip(Input packed, long limit) throws IOException {
        InputStream in = packed.open();
        try {
            return new Unpacking(packed.name(), new GZIPInputStream(in, 1 << 16), limit, null);
        } catch (EOFException | ZipException e) {
            in.close();
            throw damaged(packed.name(), e);
        }
    }

    static BadInputException damaged(String name, Exception cause) {
        String detail = cause.getMessage() == null ? "" : " (" + cause.getMessage() + ")";
        return new BadInputException(name + " is cut off or damaged" + detail + ". Download it again.", cause);
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return readNBytes(one, 0, 1) == 1 ? one[0] & 0xFF : -1;
    }

    @Override
    public int read(byte[] bytes, int offset, int wanted) throws IOException {
        try {
            int count = in.read(bytes, offset, wanted);
            length += Math.max(count, 0);
            if (entry != null) {
                checksum.update(bytes, offset, Math.max(count, 0));
                if (length > limit || (count < 0 && checksum.getValue() != entry.getCrc())) {
                    throw new ZipException("its size or checksum is not the one recorded");
                }
            } else if (length > limit) {
                throw ArchiveLimits.tooLarge(name);
            }
            return count;
        } catch (EOFException | ZipException e) {
            throw damaged(name, e);
        }
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
