package cems.study.internal.results;

import cems.ingest.internal.table.CsvWriter;
import cems.model.Audit;
import cems.model.Case;
import cems.model.CostPart;
import cems.model.Emissions;
import cems.model.Outcome;
import cems.model.Pollutant;
import cems.model.Shortage;
import cems.model.Solution;
import cems.model.Totals;
import cems.model.Violation;
import cems.study.internal.json.JsonValue;
import cems.study.internal.report.SolveReport;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The keys of summary.json, in order. A figure that is not known is NaN or infinite, and is written as null. */
public final class Summary {
    /** The figures that every summary has, be there a schedule or not. */
    public static final List<String> FIGURES = List.of(
            "objective",
            "bound",
            "gap",
            "seconds",
            "resource_cost",
            "curtailment_penalty",
            "curtailed_mwh",
            "unserved_mwh",
            "co2_ton",
            "so2_lb",
            "nox_lb",
            "starts");

    private Summary() {}

    /** The status and the figures, all flat. Every solution has the same keys. */
    public static Map<String, Object> of(Outcome outcome) {
        Map<String, Object> summary = new LinkedHashMap<>();
        summary.put("status", outcome instanceof Outcome.Infeasible ? "infeasible" : "time_limit");
        FIGURES.forEach(key -> summary.put(key, Double.NaN));
        if (outcome instanceof Solution solution) {
            summary.put("status", solution.withinGap() ? "optimal" : "time_limit");
            summary.put("bound", solution.bound());
            summary.put("gap", solution.gap());
            summary.put("seconds", Math.round(solution.seconds() * 1000) / 1000.0);
            summary.putAll(of(solution.totals()));
            for (Pollutant pollutant : Pollutant.values()) {
                summary.put(
                        key(pollutant) + "_cap_price",
                        solution.prices()
                                .map(prices -> prices.capPerMass().of(pollutant))
                                .orElse(Double.NaN));
            }
        } else {
            summary.put("explanation", explanation(outcome));
        }
        return summary;
    }

    /** The figures that follow from a schedule alone. */
    public static Map<String, Object> of(Totals totals) {
        Map<String, Object> figures = new LinkedHashMap<>();
        figures.put("objective", totals.objective());
        figures.put("resource_cost", totals.resourceCost());
        figures.put("curtailment_penalty", totals.curtailmentPenalty());
        figures.put("curtailed_mwh", totals.curtailedMwh());
        figures.put("unserved_mwh", totals.unservedMwh());
        emissions(figures, "", totals.emissions());
        figures.put("starts", totals.starts());
        for (CostPart part : EnumSet.complementOf(EnumSet.of(CostPart.CURTAILMENT))) {
            figures.put(key(part) + "_cost", totals.cost(part));
        }
        figures.put("resource_cost_without_learned", totals.resourceCost() - learnedCost(totals));
        figures.put("running_fuel_mmbtu", totals.runningFuelMmbtu());
        figures.put("startup_fuel_mmbtu", totals.startupFuelMmbtu());
        emissions(figures, "startup_", totals.startupEmissions());
        figures.put("thermal_mwh", totals.thermalMwh());
        figures.put("spilled_mwh", totals.spilledMwh());
        figures.put("reserve_shortfall_mwh", totals.reserveShortfallMwh());
        return figures;
    }

    /** The parts of cost that a grid's case learns from its records, whoever set them in this one. */
    public static double learnedCost(Totals totals) {
        return totals.cost(CostPart.VARIABLE) + totals.cost(CostPart.STARTUP) + totals.cost(CostPart.RESERVE_SHORTFALL);
    }

    /** The keys of a check's JSON. */
    public static Map<String, Object> ofCheck(boolean passed, Audit audit, List<String> misstated) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("passed", passed);
        json.putAll(of(audit.totals()));
        List<Map<String, Object>> violations = new ArrayList<>();
        for (Violation violation : audit.violations()) {
            Map<String, Object> entry = new LinkedHashMap<>();
            entry.put("rule", violation.rule());
            entry.put("unit", violation.unit());
            entry.put("hour", violation.hour() + 1);
            entry.put("message", violation.message());
            violations.add(entry);
        }
        json.put("violations", violations);
        json.put("misstated", misstated);
        return json;
    }

    /** Sentences on why there is no schedule, or on the demand that it leaves unserved. */
    public static List<String> warnings(Case problem, Outcome outcome) {
        if (!(outcome instanceof Solution solution)) {
            return List.of(
                    (outcome instanceof Outcome.Infeasible ? "The case is infeasible. " : "No schedule was found. ")
                            + explanation(outcome));
        }
        Totals totals = solution.totals();
        List<Shortage> spells = Shortage.in(problem, solution);
        List<String> warnings = new ArrayList<>();
        if (totals.unservedMwh() >= 0.005) {
            warnings.add(String.format(
                            Locale.ROOT,
                            "%,.2f MWh of demand goes unserved. hours.csv says when.",
                            totals.unservedMwh())
                    + SolveReport.worstCause(spells, Shortage::unservedMwh));
        }
        if (totals.reserveShortfallMwh() >= 0.005) {
            warnings.add(String.format(Locale.ROOT, "%,.2f MWh of reserve is not held.", totals.reserveShortfallMwh())
                    + SolveReport.worstCause(spells, Shortage::reserveShortfallMwh));
        }
        if (totals.cost(CostPart.OVERFLOW) >= 0.005) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "Flows exceed their limits, at a cost of $%,.2f. flows.csv says where.",
                    totals.cost(CostPart.OVERFLOW)));
        }
        return warnings;
    }

    /** Each spell of unserved demand or missing reserve, with its cause. */
    static List<Map<String, Object>> shortages(Case problem, Solution solution) {
        List<Map<String, Object>> spells = new ArrayList<>();
        for (Shortage spell : Shortage.in(problem, solution)) {
            Map<String, Object> keys = new LinkedHashMap<>();
            keys.put("time", problem.time(spell.fromHour()));
            keys.put("hours", spell.hours());
            keys.put("unserved_mwh", spell.unservedMwh());
            keys.put("reserve_shortfall_mwh", spell.reserveShortfallMwh());
            keys.put("cause", spell.cause());
            spells.add(keys);
        }
        return spells;
    }

    /** Why there is no schedule, or nothing if there is one. */
    public static String explanation(Outcome outcome) {
        if (outcome instanceof Outcome.Infeasible infeasible) {
            return infeasible.explanation();
        }
        return outcome instanceof Outcome.NoSchedule none ? none.reason() : "";
    }

    /** A sentence for each figure of a summary.json that its schedule does not bear out. */
    public static List<String> differences(Path file, Totals totals) throws IOException {
        JsonValue stated = read(file);
        List<String> differences = new ArrayList<>();
        of(totals)
                .forEach((key, value) -> stated.find(key).ifPresent(figure -> {
                    double due = ((Number) value).doubleValue();
                    // Outputs are written to a millionth of a MW, which prices of thousands magnify.
                    double tolerance = 0.05 + 1e-6 * Math.abs(key.endsWith("_cost") ? totals.objective() : due);
                    if (Math.abs(figure.number() - due) > tolerance) {
                        differences.add(key + " is stated as " + figure.text() + ", but comes to "
                                + CsvWriter.fixed(due, 2) + " in this case.");
                    }
                }));
        return differences;
    }

    /** Reads a summary.json whose format this release knows. */
    static JsonValue read(Path file) throws IOException {
        JsonValue summary = JsonValue.read(file);
        JsonValue version = summary.get("format_version");
        if (version.count() > ResultFolder.FORMAT_VERSION) {
            throw version.bad("is " + version.text() + ", which only a later cems can read", "Upgrade cems");
        }
        return summary;
    }

    static String key(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    private static void emissions(Map<String, Object> figures, String prefix, Emissions masses) {
        figures.put(prefix + "co2_ton", masses.co2Ton());
        figures.put(prefix + "so2_lb", masses.so2Lb());
        figures.put(prefix + "nox_lb", masses.noxLb());
    }
}
