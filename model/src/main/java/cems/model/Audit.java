package cems.model;

import java.util.List;

/** The checker's verdict on a schedule. Immutable. */
public final class Audit {
    private final List<Violation> violations;
    private final Totals totals;

    Audit(List<Violation> violations, Totals totals) {
        this.violations = List.copyOf(violations);
        this.totals = totals;
    }

    /** Every broken rule, the earliest first. */
    public List<Violation> violations() {
        return violations;
    }

    public boolean passed() {
        return violations.isEmpty();
    }

    /** Cost and emissions, worked out from the schedule whether it passed or not. */
    public Totals totals() {
        return totals;
    }
}
