package cems.calibrate;

import cems.calibrate.internal.fleet.FuelPriceFile;
import cems.calibrate.internal.fleet.OutageFile;
import cems.calibrate.internal.fleet.UnitScope;
import cems.ingest.TableOptions;
import cems.model.Case;
import cems.model.Unit;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Lays files of outages and of fuel prices, whose columns {@code docs/formats.md} lists, on the units of a case. */
public final class FleetCalendars {
    private final UnitScope scope;
    private final TableOptions options;
    private final Consumer<String> notices;

    /** A row that names no unit of the case is a slip, unless it names one of {@code otherUnits} or {@code otherIds}. */
    public FleetCalendars(List<Unit> otherUnits, Set<String> otherIds, TableOptions options, Consumer<String> notices) {
        this.scope = new UnitScope(List.of(), otherUnits, otherIds);
        this.options = options;
        this.notices = notices;
    }

    /** The case with the file's hourly prices, but for units that burn one of {@code exceptFuels}. */
    public Case withFuelPrices(Case problem, Path file, Set<String> exceptFuels) {
        return new FuelPriceFile(problem, scope.finding(problem.units()))
                .read(file, options, notices)
                .apply(exceptFuels, notices);
    }

    /**
     * The case with the file's outages, derates and must-run hours.
     *
     * @param longer whether the file is known to cover more than the case, so that idle rows need no notice
     * @param sizes by id, the factor by which a unit was resized since the file was written. Its derates follow
     */
    public Case withOutages(Case problem, Path file, boolean longer, Map<String, Double> sizes) {
        return new OutageFile(problem, scope.finding(problem.units()), sizes).read(file, options, longer, notices);
    }
}
