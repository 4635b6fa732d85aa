package cems.ingest.internal.table;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.zip.ZipException;

/**
 * Checks that a zip ends in its own directory. The JDK takes the last directory that it finds, and in a zip of zips that
 * was cut off, that is an inner one's. An inner directory gives itself away by counting its place from the inner start.
 */
public final class ZipEnd {
    private static final int END = 0x06054b50;
    private static final int END_LENGTH = 22;
    private static final int LOCATOR_64 = 0x07064b50;
    private static final int LOCATOR_LENGTH = 20;
    private static final int END_64 = 0x06064b50;
    private static final int LONGEST_COMMENT = 0xFFFF;

    private ZipEnd() {}

    public static void check(Path zip) throws IOException {
        try (RandomAccessFile file = new RandomAccessFile(zip.toFile(), "r")) {
            byte[] bytes = new byte[(int) Math.min(file.length(), LOCATOR_LENGTH + END_LENGTH + LONGEST_COMMENT)];
            long start = file.length() - bytes.length;
            file.seek(start);
            file.readFully(bytes);
            ByteBuffer tail = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
            for (int at = bytes.length - END_LENGTH; at >= 0; at--) {
                if (tail.getInt(at) == END) {
                    long directoryEnd =
                            Integer.toUnsignedLong(tail.getInt(at + 12)) + Integer.toUnsignedLong(tail.getInt(at + 16));
                    if (directoryEnd == start + at || endsAsZip64(file, tail, at - LOCATOR_LENGTH)) {
                        return;
                    }
                    break;
                }
            }
            throw new ZipException("it does not end in its own directory");
        }
    }

    private static boolean endsAsZip64(RandomAccessFile file, ByteBuffer tail, int locator) throws IOException {
        if (locator < 0 || tail.getInt(locator) != LOCATOR_64 || tail.getLong(locator + 8) < 0) {
            return false;
        }
        file.seek(Math.min(file.length(), tail.getLong(locator + 8)));
        return Integer.reverseBytes(file.readInt()) == END_64;
    }
}
