package cems.study.internal.calibration;

import static cems.study.internal.page.Figures.count;
import static cems.study.internal.page.Figures.percent;
import static cems.study.internal.page.Figures.whole;

import cems.calibrate.Exclusion;
import cems.calibrate.FitAudit;
import cems.calibrate.FleetCalibration;
import cems.calibrate.FleetGroup;
import cems.calibrate.Parameter;
import cems.calibrate.Source;
import cems.calibrate.UnitCalibration;
import cems.calibrate.Warning;
import cems.study.internal.page.Grid;
import cems.study.internal.page.Page;
import cems.study.internal.page.Page.Fact;
import cems.study.internal.report.UnitNames;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** The report of a calibrated fleet. */
record FleetPage(FleetCalibration fleet) {
    Page titled(String title) {
        Page page = new Page(title, "Unit commitment parameters, fitted to hourly monitor records").facts(facts());
        if (!fleet.units().isEmpty()) {
            new MeritOrderChart(fleet.units()).addTo(page.heading("Merit order"));
            page.heading("Fuels and types")
                    .paragraph("Capacity and output are sums. The other figures are medians.")
                    .table(groups(fleet.groups()))
                    .heading("Units")
                    .paragraph("Each unit's page shows its records, and explains its warnings.")
                    .table(units())
                    .heading("Audit")
                    .paragraph("Each unit's own load and starts are replayed through its parameters. These are the sums"
                            + " over the units that report each quantity, and audit.csv has every unit's.")
                    .table(audit())
                    .heading("Where the values come from")
                    .paragraph("Units by the source of each value. A constrained value was held to what is physically"
                            + " possible, and a borrowed one comes wholly or partly from units of the same kind.")
                    .table(sources());
        }
        page.heading("Excluded units");
        return fleet.excluded().isEmpty() ? page.paragraph("No unit was excluded.") : page.table(excluded());
    }

    private List<Fact> facts() {
        return List.of(
                new Fact(
                        "Fleet",
                        count(fleet.units().size(), "unit"),
                        whole(sum(unit -> unit.unit().maxMw())) + " MW"),
                new Fact("Output", whole(sum(UnitCalibration::grossMwh)) + " MWh", "gross, as reported"),
                new Fact("Starts", whole(sum(unit -> unit.starts().size())), "observed"),
                new Fact(
                        "With warnings",
                        count((long) sum(unit -> unit.warnings().isEmpty() ? 0 : 1), "unit"),
                        ""),
                new Fact(
                        "Excluded",
                        count(fleet.excluded().size(), "unit"),
                        percent(fleet.excludedMwhShare(), 2) + " of MWh, " + percent(fleet.excludedCo2Share(), 2)
                                + " of CO2"));
    }

    private static Grid<FleetGroup> groups(List<FleetGroup> groups) {
        return new Grid<>("groups", groups)
                .text("Fuel", FleetGroup::fuel)
                .text("Type", group -> UnitNames.type(group.type()))
                .number("Units", 0, FleetGroup::units)
                .number("Capacity (MW)", 0, FleetGroup::capacityMw)
                .number("Gross output (MWh)", 0, FleetGroup::grossMwh)
                .number("QMIN / QMAX", 2, FleetGroup::minShare)
                .number("Heat rate at QMAX (MMBtu/MWh)", 2, FleetGroup::mmbtuPerMwh)
                .number("Start-up fuel (MMBtu/MW)", 2, FleetGroup::startupMmbtuPerMw)
                .number("Minimum down (h)", 1, FleetGroup::minDownHours)
                .number("Minimum up (h)", 1, FleetGroup::minUpHours);
    }

    private Grid<UnitCalibration> units() {
        return new Grid<>("units", fleet.units())
                .searchable()
                .link(
                        "Unit",
                        unit -> unit.unit().id(),
                        unit -> CalibrationPages.address(unit.unit().id()))
                .prose("Plant", UnitCalibration::plant)
                .text("Fuel", unit -> unit.unit().fuel())
                .text("Type", unit -> UnitNames.type(unit.unit().type()))
                .number("QMIN (MW)", 0, value(Parameter.QMIN))
                .number("QMAX (MW)", 0, value(Parameter.QMAX))
                .number("A (MMBtu /MWh)", 2, value(Parameter.MARGINAL_FUEL))
                .number("B (MMBtu /h)", 0, value(Parameter.NO_LOAD_FUEL))
                .number("S (MMBtu)", 0, value(Parameter.STARTUP_FUEL))
                .number("Min. down (h)", 0, value(Parameter.MIN_DOWN))
                .number("Min. up (h)", 0, value(Parameter.MIN_UP))
                .number("Starts", 0, unit -> unit.starts().size())
                .prose("Warnings", FleetPage::warnings);
    }

    private Grid<List<FitAudit.Total>> audit() {
        Map<String, List<FitAudit.Total>> byQuantity = fleet.units().stream()
                .flatMap(unit -> unit.audit().totals().stream())
                .collect(Collectors.groupingBy(FitAudit.Total::description, LinkedHashMap::new, Collectors.toList()));
        ToDoubleFunction<List<FitAudit.Total>> recorded =
                totals -> totals.stream().mapToDouble(FitAudit.Total::recorded).sum();
        ToDoubleFunction<List<FitAudit.Total>> replayed =
                totals -> totals.stream().mapToDouble(FitAudit.Total::replayed).sum();
        return new Grid<>("audit", List.copyOf(byQuantity.values()))
                .text("Quantity", totals -> totals.get(0).description())
                .number("Units", 0, List::size)
                .number("Recorded", 0, recorded)
                .number("Replayed", 0, replayed)
                .number(
                        "Difference (%)",
                        1, totals -> 100 * (replayed.applyAsDouble(totals) / recorded.applyAsDouble(totals) - 1))
                .number(
                        "Units far off",
                        0,
                        totals -> totals.stream()
                                .filter(total -> !total.cause().isEmpty())
                                .count());
    }

    private Grid<Parameter> sources() {
        Grid<Parameter> table = new Grid<>("sources", List.of(Parameter.values()))
                .text("Parameter", Parameter::description)
                .text("Symbol", Parameter::symbol);
        for (Source source : Source.values()) {
            table.number(
                    source.text(), 0, each -> sum(unit -> unit.estimate(each).source() == source ? 1 : 0));
        }
        return table;
    }

    private Grid<Exclusion> excluded() {
        return new Grid<>("excluded", fleet.excluded())
                .text("Unit", Exclusion::unit)
                .prose("Plant", Exclusion::plant)
                .number("Gross output (MWh)", 0, Exclusion::grossMwh)
                .number("CO2 (tons)", 0, Exclusion::co2Ton)
                .prose("Reason", unit -> unit.reason().explanation());
    }

    private static String warnings(UnitCalibration unit) {
        StringJoiner kinds = new StringJoiner(", ");
        for (Warning warning : unit.warnings()) {
            kinds.add(warning.kind().text().replace('_', ' '));
        }
        return kinds.toString();
    }

    private static ToDoubleFunction<UnitCalibration> value(Parameter parameter) {
        return unit -> unit.estimate(parameter).value();
    }

    private double sum(ToDoubleFunction<UnitCalibration> amount) {
        double sum = 0;
        for (UnitCalibration unit : fleet.units()) {
            sum += amount.applyAsDouble(unit);
        }
        return sum;
    }
}
