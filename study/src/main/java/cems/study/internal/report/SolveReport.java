package cems.study.internal.report;

import static cems.study.internal.page.Figures.brief;
import static cems.study.internal.page.Figures.count;
import static cems.study.internal.page.Figures.dollars;
import static cems.study.internal.page.Figures.percent;
import static cems.study.internal.page.Figures.time;
import static cems.study.internal.page.Figures.whole;

import cems.model.Case;
import cems.model.CostPart;
import cems.model.Emissions;
import cems.model.Prices;
import cems.model.Renewable;
import cems.model.Schedule;
import cems.model.Shortage;
import cems.model.Solution;
import cems.model.Totals;
import cems.model.UnitTotals;
import cems.model.Window;
import cems.study.internal.page.Grid;
import cems.study.internal.page.Page;
import cems.study.internal.page.Page.Fact;
import cems.study.internal.page.Palette;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** The report of one schedule. */
public record SolveReport(
        Case problem, Schedule schedule, Totals totals, Optional<Prices> prices, Proof proof, Optional<String> caveat) {
    /** Less is the solver's rounding. */
    private static final double LEAST_MWH = 0.001;

    /** Writes {@code report.html} and its CSV files. */
    public void writeTo(Path folder) throws IOException {
        Page page = new Page("Unit commitment", subtitle())
                .finding(finding())
                .warnings(warnings())
                .facts(facts());
        addDetails(page);
        page.write(folder.resolve(Page.REPORT));
    }

    /** Adds all that follows the headline figures. */
    public void addDetails(Page page) {
        Palette palette = new Palette();
        List<FuelGroup> fuels = FuelGroup.of(totals, palette);
        caps().sentences().forEach(page::paragraph);
        new ScheduleCharts(problem, schedule, fuels, palette).addTo(page, prices);
        problem.network()
                .ifPresent(network -> new PlaceCharts(
                                problem, network, schedule, totals.flows().orElseThrow(), prices)
                        .addTo(page));
        new CostAndEmissions(totals, fuels).addTo(page);
        if (!proof.windows().isEmpty()) {
            page.heading("Windows")
                    .paragraph("Each objective, bound and gap is that of one window with its look-ahead.")
                    .table(windows());
        }
        page.heading("Units").table(units());
    }

    private Caps caps() {
        return new Caps(problem, totals, prices);
    }

    public String subtitle() {
        String text = count(problem.units().size(), "unit") + " over " + count(problem.hours(), "hour") + " from "
                + time(problem.time(0));
        for (Renewable source : problem.renewables()) {
            if (source.name().equals(Renewable.WIND)) {
                return text + ", with wind bidding " + brief(source.bidPerMwh()) + " $/MWh";
            }
        }
        return text;
    }

    private String finding() {
        String objective = "This schedule costs " + dollars(totals.objective(), 0)
                + (totals.curtailmentPenalty() == 0 ? ". " : " with its curtailment penalty. ");
        if (!proof.windows().isEmpty()) {
            double widest =
                    proof.windows().stream().mapToDouble(Window::gap).max().orElseThrow();
            objective += "It joins " + count(proof.windows().size(), "window") + " of a rolling horizon, whose"
                    + " widest gap is " + percent(widest, 3) + ". ";
        }
        if (!Double.isFinite(proof.bound())) {
            return objective + "The solve proved no bound.";
        }
        return objective + "None can cost less than " + dollars(proof.bound(), 0) + ", a gap of "
                + percent(proof.gap(), 3) + ".";
    }

    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        caveat.ifPresent(warnings::add);
        if (!proof.withinGap()) {
            warnings.add((proof.windows().isEmpty() ? "The solve" : "At least one window")
                    + " stopped before it reached the gap asked for. A cheaper schedule may exist.");
        }
        List<Shortage> spells = Shortage.in(
                problem, new Solution(schedule, totals, proof.bound(), proof.withinGap(), 0, prices, Optional.empty()));
        shortfall(
                warnings, totals.unservedMwh(), "of demand went unserved." + worstCause(spells, Shortage::unservedMwh));
        shortfall(
                warnings,
                totals.reserveShortfallMwh(),
                "of reserve was not held." + worstCause(spells, Shortage::reserveShortfallMwh));
        shortfall(warnings, totals.spilledMwh(), "of thermal output was spilled.");
        if (totals.cost(CostPart.OVERFLOW) >= 0.005) {
            warnings.add("Flows exceed their limits, at a cost of " + dollars(totals.cost(CostPart.OVERFLOW), 2) + ".");
        }
        return warnings;
    }

    /** What to add to a warning: the cause of the spell with most of an amount. */
    public static String worstCause(List<Shortage> spells, ToDoubleFunction<Shortage> amount) {
        return spells.stream()
                .max(Comparator.comparingDouble(amount))
                .map(spell -> " " + spell.cause())
                .orElse("");
    }

    private static void shortfall(List<String> warnings, double mwh, String what) {
        if (mwh >= LEAST_MWH) {
            warnings.add(brief(mwh) + " MWh " + what);
        }
    }

    public List<Fact> facts() {
        double demandMwh = 0;
        double availableMwh = 0;
        for (int hour = 0; hour < problem.hours(); hour++) {
            demandMwh += problem.demandMw(hour);
            for (Renewable source : problem.renewables()) {
                availableMwh += source.availableMw(hour);
            }
        }
        Emissions all = totals.emissions();
        Emissions starts = totals.startupEmissions();
        return List.of(
                new Fact(
                        "Resource cost",
                        dollars(totals.resourceCost(), 0),
                        demandMwh > 0 ? dollars(totals.resourceCost() / demandMwh, 2) + " per MWh of demand" : ""),
                new Fact(
                        "Curtailed",
                        whole(totals.curtailedMwh()) + " MWh",
                        share(totals.curtailedMwh(), availableMwh, " of what was available")),
                new Fact("Starts", whole(totals.starts()), whole(totals.startupFuelMmbtu()) + " MMBtu"),
                new Fact("CO2", whole(all.co2Ton()) + " tons", share(starts.co2Ton(), all.co2Ton(), " in starts")),
                new Fact("SO2", whole(all.so2Lb()) + " lb", share(starts.so2Lb(), all.so2Lb(), " in starts")),
                new Fact("NOx", whole(all.noxLb()) + " lb", share(starts.noxLb(), all.noxLb(), " in starts")));
    }

    private static String share(double part, double all, String words) {
        return all > 0 ? percent(part / all, 1) + words : "";
    }

    private Grid<Window> windows() {
        return new Grid<>("windows", proof.windows())
                .text("From", window -> time(problem.time(window.fromHour())))
                .number("Hours", 0, Window::hours)
                .number("Look-ahead (h)", 0, Window::lookAheadHours)
                .number("Objective ($)", 0, Window::objective)
                .number("Bound ($)", 0, Window::bound)
                .number("Gap (%)", 3, window -> 100 * window.gap())
                .text("Within the gap asked for", window -> window.withinGap() ? "yes" : "no");
    }

    private Grid<UnitTotals> units() {
        List<UnitTotals> units = new ArrayList<>(totals.units());
        units.sort(Comparator.comparingDouble(unit -> -unit.energyMwh()));
        return new Grid<>("units", units)
                .searchable()
                .text("Unit", unit -> unit.unit().id())
                .text("Fuel", unit -> unit.unit().fuel())
                .text("Type", unit -> UnitNames.type(unit.unit().type()))
                .number("QMAX (MW)", 0, unit -> unit.unit().maxMw())
                .number("Hours on", 0, UnitTotals::hoursOn)
                .number("Starts", 0, UnitTotals::starts)
                .number("Output (MWh)", 0, UnitTotals::energyMwh)
                .number("Cost ($)", 0, UnitTotals::cost)
                .number("CO2 (tons)", 0, unit -> unit.emissions().co2Ton())
                .number("SO2 (lb)", 0, unit -> unit.emissions().so2Lb())
                .number("NOx (lb)", 0, unit -> unit.emissions().noxLb());
    }
}
