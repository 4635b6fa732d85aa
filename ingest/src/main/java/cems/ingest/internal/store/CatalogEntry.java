package cems.ingest.internal.store;

import cems.ingest.MonitoredUnit;

/** One year of one unit: what it was, which hours it has, and where they lie. */
public record CatalogEntry(MonitoredUnit unit, Coverage coverage, Location location) {
    /** The bytes of a row group in one of the hour files. */
    public record Location(String file, long offset, int length) {}
}
