package cems.ingest.internal.fetch;

import java.time.Instant;

/**
 * A file as EPA's list describes it.
 *
 * @param path its place under the service's bulk-files address
 * @param updated when it was last issued, or the epoch if the list does not say
 */
public record BulkFile(String path, long bytes, Instant updated) {
    public String name() {
        return path.substring(path.lastIndexOf('/') + 1);
    }
}
