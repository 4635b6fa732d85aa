package cems.model;

import cems.model.internal.check.Rulebook;

/**
 * Tests a schedule against every rule of its case, and works out its cost and emissions. It shares no code with any
 * formulation. Its tolerances allow for amounts that were rounded to three decimals.
 */
public final class Checker {
    private Checker() {}

    /**
     * Checks the schedule.
     *
     * @throws IllegalArgumentException if it has other numbers of hours, units, renewables or storage plants than the case
     */
    public static Audit check(Case problem, Schedule schedule) {
        Require.that(schedule.fits(problem), "the schedule is for a case of another size");
        Totals totals = new Totals(problem, schedule);
        return new Audit(
                Rulebook.violations(
                        problem, schedule, totals.emissions(), totals.flows().map(flows -> flows.flow)),
                totals);
    }
}
