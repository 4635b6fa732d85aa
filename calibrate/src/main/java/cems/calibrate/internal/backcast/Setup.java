package cems.calibrate.internal.backcast;

import cems.model.Case;
import java.util.List;

/** A case to solve, and what the backcast laid on it. There is an adder for each unit. */
public record Setup(Case problem, List<Restriction> restrictions, List<Adder> adders) {
    /** The unit-hours restricted for this reason. */
    public long unitHours(Restriction.Reason reason) {
        return restrictions.stream()
                .filter(each -> each.reason() == reason)
                .mapToLong(Restriction::hours)
                .sum();
    }

    /** How many units are restricted for this reason. */
    public long units(Restriction.Reason reason) {
        return restrictions.stream()
                .filter(each -> each.reason() == reason)
                .map(Restriction::unit)
                .distinct()
                .count();
    }
}
