package cems.calibrate;

import cems.calibrate.internal.fit.CalibratedUnit;
import cems.calibrate.internal.fleet.OverrideRow;
import cems.ingest.DateRange;
import cems.ingest.Store;
import cems.ingest.TableOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** A user's own values, which outlast a recalibration: rows like those of {@code fleet.csv}, where blank means no change. */
public final class Overrides {

    private final Map<String, OverrideRow> rows;

    private Overrides(Map<String, OverrideRow> rows) {
        this.rows = rows;
    }

    /**
     * Reads the file.
     *
     * @param notices told of columns that are ignored
     * @throws cems.ingest.BadInputException with the file, line, value and likely fix
     */
    public static Overrides read(Path file, TableOptions options, Consumer<String> notices) {
        return new Overrides(OverrideRow.readAll(file, options, notices));
    }

    /** The ids of the units that have a row. */
    public Set<String> units() {
        return Collections.unmodifiableSet(rows.keySet());
    }

    /**
     * Checks the ids.
     *
     * @throws cems.ingest.BadInputException with the file and line, if the store lacks one
     */
    public void requireKnown(Store store) {
        rows.forEach((id, row) -> {
            if (store.unit(id, DateRange.ALL).isEmpty()) {
                throw row.unknownUnit();
            }
        });
    }

    /**
     * The fleet with these values in place of its own. Rows for units that it lacks change nothing.
     *
     * @throws cems.ingest.BadInputException with the file and line, if a row makes its unit impossible
     */
    public FleetCalibration applyTo(FleetCalibration fleet) {
        List<UnitCalibration> units = new ArrayList<>();
        for (UnitCalibration unit : fleet.units()) {
            OverrideRow row = rows.get(unit.unit().id());
            units.add(row == null ? unit : CalibratedUnit.overridden(unit, row));
        }
        return new FleetCalibration(units, fleet.excluded());
    }
}
