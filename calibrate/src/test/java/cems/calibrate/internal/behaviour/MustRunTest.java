package cems.calibrate.internal.behaviour;

import static org.junit.jupiter.api.Assertions.assertEquals;

import cems.calibrate.Restriction;
import cems.model.Case;
import cems.model.FuelCurve;
import cems.model.InitialState;
import cems.model.Schedule;
import cems.model.SolveOptions;
import cems.model.Solver;
import cems.model.Unit;
import cems.model.UnitState;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** Must-run hours, against the solver: they must leave a schedule, and hold the unit as soon as it can be on. */
class MustRunTest {
    private static final int HOURS = 24;

    @Test
    void aUnitIsHeldInEveryHourInWhichItCanBeOn() {
        SplittableRandom random = new SplittableRandom(2);
        for (int trial = 0; trial < 60; trial++) {
            Unit unit = Unit.builder("u", "coal")
                    .minMw(10)
                    .maxMw(10)
                    .fuelPricePerMmbtu(1)
                    .fuelCurve(FuelCurve.line(1, 0))
                    .minDownHours(random.nextInt(1, 7))
                    .startupProfileMw(Collections.nCopies(random.nextInt(3), 0.0))
                    .initialState(
                            random.nextBoolean()
                                    ? new InitialState.On(5, 10)
                                    : new InitialState.Off(random.nextInt(1, 5)))
                    .build();
            double[] demandMw = new double[HOURS];
            Arrays.fill(demandMw, 10);
            Case.Builder builder =
                    Case.builder(LocalDateTime.of(2023, 1, 1, 0, 0), demandMw).units(List.of(unit));
            int from = random.nextInt(10);
            Case problem =
                    builder.limit("u", from, from + random.nextInt(1, 6), 0).build();
            Case held = Restrictions.apply(MustRun.hours(problem, 0, Restriction.Reason.FLEET_MUST_RUN), problem);
            Schedule schedule = Solver.solve(
                            held, SolveOptions.defaults().withGap(0).withThreads(1))
                    .orElseThrow()
                    .schedule();
            for (int hour = 0; hour < HOURS; hour++) {
                assertEquals(
                        schedule.state(0, hour) == UnitState.ON,
                        held.mustRun(0, hour),
                        "trial " + trial + ", hour " + hour);
            }
        }
    }
}
