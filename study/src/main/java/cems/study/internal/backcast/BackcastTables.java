package cems.study.internal.backcast;

import cems.calibrate.Ledger;
import cems.calibrate.Measurement;
import cems.calibrate.Quantity;
import cems.calibrate.Restriction;
import cems.model.Unit;
import cems.study.internal.page.Figures;
import cems.study.internal.page.Grid;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A backcast's tables, as its report shows them. */
record BackcastTables(Findings findings, CalibrationLinks links) {
    /** The error in two parts, which add up to it. */
    Grid<Quantity> split() {
        Ledger observed = findings.observed();
        Ledger replayed = findings.replayed();
        Ledger modelled = findings.modelled();
        return new Grid<>("split", List.of(Quantity.values()))
                .text("Quantity", BackcastLabels::heading)
                .number("Observed", 0, observed::total)
                .number("Replayed", 0, replayed::total)
                .number("Modelled", 0, modelled::total)
                .number("From parameters (%)", BackcastTables::change, each -> 100 * replayed.error(observed, each))
                .number(
                        "From scheduling (%)",
                        BackcastTables::change,
                        each -> 100 * (modelled.error(observed, each) - replayed.error(observed, each)))
                .number("Whole error (%)", BackcastTables::change, each -> 100 * modelled.error(observed, each));
    }

    Grid<Findings.Contender> methods() {
        Grid<Findings.Contender> grid =
                new Grid<>("methods", findings.methods()).text("Error of", Findings.Contender::name);
        List<Measurement> errors = findings.methods().get(0).errors();
        IntStream.range(0, errors.size())
                .forEach(score -> grid.number(
                        errors.get(score).text(),
                        1,
                        method -> method.errors().get(score).modelled()));
        return grid;
    }

    Grid<Measurement> response() {
        return new Grid<>("response", findings.response())
                .text("Figure", Measurement::text)
                .number("Observed", 2, Measurement::observed)
                .number("Modelled", 2, Measurement::modelled);
    }

    Grid<Group> groups(String id, String heading, List<Group> groups) {
        Grid<Group> grid = new Grid<>(id, groups).text(heading, Group::title).total(Group.all(findings));
        for (Quantity quantity : EnumSet.range(Quantity.MWH, Quantity.STARTS)) {
            grid.number(
                            BackcastLabels.heading(quantity) + " observed",
                            0,
                            group -> group.sum(findings.observed(), quantity))
                    .number("modelled", 0, group -> group.sum(findings.modelled(), quantity));
        }
        return grid;
    }

    /** Every unit, the one whose output differs most first. */
    Grid<Integer> units() {
        Ledger observed = findings.observed();
        Ledger modelled = findings.modelled();
        ToDoubleFunction<Integer> excess =
                unit -> modelled.ofUnit(unit, Quantity.MWH) - observed.ofUnit(unit, Quantity.MWH);
        List<Integer> units = Group.all(findings).units().stream()
                .sorted(Comparator.comparingDouble(unit -> -Math.abs(excess.applyAsDouble(unit))))
                .toList();
        Map<Integer, List<Restriction>> restrictions =
                findings.restrictions().stream().collect(Collectors.groupingBy(Restriction::unit));
        return new Grid<>("units", units)
                .link(
                        "Unit",
                        unit -> unit(unit).id(),
                        unit -> links.of(unit(unit).id()))
                .prose("Plant", unit -> findings.member(unit).plant())
                .text(
                        "Kind",
                        unit -> (unit(unit).fuel() + " " + unit(unit).type().replace('_', ' ')).strip())
                .number("MWh observed", 0, unit -> observed.ofUnit(unit, Quantity.MWH))
                .number("MWh modelled", 0, unit -> modelled.ofUnit(unit, Quantity.MWH))
                .number("Difference", mwh -> Figures.signed(mwh, 0), excess)
                .number("Starts observed", 0, unit -> observed.ofUnit(unit, Quantity.STARTS))
                .number("Starts modelled", 0, unit -> modelled.ofUnit(unit, Quantity.STARTS))
                .number(
                        "Fuel error in replay (%)",
                        BackcastTables::change,
                        unit -> 100
                                * (findings.replayed().ofUnit(unit, Quantity.FUEL_MMBTU)
                                                / observed.ofUnit(unit, Quantity.FUEL_MMBTU)
                                        - 1))
                .number("Adder ($/MWh)", value -> Figures.signed(value, 2), findings::adderPerMwh)
                .number(
                        "Start-up cost ($)",
                        0,
                        unit -> findings.problem().units().get(unit).startupCost())
                .prose(
                        "Held by",
                        unit -> restrictions.getOrDefault(unit, List.of()).stream()
                                .map(Restriction::reason)
                                .filter(reason -> reason != Restriction.Reason.INFERRED_SEASONAL_MAXIMUM)
                                .distinct()
                                .map(BackcastLabels::text)
                                .collect(Collectors.joining(", ")));
    }

    Grid<Restriction.Reason> restrictions() {
        double all =
                (double) findings.problem().hours() * findings.problem().units().size();
        return new Grid<>(
                        "restrictions",
                        Arrays.stream(Restriction.Reason.values())
                                .filter(reason -> findings.units(reason) > 0)
                                .toList())
                .text("Restriction", BackcastLabels::text)
                .number("Units", 0, reason -> (double) findings.units(reason))
                .number("Unit-hours", 0, findings::unitHours)
                .number("Share of all unit-hours (%)", 1, reason -> 100.0 * findings.unitHours(reason) / all);
    }

    private Unit unit(int index) {
        return findings.member(index).unit();
    }

    private static String change(double percent) {
        return Figures.signed(percent, 1);
    }
}
