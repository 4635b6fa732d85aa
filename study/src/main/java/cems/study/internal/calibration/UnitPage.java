package cems.study.internal.calibration;

import static cems.study.internal.page.Figures.brief;
import static cems.study.internal.page.Figures.count;
import static cems.study.internal.page.Figures.fixed;
import static cems.study.internal.page.Figures.time;
import static cems.study.internal.page.Figures.whole;

import cems.calibrate.Estimate;
import cems.calibrate.FitAudit;
import cems.calibrate.LabelledHours;
import cems.calibrate.Parameter;
import cems.calibrate.UnitCalibration;
import cems.calibrate.Warning;
import cems.model.Unit;
import cems.study.internal.page.Grid;
import cems.study.internal.page.Page;
import cems.study.internal.page.Page.Fact;
import cems.study.internal.report.UnitNames;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** The page of one calibrated unit: its parameters, drawn over the records that they come from. */
final class UnitPage {
    private final UnitCalibration calibration;
    private final Unit unit;
    private final LabelledHours hours;

    UnitPage(UnitCalibration calibration) {
        this.calibration = calibration;
        this.unit = calibration.unit();
        this.hours = calibration.hours();
    }

    Page alone() {
        return fill(Page.alone(title(), subtitle()));
    }

    Page inFleet(String fleetTitle) {
        return fill(Page.oneOfMany(title(), subtitle()).link("← " + fleetTitle, "../" + Page.REPORT));
    }

    private Page fill(Page page) {
        List<String> warnings = new ArrayList<>();
        for (Warning warning : calibration.warnings()) {
            warnings.add(warning.message());
        }
        if (!calibration.outputBasis().explanation().isEmpty()) {
            page.paragraph("Reported MW are multiplied by " + brief(calibration.outputScale()) + ". "
                    + calibration.outputBasis().explanation());
        }
        RecordCharts charts = new RecordCharts(unit, hours.start(), new UnitRecords(unit, hours));
        charts.addFuelLine(page.facts(facts()).warnings(warnings).heading("Fuel"));
        new StartCharts(unit, hours, calibration.starts()).addTo(page.heading("Starts"));
        charts.addRamps(page);
        charts.addEmissions(page.heading("Emissions"));
        charts.addTimeline(page.heading("Timeline"));
        return page.heading("Audit")
                .paragraph(
                        "The unit's own load and starts are replayed through its parameters, and held against its records.")
                .table(audit())
                .heading("Parameters")
                .table(parameters());
    }

    private String title() {
        return (unit.id() + " " + calibration.plant()).strip();
    }

    private String subtitle() {
        return UnitNames.kind(unit) + ", " + count(hours.size(), "hour") + " from " + time(hours.start());
    }

    private List<Fact> facts() {
        return List.of(
                new Fact("Range", brief(unit.minMw()) + " to " + brief(unit.maxMw()) + " MW", "QMIN to QMAX"),
                new Fact("Heat rate at QMIN", fixed(calibration.heatRateAt(unit.minMw()), 2), "MMBtu/MWh, average"),
                new Fact("Heat rate at QMAX", fixed(calibration.heatRateAt(unit.maxMw()), 2), "MMBtu/MWh, average"),
                new Fact("Starts", whole(calibration.starts().size()), "observed"),
                new Fact("Output", whole(calibration.grossMwh()) + " MWh", "gross, as reported"));
    }

    private Grid<FitAudit.Total> audit() {
        return new Grid<>("audit", calibration.audit().totals())
                .text("Quantity", FitAudit.Total::description)
                .number("Recorded", 0, FitAudit.Total::recorded)
                .number("Replayed", 0, FitAudit.Total::replayed)
                .number("Difference (%)", 1, total -> 100 * total.difference())
                .prose("Likely cause, if far off", FitAudit.Total::cause);
    }

    private String peers(Parameter parameter) {
        Double median = calibration.audit().peers().get(parameter);
        return median == null ? "" : brief(median);
    }

    private Grid<Parameter> parameters() {
        return new Grid<>("parameters", List.of(Parameter.values()))
                .text("Parameter", Parameter::description)
                .text("Symbol", Parameter::symbol)
                .text("Value", this::value)
                .text("95% interval", parameter -> interval(calibration.estimate(parameter)))
                .text("Peers' median", this::peers)
                .text(
                        "Source",
                        parameter -> calibration.estimate(parameter).source().text())
                .text(
                        "Rests on",
                        parameter -> whole(calibration.estimate(parameter).count()) + " " + parameter.countedIn());
    }

    private String value(Parameter parameter) {
        double value = calibration.estimate(parameter).value();
        return switch (parameter) {
            case STARTUP_PROFILE -> value == 0 ? "none" : profile() + " MW";
            case COLD_AFTER, COLD_EXTRA -> value == 0 ? "no cold starts" : brief(value) + " " + parameter.unit();
            default -> Double.isInfinite(value) ? "no limit" : brief(value) + " " + parameter.unit();
        };
    }

    private String profile() {
        StringJoiner steps = new StringJoiner(", ");
        for (double mw : unit.startupProfileMw()) {
            steps.add(brief(mw));
        }
        return steps.toString();
    }

    private static String interval(Estimate estimate) {
        return estimate.hasInterval() ? brief(estimate.low()) + " to " + brief(estimate.high()) : "";
    }
}
