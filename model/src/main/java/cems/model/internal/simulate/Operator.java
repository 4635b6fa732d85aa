package cems.model.internal.simulate;

import cems.model.Case;
import cems.model.Outcome;
import cems.model.Prices;
import cems.model.Schedule;
import cems.model.Simulation;
import cems.model.SimulationResult;
import cems.model.Solution;
import cems.model.SolveOptions;
import cems.model.Window;
import cems.model.internal.rolling.Carryover;
import cems.model.internal.rolling.HourlyPrices;
import cems.model.internal.rolling.Stitching;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Runs a simulation: each day a commitment on the forecast, then each hour a dispatch on what is known by then. */
public final class Operator {
    private final Case actual;
    private final Case expected;
    private final Simulation rules;
    private final SolveOptions options;
    private final PlanKeeper keeper;
    private final DayAhead dayAhead;
    private final RealTime realTime;
    private final Stitching realised;
    private final Schedule.Builder planned;
    private final List<Optional<Prices>> plannedPrices = new ArrayList<>();
    private final List<Window> days = new ArrayList<>();
    private final List<Integer> recommitted = new ArrayList<>();

    public Operator(Case actual, Simulation rules, SolveOptions options) {
        this.actual = actual;
        this.expected = rules.forecast().expected(actual);
        this.rules = rules;
        this.options = options;
        keeper = new PlanKeeper(expected, rules.quickHours(), rules.realTimeLookAheadHours());
        dayAhead = new DayAhead(expected, options);
        realTime = new RealTime(expected, keeper, options);
        realised = new Stitching(actual, 1, 0);
        planned = Schedule.builder(actual);
    }

    /** Simulates all hours, and tells of each day's commitment once the day has passed. */
    public SimulationResult run(Consumer<Window> listener) {
        Optional<Outcome> failure = Optional.empty();
        while (failure.isEmpty() && realised.next().hour() < actual.hours()) {
            failure = day();
            if (failure.isEmpty()) {
                listener.accept(days.get(days.size() - 1));
            }
        }
        Outcome outcome = failure.orElseGet(this::solution);
        return new SimulationResult(
                outcome,
                expected,
                planned.build(),
                failure.isPresent() ? Optional.empty() : HourlyPrices.join(plannedPrices),
                days,
                recommitted,
                keeper.quickUnits());
    }

    private Optional<Outcome> day() {
        Carryover first = realised.next();
        int until = atMostAll((long) first.hour() + rules.dayAhead().windowHours());
        int end = atMostAll((long) until + rules.dayAhead().lookAheadHours());
        Outcome committed = dayAhead.commit(first, end, Expectation.of(expected));
        if (!(committed instanceof Solution market)) {
            return failure("The day-ahead commitment from ", first.hour(), committed);
        }
        int hours = until - first.hour();
        planned.copy(market.schedule(), 0, first.hour(), hours);
        plannedPrices.add(market.prices().map(prices -> HourlyPrices.cut(prices, 0, hours)));
        days.add(new Window(
                first.hour(),
                hours,
                end - until,
                market.totals().objective(),
                market.bound(),
                market.gap(),
                market.withinGap(),
                market.seconds()));
        return follow(dayAhead.plan(first, market), until);
    }

    private Optional<Outcome> follow(DayPlan first, int until) {
        DayPlan plan = first;
        for (Carryover now = realised.next(); now.hour() < until; now = realised.next()) {
            Expectation known = new Nowcast(Expectation.of(actual), Expectation.of(expected), now.hour());
            Outcome outcome = realTime.dispatch(plan, now, known, rules.realTimeLookAheadHours());
            if (outcome instanceof Outcome.Infeasible
                    && dayAhead.commit(now, plan.end(), known) instanceof Solution again) {
                plan = dayAhead.plan(now, again);
                recommitted.add(now.hour());
                outcome = realTime.dispatch(plan, now, known, rules.realTimeLookAheadHours());
            }
            if (outcome instanceof Outcome.Infeasible) {
                // The hours ahead are only expected, and must not end the run.
                outcome = realTime.dispatch(plan, now, known, 0);
            }
            if (!(outcome instanceof Solution solution) || options.stop().getAsBoolean()) {
                return failure("Real time at ", now.hour(), outcome);
            }
            realised.fix(now, solution, now.hour() + 1);
        }
        return Optional.empty();
    }

    private Outcome solution() {
        Solution all = realised.solution();
        return new Solution(
                all.schedule(),
                all.totals(),
                Double.NEGATIVE_INFINITY,
                all.withinGap() && days.stream().allMatch(Window::withinGap),
                all.seconds(),
                all.prices(),
                Optional.empty());
    }

    private Optional<Outcome> failure(String stage, int hour, Outcome outcome) {
        String why = outcome instanceof Outcome.Infeasible infeasible
                ? infeasible.explanation()
                : outcome instanceof Outcome.NoSchedule none ? none.reason() : "";
        return Optional.of(new Outcome.NoSchedule(
                options.stop().getAsBoolean()
                        ? "The run was stopped at " + actual.time(hour) + "."
                        : stage + actual.time(hour) + " has no schedule. " + why));
    }

    private int atMostAll(long hours) {
        return (int) Math.min(actual.hours(), hours);
    }
}
