package cems.study.internal.calibration;

import static cems.study.internal.page.Figures.brief;
import static cems.study.internal.page.Figures.count;
import static cems.study.internal.page.Figures.whole;

import cems.calibrate.HourLabel;
import cems.model.Emissions;
import cems.model.Unit;
import cems.study.internal.page.Axis;
import cems.study.internal.page.ChartColumn;
import cems.study.internal.page.Page;
import cems.study.internal.page.Palette;
import cems.study.internal.page.Plot;
import cems.study.internal.page.Trace;
import cems.study.internal.page.Trace.Mark;
import cems.study.internal.page.Trace.Part;
import cems.study.internal.page.Values;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;

/** The charts of a unit's page that have a point for each hour, coloured by its label. */
record RecordCharts(Unit unit, LocalDateTime start, UnitRecords records) {
    /** The labels of hours with fuel, in the order of drawing: the rare ones over the common. */
    private static final List<HourLabel> DRAWN = List.of(
            HourLabel.STEADY,
            HourLabel.SUBSTITUTED,
            HourLabel.PARTIAL,
            HourLabel.SHUT_DOWN,
            HourLabel.WARM_UP,
            HourLabel.START_UP,
            HourLabel.FAILED_START,
            HourLabel.UNKNOWN);

    void addFuelLine(Page page) {
        Values ends = Values.of(unit.minMw(), unit.maxMw());
        Values line = Values.of(fuelAt(unit.minMw()), fuelAt(unit.maxMw()));
        page.figure(
                new Plot("fuel-line", "Fuel against output", Axis.of("Output (MW)"), Axis.of("Fuel (MMBtu/h)"))
                        .add(cloud(records.mw, records.fuel).split(records.labels, parts(DRAWN, true)))
                        .add(Trace.of(Mark.LINE, "fitted line", Palette.INK, ends, line))
                        .guideAtX("QMIN", unit.minMw())
                        .guideAtX("QMAX", unit.maxMw())
                        .height(460),
                "A point for each hour with fuel. Both are means over the whole hour.");
    }

    void addRamps(Page page) {
        page.halfFigure(
                new Plot("ramps", "Ramps", Axis.of("Output (MW)"), Axis.of("Change from the hour before (MW)"))
                        .add(cloud(records.mw, records.ramp))
                        .guideAtY("ramp up", unit.rampUpMwPerHour())
                        .guideAtY("ramp down", -unit.rampDownMwPerHour()),
                "Changes between steady hours, with the model's limits.");
    }

    void addEmissions(Page page) {
        Emissions rates = unit.emissionsPerMmbtu();
        addEmission(page, "co2", "CO2", "tons", records.co2, rates.co2Ton());
        addEmission(page, "so2", "SO2", "lb", records.so2, rates.so2Lb());
        addEmission(page, "nox", "NOx", "lb", records.nox, rates.noxLb());
        if (records.nox.any()) {
            page.halfFigure(
                    new Plot("nox-by-day", "NOx rate by day", Axis.days(start), Axis.of("NOx (lb/MMBtu)"))
                            .add(Trace.of(Mark.CLOUD, "steady hours", Palette.BLUE, records.noxRateByDay()))
                            .guideAtY("model", rates.noxLb()),
                    "Over each day's steady hours. Controls that run for a season show as a step.");
        }
    }

    void addTimeline(Page page) {
        List<Part> unsteady = parts(DRAWN.subList(1, DRAWN.size()), false);
        int unknown = records.count(HourLabel.UNKNOWN);
        page.figure(
                new Plot("timeline", "Output through time", Axis.hours(start), Axis.of("Output (MW)"))
                        .add(Trace.of(Mark.LINE, "output", Palette.SKY, records.mw))
                        .add(Trace.of(Mark.CLOUD, "hours", Palette.SKY, records.mw)
                                .split(records.labels, unsteady)),
                "Points mark the hours that are not steady. The unit was off for "
                        + count(records.count(HourLabel.OFF), "hour") + "."
                        + (unknown == 0 ? "" : " Gaps have no record of load; unknown hours: " + whole(unknown) + "."));
    }

    private void addEmission(Page page, String id, String name, String measure, ChartColumn mass, double rate) {
        String model = "The model's rate is " + brief(rate) + " " + measure + "/MMBtu.";
        double most = fuelAt(unit.maxMw());
        page.halfFigure(
                new Plot(id, name + " against fuel", Axis.of("Fuel (MMBtu/h)"), Axis.of(name + " (" + measure + "/h)"))
                        .add(cloud(records.fuel, mass).split(records.labels, parts(DRAWN, false)))
                        .add(Trace.of(Mark.LINE, "model", Palette.INK, Values.of(0, most), Values.of(0, rate * most))),
                mass.any() ? model : "The unit reported none. " + model);
    }

    private Trace cloud(ChartColumn x, ChartColumn y) {
        return Trace.of(Mark.CLOUD, "steady", Palette.SKY, x, y).hourly(start);
    }

    private List<Part> parts(List<HourLabel> labels, boolean counted) {
        List<Part> parts = new ArrayList<>();
        for (HourLabel label : labels) {
            int hours = records.count(label);
            if (hours > 0) {
                String name = counted ? label.text() + " (" + whole(hours) + " h)" : label.text();
                parts.add(new Part(UnitRecords.code(label), name, colour(label)));
            }
        }
        return parts;
    }

    private double fuelAt(double mw) {
        return unit.fuelCurve().mmbtuAt(mw);
    }

    private static String colour(HourLabel label) {
        return switch (label) {
            case STEADY -> Palette.SKY;
            case WARM_UP -> Palette.BROWN;
            case START_UP -> Palette.ORANGE;
            case SHUT_DOWN -> Palette.PURPLE;
            case FAILED_START -> Palette.RED;
            case PARTIAL -> Palette.GREEN;
            case SUBSTITUTED -> Palette.PINK;
            case OFF, UNKNOWN -> Palette.GREY;
        };
    }
}
