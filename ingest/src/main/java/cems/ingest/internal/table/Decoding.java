package cems.ingest.internal.table;

import cems.ingest.TableOptions;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;

/** Bytes become text by their byte-order mark, else by the user's word, else as UTF-8 or Windows-1252. */
public final class Decoding {
    private Decoding() {}

    /** Reads a file for which the user can name no encoding. */
    public static Reader reader(InputStream in, TableOptions options) throws IOException {
        return reader("", in, options);
    }

    /** Reads a stream that supports {@code mark}. Bytes that fit no encoding throw a CharacterCodingException. */
    public static Reader reader(String name, InputStream in, TableOptions options) throws IOException {
        String start = HexFormat.of().formatHex(Arrays.copyOf(peek(in, 4), 4));
        options.encoding()
                .filter(given -> start.matches("(efbbbf|fffe|feff|0000feff).*"))
                .filter(given -> !given.name().startsWith(start.startsWith("ef") ? "UTF-8" : "UTF-16"))
                .ifPresent(given -> options.notices()
                        .accept(name + ": --encoding does not apply, since a byte-order mark shows it to be Unicode."));
        if (start.startsWith("efbbbf")) {
            in.skipNBytes(3);
            return new InputStreamReader(in, new Utf8OrWestern());
        }
        CharsetDecoder decoder;
        if (start.equals("fffe0000") || start.equals("0000feff")) {
            decoder = Charset.forName("UTF-32").newDecoder();
        } else if (start.startsWith("fffe") || start.startsWith("feff")) {
            decoder = StandardCharsets.UTF_16.newDecoder();
        } else if (options.encoding().isPresent()) {
            decoder = options.encoding().get().newDecoder();
        } else if (start.matches("(?!00)..00(?!00)..00")) {
            decoder = StandardCharsets.UTF_16LE.newDecoder();
        } else if (start.matches("00(?!00)..00(?!00)..")) {
            decoder = StandardCharsets.UTF_16BE.newDecoder();
        } else {
            decoder = new Utf8OrWestern();
        }
        return new InputStreamReader(in, decoder);
    }

    static boolean startsWith(InputStream in, String hex) throws IOException {
        return HexFormat.of().formatHex(peek(in, hex.length() / 2)).equals(hex);
    }

    private static byte[] peek(InputStream in, int count) throws IOException {
        in.mark(count);
        byte[] start = in.readNBytes(count);
        in.reset();
        return start;
    }

    /**
     * Decides byte by byte, since the first accent may come after gigabytes. Western words have at most three accents
     * in a row, so a longer run is another code page, and is refused rather than garbled.
     */
    private static final class Utf8OrWestern extends CharsetDecoder {
        private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
        private static final int LONGEST_RUN = 3;

        private final CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();

        Utf8OrWestern() {
            super(StandardCharsets.UTF_8, 1, 1);
        }

        @Override
        protected CoderResult decodeLoop(ByteBuffer in, CharBuffer out) {
            CoderResult result = utf8.decode(in, out, false);
            while (result.isError()) {
                if (!out.hasRemaining()) {
                    return CoderResult.OVERFLOW;
                }
                char western = new String(new byte[] {in.get(in.position())}, WINDOWS_1252).charAt(0);
                if (western == '\uFFFD' || runLength(in) > LONGEST_RUN) {
                    return result;
                }
                in.get();
                out.put(western);
                result = utf8.decode(in, out, false);
            }
            return result;
        }

        private static int runLength(ByteBuffer in) {
            int end = in.position();
            while (end < in.limit() && in.get(end) < 0) {
                end++;
            }
            return end - in.position();
        }
    }
}
