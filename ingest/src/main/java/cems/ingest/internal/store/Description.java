package cems.ingest.internal.store;

import cems.ingest.Attribute;
import java.util.Map;

/**
 * What one kind of file says about a unit in a year. An empty text means that the file has the column and leaves it
 * blank.
 */
public record Description(UnitYear subject, Origin origin, Map<Attribute, String> attributes) {
    /** The kind of file, the more trusted first. */
    public enum Origin {
        ATTRIBUTE_FILE,
        HOURLY_FILE
    }
}
