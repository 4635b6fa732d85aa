package cems.ingest.internal.series;

import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/**
 * What a file tells of the clock that its hours are on.
 *
 * @param offset that clock's offset from UTC, or null if the times are local and the file does not say where
 * @param fleetOffset the standard time that it suggests for the fleet, if any
 */
record FileZone(
        Basis basis, @Nullable ZoneOffset offset, @Nullable ZoneOffset fleetOffset) {
    /** How the times were written. */
    enum Basis {
        /** With a zone, or under a header that says UTC. */
        STATED,
        /** In ERCOT's fuel mix, whose layout settles them. */
        FIXED,
        /** Without a zone, and known to be local, or said to be UTC by the user. */
        KNOWN,
        /** Without a zone, and with nothing to show that they are not UTC. */
        ASSUMED
    }
}
