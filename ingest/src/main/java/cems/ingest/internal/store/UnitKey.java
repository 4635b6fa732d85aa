package cems.ingest.internal.store;

import cems.ingest.MonitoredUnit;
import org.jspecify.annotations.Nullable;

/** A unit's two ids. Units sort by plant, then by unit id. */
public record UnitKey(int facilityId, String unitId) implements Comparable<UnitKey> {
    public static UnitKey of(MonitoredUnit unit) {
        return new UnitKey(unit.facilityId(), unit.unitId());
    }

    @Override
    public int compareTo(UnitKey other) {
        return facilityId != other.facilityId
                ? Integer.compare(facilityId, other.facilityId)
                : unitId.compareTo(other.unitId);
    }

    // Written out, because the generated ones take a short run long to link.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof UnitKey key && compareTo(key) == 0;
    }

    @Override
    public int hashCode() {
        return 31 * facilityId + unitId.hashCode();
    }

    @Override
    public String toString() {
        return facilityId + "_" + unitId;
    }
}
