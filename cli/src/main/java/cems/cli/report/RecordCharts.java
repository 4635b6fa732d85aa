package cems.cli.report;

import static cems.cli.report.page.Figures.brief;
import static cems.cli.report.page.Figures.count;
import static cems.cli.report.page.Figures.whole;

import cems.calibrate.HourLabel;
import cems.calibrate.LabelledHours;
import cems.cli.report.page.Axis;
import cems.cli.report.page.Page;
import cems.cli.report.page.Palette;
import cems.cli.report.page.Plot;
import cems.cli.report.page.Trace;
import cems.cli.report.page.Trace.Mark;
import cems.cli.report.page.Values;
import cems.model.Pollutant;
import cems.model.Unit;
import java.util.List;

/** The charts of a unit's page that have a point for each hour, coloured by its label. */
final class RecordCharts {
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

    private static final int DIGITS = 4;

    private final Unit unit;
    private final LabelledHours hours;
    private final int[] hoursByLabel = new int[HourLabel.values().length];
    private final Values labels;
    private final Values mw;
    private final Values fuel;

    RecordCharts(Unit unit, LabelledHours hours) {
        this.unit = unit;
        this.hours = hours;
        double[] codes = new double[hours.size()];
        double[] output = new double[hours.size()];
        double[] heat = new double[hours.size()];
        for (int hour = 0; hour < codes.length; hour++) {
            int code = code(hours.label(hour));
            hoursByLabel[code]++;
            codes[hour] = code;
            output[hour] = meanMw(hours, hour);
            heat[hour] = hours.heatMmbtu(hour);
        }
        labels = Values.of(codes).digits(1);
        mw = Values.of(output).digits(DIGITS);
        fuel = Values.of(heat).digits(DIGITS);
    }

    /** Output over the whole hour, which is what the hour's fuel made. */
    static double meanMw(LabelledHours hours, int hour) {
        return hours.label(hour) == HourLabel.OFF ? 0 : hours.mw(hour) * hours.operatingTime(hour);
    }

    void addFuelLine(Page page) {
        Plot plot = new Plot("fuel-line", "Fuel against output", Axis.of("Output (MW)"), Axis.of("Fuel (MMBtu/h)"));
        double atMin = unit.fuelCurve().mmbtuAt(unit.minMw());
        double atMax = unit.fuelCurve().mmbtuAt(unit.maxMw());
        clouds(plot, mw, fuel, true)
                .add(Trace.of(
                        Mark.LINE,
                        "fitted line",
                        Palette.INK,
                        Values.of(unit.minMw(), unit.maxMw()),
                        Values.of(atMin, atMax)))
                .guideAtX("QMIN", unit.minMw())
                .guideAtX("QMAX", unit.maxMw());
        page.figure(plot.height(460), "A point for each hour with fuel. Both are means over the whole hour.");
    }

    void addRamps(Page page) {
        double[] change = new double[hours.size()];
        for (int hour = 0; hour < change.length; hour++) {
            boolean steady = hour + 1 < change.length && isSteady(hour) && isSteady(hour + 1);
            change[hour] = steady ? mw.at(hour + 1) - mw.at(hour) : Double.NaN;
        }
        Trace changes = Trace.of(
                Mark.CLOUD, "steady", Palette.SKY, mw, Values.of(change).digits(DIGITS));
        page.halfFigure(
                new Plot("ramps", "Ramps", Axis.of("Output (MW)"), Axis.of("Change to the next hour (MW)"))
                        .add(changes.hourly(hours.start()))
                        .guideAtY("ramp up", unit.rampUpMwPerHour())
                        .guideAtY("ramp down", -unit.rampDownMwPerHour()),
                "Changes between steady hours, with the model's limits.");
    }

    void addEmissions(Page page) {
        emission(page, Pollutant.CO2, "co2", "CO2", "tons");
        emission(page, Pollutant.SO2, "so2", "SO2", "lb");
        Values nox = emission(page, Pollutant.NOX, "nox", "NOx", "lb");
        if (nox.any()) {
            page.halfFigure(
                    new Plot("nox-by-day", "NOx rate by day", Axis.days(hours.start()), Axis.of("NOx (lb/MMBtu)"))
                            .add(Trace.of(Mark.POINTS, "steady hours", Palette.SKY, dailyRate(nox)))
                            .guideAtY("model", unit.emissionsPerMmbtu().noxLb()),
                    "Over each day's steady hours. Controls that run for a season show as a step.");
        }
    }

    void addTimeline(Page page) {
        Plot plot = new Plot("timeline", "Output through time", Axis.hours(hours.start()), Axis.of("Output (MW)"))
                .add(Trace.of(Mark.LINE, "output", Palette.SKY, mw));
        for (HourLabel label : DRAWN) {
            if (label != HourLabel.STEADY && hoursByLabel[code(label)] > 0) {
                plot.add(Trace.of(Mark.CLOUD, label.text(), colour(label), mw).where(labels, code(label)));
            }
        }
        page.figure(
                plot,
                "Points mark the hours that are not steady. The unit was off for "
                        + count(hoursByLabel[code(HourLabel.OFF)], "hour") + ". Unknown hours ("
                        + whole(hoursByLabel[code(HourLabel.UNKNOWN)]) + ") without a load are gaps in the line.");
    }

    private Values emission(Page page, Pollutant pollutant, String id, String name, String measure) {
        double[] masses = new double[hours.size()];
        for (int hour = 0; hour < masses.length; hour++) {
            masses[hour] = hours.mass(pollutant, hour);
        }
        Values mass = Values.of(masses).digits(DIGITS);
        double rate = unit.emissionsPerMmbtu().of(pollutant);
        double most = unit.fuelCurve().mmbtuAt(unit.maxMw());
        Axis y = Axis.of(name + " (" + measure + "/h)");
        page.halfFigure(
                clouds(new Plot(id, name + " against fuel", Axis.of("Fuel (MMBtu/h)"), y), fuel, mass, false)
                        .add(Trace.of(Mark.LINE, "model", Palette.INK, Values.of(0, most), Values.of(0, rate * most))),
                (mass.any() ? "" : "The unit reported none. ") + "The model's rate is " + brief(rate) + " " + measure
                        + "/MMBtu.");
        return mass;
    }

    private Values dailyRate(Values mass) {
        double[] emitted = new double[(hours.size() + 23) / 24];
        double[] burned = new double[emitted.length];
        for (int hour = 0; hour < hours.size(); hour++) {
            if (isSteady(hour) && !Double.isNaN(mass.at(hour))) {
                emitted[hour / 24] += mass.at(hour);
                burned[hour / 24] += fuel.at(hour);
            }
        }
        return Values.of(emitted.length, day -> emitted[day] / burned[day]).digits(DIGITS);
    }

    private Plot clouds(Plot plot, Values x, Values y, boolean counted) {
        for (HourLabel label : DRAWN) {
            int count = hoursByLabel[code(label)];
            if (count > 0) {
                String name = counted ? label.text() + " (" + whole(count) + " h)" : label.text();
                plot.add(Trace.of(Mark.CLOUD, name, colour(label), x, y)
                        .where(labels, code(label))
                        .hourly(hours.start()));
            }
        }
        return plot;
    }

    private boolean isSteady(int hour) {
        return labels.at(hour) == code(HourLabel.STEADY);
    }

    @SuppressWarnings("EnumOrdinal") // A code lives in one page, beside its name.
    private static int code(HourLabel label) {
        return label.ordinal();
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
