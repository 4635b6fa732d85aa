package cems.calibrate.internal.backcast;

import cems.calibrate.FleetMember;
import cems.calibrate.Restriction;
import cems.calibrate.internal.behaviour.History;
import cems.calibrate.internal.behaviour.Monitor;
import cems.calibrate.internal.behaviour.Restrictions;
import cems.calibrate.internal.behaviour.Span;
import cems.ingest.BadInputException;
import cems.ingest.DateRange;
import cems.ingest.Store;
import cems.model.Case;
import cems.model.InitialState;
import cems.model.Pollutant;
import cems.model.Unit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Reads the restrictions of a case that was not made for a backcast, against the records of its hours. */
public final class ReadyCase {
    /** The demand that a case leaves to its units may differ from their records by this share, for rounding. */
    private static final double DEMAND_TOLERANCE = 0.002;

    private ReadyCase() {}

    /** The units as the rivals know them: by their fuel alone. A case cannot leave out those that the store lacks. */
    public static List<FleetMember> withoutLearnedCosts(Store store, List<FleetMember> fleet) {
        for (FleetMember member : fleet) {
            if (store.unit(member.unit().id(), DateRange.ALL).isEmpty()) {
                throw new BadInputException("The store has no records of the case's unit "
                        + member.unit().id()
                        + ", so there is nothing to compare it with. Give the --store that the case was made from.");
            }
        }
        return fleet.stream()
                .map(member -> new FleetMember(
                        member.unit().toBuilder()
                                .variableCostPerMwh(0)
                                .variableCostSteps(List.of())
                                .startupCost(0)
                                .initialState(new InitialState.Free())
                                .build(),
                        member.plant(),
                        member.outputScale(),
                        member.calibratedOn()))
                .toList();
    }

    /** Lays the case's prices on another that holds its hours. Outside them, units pay their standing prices. */
    public static Case priced(Case bare, Case problem) {
        int first = new Span(bare.time(0), bare.hours()).hourOf(problem.time(0));
        Case.Builder priced = bare.toBuilder();
        for (int index = 0; index < problem.units().size(); index++) {
            Unit unit = problem.units().get(index);
            double[] prices = new double[bare.hours()];
            Arrays.fill(prices, unit.fuelPricePerMmbtu());
            for (int hour = 0; hour < problem.hours(); hour++) {
                prices[first + hour] = problem.fuelPricePerMmbtu(index, hour);
            }
            priced.fuelPrices(unit.id(), prices);
        }
        Arrays.stream(Pollutant.values()).forEach(each -> priced.emissionPrice(each, problem.emissionPrice(each)));
        return priced.build();
    }

    /** Tells if the case does not set its units the task that they had. */
    public static void compareDemand(Case problem, History now, Consumer<String> notices) {
        double missMwh = IntStream.range(0, now.hours())
                .mapToDouble(hour -> Math.abs(problem.demandMw(hour)
                        - problem.renewables().stream()
                                .mapToDouble(source -> source.availableMw(hour))
                                .sum()
                        - now.outputMw(hour)))
                .sum();
        double share = missMwh
                / IntStream.range(0, now.hours()).mapToDouble(now::outputMw).sum();
        if (share > DEMAND_TOLERANCE) {
            notices.accept(String.format(
                    Locale.ROOT,
                    "The demand that the case leaves to its units differs from their recorded output by %.1f%%, hour by hour."
                            + " It was edited, or made from other records, so the errors below are not the model's alone.",
                    100 * share));
        }
    }

    /** Its outages are split by what the records say. */
    public static List<Restriction> restrictions(Case problem, History now) {
        List<Restriction> all = new ArrayList<>(Restrictions.of(problem));
        all.removeIf(each -> each.maxMw() == 0);
        for (int index = 0; index < now.units(); index++) {
            int unit = index;
            Monitor monitor = now.unit(unit);
            Map.<Restriction.Reason, IntPredicate>of(
                            Restriction.Reason.INFERRED_OUTAGE, monitor::idle,
                            Restriction.Reason.NO_RECORDS, hour -> !monitor.known(hour),
                            Restriction.Reason.GIVEN, monitor::producing)
                    .forEach((reason, holds) -> all.addAll(Restrictions.wherever(
                            unit, now.hours(), hour -> problem.onOutage(unit, hour) && holds.test(hour), 0, reason)));
        }
        return Restrictions.sorted(all);
    }

    /** Units keep their initial states, and may make QMAX in the hours that are given back. */
    public static Case withoutOutages(Case problem, Case unrestricted, History now) {
        List<Restriction> kept = restrictions(problem, now).stream()
                .filter(each -> each.reason() != Restriction.Reason.INFERRED_OUTAGE)
                .toList();
        return Restrictions.apply(
                kept, unrestricted.toBuilder().units(problem.units()).build());
    }
}
