package cems.model.internal.check;

import cems.model.Case;
import cems.model.Rule;
import cems.model.Violation;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Collects violations, and words them alike. */
final class Violations {
    private final Case problem;
    private final List<Violation> found = new ArrayList<>();

    Violations(Case problem) {
        this.problem = problem;
    }

    void add(Rule rule, Track track, int hour, String what) {
        add(rule, "unit", track.unit().id(), hour, what);
    }

    void add(Rule rule, String kind, String id, int hour, String what) {
        found.add(
                new Violation(rule, id, hour, "At " + problem.time(hour) + ", " + kind + " " + id + " " + what + "."));
    }

    void add(Rule rule, int hour, String what) {
        found.add(new Violation(rule, "", hour, "At " + problem.time(hour) + ", " + what + "."));
    }

    List<Violation> earliestFirst() {
        return found.stream().sorted(Comparator.comparingInt(Violation::hour)).toList();
    }

    static String mw(double value) {
        return number(value) + " MW";
    }

    static String number(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .setScale(3, RoundingMode.HALF_EVEN)
                        .stripTrailingZeros()
                        .toPlainString()
                : String.valueOf(value);
    }
}
