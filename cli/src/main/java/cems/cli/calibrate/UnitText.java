package cems.cli.calibrate;

import cems.calibrate.Estimate;
import cems.calibrate.HourLabel;
import cems.calibrate.LabelledHours;
import cems.calibrate.Parameter;
import cems.calibrate.Source;
import cems.calibrate.UnitCalibration;
import cems.model.FuelCurve;
import cems.model.Unit;
import java.io.PrintWriter;
import java.util.EnumMap;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One unit's parameters, warnings and fuel curve, for the terminal. */
final class UnitText {
    private static final int WIDTH = 100;

    private UnitText() {}

    static void print(UnitCalibration calibration, PrintWriter out) {
        Unit unit = calibration.unit();
        LabelledHours hours = calibration.hours();
        out.println(unit.id() + "  " + calibration.plant() + "  (" + unit.fuel() + ", "
                + unit.type().replace('_', ' ') + ")");
        out.println(hours.start().toLocalDate() + " to "
                + hours.start().plusHours(hours.size() - 1L).toLocalDate()
                + (calibration.outputScale() == 1
                        ? ", gross MW"
                        : ", gross MW x " + TextTable.number(calibration.outputScale())));
        wrap("Hours: " + labelCounts(hours) + ".", "", out);
        out.println();
        parameters(calibration, out);
        out.println();
        for (FuelCurve.Segment segment : unit.fuelCurve().segments()) {
            if (segment.fromMw() > 0) {
                out.println("From " + TextTable.number(segment.fromMw()) + " MW, marginal fuel is "
                        + TextTable.number(segment.mmbtuPerMwh()) + " MMBtu/MWh.");
            }
        }
        out.println("Average heat rate: " + TextTable.number(calibration.heatRateAt(unit.minMw()))
                + " MMBtu/MWh at QMIN, " + TextTable.number(calibration.heatRateAt(unit.maxMw())) + " at QMAX.");
        if (Stream.of(Parameter.values())
                .anyMatch(parameter -> calibration.estimate(parameter).source() == Source.DEFAULT)) {
            out.println("Only this unit was read. In a fleet, values from similar units replace most defaults.");
        }
        StringJoiner audit = new StringJoiner(", ", "Replayed against recorded: ", ".");
        calibration
                .audit()
                .totals()
                .forEach(total -> audit.add(total.description() + " " + TextTable.percent(1 + total.difference())));
        wrap(audit.toString(), "", out);
        if (!calibration.outputBasis().explanation().isEmpty()) {
            wrap(calibration.outputBasis().explanation(), "Output: ", out);
        }
        calibration.warnings().forEach(warning -> wrap(warning.message(), "Warning: ", out));
        out.println();
        ScatterPlot.print(hours, unit, out);
    }

    /** Prints a paragraph, with later lines indented. */
    static void wrap(String text, String prefix, PrintWriter out) {
        String rest = prefix + text;
        while (rest.length() > WIDTH && rest.lastIndexOf(' ', WIDTH) > 2) {
            int cut = rest.lastIndexOf(' ', WIDTH);
            out.println(rest.substring(0, cut));
            rest = " " + rest.substring(cut);
        }
        out.println(rest);
    }

    private static String labelCounts(LabelledHours hours) {
        Map<HourLabel, Integer> counts = new EnumMap<>(HourLabel.class);
        for (int hour = 0; hour < hours.size(); hour++) {
            counts.merge(hours.label(hour), 1, Integer::sum);
        }
        StringJoiner text = new StringJoiner(", ");
        counts.forEach((label, count) -> text.add(count + " " + label.text()));
        return text.toString();
    }

    private static void parameters(UnitCalibration calibration, PrintWriter out) {
        TextTable table = new TextTable(6, "", "parameter", "value", "95% interval", "source", "from");
        for (Parameter parameter : Parameter.values()) {
            Estimate estimate = calibration.estimate(parameter);
            table.row(
                    parameter.symbol(),
                    parameter.description(),
                    value(parameter, calibration),
                    estimate.hasInterval()
                            ? TextTable.number(estimate.low()) + " to " + TextTable.number(estimate.high())
                            : "",
                    estimate.source().text(),
                    estimate.source() == Source.OVERRIDE ? "" : estimate.count() + " " + parameter.countedIn());
        }
        table.print(out);
    }

    private static String value(Parameter parameter, UnitCalibration calibration) {
        double value = calibration.estimate(parameter).value();
        boolean optional = parameter == Parameter.STARTUP_PROFILE
                || parameter == Parameter.COLD_AFTER
                || parameter == Parameter.COLD_EXTRA;
        if (optional && value == 0) {
            return "none";
        }
        Stream<Double> values = parameter == Parameter.STARTUP_PROFILE
                ? calibration.unit().startupProfileMw().stream()
                : Stream.of(value);
        return values.map(TextTable::number).collect(Collectors.joining(" | ")) + " " + parameter.unit();
    }
}
