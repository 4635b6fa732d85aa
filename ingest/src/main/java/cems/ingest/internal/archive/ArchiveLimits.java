package cems.ingest.internal.archive;

import cems.ingest.BadInputException;

/** Bounds on archives. EPA's deepest are two levels deep, and its most repetitive files expand about 100 times. */
final class ArchiveLimits {
    static final int DEPTH = 5;
    static final int ENTRIES = 50_000;
    private static final int EXPANSION = 500;
    private static final long ALWAYS_ALLOWED_BYTES = 32L << 20;

    private ArchiveLimits() {}

    /** The most bytes that a file of this size may unpack to, over all its levels. */
    static long allowance(long packedBytes) {
        return Math.max(ALWAYS_ALLOWED_BYTES, packedBytes * EXPANSION);
    }

    static BadInputException tooLarge(String name) {
        return refusal(name, "expands beyond the limit of " + EXPANSION + " times the archive's size");
    }

    static BadInputException tooDeep(String name) {
        return refusal(name, "is nested deeper than the limit of " + DEPTH + " archives");
    }

    static BadInputException tooMany(String name) {
        return refusal(name, "has more entries than the limit of " + ENTRIES);
    }

    private static BadInputException refusal(String name, String problem) {
        return new BadInputException(name + " " + problem + ". If you trust it, unpack it and ingest its files.");
    }
}
