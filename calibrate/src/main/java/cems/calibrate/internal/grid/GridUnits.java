package cems.calibrate.internal.grid;

import cems.calibrate.Calibrator;
import cems.calibrate.Exclusion;
import cems.calibrate.FleetCalibration;
import cems.calibrate.UnitCalibration;
import cems.ingest.BadInputException;
import cems.ingest.DateRange;
import cems.ingest.Measure;
import cems.ingest.MonitoredUnit;
import cems.ingest.Store;
import cems.ingest.UnitFilter;
import cems.ingest.UnitHistory;
import cems.model.Unit;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** An authority's monitored units: which have records in the case's days, which can be learned from, and what is left out. */
final class GridUnits {
    /** Three years. A case is held whole in memory. */
    private static final int MOST_DAYS = 1096;

    /** Output that is left out is worth a notice above this share. */
    private static final double NOTABLE_SHARE = 0.001;

    private final Store store;
    private final GridRequest request;
    private final UnitFilter filter;
    private final List<MonitoredUnit> inCase;
    private final Map<String, Double> grossMwh = new HashMap<>();

    GridUnits(Store store, GridRequest request, Consumer<String> notices) {
        this.store = store;
        this.request = request;
        DateRange days = request.days();
        requireWithinLimit(days, "The case");
        filter = store.plantTables().narrow(UnitFilter.ALL.withPeriod(days), request.authorities(), notices);
        inCase = store.units(filter);
        boolean[] recorded = new boolean[24 * length(days)];
        for (MonitoredUnit unit : inCase) {
            UnitHistory history = store.history(unit.id(), days);
            grossMwh.put(unit.id(), history.total(Measure.GROSS_LOAD_MW).orElse(0));
            int first = history.indexOf(days.from().atStartOfDay());
            for (int hour = 0; hour < recorded.length; hour++) {
                recorded[hour] |= history.reported(first + hour);
            }
        }
        int[] holes = IntStream.range(0, recorded.length)
                .filter(hour -> !recorded[hour])
                .toArray();
        if (holes.length > 0) {
            throw new BadInputException(String.format(
                    Locale.ROOT,
                    "The store has no record of %s for %,d of the %,d hours, the first at %s, so their demand is unknown."
                            + " Ingest them, or change --from and --to.",
                    name(),
                    holes.length,
                    recorded.length,
                    days.from().atStartOfDay().plusHours(holes[0])));
        }
    }

    private static int length(DateRange days) {
        return (int) Math.min(Integer.MAX_VALUE, ChronoUnit.DAYS.between(days.from(), days.to()) + 1);
    }

    private static void requireWithinLimit(DateRange days, String subject) {
        if (length(days) > MOST_DAYS) {
            throw new BadInputException(subject + " would span " + days.from() + " to " + days.to()
                    + ", which is above the limit of " + MOST_DAYS + " days. Give a shorter period.");
        }
    }

    private String name() {
        return String.join(" and ", request.authorities());
    }

    List<MonitoredUnit> inCase() {
        return inCase;
    }

    /** The user's days, else the calendar years of the case, cut to the first and last day that has a record. */
    DateRange learningDays(Consumer<String> notices) {
        DateRange days = request.days();
        DateRange asked = request.learning()
                .days()
                .orElse(new DateRange(
                        days.from().withDayOfYear(1),
                        DateRange.year(days.to().getYear()).to()));
        List<UnitHistory> histories = store.units(filter.withPeriod(asked)).stream()
                .map(unit -> store.history(unit.id(), asked))
                .toList();
        if (histories.isEmpty()) {
            throw new BadInputException("The store has no record of " + name()
                    + " in the days to learn from. Ingest them, or change --learn-from and --learn-to.");
        }
        DateRange held = new DateRange(
                Collections.min(histories.stream()
                        .map(each -> each.time(0).toLocalDate())
                        .toList()),
                Collections.max(histories.stream()
                        .map(each -> each.time(each.hours() - 1).toLocalDate())
                        .toList()));
        if (request.learning().days().isPresent()) {
            requireWithinLimit(covering(held), "The case and the days to learn from");
            if (!held.equals(asked)
                    && !asked.from().equals(LocalDate.MIN)
                    && !asked.to().equals(LocalDate.MAX)) {
                notices.accept(
                        "Of the days to learn from, the store has only " + held.from() + " to " + held.to() + ".");
            }
        }
        return held;
    }

    /** The shortest period that holds these days and the case's. */
    DateRange covering(DateRange other) {
        DateRange days = request.days();
        return new DateRange(
                Collections.min(List.of(days.from(), other.from())), Collections.max(List.of(days.to(), other.to())));
    }

    /** Fits the units on these days, and keeps those that also have records in the case's. */
    FleetCalibration calibrate(DateRange learning) {
        FleetCalibration fitted = new Calibrator(store, request.calibration()).calibrate(filter.withPeriod(learning));
        List<UnitCalibration> kept = fitted.units().stream()
                .filter(unit -> grossMwh.containsKey(unit.unit().id()))
                .toList();
        if (kept.isEmpty()) {
            throw new BadInputException(
                    "No unit of " + name() + " can be calibrated on " + learning.from() + " to " + learning.to()
                            + ". 'cems calibrate --ba " + String.join(",", request.authorities()) + "' says why.");
        }
        return new FleetCalibration(kept, fitted.excluded());
    }

    double grossMwh(String unitId) {
        return grossMwh.getOrDefault(unitId, 0.0);
    }

    /** The units with records in the case's days that are not in the fleet, the largest first. */
    Table leftOut(FleetCalibration fleet, Consumer<String> notices) {
        Set<String> kept = fleet.fleet().stream().map(Unit::id).collect(Collectors.toSet());
        Map<String, Exclusion.Reason> reasons = new HashMap<>();
        fleet.excluded().forEach(unit -> reasons.put(unit.unit(), unit.reason()));
        Function<MonitoredUnit, Optional<Exclusion.Reason>> reason =
                unit -> Optional.ofNullable(reasons.get(unit.id()));
        List<MonitoredUnit> left = inCase.stream()
                .filter(unit -> !kept.contains(unit.id()))
                .sorted(Comparator.comparingDouble(unit -> -grossMwh(unit.id())))
                .toList();
        Table table = Table.create(
                StringColumn.create("unit", left.stream().map(MonitoredUnit::id)),
                StringColumn.create(
                        "reason",
                        left.stream()
                                .map(reason)
                                .map(why -> why.map(Exclusion.Reason::text).orElse("no_records"))),
                StringColumn.create(
                        "explanation",
                        left.stream()
                                .map(reason)
                                .map(why ->
                                        why.map(Exclusion.Reason::explanation).orElse("it has no records"))),
                StringColumn.create("plant", left.stream().map(MonitoredUnit::facilityName)),
                DoubleColumn.create("gross_mwh", left.stream().mapToDouble(unit -> grossMwh(unit.id()))));
        double share = left.stream().mapToDouble(unit -> grossMwh(unit.id())).sum()
                / inCase.stream().mapToDouble(unit -> grossMwh(unit.id())).sum();
        if (share > NOTABLE_SHARE) {
            notices.accept(String.format(
                    Locale.ROOT,
                    "Units that could not be fitted on the days learned from made %.1f%% of the monitored output, such as %s."
                            + " They are not in the fleet, and their output is not in demand.",
                    100 * share,
                    left.get(0).id()));
        }
        return table;
    }
}
