package cems.study.internal.backcast;

import cems.calibrate.Quantity;
import cems.model.Case;
import cems.study.internal.page.Figures;
import cems.study.internal.page.Page;
import java.util.List;

/** The page of a backcast. */
public record BackcastReport(Findings findings, List<String> warnings, CalibrationLinks links) {
    Page page() {
        Case problem = findings.problem();
        BackcastCharts charts = new BackcastCharts(findings);
        BackcastTables tables = new BackcastTables(findings, links);
        String step = charts.daily() ? " Each value is a day's mean." : "";
        Page page = new Page(
                        "Backcast",
                        Figures.count(findings.backcast().fleet().size(), "unit") + ", "
                                + Figures.count(problem.hours(), "hour") + " from " + Figures.time(problem.time(0)))
                .finding(Sentences.finding(findings))
                .warnings(warnings)
                .paragraph(Sentences.sources(findings) + " " + Sentences.outages(findings))
                .halfFigure(
                        charts.stack("observed", "Observed generation", findings.observed()),
                        "What the monitors report." + step)
                .halfFigure(
                        charts.stack("modelled", "Modelled generation", findings.modelled()),
                        "The least-cost schedule for the same total." + step)
                .figure(charts.difference(), "Above zero, the model uses more of a fuel than the fleet did." + step)
                .heading("Where the error comes from")
                .paragraph(
                        "The replay feeds each unit's observed output through its parameters, so its error is theirs alone."
                                + " The rest of the model's error comes from scheduling the units differently.")
                .table(tables.split());
        Quantity.BURNED.forEach(
                quantity -> page.halfFigure(charts.hourly(quantity), "All units that report it." + step));
        return details(page, charts, tables);
    }

    private Page details(Page page, BackcastCharts charts, BackcastTables tables) {
        return page.heading("The response")
                .paragraph(
                        "A what-if leans on how the fleet answers a change, and on what it does when little is asked of it."
                                + " One more MWh is the least-squares slope of hour-to-hour changes on those of the fleet's output.")
                .table(tables.response())
                .heading("Against simple rivals")
                .paragraph(
                        "The merit order fills units by their cost at full load, hour by hour. Fixed shares keep each unit at its share of"
                                + " the learning period's output. Hourly CO2 adds up each hour's absolute error. Misplaced MWh is the output"
                                + " that would have to move between units to give each its observed total.")
                .table(tables.methods())
                .paragraph(Sentences.losses(findings))
                .heading("By fuel and type")
                .table(tables.groups("fuels", "Fuel", Group.byFuel(findings)))
                .table(tables.groups("types", "Fuel and type", Group.byType(findings)))
                .heading("By unit")
                .halfFigure(
                        charts.units(Quantity.MWH, links), "A unit above the line makes more in the model than it did.")
                .halfFigure(charts.units(Quantity.STARTS, links), "A start is an hour with output after one without.")
                .paragraph(
                        "The units that differ most come first. A name leads to the unit's calibration where its page lies beside"
                                + " the fleet file. Otherwise 'cems calibrate --unit ID' shows it.")
                .table(tables.units())
                .heading("What was laid on the fleet")
                .paragraph(
                        (findings.subject().isFolder()
                                        ? "The case's outages.csv has each restriction with its reason, and its fleet.csv the learned costs."
                                        : "outages.csv has each restriction with its reason, and backcast-fleet.csv the initial states and learned costs. "
                                                + String.join(
                                                        " ",
                                                        findings.run().posed().notes()))
                                + " The model has one bus, knows the whole period ahead, and sees no contract, bid or market for ancillary services.")
                .table(tables.restrictions())
                .link("The schedule, its prices and its cost", BackcastFolder.SOLVE + "/" + Page.REPORT);
    }
}
