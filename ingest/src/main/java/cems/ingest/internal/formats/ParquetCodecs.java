package cems.ingest.internal.formats;

import cems.ingest.BadInputException;
import io.airlift.compress.zstd.ZstdInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.snappy.SnappyCompressorInputStream;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.compression.CompressionCodecFactory;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;

/** Unpacks Parquet pages without native libraries. */
final class ParquetCodecs implements CompressionCodecFactory {
    private static final int LARGEST_PAGE_BYTES = 128 << 20;
    private static final int SNAPPY_WINDOW_BYTES = 1 << 16;

    private final String name;

    ParquetCodecs(String name) {
        this.name = name;
    }

    @Override
    public BytesInputDecompressor getDecompressor(CompressionCodecName codec) {
        return new BytesInputDecompressor() {
            @Override
            public BytesInput decompress(BytesInput page, int size) throws IOException {
                if (size > LARGEST_PAGE_BYTES) {
                    throw new BadInputException(
                            name + " has a page above the limit of 128 MB. Save it with smaller pages.");
                }
                try (InputStream in = unpacking(codec, page.toInputStream())) {
                    return BytesInput.from(in.readNBytes(size));
                }
            }

            @Override
            public void decompress(ByteBuffer page, int packedSize, ByteBuffer target, int size) {
                throw new UnsupportedOperationException("Pages are unpacked on the heap");
            }

            @Override
            public void release() {}
        };
    }

    private InputStream unpacking(CompressionCodecName codec, InputStream page) throws IOException {
        return switch (codec) {
            case UNCOMPRESSED -> page;
            case SNAPPY -> new SnappyCompressorInputStream(page, SNAPPY_WINDOW_BYTES);
            case GZIP -> new GZIPInputStream(page);
            case ZSTD -> new ZstdInputStream(page);
            default ->
                throw new BadInputException(
                        name + " is compressed with " + codec + ". Save it with Snappy, gzip or zstd.");
        };
    }

    @Override
    public BytesInputCompressor getCompressor(CompressionCodecName codec) {
        throw new UnsupportedOperationException("These codecs only read");
    }

    @Override
    public void release() {}
}
