package cems.ingest.internal.merge;

import cems.ingest.MonitoredUnit;
import cems.ingest.internal.spool.SpooledFile;
import cems.ingest.internal.spool.UnitRows;
import cems.ingest.internal.store.CatalogEntry;
import cems.ingest.internal.store.UnitYear;
import java.util.List;
import java.util.Optional;

/** What goes into one row group of the next state: the stored hours, then each file's rows in order. */
record UnitSources(UnitYear subject, MonitoredUnit unit, List<CatalogEntry> stored, List<Addition> additions) {
    /** One file's rows. */
    record Addition(SpooledFile file, UnitRows rows, Optional<OffHours> offHours) {}

    /** The hour file that the group belongs in. The state is two letters, so no user's text can steer the path. */
    String file() {
        return (unit.state().isEmpty() ? "unknown" : unit.state()) + "-" + unit.year() + ".parquet";
    }

    /** Whether the stored group can stay where it is. */
    boolean isUntouched() {
        return additions.isEmpty()
                && stored.size() == 1
                && stored.get(0).unit().id().equals(unit.id())
                && stored.get(0).location().file().equals(file());
    }
}
