package cems.ingest.internal.store;

import cems.ingest.MonitoredUnit;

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

    @Override
    public String toString() {
        return facilityId + "_" + unitId;
    }
}
