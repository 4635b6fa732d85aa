package cems.calibrate.internal.backcast;

import cems.calibrate.FleetMember;
import cems.calibrate.Quantity;
import cems.calibrate.internal.behaviour.History;
import cems.calibrate.internal.behaviour.Monitor;
import cems.ingest.BadInputException;
import cems.ingest.DateRange;
import cems.ingest.Store;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds what the records lack, and says so. */
public final class RecordGaps {
    private static final int NAMED = 3;

    private RecordGaps() {}

    /** The units that the store knows. Others have no part in demand, and so none in meeting it. */
    public static List<FleetMember> monitored(Store store, List<FleetMember> fleet, Consumer<String> notices) {
        Predicate<FleetMember> known =
                member -> store.unit(member.unit().id(), DateRange.ALL).isPresent();
        List<FleetMember> strangers = fleet.stream().filter(known.negate()).toList();
        if (strangers.size() == fleet.size()) {
            throw new BadInputException("The store has none of the fleet's units " + some(strangers)
                    + ". Give the --store that the fleet was calibrated from; 'cems units' lists what is there.");
        }
        if (!strangers.isEmpty()) {
            notices.accept("Left out, because the store has no such unit: " + share(strangers, fleet) + ".");
        }
        return fleet.stream().filter(known).toList();
    }

    /** Refuses an hour of which no unit has a record, since its demand is unknown. */
    public static void require(History now, List<FleetMember> fleet, Consumer<String> notices) {
        int[] holes = IntStream.range(0, now.hours())
                .filter(hour -> !now.recorded(hour))
                .toArray();
        if (holes.length > 0) {
            throw new BadInputException("The store has no record of the fleet for " + holes.length + " of the "
                    + now.hours() + " hours, the first at " + now.span().time(holes[0])
                    + ". Ingest them, or change --from and --hours.");
        }
        if (now.count(hour -> now.outputMw(hour) > 0) == 0) {
            throw new BadInputException("The fleet made nothing from "
                    + now.span().text() + ", so there is nothing to compare. Change --from or --hours.");
        }
        List<FleetMember> partial = where(fleet, unit -> now.count(now.unit(unit)::known) < now.hours());
        if (!partial.isEmpty()) {
            notices.accept("Kept off in the hours for which they have no record: " + share(partial, fleet) + ".");
        }
    }

    /** For each unit, what it left blank whenever it produced: in the scored hours, or if it was idle then, in the past. */
    public static List<Set<Quantity>> unreported(
            History now, History past, List<FleetMember> fleet, Consumer<String> notices) {
        List<Set<Quantity>> unreported = Stream.<Set<Quantity>>generate(() -> EnumSet.noneOf(Quantity.class))
                .limit(fleet.size())
                .toList();
        for (Quantity quantity : Quantity.BURNED) {
            List<FleetMember> patchy = new ArrayList<>();
            for (int unit = 0; unit < fleet.size(); unit++) {
                History history = now.count(now.unit(unit)::producing) > 0 ? now : past;
                Monitor monitor = history.unit(unit);
                int blank = history.count(hour -> monitor.omits(quantity, hour));
                if (blank > 0 && blank == history.count(monitor::producing)) {
                    unreported.get(unit).add(quantity);
                } else if (blank > 0 && history.equals(now)) {
                    patchy.add(fleet.get(unit));
                }
            }
            List<FleetMember> silent = where(fleet, unit -> unreported.get(unit).contains(quantity));
            if (!silent.isEmpty()) {
                notices.accept(quantity.text() + " is compared without the units that report none: "
                        + share(silent, fleet) + ".");
            }
            if (!patchy.isEmpty()) {
                notices.accept("Observed " + quantity.text() + " lacks some hours of " + share(patchy, fleet) + ".");
            }
        }
        return unreported;
    }

    private static List<FleetMember> where(List<FleetMember> fleet, IntPredicate holds) {
        return IntStream.range(0, fleet.size())
                .filter(holds)
                .mapToObj(fleet::get)
                .toList();
    }

    private static String share(List<FleetMember> part, List<FleetMember> fleet) {
        return part.size() + " of " + fleet.size() + " units " + some(part);
    }

    private static String some(List<FleetMember> units) {
        return units.stream()
                .limit(NAMED)
                .map(member -> member.unit().id())
                .collect(Collectors.joining(", ", "(", units.size() > NAMED ? " and more)" : ")"));
    }
}
