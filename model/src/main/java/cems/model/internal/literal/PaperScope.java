package cems.model.internal.literal;

import cems.model.Case;
import cems.model.Pollutant;
import cems.model.Unit;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Refuses, by name, what the paper's model lacks. */
public final class PaperScope {
    private final Set<String> lacking = new LinkedHashSet<>();

    private PaperScope() {}

    /** Throws IllegalArgumentException unless the literal model can state the case. */
    public static void require(Case problem) {
        PaperScope scope = new PaperScope();
        scope.system(problem);
        for (int g = 0; g < problem.units().size(); g++) {
            scope.unit(problem, g);
        }
        if (!scope.lacking.isEmpty()) {
            throw new IllegalArgumentException("The literal method is the paper's model, which has no "
                    + String.join(", no ", scope.lacking) + ". Use the method milp or auto.");
        }
    }

    private void system(Case problem) {
        note("network", problem.network().isPresent());
        note("storage", !problem.storage().isEmpty());
        note("hydro", !problem.hydro().isEmpty());
        note("spinning reserve", anyHour(problem, t -> problem.reserveMw(t) > 0));
        note(
                "emission caps",
                Arrays.stream(Pollutant.values())
                        .anyMatch(pollutant -> Double.isFinite(problem.emissionCap(pollutant))));
        note("spilling", Double.isFinite(problem.spillPricePerMwh()));
        note("ban on unserved energy", Double.isInfinite(problem.unservedPricePerMwh()));
        note("curtailable sources besides wind", problem.renewables().size() > 1);
        note(
                "minimum renewable output",
                problem.renewables().stream().anyMatch(source -> anyHour(problem, t -> source.minimumMw(t) > 0)));
    }

    private void unit(Case problem, int g) {
        Unit unit = problem.units().get(g);
        note("must-run units", anyHour(problem, t -> problem.mustRun(g, t)));
        note("outages or derates", anyHour(problem, t -> problem.onOutage(g, t) || problem.maxMw(g, t) < unit.maxMw()));
        note(
                "fuel prices that vary by the hour",
                anyHour(problem, t -> problem.fuelPricePerMmbtu(g, t) != problem.fuelPricePerMmbtu(g, 0)));
        note("piecewise fuel curves", unit.fuelCurve().segments().size() > 1);
        note("start-up tiers beyond hot and cold", unit.startTiers().size() > 2);
        note("start-up or shut-down limits", Math.min(unit.startupLimitMw(), unit.shutdownLimitMw()) < unit.maxMw());
        note(
                "variable operating cost",
                unit.variableCostPerMwh() != 0 || !unit.variableCostSteps().isEmpty());
        note("shut-down costs", unit.shutdownCost() > 0);
        note("start-up costs besides fuel", unit.startTiers().stream().anyMatch(tier -> tier.cost() > 0));
    }

    private static boolean anyHour(Case problem, IntPredicate holds) {
        return IntStream.range(0, problem.hours()).anyMatch(holds);
    }

    private void note(String feature, boolean present) {
        if (present) {
            lacking.add(feature);
        }
    }
}
