package cems.model;

/** How a solve ended. */
public sealed interface Outcome permits Solution, Outcome.Infeasible, Outcome.NoSchedule {
    /** No schedule can keep every rule. The explanation says which hour or unit stands in the way, and why. */
    record Infeasible(String explanation) implements Outcome {}

    /** The solve was cut short before it found a schedule, though one may exist. */
    record NoSchedule(String reason) implements Outcome {}

    /**
     * The solution, for callers to whom anything else is a failure.
     *
     * @throws IllegalStateException with the explanation, if there is no schedule
     */
    default Solution orElseThrow() {
        if (this instanceof Solution solution) {
            return solution;
        }
        throw new IllegalStateException(
                this instanceof Infeasible infeasible ? infeasible.explanation() : ((NoSchedule) this).reason());
    }
}
