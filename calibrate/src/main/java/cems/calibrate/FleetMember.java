package cems.calibrate;

import cems.ingest.DateRange;
import cems.ingest.TableOptions;
import cems.ingest.internal.table.NamedRow;
import cems.model.Unit;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * A unit of a fleet file, with what the file says of its calibration.
 *
 * @param outputScale the parameters' MW for each reported MW
 * @param calibratedOn the days of the records behind its parameters, if the file names them
 */
public record FleetMember(Unit unit, String plant, double outputScale, Optional<DateRange> calibratedOn) {
    private static final String SCALE = "output_scale";
    private static final String FROM = "records_from";
    private static final String TO = "records_to";

    /** Adds to the units that were read from these files. */
    public static List<FleetMember> read(List<Path> files, List<Unit> units, TableOptions options) {
        Map<String, Unit> byId = units.stream().collect(Collectors.toMap(Unit::id, unit -> unit));
        List<FleetMember> members = new ArrayList<>();
        for (Path file : files) {
            NamedRow.forEach(
                    file,
                    options,
                    List.of("unit", "fuel"),
                    List.of("plant", SCALE, FROM, TO),
                    notice -> {},
                    row -> members.add(of(Objects.requireNonNull(byId.get(row.text("unit"))), row)));
        }
        return members;
    }

    private static FleetMember of(Unit unit, NamedRow row) {
        double scale = row.amountOr(SCALE, 1);
        if (scale == 0) {
            throw row.bad(SCALE, "which would leave no output", "Leave it blank for output as reported");
        }
        if (!row.has(FROM) && !row.has(TO)) {
            return new FleetMember(unit, row.text("plant"), scale, Optional.empty());
        }
        if (row.hour(TO).isBefore(row.hour(FROM))) {
            throw row.bad(TO, "which is before " + FROM, "Swap the two");
        }
        DateRange days =
                new DateRange(row.hour(FROM).toLocalDate(), row.hour(TO).toLocalDate());
        return new FleetMember(unit, row.text("plant"), scale, Optional.of(days));
    }
}
