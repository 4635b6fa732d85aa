package cems.cli.calibrate;

import cems.calibrate.Estimate;
import cems.calibrate.Exclusion;
import cems.calibrate.FleetCalibration;
import cems.calibrate.FleetGroup;
import cems.calibrate.Holdout;
import cems.calibrate.Parameter;
import cems.calibrate.Warning;
import cems.ingest.internal.table.CsvWriter;
import cems.model.Unit;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A calibrated fleet in a few lines: what is in it, what was left out, and what to look at. */
final class FleetText {
    private FleetText() {}

    static void print(FleetCalibration fleet, PrintWriter out) {
        int all = fleet.units().size() + fleet.excluded().size();
        double capacityMw = fleet.fleet().stream().mapToDouble(Unit::maxMw).sum();
        out.println("Calibrated " + fleet.units().size() + " of " + all + " units, " + Math.round(capacityMw) + " MW.");
        if (!fleet.units().isEmpty()) {
            out.println();
            groups(fleet, out);
            out.println();
            counts(
                    "Values",
                    fleet.units().stream()
                            .flatMap(unit -> Stream.of(Parameter.values()).map(unit::estimate))
                            .map(Estimate::source),
                    out);
            counts(
                    "Warnings",
                    fleet.units().stream()
                            .flatMap(unit -> unit.warnings().stream())
                            .map(Warning::kind),
                    out);
        }
        counts("Excluded", fleet.excluded().stream().map(Exclusion::reason), out);
        out.println("Left out: " + TextTable.percent(fleet.excludedMwhShare()) + " of the MWh and "
                + TextTable.percent(fleet.excludedCo2Share()) + " of the CO2.");
    }

    static void print(Holdout holdout, PrintWriter out) {
        out.println();
        out.println("Fitted before " + holdout.firstUnseen() + " and scored from then on:");
        TextTable table = new TextTable(1, "method", "daily fuel error", "start-up fuel error", "MWh covered");
        holdout.scores()
                .forEach((rules, score) -> table.row(
                        rules.name().toLowerCase(Locale.ROOT),
                        TextTable.percent(score.dailyError()),
                        TextTable.percent(score.startError()),
                        TextTable.percent(score.mwhCovered())));
        table.print(out);
    }

    private static void groups(FleetCalibration fleet, PrintWriter out) {
        TextTable table = new TextTable(2, "fuel", "type", "units", "MW", "QMIN/QMAX", "MMBtu/MWh", "S/QMAX");
        for (FleetGroup group : fleet.groups()) {
            table.row(
                    group.fuel(),
                    group.type(),
                    Integer.toString(group.units()),
                    Long.toString(Math.round(group.capacityMw())),
                    twoDecimals(group.minShare()),
                    twoDecimals(group.mmbtuPerMwh()),
                    twoDecimals(group.startupMmbtuPerMw()));
        }
        table.print(out);
    }

    private static String twoDecimals(double value) {
        return String.valueOf(CsvWriter.fixed(value, 2));
    }

    private static <E extends Enum<E>> void counts(String title, Stream<E> items, PrintWriter out) {
        Map<E, Long> counts = items.collect(Collectors.groupingBy(item -> item, TreeMap::new, Collectors.counting()));
        StringJoiner text = new StringJoiner(", ", title + ": ", ".").setEmptyValue(title + ": none.");
        counts.forEach((item, count) -> text.add(count + " " + item.name().toLowerCase(Locale.ROOT)));
        UnitText.wrap(text.toString(), "", out);
    }
}
